// One line under the board that explains the marks on it.
import { html } from "lit/html.js";

/** @import { Controller } from "../control/controller.js" */

/** The same coins have another answer under the other rule. */
const GAP_RULES = {
  keep: "Gaps are kept: nothing crosses them.",
  close: "Gaps close: the coins slide together.",
};

/** @type {Record<string, string>} */
const TAGS = {
  safe: "✓ a safe move",
  winning: "✓ a winning move",
  hint: "↑ the hint",
  trap: "✕ a trap",
  due: "↑ goes next",
};

/**
 * @param {Controller} control
 * @param {{ halo?: string, against: boolean, tags: Map<number, string>, unrolled?: boolean, turned?: boolean, help?: string }} marks
 */
export function legend(control, { halo, against, tags, unrolled, turned, help }) {
  const { can, gaps, activity } = control.scene;
  // While a board is being set there are no gaps yet, so the usual rule can wait.
  const usual = gaps === "keep" && activity === "edit" && control.shows("controls");
  const items = [
    can.closes && !usual && GAP_RULES[gaps],
    unrolled && "The circle is set in rows. Its last coin is next to its first.",
    turned && "The grid is turned to fit, so its rows run downwards.",
    halo && html`<i class="swatch ${against ? "against" : ""}" role="img" aria-label="Halo:"></i>${halo}`,
    help,
    ...[...new Set(tags.values())].map((tag) => TAGS[tag]),
  ];
  return html`<ul class="legend" part="legend">${items.filter(Boolean).map((item) => html`<li>${item}</li>`)}</ul>`;
}
