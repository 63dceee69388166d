// The public calls that count orders, make puzzles and help with them. docs/reference.md describes them.
import * as wasm from "#wasm";
import { input } from "./input.js";

/** @import { Family, Puzzle } from "./calls.js" */

/**
 * How many orders clear the position.
 * @param {Puzzle | string} puzzle
 */
export const orders = (puzzle) => wasm.orders(input(puzzle));

/**
 * A removable puzzle. Its `difficulty` is the grade that it was measured to have, which is lower
 * than the one asked for where the board has nothing so hard, as with gaps closed.
 * @param {Family & { difficulty?: wasm.Difficulty, seed?: number | string }} [wish]
 */
export function generate(wish = {}) {
  if (Object(wish) !== wish) {
    throw new Error(`generate takes an object such as { size: "4x5", difficulty: "hard" }, not ${String(wish)}.`);
  }
  const { puzzle, difficulty } = wasm.generate(input(wish), String(wish.difficulty ?? "easy"));
  return { ...puzzle, difficulty };
}

/**
 * A proof that the position is not removable, or `null` if it is removable.
 * @param {Puzzle | string} puzzle
 */
export const refute = (puzzle) => wasm.refute(input(puzzle)) ?? null;

/**
 * An idea for the next move and a safe coin, or `null` if no move is safe.
 * @param {Puzzle | string} puzzle
 */
export const hint = (puzzle) => wasm.hint(input(puzzle)) ?? null;

/**
 * The move that lost and why it did, or `null` if the position is removable.
 * @param {Puzzle | string} puzzle
 */
export const diagnose = (puzzle) => wasm.diagnose(input(puzzle)) ?? null;

/**
 * Why the position is not removable, laid out to be shown on its board, or `null` if it is removable.
 * @param {Puzzle | string} puzzle
 * @param {number[]} [cases] Each is one of the `tries` of the exhibit before.
 */
export function exhibit(puzzle, cases = []) {
  if (!Array.isArray(cases)) throw new Error("The cases must be an array of coin numbers.");
  return wasm.exhibit(input(puzzle), Uint32Array.from(cases)) ?? null;
}
