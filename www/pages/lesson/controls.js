// The progress bar, "Show everything" and "Start again".
import { NO_WORK } from "./progress.js";

/** @import { Progress, Work } from "./progress.js" */
/** @import { Steps } from "./steps.js" */

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** The part, step or proof that the address names. */
export const anchored = () => document.getElementById(location.hash.slice(1))?.closest(".part, .step, .proof");

const dropAnchor = () => location.hash && history.replaceState(history.state, "", location.href.split("#")[0]);

/**
 * @param {Steps} steps
 * @param {Progress} progress
 */
export function connectControls(steps, progress) {
  const whole = /** @type {HTMLInputElement} */ (byId("whole"));
  whole.addEventListener("change", () => {
    progress.update({ whole: whole.checked });
    dropAnchor();
    steps.showWhole(whole.checked);
  });
  steps.addEventListener("change", () => {
    whole.checked = steps.whole;
    byId("meter").style.scale = `${steps.share} 1`;
  });
  steps.addEventListener("reveal", () => byId("news").replaceChildren("The next step has appeared below."));
  connectRestart(steps, progress);
  // An anchor is how course notes cite the lesson, so it leads to the text and not to a task.
  steps.showWhole(progress.saved.whole || Boolean(anchored()));
  addEventListener("hashchange", () => {
    if (!anchored()) return;
    steps.showWhole(true);
    queueMicrotask(() => anchored()?.scrollIntoView());
  });
}

/**
 * Starting again touches this lesson alone, and can be undone until the reader has begun afresh.
 * @param {Steps} steps
 * @param {Progress} progress
 */
function connectRestart(steps, progress) {
  const restart = byId("restart");
  /** @type {Work | undefined} */
  let forgotten;
  restart.addEventListener("click", () => {
    const before = progress.here;
    progress.replaceHere(forgotten ?? NO_WORK);
    progress.update({ whole: false });
    forgotten = forgotten ? undefined : before;
    dropAnchor();
    steps.reload();
  });
  steps.addEventListener("change", () => {
    const { passed, answers } = progress.here;
    const begun = passed.length + Object.keys(answers).length > 0;
    if (begun) forgotten = undefined;
    restart.textContent = forgotten ? "Bring my answers back" : "Start again";
    restart.classList.toggle("idle", !begun && !forgotten);
  });
}
