// What the playground keeps over a reload and Back, and where its links lead.
import { choose, copied, embedAs, expect, expectLink, html, press, puzzleOf, take, test, verdict } from "./support.js";

const code = (page) => page.locator(".qr figcaption");

test("a hidden verdict stays hidden, and is not sent on", async ({ page, open, site }) => {
  await open("?activity=play");
  await press(page, "Hide the verdict");
  await expectLink(page, "?coins=01110&activity=play&verdict=hidden&mode=line");
  await page.reload();
  await expect(verdict(page)).toHaveText("5 coins to go.");
  await press(page, "Share");
  expect(await copied(page, page, "Copy this position")).toBe(
    `${site.url}index.html?coins=01110&activity=play&mode=line`,
  );
});

test("a drawn graph comes back after a look at a line and a reload", async ({ page, open }) => {
  await open("?coins=101&edges=1-2,2-3&layout=0x0,15x0,8x13&mode=graph");
  const drawn = await puzzleOf(page);
  await choose(page, "Line");
  await expectLink(page, "?coins=01110&mode=line");
  await page.reload();
  await choose(page, "Graph");
  expect(await puzzleOf(page)).toEqual(drawn);
});

test("a published address serves the QR code, and is remembered", async ({ page, open }) => {
  await open("?panel=share");
  await page.getByLabel("Published address").fill("example.edu/coins");
  for (const _ of ["typed", "reloaded"]) {
    await press(page, "Present");
    await press(page, "QR code");
    await expect(code(page)).toHaveText("https://example.edu/coins/puzzles.html?coins=01110&mode=line");
    await page.reload();
    await expect(page.getByLabel("Published address")).toHaveValue("example.edu/coins");
  }
});

test("a duel is shared and presented as that duel", async ({ page, open, site }) => {
  await open("?coins=111111&activity=duel&opponent=human&moves=1&panel=share");
  const link = await copied(page, page, "Copy link");
  expect(link).toBe(`${site.url}index.html?coins=111111&activity=duel&opponent=human&show=hints&mode=line`);
  await press(page, "Present");
  await press(page, "QR code");
  await expect(code(page)).toHaveText(link);
  await open(link);
  await expect(page.getByRole("heading")).toHaveText("Who has the last move?");
});

test("an iframe can follow the reader's system", async ({ page, open, site }) => {
  await open();
  await embedAs(page, "Iframe");
  await choose(page, "Reader’s system");
  await open(site.add(html(await copied(page, page, "Copy iframe"))));
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.frameLocator("iframe").locator("[part=widget]")).toHaveCSS("color-scheme", colorScheme);
  }
});

test("Back takes back moves in Present, and then leaves it", async ({ page, open }) => {
  await open();
  await press(page, "Present");
  await expectLink(page, "?coins=01110&activity=play&mode=line");
  await take(page, [2]);
  await expectLink(page, "?coins=01110&activity=play&moves=2&mode=line");
  await page.goBack();
  await expectLink(page, "?coins=01110&activity=play&mode=line");
  await expect(page.getByRole("button", { name: "Stop presenting" })).toBeVisible();
  await page.goBack();
  await expect(page.getByRole("button", { name: "Play this board" })).toBeVisible();
});
