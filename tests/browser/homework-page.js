// The parts of Teach that set homework.
import { expect, press } from "./support.js";

export const box = (page) => page.getByLabel("Boards to add");
export const studentsLink = (page) => page.getByLabel("Students’ link", { exact: true });
export const expectItems = (page, items) =>
  expect.poll(() => page.locator(".board img").evaluateAll((all) => all.map((one) => one.alt))).toEqual(items);

export async function add(page, text) {
  await box(page).fill(text);
  await press(page, "Add");
}

export const handedOutSets = (page) => page.locator("[aria-labelledby=handed-out] > li");
export const recentSets = (page) => page.locator("[aria-labelledby=recent] > li");
export const expectHandedOut = (page, names) => expect(handedOutSets(page).locator("b")).toHaveText(names);
export const expectRecent = (page, names) => expect(recentSets(page).locator("b")).toHaveText(names);
