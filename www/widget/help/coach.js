// Hints and losses: what to say, and what to show on the board. The widget and the Puzzles page both use this.
// It draws nothing, and knows the game only through the public API.
import { tapOrClick } from "../ui/words.js";

/** @import { Exhibit, Hint } from "#wasm" */
/** @import { Puzzle } from "../api/calls.js" */
/** @import { Overlay } from "../board/overlay.js" */

/**
 * The game that is being coached.
 * @typedef {object} Player
 * @property {Pick<typeof import("../api/puzzles.js"), "hint" | "diagnose" | "exhibit">} api
 * @property {() => Puzzle & { moves?: ArrayLike<number> | string }} puzzle
 * @property {() => unknown} position A value that changes whenever the position does. Advice lasts only until then.
 * @property {(played: number) => void} rewind Goes back to just after this many moves.
 * @property {() => void} redraw
 */

/**
 * Why the position is lost, as far as the player has followed it.
 * @typedef {object} Reason
 * @property {"reason"} stage
 * @property {number} lost The move that lost, or 0 if the start was never removable.
 * @property {number[]} cases The coins whose cases the player has chosen.
 * @property {Exhibit} exhibit
 * @property {number} trimmed How many of its trims have been played.
 * @property {boolean} trimming Whether the rest are being played.
 * @property {number} [tapped] The coin that the player last asked about.
 */

/** @typedef {{ stage: "idea" | "coin", hint: Hint } | { stage: "lost" } | Reason} Advice */

/** The time for one trim, and for all of them if they are many. */
const TRIM_MS = { each: 600, all: 3600 };

export class Coach {
  /** @type {{ position: unknown, advice: Advice } | undefined} */
  #given;
  #player;

  /** @param {Player} player */
  constructor(player) {
    this.#player = player;
  }

