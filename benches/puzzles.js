// Generating puzzles, proving losses and counting orders, in Node.
import assert from "node:assert/strict";
import { diagnose, generate, orders, refute, safeMoves } from "coin-removal";
import { ms, quantile, race, removable, report } from "./measure.js";

const FRAME = 1000 / 60;

/**
 * The plain way to count a grid's orders: a table over every set of coins that have gone.
 * @param {string} coins
 */
function ordersBySubsets(coins) {
  const faces = coins.replaceAll("/", "");
  const columns = coins.indexOf("/");
  const n = faces.length;
  const near = Array.from(faces, (_, i) =>
    [i - columns, i + columns, i % columns ? i - 1 : -1, (i + 1) % columns ? i + 1 : -1]
      .filter((other) => other >= 0 && other < n)
      .reduce((set, other) => set | (1 << other), 0),
  );
  const ways = new BigUint64Array(1 << n);
  const heads = new Int32Array(1 << n);
  ways[0] = 1n;
  heads[0] = Number.parseInt([...faces].reverse().join(""), 2);
  for (let gone = 0; gone < 1 << n; gone++) {
    for (let moves = heads[gone] & ~gone; moves; moves &= moves - 1) {
      const next = gone | (moves & -moves);
      heads[next] = heads[gone] ^ near[31 - Math.clz32(moves & -moves)];
      ways[next] += ways[gone];
    }
  }
  return ways[(1 << n) - 1];
}

/**
 * Every position in which one wrong move has just lost, along one game that wins.
 * @param {import("coin-removal").Puzzle} board
 */
function losses(board) {
  const lost = [];
  const places = board.coins.replaceAll("/", "").length;
  /** @type {number[]} */
  const moves = [];
  for (let safe = safeMoves(board); safe.length > 0; safe = safeMoves({ ...board, moves })) {
    for (let coin = 1; coin <= places; coin++) {
      const puzzle = { ...board, moves: [...moves, coin] };
      try {
        if (diagnose(puzzle)) lost.push(puzzle);
      } catch {
        // That coin is not a head.
      }
    }
    moves.push(safe[moves.length % safe.length]);
  }
  return lost;
}

/** @param {import("coin-removal").Puzzle[]} boards */
function proofs(boards) {
  const timed = boards.flatMap(losses).map((puzzle) => {
    const start = performance.now();
    const cases = refute(puzzle)?.cases.length;
    return { cases, time: performance.now() - start };
  });
  const hardest = timed.filter(({ cases }) => cases);
  for (const [name, some] of Object.entries({ "A proof": timed, "A proof by cases": hardest })) {
    const times = some.map(({ time }) => time);
    const late = quantile(times, 0.95);
    const detail = `${ms(late)}; slowest of ${times.length}, ${ms(Math.max(...times))}`;
    report(`${name} on a hard 4×5 board, 95th percentile`, late / FRAME, " frames", { atMost: 2 }, detail);
  }
}

/**
 * Times `generate` on one kind of hard board, and returns the boards.
 * @param {string} name
 * @param {Parameters<typeof generate>[0]} kind
 */
function hardBoards(name, kind) {
  /** @type {ReturnType<typeof generate>[]} */
  const boards = [];
  const times = Array.from({ length: 60 }, (_, seed) => {
    const start = performance.now();
    boards.push(generate({ ...kind, difficulty: "hard", seed }));
    return performance.now() - start;
  });
  assert.ok(boards.every(({ difficulty }) => difficulty === "hard"));
  const [median, late] = [0.5, 0.95].map((share) => quantile(times, share));
  report(`A hard ${name}, 95th percentile`, late / 1000, " s", { atMost: 1.2 }, `median ${ms(median)}`);
  return boards;
}

export function puzzles() {
  proofs(hardBoards("4×5 grid", { size: "4x5" }));
  hardBoards("5×5 grid", { size: "5x5" });
  hardBoards("graph of 16 coins", { mode: "graph", size: 16 });

  const grids = Array.from({ length: 5 }, () => removable(4, 5).coins);
  assert.deepEqual(grids.map(orders), grids.map(ordersBySubsets));
  const [ours, theirs] = race(
    5,
    () => grids.map(orders),
    () => grids.map(ordersBySubsets),
  ).map((time) => time / grids.length);
  report(
    "Orders of a 4×5 grid against a table of subsets",
    ours / theirs,
    "×",
    { atMost: 1 },
    `${ms(ours)}, ${ms(theirs)}`,
  );
}
