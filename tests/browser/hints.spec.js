import { coin, doubleTap, expect, press, puzzleOf, take, test, verdict } from "./support.js";
import { coinsCalled, hit, words } from "./trail-support.js";

const status = (page) => page.locator("[part=status]");

test("a hint gives the idea and one trap, and then the coin, in the widget and in Puzzles alike", async ({
  page,
  open,
}) => {
  for (const [address, said] of [
    ["embed.html?coins=0110/1101/0110&activity=play&mode=grid", verdict(page)],
    ["puzzles.html?coins=0110/1101/0110&mode=grid", words(page)],
  ]) {
    await open(address);
    if (address.startsWith("puzzles")) await hit(page, "It can’t be done");
    await hit(page, "Hint");
    await expect(said).toContainText("Rings need a first coin and a last. The marked head is a trap");
    expect([await coinsCalled(page, "trap"), await coinsCalled(page, "(marked|hint)")]).toEqual([[6], []]);
    await hit(page, "Which coin?");
    await expect(said).toContainText("remove coin 2");
    expect([await coinsCalled(page, "trap"), await coinsCalled(page, "hint")]).toEqual([[], [2]]);
  }
});

test("with no verdict, a loss is explained on request, and then at once if the player wishes", async ({
  page,
  open,
}) => {
  await open("embed.html?coins=0110/1101/0110&activity=play&show=hints&mode=grid");
  await take(page, [2, 11, 1]);
  await expect(status(page)).toHaveText("9 coins to go.");
  await press(page, "Hint");
  await press(page, "The move that lost");
  await expect(status(page)).toContainText("Move 2 (coin 11) lost it. The trouble is in coins 3, 4, 7 and 8.");
  expect((await puzzleOf(page)).moves).toEqual([2, 11]);
  await page.getByRole("checkbox", { name: "Tell me at once" }).check();
  await press(page, "Go back before move 2");
  await expect(status(page)).toHaveText("11 coins to go.");
  await take(page, [11]);
  await expect(status(page)).toContainText("Move 2 (coin 11) lost it.");
});

test("a trimming is played on the board, and the reader follows a case and comes back", async ({ page, open }) => {
  await open("embed.html?coins=11000/01011/0.1.1&moves=1&activity=play&mode=grid");
  await press(page, "Hint");
  await expect(coin(page, 8)).toHaveAccessibleName(/^Coin 8, tails/);
  await press(page, "Trim");
  await expect(verdict(page)).toContainText("Only coins 8 and 9 could");
  await expect(coin(page, 8)).toHaveAccessibleName(/^Coin 8, heads/);
  await take(page, [13]);
  await expect(verdict(page)).toContainText("Coin 13 dangles as a head, so it goes before coin 8 and flips it.");
  await take(page, [8]);
  await expect(verdict(page)).toContainText("Say that coin 8 goes first");
  for (const label of ["Trim", "Try another coin"]) await press(page, label);
  expect([await coinsCalled(page, "chosen"), (await puzzleOf(page)).moves]).toEqual([[8, 9], [1]]);
});

test("a board that was never removable can be played on after its reason", async ({ page, open }) => {
  await open("embed.html?coins=11011&activity=play&show=hints");
  await press(page, "Hint");
  await expect(status(page)).toContainText("It can’t be done. The board has 4 heads");
  await press(page, "Play on");
  await take(page, [1]);
  await expect(status(page)).toHaveText("4 coins to go.");
});

test("a halo singles out a place, and is not put on every head that is counted", async ({ page, open }) => {
  await open("embed.html?coins=11011&mode=line");
  await expect(page.locator(".halo")).toHaveAttribute("d", "");
  await open("embed.html?coins=1.11&mode=line");
  await expect(page.locator(".halo")).toHaveAttribute("d", /^(M[^M]+){2}$/);
});

test("only a removed coin leaves a ring behind", async ({ page, open }) => {
  await open("embed.html?coins=1.1/0.0&activity=play&mode=grid");
  await take(page, [1]);
  await expect(page.locator(".hole")).toHaveCount(1);
});

test("a host lays marks over the board, and hears of presses on a frozen one", async ({ page, host }) => {
  await host(`<coin-puzzle coins="111" activity="play"></coin-puzzle>
    <script>picks = []; addEventListener("coin-pick", ({ detail }) => picks.push(detail.coin))</script>`);
  const lay = (overlay) =>
    page.locator("coin-puzzle").evaluate((widget, value) => Object.assign(widget, { overlay: value }) && null, overlay);
  await lay({ marked: [1], flipped: [3], frozen: true });
  await expect(coin(page, 3)).toHaveAccessibleName(/^Coin 3, tails/);
  await take(page, [2]);
  expect([await page.evaluate("picks"), (await puzzleOf(page)).moves]).toEqual([[2], []]);
  await expect(lay({ marked: "1" })).rejects.toThrow("array of coin numbers");
  await lay({ marked: [1] });
  await take(page, [3]);
  expect(await coinsCalled(page, "marked")).toEqual([]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("the words say tap, and a quick second tap on Hint counts", async ({ page, open }) => {
    await open();
    await expect(page.locator("[part=prompt]")).toContainText("tap a coin");
    await open("puzzles.html");
    await doubleTap(page, page.getByRole("button", { name: "Hint" }), 100);
    await expect(words(page)).toContainText("remove coin 2");
  });
});
