// Collect without its page: several files, zips, and files that cannot be read.
import { strToU8, zipSync } from "fflate";
import { decode } from "../../www/widget/share/files.js";
import { csv, file, L, M, marksIn, marksOf, N, rosterOf, webPage, zip } from "./collect-support.js";
import { workbook } from "./collect-workbook-support.js";
import { expect, test } from "./support.js";

const HEADS = ["Name", "Link"];
const CLASS = csv([HEADS, ["Ada", L], ["Bo", M], ["Cy", N]]);

/** A zip whose names are given as bytes, and are not flagged as Unicode. */
function unflaggedZip(entries) {
  const standIns = entries.map(([name], i) => "QZ"[i].repeat(name.length));
  const files = entries.map(([, text], i) => [standIns[i], strToU8(text)]);
  let bytes = Buffer.from(zipSync(Object.fromEntries(files))).toString("latin1");
  for (const [i, [name]] of entries.entries()) bytes = bytes.replaceAll(standIns[i], name.toString("latin1"));
  return file("class.zip", Buffer.from(bytes, "latin1"));
}

test("Moodle's zip has a row for each student, names what it passed over, and points to the worksheet", async () => {
  const roster = await rosterOf([
    zip({
      "Stüdent A_1_assignsubmission_onlinetext/onlinetext.html": webPage(L),
      "Student B_2_assignsubmission_onlinetext/": "",
      "Student B_2_assignsubmission_onlinetext/onlinetext.html": webPage(M),
      "Student C_3_assignsubmission_file/class.csv": `Student B,${N}`,
      "Student D_4_assignsubmission_file/essay.pdf": "%PDF",
      "__MACOSX/._onlinetext.html": "",
    }),
  ]);
  expect(marksIn(roster)).toEqual(["Stüdent A_1: 3", "Student B_2: 2", "Student C_3: 1", "Student D_4: -"]);
  expect(roster.source.remarks).toEqual([
    expect.stringContaining("essay.pdf"),
    expect.stringContaining("grading worksheet"),
  ]);
});

test("files of one name, and two links in one file, are a question", async () => {
  const files = [
    file("a_71_text.html", webPage(`${L} ${N}`)),
    file("text.html", webPage(M)),
    file("text.html", webPage(N)),
  ];
  const roster = await rosterOf(files);
  expect(roster.table.matches).toHaveLength(2);
  roster.tick(roster.table.matches[1], false);
  roster.joinTicked();
  expect(marksIn(roster)).toEqual(["a_71_text: 3", "text: 2", "text: 1"]);
});

test("a stray file beside a table is passed over by name, zipped or not", async () => {
  for (const readme of ["Week 1 responses", `For example ${L}`]) {
    const zipped = [zip({ "class.csv": CLASS, "readme.txt": readme })];
    for (const files of [zipped, [file("readme.txt", readme), file("class.csv", CLASS)]]) {
      const roster = await rosterOf(files);
      expect(marksIn(roster)).toEqual(["Ada: 3", "Bo: 2", "Cy: 1"]);
      expect(roster.source.remarks).toEqual([expect.stringContaining("“readme.txt”")]);
    }
  }
});

test("a table that was saved as text is still a table in a zip", async () => {
  const table = csv([HEADS, ["Ada", L], ["Bo", M]], "\t");
  expect(await marksOf([zip({ "class.txt": table, "readme.md": "Week 1" })])).toEqual(["Ada: 3", "Bo: 2"]);
  expect(await marksOf([zip({ "Ada.txt": `\t${L}`, "Bo.txt": `Here:\t${M}`, "Cy.txt": N })])).toEqual([
    "Ada: 3",
    "Bo: 2",
    "Cy: 1",
  ]);
});

test("a student's own table is one student's, unless the lecturer says otherwise", async () => {
  const files = [file("a.html", webPage(L)), workbook([HEADS, ["Bo", M]])];
  expect(await marksOf(files)).toEqual(["a: 3", "class: 2"]);
  expect(await marksOf(files, { holding: "tables" })).toEqual(["Bo: 2"]);
});

test("tables with the same headings are one, zipped or not, and namesakes in them are a question", async () => {
  const [one, two] = [
    [HEADS, ["Ada", L], ["Bo", N]],
    [["Group 2"], HEADS, ["Ada", M]],
  ];
  for (const files of [[file("1.csv", csv(one)), workbook(two)], [zip({ "1.csv": csv(one), "2.csv": csv(two) })]]) {
    const roster = await rosterOf(files);
    expect(roster.table.heads).toEqual([...HEADS, "File"]);
    expect(roster.table.matches.map(({ differing }) => differing)).toEqual([[2]]);
    roster.keepAllApart();
    expect(marksIn(roster)).toEqual(["Ada: 3", "Bo: 1", "Ada: 2"]);
  }
});

