import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { STOPS } from "../../www/pages/puzzles/boards.js";
import { api, coin, coins, copied, expect, expectFaces, puzzleOf, take, test } from "./support.js";
import { clear, coinsCalled, hit, PHONE, stop, title, words } from "./trail-support.js";

const KEY = "coin-removal:trail";
const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

const stored = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), KEY);

/** Puts text in storage, and opens the page on it. */
async function openWith(page, open, text) {
  await open("embed.html");
  await page.evaluate(([key, value]) => localStorage.clear() ?? localStorage.setItem(key, value), [KEY, text]);
  await open("puzzles.html");
}

test.use(PHONE);

test("a phone plays the first chapter, reloads, and goes on", async ({ page, open }) => {
  await open("puzzles.html");
  await expect(title(page)).toHaveText("1. First coin");
  expect(await coinsCalled(page, "chosen")).toEqual([2]);
  for (const { board, number } of STOPS.slice(0, 5)) {
    if (number > 1) await hit(page, "Next puzzle");
    await expect(title(page)).toHaveText(`${number}. ${board.name}`);
    await clear(page);
    await expect(page.getByRole("button", { name: "Next puzzle" })).toBeFocused();
  }
  await expect(page.locator(".prize")).toContainText("Chapter complete!");

  await page.reload();
  await expect(page.locator(".prize")).toContainText("Chapter complete!");
  await hit(page, "Next puzzle");
  await expect(title(page)).toHaveText("6. Fence");
  await expect(page.getByRole("link", { name: "solved without help" })).toHaveCount(5);
  await take(page, [6]);
  await page.reload();
  await expectFaces(page, "1001101100");
  await clear(page);
  await expect(page.locator(".map")).toContainText(`6 of ${STOPS.length} solved`);
});

test("every board fits a phone with its buttons, and the trail ends in endless puzzles", async ({ page, open }) => {
  test.slow();
  await open("puzzles.html");
  const top = async () => (await page.locator(".buttons").boundingBox()).y;
  await expect(title(page)).toBeVisible();
  const steady = await top();
  for (const { board, number } of STOPS) {
    const { name, asks, ...puzzle } = board;
    await expect(title(page)).toHaveText(`${number}. ${name}`);
    // A board that the element wrote in another way would not be known by its key.
    expect(await puzzleOf(page)).toMatchObject(puzzle);
    for (const label of asks ? ["Hint", "It can’t be done"] : ["Hint"])
      await expect(page.getByRole("button", { name: label })).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect(Math.round((await coins(page).first().boundingBox()).width), name).toBeGreaterThanOrEqual(34);
    const moves = api.solve(puzzle);
    if (number % 10 === 0) await hit(page, "Hint");
    expect(await top(), name).toBe(steady);
    if (!moves) await hit(page, "It can’t be done");
    const pointing = (await page.locator(".play > .stage").getAttribute("data-state")) === "pointing";
    const clicks = [...(moves ?? api.diagnose(puzzle).marked.slice(0, pointing ? 1 : 0))];
    await page.locator("coin-puzzle").evaluate(async (widget, order) => {
      for (const move of order) await widget.shadowRoot.querySelector(`[part~=coin-${move}]`).click();
    }, clicks);
    const last = number === STOPS.length;
    const trail = new RegExp(`Trail complete!${STOPS.length - 3} of ${STOPS.length} without help`);
    const prize = last ? trail : number % 10 === 0 ? /Chapter complete!4 of 5 without/ : "Without help";
    await expect(page.locator(".prize")).toContainText(prize);
    await hit(page, last ? "Play endless puzzles" : "Next puzzle");
  }
  await expect(title(page)).toHaveText("Hard puzzle");

  // Only the win that completes the trail says so.
  await stop(page, "Three heads").click();
  await clear(page);
  await expect(page.locator(".prize")).toContainText("Cleared!");
});

