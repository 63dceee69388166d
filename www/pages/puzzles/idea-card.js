// The idea of a chapter. It is folded away until the player has had a first try, or asks for it.
import { guard } from "lit/directives/guard.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { html, nothing } from "lit/html.js";
import { judged } from "../../widget/ui/controls.js";
import { IDEAS } from "./ideas.js";

/** @import { Picture } from "./ideas.js" */
/** @import { Trail } from "./trail.js" */

/** @param {Picture} picture */
const drawPicture = ({ puzzle, removable, caption }) =>
  html`<figure><div aria-hidden="true">${unsafeHTML(CoinPuzzle.figure(puzzle))}</div>
    <figcaption>${caption} ${judged(removable, removable ? "Can be cleared" : "Cannot be cleared")}</figcaption></figure>`;

/** On a phone the idea unfolds below the screen. @param {Event} event */
function bringIntoView(event) {
  const details = /** @type {Element} */ (event.target).closest("details");
  // The idea is drawn after the click, at the `toggle` event.
  const scroll = () => requestAnimationFrame(() => details?.scrollIntoView({ block: "nearest" }));
  if (!details?.open) details?.addEventListener("toggle", scroll, { once: true });
}

/** @param {Trail} trail */
export function drawIdea(trail) {
  const name = trail.round.idea;
  if (!name) return nothing;
  const { statement, pictures, lesson } = IDEAS[name];
  const open = trail.showsIdea;
  const toggle = (/** @type {Event} */ event) => trail.showIdea(/** @type {HTMLDetailsElement} */ (event.target).open);
  const body = () => html`<p>${statement}</p><div class="pictures">${pictures.map(drawPicture)}</div>
    ${lesson ? html`<p><a href=${lesson}>The lesson shows why, step by step.</a></p>` : nothing}`;
  return html`<details .open=${open} @toggle=${toggle}><summary @click=${bringIntoView}>The idea of this chapter</summary>
    ${guard([name, open], () => (open ? body() : nothing))}</details>`;
}
