// Watches what the host decides: the widget's width, the screen's height, the font size, the scheme, and printing.
import { schemeAround } from "./guest.js";

/**
 * @typedef {object} Space
 * @property {number} width Inside the card's border, in pixels.
 * @property {number} height The screen's. Endless in a frame, whose height may follow the widget's.
 * @property {number} askedHeight The host's `--coin-board-height`, or 0.
 * @property {number} em
 * @property {string} scheme
 * @property {boolean} hidden As in a closed tab or another slide.
 * @property {boolean} printing
 */

/** The height of a screen that sets no limit. */
export const ENDLESS = 1e5;

export class Surroundings {
  /** Reading this forces a layout, so it is kept until it may have changed. @type {Space | undefined} */
  #space;
  #width = 640;
  #printing = false;
  /** @type {AbortController | undefined} */
  #watching;
  #root;
  #draw;
  // A change of height within this callback would raise an error on a host that observes sizes too.
  #resizes = new ResizeObserver(() => requestAnimationFrame(() => this.#look()));

  /**
   * @param {ShadowRoot} root It holds a `.probe`, and a `.gauge` inside the card.
   * @param {(now?: boolean) => void} draw
   */
  constructor(root, draw) {
    this.#root = root;
    this.#draw = draw;
    root.addEventListener("transitionend", (event) => {
      if (event.target === root.firstElementChild) this.#look();
    });
  }

  /**
   * The same object for as long as nothing has changed.
   * @returns {Space}
   */
  get space() {
    this.#space ??= this.#measure();
    return this.#space;
  }

  #measure() {
    const gauge = /** @type {HTMLElement} */ (this.#root.querySelector(".gauge"));
    const ruler = /** @type {HTMLElement} */ (gauge.querySelector(".screen"));
    const asked = /** @type {HTMLElement} */ (gauge.querySelector(".asked-height"));
    // A preview is inert, and stands for a frame.
    const framed = (self !== top || this.#root.host.hasAttribute("inert")) && !this.#root.querySelector(".present");
    // Hidden in a tab or slide, the width is zero and the last drawing stands.
    this.#width = gauge.offsetWidth || this.#width;
    return {
      width: this.#width,
      height: framed || this.#printing ? ENDLESS : ruler.offsetHeight || ENDLESS,
      askedHeight: asked.offsetHeight,
      em: Number.parseFloat(getComputedStyle(ruler).fontSize) || 16,
      scheme: schemeAround(/** @type {Element} */ (this.#root.firstElementChild)),
      hidden: gauge.offsetWidth === 0,
      printing: this.#printing,
    };
  }

  #look() {
    if (!this.#watching) return;
    const space = this.#measure();
    if (JSON.stringify(space) === JSON.stringify(this.#space)) return;
    this.#space = space;
    this.#draw();
  }

  /** The browser lays the paper out as soon as the listeners return. @param {boolean} printing */
  #print(printing) {
    this.#printing = printing;
    this.#space = undefined;
    this.#draw(true);
  }

  watch() {
    if (this.#watching) return;
    this.#watching = new AbortController();
    const { signal } = this.#watching;
    addEventListener("beforeprint", () => this.#print(true), { signal });
    addEventListener("afterprint", () => this.#print(false), { signal });
    this.#root.ownerDocument.addEventListener("DOMContentLoaded", () => this.#draw(), { signal });
    for (const part of this.#root.querySelectorAll(".gauge, .gauge > *")) this.#resizes.observe(part);
  }

  stop() {
    this.#watching?.abort();
    this.#watching = this.#space = undefined;
    this.#resizes.disconnect();
  }
}
