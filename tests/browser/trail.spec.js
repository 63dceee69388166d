import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { STOPS } from "../../www/pages/puzzles/boards.js";
import { api, coin, coins, copied, expect, expectFaces, puzzleOf, take, test } from "./support.js";
import { clear, hit, PHONE, stop, title, words } from "./trail-support.js";

const KEY = "coin-removal:trail";
const AXE = createRequire(import.meta.url).resolve("axe-core/axe.min.js");

const stored = (page) => page.evaluate((key) => JSON.parse(localStorage.getItem(key)), KEY);
const ring = (page, number) => coin(page, number).evaluate((button) => getComputedStyle(button).outlineStyle);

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
  expect([await ring(page, 1), await ring(page, 2)]).toEqual(["none", "solid"]);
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
  await expect(page.locator(".map")).toContainText("6 of 30 solved");
});

/** The coins that have an outline. */
const outlined = (page) =>
  page
    .locator("[part~=coin]")
    .evaluateAll((all) =>
      all
        .filter((one) => getComputedStyle(one).outlineWidth === "4px")
        .map((one) => Number(one.ariaLabel.match(/\d+/))),
    );

test("every board fits a phone with its buttons, and the trail ends in endless puzzles", async ({ page, open }) => {
  test.slow();
  await open("puzzles.html");
  const height = async () => (await page.locator(".play").boundingBox()).height;
  await expect(title(page)).toBeVisible();
  const steady = await height();
  for (const { board, number } of STOPS) {
    const { name, asks, advice: _, ...puzzle } = board;
    await expect(title(page)).toHaveText(`${number}. ${name}`);
    // A board that the element wrote in another way would not be known by its key.
    expect(await puzzleOf(page)).toMatchObject(puzzle);
    await expect(page.getByRole("button", { name: asks ? "It can’t be done" : "Hint" })).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect((await coins(page).first().boundingBox()).width, name).toBeGreaterThanOrEqual(34);
    const moves = api.solve(puzzle);
    if (number % 10 === 0) await hit(page, "Hint");
    expect(await height(), name).toBe(steady);
    if (!moves) await hit(page, "It can’t be done");
    const clicks = [...(moves ?? api.diagnose(puzzle).marked.slice(0, 1))];
    await page.locator("coin-puzzle").evaluate(async (widget, order) => {
      for (const move of order) await widget.shadowRoot.querySelector(`[part~=coin-${move}]`).click();
    }, clicks);
    const prize = { 10: /Chapter complete!4 of 5 without/, 20: /4 of 5/, 30: /Trail complete!27 of 30 without help/ };
    await expect(page.locator(".prize")).toContainText(prize[number] ?? "Without help");
    await hit(page, number === STOPS.length ? "Play endless puzzles" : "Next puzzle");
  }
  await expect(title(page)).toHaveText("Hard puzzle");
});

test("a hint gives the idea and its coins, and the move only when asked again", async ({ page, open }) => {
  await open("puzzles.html");
  await stop(page, "Domino").click();
  await hit(page, "Hint");
  await expect(words(page)).toContainText("Keep a head in every piece.");
  expect(await outlined(page)).toEqual([1, 2, 3, 4, 5]);
  await hit(page, "Show the coin");
  await expect(words(page)).toHaveText("Remove coin 3.");
  expect(await outlined(page)).toEqual([3]);
});

test("a no on the trail is backed by pointing at the reason", async ({ page, open }) => {
  await open("puzzles.html");
  await stop(page, "Clover").click();
  await take(page, [4]);
  await hit(page, "It can’t be done");
  await take(page, [4]);
  await expect(words(page)).toContainText("Coin 4 is not where the trouble is");
  await take(page, [7]);
  await expect(words(page)).toContainText("coins 1, 2, 6 and 7 form a ring, and none of them can go first.");
  expect([await outlined(page), (await puzzleOf(page)).moves]).toEqual([[1, 2, 6, 7], []]);
  await expect(stop(page, "Clover")).toHaveAccessibleName(/solved with help/);
  await page.reload();
  await hit(page, "Next puzzle");
  await expect(title(page)).toHaveText("28. Castle");
});

test("a friend cannot tell an impossible board from a removable one until they answer", async ({ page, open }) => {
  const looks = [];
  // The first two are on the trail.
  for (const link of ["coins=010&mode=line", "coins=10.10/11.01/00.11&mode=grid", "coins=11011&mode=line"]) {
    await open(`puzzles.html?${link}`);
    await expect(title(page)).toHaveText("Can it be done?");
    await expect(words(page)).toBeInViewport({ ratio: 1 });
    looks.push([await page.locator(".title, .words, .buttons").allInnerTexts(), await outlined(page)]);
    await expect(page.locator(".map [aria-current], [data-removable]")).toHaveCount(0);
  }
  expect(looks).toEqual([looks[2], looks[2], looks[2]]);
  await expect(words(page)).toContainText("its neighbours flip");
  await hit(page, "It can’t be done");
  await expect(words(page)).toContainText("4 heads, and a line needs an odd number");
  expect(await outlined(page)).toEqual([1, 2, 4, 5]);
  await page.getByRole("link", { name: "Open in playground" }).click();
  await expectFaces(page, "11011");

  await open("puzzles.html?coins=01110&mode=line");
  await hit(page, "It can’t be done");
  await expect(words(page)).toContainText("Not so: it can be done");
  await clear(page);
  await expect(stop(page, "Bookends")).toHaveAccessibleName(/solved with help/);
  await hit(page, "More puzzles");
  await expect(title(page)).toHaveText("1. First coin");
});

