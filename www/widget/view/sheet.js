// A quiz on paper: all of its boards, and no answers. A printed widget and the worksheet both use it.
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { html, nothing } from "lit/html.js";
import { ruleName } from "../ui/words.js";

/** @import { Puzzle as Board } from "#wasm" */

const NEIGHBOURS = {
  grid: "In a grid, neighbours are side by side, or one above the other.",
  graph: "In a graph, neighbours are joined by an edge.",
};
/** For a set in which every board has the same rule. */
const ONE_RULE = {
  ...NEIGHBOURS,
  line: "The coins lie in a line.",
  circle: "The coins lie in a circle.",
  keep: "Gaps are kept: coins on the two sides of a gap are not neighbours.",
  close: "Gaps close: coins on the two sides of a gap become neighbours.",
};
/** For a set of several rules. Each board is then labelled, so a line or a circle needs no explaining. */
const SEVERAL_RULES = {
  ...NEIGHBOURS,
  line: "",
  circle: "",
  keep: "Where gaps are kept, coins on the two sides of a gap are not neighbours.",
  close: "Where gaps close, coins on the two sides of a gap become neighbours.",
};
/** A figure wider than this, in pixels, takes a whole row, so that its numbers can be read. */
const WIDE = 400;

/** @param {{ mode: string }} board */
const hasGaps = ({ mode }) => mode === "line" || mode === "circle";

/** A rule's name that leaves nothing unsaid, as in "Line, gaps kept". @param {{ mode: string, gaps?: string }} board */
export const fullRuleName = (board) =>
  ruleName(board) + (hasGaps(board) && board.gaps !== "close" ? ", gaps kept" : "");

/**
 * @param {Board} board
 * @param {string} svg
 * @param {boolean} mixed Whether the set has more than one rule.
 */
function exercise(board, svg, mixed) {
  return html`<li class=${Number(svg.match(/width="(\d+)/)?.[1]) > WIDE ? "long" : ""}>
    ${mixed ? html`<div class="rule">${fullRuleName(board)}</div>` : nothing}
    <div>${unsafeHTML(svg)}</div>
    <p>☐ Yes, in the order</p><p>☐ No, because</p>
  </li>`;
}

/**
 * @param {Board[]} boards
 * @param {string[]} figures The SVG of each, or of those that are ready.
 */
export function sheet(boards, figures) {
  const mixed = new Set(boards.map(ruleName)).size > 1;
  const modes = boards.map((board) => board.mode);
  const gaps = boards.filter(hasGaps).map((board) => board.gaps);
  const sentences = mixed ? SEVERAL_RULES : ONE_RULE;
  const rules = [...new Set([...modes, ...gaps])].map((name) => sentences[name]).filter(Boolean);
  return html`<p>A move removes a coin that shows heads (H) and flips each of its neighbours.
      <span id="rule">${rules.join(" ")}</span></p>
    <p>Can each board be cleared? If it can, give an order of moves. If not, say why.</p>
    <ol id="exercises">${figures.map((svg, i) => exercise(boards[i], svg, mixed))}</ol>`;
}
