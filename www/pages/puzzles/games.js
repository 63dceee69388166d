// The games that have been begun on this device. Each board keeps its own moves and its own record of help.
import { Store } from "../site/store.js";
import { keyOf } from "./boards.js";

/** @import { Difficulty } from "#wasm" */
/** @import { Board } from "./boards.js" */
/** @import { State } from "./round.js" */

/**
 * @typedef {object} Game
 * @property {Board} board
 * @property {number[]} moves
 * @property {boolean} helped
 * @property {State} [state]
 * @property {boolean} [answered] Whether the player has learnt if it can be done.
 * @property {boolean} [told] Whether they asked to be told that.
 * @property {boolean} [explained] Whether the reason for a loss is on display.
 * @property {boolean} [firstMedal] Whether winning it gave its board a medal for the first time.
 * @property {Difficulty} [difficulty] Only in an endless puzzle.
 * @property {boolean} [shared] Whether the board came from a link.
 * @property {string} [day] Only in the puzzle of a day.
 */

/** @typedef {Pick<Game, "board" | "difficulty" | "shared" | "day">} Choice */

/** Beyond this many, the game that was played longest ago is forgotten. */
const MOST_GAMES = 200;

/**
 * One board has a game of its own on the trail, as an endless puzzle, as a day's, and from a link.
 * @param {Choice} game
 */
export const idOf = ({ board, difficulty, shared, day }) =>
  `${shared ? "shared" : (day ?? difficulty ?? "trail")} ${keyOf(board)}`;

/** @param {Game | undefined} game */
const isGame = (game) => typeof game?.board?.coins === "string" && Array.isArray(game.moves);

export class Games {
  /** The latest comes first. @type {Store<{ games: Game[] }>} */
  #store;

  /** @param {() => Game | undefined} released The one game that format versions 2 and 3 kept, with the medals. */
  constructor(released) {
    this.#store = new Store("coin-removal:games", ({ games }) => ({
      games: (Array.isArray(games) ? games : [released()]).filter(isGame),
    }));
  }

  /** The latest game that passes a test. @param {(game: Game) => boolean} test */
  latest(test) {
    return this.#store.value.games.find(test);
  }

  /** @param {string} id */
  find(id) {
    return this.latest((game) => idOf(game) === id);
  }

  /** @param {Game} game */
  save(game) {
    this.#store.update((kept) => {
      const others = kept.games.filter((other) => idOf(other) !== idOf(game));
      kept.games = [structuredClone(game), ...others].slice(0, MOST_GAMES);
    });
  }

  reset() {
    this.#store.reset();
  }

  /** @param {() => void} follow Called when another tab may have played. */
  watch(follow) {
    this.#store.watch(follow);
  }
}
