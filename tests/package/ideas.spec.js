// What the trail's chapters teach is true as it is stated.
import { expect, test } from "@playwright/test";
import { classify, ready, safeMoves } from "coin-removal";
import { CHAPTERS } from "../../www/pages/puzzles/boards.js";
import { IDEAS } from "../../www/pages/puzzles/ideas.js";

await ready;

const words = (length) => Array.from({ length: 2 ** length }, (_, bits) => bits.toString(2).padStart(length, "0"));

test("each chapter has an idea, and each picture has the verdict that it gives", () => {
  for (const { idea } of CHAPTERS) {
    expect(IDEAS[idea].pictures.length, idea).toBeGreaterThan(1);
    for (const { puzzle, removable, caption } of IDEAS[idea].pictures)
      expect(classify(puzzle).removable, caption).toBe(removable);
  }
});

test("the first head from a loose end is safe before a fork, and need not be at one", () => {
  // Coins 1 and 2 lead to the fork at coin 3, which is in a ring and has another arm.
  const edges = "1-2,2-3,3-4,4-5,5-3,3-6";
  const outcomes = { before: new Set(), atFork: new Set() };
  for (const coins of words(6).filter((coins) => classify({ coins, edges }).removable)) {
    const head = coins.indexOf("1") + 1;
    if (head <= 3) outcomes[head < 3 ? "before" : "atFork"].add(safeMoves({ coins, edges }).includes(head));
  }
  expect([[...outcomes.before], outcomes.atFork.has(false)]).toEqual([[true], true]);
  expect(IDEAS.end.statement).toContain("fork");
});

test("the rules for gaps closed give every verdict", () => {
  for (const coins of [2, 3, 4, 5, 6, 7, 8].flatMap(words).filter((coins) => coins.includes("1"))) {
    let [sign, total] = [1, 0];
    for (const face of coins) {
      if (face === "1") total += sign;
      else sign = -sign;
    }
    if (sign < 0) total -= 1;
    const tails = coins.replaceAll("1", "").length;
    const verdicts = ["line", "circle"].map((mode) => classify({ coins, mode, gaps: "close" }).removable);
    expect(verdicts, coins).toEqual([(total - 2) % 3 !== 0, tails % 2 === 1]);
  }
});
