// A link opens its own board or quiz, or says why it cannot.
import { api, coins, copied, expect, expectFaces, press, take, test } from "./support.js";

const error = (page) => page.locator("[part=error]");

for (const file of ["embed.html", "index.html"]) {
  test(`a damaged quiz's link opens no quiz on ${file}`, async ({ page, open }) => {
    // Answers that the tab has kept for the default set must not bring that set up.
    await open(`${file}?activity=quiz`);
    await press(page, "No, not removable");
    for (const [query, cause] of [
      ["boards=01x10~11&mode=line", "is not a coin"],
      ["boards=01110~11&act", "cut short"],
      ["ends=mode&boards=01110", "cut short"],
      ["ends=mode&activity=quiz&seed=20", "cut short"],
      ["activity=quiz&seed=seven", "“seven”"],
    ]) {
      await open(`${file}?${query}`);
      await expect(error(page), query).toContainText(cause);
      await expect(error(page)).toContainText("No quiz was opened.");
      await expect(page.getByText(/Exercise \d/)).toHaveCount(0);
      if (file === "embed.html") await expect(coins(page)).toHaveCount(0);
    }
  });

  test(`damaged answers are named on ${file}, whatever the tab has kept`, async ({ page, open }) => {
    await open(`${file}?boards=11~101&mode=line`);
    await press(page, "No, not removable");
    await open(`${file}?boards=11~101&answers=maybe&mode=line`);
    await expect(error(page)).toContainText("“maybe”");
    await expect(page.locator("[part=prompt]")).toContainText("Exercise 1 of 2");
  });
}

test("an attribute that is no field leaves an error in view", async ({ page, host }) => {
  await host('<coin-puzzle coins="01x"></coin-puzzle>');
  await page.locator("coin-puzzle").evaluate(async (widget) => {
    widget.setAttribute("kept", "tab");
    await new Promise(requestAnimationFrame);
  });
  await expect(error(page)).toContainText("is not a coin");
});

test("a quiz's link holds no ~, and its answers are kept under the released key", async ({ page, open }) => {
  const released = "?boards=11~101&activity=quiz&mode=line";
  await open(`index.html${released}`);
  await press(page, "No, not removable");
  expect(await page.evaluate("Object.keys(sessionStorage)")).toContain(`coin-quiz${released}`);
  await press(page, "Share");
  const link = await copied(page, page, "Copy link");
  expect([link.includes("~"), api.linkKey(link)]).toEqual([false, released]);
  await open(link);
  await expect(page.locator("[part=prompt]")).toContainText("Exercise 2 of 2");
});

test("Puzzles refuses a quiz's link, and opens a graph that has only its edges", async ({ page, open }) => {
  await open("puzzles.html?boards=11~101&mode=line");
  await expect(page.locator(".refusal")).toContainText("link of a quiz");
  await open("puzzles.html?edges=1-2,2-3");
  await expectFaces(page, "100");
});

test("a second link that differs only after its # opens its own board, and Back the first", async ({ page, open }) => {
  await open("puzzles.html#coins=01110&mode=line");
  await take(page, [2]);
  await open("puzzles.html#coins=1101&mode=circle");
  await expectFaces(page, "1101");
  await page.goBack();
  await expectFaces(page, "1010");
});
