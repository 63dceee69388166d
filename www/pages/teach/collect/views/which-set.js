// Chooses the set that a class is marked against, says why, and offers the others.
import { html, nothing } from "lit/html.js";
import { button } from "../../../../widget/ui/controls.js";
import { counted } from "../../../../widget/ui/words.js";
import { describe, setOf } from "../../sets.js";
import { setsAmong } from "../students.js";

/** @import { Draft } from "../../set/draft.js" */
/** @import { Table } from "../table.js" */

const SETS_OFFERED = 8;

export class WhichSet {
  /** @type {Table | undefined} */
  #table;
  /** Those that the table's links answer. @type {{ set: string, links: number, label: string }[]} */
  #sets = [];
  /** The set that the lecturer picked from among those. */
  #picked = "";
  /** The set that is open under Set, as `mark` names it. */
  #own = { link: "", set: "", label: "" };
  #draft;
  #redraw;

  /**
   * @param {Draft} draft
   * @param {() => void} redraw
   */
  constructor(draft, redraw) {
    this.#draft = draft;
    this.#redraw = redraw;
  }

  /**
   * The set to mark a table against, or nothing if its column of links has none that can be marked.
   * @param {Table} table
   */
  choose(table) {
    const { link } = this.#draft;
    if (link !== this.#own.link) this.#own = { link, set: link && setOf(link), label: link && describe(link) };
    if (table !== this.#table) {
      this.#table = table;
      this.#sets = setsAmong(table)
        .slice(0, SETS_OFFERED)
        .map((one) => ({ ...one, label: describe(one.set) }));
      if (!this.#sets.some(({ set }) => set === this.#picked)) this.#picked = "";
    }
    if (this.#sets.length === 0) return "";
    return this.#picked || this.#own.set || this.#sets[0].set;
  }

  #why() {
    if (this.#picked) return "you chose it";
    if (this.#own.set) return "it is open under Set";
    const [first, second] = this.#sets;
    const check = "Check under By board that it is yours";
    if (!second) return `the links answer it. ${check}`;
    if (second.links === first.links) return `it is the first of the commonest. ${check}`;
    return `more links answer it than any other. ${check}`;
  }

  /** @param {string} set */
  render(set) {
    const own = this.#own;
    const pick = (/** @type {string} */ other) => {
      this.#picked = other === own.set ? "" : other;
      this.#redraw();
    };
    const unanswered = own.set && !this.#sets.some((one) => one.set === own.set);
    const sets = unanswered ? [{ ...own, links: 0 }, ...this.#sets] : this.#sets;
    const others = sets.filter((one) => one.set !== set);
    return html`<p class="against">Marked against <b>${sets.find((one) => one.set === set)?.label}</b>, because ${this.#why()}.</p>
      ${
        others.length > 0
          ? html`<details class="others" .open=${Boolean(unanswered && !this.#picked)}>
              <summary>Mark against another set</summary>
              <ul>${others.map(
                (one) => html`<li>${button(`${one.label}: ${counted(one.links, "link")}`, () => pick(one.set))}</li>`,
              )}</ul></details>`
          : nothing
      }`;
  }
}
