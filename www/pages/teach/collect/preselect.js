// What is chosen for a table until the lecturer changes it. Each rule is one sentence, which the manual repeats.
import { holdsWork } from "./reading/links.js";
import { isEmail, isFilled, linkTextsOf, mostly } from "./sheet.js";

/** @import { Finds } from "./marks.js" */
/** @import { Row } from "./sheet.js" */

/** The row of headings in a table that has none. */
export const NO_HEADINGS = -1;

/** Words for "name", "first name" and "surname". Those of the second pattern also occur inside their compounds. */
const NAME_WORDS = [
  /(?<!\p{L})(nom|prénom|nombre|apellidos?|nome|cognome|sobrenome|apelido|nume|prenume|ad[ıi]?|soyad[ıi]?|isim|nama|tên|imię|имя|ім.я|שם)(?!\p{L})/iu,
  /name(?!\p{L})|naam|navn|namn|nimi|nazwisko|jméno|příjmení|név|фамилия|фио|прізвище|όνομα|επώνυμο|اسم|नाम|氏名|姓|名前|名字|이름|성명/iu,
];
const TIME_OF_DAY = /\d:\d\d/;

/** @param {Row} row */
export const hasWork = (row) => linkTextsOf(row).some(holdsWork);

/**
 * The headings are the fullest row above the first link, or the first such row.
 * @param {Row[]} rows
 */
export function preselectHeadings(rows) {
  const above = rows.slice(0, Math.max(0, rows.findIndex(hasWork)));
  const filled = above.map(({ cells }) => cells.filter(isFilled).length);
  return above.length > 0 ? filled.indexOf(filled.reduce((most, count) => Math.max(most, count))) : NO_HEADINGS;
}

/**
 * The links are in the column with the most different links that can be marked, or the first such column.
 * @param {Row[]} rows
 * @param {number} width
 * @param {Finds} finds
 */
export function preselectLinks(rows, width, finds) {
  const links = Array.from({ length: width }, () => new Set());
  for (const row of rows) {
    for (const [column, text] of linkTextsOf(row).entries()) {
      for (const { link } of finds.get(text)?.works ?? []) links[column].add(link);
    }
  }
  return links.reduce((best, { size }, column) => (size > links[best].size ? column : best), 0);
}

/**
 * A student is known by the columns of email addresses and those whose heading says "name" or, if no heading does,
 * the first column that holds neither links nor times.
 * @param {string[]} heads One for each column, and empty where there is none.
 * @param {Row[]} rows
 * @param {number[]} linkColumns Every column that holds links.
 */
export function preselectIdentity(heads, rows, linkColumns) {
  const cellsIn = (/** @type {number} */ column) => rows.map(({ cells }) => cells[column] ?? "");
  const columns = [...heads.keys()].filter((column) => !linkColumns.includes(column) && cellsIn(column).some(isFilled));
  const emails = columns.filter((column) => mostly(cellsIn(column), isEmail));
  const names = columns.filter((column) => NAME_WORDS.some((words) => words.test(heads[column].normalize())));
  const standIn = columns.find((column) => !mostly(cellsIn(column), (cell) => TIME_OF_DAY.test(cell)));
  const named = names.length > 0 ? names : [standIn];
  return columns.filter((column) => emails.includes(column) || named.includes(column));
}
