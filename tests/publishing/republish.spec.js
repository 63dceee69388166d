// A site is published again while a visitor's HTTP cache holds the release before. There is no service worker here.
import { existsSync } from "node:fs";
import { coins, html, SCRIPT } from "../browser/support.js";
import { FOLDER, readSite } from "./host.js";
import { BOARD, expect, expectBoard, expectRelease, test, visit } from "./support.js";

const NOTICE = "Part of this page could not load";

/** Makes the cache's copies of some files expire at once, as if they had been fetched ten minutes before the rest. */
const expiring = (pattern) => (path) => (pattern.test(path) ? { "cache-control": "max-age=0" } : {});

const timesAsked = (host, file) => host.log.filter(([path]) => path === FOLDER + file).length;

test("every script and sheet of a page has a hash, but for the one that renews it", ({ releases }) => {
  const named = (site) =>
    [...site]
      .filter(([address]) => address.endsWith(".html"))
      .flatMap(([, page]) => String(page).match(/(?<=(src|href)=")[^":]+\.(js|css)(?=")/g));
  for (const address of named(releases.first)) {
    expect(releases.first.has(address), address).toBe(true);
    expect(address).toMatch(/\.[0-9a-f]{10}\.(js|css)$|^pages\/renew\.js$/);
  }
  const shared = named(releases.first).filter((address) => releases.second.has(address));
  for (const address of shared) expect(releases.first.get(address)).toEqual(releases.second.get(address));
});

test("other people's pages find the widget and the site at their plain addresses", async ({
  page,
  host,
  errors: _,
}) => {
  const tag = '<coin-puzzle coins="01110" show="share" panel="share"></coin-puzzle>';
  for (const [name, script] of Object.entries({
    "classic.html": SCRIPT,
    "module.html": '<script type="module" src="coin-puzzle.mjs"></script>',
  })) {
    host.files.set(FOLDER + name, html(script + tag));
    await page.goto(host.url + name);
    await expectBoard(page);
    await expect(page.getByLabel("Published address")).toHaveValue(host.url);
  }
});

test("a new page runs none of the cached files of the release before", async ({ page, host, releases, errors: _ }) => {
  await page.goto(`${host.url}puzzles.html`);
  await expectRelease(page, "first");
  host.publish(releases.second);
  await page.goto(`${host.url}puzzles.html?${BOARD}`);
  await expectRelease(page, "second");
  await expectBoard(page);
});

test("a cached page whose files are all cached stays whole, and is not reloaded", async ({ page, host, releases }) => {
  await page.goto(`${host.url}puzzles.html?${BOARD}`);
  host.publish(releases.second);
  await visit(page, `${host.url}puzzles.html?${BOARD}`);
  await expectBoard(page);
  await expectRelease(page, "first");
  expect(timesAsked(host, "puzzles.html")).toBe(1);
});

for (const [what, pattern] of Object.entries({
  widget: /coin-puzzle/,
  "own script": /puzzles\.\w+\.js/,
  sheet: /site\.\w+\.css/,
})) {
  test(`a cached page whose ${what} is gone fetches itself again`, async ({ page, host, releases }) => {
    host.headers = expiring(pattern);
    await page.goto(`${host.url}puzzles.html?${BOARD}`);
    host.publish(releases.second);
    await visit(page, `${host.url}puzzles.html?${BOARD}`);
    await expectRelease(page, "second");
    await expectBoard(page);
  });
}

test("so does a cached embed, inside its frame and under a policy against inline scripts", async ({
  page,
  host,
  releases,
}) => {
  const policy = { "content-security-policy": "script-src 'self' 'wasm-unsafe-eval'" };
  host.headers = (path) => ({ ...policy, ...expiring(/\.js$/)(path) });
  host.files.set("/notes.html", html(`<iframe src="${FOLDER}embed.html#${BOARD}" height="500"></iframe>`));
  await page.goto(`${host.origin}/notes.html`);
  host.publish(releases.second);
  await visit(page, `${host.origin}/notes.html`);
  await expect(coins(page.frameLocator("iframe"))).toHaveCount(5);
  await expectRelease(page.frames()[1], "second");
  expect(timesAsked(host, "embed.html")).toBeGreaterThan(1);
});

test("a page whose script the host lacks says so, shows no other board, and does not reload", async ({
  page,
  host,
}) => {
  host.intercept = (path, response) => /puzzles\.\w+\.js/.test(path) && response.writeHead(404).end();
  await visit(page, `${host.url}puzzles.html?${BOARD}`);
  await expect(page.getByText(NOTICE)).toBeVisible();
  await expect(page.locator("coin-puzzle")).toBeHidden();
  expect(await page.evaluate(() => performance.getEntriesByType("navigation")[0].type)).toBe("navigate");

  host.intercept = () => undefined;
  await page.reload();
  await expectBoard(page);
});

test("a host that keeps giving out the old page causes one reload, not a loop", async ({ page, host, releases }) => {
  host.publish(releases.second);
  const opensAPage = (response) => response.req.headers["sec-fetch-mode"] === "navigate";
  host.intercept = (_, response) =>
    opensAPage(response) &&
    response.writeHead(200, { "content-type": "text/html" }).end(releases.first.get("index.html"));
  await visit(page, `${host.url}index.html`);
  await expect(page.getByText(NOTICE)).toBeVisible();
  expect(await page.evaluate(() => performance.getEntriesByType("navigation")[0].type)).toBe("reload");
});

test.describe("coming from release e533e5a", { tag: "@all" }, () => {
  const RELEASED = "target/released/e533e5a";
  test.skip(!existsSync(RELEASED), "scripts/build-released builds it, in a clone that has that commit.");
  test.beforeEach(({ host }) => host.publish(readSite(RELEASED)));

  test("a link opens its own board, and every page starts", async ({ page, host, releases, errors: _ }) => {
    const pages = ["index.html", "embed.html", "lesson.html", "teach.html", "worksheet.html", "puzzles.html"];
    for (const name of pages) await page.goto(host.url + name);
    host.publish(releases.first);
    for (const name of pages) {
      await page.goto(`${host.url}${name}?from=mail`);
      await expectRelease(page, "first");
      await expect(page.locator(".fallback:visible")).toHaveCount(0);
    }
    await page.goto(`${host.url}puzzles.html?${BOARD}`);
    await expectBoard(page);
  });

  for (const [name, what, pattern] of [
    ["puzzles.html", "the widget", /coin-puzzle\.js/],
    ["index.html", "its own script", /pages\/\w+\.js/],
    ["embed.html", "every file", /\.(js|css)$/],
  ]) {
    test(`its cached ${name}, with ${what} expired, gives way to the new one`, async ({ page, host, releases }) => {
      host.headers = expiring(pattern);
      await page.goto(`${host.url}${name}?${BOARD}`);
      host.publish(releases.first);
      await visit(page, `${host.url}${name}?${BOARD}`);
      await expectRelease(page, "first");
      await expectBoard(page);
    });
  }
});

test("the widget does not start beside the script of a page without hashes", async ({ page, host }) => {
  const head = `<link rel="stylesheet" href="pages/site.css">
    <script defer src="coin-puzzle.js"></script>
    <script defer src="pages/puzzles.js"></script>`;
  host.files.set(`${FOLDER}copied.html`, html(`${head}<main><coin-puzzle coins="010"></coin-puzzle></main>`));
  await page.goto(`${host.url}copied.html`);
  await expect(page.getByText(NOTICE)).toBeVisible();
  expect(await page.evaluate(() => "CoinPuzzle" in globalThis)).toBe(false);
});
