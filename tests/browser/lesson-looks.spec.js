// The lessons on paper, on small screens, and in other browsers.
import axe from "axe-core";
import { CRAMPED, faultsOf, useScreen } from "./cramped-screens.js";
import { ENGINES } from "./drivers.js";
import { expectNoOverflow, expectWhole, FIRST_PARTS, LESSONS, PHONE, shown, started } from "./lesson-support.js";
import { expect, test } from "./support.js";

test.use({ reducedMotion: "reduce" });

for (const lesson of LESSONS) {
  test(`printing ${lesson} gives the whole text with a picture for each task, and changes nothing`, async ({
    page,
    open,
  }) => {
    await open(lesson);
    await started(page);
    const before = await shown(page);
    await page.emulateMedia({ media: "print" });
    await page.evaluate("dispatchEvent(new Event('beforeprint'))");
    await expectWhole(page);
    const tasks = await page.locator(".task").count();
    await expect(page.locator(".task:visible")).toHaveCount(tasks);
    const heights = await page.locator(".picture").evaluateAll((all) => all.map((one) => one.offsetHeight));
    expect(heights.filter((height) => height > 20)).toHaveLength(tasks);
    await page.evaluate("dispatchEvent(new Event('afterprint'))");
    await page.emulateMedia({ media: "screen" });
    expect(await shown(page)).toEqual(before);
    await expect(page.locator(".proof[open], .picture:visible")).toHaveCount(0);
  });
}

const finishFigures = (page) =>
  page.locator("[data-figure] ~ .onward button").evaluateAll((all) => all.map((one) => one.click()));

test("nothing overflows at 320 px with a 32 px font", async ({ page, open }) => {
  await page.setViewportSize(PHONE);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Page.setFontSizes", { fontSizes: { standard: 32 } });
  for (const path of FIRST_PARTS) {
    await open(path);
    await started(page);
    await expectNoOverflow(page);
    await finishFigures(page);
    await expectNoOverflow(page);
  }
  await expect(page.locator("main")).toHaveCSS("font-size", "32px");
});

for (const screen of CRAMPED) {
  test(`every board and figure can be wholly seen and tapped at ${screen.name}`, async ({ page, open }) => {
    await useScreen(page, screen);
    for (const path of FIRST_PARTS) {
      await open(path);
      await started(page);
      expect(await faultsOf(page.locator("[part=board], .lattice, .strip, .machine")), path).toEqual([]);
    }
  });
}

for (const path of ["lesson.html", "lesson.html#circles"]) {
  test(`nothing shifts while ${path} loads`, async ({ page, site }) => {
    await page.setViewportSize({ width: 360, height: path.includes("#") ? 1400 : 740 });
    let release;
    const painted = new Promise((resolve) => (release = resolve));
    await page.route("**/coin-puzzle.*.js", (route) => painted.then(() => route.continue()));
    await page.goto(site.url + path, { waitUntil: "commit" });
    await page.waitForFunction("performance.getEntriesByName('first-contentful-paint').length");
    release();
    await started(page);
    const shift = await page.evaluate(async () => {
      const observer = new PerformanceObserver(() => {});
      for (let frame = 0; frame < 10; frame++) await new Promise(requestAnimationFrame);
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
    });
    expect(shift).toBeLessThan(0.02);
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing in the finished figures, ${colorScheme}`, async ({ page, open }) => {
    await page.emulateMedia({ colorScheme });
    for (const path of FIRST_PARTS) {
      await open(path);
      await started(page);
      await finishFigures(page);
      for (const guess of await page.locator(".guess").all())
        await guess.locator("input").first().dispatchEvent("click");
      await page.evaluate(axe.source);
      const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
      const { violations } = await page.evaluate((runOnly) => axe.run({ runOnly }), runOnly);
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
    }
  });
}

for (const engine of ["Firefox", "WebKit"]) {
  test(`in ${engine}, a step leads to the next, and every figure draws`, { tag: "@all" }, async ({ site }) => {
    const browser = await ENGINES[engine]();
    const all = (selector) => `[...document.querySelectorAll("${selector}")]`;
    const count = (selector) => browser.run(`${all(selector)}.filter((one) => one.offsetHeight > 20).length`);
    try {
      await browser.go(`${site.url}lesson.html`);
      await expect.poll(() => count(".started .step")).toBe(1);
      await browser.click(`${all(".onward button")}[0]`);
      await expect.poll(() => count(".step")).toBe(2);
      await browser.go(`${site.url}lesson.html?again`);
      await expect.poll(() => count(".started .step")).toBe(2);
      await browser.click(`${all("#whole")}[0]`);
      await browser.run(`${all("[data-figure] ~ .onward button")}.forEach((one) => one.click())`);
      expect(await count(".figure")).toBe(await browser.run(`${all("[data-figure]")}.length`));
      expect(await count(".lattice .coin")).toBe(10 + 36 + 4 + 16);
      expect(await count("[data-figure] ~ .onward")).toBe(0);
    } finally {
      await browser.close();
    }
  });
}
