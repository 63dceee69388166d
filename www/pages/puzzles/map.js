// Draws the whole trail, what has been cleared, and the way into the endless puzzles.
import { guard } from "lit/directives/guard.js";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { html, nothing } from "lit/html.js";
import { button } from "../../widget/ui/controls.js";
import { capital, counted } from "../../widget/ui/words.js";
import { CHAPTERS, keyOf, STOPS } from "./boards.js";
import { today } from "./daily.js";
import { KINDS } from "./endless.js";
import { linkTo, puzzleOfDay } from "./links.js";
import { MEDALS, medal } from "./medal.js";

/** @import { Difficulty } from "#wasm" */
/** @import { Board, Stop } from "./boards.js" */
/** @import { Medal } from "./progress.js" */
/** @import { Trail } from "./trail.js" */

/** @param {Trail} trail */
function drawToday(trail) {
  const { streak } = trail.days;
  const won = trail.days.medal(today());
  const standing = won ? `Solved ${MEDALS[won]}` : "A new board each day";
  return html`<button type="button" class="button today" aria-current=${trail.round.game.day === today() || nothing}
    @click=${() => trail.open(puzzleOfDay(today()))}>
    <span>Today’s puzzle <small>${standing}${streak > 0 ? `. Streak: ${counted(streak, "day")}` : ""}</small></span>
    ${won ? medal(won) : nothing}</button>`;
}

/** @param {Trail} trail */
export function drawMap(trail) {
  const { endless } = trail.store.value;
  const medals = trail.medals();
  const cleared = medals.filter(Boolean).length;
  const retired = trail.retired();

  /** @type {(board: Board, name: string, won?: Medal, current?: boolean) => unknown} */
  const drawBoard = (board, name, won, current) => {
    const open = (/** @type {MouseEvent} */ event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      trail.open({ board });
    };
    return html`<li><a class="stop ${won ? "won" : ""}" href=${linkTo({ board })} title=${name} @click=${open}
      aria-label=${won ? `${name}, solved ${MEDALS[won]}` : name} aria-current=${current ? "step" : nothing}>
      ${guard([keyOf(board)], () => unsafeHTML(CoinPuzzle.figure(board)))}${won ? medal(won) : nothing}
    </a></li>`;
  };

  /** @param {Stop} stop */
  const drawStop = (stop) =>
    drawBoard(stop.board, `${stop.number}. ${stop.board.name}`, medals[stop.number - 1], stop === trail.round.stop);

  /** @param {Difficulty} difficulty */
  const drawLevel = (difficulty) =>
    html`<button type="button" class="button" aria-current=${difficulty === trail.round.game.difficulty || nothing}
      @click=${() => trail.openEndless(difficulty)}>
      ${capital(difficulty)}${endless[difficulty] ? html` <small>${endless[difficulty]} cleared</small>` : nothing}
    </button>`;

  const reset = () =>
    confirm("Forget every board that you have solved, and your streak, on this device?") && trail.reset();

  return html`${drawToday(trail)}<header><h2 id="map-title" tabindex="-1">The trail</h2><p>${cleared} of ${STOPS.length} solved</p></header>
    ${CHAPTERS.map(
      (chapter) => html`<div class="chapter"><h3>${chapter.title}</h3>
        <ol>${STOPS.filter((stop) => stop.chapter === chapter).map(drawStop)}</ol></div>`,
    )}
    <div class="chapter"><h3>Endless</h3>
      <div class="levels">${/** @type {Difficulty[]} */ (Object.keys(KINDS)).map(drawLevel)}</div></div>
    <div class="chapter" ?hidden=${retired.length === 0}><h3>Earlier</h3>
      <ol class="retired">${retired.map(({ board, won }, i) => drawBoard(board, `Earlier puzzle ${i + 1}`, won))}</ol></div>
    <p class="key">
      <span>${medal("unaided")} Without help: ${medals.filter((won) => won === "unaided").length}</span>
      <span>${medal("helped")} With help: ${medals.filter((won) => won === "helped").length}</span>
    </p>
    <p class="key">
      ${trail.store.lasting ? "Kept on this device." : "Progress cannot be kept here, so it lasts until you leave."}
      ${button("Reset progress", reset, { kind: "quiet" })}
    </p>`;
}
