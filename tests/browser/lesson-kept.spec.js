// What the lessons keep of a reader's work, and the anchors that course notes cite.
import { readFileSync } from "node:fs";
import { homeOf } from "../../www/pages/lesson/moved.js";
import {
  expectWhole,
  ids,
  KEY,
  LESSONS,
  openWith,
  PHONE,
  puzzleIn,
  RELEASED,
  shown,
  started,
} from "./lesson-support.js";
import { expect, expectFaces, press, take, test } from "./support.js";

test.use({ reducedMotion: "reduce" });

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
