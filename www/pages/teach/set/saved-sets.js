// The lecturer's sets on this device. One that was handed out stays until the lecturer removes it. Of the others,
// the most recent stay.
//
// The list has a key of its own, because a page of an earlier release drops from Teach's record what it does not know.
import { Store } from "../../site/store.js";
import { setOf } from "../sets.js";
import { store } from "./kept.js";

/**
 * @typedef {object} SavedSet
 * @property {string} set What `setOf` gives for it.
 * @property {number} [used] When it was last opened or made, in milliseconds since 1970.
 * @property {number} [handedOut] When it was first handed out.
 * @property {number} [inherited] Its place, from 1, among the recent sets of a release that did not note what was
 *   handed out. Such a set may have been, so it too stays until it is removed.
 */

export const MOST_RECENT_SETS = 30;

/** @param {SavedSet} saved */
const isOnlyRecent = ({ handedOut, inherited }) => !handedOut && !inherited;

/** @param {unknown} value */
const asTime = (value) => (typeof value === "number" && new Date(value).getTime() > 0 ? value : undefined);

/** The recent sets of earlier releases. A damaged link costs only itself. @returns {SavedSet[]} */
function inheritedSets() {
  const sets = store.value.sets.flatMap((link) => {
    try {
      return setOf(link);
    } catch {
      return [];
    }
  });
  return [...new Set(sets)].map((set, i) => ({ set, inherited: i + 1 }));
}

/**
 * @param {Record<string, any>} found
 * @returns {{ sets: SavedSet[] }}
 */
function tidy({ sets }) {
  if (!Array.isArray(sets)) return { sets: inheritedSets() };
  return {
    sets: sets
      .filter((saved) => typeof saved?.set === "string")
      .map(({ set, used, handedOut, inherited }) => ({
        set,
        used: asTime(used),
        handedOut: asTime(handedOut),
        inherited: Number(inherited) || undefined,
      })),
  };
}

class SavedSets {
  #store = new Store("coin-removal:teach:sets", tidy);

  /** The last used comes first. */
  get all() {
    return this.#store.value.sets;
  }

  /** Whether changes reach the device. */
  get lasting() {
    return this.#store.lasting;
  }

  /** @param {string} set */
  has(set) {
    return this.all.some((saved) => saved.set === set);
  }

  /**
   * Puts a set first.
   * @param {string} set
   * @param {string} replaced A set that gives way to it, unless it may have been handed out.
   */
  noteUse(set, replaced) {
    this.#change((all) => {
      const earlier = all.find((saved) => saved.set === set);
      const others = all.filter((saved) => saved !== earlier && !(saved.set === replaced && isOnlyRecent(saved)));
      const sets = [{ ...earlier, set, used: Date.now() }, ...others];
      const tooOld = sets.filter(isOnlyRecent).slice(MOST_RECENT_SETS);
      return sets.filter((saved) => !tooOld.includes(saved));
    });
  }

  /** @param {string} set */
  noteHandedOut(set) {
    const earlier = this.all.find((saved) => saved.set === set);
    if (!earlier?.handedOut) this.put({ ...earlier, set, handedOut: Date.now() });
  }

  /** @param {SavedSet} saved */
  put(saved) {
    this.#change((all) => [saved, ...all.filter((other) => other.set !== saved.set)]);
  }

  /** @param {string} set */
  remove(set) {
    this.#change((all) => all.filter((saved) => saved.set !== set));
  }

  /** @param {() => void} follow Called when another tab may have changed the list. */
  watch(follow) {
    this.#store.watch(follow);
  }

  /** @param {(all: SavedSet[]) => SavedSet[]} change */
  #change(change) {
    this.#store.update((record) => Object.assign(record, { sets: change(record.sets) }));
  }
}

export const savedSets = new SavedSets();
