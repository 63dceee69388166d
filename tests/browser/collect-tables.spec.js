// Collect without its page: the lecturer's choices about a table, and the CSV that comes back.
import { guarded } from "../../www/pages/teach/collect/export.js";
import { NO_HEADINGS } from "../../www/pages/teach/collect/preselect.js";
import { csv, L, M, marksIn, marksOf, N, resultsOf, rosterOf, worksheet } from "./collect-support.js";
import { expect, test } from "./support.js";

const outputOf = async (rows) => resultsOf(await rosterOf(csv(rows))).output;

test("a table typed by hand may have no headings, bare commas in links, and stray quotation marks", async () => {
  expect(await marksOf(`Ada\t00123\t${L}\t7`)).toEqual(["Ada: 3"]);
  expect(await marksOf(`Week 3\nAda,${L}\nBo,${M}`)).toEqual(["Ada: 3", "Bo: 2"]);
  expect(await marksOf(`Name,\nAda,${L}\nBo,${M}`)).toEqual(["Ada: 3", "Bo: 2"]);
  expect(await marksOf(`Name,Link\n"Ada,${L}\nBo,${M}\n"Cy","${N}"\n"Di,${L}`)).toEqual([
    "Ada: 3",
    "Bo: 2",
    "Cy: 1",
    "Di: 3",
  ]);
});

test("headings that are repeated further down are no student", async () => {
  expect(await marksOf(`Name,Link\nAda,${L}\nName,Link\nBo,${M}`)).toEqual(["Ada: 3", "Bo: 2"]);
});

test("a row whose cells have moved gets no mark, and says where its link is", async () => {
  const roster = await rosterOf(`Name,Link\nAda,${L}\nLee, Bo,${M}\nCy,${N}`);
  expect(marksIn(roster)).toEqual(["Ada: 3", "Lee: -", "Cy: 1"]);
  expect(resultsOf(roster).students[1].notes).toEqual(["The only link here is under “Column 3”."]);
});

test("two students of one name are a question, and each match has its own answer", async () => {
  const roster = await rosterOf(`Name,Link\nAda,${N}\nBo,${M}\nAda,${L}\nBo,${L}`);
  expect([roster.asksToJoin, roster.people]).toEqual([true, undefined]);
  roster.tick(roster.table.matches[0], false);
  roster.joinTicked();
  expect(marksIn(roster)).toEqual(["Ada: 1", "Bo: 3", "Ada: 3"]);
  roster.askAgain();
  expect(roster.people).toBeUndefined();
  roster.keepAllApart();
  expect(marksIn(roster)).toEqual(["Ada: 1", "Bo: 2", "Ada: 3", "Bo: 3"]);
});

test("other columns that would join other rows bring the question back", async () => {
  const roster = await rosterOf(`Name,Group,Link\nAda,1,${N}\nAda,1,${M}\nBo,1,${L}`);
  roster.joinTicked();
  roster.chooseIdentity([0, 1]);
  expect(marksIn(roster)).toEqual(["Ada, 1: 2", "Bo, 1: 3"]);
  roster.chooseIdentity([1]);
  expect(roster.people).toBeUndefined();
  roster.chooseIdentity([]);
  expect(marksIn(roster)).toEqual(["No name (row 2): 1", "No name (row 3): 2", "No name (row 4): 3"]);
});

test("the matches that differ most are shown first", async () => {
  const { table } = await rosterOf(`Name,ID,Link\nAda,1,${N}\nAda,1,${M}\nBo,2,${L}\nBo,3,${M}`);
  expect(table.matches.map(({ entries, differing }) => [entries[0].row.cells[0], differing])).toEqual([
    ["Bo", [1]],
    ["Ada", []],
  ]);
});

test("the lecturer's headings and column of links replace the preselected ones", async () => {
  const headless = await rosterOf(`Ada,I forgot\nBo,${M}`);
  headless.chooseHeadings(NO_HEADINGS);
  expect(marksIn(headless)).toEqual(["Ada: -", "Bo: 2"]);

  const example = await rosterOf(
    csv([
      ["Name", `Paste a link like ${L}`, "Retry"],
      ["Ada", N, M],
    ]),
  );
  example.chooseHeadings(0);
  expect(marksIn(example)).toEqual(["Ada: 1"]);
  example.chooseLinks(2);
  expect(marksIn(example)).toEqual(["Ada: 2"]);
});

test("the best, first or last attempt counts, and a bad link erases none", async () => {
  const attempts = [M, L, N, L.slice(0, -12), "oops"].map((link) => ["Ada", link]);
  const roster = await rosterOf(csv([["Name", "Link"], ...attempts, ["Bo", N]]));
  roster.joinTicked();
  for (const [counts, link, percentage] of [
    ["best", L, "100"],
    ["first", M, "66.67"],
    ["last", N, "33.33"],
  ]) {
    const [, ada] = resultsOf(roster, counts).output;
    expect([ada[1], ada[4]]).toEqual([link, percentage]);
    expect(ada.at(-1)).toContain(`The ${counts} of 3 attempts: 2, 3, 1. One attempt was not marked`);
  }
});

test("a grading worksheet comes back with its grades and no other change, in any language", async () => {
  for (const [word, maximum, grades] of [
    ["Participant ", "100.00", ["100", "66.67", "33.33"]],
    ["Teilnehmer/in", "12,50", ["12,5", "8,33", "4,17"]],
  ]) {
    const rows = worksheet(word, maximum);
    const graded = rows.map((cells, i) => (i < 2 ? cells : cells.with(5, grades[i - 2])));
    if (word !== "Participant ") rows[0].splice(5, 2, "Bewertung", "Bestwertung");
    expect(await outputOf(rows)).toEqual(graded);
    const moved = (table) => table.map((cells) => cells.toReversed());
    if (word === "Participant ") expect(await outputOf(moved(rows))).toEqual(moved(graded));
  }
  const lookalike = [
    ["User", "Bonus", "Points", "Done", "Link", "Comment"],
    ["s1", "", "3", "Yes", L, ""],
    ["s2", "", "3", "Yes", M, ""],
  ];
  expect((await outputOf(lookalike))[1].slice(0, 7)).toEqual([...lookalike[1], "3"]);
});

test("only what a spreadsheet would run is guarded", () => {
  const formulas = ["=1+1", "+A1", "-2+3", "@A1", " =1", "＝1"];
  expect(formulas.map(guarded)).toEqual(formulas.map((cell) => `'${cell}`));
  const others = [
    "0071234",
    "12345678@student.example.edu",
    "mar92@example.com",
    "-",
    "-1.5",
    "3-4",
    "a\n- b",
    "李 明",
    L,
  ];
  expect(others.map(guarded)).toEqual(others);
  expect(guarded("Ada;=1+1")).toBe("Ada;'=1+1");
});
