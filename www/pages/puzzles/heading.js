// Draws what stands above the board: its title, and why a link opened nothing.
import { html, nothing } from "lit/html.js";
import { capital } from "../../widget/ui/words.js";
import { STOPS } from "./boards.js";
import { inWords, today } from "./daily.js";

/** @import { Trail } from "./trail.js" */

/**
 * @param {unknown} above
 * @param {string} name
 */
const title = (above, name) => html`<p>${above}</p><h1 tabindex="-1">${name}</h1>`;

/** @param {Trail} trail */
export function drawTitle(trail) {
  const { stop, game } = trail.round;
  if (game.shared) return title("A shared puzzle", "Can it be done?");
  if (game.day) return title(inWords(game.day), game.day === today() ? "Today’s puzzle" : "That day’s puzzle");
  if (game.difficulty) return title("Endless", `${capital(game.difficulty)} puzzle`);
  if (!stop) return title("Off the trail", "An earlier puzzle");
  const medals = trail.medals();
  const pips = STOPS.filter(({ chapter }) => chapter === stop.chapter).map(
    (other) => html`<i class="${medals[other.number - 1] ?? ""} ${other === stop ? "here" : ""}"></i>`,
  );
  return title(
    html`${stop.chapter.title}<span class="pips" aria-hidden="true">${pips}</span>`,
    `${stop.number}. ${stop.board.name}`,
  );
}

/** @param {Trail} trail */
export function drawRefusal({ refusal }) {
  if (!refusal) return nothing;
  const link = location.search + location.hash;
  const elsewhere = new URLSearchParams(location.search).has("day")
    ? "You can play the board below instead."
    : html`<a href="index.html${link}">See it in the playground</a>, or play the board below.`;
  return html`<p class="error">This link opens no puzzle. ${refusal} ${elsewhere}</p>`;
}
