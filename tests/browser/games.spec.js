// In Puzzles no game is lost: each board keeps its moves and its record of help.
import { api, expect, expectFaces, puzzleOf, take, test } from "./support.js";
import { clear, hit, PHONE, stop, title, words } from "./trail-support.js";

test.use(PHONE);

const level = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}`) }).press("Enter");

async function beginEndless(page, name) {
  await level(page, name);
  await expect(title(page)).toHaveText(`${name} puzzle`);
  await take(page, api.solve(await puzzleOf(page)).slice(0, 2));
  return puzzleOf(page);
}

test("an endless game is kept until it is won or skipped", async ({ page, open }) => {
  await open("puzzles.html");
  const begun = await beginEndless(page, "Easy");
  await page.getByRole("link", { name: "Map" }).click();
  await level(page, "Easy");
  expect(await puzzleOf(page)).toEqual(begun);
  await stop(page, "Domino").click();
  await page.reload();
  await expect(title(page)).toHaveText(/Domino/);
  await level(page, "Easy");
  expect(await puzzleOf(page)).toEqual(begun);
  await hit(page, "Skip this board");
  await expect.poll(async () => (await puzzleOf(page)).moves).toEqual([]);
});

test("a link takes no game's place, and Back returns to it", async ({ page, open }) => {
  await open("puzzles.html");
  const begun = await beginEndless(page, "Easy");
  await open("puzzles.html?coins=1011&mode=line");
  await take(page, [1]);
  await page.reload();
  await expectFaces(page, "111");
  await clear(page);
  await hit(page, "More puzzles");
  expect([await puzzleOf(page), new URL(page.url()).search]).toEqual([begun, ""]);
  await page.goBack();
  await expect(page.locator(".prize")).toContainText("Cleared!");
  await hit(page, "Play again");
  await expectFaces(page, "1011");
});

test("a wrong answer counts as help after the board is opened again", async ({ page, open }) => {
  await open("puzzles.html");
  await stop(page, "Bridge").click();
  await hit(page, "It can’t be done");
  for (const name of ["Bridge", "Domino", "Bridge"]) await stop(page, name).click();
  await page.reload();
  await clear(page);
  await expect(stop(page, "Bridge")).toHaveAccessibleName(/solved with help/);
});

test("a reload does not ask a question again", async ({ page, open }) => {
  await open("puzzles.html");
  await stop(page, "Pinwheel").click();
  await hit(page, "It can’t be done");
  await page.reload();
  await expect(words(page)).toContainText("Right, but why?");
});

test("two tabs keep their own boards, and share a board that both have open", async ({ page, open, context }) => {
  await open("puzzles.html");
  await stop(page, "Bookends").click();
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(title(other)).toHaveText(/Bookends/);
  await take(other, [2]);
  await expectFaces(page, "1010");

  const begun = await beginEndless(other, "Easy");
  await take(page, [1]);
  for (const tab of [page, other]) await tab.reload();
  await expectFaces(page, "010");
  await expect(title(other)).toHaveText("Easy puzzle");
  expect(await puzzleOf(other)).toEqual(begun);
});

test("a move starts no search for a proof", async ({ page, open }) => {
  await open("puzzles.html?coins=0110/1101/0110&mode=grid");
  await expectFaces(page, "011011010110");
  await page.evaluate(() => {
    window.CoinPuzzle = { ...CoinPuzzle, classify: undefined, diagnose: undefined, refute: undefined };
  });
  await take(page, [2, 11]);
  expect((await puzzleOf(page)).moves).toEqual([2, 11]);
  await expect(page.getByRole("button", { name: "Undo" })).toBeEnabled();
});
