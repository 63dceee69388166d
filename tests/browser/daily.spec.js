// A puzzle a day.
import { boardOfDay } from "../../www/pages/puzzles/daily-boards.js";
import { api, copied, expect, puzzleOf, take, test } from "./support.js";
import { clear, hit, PHONE, title } from "./trail-support.js";

// Eleven at night in Los Angeles is already the next day in Greenwich.
test.use({ ...PHONE, timezoneId: "America/Los_Angeles" });
const setDay = (page, day) => page.clock.setFixedTime(`${day}T23:00:00-08:00`);
const today = (page) => page.locator(".map .today");

test("a day's link opens that day's board, keeps its game, and gives a line with no spoiler", async ({
  page,
  open,
  site,
}) => {
  await setDay(page, "2026-12-24");
  await open("puzzles.html?day=2026-12-01).");
  await expect(page.locator(".title")).toContainText("Tuesday 1 December 2026");
  const board = await puzzleOf(page);
  expect(board).toMatchObject(boardOfDay("2026-12-01"));
  const [first] = api.solve(board);
  await take(page, [first]);
  await page.reload();
  await expect.poll(async () => (await puzzleOf(page)).moves).toEqual([first]);
  await clear(page);
  expect(await copied(page, page, "Copy your result")).toBe(
    `Coin Removal, Tuesday 1 December 2026: cleared without help ⭐ ${site.url}puzzles.html?day=2026-12-01`,
  );
  // Another day's puzzle starts no streak.
  await expect(today(page)).not.toContainText("Streak");
});

test("the streak counts the reader's own days in a row", async ({ page, open }) => {
  for (const [day, before, after] of [
    ["2026-12-21", "", "Streak: 1 day"],
    ["2026-12-22", "Streak: 1 day", "Streak: 2 days"],
    ["2026-12-24", "", "Streak: 1 day"],
  ]) {
    await setDay(page, day);
    await open("puzzles.html");
    await expect(today(page).locator("small")).toHaveText(
      before ? `A new board each day. ${before}` : "A new board each day",
    );
    await today(page).press("Enter");
    await expect(title(page)).toHaveText("Today’s puzzle");
    expect(new URL(page.url()).search).toBe(`?day=${day}`);
    await clear(page);
    await expect(today(page)).toContainText(`Solved without help. ${after}`);
  }
});

test("the first result stands", async ({ page, open }) => {
  await open("puzzles.html?day=2026-11-30");
  await hit(page, "Hint");
  await clear(page);
  await hit(page, "Play again");
  await clear(page);
  await expect(page.locator(".result")).toContainText("cleared with help");
});

test("a friend who has solved a shared board is offered today's", async ({ page, open }) => {
  await open("puzzles.html?coins=111&mode=line");
  await clear(page);
  await page.locator(".buttons").getByRole("button", { name: "Today’s puzzle" }).press("Enter");
  await expect(title(page)).toHaveText("Today’s puzzle");
  await page.goBack();
  await expect(title(page)).toHaveText("Can it be done?");
});

test("a day that is no date is refused", async ({ page, open }) => {
  for (const day of ["2026-12-0", "2026-02-30", "2026-13-01", "", "<b>"]) {
    await open(`puzzles.html?day=${day}`);
    await expect(page.locator(".refusal")).toContainText(`“${day}” is not a date`);
  }
});
