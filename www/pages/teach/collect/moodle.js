// What is particular to Moodle's files: its grading worksheet, and its zip of submissions.
import { isFilled, mostly } from "./sheet.js";

/** @import { Row } from "./sheet.js" */

/** @typedef {{ column: number, maximum: string }} Grade Where a worksheet's grade goes, and the most that it may be. */

/** In the zip, each file has a folder or a prefix of the form "Name_12_assignsubmission_onlinetext". */
export const AFTER_STUDENT = /_assignsubmission_.*/;

const NUMBER = /^\d+([.,]\d+)?(e[+-]?\d+)?$/i;
const LONGEST_DATE = 60;

/** @param {string[]} cells */
const varies = (cells) => cells.some((cell) => cell !== cells[0]);

/** A dash stands for no date. @param {string} cell */
const isDate = (cell) => /^-$|\d{4}/.test(cell) && cell.length <= LONGEST_DATE && !cell.includes("=");

/**
 * The column of grades in Moodle's grading worksheet, or -1. In every language the worksheet starts with the like
 * of "Participant 1", and later has the grade, the maximum, a yes or no, and two dates of change.
 * @param {string[][]} columns
 */
function gradesAmong(columns) {
  const [ids] = columns;
  if (!ids.every((id) => /^\p{L}\D*\d+$/u.test(id)) || varies(ids.map((id) => id.replace(/\d+$/, "")))) return -1;
  return columns.findIndex((grades, i) => {
    const [maxima, words, ...later] = columns.slice(i + 1);
    if (later.filter((cells) => cells.every(isDate)).length < 2) return false;
    return (
      maxima.every((cell) => NUMBER.test(cell)) &&
      grades.every((cell) => !isFilled(cell) || NUMBER.test(cell)) &&
      mostly(words, (cell) => !/\d/.test(cell))
    );
  });
}

/**
 * @param {string[]} heads
 * @param {Row[]} handedIn The rows that have a link.
 * @returns {Grade | undefined} Nothing, unless the table is a grading worksheet.
 */
export function gradeColumn(heads, handedIn) {
  if (!heads.some(isFilled) || handedIn.length === 0) return undefined;
  const plain = (/** @type {string} */ cell) => cell.normalize("NFKC").trim();
  const columns = heads.map((_, column) => handedIn.map(({ cells }) => plain(cells[column] ?? "")));
  // In English it is known by its headings too, even if its columns have been moved.
  const named = ["Identifier", "Grade", "Maximum Grade"].map((head) => heads.map(plain).indexOf(head));
  const column = named.includes(-1) ? gradesAmong(columns) : named[1];
  const maxima = columns[named.includes(-1) ? column + 1 : named[2]].filter((cell) => NUMBER.test(cell));
  return column < 0 || maxima.length === 0 || varies(maxima) ? undefined : { column, maximum: maxima[0] };
}
