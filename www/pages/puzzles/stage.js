// Draws what surrounds the board: its title, the prize for clearing it, a line of words and the buttons.
import { html, nothing } from "lit/html.js";
import { button, checkbox } from "../../widget/ui/controls.js";
import { capital, named } from "../../widget/ui/words.js";
import { coinCount, RULE, STOPS } from "./boards.js";
import { addressed, linkTo } from "./links.js";
import { MEDALS, medal } from "./medal.js";

/** @import { Board } from "./boards.js" */
/** @import { Trail } from "./trail.js" */

/** @param {Trail} trail */
export function drawTitle(trail) {
  const { stop, game, shared } = trail.round;
  if (shared) return html`<p>A shared puzzle</p><h1 tabindex="-1">Can it be done?</h1>`;
  if (game.difficulty) return html`<p>Endless</p><h1 tabindex="-1">${capital(game.difficulty)} puzzle</h1>`;
  if (!stop) return html`<p>Off the trail</p><h1 tabindex="-1">An earlier puzzle</h1>`;
  const medals = trail.medals();
  const pips = STOPS.filter(({ chapter }) => chapter === stop.chapter).map(
    (other) => html`<i class="${medals[other.number - 1] ?? ""} ${other === stop ? "here" : ""}"></i>`,
  );
  return html`<p>${stop.chapter.title}<span class="pips" aria-hidden="true">${pips}</span></p>
    <h1 tabindex="-1">${stop.number}. ${stop.board.name}</h1>`;
}

/** @param {Trail} trail */
export function drawRefusal({ refusal }) {
  if (!refusal) return nothing;
  return html`<p class="error">This link opens no puzzle. ${refusal} <a href="index.html${addressed()}">See it in the playground</a>,
    or play the board below.</p>`;
}

/**
 * The medal is for all that the title names: one board, a chapter or the whole trail.
 * @param {Trail} trail
 */
export function drawPrize(trail) {
  const { won, state, game, stop } = trail.round;
  if (!won) return nothing;
  const all = trail.medals();
  const chapter = all.filter((_, i) => STOPS[i].chapter === stop?.chapter);
  let title = state === "cleared" ? "Cleared!" : "Right!";
  let medals = [game.helped ? "helped" : "unaided"];
  if (stop && chapter.every(Boolean)) {
    title = trail.upcoming() ? "Chapter complete!" : "Trail complete!";
    medals = (trail.upcoming() ? chapter : all).map(String);
  }
  const unaided = medals.filter((kind) => kind === "unaided").length;
  const kind = unaided === medals.length ? "unaided" : "helped";
  const how = kind === "helped" && unaided ? `${unaided} of ${medals.length} without help` : capital(MEDALS[kind]);
  return html`<div class="prize">${medal(kind)}<strong>${title}</strong><span>${how}</span></div>`;
}

/**
 * How rare a clearing order is, on a board small enough that `orders` always counts them.
 * @param {Board} board
 */
function rarity(board) {
  const coins = coinCount(board);
  if (coins < 3 || coins > 20) return "You removed every coin.";
  const all = Array.from({ length: coins }, (_, i) => BigInt(i + 1)).reduce((product, k) => product * k);
  const orders = CoinPuzzle.orders(board);
  if (coins > 6) {
    const odds = (Number(all) / Number(orders)).toLocaleString("en", { maximumSignificantDigits: 2 });
    return `About 1 in ${odds} orders of these coins clears the board.`;
  }
  return `Of the ${all} orders of these coins, ${orders} ${orders > 1n ? "clear" : "clears"} the board.`;
}

/** @param {Trail} trail */
export function words({ round, coming }) {
  const { state, note, stop, game, asking } = round;
  if (coming) return "Making a new board…";
  const { coins } = round.pointed;
  if (note)
    return html`${note}${note.includes("marked") ? html`<span class="unseen"> Marked: ${named(coins)}.</span>` : nothing}`;
  if (state === "cleared") return rarity(game.board);
  if (state === "pointing") return "Right, but why? Click a coin in the part that cannot be cleared.";
  if (state === "stuck")
    return `Stuck: no head is left.${asking ? " Is there a better way, or can’t it be done?" : ""}`;
  if (state === "lost") return "From here the board cannot be cleared.";
  if (stop && asking) return "Can it be done? Clear the board, or say that it can’t.";
  if (stop) return stop.board.advice ?? stop.chapter.advice;
  return game.difficulty ? "It can be done. Remove every coin." : RULE;
}

/**
 * The buttons keep their places as their meanings change, and are never disabled outright, so the focus stays put.
 * @param {Trail} trail
 */
export function drawButtons(trail) {
  const { state, game, won, shared, asking, hinted } = trail.round;
  /** @type {(label: string, change: Parameters<Trail["act"]>[0], job?: string) => unknown} */
  const help = (label, change, job) => button(label, () => trail.act(change), { job });
  const back = (/** @type {number} */ keep) => () => trail.moveTo(game.moves.slice(0, keep));

  if (won) {
    const next = shared ? "More puzzles" : game.difficulty || trail.upcoming() ? "Next puzzle" : "Play endless puzzles";
    // An endless board counts once, so only the others can be played again.
    const again = game.difficulty ? nothing : button("Play again", () => trail.open({ board: game.board, shared }));
    return html`${again}${button(next, () => trail.next(), { kind: "primary" })}`;
  }
  const third = () => {
    if (asking) return help("It can’t be done", (round) => round.deny());
    if (state === "pointing") return help("Show me", (round) => round.point());
    if (state === "playing") return help(hinted ? "Show the coin" : "Hint", (round) => round.hint(), "hint");
    if (state === "explained") return help("Take it back", (round) => round.moveTo(game.moves.slice(0, -1)));
    return help("The move that lost", (round) => round.showLoss());
  };
  const off = game.moves.length === 0;
  return html`${button("Undo", back(-1), { off })}
    ${button("Restart", back(0), { off, kind: state === "stuck" && !off ? "primary" : "" })}${third()}`;
}

/**
 * What is offered under the buttons. An endless game is kept until it is won, or another board is asked for here.
 * @param {Trail} trail
 */
export function drawOffer(trail) {
  const { state, won, game, shared } = trail.round;
  const { difficulty } = game;
  // Made where a loss is explained, which is also where a player who has taken it up can stop it.
  const atOnce = checkbox("Tell me at once when a move loses", Boolean(trail.store.value.atOnce), (on) =>
    trail.tellAtOnce(on),
  );
  const playground = () => html`<a class="button quiet" href="index.html${linkTo(game.board)}">Open in playground</a>`;
  return html`${state === "explained" ? atOnce : nothing}${shared && won ? playground() : nothing}
    ${difficulty && !won ? button("Skip this board", () => trail.newEndless(difficulty), { kind: "quiet" }) : nothing}`;
}
