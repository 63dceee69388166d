// Shows the rows that may be one student's, and joins them only when the lecturer says so.
import { html, nothing } from "lit/html.js";
import { button, checkbox } from "../../../../widget/ui/controls.js";
import { counted, grouped } from "../../../../widget/ui/words.js";
import { isFilled } from "../sheet.js";
import { columnName } from "../table.js";
import { clipped, moreBar } from "./controls.js";

/** @import { Roster } from "../roster.js" */
/** @import { Entry, Match, Table } from "../table.js" */

const MATCHES_AT_A_TIME = 100;
const ROWS_SHOWN = 8;
const DIFFERENCES_SHOWN = 4;

/** @param {Match[]} matches */
const rowsIn = (matches) => matches.reduce((sum, { entries }) => sum + entries.length, 0);

/** @param {Entry} entry */
function outcomeOf({ find }) {
  if (!find) return "no link";
  return find.works.map(({ score, outcomes }) => `${score} of ${outcomes.length}`).join(", ") || "not marked";
}

/**
 * One row of a match: where it is, its score, and the cells in which it is unlike the others.
 * @param {Table} table
 * @param {Match} match
 * @param {Entry} entry
 */
function describeRow(table, { differing }, entry) {
  const { number, cells } = entry.row;
  const place = { table: "Row", list: "Line", files: "Item" }[table.sheet.kind];
  const differences = differing
    .slice(0, DIFFERENCES_SHOWN)
    .map((i) => html` <span>${columnName(table, i)}: <bdi>${clipped(cells[i] ?? "") || "empty"}</bdi></span>`);
  const more = differing.length - DIFFERENCES_SHOWN;
  return html`<li><b>${place} ${number}: ${outcomeOf(entry)}</b>${differences}
    ${more > 0 ? html`<span>and ${counted(more, "more difference")}</span>` : nothing}</li>`;
}

export class Joins {
  #batches = 1;
  #redraw;

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#redraw = redraw;
  }

  /** @param {Roster} roster */
  render(roster) {
    if (roster.asksForNames || roster.table.matches.length === 0) return nothing;
    return roster.asksToJoin ? this.#question(roster) : this.#answer(roster);
  }

  /**
   * The button that was pressed goes, so the focus moves to the heading of what takes its place.
   * @param {() => void} change
   * @param {string} heading
   */
  #proceed(change, heading) {
    change();
    this.#batches = 1;
    this.#redraw();
    requestAnimationFrame(() => document.getElementById(heading)?.focus());
  }

  /** @param {Roster} roster */
  #question(roster) {
    const { matches } = roster.table;
    const ticked = matches.filter(roster.isTicked);
    const shown = matches.slice(0, this.#batches * MATCHES_AT_A_TIME);
    const hidden = matches.length - shown.length;
    const showMore = () => {
      this.#batches += 1;
      this.#redraw();
    };
    const label = `Join ${counted(rowsIn(ticked), "row")} into ${counted(ticked.length, "student")}`;
    const join = () => this.#proceed(() => roster.joinTicked(), "marks");
    const keepApart = () => this.#proceed(() => roster.keepAllApart(), "marks");
    return html`<div class="joins">
      <h3 id="joins" tabindex="-1">${matches.length > 1 ? "Is each of these one student?" : "Is this one student?"}</h3>
      <p class="hint">Joined rows get one mark. Untick any that are different people.</p>
      <div class="scroll" role="region" aria-label="Rows to join" tabindex="0">
        <ul>${shown.map((match) => this.#match(roster, match))}</ul>
      </div>
      ${moreBar(hidden, `${grouped(hidden)} more, whose rows differ in no more columns than these.`, showMore)}
      <div class="row">
        ${button(ticked.length > 0 ? label : "Join rows", join, { kind: "primary", off: ticked.length === 0 })}
        ${button("Keep all apart", keepApart)}
      </div>
    </div>`;
  }

  /**
   * @param {Roster} roster
   * @param {Match} match
   */
  #match(roster, match) {
    const { table } = roster;
    const { entries } = match;
    const name = table.identity.map((column) => clipped(entries[0].row.cells[column] ?? "")).filter(isFilled);
    const tick = (/** @type {boolean} */ ticked) => {
      roster.tick(match, ticked);
      this.#redraw();
    };
    const more = entries.length - ROWS_SHOWN;
    return html`<li>${checkbox(name.join(", "), roster.isTicked(match), tick)}
      <ul>${entries.slice(0, ROWS_SHOWN).map((entry) => describeRow(table, match, entry))}
        ${more > 0 ? html`<li><b>And ${counted(more, "more row")}</b></li>` : nothing}</ul></li>`;
  }

  /** @param {Roster} roster */
  #answer(roster) {
    const { matches } = roster.table;
    const joined = matches.filter(roster.isJoined);
    const apart = rowsIn(matches) - rowsIn(joined);
    const sentences = [
      joined.length > 0 && `You joined ${counted(rowsIn(joined), "row")} into ${counted(joined.length, "student")}.`,
      apart > 0 && `You kept ${counted(apart, "row")} apart.`,
    ];
    const change = () => this.#proceed(() => roster.askAgain(), "joins");
    return html`<div class="row joined"><p>${sentences.filter(Boolean).join(" ")}</p>
      ${button("Change", change, { kind: "quiet", name: "Change which rows are joined" })}</div>`;
  }
}
