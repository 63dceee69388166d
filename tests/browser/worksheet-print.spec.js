// A quiz on paper can be read, and has room for its answers.
import { execFileSync } from "node:child_process";
import { api, expect, test } from "./support.js";

/** A small and a large board of each kind. */
const BOARDS = [
  ["line", 7],
  ["line", 16],
  ["circle", 5],
  ["circle", 40],
  ["grid", "2x4"],
  ["grid", "16x16"],
  ["graph", 7],
  ["graph", 30],
].map(([mode, size]) => api.exercises({ mode, size, count: 1 })[0]);
const SET = api.writeLink({ boards: BOARDS });
/** A4 between the page's margins, in pixels. */
const PAPER = { width: 673, height: 1002 };

/** For each exercise, the size of its coins' numbers in points, and the length of line for a reason in millimetres. */
const measure = (page) =>
  page.locator("#exercises li").evaluateAll((exercises) =>
    exercises.map((exercise) => {
      const number = exercise.querySelector("text + text");
      const lines = [...exercise.querySelectorAll("p")];
      const forReason = lines.slice(lines.findIndex((line) => line.textContent.includes("No, because")));
      const millimetres = (pixels) => (pixels * 25.4) / 96;
      return {
        points: 0.75 * number.getScreenCTM().a * Number.parseFloat(getComputedStyle(number).fontSize),
        reason: millimetres(forReason.reduce((sum, line) => sum + line.offsetWidth, 0)),
        lineHeight: millimetres(Math.min(...lines.map((line) => line.getBoundingClientRect().height))),
      };
    }),
  );

async function expectFitForPaper(page) {
  await expect(page.locator("#exercises li")).toHaveCount(BOARDS.length);
  for (const [i, { points, reason, lineHeight }] of (await measure(page)).entries()) {
    expect(points, `board ${i + 1}`).toBeGreaterThan(9);
    expect(reason, `board ${i + 1}`).toBeGreaterThan(200);
    expect(lineHeight, `board ${i + 1}`).toBeGreaterThan(6.9);
  }
}

test.use({ viewport: PAPER });

test("a worksheet has legible numbers, and room for a reason", async ({ page, open }) => {
  await open(`worksheet.html${SET}`);
  await expect(page.getByRole("button", { name: "Print" })).toBeVisible();
  await expect(page.locator(".warning")).toHaveCount(0);
  await page.addStyleTag({ content: "body { padding: 0 }" });
  await page.emulateMedia({ media: "print" });
  await expectFitForPaper(page);
});

test("so has a printed widget", async ({ page, open }) => {
  await open(`embed.html${SET}`);
  await page.emulateMedia({ media: "print" });
  await page.evaluate("dispatchEvent(new Event('beforeprint'))");
  await expectFitForPaper(page);
});

test("a board that is too wide or too tall for legible numbers is pointed out", async ({ page, open }) => {
  const [wide, tall] = ["2x24", "40x2"].map((size) => api.exercises({ mode: "grid", size, count: 1 })[0]);
  await open(`worksheet.html${api.writeLink({ boards: [BOARDS[0], wide, tall] })}`);
  await expect(page.getByRole("status")).toContainText("Board 2 and 1 more are too large");
});

test(
  "in a PDF no type is under 9 pt, and the usual set takes one page",
  { tag: "@all" },
  async ({ page, open }, info) => {
    const path = info.outputPath("sheet.pdf");
    const printed = async (link, format) => {
      await open(`worksheet.html?key=none&${link.slice(1)}`);
      await expect(page.getByRole("button", { name: "Print" })).toBeVisible();
      await page.pdf({ path, format });
      return execFileSync("pdftohtml", ["-xml", "-stdout", "-i", "-zoom", "3", path], { encoding: "utf8" });
    };
    for (const format of ["A4", "Letter"]) {
      const sizes = [...(await printed(SET, format)).matchAll(/<fontspec [^>]*size="(\d+)"/g)].map(
        ([, size]) => size / 3,
      );
      expect(sizes.length).toBeGreaterThan(2);
      expect(Math.min(...sizes), format).toBeGreaterThanOrEqual(9);
      expect((await printed("?seed=1&mode=line", format)).match(/<page /g), format).toHaveLength(1);
    }
  },
);
