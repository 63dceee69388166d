// Solitaire. A click removes a head.
import { html, nothing } from "lit/html.js";
import { button, checkbox, iconButton, menu } from "../ui/controls.js";
import { capital, counted, named } from "../ui/words.js";
import { EMPTY, isEmpty, offersNew, tagged, verdictBanner } from "./common.js";
import { historyButtons } from "./history.js";

/** @import { Analysis } from "../control/analysis.js" */
/** @import { Controller } from "../control/controller.js" */
/** @import { Banner } from "../view/banner.js" */
/** @import { History } from "./history.js" */

/** @type {import("#wasm").Difficulty[]} */
const LEVELS = ["easy", "medium", "hard"];

export class Play {
  /** The position for which a hint was asked. @type {Analysis | undefined} */
  #hinted;
  /** And for which it was asked again. @type {Analysis | undefined} */
  #hintedTwice;
  /** Whether to speak up at a losing move, though the verdict is hidden. */
  #atOnce = false;
  #showsSafe = false;
  #level = 1;
  #control;

  /** @param {Controller} control */
  constructor(control) {
    this.#control = control;
  }

  prompt() {
    const { scene } = this.#control;
    if (scene.isSearching) return "Looking for a puzzle…";
    if (scene.coins === 0) return scene.played > 0 ? "Every coin is gone." : "There is nothing to play.";
    if (scene.heads === 0 && scene.played > 0) return "Undo a move, or restart.";
    return "Click a head to remove it. Its neighbours flip.";
  }

  /** @param {number} coin */
  pick(coin) {
    this.#control.act((session) => session.play(coin));
  }

