// The lessons as a reader meets them. lesson-claims.spec.js checks that what they say is true.
import { readFileSync } from "node:fs";
import axe from "axe-core";
import { homeOf } from "../../www/pages/lesson/moved.js";
import { ENGINES } from "./drivers.js";
import { api, coin, expect, expectFaces, press, take, test } from "./support.js";

const KEY = "coin-removal:lesson:1";
const LESSONS = ["lesson.html", "lesson-gaps.html", "lesson-duel.html"];
const FIRST_PARTS = ["lesson.html#puzzle", "lesson-gaps.html#closing", "lesson-duel.html#game"];
/** The anchors of the released lesson.html, and the record of a reader who did all of it. */
const RELEASED = JSON.parse(readFileSync("tests/fixtures/single-lesson.json", "utf8"));
const PHONE = { width: 320, height: 640 };

test.use({ reducedMotion: "reduce" });

const started = (page) => expect(page.locator("html")).toHaveClass(/started/);
const ids = (locator) => locator.evaluateAll((all) => all.map((one) => one.id));
const shown = (page) => ids(page.locator(".step:visible"));
const expectWhole = (page) => expect(page.locator(".step:not(:visible)")).toHaveCount(0);
const expectNoOverflow = (page) =>
  expect.poll(() => page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBe(0);
const puzzleIn = (step) => step.locator("coin-puzzle").evaluate((widget) => widget.puzzle);

async function pressAll(step, names) {
  for (const name of names) await step.getByRole("button", { name }).first().click();
}

const tiles =
  (...lengths) =>
  (step) =>
    pressAll(
      step,
      lengths.map((length) => new RegExp(`^${length} head`)),
    );
const longer = (times) => (step) => pressAll(step, Array(times).fill("Longer"));
const feed = (step) =>
  pressAll(
    step,
    [..."THHHTHH"].map((face) => `Feed it ${face}`),
  );
const upTo = (last) => Array.from({ length: last }, (_, i) => i + 1);

async function winDuel(step) {
  for (let turn = 0; ; turn += 2) {
    await expect.poll(async () => (await puzzleIn(step)).moves.length).toBe(turn);
    const before = await puzzleIn(step);
    const move = api.duel(before).bestMove;
    await coin(step, move).click();
    if (!api.duel({ ...before, moves: [...before.moves, move] }).bestMove) return;
  }
}

/** How to do each task by hand, unless it is a guess or a board to play out. */
const BY_HAND = {
  "odd-sort": (step) => take(step, [5, 1, 3, 2, 4, 1, 3]),
  "closing-lengths": tiles(1, 2, 5, 8),
  "invariant-shortcuts": (step) => pressAll(step, [/H ?T ?H →/, /at the end/, /H ?T ?T →/]),
  "invariant-find": (step) => take(step, [5, 4]),
  "invariant-walk": (step) => take(step, [1, 4, 5, 8]),
  "invariant-moves": (step) => take(step, [1, 2, 4, 6, 7, 9]),
  "invariant-spoil": (step) => take(step, [3]),
  "automaton-visit": feed,
  "automaton-groups": (step) =>
    pressAll(
      step,
      [..."THHH"].map((face) => `Feed it ${face}`),
    ),
  "counting-census": longer(4),
  async "counting-children"(step) {
    for (const parent of await step.locator(".family button").all()) await parent.click();
  },
  "graphs-pairs": (step) => take(step, [8, 9]),
  "graphs-lock": (step) => take(step, [14, 15]),
  "joins-rows": (step) => pressAll(step, ["Clear the top row", "Clear the bottom row"]),
  "joins-pieces": (step) => pressAll(step, ["Side", "Inside"]),
  "marks-square": (step) => take(step, upTo(4)),
  "marks-grid": (step) => take(step, upTo(16)),
  "game-easy": winDuel,
  "game-win": winDuel,
  "fixed-lose": winDuel,
  "nim-heaps": (step) => step.getByRole("radiogroup", { name: "Heap 1" }).getByLabel("3").check(),
  "game-lengths": tiles(5, 6, 12),
  "values-arms": longer(6),
  "values-heads": longer(4),
  "winner-table": (step) => pressAll(step, ["i = 3, j = 5"]),
  "winner-trap": (step) => pressAll(step, [/H ?3$/, /H ?12$/]),
};

async function doStep(step, id) {
  if (BY_HAND[id]) return BY_HAND[id](step);
  if (await step.locator("> .guess").count()) {
    for (const wrong of await step.locator("[data-wrong]").all()) {
      await wrong.check();
      await expect(step.locator("output")).toHaveText(`Not quite. ${await wrong.getAttribute("data-wrong")}`);
      await expect(step.locator("output")).toBeInViewport({ ratio: 0.99 });
    }
    await expect(step.getByRole("button", { name: "Skip" })).toBeVisible();
    return step.locator("[data-right]").check();
  }
  if (await step.locator("> .task").count()) {
    for (;;) {
      const puzzle = await puzzleIn(step);
      const move = api.solve(puzzle)?.[0] ?? api.duel(puzzle).bestMove;
      if (!move) return;
      await coin(step, move).click();
    }
  }
  for (const proof of await step.locator("> .proof").all()) {
    await expect(proof.locator(".step:visible")).toHaveCount(0);
    await proof.locator("summary").click();
    await doSteps(proof.locator("> .step"));
  }
  for (const onward of await step.locator("> .onward .primary").all()) await onward.click();
}

async function doSteps(steps) {
  const all = await ids(steps);
  for (const [index, id] of all.entries()) {
    await expect(steps.nth(index), id).toBeVisible();
    if (index + 1 < all.length) await expect(steps.nth(index + 1), `after ${id}`).toBeHidden();
    await doStep(steps.nth(index), id);
  }
}

for (const lesson of LESSONS) {
  test(`a reader on a phone does every task of ${lesson}, and each step waits for the last`, async ({ page, open }) => {
    test.slow();
    await page.setViewportSize(PHONE);
    await open(lesson);
    await started(page);
    await expect(page.locator("coin-puzzle")).toHaveCount(1);
    await doSteps(page.locator(".part > .step"));
    await expectWhole(page);
    await expect(page.locator(".onward button")).toHaveCount(0);
    await expect(page.locator("[part=error]")).toHaveCount(0);
    await expect(page.locator("#meter")).toHaveCSS("scale", "1");
    await expectNoOverflow(page);
  });
}

test("each lesson is as long as it says, and the first is short", async ({ page, open }) => {
  for (const lesson of LESSONS) {
    await open(lesson);
    const { tasks, words, promised } = await page.evaluate(() => {
      const main = document.querySelector("main").cloneNode(true);
      const tasks = main.querySelectorAll(".part > .step > :is(.task, .guess)").length;
      for (const unread of main.querySelectorAll(".proof > .step, .task, .onward, .unscripted")) unread.remove();
      const replies = [...main.querySelectorAll("[data-right]")].map((choice) => choice.dataset.right);
      const words = `${main.textContent} ${replies.join(" ")}`.match(/\S+/g).length;
      return { tasks, words, promised: Number(main.querySelector(".lead").textContent.match(/\d+/)) };
    });
    // An estimate: 150 words a minute, and 45 seconds a task.
    const spare = promised - (words / 150 + 0.75 * tasks);
    expect(spare, lesson).toBeGreaterThan(-1);
    expect(spare, lesson).toBeLessThan(5);
    if (lesson !== "lesson.html") continue;
    expect(tasks).toBeLessThanOrEqual(14);
    expect(words).toBeLessThanOrEqual(1300);
  }
});

test("a wrong answer differs from a right one in mark and in colour", async ({ page, open }) => {
  await open("lesson.html#puzzle-first");
  const look = async (name) => {
    await page.getByLabel(name).check();
    return page.locator(".chosen").evaluate((label) => ({
      mark: getComputedStyle(label, "::after").content,
      colour: getComputedStyle(label.firstElementChild).accentColor,
    }));
  };
  const wrong = await look("No, all three work");
  const right = await look("Yes, one of them loses");
  expect(wrong.mark).toContain("✗");
  expect(right.mark).toContain("✓");
  expect(wrong.colour).not.toBe(right.colour);
});

test("the positions of a game stay in view once its board is empty, and follow an undo", async ({ page, open }) => {
  await open("lesson.html#circles");
  const step = page.locator("#circles-clear");
  const positions = () => step.locator(".trail title").allTextContents();
  await take(step, [1, 2, 3, 5, 4]);
  expect(await positions()).toEqual(["10010", ".1011", "..111", "...01", "...1."].map((coins) => `Coins ${coins}`));
  await press(step, "Restart");
  expect(await positions()).toEqual([]);
});

test("the reader sets three heaps, sees their line, and wins it", async ({ page, open }) => {
  await open("lesson-duel.html#nim");
  const step = page.locator("#nim-heaps");
  await expect(step.locator(".says").first()).toContainText("Unpaired: 2. The first player wins");
  await coin(step, api.duel(await puzzleIn(step)).bestMove).click();
  await BY_HAND["nim-heaps"](step);
  await expect(step.locator(".says").first()).toContainText("They all pair off. The second player wins");
  await expect(step.locator("[part=status]")).toContainText("Your turn");
  const puzzle = await puzzleIn(step);
  expect(puzzle.coins).toMatch(/^1001{10}001100010001{4}001100010001{7}001100010000$/);
  expect(puzzle.moves).toHaveLength(1);
  expect(api.duel(puzzle).grundy).not.toBe(0);
});

test("a keyboard can skip to the end, and the focus follows", async ({ page, open }) => {
  await open("lesson.html");
  const [first, ...rest] = await ids(page.locator(".part > .step"));
  let last = first;
  for (const id of rest) {
    await page.locator(`#${last} > .onward button`).last().press("Enter");
    expect(await page.evaluate((next) => document.activeElement.matches(`#${next}, .part:has(#${next})`), id)).toBe(
      true,
    );
    last = id;
  }
  await expect(page.getByRole("link", { name: "Test yourself" })).toBeVisible();
});

test("“Show me” does every task, and gives way to the reader's own move", async ({ page, open }) => {
  await page.clock.install();
  await open("lesson.html#puzzle");
  await started(page);
  await page.clock.pauseAt(Date.now() + 60_000);
  const first = page.locator("#puzzle-clear");
  await press(first, "Show me");
  await press(first, "Undo");
  await page.clock.runFor(3000);
  await expectFaces(first, "01110");

  for (const path of FIRST_PARTS) {
    await open(path);
    await started(page);
    const offers = page.getByRole("button", { name: "Show me" });
    await expect(offers).toHaveCount(await page.locator(".task, .guess").count());
    await offers.evaluateAll((all) => all.map((one) => one.click()));
    // The computer replies only to a board that is on screen.
    for (const board of await page.locator(".step > coin-puzzle[activity=duel]").all()) {
      await board.scrollIntoViewIfNeeded();
      await page.clock.runFor(10_000);
    }
    await page.clock.runFor(10_000);
    await expect(offers).toHaveCount(0);
  }
});

test("a reload keeps the answers, the boards and the place", async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  await open("lesson.html");
  await take(page.locator("#puzzle-clear"), [2, 1, 4, 3, 5]);
  await page.getByLabel("No, all three work").check();
  await press(page, "Skip");
  await press(page, "Next: Looking for a rule");
  await take(page.locator("#odd-sort"), [1, 2]);
  const top = async () => (await page.locator("#odd-sort").boundingBox()).y;
  const [steps, before] = [await shown(page), await top()];

  await page.reload();
  await started(page);
  expect(await shown(page)).toEqual(steps);
  await expect.poll(async () => Math.abs((await top()) - before)).toBeLessThan(2);
  await expect(page.getByLabel("No, all three work")).toBeChecked();
  expect((await puzzleIn(page.locator("#puzzle-clear"))).moves).toEqual([2, 1, 4, 3, 5]);
  await expect(page.locator("#odd-sort .piles code")).toHaveText(["THHHT", "HTHHT", "HHHHT"]);

  await press(page, "Start again");
  expect(await shown(page)).toEqual(["puzzle-clear"]);
  await expectFaces(page, "01110");
  await press(page, "Bring my answers back");
  expect(await shown(page)).toEqual(steps);
  await expect(page.getByLabel("No, all three work")).toBeChecked();
});

