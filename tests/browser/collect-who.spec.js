// The card in which the lecturer says who is who.
import { csv, file, L, M, marksTable, N, paste, upload, zip } from "./collect-support.js";
import { workbook, workbookOf } from "./collect-workbook-support.js";
import { expectSound, LOOKS } from "./homework-support.js";
import { choose, expect, press, select, test } from "./support.js";

const preview = (page) => page.getByRole("region", { name: "The first rows" }).getByRole("row");
const question = (page) => page.getByRole("region", { name: "Rows to join" });
const download = (page) => page.getByRole("button", { name: "Download CSV" });

const NAMESAKES = [
  ["Week 3"],
  ["Name", "ID", "Link", "Notes"],
  ["Student A", "11", N, ""],
  ["Student B", "12", M, ""],
  ["Student A", "11", L, ""],
  ["Student B", "13", N, `Compare ${L}`],
];

test.beforeEach(({ open }) => open("teach.html?job=collect"));

test("a table shows its three choices over its first rows, and asks nothing if no rows match", async ({ page }) => {
  await upload(page, file("class.csv", csv(NAMESAKES.slice(0, 4))));
  await expect(preview(page)).toHaveText([/1\s*Week 3/, /2\s*Name/, /3\s*Student A\s*11\s*link/, /4\s*Student B/]);
  await expect(marksTable(page)).toHaveText([/Student A\s+1 of 3/, /Student B\s+2 of 3/]);
  await expect(question(page)).toHaveCount(0);
  await select(page, "Row of headings", "None");
  await expect(marksTable(page)).toHaveText([/1 of 3/, /2 of 3/, /Week 3\s+No link/, /Name\s+No link/]);
  await select(page, "Row of headings", { value: "3" });
  await expect(page.getByText("1 row with a link will not be marked")).toBeVisible();
  await select(page, "Row of headings", "Row 2: Name, ID, Link, Notes");
  await select(page, "Column with the link", "ID");
  await expect(page.getByText("No link under “ID” can be marked.")).toBeVisible();
  await expect(download(page)).toHaveCount(0);
});

test("there are no marks until the lecturer has said which rows to join", async ({ page }) => {
  await upload(page, workbook(NAMESAKES));
  await expect(question(page)).toHaveText(/Student B\s+Row 4: 2 of 3\s+ID: 12.*Row 6: 1 of 3\s+ID: 13.*Student A/s);
  await expect(page.getByText("Only “Link” is marked. There are also links under “Notes”.")).toBeVisible();
  await expect(download(page)).toHaveCount(0);
  await question(page).getByLabel("Student B").uncheck();
  await press(page, "Join 2 rows into 1 student");
  await expect(page.getByRole("heading", { name: "Marks" })).toBeFocused();
  await expect(marksTable(page)).toHaveText([
    /Student A.*best of 2.*3 of 3/s,
    /Student B.*2 of 3/s,
    /Student B.*1 of 3/s,
  ]);
  await select(page, "Attempt that counts", "Count the first attempt");
  await expect(marksTable(page).first()).toContainText("1 of 3");
  await press(page, "Change which rows are joined");
  await press(page, "Keep all apart");
  await expect(marksTable(page)).toHaveCount(4);
});

test("students who share an email address are pointed out, and can then be joined", async ({ page }) => {
  await paste(page, ["Courriel\tNom\tLien", `a@example.edu\tStudent A\t${L}`, `a@example.edu\tA\t${N}`]);
  await expect(page.locator(".warning")).toContainText("Some students share an email address");
  await page.getByLabel("Nom", { exact: true }).uncheck();
  await press(page, "Join 2 rows into 1 student");
  await expect(marksTable(page)).toHaveText([/a@example.edu.*3 of 3/s]);
});

test("an edit of the pasted text keeps a join, but asks again if the join would grow", async ({ page }) => {
  const lines = [`Ada ${N}`, `Ada ${M}`];
  await paste(page, lines);
  await press(page, "Join 2 rows into 1 student");
  await paste(page, [...lines, `Bo ${L}`]);
  await expect(marksTable(page)).toHaveText([/Ada.*2 of 3/s, /Bo.*3 of 3/s]);
  await paste(page, [...lines, `Ada ${L}`]);
  await expect(question(page)).toContainText("Line 3: 3 of 3");
  await expect(download(page)).toHaveCount(0);
});

test("the lecturer says where a list's names are, and sees the result", async ({ page }) => {
  await paste(page, ["Student A", "Group 1", L, "Student B", "Group 1", M]);
  await expect(page.getByText("Say where the names are")).toBeVisible();
  await expect(download(page)).toHaveCount(0);
  await choose(page, "Below the link");
  await expect(page.getByText("That leaves 1 link with no name")).toBeVisible();
  await choose(page, "Above the link");
  await expect(preview(page)).toHaveText([/Name/, /Student A, Group 1\s+link/, /Student B, Group 1\s+link/]);
  await select(page, "Line with the name", "The second line");
  await expect(marksTable(page)).toHaveText([/Student A\s+3 of 3/, /Student B\s+2 of 3/]);
});

test("the lecturer can choose a hidden sheet, and how a zip's files are read", async ({ page }) => {
  const sheet = (name, link, state) => ({
    name,
    state,
    rows: [
      ["Name", "Link"],
      [name, link],
    ],
  });
  await upload(page, workbookOf([sheet("New", L), sheet("Old", M, "hidden")]));
  await select(page, "Table", "class.xlsx, Old (hidden)");
  await expect(marksTable(page)).toHaveText([/Old\s+2 of 3/]);
  await upload(page, zip({ "Ada.csv": `Answer,Link\nMine,${L}`, "Bo.csv": `Answer,Link\nDone,${M}` }));
  await select(page, "The files are", "One student’s work each");
  await expect(marksTable(page)).toHaveText([/Ada\s+3 of 3/, /Bo\s+2 of 3/]);
});

for (const look of LOOKS) {
  test.describe(look.colorScheme, () => {
    test.use(look);
    test("each question passes axe and fits", async ({ page }) => {
      await paste(page, ["Ada", L]);
      await expect(preview(page)).toHaveCount(3);
      await expectSound(page);
      await upload(page, workbook(NAMESAKES));
      await expect(question(page)).toBeVisible();
      await expectSound(page);
    });
  });
}