test("a no on the trail is backed by pointing at the reason", async ({ page, open }) => {
  await open("puzzles.html");
  await stop(page, "Pinwheel").click();
  const { marked } = api.diagnose(await puzzleOf(page));
  await hit(page, "It can’t be done");
  await take(page, [2]);
  await expect(words(page)).toContainText("Coin 2 is not where the trouble is");
  await take(page, marked.slice(0, 1));
  await hit(page, "Trim");
  await expect(words(page)).toContainText("are all tails, so none of them can go first.");
  expect([await coinsCalled(page, "marked"), (await puzzleOf(page)).moves]).toEqual([marked, []]);
  await expect(stop(page, "Pinwheel")).toHaveAccessibleName(/solved with help/);
  await page.reload();
  await hit(page, "Next puzzle");
  await expect(title(page)).toHaveText("18. Honeycomb");
});

test("a friend cannot tell an impossible board from a removable one, even with hints", async ({ page, open }) => {
  const looks = [];
  // The first two are on the trail.
  for (const coins of ["001/011", "10.10/11.01/00.11", "0110/0110", "1110/0111"]) {
    await open(`puzzles.html?coins=${coins}&mode=grid`);
    await expect(title(page)).toHaveText("Can it be done?");
    await expect(words(page)).toBeInViewport({ ratio: 1 });
    const look = [];
    for (const label of ["Hint", "Hint", "Tell me"]) {
      look.push(await page.locator(".title, .words, .buttons, .offer").allInnerTexts());
      await expect(page.locator(".map [aria-current], [data-removable], .place:is(.marked, .trap, .hint)")).toHaveCount(
        0,
      );
      await hit(page, label);
    }
    looks.push(look);
    await expect(words(page)).toContainText(api.solve(coins) ? "It can be done" : "It can’t be done");
  }
  expect(looks).toEqual(Array(4).fill(looks[0]));
});

test("a shared board earns a trail's medal by being cleared, and never by a bare no", async ({ page, open }) => {
  await open("puzzles.html?coins=10.10/11.01/00.11&mode=grid");
  await hit(page, "It can’t be done");
  await expect(page.locator(".prize")).toContainText("Right!");
  await expect(stop(page, "Twins")).toHaveAccessibleName("13. Twins");
  await page.getByRole("link", { name: "Open in playground" }).click();
  await expectFaces(page, "101011010011");

  await open("puzzles.html?coins=01110&mode=line");
  await expect(page.locator("[part=legend]")).toContainText("Gaps are kept");
  await hit(page, "It can’t be done");
  await expect(words(page)).toContainText("Not so: it can be done");
  await clear(page);
  await expect(stop(page, "Bookends")).toHaveAccessibleName(/solved with help/);
  await hit(page, "More puzzles");
  await expect(title(page)).toHaveText("1. First coin");
});

test("someone who comes by a link is told the rule, can start with three coins, and is led back", async ({
  page,
  open,
}) => {
  await open("puzzles.html?coins=1011&mode=line");
  await expect(words(page)).toContainText("Tap a gold head to remove it, and its neighbours flip.");
  await take(page, [1]);
  await hit(page, "New to this? Start with three coins");
  await expect(title(page)).toHaveText("1. First coin");
  await clear(page);
  await hit(page, "Back to the shared puzzle");
  await expectFaces(page, "111");
  expect(new URL(page.url()).search).toBe("?coins=1011&mode=line");
});

test("a chapter's idea waits for a first try, or to be asked for", async ({ page, open }) => {
  const idea = page.locator(".idea");
  await open("puzzles.html");
  await stop(page, "Three heads").click();
  await expect(page.locator(".play")).not.toContainText("loose end");
  await take(page, [2]);
  await expect(idea).toContainText("unless you meet a fork");
  await expect(idea.locator("svg")).toHaveCount(2);
  await stop(page, "Fence").click();
  await expect(page.locator(".play")).not.toContainText("odd");
  await idea.getByText("The idea of this chapter").click();
  await expect(idea).toContainText("heads plus its rings must be odd");
});

