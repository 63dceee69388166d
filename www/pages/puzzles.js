// Joins the trail to the page: the element, the address, the focus and the clipboard.
import { render } from "lit/html.js";
import { Copier } from "../widget/share/copier.js";
import { ignoreSecondTaps } from "../widget/ui/double-tap.js";
import { idOf } from "./puzzles/games.js";
import { addressed, linkTo } from "./puzzles/links.js";
import { drawMap } from "./puzzles/map.js";
import { drawButtons, drawOffer, drawPrize, drawRefusal, drawTitle, words } from "./puzzles/stage.js";
import { Trail } from "./puzzles/trail.js";

/** @import { Round } from "./puzzles/round.js" */

const find = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
/** It joins the page with its first board, so that no other is drawn before that. */
const widget = document.createElement("coin-puzzle");
const copier = new Copier(draw);
const pointer = new CSSStyleSheet();

/** @type {Trail} */
let trail;
/** The id of the game that the element holds. @type {string | undefined} */
let shown;
/** Whether the first board has been painted. The map waits for that, since it takes longer to draw than any board. */
let started = false;

function draw() {
  const { round } = trail;
  const id = idOf(round.game);
  const fresh = id !== shown;
  const before = find(".stage").dataset.state;
  shown = id;
  if (fresh || String(widget.puzzle.moves) !== String(round.game.moves)) widget.puzzle = round.puzzle;
  if (!widget.isConnected) find(".stage > .fallback").replaceWith(widget);
  point(round.pointed);
  find(".stage").dataset.state = trail.coming ? "waiting" : round.state;
  render(drawRefusal(trail), find(".refusal"));
  const address = () => new URL(linkTo(round.game.board), location.href).href;
  render(copier.button("Copy link", address, { kind: "quiet" }), find(".copy"));
  render(copier.outcome(), find(".copied"));
  render(drawTitle(trail), find(".title"));
  render(drawPrize(trail), find(".cover"));
  render(words(trail), find(".words"));
  render(drawButtons(trail), find(".buttons"));
  render(drawOffer(trail), find(".offer"));
  if (fresh) noteInHistory();
  if (!started) return;
  render(drawMap(trail), find(".map"));
  // After the element has drawn its new board, or the page would be laid out for the old one.
  if (fresh) queueMicrotask(arrive);
  else if (round.won && before !== round.state) find(".buttons .primary").focus({ preventScroll: true });
}

/** A tab's history remembers its game, for a reload. Back leads from the trail to the link that the player came by. */
function noteInHistory() {
  const state = { game: shown };
  const leavesLink = started && addressed() && !trail.round.shared && !trail.refusal && history.state?.game !== shown;
  if (leavesLink && history.state?.game) history.pushState(state, "", location.pathname);
  else history.replaceState(state, "");
}

function arrive() {
  if (!matchMedia("(prefers-reduced-motion: reduce)").matches) widget.animate({ opacity: [0, 1] }, 250);
  find("h1").focus({ preventScroll: true });
  if (find(".play").getBoundingClientRect().top < 0) scrollTo(0, 0);
}

/** @param {Round["pointed"]} pointed */
function point({ coins, bad }) {
  const ring = bad
    ? "outline: 4px dashed var(--no); outline-offset: 2px"
    : "outline: 4px solid var(--accent); outline-offset: 2px; animation: var(--beckon)";
  const rules = coins.map((coin) => `coin-puzzle::part(coin-${coin})`);
  pointer.replaceSync(
    rules.map((part) => `${part} { ${ring} } ${part}:focus-visible { outline-color: var(--ink) }`).join(""),
  );
}

async function start() {
  document.adoptedStyleSheets = [pointer];
  trail = new Trail(draw);
  widget.addEventListener("coin-change", () => {
    const moves = Array.from(widget.puzzle.moves ?? [], Number);
    if (String(moves) !== String(trail.round.game.moves)) trail.moveTo(moves);
  });
  widget.addEventListener("click", click, { capture: true });
  find(".to-map").addEventListener("click", showMap);
  // A link that differs only after its # loads no new page.
  const visit = () => trail.visit(addressed(), history.state?.game);
  addEventListener("popstate", visit);
  await visit();
  find("main").classList.add("ready");
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  started = true;
  draw();
}

/** The link's own # would take the place of a long board's. @param {Event} event */
function showMap(event) {
  event.preventDefault();
  find(".map").scrollIntoView();
  find("#map-title").focus({ preventScroll: true });
}

/**
 * Once a board is known to be impossible, a click points and does not remove. The element's own prompt is hidden,
 * so a click that does nothing is explained here.
 * @param {Event} event
 */
function click(event) {
  const parts = event.composedPath().flatMap((node) => (node instanceof Element ? [...node.part] : []));
  const coin = Number(parts.find((part) => part.startsWith("coin-"))?.slice("coin-".length));
  const { state } = trail.round;
  if (state === "pointing" || state === "refuted") event.stopPropagation();
  if (state === "pointing" && coin) trail.act((round) => round.point(coin));
  if (state === "playing" && parts.includes("tails")) trail.act((round) => round.remind());
}

ignoreSecondTaps(document);
widget.setAttribute("activity", "play");
widget.setAttribute("show", "none");
// If the wasm cannot start, the element says why.
if ("CoinPuzzle" in globalThis) CoinPuzzle.ready.then(start, () => find(".stage > .fallback").replaceWith(widget));
