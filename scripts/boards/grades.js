// What a mined board must be, by the exact chances of the model players.
import { glances, glancing, SIMPLE_RULE } from "./glancing.js";
import { careful, counting, Table, tidy, trimming } from "./players.js";

/** @import { Board } from "./players.js" */

/** A player's ideas are enough for a board if they clear it this often. */
const ENOUGH = 0.9;
/** How often a board must yield to a player who knows the ideas. */
export const FAIR = 0.75;
/** The most that a glancing player may win on a hard board. */
export const GLANCE = 0.35;

/** @type {(board: Board, least: number) => boolean} */
export function isEasy(board, least) {
  const table = new Table(board);
  return table.chance(careful) >= least && table.chance(tidy) >= ENOUGH;
}

/** Whether it is medium and fair, with an ease in this range. @type {(board: Board, least: number, most: number) => boolean} */
export function isMedium(board, least, most) {
  const table = new Table(board);
  const ease = table.chance(careful);
  return ease > least && ease <= most && table.chance(tidy) < ENOUGH && table.chance(trimming) >= FAIR;
}

/** Whether it meets every bound on a hard board, against each player of the glancing family. @param {Board} board */
export function isHard(board) {
  const table = new Table(board);
  return (
    !table.isSwept() &&
    table.chance(careful) <= 0.15 &&
    table.chance(counting) < ENOUGH &&
    table.chance(trimming) >= FAIR &&
    Math.max(...glances(table)) <= GLANCE
  );
}

/** @param {Board} board */
const beatsSimpleRule = (board) => new Table(board).chance(glancing(SIMPLE_RULE)) <= GLANCE;

/**
 * From Monday: what to ask `generate` for, and which of its boards to keep.
 * @type {{ size: string, difficulty: import("#wasm").Difficulty, suits: (board: Board) => boolean }[]}
 */
export const WEEKDAYS = [
  { size: "3x4", difficulty: "easy", suits: (board) => isEasy(board, 0.8) },
  { size: "4x4", difficulty: "easy", suits: (board) => isEasy(board, 0.7) },
  { size: "4x4", difficulty: "medium", suits: (board) => isMedium(board, 0.45, 0.7) },
  { size: "4x5", difficulty: "medium", suits: (board) => isMedium(board, 0.3, 0.45) },
  { size: "4x5", difficulty: "medium", suits: (board) => isMedium(board, 0.15, 0.4) && beatsSimpleRule(board) },
  { size: "4x5", difficulty: "hard", suits: isHard },
  { size: "5x5", difficulty: "hard", suits: isHard },
];
