import { expect, test } from "@playwright/test";
import { classify, diagnose, hint, ready, refute, safeMoves } from "coin-removal";
import { survey } from "../../scripts/boards/glancing.js";
import { careful, Table } from "../../scripts/boards/players.js";
import { CHAPTERS, coinCount, STOPS } from "../../www/pages/puzzles/boards.js";

await ready;

const IDEAS = ["any", "end", "count", "head", "trim", "ring", "cases"];

/** The deepest idea that a hint names, over every game of a player who works from an end where there is one. */
function deepestIdea(board, moves = [], seen = new Set()) {
  const key = String(moves.toSorted());
  const given = !seen.has(key) && hint({ ...board, moves });
  if (!given) return 0;
  seen.add(key);
  const forced = given.idea === "end" || (given.idea === "any" && given.marked.length === 1);
  const next = forced ? [given.coin] : safeMoves({ ...board, moves });
  return Math.max(IDEAS.indexOf(given.idea), ...next.map((coin) => deepestIdea(board, [...moves, coin], seen)));
}

const isRemovable = (board) => classify(board).removable;
const [closed] = CHAPTERS.filter(({ idea }) => idea === "closed");
const kept = CHAPTERS.filter((chapter) => chapter !== closed);
const boardsOf = (chapters) => chapters.flatMap(({ boards }) => boards);
const summit = kept.at(-1);

test("each board yields to the ideas taught so far, and those before the summit need their chapter's own", () => {
  for (const chapter of kept) {
    for (const board of chapter.boards.filter(isRemovable)) {
      const deepest = deepestIdea(board);
      if (chapter === summit) expect(deepest, board.name).toBeLessThanOrEqual(IDEAS.indexOf(chapter.idea));
      else expect(IDEAS[deepest], board.name).toBe(chapter.idea);
    }
  }
  for (const { boards } of kept.slice(0, -1)) expect(coinCount(boards[0])).toBeLessThanOrEqual(13);
});

test("no sweep clears a board from Trim to Summit, and a careful player seldom clears the summit", () => {
  expect(boardsOf(kept.slice(-3)).filter((board) => new Table(board).isSwept())).toEqual([]);
  expect(Math.max(...summit.boards.map((board) => new Table(board).chance(careful)))).toBeLessThanOrEqual(0.15);
});

test("no glancing player wins more than 35% of games in the last two chapters that keep gaps", () => {
  const boards = boardsOf(kept.slice(-2)).filter(isRemovable);
  expect(boards).toHaveLength(7);
  expect(survey(boards).best).toBeLessThanOrEqual(0.35);
});

test("only a board that asks can be impossible, and then it has a reason to point at", () => {
  expect(new Set(STOPS.map(({ key }) => key)).size).toBe(STOPS.length);
  const impossible = boardsOf(kept).filter((board) => !isRemovable(board));
  expect([impossible.length, boardsOf(kept).filter(({ asks }) => asks).length]).toEqual([6, 11]);
  for (const board of impossible) {
    expect(board.asks, board.name).toBe(true);
    expect(refute(board).cases, board.name).toEqual([]);
    expect(diagnose(board).marked.length, board.name).toBeLessThan(coinCount(board));
  }
});

test("every board with gaps closed asks, and the rule for kept gaps gets most of them wrong", () => {
  const { boards } = closed;
  for (const board of boards) expect(board).toMatchObject({ gaps: "close", asks: true });
  expect(boards.map(isRemovable)).toEqual([true, false, true, true, false]);
  expect(boards.map((board) => isRemovable({ ...board, gaps: "keep" }))).toEqual([false, true, false, true, true]);
});
