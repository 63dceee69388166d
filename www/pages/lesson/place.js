// Scrolling: to a step that has just appeared, and back to where the reader was.
import { anchored } from "./controls.js";

/** @import { Place, Progress } from "./progress.js" */

/**
 * @param {HTMLElement} step
 * @param {boolean} gently Move it no higher than half way, so that the task just done stays in sight.
 */
export function bringIntoView(step, gently) {
  const behavior = matchMedia("(prefers-reduced-motion: reduce)").matches ? "auto" : "smooth";
  requestAnimationFrame(() => {
    const goal = gently ? Math.max(0.5 * innerHeight, 0.98 * innerHeight - step.offsetHeight) : 0.1 * innerHeight;
    const top = step.getBoundingClientRect().top - goal;
    if (top > 0) scrollBy({ top, behavior });
  });
}

/** Whether the links to the other lessons, at the top of the page, are in view. */
const isAtTop = () => (document.querySelector(".lessons")?.getBoundingClientRect().bottom ?? 0) > 0;

/** @returns {Place | undefined} */
function currentPlace() {
  const steps = [...document.querySelectorAll(".part > .step")];
  const top = steps.find((step) => step.getBoundingClientRect().bottom > 0);
  return top && { step: top.id, offset: Math.round(-top.getBoundingClientRect().top) };
}

/**
 * Scrolls to a place. If its step is hidden, as after a visit by an anchor, the last step before it stands in.
 * @param {Place | undefined} place
 */
function returnTo(place) {
  if (!place) return;
  const steps = /** @type {HTMLElement[]} */ ([...document.querySelectorAll(".step")]);
  const upToPlace = steps.slice(0, steps.findIndex((step) => step.id === place.step) + 1);
  const step = upToPlace.findLast((one) => one.offsetHeight > 0 && !one.closest(".proof:not([open])"));
  if (!step) return;
  const offset = step.id === place.step ? Math.min(place.offset, step.offsetHeight) : 0;
  scrollBy(0, step.getBoundingClientRect().top + offset);
}

/**
 * Notes the place as the reader leaves. The way to another lesson is at the top of the page, so going up there is
 * no change of place: the place is then the last one that the reader scrolled down to.
 * @param {Progress} progress
 */
function watchPlace(progress) {
  let lastY = scrollY;
  let wasAtTop = isAtTop();
  /** @type {Place | undefined} */
  let reached;
  const note = () => {
    const place = isAtTop() ? reached : currentPlace();
    if (place) progress.notePlace(place);
    reached = undefined;
  };
  const noteInHistory = () => history.replaceState({ atTop: wasAtTop }, "");
  noteInHistory();

  addEventListener("scroll", () => {
    const atTop = isAtTop();
    if (scrollY > lastY && !atTop) reached = currentPlace();
    lastY = scrollY;
    if (atTop === wasAtTop) return;
    wasAtTop = atTop;
    noteInHistory();
    if (atTop) note();
  });
  addEventListener("pagehide", note);
  // A phone may discard a hidden tab without any further event.
  document.addEventListener("visibilitychange", () => document.hidden && note());
}

/**
 * The browser cannot restore the place itself, because the steps are not there when it tries.
 * @param {Progress} progress
 */
export async function keepPlace(progress) {
  history.scrollRestoration = "manual";
  // Boards draw themselves just after they are connected, and only then is the page its full height.
  await Promise.resolve();
  const [visit] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  const reloadedAtTop = visit?.type === "reload" && history.state?.atTop;
  if (anchored() && (!progress.place || visit?.type === "navigate")) anchored()?.scrollIntoView();
  else if (!reloadedAtTop) returnTo(progress.place);

  watchPlace(progress);
  // Back may show the page just as it was left, which is at the top if it was left by a link there.
  addEventListener("pageshow", ({ persisted }) => persisted && isAtTop() && returnTo(progress.place));
}