  get #advice() {
    return this.#given?.position === this.#player.position() ? this.#given?.advice : undefined;
  }

  get #reason() {
    const advice = this.#advice;
    return advice?.stage === "reason" ? advice : undefined;
  }

  /** @param {Advice | undefined} advice */
  #give(advice) {
    this.#given = advice && { position: this.#player.position(), advice };
    this.#player.redraw();
  }

  /** What is being said: a hint's idea, its coin, that the game is lost, or the reason. */
  get stage() {
    return this.#advice?.stage;
  }

  /** While a reason is shown: the move that lost, or 0. */
  get lost() {
    return this.#reason?.lost;
  }

  /**
   * The next thing to ask for. A reason that has been shown to its end has none.
   * @returns {{ label: string, ask: () => void } | undefined}
   */
  get next() {
    const advice = this.#advice;
    if (!advice) return { label: "Hint", ask: () => this.#hint() };
    if (advice.stage === "lost") return { label: "The move that lost", ask: () => this.explain() };
    if (advice.stage === "idea") return { label: "Which coin?", ask: () => this.#give({ ...advice, stage: "coin" }) };
    if (advice.stage !== "reason") return { label: "Why?", ask: () => this.#give({ ...advice, stage: "idea" }) };
    if (!isTrimmed(advice)) return { label: "Trim", ask: () => this.#trim(advice) };
    if (advice.cases.length === 0) return undefined;
    return { label: "Try another coin", ask: () => this.#follow(advice, advice.cases.slice(0, -1), { trimmed: true }) };
  }

  #hint() {
    const { api } = this.#player;
    const puzzle = this.#player.puzzle();
    const hint = api.hint(puzzle);
    if (hint) return this.#give({ stage: "idea", hint });
    // The board is not wound back until the player asks for that.
    const wasLastMove = api.diagnose(puzzle)?.lost === (puzzle.moves?.length ?? 0);
    return wasLastMove ? this.explain() : this.#give({ stage: "lost" });
  }

  /** If the game is lost, goes back to just after the move that lost it, and shows why. */
  explain() {
    const diagnosis = this.#player.api.diagnose(this.#player.puzzle());
    if (!diagnosis) return;
    this.#player.rewind(diagnosis.lost);
    this.#follow(diagnosis, [], { trimmed: false });
  }

  /** Says no more about this position. */
  stop() {
    this.#give(undefined);
  }

  /**
   * @param {{ lost: number }} loss
   * @param {number[]} cases
   * @param {{ trimmed: boolean }} seen Whether the player has already watched this step's trims.
   */
  #follow({ lost }, cases, { trimmed }) {
    const exhibit = this.#player.api.exhibit(this.#player.puzzle(), cases);
    if (!exhibit) return;
    this.#give({ stage: "reason", lost, cases, exhibit, trimmed: trimmed ? exhibit.trims.length : 0, trimming: false });
  }

  /** Plays the trims one by one. Asked again, it skips to the end. @param {Reason} reason */
  #trim(reason) {
    const count = reason.exhibit.trims.length;
    const atOnce = reason.trimming || matchMedia("(prefers-reduced-motion: reduce)").matches;
    const playNext = () => {
      if (this.#reason !== reason || isTrimmed(reason)) return;
      reason.trimmed = atOnce ? count : reason.trimmed + 1;
      this.#player.redraw();
      setTimeout(playNext, Math.min(TRIM_MS.each, TRIM_MS.all / count));
    };
    reason.trimming = true;
    playNext();
  }

  /** The player asks about a coin of the reason. @param {number} coin */
  pick(coin) {
    const reason = this.#reason;
    if (!reason) return;
    if (!isTrimmed(reason)) this.#trim(reason);
    else if (reason.exhibit.tries.includes(coin)) this.#follow(reason, [...reason.cases, coin], { trimmed: false });
    else this.#give({ ...reason, tapped: coin === reason.tapped || !noteOn(coin, reason) ? undefined : coin });
  }

  /**
   * What there is to say: a few words to stress, and the rest.
   * @returns {{ title: string, text: string } | undefined}
   */
  get words() {
    const advice = this.#advice;
    if (!advice) return undefined;
    if (advice.stage === "lost") return { title: "It is too late.", text: "An earlier move lost the game." };
    if (advice.stage === "reason") return this.#wordsOf(advice);
    return { title: "Hint:", text: advice.stage === "coin" ? `remove coin ${advice.hint.coin}.` : advice.hint.text };
  }

  /** @param {Reason} reason */
  #wordsOf(reason) {
    const { lost, cases, exhibit, tapped, trimming } = reason;
    if (tapped) return { title: "", text: noteOn(tapped, reason) ?? "" };
    const blame =
      lost > 0 ? `Move ${lost} (coin ${this.#player.puzzle().moves?.[lost - 1]}) lost it.` : "It can’t be done.";
    const title = cases.length > 0 ? "" : blame;
    if (!isTrimmed(reason)) return { title, text: trimming ? "Trimming…" : exhibit.opening };
    return { title, text: `${exhibit.text} ${invitation(exhibit)}`.trim() };
  }

  /** @returns {Overlay | undefined} */
  get overlay() {
    const advice = this.#advice;
    if (!advice || advice.stage === "lost") return undefined;
    if (advice.stage === "reason") return overlayOf(advice);
    const { coin, marked, trap } = advice.hint;
    if (advice.stage === "coin") return { tags: { [coin]: "hint" } };
    return trap ? { tags: { [marked[0]]: "trap" } } : { marked };
  }
}

/** @param {Reason} reason */
const isTrimmed = ({ trimmed, exhibit }) => trimmed === exhibit.trims.length;

/**
 * @param {number} coin
 * @param {Reason} reason
 */
const noteOn = (coin, { exhibit }) =>
  (exhibit.notes.find((note) => note.coin === coin) ?? exhibit.trims.find((trim) => trim.coins.includes(coin)))?.text;

/** @param {Exhibit} exhibit */
function invitation({ tries, notes }) {
  if (tries.length > 0) return `${tapOrClick()} a ringed coin to see why.`;
  return notes.length > 0 ? `${tapOrClick()} any coin to see why.` : "";
}

/**
 * @param {Reason} reason
 * @returns {Overlay}
 */
function overlayOf(reason) {
  const { exhibit, tapped } = reason;
  const played = exhibit.trims.slice(0, reason.trimmed);
  const flipped = new Set(exhibit.flipped);
  for (const { holder } of played.filter((trim) => trim.flips)) {
    if (!flipped.delete(holder)) flipped.add(holder);
  }
  // A coin that was trimmed away with others is explained with them.
  const asked = tapped && (played.find((trim) => trim.coins.includes(tapped))?.coins ?? [tapped]);
  const ringed = asked || (isTrimmed(reason) ? exhibit.tries : []);
  return {
    marked: exhibit.marked,
    doomed: true,
    faded: [...exhibit.aside, ...played.flatMap((trim) => trim.coins)],
    flipped: [...flipped],
    tags: Object.fromEntries(ringed.map((coin) => [coin, "chosen"])),
    frozen: true,
  };
}