  tags() {
    const control = this.#control;
    const { analysis } = control;
    if (!control.shows("hints")) return new Map();
    const tags = tagged(this.#showsSafe && !control.verdictPending ? analysis.safeMoves() : [], "safe");
    const hint = this.#hintedTwice === analysis && analysis.hint();
    if (hint) tags.set(hint.coin, "hint");
    return tags;
  }

  /**
   * @param {boolean} verdictHidden
   * @returns {Banner}
   */
  banner(verdictHidden) {
    const control = this.#control;
    const { coins, heads } = control.scene;
    const told = control.shows("verdict") && !verdictHidden ? verdictBanner(control) : undefined;
    const toggle = () => control.choose({ verdict: verdictHidden ? "shown" : "hidden" });
    const corner = control.shows("verdict")
      ? iconButton(verdictHidden ? "hidden" : "shown", "Hide the verdict", toggle, { on: verdictHidden })
      : nothing;
    /** @type {Banner} */
    const banner = { title: `${counted(coins, "coin")} to go.`, text: "", tone: "plain", ...told, corner };
    if (isEmpty(control)) return EMPTY;
    if (coins === 0) return { ...banner, title: "Cleared!", text: "", tone: "done" };
    if (heads === 0) {
      Object.assign(banner, {
        title: "Stuck:",
        text: `${counted(coins, "coin")} left, and no head to remove.`,
        tone: "no",
      });
    }
    const hint = control.shows("hints") && this.#hinted === control.analysis && control.analysis.hint();
    if (hint) return { ...banner, ...this.#advise(hint) };
    const diagnosis = this.#diagnosis(Boolean(told));
    if (diagnosis) return { ...banner, ...this.#explain(diagnosis, Boolean(told)) };
    const [lost, coin] = (told?.removable === false && control.analysis.losingMove()) || [];
    if (!lost) return banner;
    // The verdict is about the board as it is now, which later moves may have spoilt in other ways.
    const blame = lost < control.scene.played ? "had already lost it" : "lost it";
    return { ...banner, text: `${banner.text} Move ${lost} (coin ${coin}) ${blame}.`, extra: this.#goBack(lost) };
  }

  /**
   * @param {import("#wasm").Hint} hint
   * @returns {Banner}
   */
  #advise({ idea, text, marked, coin }) {
    const { analysis } = this.#control;
    if (this.#hintedTwice === analysis) return { title: "Hint:", text: `remove coin ${coin}.`, tone: "plain" };
    const removable = idea === "any" || idea === "end";
    const some = marked.length > 0;
    return {
      title: "Hint:",
      text,
      tone: "plain",
      spoken: some ? `${text} Marked: ${named(marked)}.` : text,
      halos: { ...analysis.verdict(), removable, marked, legend: some ? "what the hint marks" : undefined },
    };
  }

  /** @param {number} lost */
  #goBack(lost) {
    return button(`Go back before move ${lost}`, () => this.#control.act((session) => session.seek(lost - 1)));
  }

  /**
   * Why the game is lost, if it is and the player has asked to know.
   * @param {boolean} told Whether the verdict is shown, which already says so at once.
   */
  #diagnosis(told) {
    const control = this.#control;
    const { analysis } = control;
    const unasked = this.#atOnce && !told && !control.verdictPending && !analysis.verdict().unfinished;
    return control.shows("hints") && (this.#hinted === analysis || unasked) ? analysis.diagnosis() : undefined;
  }

  /**
   * @param {import("#wasm").Diagnosis} diagnosis
   * @param {boolean} told
   * @returns {Banner}
   */
  #explain({ lost, text, marked }, told) {
    const control = this.#control;
    const doomed = marked.filter((coin) => control.analysis.face(coin));
    const offer = checkbox("Tell me at once", this.#atOnce, (atOnce) => {
      this.#atOnce = atOnce;
      control.redraw();
    });
    return {
      title: "No move is safe.",
      text,
      tone: "no",
      halos: { ...control.analysis.verdict(), marked: doomed, legend: "the doomed coins" },
      extra: html`<div class="actions">${lost ? this.#goBack(lost) : nothing}${told ? nothing : offer}</div>`,
    };
  }

  /** @param {History} history */
  actions(history) {
    const control = this.#control;
    const off = control.scene.coins === 0 || !control.analysis.drawable;
    const again = this.#hinted === control.analysis && control.analysis.hint();
    // With the controls, the safe moves are in their fold.
    const hints = [
      button(again ? "Which coin?" : "Hint", () => this.#hint(history), { off, job: "hint" }),
      control.shows("controls") ? nothing : this.#safeButton(),
    ];
    const endless = offersNew(control, control.scene.coins === 0);
    return html`${historyButtons(history)}${control.shows("hints") ? hints : nothing}
      ${endless ? button("New puzzle", () => this.#start(), { kind: control.scene.coins === 0 ? "primary" : "", part: "new" }) : nothing}`;
  }

  #safeButton() {
    return button("Safe moves", () => this.#toggleSafe(), {
      on: this.#showsSafe,
      off: !this.#control.analysis.drawable,
    });
  }

  settings() {
    const control = this.#control;
    const { hardest } = control.scene;
    const choose = (/** @type {number} */ level) => {
      this.#level = level;
      this.#start();
    };
    return html`<div class="actions">${control.shows("hints") ? this.#safeButton() : nothing}
      ${
        hardest === "easy"
          ? html`<small>With gaps closed there are no hard puzzles: any move that leaves a head is safe.</small>`
          : html`<small>New puzzles are</small>${menu("Difficulty", LEVELS.map(capital), this.#level, choose)}`
      }</div>`;
  }

  #start() {
    const level = this.#control.scene.hardest === "easy" ? 0 : this.#level;
    this.#control.act((session) => session.newPuzzle(LEVELS[level]));
  }

  /**
   * The banner gives the idea, and then the coin. If the game is lost, it says why.
   * @param {History} history
   */
  #hint(history) {
    const control = this.#control;
    history.leaveSolution?.();
    if (this.#hinted === control.analysis) this.#hintedTwice = control.analysis;
    this.#hinted = control.analysis;
    control.announce("You asked for a hint.");
    control.tell("");
  }

  #toggleSafe() {
    const { analysis, scene } = this.#control;
    this.#showsSafe = !this.#showsSafe;
    const safe = this.#showsSafe && scene.coins > 0 && analysis.safeMoves();
    if (!safe) this.#control.tell("");
    else this.#control.tell(safe.length > 0 ? `Safe to remove: ${named(safe)}.` : "No move is safe.");
  }
}
