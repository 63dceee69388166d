// The pieces that the figures are drawn from.
import { html, nothing, render, svg } from "lit/html.js";
import { token } from "../../widget/panels/tokens.js";
import { button } from "../../widget/ui/controls.js";
import { grouped } from "../../widget/ui/words.js";
import { edgesOf, walk } from "./rules.js";
import { firstWins, paritySum } from "./verdicts.js";

/** @param {string} face */
const sideOf = (face) => (face === "1" ? "heads" : "tails");
/** @param {string} face */
const letterOf = (face) => (face === "1" ? "H" : "T");

/** @param {number} sign */
export const signOf = (sign) => (sign > 0 ? "+" : "−");

/** Makes each H and T in the page's own text into a small coin. @param {Element} code */
export function drawWrittenCoins(code) {
  for (const text of [...code.childNodes].filter((node) => node instanceof Text)) {
    const coins = document.createDocumentFragment();
    render(
      [...text.data].map((letter) => ({ H: token("heads"), T: token("tails") })[letter] ?? letter),
      coins,
    );
    text.replaceWith(coins);
  }
}

/** A line of small coins, to stand in a sentence. @param {string} line */
export const pips = (line) => html`<code>${[...line].map((face) => token(sideOf(face)))}</code>`;

/** What a figure has to say, read out when it changes. @param {unknown} words */
export const says = (words) => html`<p class="says" role="status"><span>${words}</span></p>`;

/** A line's parity sum, with the last step of its walk. @param {string} line */
export function working(line) {
  const { sign, total } = walk(line)[line.length - 1];
  return `${sign < 0 ? `${grouped(total)} − 1 = ` : ""}${grouped(paritySum(line))}`;
}

/** Buttons for a figure whose state is a length from 1 to 8. @param {string} state @param {(state: string) => void} set */
export const lengthButtons = (state, set) =>
  html`<div class="choices">
    ${button("Shorter", () => set(String(+state - 1)), { off: state === "1" })}
    ${button("Longer", () => set(String(+state + 1)), { off: state === "8" })}
  </div>`;

/** A game against the perfect player, with the reader on the winning side. @param {string} coins */
export const duelOn = (coins) =>
  html`<coin-puzzle coins=${coins} activity="duel" first=${firstWins(coins) ? "human" : "computer"} show="hints"></coin-puzzle>`;

/**
 * @typedef {object} Look
 * @property {(() => void) | false} [press]
 * @property {string} [kind] Further classes.
 * @property {string} [style]
 * @property {string} [text] In place of its letter.
 * @property {string} [name] In place of its side, for screen readers.
 */

/**
 * @param {string} face
 * @param {number} place
 * @param {Look} look
 */
function coin(face, place, { press, kind = "", style = "", text = letterOf(face), name = sideOf(face) }) {
  const classes = `coin ${sideOf(face)} ${kind}`;
  const label = `Coin ${place + 1}, ${name}`;
  return press === undefined
    ? html`<span class=${classes} style=${style} role="img" aria-label=${label}>${text}</span>`
    : html`<button class=${classes} aria-label=${label} aria-disabled=${!press} @click=${press || nothing}
        >${text}</button>`;
}

/**
 * A line of coins, with rows of notes beneath them.
 * @param {string} line
 * @param {{ look?: (place: number) => Look, notes?: Record<string, unknown[]>, room?: number }} [options]
 *   `room` is the number of coins to leave room for.
 */
export const strip = (line, { look = () => ({}), notes = {}, room = line.length } = {}) =>
  html`<div class="strip" style="--across: ${room}">
    <div class="cells">${[...line].map((face, place) => coin(face, place, look(place)))}</div>
    ${Object.entries(notes).map(
      ([name, row]) =>
        html`<small>${name}</small><div class="cells notes">${row.map((note) => html`<span>${note}</span>`)}</div>`,
    )}
  </div>`;

/** The centre of a place in a lattice, where neighbours are 10 apart. */
export const centre = (/** @type {number} */ place, /** @type {number} */ columns) => [
  5 + 10 * (place % columns),
  5 + 10 * Math.floor(place / columns),
];

/**
 * A grid of coins with its edges drawn.
 * @param {string} faces Row after row.
 * @param {number} columns
 * @param {{ look: (place: number) => Look, edge: (a: number, b: number) => string, under?: unknown }} options
 *   `edge` gives an edge's class, and `under` is drawn beneath the edges.
 */
export function lattice(faces, columns, { look, edge, under }) {
  const rows = faces.length / columns;
  const lines = edgesOf(rows, columns).map(
    ([a, b]) => svg`<path class="edge ${edge(a, b)}" d="M${centre(a, columns)}L${centre(b, columns)}"/>`,
  );
  return html`<div class="lattice" style="--across: ${columns}; --down: ${rows}">
    <svg viewBox="0 0 ${10 * columns} ${10 * rows}" aria-hidden="true">${under}${lines}</svg>
    <div class="cells">${[...faces].map((face, place) => coin(face, place, look(place)))}</div>
  </div>`;
}
