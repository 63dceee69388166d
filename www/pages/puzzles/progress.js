// What has been cleared.
import { Store } from "../site/store.js";

/** @import { Difficulty } from "#wasm" */
/** @import { Game } from "./games.js" */

/** @typedef {"unaided" | "helped"} Medal */

/**
 * @typedef {object} Progress
 * @property {Record<string, Medal>} cleared By the board's key. Keys that the trail no longer has are kept.
 * @property {Partial<Record<Difficulty, number>>} endless How many of each were cleared.
 * @property {Game} [game] The game in hand, in format versions 2 and 3. It is read and never changed.
 * @property {string[]} ideasSeen Each chapter's idea unfolds by itself only once.
 * @property {boolean} [atOnce] Whether the player wants to hear of a losing move as soon as it is made.
 */

/** @type {(value: unknown) => {}} */
const record = (value) => (typeof value === "object" && !Array.isArray(value) && value) || {};

/** @returns {Store<Progress>} */
export const progressStore = () =>
  new Store("coin-removal:trail", ({ cleared, endless, game, atOnce, ideasSeen }) => ({
    cleared: record(cleared),
    endless: record(endless),
    game,
    atOnce,
    ideasSeen: Array.isArray(ideasSeen) ? ideasSeen : [],
  }));
