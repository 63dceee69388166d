// Draws the prize for a board that has been solved.
import { html, nothing } from "lit/html.js";
import { capital } from "../../widget/ui/words.js";
import { STOPS } from "./boards.js";
import { today } from "./daily.js";
import { MEDALS, medal } from "./medal.js";

/** @import { Trail } from "./trail.js" */

/**
 * The medal is for all that the title names: one board, or the chapter or trail that it has just completed.
 * @param {Trail} trail
 */
export function drawPrize(trail) {
  const { won, state, game, stop } = trail.round;
  if (!won) return nothing;
  const all = trail.medals();
  const chapter = all.filter((_, i) => STOPS[i].chapter === stop?.chapter);
  let title = state === "cleared" ? "Cleared!" : game.told ? "Settled." : "Right!";
  let medals = [game.helped ? "helped" : "unaided"];
  if (stop && game.firstMedal && chapter.every(Boolean)) {
    title = trail.upcoming() ? "Chapter complete!" : "Trail complete!";
    medals = (trail.upcoming() ? chapter : all).map(String);
  }
  const unaided = medals.filter((kind) => kind === "unaided").length;
  const kind = unaided === medals.length ? "unaided" : "helped";
  const how = kind === "helped" && unaided ? `${unaided} of ${medals.length} without help` : capital(MEDALS[kind]);
  const streak =
    game.day === today() && trail.days.streak > 1 ? html`<span>${trail.days.streak} days in a row</span>` : nothing;
  return html`<div class="prize">${medal(kind)}<strong>${title}</strong><span>${how}</span>${streak}</div>`;
}
