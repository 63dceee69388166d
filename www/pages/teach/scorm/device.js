// The copy of a student's answers on this device. It is in IndexedDB, since Moodle empties localStorage at each login.
import { openDB } from "idb";
import { Store } from "../../site/store.js";
import { hashOf } from "./progress.js";

/** @import { IDBPDatabase } from "idb" */
/** @import { Progress } from "./progress.js" */

/**
 * @typedef {object} Copy
 * @property {string} attempt The attempt's name. A copy from localStorage has none.
 * @property {string} letters
 * @property {boolean} attemptSeen Whether a launch has shown the attempt's name back.
 * @property {number} [time] When the copy was made.
 */

const DATABASE = "coin-removal-scorm";
const COPIES = "copies";
/** A database that has not opened by now is done without, so that the quiz can start. */
const PATIENCE_MS = 5000;

/** Moodle's address for a package has a number that goes up with each upload. */
const REVISION = /(?<=\/mod_scorm\/content\/)\d+(?=\/)/;
const MOST_EARLIER_REVISIONS = 1000;

/** What tells this activity from another one with the same set. */
export const activityPath = () => location.pathname.replace(REVISION, "");

/** This package's path, and those of the packages that it replaced, latest first. */
function pathsSoFar() {
  const revision = Number(location.pathname.match(REVISION)?.[0] ?? 0);
  const length = Math.min(revision, MOST_EARLIER_REVISIONS) + 1;
  return Array.from({ length }, (_, back) => location.pathname.replace(REVISION, String(revision - back)));
}

/** @returns {Promise<IDBPDatabase | undefined>} */
async function openDatabase() {
  try {
    const opening = openDB(DATABASE, 1, { upgrade: (database) => database.createObjectStore(COPIES) });
    const database = await Promise.race([opening, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    // A later release must not wait for this tab to close.
    database?.addEventListener("versionchange", () => database.close());
    return database;
  } catch {
    return undefined;
  }
}

/** One student's copy for one activity. No call throws: without storage there is no copy. */
export class Device {
  /** @type {IDBPDatabase | undefined} */
  #database;
  #progress;
  #student;
  /** The record in localStorage, for as long as it could not be moved. @type {Store<any> | undefined} */
  #released;

  /**
   * @param {Progress} progress
   * @param {string} student
   */
  constructor(progress, student) {
    this.#progress = progress;
    this.#student = student;
  }

  /**
   * A device may be shared. Where the platform gives no ID, only the attempt's name shows whose copy it is.
   * @param {string} attempt
   */
  #key(attempt) {
    return [this.#progress.hash, activityPath(), this.#student, this.#student ? "" : attempt];
  }

  /**
   * Opens the storage, and gives the copy in it.
   * @param {string} attempt The attempt that the platform shows.
   * @returns {Promise<Copy | undefined>}
   */
  async open(attempt) {
    this.#database = await openDatabase();
    let found;
    try {
      found = await this.#database?.get(COPIES, this.#key(attempt));
    } catch {
      // What could not be read must not be written over.
      this.#database = undefined;
    }
    const work = this.#progress.read(String(found?.data));
    if (!work.letters) return this.#takeOverReleased();
    return { ...work, attemptSeen: found.attemptSeen === true, time: Number(found.time) || undefined };
  }

  /** Stores a copy, and says whether that worked. @param {Copy} copy */
  async keep(copy) {
    if (!this.#database) return false;
    try {
      const { attempt, attemptSeen, time } = copy;
      const transaction = this.#database.transaction(COPIES, "readwrite");
      const writing = transaction.store.put(
        { data: this.#progress.write(copy), attemptSeen, time },
        this.#key(attempt),
      );
      // Left to itself, the write would wait for the platform's commit, which blocks the page and may hang.
      transaction.commit();
      await Promise.all([writing, transaction.done]);
      return true;
    } catch {
      return false;
    }
  }

  /** @param {string} attempt */
  async forget(attempt) {
    this.#released?.reset();
    try {
      await this.#database?.delete(COPIES, this.#key(attempt));
    } catch {
      // A later launch finds the same answers on the platform, and tries again.
    }
  }

  /**
   * Moves the copy that an earlier release left in localStorage. Its note of which answers had arrived is not
   * believed, since it rested on the platform's "true".
   * @returns {Promise<Copy | undefined>}
   */
  async #takeOverReleased() {
    if (!this.#student) return undefined;
    const progress = this.#progress;
    const keys = pathsSoFar().flatMap((path) => progress.names.map((set) => `${set} ${this.#student} ${path}`));
    const tidy = (/** @type {Record<string, any>} */ { letters = "" }) =>
      progress.read(progress.write({ attempt: "", letters }));
    const stores = keys.map((key) => new Store(`coin-scorm-${hashOf(key)}`, tidy));
    const [latest, ...older] = stores.filter((store) => store.value.letters);
    if (!latest) return undefined;
    const copy = { ...latest.value, attemptSeen: false };
    if (await this.keep(copy)) for (const store of [latest, ...older]) store.reset();
    else this.#released = latest;
    return copy;
  }
}
