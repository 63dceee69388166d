// On a small screen, either way up and with large text, a whole board can be seen and tapped.
import { coin, coins, expect, html, press, SCRIPT, test } from "./support.js";
import { hit, words } from "./trail-support.js";

const BOARDS = {
  tall: "coins=0110/1101/0110/1011/0110/1001&mode=grid",
  long: "coins=101101011010/011010110101&mode=grid",
  circle: "coins=1101001011010011&mode=circle",
};
const SCREENS = [
  { width: 568, height: 320, text: 16 },
  { width: 750, height: 342, text: 16 },
  { width: 360, height: 740, text: 32 },
];

test.use({ hasTouch: true, isMobile: true, reducedMotion: "reduce" });

/** Brings the board into view, and gives the coins that are then off the screen, covered, or under 24 px. */
const outOfReach = (page) =>
  page.locator("[part=board]").evaluate((board) => {
    board.firstElementChild.scrollIntoView({ block: "center" });
    const isInReach = (one) => {
      const { left, top, right, bottom, width } = one.getBoundingClientRect();
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      const points = [
        [x, top + 2],
        [x, bottom - 2],
        [left + 2, y],
        [right - 2, y],
      ];
      return width >= 24 && points.every((point) => board.getRootNode().elementFromPoint(...point) === one);
    };
    return [...board.querySelectorAll("button")].filter((one) => !isInReach(one)).map((one) => one.ariaLabel);
  });

for (const { width, height, text } of SCREENS) {
  test(`at ${width}×${height} with text of ${text} px, every coin is in reach`, async ({ page, open }) => {
    test.slow();
    await page.setViewportSize({ width, height });
    await (await page.context().newCDPSession(page)).send("Page.setFontSizes", { fontSizes: { standard: text } });
    for (const start of ["puzzles.html?", "index.html?activity=play&", "embed.html?"]) {
      for (const board of Object.values(BOARDS)) {
        await open(start + board);
        await coins(page).first().waitFor();
        await expect.poll(() => outOfReach(page), start + board).toEqual([]);
        expect(await page.evaluate("document.documentElement.scrollWidth"), start + board).toBe(width);
      }
    }
  });
}

for (const { width, height } of SCREENS.slice(0, 2)) {
  test(`at ${width}×${height} a shared puzzle needs no scrolling`, async ({ page, open }) => {
    await page.setViewportSize({ width, height });
    await open(`puzzles.html?${BOARDS.tall}`);
    for (const part of [coin(page, 1), coin(page, 24), words(page), page.locator(".buttons")])
      await expect(part).toBeInViewport({ ratio: 0.99 });
  });
}

test("the prize for a right answer covers neither the board nor the reason", async ({ page, open }) => {
  await page.setViewportSize({ width: 320, height: 568 });
  await open("puzzles.html?coins=00.10/01010/..1../00110/10.11&mode=grid");
  await hit(page, "It can’t be done");
  const [board, prize, reason] = await Promise.all(
    [page.locator("[part=board]"), page.locator(".prize"), words(page)].map((part) => part.boundingBox()),
  );
  expect([board.y + board.height <= prize.y, prize.y + prize.height <= reason.y]).toEqual([true, true]);
});

test("a grid that is turned says so, and its arrow keys go the way that they point", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open(`?${BOARDS.long}`);
  await expect(page.locator("[part=legend]")).toContainText("turned");
  await coin(page, 1).press("ArrowDown");
  await expect(coin(page, 2)).toBeFocused();
  await page.keyboard.press("ArrowRight");
  await expect(coin(page, 14)).toBeFocused();
  const [second, beside] = [await coin(page, 2).boundingBox(), await coin(page, 14).boundingBox()];
  expect([beside.x > second.x, Math.round(beside.y - second.y)]).toEqual([true, 0]);
});

test("on a phone the gap rule is on the first screen", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await open();
  await expect(page.getByRole("radio", { name: "Close gaps" })).toBeInViewport({ ratio: 1 });
});

test("with no full screen, Present fills the window from inside a scaled slide", async ({ page, open, site }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.addInitScript("Object.defineProperty(document, 'fullscreenEnabled', { value: false })");
  // As reveal.js lays out a slide.
  const slide = "width: 960px; height: 560px; transform: scale(0.39); transform-origin: 0 0; perspective: 600px";
  const head = `<meta name="viewport" content="width=device-width, minimum-scale=1">${SCRIPT}`;
  await open(
    site.add(
      html(`${head}<div style="overflow: hidden"><div style="${slide}"><coin-puzzle></coin-puzzle></div></div>`),
    ),
  );
  const card = page.locator("[part=widget]");
  const before = await card.boundingBox();
  await press(page, "Present");
  await expect.poll(() => card.boundingBox()).toEqual({ x: 0, y: 0, width: 390, height: 844 });
  await page.getByRole("button", { name: "Stop presenting" }).press("Enter");
  await expect.poll(() => card.boundingBox()).toEqual(before);
});

test("a host's notice stands by the board, in Present too", async ({ page, host }) => {
  await host('<coin-puzzle boards="11" kept="host"><p slot="notice">Not sent.</p></coin-puzzle>');
  await press(page, "Present");
  await expect(page.getByText("Not sent.")).toBeInViewport({ ratio: 1 });
  // The quiz can be taken only in its host, so there is nowhere for a code to lead.
  await expect(page.getByRole("button", { name: "QR code" })).toHaveCount(0);
});

test("on a phone, choosing Quiz under More leaves its answers in view", async ({ page, open }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await open();
  await page.getByRole("button", { name: "More" }).click();
  await page.getByRole("radio", { name: "Quiz" }).press("Space");
  const [stage, answer] = [page.locator("coin-puzzle .stage"), page.getByRole("button", { name: "Yes, removable" })];
  await expect(answer).toBeInViewport({ ratio: 1 });
  const { y, height } = await stage.boundingBox();
  expect((await answer.boundingBox()).y).toBeGreaterThanOrEqual(y + height - 1);
});
