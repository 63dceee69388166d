// Joins the trail to the page: the element, the address, the focus and the clipboard.
import { render } from "lit/html.js";
import { Copier } from "../widget/share/copier.js";
import { ignoreSecondTaps } from "../widget/ui/double-tap.js";
import { drawButtons, drawOffers, drawWords } from "./puzzles/dock.js";
import { idOf } from "./puzzles/games.js";
import { drawRefusal, drawTitle } from "./puzzles/heading.js";
import { drawIdea } from "./puzzles/idea-card.js";
import { addressed, addressOf, linkTo } from "./puzzles/links.js";
import { drawMap } from "./puzzles/map.js";
import { drawPrize } from "./puzzles/prize.js";
import { Trail } from "./puzzles/trail.js";

const find = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (document.querySelector(selector));
/** It joins the page with its first board, so that no other is drawn before that. */
const widget = document.createElement("coin-puzzle");
const copier = new Copier(draw);

/** @type {Trail} */
let trail;
/** The id of the game that the element holds. @type {string | undefined} */
let shown;
/** Whether the first board has been painted. The map waits for that, since it takes longer to draw than any board. */
let started = false;
/** Whether the address has just changed, and the page is following it. */
let visiting = false;

function draw() {
  const { round } = trail;
  const id = idOf(round.game);
  const fresh = id !== shown;
  const before = find(".stage").dataset.state;
  shown = id;
  if (fresh || String(widget.puzzle.moves) !== String(round.game.moves)) widget.puzzle = round.puzzle;
  widget.overlay = round.overlay;
  if (!widget.isConnected) find(".stage > .fallback").replaceWith(widget);
  find(".stage").dataset.state = trail.coming ? "waiting" : round.state;
  render(drawRefusal(trail), find(".refusal"));
  render(
    copier.button("Copy link", () => addressOf(round.game), { kind: "quiet" }),
    find(".copy"),
  );
  render(copier.outcome(), find(".copied"));
  render(drawTitle(trail), find(".title"));
  render(drawPrize(trail), find(".cover"));
  render(drawWords(trail), find(".words"));
  render(drawButtons(trail, copier), find(".buttons"));
  render(drawOffers(trail), find(".offer"));
  render(drawIdea(trail), find(".idea"));
  if (fresh || visiting) noteInHistory();
  if (!started) return;
  render(drawMap(trail), find(".map"));
  // After the element has drawn its new board, or the page would be laid out for the old one.
  if (fresh) queueMicrotask(arrive);
  else if (round.won && before !== round.state) find(".buttons .primary").focus({ preventScroll: true });
}

/**
 * A tab's history remembers its game, for a reload. A board that comes by a link has that link as its address,
 * and Back returns to it.
 */
function noteInHistory() {
  const { game } = trail.round;
  const state = { game: shown };
  const link = game.shared || game.day ? linkTo(game) : "";
  if (visiting || link === location.search + location.hash) history.replaceState(state, "");
  else history.pushState(state, "", location.pathname + link);
}

function arrive() {
  if (!matchMedia("(prefers-reduced-motion: reduce)").matches) widget.animate({ opacity: [0, 1] }, 250);
  find("h1").focus({ preventScroll: true });
  if (find(".play").getBoundingClientRect().top < 0) scrollTo(0, 0);
}

async function visit() {
  visiting = true;
  await trail.visit(addressed, history.state?.game);
  visiting = false;
}

/** The link's own # would take the place of a long board's. @param {Event} event */
function showMap(event) {
  event.preventDefault();
  find(".map").scrollIntoView();
  find("#map-title").focus({ preventScroll: true });
}

async function start() {
  trail = new Trail(draw);
  widget.addEventListener("coin-change", () => {
    const moves = Array.from(widget.puzzle.moves ?? [], Number);
    if (String(moves) !== String(trail.round.game.moves)) trail.moveTo(moves);
  });
  widget.addEventListener("coin-pick", ({ detail }) => trail.act(() => trail.round.pick(detail.coin)));
  find(".to-map").addEventListener("click", showMap);
  // A link that differs only after its # loads no new page.
  addEventListener("popstate", visit);
  // A tab that is left open overnight has another puzzle of the day.
  document.addEventListener("visibilitychange", () => document.hidden || draw());
  await visit();
  find("main").classList.add("ready");
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  started = true;
  draw();
}

ignoreSecondTaps(document);
widget.setAttribute("activity", "play");
widget.setAttribute("show", "none");
// If the wasm cannot start, the element says why.
if ("CoinPuzzle" in globalThis) CoinPuzzle.ready.then(start, () => find(".stage > .fallback").replaceWith(widget));
