// The card that lists the saved sets, each with its rule and date, to be opened again or removed.
import { repeat } from "lit/directives/repeat.js";
import { html, nothing } from "lit/html.js";
import { button } from "../../../widget/ui/controls.js";
import { summarise } from "../sets.js";
import { MOST_RECENT_SETS, savedSets } from "./saved-sets.js";

/** @import { Draft } from "./draft.js" */
/** @import { SavedSet } from "./saved-sets.js" */

/** @param {number} time */
function moment(time) {
  const date = new Date(time);
  const text = date.toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  return html`<time datetime=${date.toISOString()}>${text}</time>`;
}

/** @param {SavedSet} saved */
function dateOf({ handedOut, used }) {
  if (handedOut) return html`Handed out ${moment(handedOut)}`;
  return used ? html`Last used ${moment(used)}` : "Saved before dates were kept";
}

/** @param {SavedSet} saved */
const timeOf = ({ handedOut, used }) => handedOut ?? used ?? 0;

/**
 * The latest first. Sets with no date have an order too, so that a row keeps its place when it is removed.
 * @param {SavedSet} a
 * @param {SavedSet} b
 */
const byDate = (a, b) => timeOf(b) - timeOf(a) || (a.inherited ?? 0) - (b.inherited ?? 0);

export class SetList {
  /** Removed sets keep their rows while the page is open, so that they can be brought back. @type {SavedSet[]} */
  #removed = [];
  /** @type {Map<string, ReturnType<typeof summarise> | undefined>} */
  #summaries = new Map();
  #draft;
  #redraw;

  /**
   * @param {Draft} draft
   * @param {() => void} redraw
   */
  constructor(draft, redraw) {
    this.#draft = draft;
    this.#redraw = redraw;
    savedSets.watch(redraw);
  }

  render() {
    const { all } = savedSets;
    this.#removed = this.#removed.filter(({ set }) => !all.some((saved) => saved.set === set));
    const sets = [...all, ...this.#removed].filter(({ set }) => this.#summary(set)).sort(byDate);
    const handedOut = sets.filter((saved) => saved.handedOut);
    const recent = sets.filter((saved) => !saved.handedOut && saved.set !== this.#draft.set);
    if (handedOut.length + recent.length === 0) return nothing;
    const handedOutList = html`<h3 id="handed-out">Handed out</h3>
      <p class="hint">A set that you copied, downloaded, tried or opened as a worksheet stays until you remove it.</p>
      ${this.#list("handed-out", handedOut)}`;
    const recentList = html`<details><summary id="recent">Recent sets</summary>
      <p class="hint">The last ${MOST_RECENT_SETS} others that you made or opened.</p>
      ${this.#list("recent", recent)}</details>`;
    return html`<section class="card" aria-labelledby="your-sets">
      <h2 id="your-sets">Your sets</h2>
      ${savedSets.lasting ? nothing : html`<p class="warning">This browser is not keeping this list. Bookmark the page to keep a set.</p>`}
      ${handedOut.length > 0 ? handedOutList : nothing}
      ${recent.length > 0 ? recentList : nothing}
    </section>`;
  }

  /** Nothing, for a set that was damaged in storage. @param {string} set */
  #summary(set) {
    if (!this.#summaries.has(set)) {
      try {
        this.#summaries.set(set, summarise(set));
      } catch {
        this.#summaries.set(set, undefined);
      }
    }
    return this.#summaries.get(set);
  }

  /**
   * @param {string} heading The id of the list's heading.
   * @param {SavedSet[]} sets
   */
  #list(heading, sets) {
    const rows = repeat(
      sets,
      (saved) => saved.set,
      (saved) => this.#row(saved),
    );
    return html`<ul class="saved" aria-labelledby=${heading}>${rows}</ul>`;
  }

  /** @param {SavedSet} saved */
  #row(saved) {
    const { count, contents, rules = [] } = this.#summary(saved.set) ?? {};
    const name = `${count}: ${contents}`;
    const removed = this.#removed.includes(saved);
    const open = saved.set === this.#draft.set;
    const toggle = () => {
      if (removed) {
        savedSets.put(saved);
      } else {
        savedSets.remove(saved.set);
        this.#removed.push(saved);
      }
      this.#redraw();
    };
    const label = html`<span class="swap"><span ?hidden=${removed}>Remove</span><span ?hidden=${!removed}>Restore</span></span>`;
    return html`<li class=${removed ? "removed" : ""} aria-current=${open || nothing}>
      <button type="button" class="opener" @click=${() => this.#open(saved.set)}>
        <b>${name}</b>
        <span class="rules">${rules.join(" · ")}</span>
        <span class="date">${dateOf(saved)}</span>
      </button>
      ${button(label, toggle, { kind: "quiet", name: `${removed ? "Restore" : "Remove"} the set of ${name}` })}
    </li>`;
  }

  /** The boards are at the top of the page, so the view and the focus go there. @param {string} set */
  #open(set) {
    this.#draft.open(set);
    queueMicrotask(() => {
      document.getElementById("choose")?.focus({ preventScroll: true });
      scrollTo(0, 0);
    });
  }
}
