// The lecturer's own table with the marks added, as a CSV file that a gradebook takes as it stands.
import Papa from "papaparse";
import { padded } from "./sheet.js";

/** @import { Student } from "./students.js" */
/** @import { Table } from "./table.js" */

/** A sign alone, or before a plain number, is not run. */
const FORMULA = /^\s*(?![+-]+\s*$|[+-]\d+([.,]\d+)?\s*$)[=+\-@＝＋－＠]/;
/** A spreadsheet that expects another delimiter starts a cell here, whatever the quotation marks say. */
const INNER_FORMULA = /[;,\t\n\r](?=[ "]*(?:=[^\r\n]|[+@-][^\s;,]*[(|]))/g;
const POINTS = { right: "1", yes: "0", no: "0", blank: "" };

/** An apostrophe keeps a spreadsheet from running a cell. Nothing else is changed. @param {string} cell */
export const guarded = (cell) => (FORMULA.test(cell) ? "'" : "") + cell.replace(INNER_FORMULA, "$&'");

/** A cell that a spreadsheet would damage, by dropping its zeros or rounding it. @param {Student[]} students */
export const fragileCell = (students) =>
  students.flatMap(({ cells }) => cells).find((cell) => /^0\d+$|^\d{12,}$/.test(cell));

/**
 * A row for each student: the cells of the attempt that counts, then the marks. Moodle's grading worksheet gets
 * its grades and nothing else, and a student who has no mark keeps the grade that was there.
 * @param {Table} table
 * @param {Student[]} students
 * @param {number} count How many boards the set has.
 */
export function toCsv(table, students, count) {
  const { heads, grade } = table;
  // Where semicolons divide the cells, a spreadsheet reads 12.5 as a date.
  const delimiter = table.sheet.delimiter === ";" && !grade ? ";" : ",";
  const point = delimiter === ";" || grade?.maximum.includes(",") ? "," : ".";
  const outOf = (/** @type {number} */ score, /** @type {number} */ maximum) =>
    String(Math.min(maximum, Math.round((100 * maximum * score) / count) / 100)).replace(".", point);
  const boards = Array.from({ length: count }, (_, i) => `Board ${i + 1}`);
  const added = grade ? [] : ["Score", "Out of", "Percentage", ...boards, "Notes"];
  // A form may have a "Score" of its own, and an import must not take the one for the other.
  const clashes = heads.some((head) => added.some((ours) => ours.toLowerCase() === head.trim().toLowerCase()));
  const prefix = clashes ? "Coin Removal: " : "";
  const rows = students.map(({ cells, work, notes }) => {
    const own = padded(cells, heads.length);
    if (grade) return work ? own.with(grade.column, outOf(work.score, Number(grade.maximum.replace(",", ".")))) : own;
    const marks = work && [work.score, count, outOf(work.score, 100), ...work.outcomes.map((one) => POINTS[one])];
    return [...own, ...(marks?.map(String) ?? Array(count + 3).fill("")), notes.join(" ")];
  });
  const all = [[...heads, ...added.map((head) => prefix + head)], ...rows].map((cells) => cells.map(guarded));
  // Without the mark, Excel reads UTF-8 in the local code page.
  return `\ufeff${Papa.unparse(all, { delimiter })}\r\n`;
}
