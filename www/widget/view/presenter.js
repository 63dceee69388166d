// Present: the board and its question fill the screen, for a lecture.
import { html, nothing } from "lit/html.js";
import { historyButtons } from "../activities/history.js";
import { readSite } from "../api/links.js";
import { puzzleAddress } from "../share/addresses.js";
import { qrCode } from "../share/qr.js";
import { button, iconButton, menu } from "../ui/controls.js";
import { fillScreen, isFullScreen, leaveScreen } from "./full-screen.js";

/** @import { Part } from "#wasm" */
/** @import { Activity } from "../activities/common.js" */
/** @import { History } from "../activities/history.js" */
/** @import { Controller } from "../control/controller.js" */
/** @import { Panel } from "../panels/panels.js" */
/** @import { Banner } from "./banner.js" */

/** An explanation that is too long for the screen is set smaller, in these steps. */
const SCALES = [1, 0.92, 0.84, 0.76, 0.68, 0.6];

/** @type {Banner} */
const QUESTION = {
  title: "Can you clear the board?",
  text: "A move removes a head, and its neighbours flip.",
  tone: "plain",
};

export class Presenter {
  /** The room is asked before it is told. */
  #revealed = false;
  /** @type {Part | "code" | undefined} */
  #beside;
  /** Whether the presenter has chosen to edit. */
  #editing = false;
  #control;

  /** @param {Controller} control */
  constructor(control) {
    this.#control = control;
  }

  /** What stands beside the board: a panel, or the QR code. */
  get beside() {
    return this.#beside;
  }

  get showsCode() {
    return this.#beside === "code";
  }

  /** Whether a click would flip a coin, though the board could be played. */
  get #inEditor() {
    const control = this.#control;
    return control.scene.activity === "edit" && control.shows("controls") && control.analysis.drawable;
  }

  /** @param {HTMLElement} card */
  #start(card) {
    // The room will call out moves, and a click must not change the puzzle.
    if (this.#inEditor) this.#control.choose({ activity: "play" });
    fillScreen(card);
    this.#control.setPresenting(true);
  }

  /** @param {HTMLElement} card */
  stop(card) {
    this.#beside = undefined;
    this.#revealed = false;
    this.#editing = false;
    leaveScreen(card);
    this.#control.setPresenting(false);
  }

  /** The browser leaves full screen by itself, on Escape. @param {HTMLElement} card */
  followFullScreen(card) {
    if (this.#control.presenting && !isFullScreen(card)) this.stop(card);
  }

  button() {
    const cardOf = (/** @type {Event} */ event) =>
      /** @type {HTMLElement} */ (/** @type {Element} */ (event.target).closest(".widget"));
    const part = "present";
    return html`<span class="corner">${
      this.#control.presenting
        ? iconButton("leave", "Stop presenting", (event) => this.stop(cardOf(event)), { part })
        : iconButton("present", "Present", (event) => this.#start(cardOf(event)), { part })
    }</span>`;
  }

  /**
   * The question until the verdict is revealed, and then the activity's banner without its controls.
   * @param {Activity} activity
   * @returns {Banner}
   */
  banner(activity) {
    const { quiz, turn, heads, played } = this.#control.scene;
    const gameOver = heads === 0 && played > 0;
    const asks = !this.#revealed && !quiz && !turn && !gameOver;
    const banner = asks ? undefined : activity.banner(!this.#revealed);
    return banner ? { ...banner, extra: undefined, corner: undefined } : QUESTION;
  }

  /**
   * @param {Activity} activity
   * @param {Panel[]} panels The explanations that there are.
   * @param {History} history
   */
  actions(activity, panels, history) {
    const { scene, site } = this.#control;
    const toggleCode = () => {
      site.seek();
      this.#show(this.showsCode ? undefined : "code");
    };
    // A quiz that its host records can be taken only there.
    const hasAddress = !scene.quiz || site.kept !== "host";
    return html`${scene.quiz ? activity.actions(history) : this.#playButtons(panels, history)}
      ${panels.length > 0 ? this.#explanations(panels) : nothing}
      ${hasAddress ? button("QR code", toggleCode, { on: this.showsCode }) : nothing}`;
  }

  /** @param {Part | "code" | undefined} beside */
  #show(beside) {
    this.#beside = beside;
    this.#control.redraw();
  }

  /**
   * @param {Panel[]} panels
   * @param {History} history
   */
  #playButtons(panels, history) {
    const control = this.#control;
    const { scene } = control;
    const toggleVerdict = () => {
      this.#revealed = !this.#revealed;
      // The panel that was open comes back with the verdict.
      const prepared = this.#revealed ? panels.find(({ part }) => part === scene.panel)?.part : undefined;
      this.#show(this.showsCode ? "code" : prepared);
    };
    const toggleEditor = () => {
      this.#editing = scene.activity !== "edit";
      control.choose({ activity: this.#editing ? "edit" : "play" });
    };
    const hasVerdict = control.shows("verdict") && !scene.turn;
    return html`${hasVerdict ? button(this.#revealed ? "Hide" : "Reveal", toggleVerdict, { kind: "primary long" }) : nothing}
      ${historyButtons(history, { withRestart: false })}
      ${control.shows("controls") ? button(scene.activity === "edit" ? "Play" : "Edit", toggleEditor) : nothing}`;
  }

  /** @param {Panel[]} panels */
  #explanations(panels) {
    const open = panels.findIndex(({ part }) => part === this.#beside);
    const titles = [...panels.map(({ title }) => title), ...(open < 0 ? [] : ["Board alone"])];
    return menu("Explain", titles, open, (chosen) => {
      // An explanation gives the verdict away.
      this.#revealed ||= chosen < panels.length;
      this.#show(panels[chosen]?.part);
    });
  }

  code() {
    const { folder } = this.#control.site;
    if (!folder) {
      return html`<p class="warning">A QR code needs a published site to lead to. Name it in the tag’s <code>site</code> attribute.</p>`;
    }
    const { warning } = readSite(folder);
    return html`${qrCode(puzzleAddress(this.#control, folder))}
      <p class=${warning ? "warning" : "aside"}>${warning || "Scan it to play from the start."}</p>`;
  }

  /** What must be done once the card is drawn. @param {HTMLElement} card */
  settle(card) {
    const { presenting } = this.#control;
    // Back has led to the editor that Present was started from, and so out of Present.
    if (presenting && this.#inEditor && !this.#editing) return this.stop(card);
    // Nobody scrolls in a lecture, so what stands beside the board is made to fit.
    const side = /** @type {HTMLElement | null} */ (card.querySelector(".side"));
    if (!side) return;
    side.style.fontSize = "";
    for (const scale of presenting ? SCALES : []) {
      side.style.fontSize = `${scale}em`;
      if (side.scrollHeight <= side.clientHeight) break;
    }
  }
}
