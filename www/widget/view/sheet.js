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
/** A figure wider than this, in pixels, takes a whole row, so that its numbers keep their size. */
const WIDEST_IN_A_COLUMN = 300;
/** How many numbers of an order fit on a line, in handwriting. */
const MOVES_PER_LINE = { column: 8, row: 24 };
const LINES_FOR_A_REASON = { column: 3, row: 2 };

/** @param {{ mode: string }} board */
const hasGaps = ({ mode }) => mode === "line" || mode === "circle";

/** A rule's name that leaves nothing unsaid, as in "Line, gaps kept". @param {{ mode: string, gaps?: string }} board */
export const fullRuleName = (board) =>
  ruleName(board) + (hasGaps(board) && board.gaps !== "close" ? ", gaps kept" : "");

/** A figure's own size in pixels, at which its numbers print in 10 pt. @param {string} svg */
export function sizeOf(svg) {
  const [, width, height] = svg.match(/ width="(\d+)" height="(\d+)"/) ?? [];
  return { width: Number(width), height: Number(height) };
}

/**
 * @param {string} opening The words at the start of the first line.
 * @param {number} count
 */
const ruledLines = (opening, count) => Array.from({ length: count }, (_, i) => html`<p>${i ? "" : opening}</p>`);

/**
 * @param {Board} board
 * @param {string} svg
 * @param {boolean} mixed Whether the set has more than one rule.
 */
function exercise(board, svg, mixed) {
  const room = sizeOf(svg).width > WIDEST_IN_A_COLUMN ? "row" : "column";
  const moves = board.coins.replace(/[./]/g, "").length;
  return html`<li class=${room === "row" ? "long" : ""}>
    ${mixed ? html`<div class="rule">${fullRuleName(board)}</div>` : nothing}
    <div>${unsafeHTML(svg)}</div>
    ${ruledLines("☐ Yes, in the order", Math.ceil(moves / MOVES_PER_LINE[room]))}
    ${ruledLines("☐ No, because", LINES_FOR_A_REASON[room])}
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