test("the verdict is hidden, and help is given on request and noted", async ({ page, open }) => {
  await open("puzzles.html");
  await stop(page, "Lamp posts").click();
  await coin(page, 2).tap();
  await expect(words(page)).toContainText("That coin is tails");
  await take(page, [1, 4, 7]);
  await expect(page.locator("[data-removable]")).toHaveCount(0);
  await hit(page, "Hint");
  await expect(words(page)).toContainText("It is too late.");
  await hit(page, "The move that lost");
  await expect(words(page)).toContainText("Move 2 (coin 4) lost it. Coins 2 and 3 form a piece with 2 heads");
  expect([await coinsCalled(page, "marked"), (await puzzleOf(page)).moves]).toEqual([
    [2, 3],
    [1, 4],
  ]);
  await page.reload();
  await page.getByRole("checkbox", { name: "Tell me at once" }).check();
  await hit(page, "Take it back");
  await take(page, [7, 4]);
  await expect(words(page)).toContainText("Move 3 (coin 4) lost it.");

  // Neither a restart nor a reload hides the help. A fresh game can better it, and none can worsen it.
  await hit(page, "Restart");
  await page.reload();
  await clear(page);
  await expect(stop(page, "Lamp posts")).toHaveAccessibleName("4. Lamp posts, solved with help");
  for (const hint of [false, true]) {
    await hit(page, "Play again");
    if (hint) await hit(page, "Hint");
    await clear(page);
    await expect(stop(page, "Lamp posts")).toHaveAccessibleName("4. Lamp posts, solved without help");
  }
});

test("being stuck is said, and an undo is not help", async ({ page, open }) => {
  await open("puzzles.html?coins=111&mode=line");
  await take(page, [2]);
  await expect(words(page)).toContainText("Stuck");
  await hit(page, "Undo");
  await clear(page);
  await expect(page.locator(".prize")).toContainText("Without help");
  await expect(words(page)).toHaveText("You found one of 2 orders that clear this board.");
});

test("progress in version 1 opens whole, and its medals are written in the same form", async ({ page, open }) => {
  const fish = "11100111:graph:1-2,1-4,1-7,2-5,3-5,3-6,4-7,5-6,5-8,7-8";
  const cleared = { "010:line": "unaided", "10010:circle": "helped", [fish]: "unaided", "1101:line:close": "helped" };
  const game = { board: { coins: "110/010", mode: "grid" }, moves: [1], helped: true, difficulty: "medium" };
  await openWith(page, open, JSON.stringify({ version: 1, cleared, endless: { medium: 2 }, game }));
  await expect(title(page)).toHaveText("Medium puzzle");
  await expect(page.locator(".map")).toContainText(`1 of ${STOPS.length} solved`);
  const earlier = page.getByRole("link", { name: "Earlier puzzle" });
  expect(await earlier.evaluateAll((all) => all.map((one) => one.ariaLabel.endsWith("without help")))).toEqual([
    false,
    true,
    false,
  ]);
  await expectFaces(page, "00110");
  await stop(page, "Three heads").click();
  await take(page, [1, 3, 2]);
  expect(await stored(page)).toEqual({
    version: 1,
    cleared: { ...cleared, "111:line": "unaided" },
    endless: { medium: 2 },
    game,
    ideasSeen: ["end"],
  });
  await page.getByRole("button", { name: /^Medium/ }).click();
  await expectFaces(page, "00110");

  await earlier.first().click();
  await expect(title(page)).toHaveText("An earlier puzzle");
  await clear(page);
  expect((await stored(page)).cleared["10010:circle"]).toBe("unaided");

  page.once("dialog", (dialog) => dialog.dismiss());
  await hit(page, "Reset progress");
  await expect(page.locator(".map")).toContainText(`2 of ${STOPS.length} solved`);
  page.once("dialog", (dialog) => dialog.accept());
  await hit(page, "Reset progress");
  await page.reload();
  await expect(title(page)).toHaveText("1. First coin");
  expect(await stored(page)).toBeNull();
  await expect(page.locator(".map")).toContainText(`0 of ${STOPS.length} solved`);
});

