// A table's three choices, above a preview of its first rows.
import { html, nothing } from "lit/html.js";
import { checkbox } from "../../../../widget/ui/controls.js";
import { counted } from "../../../../widget/ui/words.js";
import { hasWork, NO_HEADINGS } from "../preselect.js";
import { isFilled, linkTextsOf, padded } from "../sheet.js";
import { columnName } from "../table.js";
import { clipped, glance, labelledMenu } from "./controls.js";

/** @import { Roster } from "../roster.js" */
/** @import { Row } from "../sheet.js" */
/** @import { Table } from "../table.js" */

/** How many rows under the present headings are offered in their place. */
const LATER_HEADINGS = 10;
const ROWS_ABOVE = 2;
const ROWS_BELOW = 4;

/** @param {Table} table */
function preview({ sheet, heads, headingRow, linkColumn, identity, entries }) {
  const roleOf = (/** @type {number} */ column) =>
    column === linkColumn ? "links" : identity.includes(column) ? "identity" : "other";
  const line = (/** @type {Row} */ row, leftOut = false) =>
    html`<tr class=${leftOut ? "left-out" : nothing}><th scope="row">${row.number}</th>${padded(
      linkTextsOf(row),
      heads.length,
    ).map((text, column) => html`<td class=${leftOut ? "other" : roleOf(column)}>${glance(text)}</td>`)}</tr>`;
  const headings = html`<tr class="headings"><th scope="row">${sheet.rows[headingRow]?.number ?? "Row"}</th>${heads.map(
    (head, column) =>
      html`<th scope="col" class=${roleOf(column)}>${isFilled(head) ? glance(head) : `Column ${column + 1}`}</th>`,
  )}</tr>`;
  const above = sheet.rows.slice(0, Math.max(headingRow, 0)).slice(-ROWS_ABOVE);
  const more = entries.length - ROWS_BELOW;
  return html`<div class="scroll preview" role="region" aria-label="The first rows" tabindex="0"><table><tbody>
      ${above.map((row) => line(row, true))}${headings}${entries.slice(0, ROWS_BELOW).map(({ row }) => line(row))}
    </tbody></table></div>
    ${more > 0 ? html`<p class="hint key">And ${counted(more, "more row")}.</p>` : nothing}`;
}

/** What the choices leave unmarked. @param {Table} table */
function warnings(table) {
  const { sheet, headingRow, strayColumns, linkColumn } = table;
  const others = strayColumns.map((column) => `“${columnName(table, column)}”`).join(", ");
  const leftOut = sheet.rows.slice(0, headingRow + 1).filter(hasWork).length;
  return [
    others && `Only “${columnName(table, linkColumn)}” is marked. There are also links under ${others}.`,
    leftOut > 0 && `In or above the headings, ${counted(leftOut, "row")} with a link will not be marked.`,
  ].map((warning) => (warning ? html`<p class="warning">${warning}</p>` : nothing));
}

/**
 * @param {Roster} roster
 * @param {() => void} redraw
 */
export function tableChoices(roster, redraw) {
  const { table } = roster;
  const { sheet, heads, headingRow, linkColumn, identity } = table;
  const names = heads.map((_, column) => columnName(table, column));
  const candidates = sheet.rows
    .slice(0, headingRow + 1 + LATER_HEADINGS)
    .map(({ number, cells }) => `Row ${number}: ${clipped(cells.filter(isFilled).join(", "), 40)}`);
  const chooseHeadings = (/** @type {number} */ i) => {
    roster.chooseHeadings(i === 0 ? NO_HEADINGS : i - 1);
    redraw();
  };
  const chooseLinks = (/** @type {number} */ column) => {
    roster.chooseLinks(column);
    redraw();
  };
  const tick = (/** @type {number} */ column) => (/** @type {boolean} */ ticked) => {
    roster.chooseIdentity(ticked ? [...identity, column] : identity.filter((other) => other !== column));
    redraw();
  };
  return html`<div class="choices">
      ${labelledMenu("Row of headings", ["None", ...candidates], headingRow + 1, chooseHeadings)}
      ${labelledMenu("Column with the link", names, linkColumn, chooseLinks)}
    </div>
    <fieldset class="identity-columns"><legend>Columns that identify a student</legend>
      <div class="row">${names.map((name, column) => checkbox(name, identity.includes(column), tick(column)))}</div>
    </fieldset>
    ${preview(table)}${warnings(table)}`;
}
