// A sheet once its headings, its column of links and the columns that identify a student are chosen.
import { gradeColumn } from "./moodle.js";
import { NO_HEADINGS, preselectHeadings, preselectIdentity, preselectLinks } from "./preselect.js";
import { listRows } from "./reading/list.js";
import { groupsOf, isFilled, linkTextsOf, padded, tidy, widthOf } from "./sheet.js";

/** @import { Find, Finds } from "./marks.js" */
/** @import { Grade } from "./moodle.js" */
/** @import { Names } from "./reading/list.js" */
/** @import { Row, Sheet } from "./sheet.js" */

/**
 * @typedef {object} Choices What the lecturer has chosen. The rest is preselected.
 * @property {number} [headingRow] Among the sheet's rows, from 0.
 * @property {number} [linkColumn]
 * @property {number[]} [identity] The columns that identify a student.
 * @property {Names} [names] Where the names of a list are.
 */

/**
 * @typedef {object} Entry A row under the headings.
 * @property {Row} row
 * @property {Find} [find] What is in its cell of the link column.
 * @property {number} [strayColumn] Another column in which it has a link that could be marked.
 */

/**
 * @typedef {object} Match Rows that agree in the columns that identify a student, and so may be one student's.
 * @property {string} id Equal for the same rows, also after the rest of a pasted text has changed.
 * @property {Entry[]} entries
 * @property {number[]} differing The columns in which they differ, other than those that hold links.
 */

/**
 * @typedef {object} Table
 * @property {Sheet} sheet
 * @property {number} headingRow
 * @property {number} linkColumn
 * @property {number[]} identity
 * @property {string[]} heads One for each column, and empty where there is none.
 * @property {Entry[]} entries
 * @property {Match[]} matches
 * @property {number[]} strayColumns The other columns that hold links, which are not marked.
 * @property {Grade} [grade]
 */

/** The tables that Collect makes itself, of a list and of students' files. */
const MADE = {
  list: { heads: ["Name", "Link"], linkColumn: 1 },
  files: { heads: ["Student", "File", "Link"], linkColumn: 2 },
};

/**
 * The columns of a row in which there is a link that could be marked.
 * @param {Row} row
 * @param {Finds} finds
 */
const workColumns = (row, finds) => linkTextsOf(row).flatMap((text, i) => (finds.get(text)?.works.length ? i : []));

/**
 * @param {Sheet} sheet
 * @param {Choices} choices
 * @param {Finds} finds
 */
function layoutOf(sheet, choices, finds) {
  if (sheet.kind !== "table") {
    const rows = sheet.lines ? listRows(sheet.lines, choices.names) : sheet.rows;
    return { ...MADE[sheet.kind], rows, headingRow: NO_HEADINGS, identity: [0], strayColumns: [] };
  }
  const headingRow = choices.headingRow ?? preselectHeadings(sheet.rows);
  const width = widthOf(sheet.rows.slice(Math.max(headingRow, 0)));
  const heads = padded(sheet.rows[headingRow]?.cells ?? [], width);
  // Exports that were pasted one after another repeat their headings.
  const repeatsHeads = (/** @type {Row} */ { cells }) => heads.every((head, i) => head === (cells[i] ?? ""));
  const rows = sheet.rows.slice(headingRow + 1).filter((row) => !repeatsHeads(row));
  if (sheet.combined) heads[width - 1] = "File";
  const linkColumn = choices.linkColumn ?? preselectLinks(rows, width, finds);
  const withLinks = [...new Set(rows.flatMap((row) => workColumns(row, finds)))].sort((a, b) => a - b);
  const identity = choices.identity ?? preselectIdentity(heads, rows, withLinks);
  const strayColumns = withLinks.filter((column) => column !== linkColumn);
  return { heads, rows, headingRow, linkColumn, identity, strayColumns };
}

/**
 * The matches among some rows. Those that differ in most columns come first, since they may be two students.
 * @param {Entry[]} entries
 * @param {{ heads: string[], linkColumn: number, identity: number[], strayColumns: number[] }} layout
 * @returns {Match[]}
 */
function matchesAmong(entries, { heads, linkColumn, identity, strayColumns }) {
  const plain = (/** @type {Entry} */ { row }, /** @type {number} */ i) => tidy(row.cells[i] ?? "").toLowerCase();
  const keyOf = (/** @type {Entry} */ entry) => {
    const key = identity.map((column) => plain(entry, column)).join("\n");
    return isFilled(key) && key;
  };
  const known = [linkColumn, ...identity, ...strayColumns];
  const others = [...heads.keys()].filter((column) => !known.includes(column));
  const differIn = (/** @type {Entry[]} */ group, /** @type {number} */ column) =>
    group.some(({ row }) => (row.cells[column] ?? "") !== (group[0].row.cells[column] ?? ""));
  return groupsOf(entries, keyOf)
    .filter((group) => group.length > 1)
    .map((group) => ({
      id: JSON.stringify(group.map(({ row }) => row.cells)),
      entries: group,
      differing: others.filter((column) => differIn(group, column)),
    }))
    .sort((a, b) => b.differing.length - a.differing.length);
}

/**
 * @param {Sheet} sheet
 * @param {Choices} choices
 * @param {Finds} finds
 * @returns {Table}
 */
export function tableOf(sheet, choices, finds) {
  const { rows, ...layout } = layoutOf(sheet, choices, finds);
  const entries = rows.map((row) => {
    const find = finds.get(linkTextsOf(row)[layout.linkColumn]);
    return { row, find, strayColumn: find ? undefined : workColumns(row, finds)[0] };
  });
  const linked = entries.filter(({ find }) => find);
  const grade = gradeColumn(
    layout.heads,
    linked.map(({ row }) => row),
  );
  // A grading worksheet has no student twice. In a list, a line with no link may be anything.
  const joinable = grade ? [] : sheet.kind === "list" ? linked : entries;
  return { ...layout, sheet, entries, grade, matches: matchesAmong(joinable, layout) };
}

/**
 * A column's heading, or else its number.
 * @param {Table} table
 * @param {number} column
 */
export function columnName({ heads }, column) {
  const head = tidy(heads[column] ?? "");
  return head.length > 40 ? `${head.slice(0, 40)}…` : head || `Column ${column + 1}`;
}
