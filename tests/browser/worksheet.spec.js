import { execFileSync } from "node:child_process";
import { expectSound, LOOKS, SET } from "./homework-support.js";
import { api, expect, test } from "./support.js";

const RELEASED = "?gaps=close&activity=quiz&seed=7&size=6&mode=line";
const coinsOf = (set) => api.exercises(set).map((board) => board.coins);

test("a released link opens its boards with their key, and a bad one says why", async ({ page, open }) => {
  for (const link of [RELEASED, `${RELEASED}.`, "?mode=grid", ""]) {
    await open(`worksheet.html${link}`);
    await expect(page.locator("#answers code")).toHaveText(coinsOf(link || {}));
    const online = await page.getByRole("link").getAttribute("href");
    expect(online).toMatch(/^embed\.html\?.*activity=quiz/);
    expect(api.exercises(online)).toEqual(api.exercises(link || {}));
  }
  await open("worksheet.html?size=<b>&mode=line");
  await expect(page.getByRole("alert")).toContainText("“<b>”");
});

test("the key prints on a page of its own", { tag: "@all" }, async ({ page, open }, info) => {
  await open(`worksheet.html${RELEASED}`);
  await page.pdf({ path: info.outputPath("sheet.pdf") });
  const pages = execFileSync("pdftotext", [info.outputPath("sheet.pdf"), "-"], { encoding: "utf8" }).split("\f");
  expect(pages.map((text) => [text.includes("No, because"), text.includes("emovable:")])).toEqual([
    [true, false],
    [false, true],
    [false, false],
  ]);
});

test("a mixed set gives each board its rule, from after a # too", async ({ page, open }) => {
  await open(`worksheet.html#${SET.slice(1)}`);
  await expect(page.locator(".rule")).toHaveText([
    "Line, gaps kept",
    "Line, gaps kept",
    "Circle, gaps kept",
    "Line, gaps close",
    "Grid",
    "Graph",
  ]);
  await expect(page.locator("#rule")).toHaveText(/In a grid.*In a graph.*Where gaps are kept.*Where gaps close/);
  await expect(page.locator("#answers code")).toHaveText(coinsOf(SET));
  await open("worksheet.html#boards=101~11&mode=circle");
  await expect(page.locator("#answers code")).toHaveText(["101", "11"]);
  await expect(page.locator("#rule")).toContainText("The coins lie in a circle. Gaps are kept");
});

test("without its key, a worksheet stays so, and its address leads to no answers", async ({ page, open, context }) => {
  await open(`worksheet.html${SET}&show=all`);
  await page.getByLabel("Answer key").uncheck();
  await page.reload();
  await expect(page.getByLabel("Answer key")).not.toBeChecked();
  await expect(page.locator("#key")).toHaveCount(0);

  const student = await context.newPage();
  for (const address of [page.url(), page.url().replaceAll("&", "&amp;")]) {
    expect(address).toContain("worksheet.html?key=none&");
    await student.goto(address);
    await expect(student.locator("#exercises li")).toHaveCount(6);
    expect(await student.content()).not.toMatch(/emovable|Answer key|One order/);
    await expect(student.getByRole("link")).toHaveAttribute("href", /^embed\.html\?(?!.*show=)/);
  }
  await page.getByLabel("Answer key").check();
  await expect(page.locator("#answers li")).toHaveCount(6);
});

for (const look of LOOKS) {
  test.describe(look.colorScheme, () => {
    test.use(look);
    test("the worksheet passes axe and fits", async ({ page, open }) => {
      await open(`worksheet.html${SET.replace("boards=", "boards=(10)^{30}~")}`);
      await expect(page.locator("#exercises li")).toHaveCount(7);
      await expectSound(page);
    });
  });
}

test("the key says which coins a reason means by the marked ones", async ({ page, open }) => {
  const coins = "0000/0000/110.";
  const { reason, marked } = api.classify(coins);
  expect(reason).toContain("marked coins");
  await open(`worksheet.html?boards=${coins}&mode=line`);
  await expect(page.getByText(`Marked coins: ${marked.join(", ")}`)).toBeVisible();
});
