// The card in which the lecturer says who is who. It is left out when there is nothing to choose.
import { html, nothing } from "lit/html.js";
import { hasLooseWords } from "../reading/list.js";
import { tableChoices } from "./columns.js";
import { labelledMenu } from "./controls.js";
import { Joins } from "./joins.js";
import { listChoices } from "./names.js";

/** @import { Roster } from "../roster.js" */

export class WhoIsWho {
  #joins;
  #redraw;

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#redraw = redraw;
    this.#joins = new Joins(redraw);
  }

  /** @param {Roster} roster */
  render(roster) {
    const parts = [this.#sheetMenu(roster), this.#choices(roster), this.#joins.render(roster)];
    if (parts.every((part) => part === nothing)) return nothing;
    const waiting = roster.asksToJoin ? "Question below" : nothing;
    return html`<section class="card" aria-labelledby="who">
      <div class="bar"><h2 id="who">Who is who</h2><p class="waiting" role="status">${waiting}</p></div>${parts}
    </section>`;
  }

  /** @param {Roster} roster */
  #sheetMenu(roster) {
    const { sheets } = roster.source;
    if (sheets.length < 2) return nothing;
    const labels = sheets.map(({ name, hidden }) => name + (hidden ? " (hidden)" : ""));
    const choose = (/** @type {number} */ i) => {
      roster.chooseSheet(sheets[i]);
      this.#redraw();
    };
    return html`<div class="choices">${labelledMenu("Table", labels, sheets.indexOf(roster.table.sheet), choose)}</div>`;
  }

  /** @param {Roster} roster */
  #choices(roster) {
    const { kind, lines = [] } = roster.table.sheet;
    if (kind === "table") return tableChoices(roster, this.#redraw);
    return hasLooseWords(lines) ? listChoices(roster, this.#redraw) : nothing;
  }
}
