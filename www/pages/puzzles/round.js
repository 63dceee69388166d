// One board being played: its moves, the question whether it can be done, and the help that was asked for.
import { Coach } from "../../widget/help/coach.js";
import { coinCount, stopOf } from "./boards.js";
import { waysToDecide } from "./ideas.js";

/** @import { Overlay } from "../../widget/board/overlay.js" */
/** @import { Game } from "./games.js" */

/**
 * A player who rightly answers that it can’t be done is "pointing" at the reason, and has then "refuted" the board.
 * @typedef {"playing" | "stuck" | "pointing" | "cleared" | "refuted"} State
 */

export class Round {
  /** The answer to the last press, where the coach has none. A move clears it. */
  note = "";
  /** Gives hints, and explains losses. */
  coach;
  /** How many of the ways to decide have been given as hints. */
  #waysGiven = 0;

  /**
   * @param {Game} game Throws if its moves cannot be played.
   * @param {() => void} redraw
   */
  constructor(game, redraw) {
    const { state, explained } = game;
    let ready = false;
    this.game = game;
    // A board from a link shows nothing of its place on the trail, which could give it away.
    this.stop = game.difficulty || game.shared || game.day ? undefined : stopOf(game.board);
    this.coach = new Coach({
      api: CoinPuzzle,
      puzzle: () => this.puzzle,
      position: () => game.moves,
      rewind: (played) => this.moveTo(game.moves.slice(0, played)),
      redraw: () => ready && redraw(),
    });
    this.moveTo(game.moves);
    if (explained) this.coach.explain();
    if (state === "pointing" || state === "refuted") game.state = state;
    ready = true;
  }

  get state() {
    return this.game.state ?? "playing";
  }

  get puzzle() {
    return { ...this.game.board, moves: this.game.moves };
  }

  get won() {
    return this.state === "cleared" || this.state === "refuted";
  }

  /** Whether the player has yet to learn if the board is removable. */
  get asking() {
    return Boolean(this.game.shared || this.stop?.board.asks) && !this.game.answered;
  }

  /** The idea that this board teaches. The first board teaches only the rule. */
  get idea() {
    return this.stop && this.stop.number > 1 ? this.stop.chapter.idea : undefined;
  }

  /** The game as it is stored. @returns {Game} */
  get record() {
    return { ...this.game, explained: this.coach.stage === "reason" };
  }

  /** @returns {Overlay | undefined} */
  get overlay() {
    if (this.state === "pointing") return { frozen: true };
    // The first board shows where to press, so that it needs no reading. That is not counted as help.
    const guide = this.stop?.number === 1 && CoinPuzzle.safeMoves(this.puzzle).map((coin) => [coin, "chosen"]);
    return this.coach.overlay ?? (guide ? { tags: Object.fromEntries(guide) } : undefined);
  }

  /** @param {number[]} moves */
  moveTo(moves) {
    this.game.moves = moves;
    const faces = CoinPuzzle.faces(this.puzzle);
    this.game.state = faces.includes("1") ? "playing" : faces.includes("0") ? "stuck" : "cleared";
    this.note = "";
  }

  /** A press on a coin that made no move. @param {number} coin */
  pick(coin) {
    this.note = "";
    if (this.state === "pointing") this.#point(coin);
    else if (this.coach.stage === "reason") this.coach.pick(coin);
    else this.note = "That coin is tails. Only a gold head can be removed.";
  }

  /**
   * The next help to ask for. While the board asks, a hint is a way to decide, and is the same whatever the answer.
   * @returns {{ label: string, ask: () => void, givesAnswer: boolean } | undefined}
   */
  get help() {
    const ways = this.asking ? waysToDecide(this.game.board, this.stop?.chapter.idea) : [];
    const giveWay = () => {
      this.note = ways[this.#waysGiven++];
    };
    let next = this.coach.next;
    if (this.state === "pointing") next = { label: "Show me", ask: () => this.#refute() };
    else if (this.#waysGiven < ways.length) next = { label: "Hint", ask: giveWay };
    else if (this.asking) next = { label: "Tell me", ask: () => this.#tell() };
    const ask = () => {
      this.game.helped ||= !this.won;
      this.note = "";
      next?.ask();
    };
    return next && { label: next.label, ask, givesAnswer: this.asking && this.#waysGiven >= ways.length };
  }

  /** If the last move lost, says why. */
  explainLoss() {
    this.coach.explain();
    this.game.helped ||= this.coach.stage === "reason";
  }

  get #isPossible() {
    return CoinPuzzle.solve(this.game.board) !== null;
  }

  #tell() {
    this.game.answered = true;
    this.game.told = true;
    if (!this.#isPossible) return this.#refute();
    // If the game is lost, that is what the player wants explained.
    this.coach.explain();
    if (!this.coach.stage) this.note = "It can be done. Hint will now help with the moves.";
  }

  /** The player's answer that it can’t be done. On the trail it must be backed by pointing, if the trouble is in one place. */
  deny() {
    this.game.answered = true;
    if (this.#isPossible) {
      this.game.helped = true;
      this.note = "Not so: it can be done, from the start. Keep trying, or ask for a hint.";
    } else if (this.stop && this.#doomed().length < coinCount(this.game.board)) {
      this.moveTo([]);
      this.game.state = "pointing";
    } else {
      this.#refute();
    }
  }

  #doomed() {
    return CoinPuzzle.diagnose(this.game.board)?.marked ?? [];
  }

  /** @param {number} coin */
  #point(coin) {
    if (this.#doomed().includes(coin)) return this.#refute();
    this.game.helped = true;
    this.note = `Coin ${coin} is not where the trouble is. Try another.`;
  }

  #refute() {
    this.coach.explain();
    this.game.state = "refuted";
  }
}
