// Asks where the names of a list are, and shows the result.
import { html, nothing } from "lit/html.js";
import { picker } from "../../../../widget/ui/controls.js";
import { counted } from "../../../../widget/ui/words.js";
import { wordsNearLinks } from "../reading/list.js";
import { glance, labelledMenu } from "./controls.js";

/** @import { Line, Names } from "../reading/list.js" */
/** @import { Roster } from "../roster.js" */
/** @import { Table } from "../table.js" */

const SIDES = { above: "Above the link", below: "Below the link", beside: "Only on its line" };
/** By distance from the link. */
const LINES = ["Every line, as far as the next link", "The nearest line", "The second line", "The third line"];
const ROWS_SHOWN = 6;

/** @param {Table} table */
function preview({ entries }) {
  const rows = entries.slice(0, ROWS_SHOWN).map(
    ({ row: { number, cells } }) =>
      html`<tr><th scope="row">${number}</th><td class="identity">${glance(cells[0])}</td>
        <td class="links">${glance(cells[1])}</td></tr>`,
  );
  const more = entries.length - ROWS_SHOWN;
  return html`<div class="scroll preview" role="region" aria-label="The first rows" tabindex="0"><table><tbody>
      <tr class="headings"><th scope="col">Line</th><th scope="col" class="identity">Name</th>
        <th scope="col" class="links">Link</th></tr>${rows}
    </tbody></table></div>
    ${more > 0 ? html`<p class="hint key">And ${counted(more, "more row")}.</p>` : nothing}`;
}

/**
 * The signs of a wrong choice, which the first rows may not show.
 * @param {Table} table
 * @param {Names} names
 * @param {Line[][]} runs The lines of words next to each link.
 */
function warnings({ entries }, { side, distance }, runs) {
  if (side === "beside") return nothing;
  const nameless = entries.filter(({ row }) => !row.cells[0]).length;
  const uneven = new Set(runs.map(({ length }) => length).filter(Boolean)).size > 1;
  return [
    nameless > 0 &&
      `That leaves ${counted(nameless, "link")} with no name. Check that the names are ${side} the links.`,
    uneven &&
      `Some links have more lines ${side} them than others. ${
        distance ? "Check each name." : "If one is a title, or a student with no link, choose the line with the name."
      }`,
  ].map((warning) => (warning ? html`<p class="warning">${warning}</p>` : nothing));
}

/**
 * @param {Roster} roster
 * @param {() => void} redraw
 */
export function listChoices(roster, redraw) {
  const { table, names, asksForNames } = roster;
  const side = names?.side ?? "beside";
  const runs = [...wordsNearLinks(table.sheet.lines ?? [], side).values()];
  const longest = runs.reduce((most, { length }) => Math.max(most, length), 0);
  const choose = (/** @type {Names} */ chosen) => {
    roster.chooseNames(chosen);
    redraw();
  };
  const shown = /** @type {Names["side"]} */ (asksForNames ? "" : side);
  const chooseLine = (/** @type {number} */ distance) => choose({ side, distance: distance || undefined });
  return html`<div class="choices">
      <div class="choice wide"><span>Where is each student’s name?</span>
        ${picker("Where is each student’s name?", SIDES, shown, (chosen) => choose({ side: chosen }))}</div>
      ${
        longest > 1 || names?.distance
          ? labelledMenu("Line with the name", LINES.slice(0, longest + 1), names?.distance ?? 0, chooseLine)
          : nothing
      }
    </div>
    ${preview(table)}
    ${asksForNames ? html`<p class="warning">Say where the names are, and the marks will follow.</p>` : nothing}
    ${names ? warnings(table, names, runs) : nothing}`;
}
