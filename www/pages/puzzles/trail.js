// The page's state: the board in play, where it leads, and what is remembered. It draws nothing.
import { messageOf } from "../../widget/ui/words.js";
import { boardOf, keyOf, STOPS, stopOf } from "./boards.js";
import { endlessBoard, KINDS } from "./endless.js";
import { Games, idOf } from "./games.js";
import { playable } from "./links.js";
import { MEDALS } from "./medal.js";
import { progressStore } from "./progress.js";
import { Round } from "./round.js";

/** @import { Difficulty } from "#wasm" */
/** @import { Board } from "./boards.js" */
/** @import { Game } from "./games.js" */

/** @typedef {Pick<Game, "board" | "difficulty" | "shared">} Choice */

/**
 * A stored game, ready to go on. A damaged one costs only itself.
 * @param {Game | undefined} game
 */
function resumed(game) {
  try {
    if (!game || (game.difficulty && !Object.hasOwn(KINDS, game.difficulty))) return undefined;
    return new Round({ ...game, board: playable(game.board), helped: Boolean(game.helped) });
  } catch {
    return undefined;
  }
}

export class Trail {
  store = progressStore();
  /** There is none until a board has been opened. @type {Round | undefined} */
  #round;
  /** The endless board that is being made. @type {Promise<Board> | undefined} */
  coming;
  /** Why the link that opened the page gave no board. */
  refusal = "";
  #games = new Games(() => this.store.value.game);
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
    this.store.watch(changed);
    this.#games.watch(() => this.#followOtherTab());
  }

  /** Until the first endless board has been made, the trail's first stands in. */
  get round() {
    this.#round ??= new Round({ board: STOPS[0].board, moves: [], helped: false });
    return this.#round;
  }

  /**
   * Opens what the address stands for: the game that it showed before, or its link's board, or the game in hand.
   * @param {string | undefined} link
   * @param {string | undefined} shownBefore That game's id, after a reload or Back.
   */
  async visit(link, shownBefore) {
    let refusal = "";
    let choice;
    try {
      choice = link ? { board: playable(link), shared: true } : undefined;
    } catch (error) {
      refusal = messageOf(error);
    }
    const before = shownBefore ? resumed(this.#games.find(shownBefore)) : undefined;
    if (before) this.#play(before);
    else if (choice) this.open(choice);
    else await this.#goOn();
    this.refusal = refusal;
    if (refusal) this.#changed();
  }

  /** Goes on with the last game that was not from a link or, if that is won, with the one after it. */
  #goOn() {
    const last = resumed(this.#games.latest((game) => !game.shared));
    return last && !last.won ? this.#play(last) : this.#openAfter(last);
  }

  /** The same game may be open in another tab. */
  #followOtherTab() {
    const game = this.#games.find(idOf(this.round.game));
    if (JSON.stringify(game) === JSON.stringify(this.round.game)) return;
    this.#round = resumed(game) ?? this.round;
    this.#changed();
  }

  /** How each board of the trail was cleared, if it was. */
  medals() {
    const { cleared } = this.store.value;
    return STOPS.map(({ key }) => (Object.hasOwn(MEDALS, cleared[key]) ? cleared[key] : undefined));
  }

  /** The boards that earned a medal and have since left the trail. */
  retired() {
    return Object.entries(this.store.value.cleared).flatMap(([key, won]) => {
      try {
        const board = playable(boardOf(key));
        return Object.hasOwn(MEDALS, won) && !stopOf(board) ? { board, won } : [];
      } catch {
        return [];
      }
    });
  }

  /**
   * The first board that is not cleared, looking from this index and then from the start.
   * @param {number} [index]
   */
  upcoming(index = this.round.stop?.number ?? 0) {
    const medals = this.medals();
    return [...STOPS.slice(index), ...STOPS].find((stop) => !medals[stop.number - 1]);
  }

  next() {
    return this.round.shared ? this.#goOn() : this.#openAfter(this.round);
  }

  /** @param {Round | undefined} round */
  #openAfter(round) {
    if (round?.game.difficulty) return this.openEndless(round.game.difficulty);
    const stop = this.upcoming(round?.stop?.number ?? 0);
    return stop ? this.open({ board: stop.board }) : this.openEndless("hard");
  }

  /**
   * Goes on with a board's game. If it has none, or that is won, a new one begins.
   * @param {Choice} choice
   */
  open(choice) {
    const game = { ...choice, board: playable(choice.board), moves: [], helped: false };
    const begun = resumed(this.#games.find(idOf(game)));
    this.#play(begun && !begun.won ? begun : new Round(game));
  }

  /** @param {Round} round */
  #play(round) {
    this.#round = round;
    this.coming = undefined;
    this.refusal = "";
    this.#save();
  }

  /**
   * Goes on with the last endless game of this level, unless it is won.
   * @param {Difficulty} difficulty
   */
  async openEndless(difficulty) {
    const last = resumed(this.#games.latest((game) => game.difficulty === difficulty));
    if (last && !last.won) this.#play(last);
    else await this.newEndless(difficulty);
  }

  /** @param {Difficulty} difficulty */
  async newEndless(difficulty) {
    const coming = endlessBoard(difficulty);
    this.coming = coming;
    this.#changed();
    const board = await coming;
    // Another board may have been chosen meanwhile.
    if (this.coming === coming) this.open({ board, difficulty });
  }

  /**
   * Changes the round, and records it if that won it.
   * @param {(round: Round) => void} change
   */
  act(change) {
    const { round } = this;
    const before = round.won;
    change(round);
    if (round.won && !before) {
      const { board, helped, difficulty } = round.game;
      const key = keyOf(board);
      this.store.update(({ cleared, endless }) => {
        if (difficulty) endless[difficulty] = (Number(endless[difficulty]) || 0) + 1;
        else if ((!round.shared || stopOf(board) || cleared[key]) && cleared[key] !== "unaided")
          cleared[key] = helped ? "helped" : "unaided";
      });
    }
    this.#save();
  }

  /** @param {number[]} moves */
  moveTo(moves) {
    this.act((round) => {
      round.moveTo(moves);
      if (this.store.value.atOnce && round.state === "playing" && !round.asking) round.showLoss();
    });
  }

  /** @param {boolean} atOnce */
  tellAtOnce(atOnce) {
    this.store.update((progress) => Object.assign(progress, { atOnce }));
    this.#changed();
  }

  reset() {
    this.store.reset();
    this.#games.reset();
    this.open({ board: STOPS[0].board });
  }

  #save() {
    this.#games.save(this.round.game);
    this.#changed();
  }
}
