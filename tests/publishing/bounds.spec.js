// Where the service worker must not reach, and where the site must do without it.
import { pathToFileURL } from "node:url";
import { allows } from "../../www/pages/site/offline-policy.js";
import { html, SCRIPT } from "../browser/support.js";
import { FOLDER } from "./host.js";
import { BOARD, expect, expectBoard, expectKept, expectRelease, goOffline, storedOn, test, visit } from "./support.js";

test.use({ serviceWorkers: "allow" });

/** That something does not happen can only be seen by waiting. A page that registers does so in a third of this. */
const waitOutRegistering = (page) => page.waitForTimeout(1200);

const framing = (address) => html(`<iframe src="${address}" width="700" height="600"></iframe>`);

test("an embed and a framed page register nothing", async ({ page, context, host, errors: _ }) => {
  host.files.set("/notes.html", framing(`${FOLDER}puzzles.html?${BOARD}`));
  await page.goto(`${host.origin}/notes.html`);
  await expectBoard(page.frames()[1]);
  const embed = await context.newPage();
  await embed.goto(`${host.url}embed.html?${BOARD}`);
  await expectBoard(embed);
  await waitOutRegistering(page);
  expect(await storedOn(page)).toEqual([]);
});

test("a worker answers for no embed, no framed page and no page of the lecturer's", async ({
  page,
  host,
  releases,
  errors: _,
}) => {
  await page.goto(host.url);
  await expectKept(page, releases.first);
  host.files.set(`${FOLDER}framed.html`, framing(`puzzles.html?${BOARD}`));
  const icon = '<img src="pages/favicon.svg" alt="">';
  host.files.set(`${FOLDER}notes/index.html`, html("Notes"));
  host.files.set(`${FOLDER}week2.html`, html(`${SCRIPT}${icon}<coin-puzzle coins="01110"></coin-puzzle>`));

  const fromWorker = [];
  page.on("response", (response) => response.fromServiceWorker() && fromWorker.push(response.url()));
  for (const address of [`embed.html?${BOARD}`, "framed.html", "week2.html"]) {
    await page.goto(host.url + address);
    await expectBoard(page.frames().at(-1));
  }
  await page.goto(`${host.url}notes/`);
  await expect(page.getByText("Notes")).toBeVisible();
  expect(fromWorker).toEqual([]);

  await page.goto(host.url);
  expect(fromWorker).toContain(host.url);
});

for (const other of ["/course/week%202/coins/", `${FOLDER}last-year/`]) {
  test(`a second copy of the site, at ${other}, keeps its own release`, async ({ page, host, releases, errors: _ }) => {
    host.publish(releases.first, other);
    for (const address of [host.url, host.origin + other]) {
      await page.goto(address);
      await expectKept(page, releases.first);
    }
    host.publish(releases.second);
    host.publish(releases.first, other);
    await page.goto(host.url);
    await expectKept(page, releases.second);

    await goOffline(page, host);
    await page.goto(`${host.origin}${other}lesson.html`);
    await expectRelease(page, "first");
    await page.goto(`${host.url}lesson.html`);
    await expectRelease(page, "second");
  });
}

test("the lecturer's own worker in the folder is not replaced", async ({ page, host, errors: _ }) => {
  host.files.set(`${FOLDER}own.js`, "");
  host.files.set(`${FOLDER}own.html`, html(""));
  await page.goto(`${host.url}own.html`);
  await page.evaluate(() => navigator.serviceWorker.register("own.js").then(() => navigator.serviceWorker.ready));
  await page.goto(host.url);
  await waitOutRegistering(page);
  const script = await page.evaluate(async () => (await navigator.serviceWorker.ready).active.scriptURL);
  expect(script).toBe(`${host.url}own.js`);
});

const MOODLE = "/pluginfile.php/25/mod_resource/content/1/";

/** Each prepares the host, and gives the address of the site's folder. */
const PLACES = {
  "on a disk": () => `${pathToFileURL("dist")}/`,
  "over plain HTTP": (host) => host.url.replace("127.0.0.1", "notes.test"),
  "in Moodle's files": (host, { first }) => {
    host.publish(first, MOODLE);
    return host.origin + MOODLE;
  },
  "under a policy against workers": (host) => {
    host.headers = (path) => (path.endsWith(".html") ? { "content-security-policy": "worker-src 'none'" } : {});
    return host.url;
  },
  "under trunk serve": (host, { live }) => {
    host.publish(live);
    return host.url;
  },
};

for (const [place, prepare] of Object.entries(PLACES)) {
  test(`${place}, the site works with no worker and no error`, async ({ page, context, host, releases, errors: _ }) => {
    await visit(page, `${prepare(host, releases)}puzzles.html?${BOARD}`);
    await expectBoard(page);
    await waitOutRegistering(page);
    expect(context.serviceWorkers()).toEqual([]);
    await expect(page.locator("link[rel=manifest]")).toHaveCount(0);
  });
}

test("a browser that refuses the worker causes no error", async ({ page, host, errors: _ }) => {
  await page.addInitScript(() => {
    ServiceWorkerContainer.prototype.register = async () => {
      window.refused = true;
      throw new DOMException("The user denied permission to use Service Worker.", "NotSupportedError");
    };
  });
  await page.goto(`${host.url}?${BOARD}`);
  await page.waitForFunction("window.refused");
  await expectBoard(page);
});

test("a policy is read by the directive that governs each use", () => {
  const page = new URL("https://example.org/coins/");
  for (const [policy, worker, manifest] of [
    ["", true, true],
    ["frame-ancestors 'none'", true, true],
    ["script-src 'self' 'wasm-unsafe-eval'", true, true],
    ["default-src 'self'; Worker-Src 'NONE'", false, true],
    ["default-src 'none'; script-src https://example.org", true, false],
    ["script-src *; child-src blob:", false, true],
    ["default-src https:, worker-src 'none'", false, true],
    ["require-trusted-types-for 'script'", false, true],
  ]) {
    expect([allows(policy, "worker", page), allows(policy, "manifest", page)], policy).toEqual([worker, manifest]);
  }
});
