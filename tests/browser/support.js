import { once } from "node:events";
import { createServer } from "node:http";
import { test as base, expect } from "@playwright/test";
import * as api from "coin-removal";
import sirv from "sirv";

await api.ready;

export { api, expect };

const FOLDER = "/course/week%201/coins/";
export const SCRIPT = '<script src="coin-puzzle.js"></script>';
export const html = (body) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Notes</title><body>${body}`;

export const test = base.extend({
  /** Serves dist/ under a sub-path, and beside it any page that a test adds. */
  site: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const [files, pages] = [sirv("dist", { dev: true }), new Map()];
      const server = createServer((request, response) => {
        if (request.url === "/favicon.ico") return response.end();
        if (!request.url.startsWith(FOLDER)) return response.writeHead(404).end();
        request.url = request.url.slice(FOLDER.length - 1);
        const page = pages.get(request.url);
        if (!page) return files(request, response);
        response.writeHead(200, { "content-type": "text/html", ...page.headers }).end(page.body);
      }).listen(0, "127.0.0.1");
      await once(server, "listening");
      const url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
      const add = (body, headers) => {
        pages.set(`/notes${pages.size}`, { body, headers });
        return `${url}notes${pages.size - 1}`;
      };
      await use({ url, insecure: url.replace("127.0.0.1", "notes.test"), add });
      server.close();
    },
    { scope: "worker" },
  ],

  /** Every test fails on a console error, unless it takes the error out of this list. */
  errors: async ({ context }, use) => {
    const errors = [];
    context.on("weberror", (error) => errors.push(error.error().stack));
    context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await use(errors);
    expect(errors).toEqual([]);
  },

  /** Opens a page of the site. */
  open: async ({ page, site, errors: _ }, use) => {
    await use(async (path = "") => {
      await page.goto(new URL(path, site.url).href);
      await page.evaluate(() => window.CoinPuzzle?.ready.catch(() => {}));
    });
  },

  /** Opens someone else's page, which has loaded the script. */
  host: async ({ open, site }, use) => {
    await use((body, headers) => open(site.add(html(`${SCRIPT}${body}`), headers)));
  },
});

const BOARD = "[part=board]:not(coin-puzzle[inert] *)";
export const coin = (scope, number) => scope.getByRole("button", { name: new RegExp(`^Coin ${number},`) }).first();
export const coins = (scope) => scope.locator(BOARD).first().getByRole("button");
export const verdict = (scope) => scope.locator("[part=verdict]").first();
/** A control, after opening More or Embed's Options if it is folded away there. */
export async function reach(scope, control) {
  await scope.locator("[part=actions], .button, input").first().waitFor({ state: "attached" });
  const folds = scope.locator(".options:not([open]) > summary, [part~=more][aria-expanded=false]");
  if (!(await control.first().isVisible()) && (await folds.count()) > 0) await folds.last().click();
  return control.first();
}

export async function press(scope, name) {
  const button = scope.getByRole("button", { name, exact: true }).first();
  // A button that copies says "Copied" for a moment, which is no reason to look elsewhere.
  await (name.startsWith("Copy") ? button : await reach(scope, button)).click();
}
export const choose = async (scope, name) =>
  (await reach(scope, scope.getByRole("radio", { name, exact: true }))).check();
export const select = async (scope, name, option) =>
  (await reach(scope, scope.getByRole("combobox", { name }))).selectOption(option);
export const puzzleOf = (page) =>
  page
    .locator("coin-puzzle")
    .first()
    .evaluate((widget) => widget.puzzle);
export const expectRemovable = (scope, yes) => expect(verdict(scope)).toHaveAttribute("data-removable", String(yes));
export const expectLink = (page, link) => expect.poll(() => new URL(page.url()).search).toBe(link);

/** The coins that are left as 0s and 1s, read from the buttons' names. */
export const expectFaces = (scope, faces) =>
  expect
    .poll(() => coins(scope).evaluateAll((all) => all.map((one) => +one.ariaLabel.includes("heads")).join("")))
    .toBe(faces);

export async function take(scope, moves) {
  for (const move of moves) await coin(scope, move).click();
}

/** Two taps on the middle of a control, wherever it has gone by the second. */
export async function doubleTap(page, control, pause = 120) {
  await control.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await control.boundingBox();
  const devtools = await page.context().newCDPSession(page);
  // The touches carry their own times, so that a busy machine cannot make two taps of them.
  const start = Date.now();
  for (const delay of [0, pause]) {
    const timestamp = (start + delay) / 1000;
    const touchPoints = [{ x: x + width / 2, y: y + height / 2 }];
    await devtools.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints, timestamp });
    await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [], timestamp });
    await page.waitForTimeout(pause);
  }
}

export async function type(scope, label, text) {
  const field = await reach(scope, scope.getByLabel(label, { exact: true }));
  await field.fill(text);
  await field.press("Enter");
}

/** What a button puts on the clipboard. */
export async function copied(page, scope, name) {
  await press(scope, name);
  await expect(scope.getByRole("button", { name: "Copied" })).toBeVisible();
  const field = await page.evaluateHandle(() => document.body.appendChild(document.createElement("textarea")));
  await field.press("ControlOrMeta+V");
  return field.evaluate((one) => one.remove() ?? one.value);
}

/** Opens a panel, whether it has a tab or stands in a stack. */
export async function panel(scope, part) {
  const handle = scope.locator(`[part~=tab][part~=${part}], [part~=${part}] > summary`).first();
  if (!(await handle.evaluate((one) => one.ariaExpanded === "true" || one.parentElement.open))) await handle.click();
  return scope.locator(`[part~=panel][part~=${part}]`).first();
}

/** Opens Share at one of its formats for notes. */
export async function embedAs(scope, format) {
  await panel(scope, "share");
  await choose(scope, "Embed");
  await select(scope, "Format", format);
}

/** Opens each panel in turn. */
export async function eachPanel(scope, visit) {
  await scope.locator("[part=actions]").first().waitFor();
  for (const part of await scope.locator("[part~=tab]").evaluateAll((tabs) => tabs.map((tab) => tab.part[1]))) {
    await visit(await panel(scope, part), part);
  }
}

export const PETERSEN = "coins=1010001101&edges=1-2,1-5,1-6,2-3,2-7,3-4,3-8,4-5,4-9,5-10,6-8,6-9,7-9,7-10,8-10";
