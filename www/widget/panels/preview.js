// What a shared link opens, at the width of a page of notes and scaled to fit. Its height is the iframe's.
import { ref } from "lit/directives/ref.js";
import { html } from "lit/html.js";

/** In pixels: about the narrowest column of a learning platform on a laptop. A wider one needs less height. */
const WIDTH = 640;
/** In pixels: room for a verdict that grows on a phone, and for a hint that explains a loss there, with its buttons. */
const ROOM_TO_GROW = { verdict: 90, hints: 200 };

/** The preview is not this widget's board, so its events go no further. @param {Event} event */
const contain = (event) => event.stopPropagation();

export class Preview {
  #measured = 0;
  #resizes;

  /** @param {() => void} redraw */
  constructor(redraw) {
    this.#resizes = new ResizeObserver(([{ contentRect }]) => {
      if (!contentRect.height || Math.ceil(contentRect.height) === this.#measured) return;
      this.#measured = Math.ceil(contentRect.height);
      requestAnimationFrame(redraw);
    });
  }

  /** The height for a frame that holds it. @param {{ hints: boolean }} shown */
  frameHeight({ hints }) {
    return 10 * Math.ceil((this.#measured + ROOM_TO_GROW[hints ? "hints" : "verdict"]) / 10);
  }

  #watch = (/** @type {Element | undefined} */ element) =>
    element ? this.#resizes.observe(element) : this.#resizes.disconnect();

  /**
   * @param {string} link
   * @param {number} width
   */
  render(link, width) {
    const scale = Math.min(1, width / WIDTH);
    return html`<figure><figcaption>Preview</figcaption>
      <div class="preview" .style=${`height:${this.#measured * scale}px`}>
        <div inert aria-hidden="true" .style=${`width:${WIDTH}px;scale:${scale}`} ${ref(this.#watch)}>
          <coin-puzzle site="." .link=${link} @coin-change=${contain}></coin-puzzle></div>
      </div></figure>`;
  }
}
