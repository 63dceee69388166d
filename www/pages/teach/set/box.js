// What is in the box of boards to add. Each tab keeps its own over a reload. A new tab starts with the text that was
// last left in any tab, so that closing the browser does not lose it.
import { Store } from "../../site/store.js";
import { store } from "./kept.js";

/** @import { Rule } from "./typed.js" */

/** @type {Rule[]} */
export const RULES = [
  { mode: "line", gaps: "keep" },
  { mode: "line", gaps: "close" },
  { mode: "circle", gaps: "keep" },
  { mode: "circle", gaps: "close" },
  { mode: "grid", gaps: "keep" },
  { mode: "graph", gaps: "keep" },
];

/**
 * @param {Record<string, any>} found
 * @returns {{ typed: string, rule: Rule }}
 */
const tidy = ({ typed, rule }) => ({
  typed: typeof typed === "string" ? typed : store.value.typed,
  rule: RULES.find(({ mode, gaps }) => mode === rule?.mode && gaps === rule?.gaps) ?? RULES[0],
});

export class Box {
  #own = new Store("coin-removal:teach:box", tidy, "sessionStorage");

  constructor() {
    // The text that this tab starts with becomes its own, whatever another tab types later.
    this.#own.update(() => {});
  }

  get text() {
    return this.#own.value.typed;
  }

  set text(typed) {
    const before = this.text;
    this.#own.update((own) => Object.assign(own, { typed }));
    store.update((kept) => {
      // An emptied box wipes only its own text.
      if (typed || kept.typed === before) kept.typed = typed;
    });
  }

  /** The rule for boards that do not give their own. */
  get rule() {
    return this.#own.value.rule;
  }

  set rule(rule) {
    this.#own.update((own) => Object.assign(own, { rule }));
  }
}
