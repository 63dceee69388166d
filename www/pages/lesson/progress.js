// What the reader has done in all the lessons, kept in the browser. Without storage it lasts until the page closes.
import { Store } from "../site/store.js";
import { fromSingleLesson } from "./moved.js";

/**
 * @typedef {object} Saved
 * @property {string[]} passed The steps that were done or skipped, by id.
 * @property {string[]} opened The proofs that are unfolded, and any parts or steps reached out of turn, by id.
 * @property {Record<string, string>} answers The state of each step's task.
 * @property {boolean} whole Whether "Show everything" is on.
 * @property {Record<string, number>} places For each lesson, the id of the step at the top of the window, with how
 *   many pixels of that step are above the window.
 */

/** @typedef {Pick<Saved, "passed" | "opened" | "answers" | "places">} Work */

/** @typedef {{ step: string, offset: number }} Place */

/** @type {Work} */
export const NO_WORK = { passed: [], opened: [], answers: {}, places: {} };

/** Ids are unique across the lessons. @param {string} id */
const isHere = (id) => document.getElementById(id) !== null;

/**
 * @template T
 * @param {Record<string, T> | undefined} record
 * @param {(id: string, value: T) => boolean} keep
 */
const filtered = (record, keep) => Object.fromEntries(Object.entries(record ?? {}).filter((entry) => keep(...entry)));

/**
 * @param {Work} work
 * @param {(id: string) => boolean} keep
 * @returns {Work}
 */
const only = ({ passed, opened, answers, places }, keep) => ({
  passed: passed.filter(keep),
  opened: opened.filter(keep),
  answers: filtered(answers, keep),
  places: filtered(places, keep),
});

/**
 * Earlier formats kept one place. Format version 2, whose record has no `version`, kept it in the single lesson.
 * @param {Record<string, any>} found
 * @returns {Pick<Saved, "places" | "opened">} The places, and what must be open for them to show.
 */
function releasedPlace({ version, place, offset, whole }) {
  if (typeof place !== "string" || !place) return { places: {}, opened: [] };
  if (version) return { places: { [place]: offset ?? 0 }, opened: [] };
  const { places, opened } = fromSingleLesson(place, offset ?? 0);
  return { places, opened: whole ? [] : opened };
}

/**
 * Keeps whatever has the right type.
 * @param {Record<string, any>} found
 * @returns {Saved}
 */
function tidy(found) {
  const ids = (/** @type {unknown} */ list) => (Array.isArray(list) ? list.filter((id) => typeof id === "string") : []);
  const released = releasedPlace(found);
  return {
    passed: ids(found.passed),
    opened: [...new Set([...ids(found.opened), ...released.opened])],
    answers: filtered(found.answers, (_, state) => typeof state === "string"),
    whole: found.whole === true,
    places: filtered(found.places ?? released.places, (_, offset) => Number.isFinite(offset)),
  };
}

export class Progress {
  #store = new Store("coin-removal:lesson:1", tidy);

  get saved() {
    return this.#store.value;
  }

  /** @param {Partial<Saved>} changes */
  update(changes) {
    this.#store.update((saved) => Object.assign(saved, changes));
  }

  /**
   * @param {"passed" | "opened"} list
   * @param {string} id
   * @param {boolean} [present]
   */
  include(list, id, present = true) {
    if (this.saved[list].includes(id) === present) return;
    this.update({ [list]: present ? [...this.saved[list], id] : this.saved[list].filter((other) => other !== id) });
  }

  /** The work that belongs to this page's lesson. */
  get here() {
    return only(this.saved, isHere);
  }

  /** Where the reader was in this page's lesson. @returns {Place | undefined} */
  get place() {
    const [entry] = Object.entries(this.here.places);
    return entry && { step: entry[0], offset: entry[1] };
  }

  /** @param {Place} place */
  notePlace({ step, offset }) {
    const elsewhere = filtered(this.saved.places, (id) => !isHere(id));
    this.update({ places: { ...elsewhere, [step]: offset } });
  }

  /** @param {Work} work */
  replaceHere({ passed, opened, answers, places }) {
    const rest = only(this.saved, (id) => !isHere(id));
    this.update({
      passed: [...rest.passed, ...passed],
      opened: [...rest.opened, ...opened],
      answers: { ...rest.answers, ...answers },
      places: { ...rest.places, ...places },
    });
  }
}
