import Papa from "papaparse";
import { csv, file, L, M, marksTable, N, paste, upload, worksheet, zip } from "./collect-support.js";
import { workbook } from "./collect-workbook-support.js";
import { downloaded, handIn, rightAnswers, SET } from "./homework-support.js";
import { choose, expect, press, test } from "./support.js";

const exported = async (page) =>
  Papa.parse(String(await downloaded(page, "Download CSV")), { skipEmptyLines: true }).data;

test("a bad row is told why and costs no other, and names stay text", async ({ page, open }) => {
  await open("teach.html?job=collect");
  const [right, other] = [handIn(rightAnswers()), handIn(["y1"], "?boards=1&mode=line")];
  await paste(page, [
    "Name\tLink",
    `<img src=x>\t${right}.`,
    `=1+1\t${handIn(["y1,2,3,4,5", "n"])}`,
    `Cy\t${other}`,
    `Di\t${handIn(["what"])}`,
    `Ed\tembed.html${SET}`,
    "Flo\tI forgot",
    `Gus\t<a href="${right.replaceAll("&", "&amp;")}">${right.slice(0, 60)}…</a>`,
  ]);
  await expect(marksTable(page)).toHaveText([
    /Cy\s+This link is for another set\.\s*Not marked/,
    /Di\s+.*what.*Not marked/s,
    /Ed\s+This link holds no answers/,
    /<img src=x>\s+Same answers and moves as Gus\.\s+6 of 6/,
    /=1\+1\s+No answer to 4 boards\.\s+1 of 6\s+✗✓––––/,
    /Gus\s+Same answers and moves as <img src=x>\.\s+6 of 6/,
    /Flo\s+No link was found/,
  ]);
  await expect(page.locator(".against")).toContainText("because more links answer it than any other");
  await expect(page.getByRole("link", { name: "6 of 6" }).first()).toHaveAttribute("href", /^embed\.html\?/);
  const data = await exported(page);
  expect(data[2].toSpliced(1, 1).slice(0, 7)).toEqual(["'=1+1", "1", "6", "16.67", "0", "1", ""]);
  expect(data[3].slice(0, 5)).toEqual(["Cy", other, "", "", ""]);
});

test("the open set is the one marked against, until the lecturer picks another", async ({ page, open }) => {
  await open(`teach.html?job=collect&${SET.slice(1)}`);
  await paste(page, [`Ada ${handIn(["y1"], "?boards=1&mode=line")}`]);
  await expect(marksTable(page)).toContainText("for another set");
  await page.getByRole("button", { name: /^1 board.*: 1 link$/ }).click();
  await expect(marksTable(page)).toContainText("1 of 1");
  await expect(page.locator(".against")).toContainText("because you chose it");
});

test("a grading worksheet is named, with a warning for IDs that a spreadsheet would change", async ({ page, open }) => {
  await open("teach.html?job=collect");
  await upload(page, file("grades.csv", csv(worksheet("Participant ", "100.00"))));
  await expect(page.locator(".warning")).toHaveText([/with Grade out of 100.00/, /without opening it.*0071230/]);
  expect((await exported(page)).map((cells) => cells[5])).toEqual(["Grade", "7.00", "100", "66.67", "33.33"]);
});

test("files open or drop, in any code page, and a bad one leaves the marks", async ({ page, open }) => {
  await open("teach.html");
  const dataTransfer = await page.evaluateHandle(
    (links) => {
      const transfer = new DataTransfer();
      for (const [name, link] of Object.entries(links)) transfer.items.add(new File([link], `${name}.html`));
      return transfer;
    },
    { Ada: L, Bo: M },
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await expect(marksTable(page)).toHaveText([/Ada\s+3 of 3/, /Bo\s+2 of 3/]);
  await upload(page, file("old.csv", Buffer.from(`Name;Link\r\n\xc8\xe2\xe0\xed;${L}`, "latin1")));
  await page.getByRole("combobox", { name: "Alphabet of the text" }).selectOption("Cyrillic");
  for (const bad of [file("list.csv", "Name,Grade\nAda,1\nBo,2"), zip({ "a.html": "Hello", "b.html": "" })]) {
    await upload(page, bad);
    await expect(page.getByRole("alert").filter({ hasText: `${bad.name}: ` })).toContainText("no link to mark");
    await expect(marksTable(page)).toHaveText([/Иван\s+3 of 3/]);
  }
  await press(page, "Close");
  await expect(marksTable(page)).toHaveCount(0);
});

test("a thousand rows are marked, shown in batches and exported", async ({ page, open }) => {
  await open("teach.html?job=collect");
  const right = rightAnswers();
  const scores = Array.from({ length: 1000 }, (_, i) => 1 + (i % 6));
  const rows = scores.map((score, i) => [`Student ${i}`, `${handIn(right.slice(0, score))}&copy=${i}`]);
  await upload(page, file("class.csv", Buffer.from(csv([["Name", "Link"], ...rows]), "utf16le")));
  await expect(marksTable(page)).toHaveCount(300);
  await press(page, "Show more");
  await expect(marksTable(page)).toHaveCount(600);
  expect((await exported(page)).slice(1).map((cells) => Number(cells[2]))).toEqual(scores);
  await choose(page, "By board");
  await expect(page.locator(".share").last()).toHaveText("166 of 1000 right");
});

test("a large workbook is marked under a policy that forbids workers", async ({ page, open }) => {
  const policy = { "content-security-policy": "script-src 'self' 'wasm-unsafe-eval'" };
  await page.route("**/teach.html?*", (route) =>
    route.fulfill({ path: "dist/teach.html", headers: policy, contentType: "text/html" }),
  );
  await open("teach.html?job=collect");
  const rows = Array.from({ length: 3000 }, (_, i) => [`Student ${i}`, `${L}&copy=${i}`]);
  await upload(page, workbook([["Name", "Link"], ...rows]));
  await expect(page.locator(".figures")).toContainText("3,000 marked");
});

test("a damaged file among others is named, and the reading ends", async ({ page, open }) => {
  await open("teach.html?job=collect");
  await upload(page, file("a.csv", `Name,Link\nAda,${N}`), file("b.xlsx", workbook([]).slice(0, 200)));
  await expect(page.getByRole("alert").filter({ hasText: "damaged" })).toHaveText(/^b\.xlsx: This is damaged/);
  await expect(page.getByText("Reading…")).toHaveCount(0);
});
