// Each lesson keeps its own place.
import { KEY, openWith, PHONE, RELEASED, started } from "./lesson-support.js";
import { expect, press, test } from "./support.js";

test.use({ reducedMotion: "reduce", viewport: PHONE });

const WHOLE = '{"version":1,"whole":true}';
const topOf = (page, step) => page.locator(`#${step}`).evaluate((one) => Math.round(one.getBoundingClientRect().top));
const expectAt = (page, step, offset = 0) =>
  expect.poll(async () => Math.abs((await topOf(page, step)) + offset), { message: step }).toBeLessThan(2);

/** Scrolls, and waits until the page has heard of it. */
const scrollTo = (page, step, offset = 0) =>
  page.evaluate(
    ([step, offset]) => {
      const heard = new Promise((resolve) => addEventListener("scroll", () => resolve(), { once: true }));
      scrollBy(0, document.querySelector(step).getBoundingClientRect().top + offset);
      return heard;
    },
    [step, offset],
  );

async function goByLink(page, name, file) {
  await scrollTo(page, "body");
  await page.getByRole("link", { name, exact: true }).click();
  await page.waitForURL(`**/${file}`);
  await started(page);
}

test("reading one lesson does not lose the place in another", async ({ page, open }) => {
  await openWith(page, open, WHOLE, "lesson-duel.html");
  await scrollTo(page, "#winner-trap", 30);
  await open("lesson.html");
  await started(page);
  await scrollTo(page, "#odd-guess", 10);
  await page.goBack();
  await expectAt(page, "winner-trap", 30);
  await page.goForward();
  await expectAt(page, "odd-guess", 10);
});

test("going up to the links between lessons is no change of place", async ({ page, open }) => {
  await openWith(page, open, WHOLE, "lesson-duel.html");
  await scrollTo(page, "#winner-trap", 30);
  await scrollTo(page, "#game-mirror");
  await goByLink(page, "1. Clearing", "lesson.html");
  await scrollTo(page, "#odd-guess", 10);
  await goByLink(page, "3. Two players", "lesson-duel.html");
  await expectAt(page, "winner-trap", 30);

  // A reload stays where the reader is, also after going back up.
  await scrollTo(page, "#game-mirror");
  await page.reload();
  await expectAt(page, "game-mirror");
  await scrollTo(page, "body");
  await page.reload();
  await started(page);
  expect(await page.evaluate("scrollY")).toBe(0);
  await page.evaluate("dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))");
  await expectAt(page, "game-mirror");
});

test("the places of format 4 open, and starting a lesson again forgets only its own", async ({ page, open }) => {
  const record = `{"version":1,"passed":["puzzle-clear","puzzle-first","game-easy","game-win"],"opened":[],
    "answers":{},"whole":false,"places":{"puzzle-first":20,"game-win":35,"closing-four":"damaged"}}`;
  await openWith(page, open, record);
  await expectAt(page, "puzzle-first", 20);
  await scrollTo(page, "body");
  await press(page, "Start again");
  await open("lesson-duel.html");
  await expectAt(page, "game-win", 35);
  expect(await page.evaluate((key) => JSON.parse(localStorage[key]).places, KEY)).toEqual({ "game-win": 35 });
});

test("the one place of format 3 becomes its lesson's", async ({ page, open }) => {
  const record = '{"version":1,"passed":[],"opened":[],"answers":{},"whole":true,"place":"winner-trap","offset":30}';
  await openWith(page, open, record);
  await scrollTo(page, "#odd-guess");
  await open("lesson-duel.html");
  await expectAt(page, "winner-trap", 30);
});

test("a place that an anchor led to, and that is hidden again, gives way to the last step shown", async ({
  page,
  open,
}) => {
  await openWith(page, open, '{"version":1,"passed":["puzzle-clear","puzzle-first"]}', "lesson.html#graphs");
  await open("lesson.html");
  await started(page);
  await expect(page.locator("#puzzle-why")).toBeInViewport();
  await expect(page.locator("#graphs")).toBeHidden();
});

/** A reader of the single lesson had got as far as the first step, and finds its text at the others. */
for (const [place, homes] of Object.entries({
  "circles-closed": { "lesson.html": "circles-kept", "lesson-gaps.html": "circles-closed" },
  "invariant-shortcuts": { "lesson-gaps.html": "invariant-shortcuts" },
  "graphs-rule": { "lesson.html": "graphs-rule" },
  "winner-table": { "lesson-duel.html": "winner-table" },
})) {
  test(`the place ${place} of format 2 is found where its text is now`, async ({ page, open }) => {
    const passed = RELEASED.record.passed.slice(0, RELEASED.record.passed.indexOf(place));
    await openWith(page, open, JSON.stringify({ passed, opened: [], answers: {}, whole: false, place, offset: 25 }));
    for (const [lesson, step] of Object.entries(homes)) {
      await open(lesson);
      await started(page);
      await expect(page.locator(`#${step}`)).toBeInViewport();
      await expect(page.locator("h1")).not.toBeInViewport();
    }
  });
}
