// The page's state: the board in play, where it leads, and what is remembered. It draws nothing.
import { messageOf } from "../../widget/ui/words.js";
import { boardOf, keyOf, STOPS, stopOf } from "./boards.js";
import { Days } from "./daily.js";
import { endlessBoard, KINDS } from "./endless.js";
import { Games, idOf } from "./games.js";
import { playable } from "./links.js";
import { MEDALS } from "./medal.js";
import { progressStore } from "./progress.js";
import { Round } from "./round.js";

/** @import { Difficulty } from "#wasm" */
/** @import { Board } from "./boards.js" */
/** @import { Choice, Game } from "./games.js" */

export class Trail {
  store = progressStore();
  days = new Days();
  /** The endless board that is being made. @type {Promise<Board> | undefined} */
  coming;
  /** Why the link that opened the page gave no board. */
  refusal = "";
  /** Whether the idea of the board's chapter is unfolded. */
  showsIdea = false;
  /** There is none until a board has been opened. @type {Round | undefined} */
  #round;
  #games = new Games(() => this.store.value.game);
  #changed;

  /** @param {() => void} changed */
  constructor(changed) {
    this.#changed = changed;
    this.store.watch(changed);
    this.days.watch(changed);
    this.#games.watch(() => this.#followOtherTab());
  }

  /** Until the first endless board has been made, the trail's first stands in. */
  get round() {
    this.#round ??= this.#begun({ board: STOPS[0].board });
    return this.#round;
  }

  /** @param {Choice} choice */
  #begun({ board, difficulty, shared, day }) {
    return new Round({ board: playable(board), difficulty, shared, day, moves: [], helped: false }, this.#changed);
  }

  /**
   * A stored game, ready to go on. A damaged one costs only itself.
   * @param {Game | undefined} game
   */
  #resumed(game) {
    try {
      if (!game || (game.difficulty && !Object.hasOwn(KINDS, game.difficulty))) return undefined;
      return new Round({ ...game, board: playable(game.board), helped: Boolean(game.helped) }, this.#changed);
    } catch {
      return undefined;
    }
  }

  /**
   * Opens what the address stands for: the game that it showed before, or its link's board, or the game in hand.
   * @param {() => Choice | undefined} readLink Throws if the link is damaged.
   * @param {string | undefined} shownBefore That game's id, after a reload or Back.
   */
  async visit(readLink, shownBefore) {
    let refusal = "";
    let choice;
    try {
      choice = readLink();
    } catch (error) {
      refusal = messageOf(error);
    }
    const before = shownBefore ? this.#resumed(this.#games.find(shownBefore)) : undefined;
    if (before) this.#play(before);
    else if (choice) this.open(choice);
    else await this.#goOn();
    this.refusal = refusal;
    if (refusal) this.#changed();
  }

  /** Goes on with the last game that did not come by a link or, if that is won, with the one after it. */
  #goOn() {
    const last = this.#resumed(this.#games.latest((game) => !game.shared && !game.day));
    return last && !last.won ? this.#play(last) : this.#openAfter(last);
  }

  /** The same game may be open in another tab. */
  #followOtherTab() {
    const game = this.#games.find(idOf(this.round.game));
    if (JSON.stringify(game) === JSON.stringify(this.round.record)) return;
    this.#round = this.#resumed(game) ?? this.round;
    this.#changed();
  }

  /** The last game that came by a link, unless it is won. */
  sharedGameInHand() {
    const game = this.#games.latest(({ shared, day }) => Boolean(shared || day));
    return game?.state === "cleared" || game?.state === "refuted" ? undefined : game;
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
    const { shared, day } = this.round.game;
    return shared || day ? this.#goOn() : this.#openAfter(this.round);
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
    const fresh = this.#begun(choice);
    const kept = this.#resumed(this.#games.find(idOf(fresh.game)));
    // Once told that a board cannot be done, the player has nothing left to find out.
    if (kept?.state === "refuted" && kept.game.told) Object.assign(fresh.game, { told: true, helped: true });
    this.#play(kept && !kept.won ? kept : fresh);
  }

  /** @param {Round} round */
  #play(round) {
    this.#round = round;
    this.coming = undefined;
    this.refusal = "";
    this.showsIdea = false;
    this.#save();
  }

  /**
   * Goes on with the last endless game of this level, unless it is won.
   * @param {Difficulty} difficulty
   */
  async openEndless(difficulty) {
    const last = this.#resumed(this.#games.latest((game) => game.difficulty === difficulty));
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
   * Changes the round, and records what came of it.
   * @param {() => void} change
   */
  act(change) {
    const { round } = this;
    const before = round.won;
    change();
    if (round.won && !before) this.#award(round);
    const hasTried = round.won || round.state === "stuck" || round.coach.stage === "reason";
    if (hasTried && round.idea && !this.store.value.ideasSeen.includes(round.idea)) this.showIdea(true);
    this.#save();
  }

  /** @param {Round} round */
  #award({ game, state }) {
    const { board, helped, difficulty, shared, day } = game;
    const medal = helped ? "helped" : "unaided";
    const key = keyOf(board);
    if (day) return this.days.record(day, medal);
    this.store.update(({ cleared, endless }) => {
      // A link asks for no reason behind a "no", so only clearing its board earns the trail's medal.
      const counts = !shared || (state === "cleared" && (stopOf(board) || cleared[key]));
      if (difficulty) endless[difficulty] = (Number(endless[difficulty]) || 0) + 1;
      else if (counts) {
        game.firstMedal = !cleared[key];
        if (cleared[key] !== "unaided") cleared[key] = medal;
      }
    });
  }

  /** @param {number[]} moves */
  moveTo(moves) {
    const { round } = this;
    this.act(() => {
      round.moveTo(moves);
      if (this.tellsAtOnce && !round.asking) round.explainLoss();
    });
  }

  /** Whether the player wants to hear of a losing move as soon as it is made. */
  get tellsAtOnce() {
    return Boolean(this.store.value.atOnce);
  }

  /** @param {boolean} atOnce */
  tellAtOnce(atOnce) {
    this.store.update((progress) => Object.assign(progress, { atOnce }));
    this.#changed();
  }

  /** @param {boolean} shown */
  showIdea(shown) {
    const { idea } = this.round;
    this.showsIdea = shown;
    if (shown && idea) this.store.update(({ ideasSeen }) => ideasSeen.includes(idea) || ideasSeen.push(idea));
    this.#changed();
  }

  reset() {
    for (const record of [this.store, this.#games, this.days]) record.reset();
    this.open({ board: STOPS[0].board });
  }

  #save() {
    this.#games.save(this.round.record);
    this.#changed();
  }
}
