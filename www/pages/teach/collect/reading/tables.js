// Makes one class of several tables, and says which were left out.
import { counted } from "../../../../widget/ui/words.js";
import { hasWork, preselectHeadings } from "../preselect.js";
import { groupsOf, padded, widthOf } from "../sheet.js";

/** @import { Sheet, Source } from "../sheet.js" */

const NAMES_LISTED = 3;

/** A few names in a sentence. @param {{ name: string }[]} things */
export function listed(things) {
  const names = things.slice(0, NAMES_LISTED).map(({ name }) => `“${name}”`);
  const more = things.length - names.length;
  return names.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** @param {Sheet} sheet */
const hasLinks = ({ rows, lines = [] }) => rows.some(hasWork) || lines.some(({ links }) => links.length > 0);

/** What tables must share to be read as one, or nothing for a table that stays alone. @param {Sheet} sheet */
function headingsOf({ rows, hidden }) {
  const heads = rows[preselectHeadings(rows)]?.cells;
  return heads && !hidden && JSON.stringify(heads.slice(0, heads.findLastIndex(Boolean) + 1));
}

/**
 * Tables with the same headings, as one. A last column says where each row is from.
 * @param {Sheet[]} sheets
 * @returns {Sheet}
 */
function combine(sheets) {
  if (sheets.length === 1) return sheets[0];
  const width = widthOf(sheets.flatMap(({ rows }) => rows));
  const rows = sheets.flatMap(({ rows, name }, i) => {
    const start = preselectHeadings(rows) + (i === 0 ? 0 : 1);
    return rows.slice(start).map((row) => ({ ...row, cells: [...padded(row.cells, width), name] }));
  });
  return { ...sheets[0], name: `${counted(sheets.length, "table")}: ${listed(sheets)}`, rows, combined: true };
}

/**
 * @param {Sheet[]} all
 * @returns {Source} The visible tables that hold links, and then the hidden ones.
 */
export function gatherTables(all) {
  const [useful, idle] = [true, false].map((wanted) => all.filter((sheet) => hasLinks(sheet) === wanted));
  if (useful.length === 0) return { sheets: all, remarks: [] };
  const sheets = groupsOf(useful, headingsOf)
    .map(combine)
    .sort((a, b) => Number(Boolean(a.hidden)) - Number(Boolean(b.hidden)));
  const hidden = all.filter((sheet) => sheet.hidden);
  const remarks = [];
  if (hidden.length > 0) remarks.push(`Hidden in the workbook: ${listed(hidden)}.`);
  if (idle.length > 0) remarks.push(`Passed over, for want of links: ${listed(idle)}.`);
  if (sheets.length > 1) remarks.push("More than one table holds links. Only the one chosen under Table is marked.");
  return { sheets, remarks };
}
