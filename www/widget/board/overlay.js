// What a hint or a reason lays over the board. It changes how the position looks, and never the position.

/**
 * @typedef {object} Overlay
 * @property {number[]} [marked] Coins to shade.
 * @property {boolean} [doomed] Whether they are shaded as coins that cannot be cleared.
 * @property {number[]} [faded] Coins that have been trimmed away.
 * @property {number[]} [flipped] Coins to show with their other face.
 * @property {Record<number, "hint" | "trap" | "chosen">} [tags] Coins to ring.
 * @property {boolean} [frozen] Whether a press on a coin makes no move.
 */

const TAGS = ["hint", "trap", "chosen"];

/**
 * A copy of a host's overlay, or an error that names what is wrong with it.
 * @param {Overlay} overlay
 * @returns {Overlay}
 */
export function readOverlay({ marked = [], doomed, faded = [], flipped = [], tags = {}, frozen }) {
  for (const [name, coins] of Object.entries({ marked, faded, flipped })) {
    if (!Array.isArray(coins) || !coins.every(Number.isInteger))
      throw new Error(`An overlay's ${name} must be an array of coin numbers.`);
  }
  if (!Object.values(tags).every((tag) => TAGS.includes(tag)))
    throw new Error(`An overlay's tags are ${TAGS.join(", ")}.`);
  return structuredClone({ marked, doomed, faded, flipped, tags, frozen });
}