async function openWith(page, open, record, lesson = "lesson.html") {
  await page.addInitScript(([key, text]) => (localStorage[key] ??= text), [KEY, record]);
  await open(lesson);
  await started(page);
}

test("a record in the first format opens whole", async ({ page, open }) => {
  const record = `{"passed":["puzzle-clear","invariant-shortcuts","invariant-walk"],"opened":["invariant"],
    "answers":{"puzzle-clear":"01110:2","puzzle-first":"any","invariant-shortcuts":"012",
    "invariant-walk":"111001100:10","invariant-moves":"0:13"},"whole":false,"place":"invariant-walk","offset":40}`;
  await openWith(page, open, record);
  expect(await shown(page)).toEqual(["puzzle-clear", "puzzle-first"]);
  expect((await puzzleIn(page.locator("#puzzle-clear"))).moves).toEqual([2]);
  await expect(page.getByLabel("No, all three work")).toBeChecked();
  await open("lesson-gaps.html");
  await started(page);
  const begun = ["find", "shortcuts", "cancel", "walk", "moves"].map((step) => `invariant-${step}`);
  expect(await shown(page)).toEqual(["closing-four", ...begun]);
  await expect(page.locator("#invariant-shortcuts .says")).toContainText("3 heads");
  await expect(page.locator("#invariant-walk .says")).toContainText("the result is 5");
  await expect(page.locator("#invariant-moves .yes")).toHaveText(["THT → HH", "HHT → TH"]);
  expect(Math.round((await page.locator("#invariant-walk").boundingBox()).y)).toBe(-40);
});

