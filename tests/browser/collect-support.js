import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";
import { toCsv } from "../../www/pages/teach/collect/export.js";
import { markSheets } from "../../www/pages/teach/collect/marks.js";
import { readFiles } from "../../www/pages/teach/collect/reading/files.js";
import { readText } from "../../www/pages/teach/collect/reading/text.js";
import { Roster } from "../../www/pages/teach/collect/roster.js";
import { studentsOf } from "../../www/pages/teach/collect/students.js";
import { setOf } from "../../www/pages/teach/sets.js";
import { api } from "./support.js";

globalThis.CoinPuzzle = api;

const SET = "?boards=01110~11~0&activity=quiz&mode=line";
const PAGE = "https://example.edu/coins/embed.html";
export const BLANK = PAGE + SET;
const ANSWERS = ["y2,1,4,3,5~n~n", "n~n~n", "y~y~n"];
/** A link to hand in, as the quiz writes it now. */
export const written = (answers, set = SET) => PAGE + api.writeLink({ ...api.readLink(set), answers });
/** Links that score 3, 2 and 1. */
export const [L, M, N] = ANSWERS.map((answers) => written(answers));
/** The same three links, in each form that students may hand in. */
export const FORMS = {
  "as written now": [L, M, N],
  "as first released": ANSWERS.map((answers) => `${PAGE}?boards=01110~11~0&activity=quiz&answers=${answers}&mode=line`),
};
export const OTHER_SET = written("y1", "?boards=1&mode=line");

export const escaped = (link) => link.replaceAll("&", "&amp;");
export const webPage = (link) =>
  `<!DOCTYPE html><html><head><title>Coins</title></head><body><p>${escaped(link)}</p></body></html>`;

export const csv = (rows, delimiter = ",", newline = "\r\n") => `\ufeff${Papa.unparse(rows, { delimiter, newline })}`;
export const file = (name, content) => new File([content], name);
export const zip = (files, name = "class.zip") =>
  file(name, zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)]))));

/** Moodle's grading worksheet. The first student has handed in no link, but has a grade. */
export const worksheet = (participant, maximum) => [
  "Identifier,Full name,Email address,ID number,Status,Grade,Maximum Grade,Grade can be changed,Last modified (submission),Online text,Last modified (grade),Feedback comments".split(
    ",",
  ),
  ...["", L, `Here: ${M}  Thanks `, N].map((text, i) => [
    ...[
      participant + (9 - i),
      `Student ${"ABCD"[i]}`,
      `mar9${i}@example.com`,
      `007123${i}`,
      text ? "Submitted" : "No submission",
    ],
    ...[text ? "" : "7.00", maximum, "Yes", text ? "Monday, 2 March 2026, 5:36 AM" : "-", text, "-", ""],
  ]),
];

/** The roster of a text or of files, before the lecturer has chosen anything. */
export async function rosterOf(input, options) {
  const source =
    typeof input === "string" ? { sheets: [readText(input)], remarks: [] } : await readFiles(input, options);
  return new Roster(source, await markSheets(source.sheets, () => true));
}

/** The students of a roster whose questions are answered. `output` is the CSV, read back. */
export function resultsOf({ table, people }, counts = "best") {
  if (!people) throw new Error("Collect has a question for the lecturer.");
  const students = studentsOf(table, people, setOf(SET), counts);
  const { data } = Papa.parse(toCsv(table, students, 3), {
    skipEmptyLines: true,
    newline: "\r\n",
    delimiter: table.sheet.delimiter === ";" ? ";" : ",",
  });
  return { students, output: data };
}

/** Each student of a roster as "name: score", or with a dash for no mark. */
export const marksIn = (roster) =>
  resultsOf(roster).students.map(({ names, work }) => `${names.join(", ")}: ${work?.score ?? "-"}`);

/** The marks of a text or of files that need no question. */
export const marksOf = async (input, options) => marksIn(await rosterOf(input, options));

export const paste = (page, lines) => page.getByLabel("Students’ links").fill(lines.join("\n"));
export const marksTable = (page) => page.getByRole("region", { name: "Marks by student" }).locator("tbody tr");

export async function upload(page, ...files) {
  const read = async (one) => ({ name: one.name, mimeType: "", buffer: Buffer.from(await one.arrayBuffer()) });
  await page.getByLabel("Open files").setInputFiles(await Promise.all(files.map(read)));
}