test("the verdict is hidden, and help is given on request and noted", async ({ page, open }) => {
  await open("puzzles.html");
  await stop(page, "Lamp posts").click();
  await coin(page, 2).tap();
  await expect(words(page)).toContainText("That coin is tails");
  await take(page, [1, 4]);
  await expect(page.locator("[data-removable]")).toHaveCount(0);
  await expect(words(page)).toContainText("Work from an end");
  await take(page, [7]);
  await hit(page, "Hint");
  await expect(words(page)).toContainText("cannot be cleared");
  await hit(page, "The move that lost");
  await expect(words(page)).toContainText(
    "Move 2 lost it. With coin 4 gone, the run from coin 2 to coin 3 has 2 heads",
  );
  expect([await outlined(page), (await puzzleOf(page)).moves]).toEqual([
    [2, 3],
    [1, 4],
  ]);
  await page.getByRole("checkbox", { name: "Tell me at once" }).check();
  await hit(page, "Take it back");
  await expect(words(page)).toContainText("Work from an end");
  await take(page, [7, 4]);
  await expect(words(page)).toContainText("Move 3 lost it.");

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
  await expect(words(page)).toHaveText("Of the 6 orders of these coins, 2 clear the board.");
});

test("progress in version 1 opens whole, and its medals are written in the same form", async ({ page, open }) => {
  const fish = "11100111:graph:1-2,1-4,1-7,2-5,3-5,3-6,4-7,5-6,5-8,7-8";
  const cleared = { "010:line": "unaided", "10010:circle": "helped", [fish]: "unaided", "1101:line:close": "helped" };
  const game = { board: { coins: "110/010", mode: "grid" }, moves: [1], helped: true, difficulty: "medium" };
  await openWith(page, open, JSON.stringify({ version: 1, cleared, endless: { medium: 2 }, game }));
  await expect(title(page)).toHaveText("Medium puzzle");
  await expect(page.locator(".map")).toContainText("1 of 30 solved");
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
  });
  await page.getByRole("button", { name: /^Medium/ }).click();
  await expectFaces(page, "00110");

  await earlier.first().click();
  await expect(title(page)).toHaveText("An earlier puzzle");
  await clear(page);
  expect((await stored(page)).cleared["10010:circle"]).toBe("unaided");

  page.once("dialog", (dialog) => dialog.dismiss());
  await hit(page, "Reset progress");
  await expect(page.locator(".map")).toContainText("2 of 30 solved");
  page.once("dialog", (dialog) => dialog.accept());
  await hit(page, "Reset progress");
  await page.reload();
  await expect(title(page)).toHaveText("1. First coin");
  expect(await stored(page)).toBeNull();
  await expect(page.locator(".map")).toContainText("0 of 30 solved");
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
  await expect(other.locator(".map")).toContainText("2 of 30 solved");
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
  await expect(page.locator(".map")).toContainText("1 of 30 solved");
  await expect(page.locator(".map")).toContainText("cannot be kept");
  await hit(page, "Easy");
  await expect(title(page)).toHaveText("Easy puzzle");
});

test("endless boards come from a worker, and a link opens one unspoiled", async ({ page, open, site }) => {
  // The page's own copy of the call fails, so a board can only have come from the worker.
  await open(`${site.insecure}puzzles.html`);
  await page.evaluate(() => Object.assign(window, { CoinPuzzle: { ...CoinPuzzle, generate: undefined } }) && null);
  await hit(page, "Hard");
  await expect(title(page)).toHaveText("Hard puzzle");
  const first = await puzzleOf(page);
  await clear(page);
  const link = await copied(page, page, "Copy link");
  await hit(page, "Next puzzle");
  await expect(page.getByRole("button", { name: "Hard 1 cleared" })).toBeVisible();
  await expect.poll(async () => (await puzzleOf(page)).coins).not.toBe(first.coins);
  const second = await puzzleOf(page);

  await open(link);
  await expect(title(page)).toHaveText("Can it be done?");
  expect(await puzzleOf(page)).toEqual(first);
  await open(`${site.insecure}puzzles.html`);
  await expect(title(page)).toHaveText("Hard puzzle");
  expect(await puzzleOf(page)).toEqual(second);
});

test("a link's moves and options spoil nothing, and a bad link says why", async ({ page, open }) => {
  await open("puzzles.html?coins=THHHT&moves=2,1&show=all&mode=line");
  await expect(title(page)).toHaveText("Can it be done?");
  await expectFaces(page, "01110");
  await expect(page.locator("[part=verdict]")).toHaveCount(0);
  await stop(page, "Heart").click();
  expect(new URL(page.url()).search).toBe("");

  for (const [link, cause] of [
    ["?coins=..", "no coins"],
    ["?coins=1<b>", "is not a coin"],
    ["?coins=1^{301}", "too large to draw"],
  ]) {
    await open(`puzzles.html${link}`);
    await expect(page.locator(".refusal")).toContainText(cause);
    await expect(title(page)).toContainText("Heart");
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
