// One board being played: its moves, the help that was asked for, and what there is to say.
import { stopOf } from "./boards.js";

/** @import { Game } from "./games.js" */

/**
 * The game is "lost" only once the player has been told so, and "explained" once told why. A player who
 * rightly answers that it can’t be done is "pointing" at the reason, and has then "refuted" the board.
 * @typedef {"playing" | "lost" | "explained" | "stuck" | "pointing" | "cleared" | "refuted"} State
 */

export class Round {
  /** The answer to the last request. A move clears it. */
  note = "";
  /** Coins to point out, and whether they are in trouble. @type {{ coins: number[], bad?: boolean }} */
  pointed = { coins: [] };
  /** Whether the next hint is the coin. */
  hinted = false;

  /** @param {Game} game Throws if its moves cannot be played. */
  constructor(game) {
    const { state } = game;
    this.game = game;
    // A board from a link shows nothing of its place on the trail, which could give it away.
    this.stop = game.difficulty || game.shared ? undefined : stopOf(game.board);
    this.moveTo(game.moves);
    if (state === "lost" || state === "pointing") game.state = state;
    const diagnosis = (state === "explained" || state === "refuted") && CoinPuzzle.diagnose(this.puzzle);
    if (diagnosis) this.#show(diagnosis, state);
  }

  get state() {
    return this.game.state ?? "playing";
  }

  get shared() {
    return Boolean(this.game.shared);
  }

  /** Whether the player has yet to learn if the board is removable. */
  get asking() {
    return (this.shared || Boolean(this.stop?.board.asks)) && !this.game.answered;
  }

  get puzzle() {
    return { ...this.game.board, moves: this.game.moves };
  }

  get won() {
    return this.state === "cleared" || this.state === "refuted";
  }

  /** @param {number[]} moves */
  moveTo(moves) {
    this.game.moves = moves;
    const faces = CoinPuzzle.faces(this.puzzle);
    this.game.state = faces.includes("1") ? "playing" : faces.includes("0") ? "stuck" : "cleared";
    this.note = "";
    this.hinted = false;
    // The first board shows where to click, so that it needs no reading. That is not counted as help.
    this.pointed = { coins: this.stop?.number === 1 ? CoinPuzzle.safeMoves(this.puzzle) : [] };
  }

  remind() {
    this.note = "That coin is tails. Only a gold head can be removed.";
  }

  /** Gives the idea, and then the coin. */
  hint() {
    const hint = CoinPuzzle.hint(this.puzzle);
    this.game.helped = true;
    if (hint) {
      this.pointed = this.hinted
        ? { coins: [hint.coin] }
        : { coins: hint.marked, bad: !["any", "end"].includes(hint.idea) };
      this.note = this.hinted ? `Remove coin ${hint.coin}.` : hint.text;
      this.hinted = true;
    } else {
      this.game.state = "lost";
      this.note = "";
    }
  }

  /** If the game is lost, goes back to just after the move that lost it, and says why. */
  showLoss() {
    const diagnosis = CoinPuzzle.diagnose(this.puzzle);
    if (!diagnosis) return;
    this.game.helped = true;
    this.#show(diagnosis, "explained");
  }

  /** The player's answer that it can’t be done. On the trail, that must be backed by pointing at the reason. */
  deny() {
    const diagnosis = CoinPuzzle.diagnose(this.game.board);
    this.game.answered = true;
    if (!diagnosis) {
      this.game.helped = true;
      this.note = "Not so: it can be done, from the start. Keep trying, or ask for a hint.";
    } else if (this.stop) {
      this.moveTo([]);
      this.game.state = "pointing";
    } else this.#show(diagnosis, "refuted");
  }

  /** @param {number} [coin] With none, the player gives up and is shown. */
  point(coin) {
    const diagnosis = CoinPuzzle.diagnose(this.game.board);
    const right = coin !== undefined && diagnosis?.marked.includes(coin);
    this.game.helped ||= !right;
    if (diagnosis && (right || !coin)) this.#show(diagnosis, "refuted");
    else this.note = `Coin ${coin} is not where the trouble is. Try another.`;
  }

  /**
   * @param {import("#wasm").Diagnosis} diagnosis
   * @param {"explained" | "refuted"} state
   */
  #show({ lost, text, marked }, state) {
    this.moveTo(this.game.moves.slice(0, lost));
    this.game.state = state;
    this.pointed = { coins: marked, bad: true };
    this.note = text;
  }
}
