import { expect, test } from "@playwright/test";
import { classify, ready } from "coin-removal";
import { isHard } from "../../scripts/boards/grades.js";
import { endlessBoard } from "../../www/pages/puzzles/endless.js";
import { SPARE_HARD } from "../../www/pages/puzzles/spare-boards.js";

await ready;

test("every spare board meets every bound on a hard one", () => {
  test.slow();
  expect(SPARE_HARD.filter((coins) => !isHard({ coins }))).toEqual([]);
});

test("with no worker and no search, Hard still gives a different board each time", async () => {
  // Node has neither the global Worker nor the global CoinPuzzle.
  const boards = [];
  for (const _ of SPARE_HARD) boards.push(await endlessBoard("hard"));
  expect(new Set(boards.map(({ coins }) => coins)).size).toBe(40);
  expect(boards.filter((board) => !classify(board).removable)).toEqual([]);
});
