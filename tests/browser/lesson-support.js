import { readFileSync } from "node:fs";
import { expect } from "./support.js";

export const KEY = "coin-removal:lesson:1";
export const LESSONS = ["lesson.html", "lesson-gaps.html", "lesson-duel.html"];
export const FIRST_PARTS = ["lesson.html#puzzle", "lesson-gaps.html#closing", "lesson-duel.html#game"];
/** The anchors of the released lesson.html, and the record of a reader who did all of it. */
export const RELEASED = JSON.parse(readFileSync("tests/fixtures/single-lesson.json", "utf8"));
export const PHONE = { width: 320, height: 640 };

export const started = (page) => expect(page.locator("html")).toHaveClass(/started/);
export const ids = (locator) => locator.evaluateAll((all) => all.map((one) => one.id));
export const shown = (page) => ids(page.locator(".step:visible"));
export const expectWhole = (page) => expect(page.locator(".step:not(:visible)")).toHaveCount(0);
export const expectNoOverflow = (page) =>
  expect.poll(() => page.evaluate("document.documentElement.scrollWidth - innerWidth")).toBe(0);
export const puzzleIn = (step) => step.locator("coin-puzzle").evaluate((widget) => widget.puzzle);

export async function openWith(page, open, record, lesson = "lesson.html") {
  await page.addInitScript(([key, text]) => (localStorage[key] ??= text), [KEY, record]);
  await open(lesson);
  await started(page);
}
