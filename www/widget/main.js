// The bundle's entry: the API, and the element wherever there is a DOM.
import { startEngine } from "./api/engine.js";
import { define } from "./element/element.js";

export * from "./api/calls.js";
export * from "./api/links.js";
export * from "./api/puzzles.js";
export { snippet } from "./share/snippets.js";

/** @typedef {import("./api/calls.js").Puzzle} Puzzle */
/** @typedef {import("./api/calls.js").Family} Family */
/** @typedef {import("./element/element.js").CoinPuzzleElement} CoinPuzzleElement */
/** @typedef {import("./element/attributes.js").Attributes} Attributes */
/** @typedef {import("./element/events.js").ChangeDetail} ChangeDetail */
/** @typedef {import("./element/events.js").AnswerDetail} AnswerDetail */
/** @typedef {import("./element/events.js").FinishedDetail} FinishedDetail */
/** @typedef {import("./element/events.js").PickDetail} PickDetail */
/** @typedef {import("./board/overlay.js").Overlay} Overlay */

async function start() {
  const engine = startEngine();
  const element = "customElements" in globalThis && define(engine);
  await Promise.all([engine, element]);
}

/** Resolves once the calls can be made, and rejects with the reason if WebAssembly cannot run. */
export const ready = start();

// Widgets show the failure in place, so a page that never awaits this has nothing to handle.
ready.catch(() => {});
