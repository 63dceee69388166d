// What was wrong with the last action, and the ways out that the session offers.
import { html, nothing } from "lit/html.js";
import { button } from "../ui/controls.js";

/** @import { Controller } from "../control/controller.js" */

/** @param {Controller} control */
export function drawErrors(control) {
  const { errors, instead, choices } = control.scene.report;
  const ways = choices.map((label, i) => button(label, () => control.act((session) => session.takeChoice(i))));
  if (errors.length === 0) return ways;
  return html`<div class="error" part="error" role="alert">
    ${errors.map((error) => html`<p>${error}</p>`)}
    ${instead ? html`<b>${instead}</b>` : nothing}
    ${ways}
  </div>`;
}
