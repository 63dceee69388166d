// The graph editor's surface: drag a coin to move it, drop it on another to join them, and tap to add one.
import { svg } from "lit/html.js";
import { ARROWS, coinOf } from "./board.js";
import { PITCH } from "./fit.js";

/** @import { Room } from "../view/room.js" */
/** @import { Point } from "./drawing.js" */
/** @import { Fit } from "./fit.js" */

/**
 * What the gestures do. Points are those of the crate's `Spots`.
 * @typedef {object} Gestures
 * @property {(coin: number, to: Point) => void} move
 * @property {(a: number, b: number) => void} join
 * @property {(at: Point) => void} tap On empty space.
 * @property {(coin: number) => void} erase
 * @property {() => void} redraw
 */

/** A press that moves fewer pixels than this is a click. */
const SLOP = 7;
/** In layout units: half a coin's place, the reach of a coin for a drop or a near miss, and one step by key. */
const HALF = 50;
const REACH = 62;
const STEP = 20;

export class Canvas {
  /** The part of the plane on display. It stays put while it holds every coin, so that none jumps. */
  #window = { left: 0, top: 0, width: 0, height: 0, pitch: 0, room: "" };
  /** @type {Point[]} */
  #spots = [];
  /** @type {{ coin: number, from: Point, to?: Point, over?: number } | undefined} */
  #drag;
  #dragged = false;
  #gestures;

  /** @param {Gestures} gestures */
  constructor(gestures) {
    this.#gestures = gestures;
  }

  /**
   * @param {Fit} fitted
   * @param {Room} room
   * @returns {Fit}
   */
  fit({ layout, pitch }, room) {
    const [x, y] = layout.origin;
    const before = new Set(this.#spots.map(String));
    this.#spots = layout.centres.map((centre) => [x + (centre?.[0] ?? 0), y + (centre?.[1] ?? 0)]);
    const key = JSON.stringify(room);
    const strays = this.#spots.filter((spot) => String(this.#inside(spot)) !== String(spot));
    if (
      key !== this.#window.room ||
      strays.length > 0 ||
      this.#spots.filter((spot) => !before.has(String(spot))).length > 1
    ) {
      // Smaller than in play, to leave space for more coins.
      const scale = Math.max(PITCH.smallest, Math.min(pitch, room.pitch * 0.7, (100 * room.width) / layout.width));
      const width = Math.max(layout.width, Math.floor((100 * room.width) / scale));
      const height = Math.max(layout.height, Math.floor((100 * room.height) / scale));
      const left = x - ((width - layout.width) >> 1);
      const top = y - ((height - layout.height) >> 1);
      this.#window = { left, top, width, height, pitch: scale, room: key };
    }
    const frame = this.#window;
    return { layout, frame, shift: [x - frame.left, y - frame.top], pitch: frame.pitch, tallest: frame.pitch };
  }

  /** The coin in hand or, while it is over another, the edge that a drop would add or remove. */
  style() {
    const { coin = 0, to, over } = this.#drag ?? {};
    if (over)
      return {
        below: (/** @type {(coin: number) => Point} */ at) =>
          svg`<path class="band" d="M${at(coin).join()}L${at(over).join()}"/>`,
      };
    return (
      to && { held: /** @type {[number, Point]} */ ([coin, [to[0] - this.#window.left, to[1] - this.#window.top]]) }
    );
  }

  /**
   * The nearest point at which a whole coin is on display.
   * @param {Point} point
   * @param {number} [margin]
   * @returns {Point}
   */
  #inside([x, y], margin = HALF) {
    const { left, top, width, height } = this.#window;
    const clamp = (/** @type {number} */ n, /** @type {number} */ low, /** @type {number} */ length) =>
      Math.round(Math.min(Math.max(n, low + margin), low + length - margin));
    return [clamp(x, left, width), clamp(y, top, height)];
  }

  /** The crate rounds a coin's place, and the wider margin keeps it on display all the same. @param {MouseEvent} event */
  #pointOf(event) {
    const box = /** @type {Element} */ (
      /** @type {Element} */ (event.currentTarget).firstElementChild
    ).getBoundingClientRect();
    const scale = this.#window.width / box.width;
    const { left, top } = this.#window;
    return this.#inside([left + (event.clientX - box.left) * scale, top + (event.clientY - box.top) * scale], HALF + 5);
  }

  /**
   * @param {Point} point
   * @param {number} [except]
   */
  #coinNear([x, y], except) {
    return 1 + this.#spots.findIndex(([u, v], i) => i + 1 !== except && Math.hypot(x - u, y - v) < REACH);
  }

  /** @param {PointerEvent} event */
  handleEvent(event) {
    const drag = this.#drag;
    if (!event.isPrimary) return;
    if (event.type === "pointerdown") {
      const coin = event.button === 0 ? coinOf(event) : 0;
      this.#drag = coin ? { coin, from: [event.clientX, event.clientY] } : undefined;
      this.#dragged = false;
      return;
    }
    if (!drag) return;
    if (event.type === "pointermove" && event.buttons) {
      if (!drag.to && Math.hypot(event.clientX - drag.from[0], event.clientY - drag.from[1]) < SLOP) return;
      /** @type {Element} */ (event.currentTarget).setPointerCapture(event.pointerId);
      drag.to = this.#pointOf(event);
      drag.over = this.#coinNear(drag.to, drag.coin);
      this.#dragged = true;
    } else {
      this.#drag = undefined;
      if (event.type === "pointerup" && drag.over) this.#gestures.join(drag.coin, drag.over);
      else if (event.type === "pointerup" && drag.to) this.#gestures.move(drag.coin, drag.to);
    }
    this.#gestures.redraw();
  }

  /** A click that ends a drag, or that is on empty space, is not for a coin. @param {MouseEvent} event */
  takesClick(event) {
    const dragged = this.#dragged && event.detail > 0;
    this.#dragged = false;
    if (dragged || coinOf(event)) return dragged;
    const point = this.#pointOf(event);
    if (!this.#coinNear(point)) this.#gestures.tap(point);
    return true;
  }

  /** Shift and an arrow move a coin, Delete deletes it, and Escape drops a drag. @param {KeyboardEvent} event */
  takesKey(event) {
    const coin = coinOf(event);
    const way = event.shiftKey && ARROWS[event.key];
    if (coin && way) {
      const [x, y] = this.#spots[coin - 1];
      this.#gestures.move(coin, this.#inside([x + STEP * way[0], y + STEP * way[1]], HALF + 5));
    } else if (coin && (event.key === "Delete" || event.key === "Backspace")) {
      this.#gestures.erase(coin);
    } else if (event.key === "Escape" && this.#drag) {
      this.#drag = undefined;
      this.#gestures.redraw();
    } else {
      return false;
    }
    event.preventDefault();
    return true;
  }
}
