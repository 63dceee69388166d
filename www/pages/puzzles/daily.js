// A puzzle a day: its date, the days that have been solved, and the line to send.
import { Store } from "../site/store.js";
import { MEDALS } from "./medal.js";

/** @import { Medal } from "./progress.js" */

/** A day is written as in 2026-12-01. Its sums are done in UTC, where every day is equally long. */
const DAY_MS = 24 * 60 * 60 * 1000;

/** @param {number} time */
const dayAt = (time) => new Date(time).toISOString().slice(0, 10);

/** The reader's own date. */
export function today() {
  const now = new Date();
  return dayAt(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

/**
 * The day that a link's `day` names. Throws if it is no date.
 * @param {string} text It may end with the punctuation of the sentence that it stood in.
 */
export function readDay(text) {
  if (text === "today") return today();
  const day = text.match(/^\d{4}-\d\d-\d\d(?!\d)/)?.[0] ?? "";
  const time = Date.parse(day);
  if (Number.isNaN(time) || dayAt(time) !== day)
    throw new Error(`“${text.slice(0, 20)}” is not a date such as 2026-12-01.`);
  return day;
}

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(" ");

/** Not through `Intl`, whose first use holds up a slow phone's first coin. @param {string} day */
export function inWords(day) {
  const date = new Date(day);
  return `${WEEKDAYS[date.getUTCDay()]} ${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`;
}

export class Days {
  /**
   * `solved` has every day whose puzzle was cleared, and `onTheDay` those that were cleared on their own date.
   * @type {Store<{ solved: Record<string, Medal>, onTheDay: string[] }>}
   */
  #store = new Store("coin-removal:days", ({ solved, onTheDay }) => ({
    solved: solved?.constructor === Object ? solved : {},
    onTheDay: Array.isArray(onTheDay) ? onTheDay : [],
  }));

  /** @param {string} day */
  medal(day) {
    const medal = this.#store.value.solved[day];
    return Object.hasOwn(MEDALS, medal) ? medal : undefined;
  }

  /**
   * The first result stands, since the second game on a board is no test.
   * @param {string} day
   * @param {Medal} medal
   */
  record(day, medal) {
    this.#store.update(({ solved, onTheDay }) => {
      if (!Object.hasOwn(MEDALS, solved[day])) solved[day] = medal;
      if (day === today() && !onTheDay.includes(day)) onTheDay.push(day);
    });
  }

  /** How many days in a row were solved on the day, up to today or, while today's is unsolved, yesterday. */
  get streak() {
    const days = new Set(this.#store.value.onTheDay);
    const last = Date.parse(today()) - (days.has(today()) ? 0 : DAY_MS);
    let length = 0;
    while (days.has(dayAt(last - length * DAY_MS))) length += 1;
    return length;
  }

  /**
   * What a player sends to a friend. It tells nothing of the board.
   * @param {string} day One that has been solved.
   * @param {string} address
   */
  lineToSend(day, address) {
    const medal = this.medal(day) ?? "helped";
    const streak = day === today() && this.streak > 1 ? ` ${this.streak} days in a row.` : "";
    return `Coin Removal, ${inWords(day)}: cleared ${MEDALS[medal]} ${medal === "unaided" ? "⭐" : "✅"}${streak} ${address}`;
  }

  reset() {
    this.#store.reset();
  }

  /** @param {() => void} follow */
  watch(follow) {
    this.#store.watch(follow);
  }
}
