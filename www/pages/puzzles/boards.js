// The trail. Progress is kept by board, so boards can be moved, renamed, added and dropped freely.
// A test checks that each board yields to the ideas taught so far, that no sweep clears one from Trim to Summit,
// and that a glance is not enough for Rings and Summit.

/**
 * A start, with its coins and edges written as the element writes them.
 * @typedef {{ coins: string, mode: import("#wasm").Mode, gaps?: import("#wasm").Gaps, edges?: string, layout?: string }} Board
 */

/**
 * A board that `asks` may not be removable, and the player must say which.
 * @typedef {Board & { name: string, asks?: boolean }} Entry
 */

/** @type {{ title: string, idea: import("#wasm").Idea | "closed", boards: Entry[] }[]} */
export const CHAPTERS = [
  {
    title: "Ends",
    idea: "end",
    boards: [
      { name: "First coin", coins: "010", mode: "line" },
      { name: "Three heads", coins: "111", mode: "line" },
      { name: "Bookends", coins: "01110", mode: "line" },
      { name: "Lamp posts", coins: "1001001", mode: "line" },
      {
        name: "Necklace",
        coins: "1100010001",
        mode: "circle",
      },
    ],
  },
  {
    title: "Count",
    idea: "count",
    boards: [
      { name: "Fence", coins: "0.0.0/10101/0.0.0", mode: "grid" },
      { name: "Three ropes", coins: "1.1.0/0.1.1/1.0.1/1.1.1/0.1.0", mode: "grid", asks: true },
      { name: "Dumbbell", coins: "01.10/10101", mode: "grid" },
      { name: "Bridge", coins: "10101/11.11/1...1", mode: "grid", asks: true },
      { name: "Gatehouse", coins: "1.1.1/10001/01010/00.00", mode: "grid" },
    ],
  },
  {
    title: "Heads",
    idea: "head",
    boards: [
      { name: "Domino", coins: "001/011", mode: "grid" },
      { name: "Cross", coins: "010/111/010", mode: "grid" },
      { name: "Twins", coins: "10.10/11.01/00.11", mode: "grid", asks: true },
      { name: "Diamond", coins: "..0../.010./10101/.000./..1..", mode: "grid", asks: true },
      {
        name: "Butterfly",
        coins: "0001011100100",
        mode: "graph",
        edges: "1-3,1-4,2-4,2-5,3-6,4-7,5-8,6-7,6-9,7-8,7-11,8-10,9-12,10-13,11-12,11-13",
        layout: "12x0,38x0,0x6,25x6,50x6,10x20,25x20,40x20,2x33,48x33,25x34,12x41,38x41",
      },
    ],
  },
  {
    title: "Trim",
    idea: "trim",
    boards: [
      { name: "Lantern", coins: ".1./010/101/010", mode: "grid" },
      { name: "Pinwheel", coins: ".0../.011/111./..1.", mode: "grid", asks: true },
      {
        name: "Honeycomb",
        coins: "0001101000010",
        mode: "graph",
        edges: "1-2,1-3,2-5,3-4,4-7,4-8,5-6,5-7,6-9,7-10,8-11,9-13,10-12,10-13,11-12",
        layout:
          "22.5x0,11.3x6.5,33.8x6.5,33.8x19.5,11.3x19.5,0x26,22.5x26,45x26,0x39,22.5x39,45x39,33.8x45.5,11.3x45.5",
      },
      { name: "Invader", coins: ".1.1./01001/0.0.0/10011/1...1", mode: "grid", asks: true },
      { name: "Hut", coins: "..1../.000./10101/.0.1./.100.", mode: "grid" },
    ],
  },
  {
    title: "Rings",
    idea: "ring",
    boards: [
      { name: "Stairs", coins: "00../011./.111/..01", mode: "grid", asks: true },
      { name: "Heart", coins: "00.00/10001/01001/.011./..1..", mode: "grid" },
      { name: "Crown", coins: "1.1.1/11000/00010/.010.", mode: "grid" },
      { name: "Boat", coins: "..1../..10./11010/.010.", mode: "grid", asks: true },
      {
        name: "Web",
        coins: "1111000100001011",
        mode: "graph",
        edges: "1-2,1-3,1-5,2-4,2-6,3-4,3-7,4-8,5-11,6-12,7-9,8-10,9-13,10-14,11-15,12-16,13-14,13-15,14-16,15-16",
        layout:
          "15.2x0,36.7x0,19.9x11.3,32x11.3,0x15.2,51.8x15.2,11.3x19.9,40.5x19.9,11.3x32,40.5x31.9,0x36.7,51.7x36.7,19.9x40.5,31.9x40.5,15.2x51.8,36.7x51.7",
        asks: true,
      },
    ],
  },
  {
    title: "Summit",
    idea: "ring",
    boards: [
      { name: "Trophy", coins: "10110/01000/.000./..1../.101.", mode: "grid" },
      { name: "Clover", coins: "00.10/01010/..1../00110/10.11", mode: "grid", asks: true },
      { name: "Castle", coins: "0.1.0/01010/10100/00.11", mode: "grid" },
      { name: "Owl", coins: ".0.1./10101/0.0.1/.100./11100", mode: "grid", asks: true },
      { name: "Tooth", coins: "10.00/01011/10000/00.10/0...1", mode: "grid" },
    ],
  },
  {
    title: "Closing gaps",
    idea: "closed",
    // The rule for kept gaps gets each line wrong. The two circles have the same heads, so the tails must decide.
    boards: [
      { name: "Close ranks", coins: "0110", mode: "line", gaps: "close", asks: true },
      { name: "Five heads", coins: "11111", mode: "line", gaps: "close", asks: true },
      { name: "Six heads", coins: "11001111", mode: "line", gaps: "close", asks: true },
      { name: "Signet ring", coins: "11110", mode: "circle", gaps: "close", asks: true },
      { name: "Bracelet", coins: "110110", mode: "circle", gaps: "close", asks: true },
    ],
  },
];

/** Every board in order, with its chapter and its number from 1. */
export const STOPS = CHAPTERS.flatMap((chapter) => chapter.boards.map((board) => ({ chapter, board }))).map(
  (stop, i) => ({ ...stop, number: i + 1, key: keyOf(stop.board) }),
);

/** @typedef {(typeof STOPS)[number]} Stop */

/**
 * What makes two boards the same puzzle, which leaves out the layout. Stored progress depends on it.
 * @param {Board} board
 */
export function keyOf({ coins, mode, gaps, edges }) {
  return [coins, mode, gaps === "close" && gaps, edges].filter(Boolean).join(":");
}

/**
 * The board that a key stands for.
 * @param {string} key
 */
export function boardOf(key) {
  const [coins, mode, rest] = key.split(":");
  return /** @type {Board} */ ({ coins, mode, [rest === "close" ? "gaps" : "edges"]: rest });
}

/** @param {Board} board */
export const stopOf = (board) => STOPS.find((stop) => stop.key === keyOf(board));

/** @param {Board} board */
export const coinCount = ({ coins }) => coins.replace(/[./]/g, "").length;
