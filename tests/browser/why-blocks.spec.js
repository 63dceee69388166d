import { coin, expect, expectRemovable, panel, test, verdict } from "./support.js";

test("the verdict names a ring, and Why shows how the rest was trimmed away", async ({ page, open }) => {
  await open("?coins=0110/1101/0110&activity=play&moves=2,11&mode=grid");
  await expect(verdict(page)).toContainText(
    "trimmed away, coins 3, 4, 7 and 8 are all tails, so none of them can go first",
  );
  const why = await panel(page, "why");
  await expect(why).toContainText("Coin 12 dangles as a head, so it goes before coin 8 and flips it.");
  await expect(why).toContainText("A flip from coin 7 would spoil that, so it flips coin 7 instead.");
  await expect(why.locator(".place:not(.trimmed) .coin.tails")).toHaveCount(4);
  await expect(why.getByRole("radio")).toHaveCount(0);
});

test("where cases are needed, the reader chooses a coin and sees what fails", async ({ page, open }) => {
  await open("?coins=01100/0000.&mode=grid");
  const why = await panel(page, "why");
  for (const [first, ring] of [
    ["Coin 2", "coins 3, 4, 8 and 9"],
    ["Coin 3", "coins 1, 2, 6 and 7"],
  ]) {
    await why.getByRole("radio", { name: first }).check();
    await expect(why.locator(".argument > li").last()).toContainText(`That leaves ${ring}. They are all tails`);
  }
  await expect(why.locator(".argument > li")).toHaveCount(2);
});

test("a verdict is painted before a long search for its reason", async ({ page, open }) => {
  await open("?coins=111110./100001./100001./000000./000000./0000000&mode=grid");
  await verdict(page).evaluate((banner) => {
    window.painted = new Set();
    const note = () => painted.add(banner.getRootNode().querySelector("[part=verdict]").textContent);
    // A resize observer runs after a frame's callbacks, just before it is painted.
    const frame = () => {
      new ResizeObserver((_, observer) => note() && observer.disconnect()).observe(document.body);
      requestAnimationFrame(frame);
    };
    frame();
  });
  await coin(page, 1).click();
  await expectRemovable(page, false);
  await expect(verdict(page)).toContainText("no short proof was found");
  expect(await page.evaluate(() => [...painted].join())).toMatch(/Not removable:\s*finding the reason/);
});
