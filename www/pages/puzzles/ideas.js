// What each chapter teaches, with pictures of why it holds. tests/package/ideas.spec.js checks each picture's claim.

/** @import { Puzzle } from "../../widget/api/calls.js" */
/** @import { Board } from "./boards.js" */

/**
 * @typedef {object} Picture
 * @property {Puzzle} puzzle
 * @property {boolean} removable
 * @property {string} caption
 */

/** @type {Record<string, { statement: string, pictures: Picture[], lesson?: string }>} */
export const IDEAS = {
  end: {
    statement:
      "Work from a loose end. The first head along from it is safe, unless you meet a fork on the way: a coin with three neighbours or more.",
    pictures: [
      {
        puzzle: { coins: "00111" },
        removable: true,
        caption:
          "Nothing can flip coins 1 and 2 until coin 3 goes. If coin 4 went first, all three would be tails for good.",
      },
      {
        puzzle: { coins: "00111", moves: [3] },
        removable: true,
        caption: "So coin 3 has to go before both its neighbours, and it may as well go now.",
      },
    ],
  },
  count: {
    statement:
      "Each piece must be balanced: its heads plus its rings must be odd. Count one ring for each space that its edges enclose.",
    pictures: [
      { puzzle: { coins: "1001" }, removable: false, caption: "2 heads and no ring: not balanced." },
      {
        puzzle: { coins: "1001", moves: [1] },
        removable: false,
        caption: "Whichever head goes, a piece that is not balanced is left.",
      },
      { puzzle: { coins: "1001", moves: [1, 2, 3] }, removable: false, caption: "In the end, that piece has no head." },
      { puzzle: { coins: "11/00" }, removable: true, caption: "2 heads and 1 ring make 3, so this piece is balanced." },
    ],
  },
  head: {
    statement: "Keep a head in every piece. A ring of tails is balanced, and it is still stuck.",
    pictures: [
      { puzzle: { coins: "001/011" }, removable: true, caption: "Coin 6 is a head, and so are both its neighbours." },
      {
        puzzle: { coins: "001/011", moves: [6] },
        removable: false,
        caption: "Remove it, and no head is left to start on the rest.",
      },
    ],
  },
  trim: {
    statement:
      "A coin that dangles by one edge has no choice. A head must go before its neighbour, and flips it. A tail must wait. Trim such coins in your mind, and see that each ring keeps a head.",
    pictures: [
      {
        puzzle: { coins: "011/00." },
        removable: false,
        caption: "The ring has a head, coin 2. But coin 3 dangles from it.",
      },
      {
        puzzle: { coins: "011/00.", moves: [2] },
        removable: false,
        caption: "If coin 2 goes first, coin 3 is a lone tail.",
      },
      {
        puzzle: { coins: "011/00.", moves: [3] },
        removable: false,
        caption: "So coin 3 must go first, and then the ring is all tails.",
      },
    ],
  },
  ring: {
    statement:
      "Look at rings that share sides, once all that hangs on them is trimmed away. One of their coins must go last, after each neighbour has flipped it. So it must be a head with an even number of neighbours, or a tail with an odd number.",
    pictures: [
      {
        puzzle: { coins: "0110/0110" },
        removable: false,
        caption:
          "Each tail has 2 neighbours, and each head has 3. Any of them would end as tails, so none can go last.",
      },
      {
        puzzle: { coins: "1110/0111" },
        removable: true,
        caption: "Here coins 1 and 8 are heads with 2 neighbours, so either could go last.",
      },
      {
        puzzle: { coins: "00.11/01000" },
        removable: false,
        caption:
          "A whole piece can be trimmed too. The five coins on the right are balanced, and a flip from coin 7 would spoil that. So they flip coin 7 instead, which leaves its ring all tails.",
      },
    ],
  },
  closed: {
    statement:
      "With gaps closed, any move that leaves a head is safe, so only the start matters. A circle needs an odd number of tails. On a line, count the heads from the left, changing sign at each tail, and subtract 1 if you end on minus. It is stuck if that is 2 more than a multiple of 3.",
    pictures: [
      {
        puzzle: { coins: "01011", mode: "circle", gaps: "close" },
        removable: false,
        caption: "2 tails. A move flips two coins, so the number of tails stays even.",
      },
      {
        puzzle: { coins: "11", mode: "circle", gaps: "close" },
        removable: false,
        caption: "At best you reach two heads, and then one flips the other to tails.",
      },
      {
        puzzle: { coins: "11111", gaps: "close" },
        removable: false,
        caption:
          "This line counts 5. A move that leaves a head never changes whether the count is 2 more than a multiple of 3.",
      },
    ],
    lesson: "lesson-gaps.html",
  },
};

const COUNT = {
  line: "Count the heads. Each unbroken run of coins needs an odd number.",
  circle: "Think of the line that your first move leaves. A line needs an odd number of heads.",
  grid: "Count first. In each joined group of coins, heads plus rings must be odd. A ring is a space that the lines enclose.",
  graph: "Count first. Rings are hard to see here, so count tails and lines: they must be both odd or both even.",
};

/** For someone who has met none of the ideas. */
const WATCH_THE_PIECES =
  "Watch what each move cuts off. A row of coins that is cut off from the rest needs an odd number of heads.";

/** What to check once the count is right. @type {Record<string, string>} */
const AFTER_COUNTING = {
  head: "Then see that each piece has a head, and can keep one.",
  trim: "Then trim away what dangles, in your mind. Each ring must still have a head.",
  ring: "Then trim away what hangs on the rings, in your mind. The rings need a coin that can go first, and one that can go last.",
};

/**
 * Hints on how to decide whether a board can be done. They never depend on its faces, and so cannot give the answer away.
 * @param {Board} board
 * @param {string} [idea] That of the board's chapter. A board from a link has none.
 */
export function waysToDecide({ mode, gaps }, idea) {
  if (gaps === "close")
    return ["With gaps closed, if a board can be done at all, any order that keeps a head will do it."];
  const hasRings = mode === "grid" || mode === "graph";
  if (!idea) return hasRings ? [WATCH_THE_PIECES, COUNT[mode]] : [COUNT[mode]];
  return hasRings && AFTER_COUNTING[idea] ? [COUNT[mode], AFTER_COUNTING[idea]] : [COUNT[mode]];
}
