// Shows the news about the answers: above the quiz or, if it is a warning, inside the card, where full screen keeps it.
import { html, nothing, render } from "lit/html.js";
import { Copier } from "../../../widget/share/copier.js";
import { button } from "../../../widget/ui/controls.js";
import { NO_PLATFORM } from "./words.js";

/** @import { Recorder } from "./recorder.js" */
/** @import { News } from "./words.js" */

const status = /** @type {HTMLElement} */ (document.getElementById("status"));

export function showWithoutPlatform() {
  status.hidden = false;
  render(html`<p>${NO_PLATFORM}</p>`, status);
}

export class View {
  #notice = document.createElement("div");
  #widget;
  #recorder;
  #copier;
  #linkToHandIn;

  /**
   * @param {HTMLElement} widget
   * @param {Recorder} recorder
   * @param {() => string} linkToHandIn
   * @param {() => void} redraw
   */
  constructor(widget, recorder, linkToHandIn, redraw) {
    this.#recorder = recorder;
    this.#widget = widget;
    this.#linkToHandIn = linkToHandIn;
    this.#copier = new Copier(redraw);
    Object.assign(this.#notice, { id: "notice", slot: "notice" });
  }

  /** @param {News} news */
  show(news) {
    const { tone = "plain" } = news;
    const isWarning = tone !== "plain";
    status.hidden = isWarning || news.text === "";
    if (!isWarning) {
      this.#notice.remove();
      render(this.#message(news, "status"), status);
      return;
    }

    this.#notice.className = tone;
    render(nothing, status);
    render(this.#message(news, "alert"), this.#notice);
    if (!this.#notice.isConnected) this.#widget.append(this.#notice);
  }

  /**
   * @param {News} news
   * @param {"status" | "alert"} role
   */
  #message({ title, text, offersLink }, role) {
    const recorder = this.#recorder;
    const buttons = [];
    if (recorder.state === "asking") {
      buttons.push(
        button("No, send my answers", () => recorder.decide(true)),
        button("Yes, leave them out", () => recorder.decide(false)),
      );
    }
    if (recorder.failed) buttons.push(button("Send again", () => recorder.retry()));
    const handIn = offersLink ? this.#copier.button("Copy link to hand in", this.#linkToHandIn) : nothing;
    return html`<p role=${role}>${title ? html`<strong>${title}</strong> ` : nothing}${text}</p>
      ${offersLink || buttons.length > 0 ? html`<div class="buttons">${buttons}${handIn}</div>` : nothing}
      ${this.#copier.outcome()}`;
  }
}
