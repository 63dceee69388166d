// Small pieces that Collect's cards share.
import { html, nothing } from "lit/html.js";
import { button, menu } from "../../../../widget/ui/controls.js";
import { LINK, liftLinks } from "../reading/links.js";
import { tidy } from "../sheet.js";

const LONGEST_CELL = 60;

/**
 * A drop-down list under its name.
 * @type {typeof menu}
 */
export const labelledMenu = (name, labels, current, choose) =>
  html`<label class="choice"><span>${name}</span>${menu(name, labels, current, choose)}</label>`;

/**
 * The start of a text, on one line.
 * @param {string} text
 * @param {number} [length]
 */
export function clipped(text, length = LONGEST_CELL) {
  const line = tidy(text);
  return line.length > length ? `${line.slice(0, length)}…` : line;
}

/**
 * A cell at a glance. Links all start alike, so each is shown as one word.
 * @param {string} text
 */
export function glance(text) {
  const [before, ...after] = clipped(liftLinks(text).rest).split(LINK);
  return html`<bdi>${before}${after.map((words) => html`<span class="link-chip">link</span>${words}`)}</bdi>`;
}

/**
 * The foot of a list that is drawn in batches.
 * @param {number} hidden
 * @param {string} sentence
 * @param {() => void} showMore
 */
export const moreBar = (hidden, sentence, showMore) =>
  hidden > 0
    ? html`<div class="bar after"><p class="soft">${sentence}</p>${button("Show more", showMore)}</div>`
    : nothing;