test("every answer to the single lesson carries over, and starting one lesson again spares the others", async ({
  page,
  open,
}) => {
  const { answers, passed } = RELEASED.record;
  const found = [];
  await openWith(page, open, JSON.stringify(RELEASED.record));
  for (const lesson of LESSONS) {
    await open(lesson);
    await started(page);
    if (lesson === "lesson.html") await page.getByText("What about more rows?").click();
    found.push(...(await shown(page)));
    const unsolved = await ids(page.locator(".step:has(> .onward :text-is('Show me'))"));
    // The walk keeps its line and stays passed, but now asks for something else.
    expect(unsolved.filter((id) => id in answers && id !== "invariant-walk")).toEqual([]);
  }
  expect(found).toEqual(expect.arrayContaining(passed));
  await press(page, "Start again");
  expect(await shown(page)).toEqual(["game-easy"]);
  const kept = await page.evaluate((key) => JSON.parse(localStorage[key]).answers, KEY);
  expect(Object.keys(kept)).toEqual(Object.keys(answers).filter((id) => homeOf(id) !== "lesson-duel.html"));
});

for (const record of [
  "{",
  "null",
  '{"passed":7,"answers":{"puzzle-clear":"01110:1,1","odd-sort":"x"},"opened":["odd"]}',
]) {
  test(`a damaged record costs nothing more: ${record}`, async ({ page, open }) => {
    await openWith(page, open, record);
    await expectFaces(page, "01110");
    await take(page.locator("#puzzle-clear"), [2, 1, 4, 3, 5]);
    await expect(page.locator("#puzzle-first")).toBeVisible();
  });
}