test("damaged progress costs only what is damaged, and a later format is left alone", async ({ page, open }) => {
  for (const text of ["{", "null", "[1]", '{"version":1,"cleared":7,"endless":null,"game":3}']) {
    await openWith(page, open, text);
    await expect(title(page)).toHaveText("1. First coin");
  }
  const game = { board: { coins: "111", mode: "line" }, moves: [9] };
  await openWith(page, open, JSON.stringify({ version: 1, cleared: { "010:line": "helped" }, game }));
  await expect(title(page)).toHaveText("2. Three heads");

  await openWith(page, open, '{"version":2,"stars":[1]}');
  await clear(page);
  await expect(page.locator(".map")).toContainText("cannot be kept");
  expect(await stored(page)).toEqual({ version: 2, stars: [1] });
});

test("two tabs add to one record", async ({ page, open, context }) => {
  await open("puzzles.html");
  const other = await context.newPage();
  await other.goto(`${page.url()}?coins=111&mode=line`);
  await expect(title(other)).toHaveText("Can it be done?");
  await clear(other);
  await clear(page);
  await expect(other.locator(".map")).toContainText(`2 of ${STOPS.length} solved`);
});

test("without storage or workers, from a file, it still plays", async ({ page, open }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Denied", "SecurityError");
    };
    Object.defineProperties(window, { localStorage: { get }, Worker: { get } });
  });
  await open(pathToFileURL("dist/puzzles.html").href);
  await expect(title(page)).toHaveText("1. First coin");
  await clear(page);
  await hit(page, "Next puzzle");
  await expect(page.locator(".map")).toContainText(`1 of ${STOPS.length} solved`);
  await expect(page.locator(".map")).toContainText("cannot be kept");
  await hit(page, "Easy");
  await expect(title(page)).toHaveText("Easy puzzle");
});

test("endless boards come from a worker, and a link opens one unspoiled", async ({ page, open, site }) => {
  // The page's own copy of the call fails, so a board can only have come from the worker.
  await open(`${site.insecure}puzzles.html`);
  await page.evaluate(() => Object.assign(window, { CoinPuzzle: { ...CoinPuzzle, generate: undefined } }) && null);
  await hit(page, "Medium");
  await expect(title(page)).toHaveText("Medium puzzle");
  const first = await puzzleOf(page);
  await clear(page);
  const link = await copied(page, page, "Copy link");
  await hit(page, "Next puzzle");
  await expect(page.getByRole("button", { name: "Medium 1 cleared" })).toBeVisible();
  await expect.poll(async () => (await puzzleOf(page)).coins).not.toBe(first.coins);
  const second = await puzzleOf(page);

  await open(link);
  await expect(title(page)).toHaveText("Can it be done?");
  expect(await puzzleOf(page)).toEqual(first);
  await open(`${site.insecure}puzzles.html`);
  await expect(title(page)).toHaveText("Medium puzzle");
  expect(await puzzleOf(page)).toEqual(second);
});

test("a link's moves and options spoil nothing, and a bad link says why", async ({ page, open }) => {
  await open("puzzles.html?coins=THHHT&moves=2,1&show=all&mode=line");
  await expect(title(page)).toHaveText("Can it be done?");
  await expectFaces(page, "01110");
  await expect(page.locator("[part=verdict]")).toHaveCount(0);
  await stop(page, "Domino").click();
  expect(new URL(page.url()).search).toBe("");

  for (const [link, cause] of [
    ["?coins=..", "no coins"],
    ["?coins=1<b>", "is not a coin"],
    ["?coins=1^{301}", "too large to draw"],
  ]) {
    await open(`puzzles.html${link}`);
    await expect(page.locator(".refusal")).toContainText(cause);
    await expect(title(page)).toContainText("Domino");
  }
});

for (const colorScheme of ["light", "dark"]) {
  test(`the page passes axe in the ${colorScheme}, playing, stuck and cleared`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    await open("puzzles.html?coins=111&mode=line");
    await page.addScriptTag({ path: AXE });
    for (const step of [() => take(page, [2]), () => hit(page, "Undo"), () => clear(page)]) {
      await step();
      const { violations } = await page.evaluate(() => axe.run());
      expect(violations.map(({ id, nodes }) => [id, nodes[0].html])).toEqual([]);
    }
  });
}
