// On Teach, nothing moves under the pointer, a double tap is one press, and the boards fit any screen.
import { strFromU8, unzipSync } from "fflate";
import { CRAMPED, faultsOf, useScreen } from "./cramped-screens.js";
import { expectItems, expectRecent, studentsLink } from "./homework-page.js";
import { downloaded } from "./homework-support.js";
import { api, expect, press, test } from "./support.js";

const SEEDED = "teach.html?activity=quiz&seed=1&size=7&mode=line";
const field = (page, label) => page.getByLabel(label, { exact: true });
const topOf = (locator) => locator.evaluate((one) => one.getBoundingClientRect().top + scrollY);

async function retype(page, label, text) {
  await field(page, label).selectText();
  await page.keyboard.type(text);
}

test("a number that was just typed is in the set that the first click hands out", async ({ page, open }) => {
  await open(SEEDED);
  await retype(page, "Boards", "20");
  const download = page.getByRole("button", { name: "Download SCORM package" });
  const before = await topOf(download);
  const zip = unzipSync(await downloaded(page, "Download SCORM package"));
  expect(await topOf(download)).toBe(before);
  expect(strFromU8(zip["index.html"])).toContain("count=20");

  await retype(page, "Coins", "12");
  await retype(page, "Seed", "345");
  const [sheet] = await Promise.all([
    page.context().waitForEvent("page"),
    page.getByRole("link", { name: "Worksheet" }).click(),
  ]);
  await sheet.waitForURL(/worksheet/);
  expect(api.exercises(sheet.url())).toEqual(api.exercises({ size: 12, count: 20, seed: 345 }));
});

test("what is typed in a field is one step for Undo, and leaves no trail of sets", async ({ page, open }) => {
  await open("teach.html?activity=quiz&seed=1&size=2x4&mode=grid");
  await retype(page, "Size", "3x12");
  await retype(page, "Seed", "345");
  await expectRecent(page, ["8 boards: seed 1, size 2x4"]);
  await press(page, "Undo");
  expect(api.readLink(await studentsLink(page).inputValue())).toMatchObject({ size: "3x12", seed: "1" });
  await field(page, "Size").clear();
  await expect(field(page, "Size")).toHaveAttribute("placeholder", "2x4");
});

test("on a phone, the news of an edit moves no button", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open("teach.html?boards=1~10~100&mode=line");
  const places = () =>
    page
      .locator(".tally button, #later-0")
      .evaluateAll((all) =>
        all.map((one) => one.getBoundingClientRect()).map(({ left, top }) => [left, top + scrollY]),
      );
  const before = await places();
  await press(page, "Move board 1 later");
  await expectItems(page, ["10", "1", "100"]);
  expect(await places()).toEqual(before);
  await page.getByRole("button", { name: "Clear" }).press("Enter");
  await expectItems(page, []);
  expect(await places()).toEqual(before.slice(0, 2));
});

for (const [name, items] of [
  ["Remove board 1", ["10", "100"]],
  ["Move board 1 later", ["10", "1", "100"]],
]) {
  test(`a double click on ${name} is one press`, async ({ page, open }) => {
    await open("teach.html?boards=1~10~100&mode=line");
    await page.getByRole("button", { name }).dblclick();
    await expectItems(page, items);
  });
}

test("every board can be wholly seen, and its buttons tapped, on a cramped screen", async ({ page, open }) => {
  await open("teach.html?boards=01110~10110:circle~1010/0101/1111/0000~1^{30}&mode=line");
  await press(page, "Copy students’ link");
  for (const screen of CRAMPED) {
    await useScreen(page, screen);
    await page.reload();
    await expect(page.locator(".board")).toHaveCount(4);
    expect(await faultsOf(page.locator(".board")), screen.name).toEqual([]);
    expect(await page.evaluate("document.documentElement.scrollWidth - innerWidth"), screen.name).toBe(0);
  }
});
