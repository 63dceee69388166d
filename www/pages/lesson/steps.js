// Decides which steps show. On the main path, as in an optional proof, passing a step shows the next.
import { nothing, render } from "lit/html.js";
import { button } from "../../widget/ui/controls.js";
import { bringIntoView } from "./place.js";
import { taskOf } from "./tasks/task.js";

/** @import { Progress } from "./progress.js" */
/** @import { Running } from "./tasks/task.js" */

/** @param {string} selector @param {ParentNode} [within] */
const all = (selector, within = document) => /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

export class Steps extends EventTarget {
  /** Whether the whole text shows. */
  whole = false;
  #path = all(".part > .step");
  #proofs = /** @type {HTMLDetailsElement[]} */ (all(".proof"));
  /** @type {Map<HTMLElement, Running>} */
  #running = new Map();
  #progress;

  /** @param {Progress} progress */
  constructor(progress) {
    super();
    this.#progress = progress;
    for (const proof of this.#proofs) {
      proof.addEventListener("toggle", () => {
        if (!this.whole) progress.include("opened", proof.id, proof.open);
        this.#refresh();
      });
    }
  }

  /** @param {boolean} whole */
  showWhole(whole) {
    this.whole = whole;
    document.documentElement.classList.toggle("whole", whole);
    for (const proof of this.#proofs) proof.open = whole || this.#progress.saved.opened.includes(proof.id);
    this.#refresh();
  }

  /** Starts every task again from what is saved. */
  reload() {
    for (const task of this.#running.values()) task.stop();
    this.#running.clear();
    this.showWhole(this.#progress.saved.whole);
  }

  /** How much of the main path has been reached, from 0 to 1. */
  get share() {
    return (all(".part > .step.shown").length - 1) / (this.#path.length - 1);
  }

  /** @param {HTMLElement} step */
  #passed(step) {
    return this.#progress.saved.passed.includes(step.id);
  }

  /** The step or part that passing this step reveals. @param {HTMLElement} step */
  #after(step) {
    const next = step.nextElementSibling ?? (step.matches(".part > *") && step.parentElement?.nextElementSibling);
    return next instanceof HTMLElement ? next : undefined;
  }

  #refresh() {
    const { passed, opened, answers } = this.#progress.saved;
    for (const track of [this.#path, ...this.#proofs.map((proof) => all(":scope > .step", proof))]) {
      for (const [index, step] of track.entries()) {
        const earned = index === 0 || passed.includes(track[index - 1].id);
        const begun = [step, ...all(".step", step)].some(({ id }) => passed.includes(id) || id in answers);
        const opensPart = step.matches("h2 + *") && opened.includes(step.parentElement?.id ?? "");
        const jumped = opensPart || opened.includes(step.id);
        step.classList.toggle("shown", earned || begun || jumped);
      }
    }
    for (const part of all(".part")) part.classList.toggle("shown", all(":scope > .shown", part).length > 0);
    const hiders = this.whole ? ".proof:not([open])" : ".proof:not([open]), :is(.part, .step):not(.shown)";
    for (const step of all(".step").filter((one) => !one.closest(hiders))) {
      if (!this.#running.has(step)) this.#start(step);
      this.#drawBar(step);
    }
    this.dispatchEvent(new Event("change"));
  }

  /** @param {HTMLElement} step */
  #start(step) {
    const progress = this.#progress;
    const running = taskOf(step)?.start(progress.saved.answers[step.id], (state) => {
      progress.update({ answers: { ...progress.saved.answers, [step.id]: state } });
      if (running?.solved()) this.#pass(step);
      else this.#refresh();
    });
    if (running) this.#running.set(step, running);
  }

  /** @param {HTMLElement} step */
  #pass(step) {
    const next = this.whole || this.#passed(step) ? undefined : this.#after(step);
    const focused = document.activeElement;
    this.#progress.include("passed", step.id);
    this.#refresh();
    // A button that has done its job is gone, and must not take the keyboard's place with it.
    if (!focused?.isConnected) {
      const heir = next ?? step;
      heir.tabIndex = -1;
      heir.focus({ preventScroll: true });
    } else if (next) this.dispatchEvent(new Event("reveal"));
    if (!next) return;
    next.classList.add("fresh");
    // A figure that has just set up a game stays where it is, to be played.
    if (!step.querySelector(".figure coin-puzzle")) bringIntoView(next, this.#running.has(step));
  }

  /** The ways on from a step. @param {HTMLElement} step */
  #drawBar(step) {
    const bar = all(":scope > .onward", step)[0] ?? step.appendChild(document.createElement("div"));
    bar.className = "onward";
    const task = this.#running.get(step);
    const next = this.whole || this.#passed(step) ? undefined : this.#after(step);
    const title = next?.querySelector("h2 span")?.textContent;
    const label = task ? "Skip" : title ? `Next: ${title}` : "Continue";
    const show = task && !task.solved() && button("Show me", task.show, { kind: "quiet" });
    const onward = next && button(label, () => this.#pass(step), { kind: task ? "quiet" : "primary" });
    bar.hidden = !show && !onward;
    render([show || nothing, onward || nothing], bar);
  }
}
