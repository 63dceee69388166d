import { api, coin, expect, puzzleOf } from "./support.js";

export const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true, reducedMotion: "reduce" };

export const title = (page) => page.getByRole("heading", { level: 1 });
export const words = (page) => page.locator(".words");
export const stop = (page, name) => page.getByRole("link", { name: new RegExp(`^\\d+\\. ${name}`) });

/** Presses by key, since a tap on a button that has only just come would be the second half of a double tap. */
export const hit = (page, name) => page.getByRole("button", { name, exact: true }).press("Enter");

export async function clear(page) {
  await expect(page.locator(".play > .stage")).toHaveAttribute("data-state", "playing");
  for (const move of api.solve(await puzzleOf(page))) await coin(page, move).press("Enter");
  await expect(page.locator(".prize")).toBeVisible();
}

/** The coins whose names, as a screen reader says them, hold this word. */
export const coinsCalled = (scope, word) =>
  scope
    .getByRole("button", { name: new RegExp(`^Coin \\d+,.* ${word}\\b`) })
    .evaluateAll((all) => all.map((one) => Number(one.dataset.n)));
