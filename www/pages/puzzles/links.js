// A link to this page carries a board itself, and nothing that would spoil it.
import { coinCount } from "./boards.js";

/** @import { Board } from "./boards.js" */

/** @param {Board} board */
export const linkTo = (board) => CoinPuzzle.writeLink(board);

/**
 * The start of a puzzle or link, as the element writes it. Throws if it is no puzzle for this page.
 * @param {Board | string} source
 * @returns {Board}
 */
export function playable(source) {
  const { boards, activity } = typeof source === "string" ? CoinPuzzle.readLink(source) : {};
  if (boards !== undefined || activity === "quiz") throw new Error("It is the link of a quiz.");
  const { moves: _, ...board } = CoinPuzzle.readPuzzle(source);
  if (coinCount(board) === 0) throw new Error("Its board has no coins.");
  if (coinCount(board) > 256 || board.coins.replaceAll("/", "").length > 1024)
    throw new Error("Its board is too large to draw.");
  return board;
}

/** A link with any of these was meant to open something. */
const BOARD_FIELDS = ["coins", "edges", "boards", "seed"];

/** The end of this page's address, if that names a board. */
export function addressed() {
  const link = location.search + location.hash;
  try {
    return Object.keys(CoinPuzzle.readLink(link)).some((field) => BOARD_FIELDS.includes(field)) ? link : undefined;
  } catch {
    // A link that was cut short is refused in words when it is opened.
    return link;
  }
}
