// A student's answers are not lost.
import { answer } from "./homework-support.js";
import { api, expect, press, test, verdict } from "./support.js";

test.describe("a student's answers", () => {
  const SET = "?boards=11~101~00&activity=quiz&mode=line";
  const prompt = (page) => page.locator("[part=prompt]");

  test("go on from a link's over a reload, and do not replace another link's", async ({ page, open }) => {
    await open(`embed.html${api.writeLink({ ...api.readLink(SET), answers: "n" })}`);
    await answer(page, "101");
    await page.reload();
    await expect(prompt(page)).toContainText("Exercise 3 of 3");
    await open(`embed.html${api.writeLink({ ...api.readLink(SET), answers: "y" })}`);
    await expect(prompt(page)).toContainText("Exercise 2 of 3");
  });

  test("keep a finished score through a repeat and a reload", async ({ page, open }) => {
    await open(`embed.html${SET}`);
    for (const board of ["11", "101", "00"]) await answer(page, board);
    await press(page, "Repeat this set");
    await page.getByRole("button", { name: /^Yes/ }).press("Enter");
    await page.reload();
    await expect(prompt(page)).toContainText("Exercise 2 of 3");
    await press(page, "Back to my score of 3");
    await expect(verdict(page)).toContainText("3 of 3");
  });

  test("are said to last as long as the tab or the page, and damaged ones are passed over", async ({
    page,
    open,
    host,
  }) => {
    await host('<coin-puzzle boards="11"></coin-puzzle>');
    await expect(page.getByText("only while this page is open")).toBeVisible();
    await page.evaluate((set) => sessionStorage.setItem(`coin-quiz${set}`, "n~n~n~n~?"), SET);
    await open(`embed.html${SET}`);
    await expect(page.getByText("only while this tab is open")).toBeVisible();
    await expect(prompt(page)).toContainText("Exercise 1 of 3");
    await expect(page.locator("[part=error]")).toHaveCount(0);
  });
});