test("of tables with different headings, one is marked at a time", async () => {
  const roster = await rosterOf([file("a.csv", `Name,Link\nAda,${L}`), file("b.csv", `Link,Name\n${M},Bo`)]);
  expect(roster.source.remarks).toEqual([expect.stringContaining("More than one table")]);
  expect(marksIn(roster)).toEqual(["Ada: 3"]);
  roster.chooseSheet(roster.source.sheets[1]);
  expect(marksIn(roster)).toEqual(["Bo: 2"]);
});

test("a Mac's unflagged names are Unicode, and their shared folder is no part of a name", async () => {
  const name = (student) => Buffer.from(`hw1/${student}.txt`.normalize("NFD"));
  const roster = await rosterOf([
    unflaggedZip([
      [name("Zoë Müller"), L],
      [name("José Núñez"), M],
    ]),
  ]);
  expect(marksIn(roster)).toEqual(["Zoë Müller: 3", "José Núñez: 2"]);
  expect(roster.source.doubts.nameAlphabet).toBe(false);
});

test("the names in a zip from Windows are read in the chosen alphabet", async () => {
  for (const [nameAlphabet, bytes, name] of [
    [undefined, "Zo\x89 M\x81ller \x9d", "Zoë Müller Ø"],
    ["ibm852", "\x9dukasz", "Łukasz"],
    ["ibm866", "\x88\xa2\xa0\xad", "Иван"],
    ["ibm737", "\x85\xe0\xe3", "Ζωή"],
    ["ibm857", "Ay\x9fe", "Ayşe"],
    ["ibm775", "J\x83nis", "Jānis"],
  ]) {
    const roster = await rosterOf([unflaggedZip([[Buffer.from(`${bytes}.txt`, "latin1"), L]])], { nameAlphabet });
    expect(marksIn(roster)).toEqual([`${name}: 3`]);
    expect(roster.source.doubts.nameAlphabet).toBe(true);
  }
});

test("what cannot be read is refused with its reason, and among several files with its name", async () => {
  const many = Object.fromEntries(Array.from({ length: 20_001 }, (_, i) => [`${i}.txt`, new Uint8Array()]));
  const huge = "a".repeat(32_000_001);
  const cutSheet = workbook([], { parts: { "xl/worksheets/Class.xml": "<worksheet><sheetData><row>" } });
  const folder = { name: "Week 1", size: 0, arrayBuffer: () => Promise.reject(new DOMException("", "NotFoundError")) };
  const good = file("good.csv", CLASS);
  for (const [files, reason] of [
    [[file("huge.csv", huge)], "over 32 MB"],
    [[zip({ "a.html": huge })], "class.zip: This unpacks to over 32 MB"],
    [[zip({ "[Content_Types].xml": "", "xl/workbook.xml": huge })], "unpacks to over 32 MB"],
    [[file("many.zip", zipSync(many, { level: 0 }))], "over 20,000 files"],
    [[good, file("cut.zip", zip({ "a.html": webPage(L) }).slice(0, 60))], "cut.zip: This is damaged"],
    [[good, cutSheet], "class.xlsx: This is damaged"],
    [[zip({ "good.csv": CLASS, "bad.xlsx": "PK\x03\x04" })], "bad.xlsx: This is damaged"],
    [[good, folder], "Week 1: This is a folder"],
    [[file("a.ods", zip({ mimetype: "" }))], "a.ods: Save this as CSV or xlsx"],
    [[file("a.pdf", "%PDF")], "a.pdf: This is not a text file"],
    [[file("a.csv", "Name,Grade\nAda,1\nBo,2")], "no link to mark"],
    [[file("empty.csv", "")], "no link to mark"],
    [[workbook([])], "no link to mark"],
    [[zip({})], "no link to mark"],
  ]) {
    await expect(rosterOf(files)).rejects.toThrow(reason);
  }
});

test("every encoding gives the same text, and a guess is owned up to", () => {
  const text = `Zoë\t${L}`;
  const wide = (mark) => Buffer.from(mark + text, "utf16le");
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    wide("\ufeff"),
    wide(""),
    wide("\ufeff").swap16(),
    wide("").swap16(),
  ]) {
    expect(decode(bytes)).toEqual({ text, guessed: false });
  }
  expect(decode(Buffer.from(text, "latin1"))).toEqual({ text, guessed: true });
  expect(decode(Buffer.concat([Buffer.from("Zoë Díaz Muñoz"), Buffer.of(0xff)])).text).toBe("Zoë Díaz Muñoz\ufffd");
});
