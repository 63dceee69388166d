// Visits on a slow phone: when the first coin comes, and how much moves meanwhile.
import { ms, quantile, report } from "../measure.js";
import { serve } from "./site.js";

/** @import { Browser, BrowserContext } from "@playwright/test" */
/** @typedef {{ address: string, faces: string }} Link `faces` is its board, with 1 for heads and 0 for tails. */
/** @typedef {{ coin: number, download: number, shift: number, fromWorker: boolean }} Visit */

const ROUNDS = 7;
const SCREEN = { width: 360, height: 740 };
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 0.75e6 / 8 };
const CPU_SLOWDOWN = 4;

const PLAYGROUND = { address: "index.html", faces: "01110" };
const SHARED = { address: "puzzles.html?coins=0110/1101/0110&mode=grid", faces: "011011010110" };
const EMBED = { address: "embed.html?coins=0110/1101/0110&mode=grid&activity=play", faces: "011011010110" };
const LESSON = { address: "lesson.html", faces: "01110" };

/**
 * Runs in the page, before any of its scripts. The first coin has come when the link's own board has been painted,
 * on the screen and at least half faded in.
 * @param {string} faces
 */
function watch(faces) {
  let shift = 0;
  new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) shift += Reflect.get(entry, "value");
  }).observe({ type: "layout-shift" });

  /** @type {(element: Element | null | undefined) => number} */
  const opacity = (element) => {
    if (!element) return 1;
    const parent = element.parentNode instanceof ShadowRoot ? element.parentNode.host : element.parentElement;
    return Number(getComputedStyle(element).opacity) * opacity(parent);
  };

  const isOnShow = () => {
    const coins = [...(document.querySelector("coin-puzzle")?.shadowRoot?.querySelectorAll("[part~=coin]") ?? [])];
    if (coins.map((coin) => Number(coin.part.contains("heads"))).join("") !== faces) return false;
    const [first] = coins;
    const isDrawn = first.checkVisibility({ visibilityProperty: true }) && opacity(first) >= 0.5;
    return isDrawn && first.getBoundingClientRect().top < innerHeight;
  };

  const result = async () => {
    do {
      await new Promise(requestAnimationFrame);
      if (performance.now() > 60_000) throw new Error(`${location.href} did not show the board ${faces}.`);
    } while (!isOnShow());
    // This task runs as soon as the frame has been painted.
    await scheduler.postTask(() => {}, { priority: "user-blocking" });
    const coin = performance.now();
    await new Promise((resolve) => setTimeout(resolve, 700));
    const files = /** @type {PerformanceResourceTiming[]} */ (performance.getEntriesByType("resource"));
    const script = files.find(({ name }) => name.includes("/coin-puzzle."));
    return { coin, shift, download: script?.responseEnd, fromWorker: Boolean(script?.workerStart) };
  };
  Object.assign(window, { result: result() });
}

/**
 * Opens a link in a new tab, which it leaves open.
 * @param {BrowserContext} context
 * @param {string} site
 * @param {Link} link
 * @returns {Promise<Visit>}
 */
async function visit(context, site, { address, faces }) {
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", NETWORK);
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: CPU_SLOWDOWN });
  await page.addInitScript(watch, faces);
  await page.goto(site + address, { waitUntil: "commit" });
  return page.evaluate("result");
}

/**
 * Leaves a visitor as they would be the next day: with the offline copy, but no tab, running worker or HTTP cache.
 * @param {BrowserContext} context
 */
async function leave(context) {
  const [page] = context.pages();
  const isKept = async () => (await navigator.serviceWorker.getRegistration())?.active?.state === "activated";
  for (let tries = 0; !(await page.evaluate(isKept)); tries++) {
    if (tries > 300) throw new Error(`${page.url()} made no offline copy.`);
    await page.waitForTimeout(200);
  }
  const devtools = await context.newCDPSession(page);
  await devtools.send("Network.clearBrowserCache");
  await devtools.send("ServiceWorker.enable");
  await devtools.send("ServiceWorker.stopAllWorkers");
  await page.close();
}

/** One link of one site, visited again and again by new visitors. */
class Series {
  /** @type {Visit[]} */
  firstVisits = [];
  /** @type {Visit[]} */
  returnVisits = [];

  /**
   * @param {string} site
   * @param {Link} link
   * @param {{ returns?: boolean }} [options] Whether each visitor comes back.
   */
  constructor(site, link, { returns = false } = {}) {
    this.site = site;
    this.link = link;
    this.returns = returns;
  }

  /** @param {Browser} browser */
  async addVisitor(browser) {
    const context = await browser.newContext({ viewport: SCREEN });
    this.firstVisits.push(await visit(context, this.site, this.link));
    if (this.returns) {
      await leave(context);
      const again = await visit(context, this.site, this.link);
      if (!again.fromWorker) throw new Error(`A return visit to ${this.link.address} did not use the offline copy.`);
      this.returnVisits.push(again);
    }
    await context.close();
  }

  get firstCoin() {
    return median(this.firstVisits, "coin");
  }
}

/**
 * @param {Visit[]} visits
 * @param {"coin" | "download"} moment
 */
function median(visits, moment) {
  const times = visits.map((one) => one[moment]);
  return quantile(times, 0.5);
}

/**
 * @param {string} what
 * @param {number} time
 * @param {number} baseline
 * @param {number} [atMost]
 */
const reportRatio = (what, time, baseline, atMost) =>
  report(`First coin: ${what}`, time / baseline, "×", { atMost }, `${ms(time)}, ${ms(baseline)}`);

/** @param {Browser} browser */
export async function loading(browser) {
  const site = await serve("dist");
  const released = await serve("target/released/e533e5a");
  const playground = new Series(site.url, PLAYGROUND, { returns: true });
  const shared = new Series(site.url, SHARED, { returns: true });
  const embed = new Series(site.url, EMBED);
  const lesson = new Series(site.url, LESSON);
  const [oldPlayground, oldShared, oldEmbed] = [PLAYGROUND, SHARED, EMBED].map(
    (link) => new Series(released.url, link),
  );

  // They take turns, so that they share any noise.
  const turns = [oldPlayground, playground, shared, oldShared, embed, oldEmbed, lesson];
  try {
    for (let round = 0; round < ROUNDS; round++) for (const series of turns) await series.addVisitor(browser);
  } finally {
    site.close();
    released.close();
  }

  reportRatio("a shared link against the playground", shared.firstCoin, playground.firstCoin, 1.05);
  reportRatio("the same in e533e5a", oldShared.firstCoin, oldPlayground.firstCoin);
  reportRatio("the playground against e533e5a", playground.firstCoin, oldPlayground.firstCoin, 1.05);
  reportRatio("an embed against e533e5a", embed.firstCoin, oldEmbed.firstCoin, 1.05);
  for (const [name, { returnVisits, firstCoin }] of Object.entries({ playground, "shared link": shared })) {
    reportRatio(`a return to the ${name} against a first visit`, median(returnVisits, "coin"), firstCoin, 0.4);
  }
  for (const [name, { firstVisits, firstCoin }] of Object.entries({ playground, lesson })) {
    reportRatio(`the ${name} against the script's download`, firstCoin, median(firstVisits, "download"), 1.3);
  }
  for (const [name, { firstVisits }] of Object.entries({ playground, "shared link": shared, embed, lesson })) {
    const worst = Math.max(...firstVisits.map(({ shift }) => shift));
    report(`Layout shift while loading: ${name}`, worst, "", { atMost: 0.02 }, `worst of ${ROUNDS} visits`);
  }
}
