// A class as it was read, before anyone has said what its rows and columns mean.

/** @import { Line } from "./reading/list.js" */

/**
 * @typedef {object} Row
 * @property {number} number Its place in the file, from 1, as a spreadsheet or an editor would count it.
 * @property {string[]} cells As they were shown.
 * @property {string[]} [targets] By column, the link behind a cell that shows only a title.
 * @property {string} [note] Why the row has no link, where the reading knows.
 */

/**
 * @typedef {object} Sheet
 * @property {"table" | "list" | "files"} kind Only a table's headings and columns are the lecturer's to choose.
 * @property {string} name
 * @property {Row[]} rows A list has none until it is known where its names are.
 * @property {Line[]} [lines] Of a list.
 * @property {string} [delimiter]
 * @property {boolean} [hidden]
 * @property {boolean} [combined] It is made of several tables, and its last column names each row's own.
 */

/**
 * @typedef {object} Source All that a paste or some files hold.
 * @property {Sheet[]} sheets One is marked at a time, and the first to begin with.
 * @property {string[]} remarks What the lecturer should know of the reading.
 */

const EMAIL = /^\s*[^\s@]+@[^\s@]+\s*$/;

/** Whether a text has more than spaces and punctuation. @param {string} text */
export const isFilled = (text) => /[\p{L}\p{N}]/u.test(text);

/** @param {string} cell */
export const isEmail = (cell) => EMAIL.test(cell);

/** A cell on one line, with single spaces and composed accents. @param {string} cell */
export const tidy = (cell) =>
  cell
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .normalize();

/** @param {Row[]} rows */
export const widthOf = (rows) => rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

/**
 * @param {string[]} cells
 * @param {number} width
 */
export const padded = (cells, width) => Array.from({ length: width }, (_, column) => cells[column] ?? "");

/** For each column of a row, the text in which to look for links. @param {Row} row */
export const linkTextsOf = ({ cells, targets }) => (targets ? cells.map((cell, i) => targets[i] ?? cell) : cells);

/**
 * Whether more than half of the filled cells pass a test.
 * @param {string[]} cells
 * @param {(cell: string) => boolean} passes
 */
export function mostly(cells, passes) {
  const filled = cells.filter(isFilled);
  return 2 * filled.filter(passes).length > filled.length;
}

/**
 * The items that share each key, in the order of their first.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => unknown} keyOf An item with no key stays alone.
 */
export function groupsOf(items, keyOf) {
  /** @type {Map<unknown, T[]>} */
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item) || Symbol();
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}