test("it works where storage is blocked", async ({ page, open }) => {
  await page.addInitScript(`Object.defineProperty(window, "localStorage", { get() { throw new Error("Blocked"); } })`);
  await open("lesson.html");
  await take(page.locator("#puzzle-clear"), [2, 1, 4, 3, 5]);
  await expect(page.locator("#puzzle-first")).toBeVisible();
});

test("the switch shows everything and is remembered, and the titles give away nothing", async ({ page, open }) => {
  await open("lesson.html");
  await page.getByLabel("Show everything").check();
  await page.reload();
  await expectWhole(page);
  await page.getByLabel("Show everything").uncheck();
  expect(await shown(page)).toEqual(["puzzle-clear"]);
  expect((await page.locator("h2 span").allTextContents()).join()).not.toMatch(/odd|even|locked/i);
});

test("every released anchor leads to the whole text, at its place", async ({ page, open, site }) => {
  const idsOf = (lesson) => [...readFileSync(`www/${lesson}`, "utf8").matchAll(/ id="(.*?)"/g)].map(([, id]) => id);
  const all = LESSONS.flatMap(idsOf);
  expect(new Set(all).size).toBe(all.length);
  for (const anchor of RELEASED.anchors) expect(idsOf(homeOf(anchor) ?? "lesson.html")).toContain(anchor);
  for (const anchor of ["graphs-lock", "circles", "circles-proof", "automaton", "values-arms", "open"]) {
    await page.goto("about:blank");
    // Back must not be trapped by the page that sent the reader on.
    await page.goto(`${site.url}lesson.html#${anchor}`, { waitUntil: "commit" });
    await expect(page.locator(`.started #${anchor}`)).toBeInViewport();
    await expectWhole(page);
    await page.goBack();
    expect(page.url()).toBe("about:blank");
  }
  await open("lesson.html");
  await page.evaluate("location.hash = 'counting'");
  await expect(page.locator("#counting h2")).toBeInViewport();
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the whole text shows, and words stand in for each board", async ({ page, site }) => {
    await page.goto(`${site.url}lesson.html`);
    await expectWhole(page);
    await expect(page.locator(".task:visible")).toHaveCount(await page.locator(".task").count());
    await expect(page.getByLabel("Show everything")).toBeHidden();
  });
});

