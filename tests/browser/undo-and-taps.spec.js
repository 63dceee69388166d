// Undo has one meaning in each activity, and a double tap is one press.
import {
  choose,
  coin,
  doubleTap,
  expect,
  expectFaces,
  expectLink,
  panel,
  press,
  puzzleOf,
  select,
  take,
  test,
  verdict,
} from "./support.js";

const undo = (page) => page.getByRole("button", { name: "Undo" });
const prompt = (page) => page.locator("[part=prompt]");

test("in Play, Undo stops at the start, by button and by key", async ({ page, open }) => {
  await open();
  await take(page, [1, 5]);
  await press(page, "Play this board");
  await take(page, [2]);
  await press(page, "Undo");
  await expect(undo(page)).toBeDisabled();
  await page.keyboard.press("ControlOrMeta+z");
  await expectFaces(page, "11111");
});

test("in Present, Undo and Redo step through a solution, and undo no edit", async ({ page, open }) => {
  await open();
  await take(page, [1, 5]);
  await press(page, "Present");
  await select(page, "Explain", "Solution");
  await press(page, "Next step of the solution");
  await press(page, "Redo");
  await expect(verdict(page)).toContainText("after 2 moves");
  for (const _ of [1, 2]) await press(page, "Undo");
  await expect(undo(page)).toBeDisabled();
  await press(page, "Edit");
  await expect(undo(page)).toBeDisabled();
  await page.keyboard.press("ControlOrMeta+z");
  await expectFaces(page, "11111");
});

test("a duel that was won does not come back", async ({ page, open }) => {
  await open("?coins=1&activity=duel&opponent=easy");
  await take(page, [1]);
  await expect(prompt(page)).toHaveText("The game is over.");
  await press(page, "New game");
  await choose(page, "Computer starts");
  await expect(verdict(page)).toContainText("The computer removed");
  await expect(undo(page)).toBeDisabled();
});

test("Hint leaves the solution, and speaks of the player's own board", async ({ page, open }) => {
  await open("?activity=play");
  await panel(page, "solution");
  await press(page, "Next step of the solution");
  await press(page, "Hint");
  await expect(verdict(page)).toContainText("Hint:");
  await expectFaces(page, "01110");
});

test("a cleared board asks for no click, and an empty one was never cleared", async ({ page, open }) => {
  await open("?coins=1&activity=play");
  await take(page, [1]);
  await expect(prompt(page)).toHaveText("Every coin is gone.");
  for (const activity of ["play", "edit"]) {
    await open(`?coins=../..&activity=${activity}&mode=grid`);
    await expect(verdict(page)).toHaveText("This board has no coins.");
  }
});

test("a double click on Edit the board presses no kind of board", async ({ page, open }) => {
  await open("?activity=play");
  const edit = page.getByRole("button", { name: "Edit the board" });
  const { width, height } = await edit.boundingBox();
  await edit.dblclick({ position: { x: 0.8 * width, y: height / 2 } });
  await expectLink(page, "?coins=01110&mode=line");
  await expect(page.getByRole("radio", { name: "Line" })).toBeChecked();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("a double tap on Play this board plays that board", async ({ page, open }) => {
    await open("?coins=11111");
    await doubleTap(page, page.getByRole("button", { name: "Play this board" }));
    await expectLink(page, "?coins=11111&activity=play&mode=line");
    await expect(verdict(page)).toContainText("Removable");
  });

  test("with gaps closed, the coin that slides under a double tap stays", async ({ page, open }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    // Once coin 1 has gone, coin 2 is a head, and lies where coin 1 did.
    await open("embed.html?coins=10011&gaps=close&activity=play&mode=circle");
    await doubleTap(page, coin(page, 1), 300);
    expect((await puzzleOf(page)).moves).toEqual([1]);
  });

  test("the same button takes both taps", async ({ page, open }) => {
    await open("?coins=11111&activity=play&moves=1,3,2");
    await doubleTap(page, undo(page));
    expect((await puzzleOf(page)).moves).toEqual([1]);
    await doubleTap(page, page.getByRole("button", { name: "Hint" }));
    await expect(verdict(page)).toContainText("remove coin");
  });

  test("in Puzzles, a double tap on Next puzzle asks for no hint", async ({ page, open }) => {
    await open("puzzles.html");
    await take(page, [2, 1, 3]);
    await doubleTap(page, page.getByRole("button", { name: "Next puzzle" }));
    await take(page, [1, 3, 2]);
    await expect(page.locator(".prize")).toContainText("Without help");
  });
});