for (const script of ["coin-puzzle.js", "pages/lesson.js"]) {
  test(`the whole text shows if ${script} never comes`, async ({ page, open, errors }) => {
    await page.route(`**/${script.replace(".js", ".*.js")}`, (route) => route.abort());
    await open("lesson.html");
    await expectWhole(page);
    await expect(page.getByText("The boards could not load")).toBeVisible();
    expect(errors.splice(0)).toEqual([expect.stringContaining("Failed to load")]);
  });
}

for (const lesson of LESSONS) {
  test(`printing ${lesson} gives the whole text with a picture for each task, and changes nothing`, async ({
    page,
    open,
  }) => {
    await open(lesson);
    await started(page);
    const before = await shown(page);
    await page.emulateMedia({ media: "print" });
    await page.evaluate("dispatchEvent(new Event('beforeprint'))");
    await expectWhole(page);
    const tasks = await page.locator(".task").count();
    await expect(page.locator(".task:visible")).toHaveCount(tasks);
    const heights = await page.locator(".picture").evaluateAll((all) => all.map((one) => one.offsetHeight));
    expect(heights.filter((height) => height > 20)).toHaveLength(tasks);
    await page.evaluate("dispatchEvent(new Event('afterprint'))");
    await page.emulateMedia({ media: "screen" });
    expect(await shown(page)).toEqual(before);
    await expect(page.locator(".proof[open], .picture:visible")).toHaveCount(0);
  });
}

const finishFigures = (page) =>
  page.locator("[data-figure] ~ .onward button").evaluateAll((all) => all.map((one) => one.click()));

test("nothing overflows at 320 px with a 32 px font", async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Page.setFontSizes", { fontSizes: { standard: 32 } });
  for (const path of FIRST_PARTS) {
    await open(path);
    await started(page);
    await expectNoOverflow(page);
    await finishFigures(page);
    await expectNoOverflow(page);
  }
  await expect(page.locator("main")).toHaveCSS("font-size", "32px");
});

for (const path of ["lesson.html", "lesson.html#circles"]) {
  test(`nothing shifts while ${path} loads`, async ({ page, site }) => {
    await page.setViewportSize({ width: 360, height: path.includes("#") ? 1400 : 740 });
    let release;
    const painted = new Promise((resolve) => (release = resolve));
    await page.route("**/coin-puzzle.*.js", (route) => painted.then(() => route.continue()));
    await page.goto(site.url + path, { waitUntil: "commit" });
    await page.waitForFunction("performance.getEntriesByName('first-contentful-paint').length");
    release();
    await started(page);
    const shift = await page.evaluate(async () => {
      const observer = new PerformanceObserver(() => {});
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
    });
    expect(shift).toBeLessThan(0.02);
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the finished figures, ${colorScheme}`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    for (const path of FIRST_PARTS) {
      await open(path);
      await started(page);
      await finishFigures(page);
      for (const guess of await page.locator(".guess").all())
        await guess.locator("input").first().dispatchEvent("click");
      await page.evaluate(axe.source);
      const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
      const { violations } = await page.evaluate((runOnly) => axe.run({ runOnly }), runOnly);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
    }
  });
}

for (const engine of ["Firefox", "WebKit"]) {
  test(`in ${engine}, a step leads to the next, and every figure draws`, { tag: "@all" }, async ({ site }) => {
    const browser = await ENGINES[engine]();
    const all = (selector) => `[...document.querySelectorAll("${selector}")]`;
    const count = (selector) => browser.run(`${all(selector)}.filter((one) => one.offsetHeight > 20).length`);
    try {
      await browser.go(`${site.url}lesson.html`);
      await expect.poll(() => count(".started .step")).toBe(1);
      await browser.click(`${all(".onward button")}[0]`);
      await expect.poll(() => count(".step")).toBe(2);
      await browser.go(`${site.url}lesson.html?again`);
      await expect.poll(() => count(".started .step")).toBe(2);
      await browser.click(`${all("#whole")}[0]`);
      await browser.run(`${all("[data-figure] ~ .onward button")}.forEach((one) => one.click())`);
      expect(await count(".figure")).toBe(await browser.run(`${all("[data-figure]")}.length`));
      expect(await count(".lattice .coin")).toBe(10 + 36 + 4 + 16);
      expect(await count("[data-figure] ~ .onward")).toBe(0);
    } finally {
      await browser.close();
    }
  });
}
