import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { ENGINES } from "./drivers.js";
import { add, box, expectItems, studentsLink } from "./homework-page.js";
import { answer, BOARDS, downloaded, expectSound, handIn, LOOKS, rightAnswers, SET } from "./homework-support.js";
import { api, choose, expect, press, test, type } from "./support.js";

test("homework goes from setting to marking", async ({ page, open, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await open("teach.html");
  await add(page, "T H H H T\n11\n10010:circle\nindex.html?coins=11101&gaps=close&mode=line\n[[1,0,1,0],\n [0,1,0,1]]");
  await expect(page.locator(".verdict")).toHaveText(["Removable", "Not removable", ...Array(3).fill("Removable")]);
  await press(page, "Copy students’ link");
  const address = await page.evaluate(() => navigator.clipboard.readText());
  expect(address).toContain("/coins/embed.html?");

  const lines = [];
  for (const [name, misses] of [
    ["Ada", []],
    ["Bo", [1, 2]],
  ]) {
    const device = await context.browser().newContext({ permissions: ["clipboard-read", "clipboard-write"] });
    const student = await device.newPage();
    await student.goto(address);
    for (const [i, board] of api.exercises(address).entries()) {
      await expect(student.locator("a[href*='index.html'], a[href*=worksheet], a[href*=teach]")).toHaveCount(0);
      await answer(student, board, !misses.includes(i));
    }
    await student.getByRole("button", { name: /Copy/ }).click();
    lines.push(`${name}: ${await student.evaluate(() => navigator.clipboard.readText())}`);
    await device.close();
  }

  await choose(page, "Collect");
  await page.getByLabel("Students’ links").fill(lines.join("\n"));
  await expect(page.locator("tbody tr")).toHaveText([/Ada\s+5 of 5\s+✓✓✓✓✓/, /Bo\s+3 of 5\s+✓✗✗✓✓/]);
  await expect(page.locator(".against")).toContainText("because it is open under Set");
  expect(Papa.parse(String(await downloaded(page, "Download CSV")), { skipEmptyLines: true }).data).toEqual([
    ["Name", "Link", "Score", "Out of", "Percentage", "Board 1", "Board 2", "Board 3", "Board 4", "Board 5", "Notes"],
    [...lines[0].split(": "), "5", "5", "100", "1", "1", "1", "1", "1", ""],
    [...lines[1].split(": "), "3", "5", "60", "1", "0", "0", "1", "1", ""],
  ]);
  await choose(page, "By board");
  await expect(page.getByRole("list", { name: "Marks by board" }).locator(".misses")).toHaveText([
    "",
    "1 said yes.",
    "1 said no.",
    "",
    "",
  ]);
});

test("a bad line stays in the box with its reason, and the rest are added", async ({ page, open }) => {
  await open("teach.html");
  await add(page, "101\n1<b>1\n\n0 1^3 0\n1^{300}\nhttps://example.edu/?utm=1\n[1,0]\n11:triangle");
  await expectItems(page, ["101", "01110", "10"]);
  await expect(box(page)).toHaveValue("1<b>1\n1^{300}\nhttps://example.edu/?utm=1\n11:triangle");
  await expect(page.locator("#refused li")).toHaveText([
    /Line 1, 1<b>1: .*“<”/,
    /Line 2.*256/,
    /Line 3.*no coins/,
    /Line 4.*triangle/,
  ]);
  await add(page, Array(98).fill("1").join("\n"));
  await expect(page.locator(".board")).toHaveCount(100);
  await expect(box(page)).toHaveValue("1");
  await expect(page.locator("#refused li")).toHaveText([/100 boards at most/]);
});

test("boards come as tags, JSON, quizzes and spreadsheet cells, and the rule fills in", async ({ page, open }) => {
  await open("teach.html");
  await page.getByLabel("Rule").selectOption("Circle, gaps close");
  await add(page, '110\n10/01\n<coin-puzzle coins="101" gaps="close">\n{ "coins": "100", "edges": [[1, 2]] }');
  await page.getByLabel("Rule").selectOption("Grid");
  await add(page, "1\t0\n0\t0\n\n111\n\n?boards=1~0:circle&mode=line\n?coins=10&layout=0x0,20x0&mode=graph");
  const items = ["110:circle:close", "10/01", "101:close", "100:1-2", "10/00", "111:grid", "1", "0:circle", "10:graph"];
  await expectItems(page, items);
  expect(api.exercises(await studentsLink(page).inputValue()).at(-1)).toMatchObject({
    mode: "graph",
    layout: "0x0,20x0",
  });
});

test("a table or a graph that takes several lines is one board", async ({ page, open }) => {
  await open("teach.html");
  const tables = ["\\begin{pmatrix}\n1 & 0\\\\\n0 & 1\n\\end{pmatrix}", "| 1 | 1 |\n|:-:|---|\n| 0 | 1 |"];
  await add(page, [...tables, "1-2,2-3", "graph {\n1 -- 2 [color=red]\n}", "1^{3}:circle"].join("\n"));
  await expectItems(page, ["10/01", "11/01", ...[/:1-2,2-3$/, /:1-2$/].map(expect.stringMatching), "111:circle"]);
});

test("boards move and go with undo, and the address reopens the set", async ({ page, open, browser }) => {
  await open("teach.html?boards=1~10~100&mode=line");
  await press(page, "Move board 1 later");
  await page.keyboard.press("Enter");
  await expectItems(page, ["10", "100", "1"]);
  await press(page, "Remove board 2");
  await press(page, "Clear");
  await press(page, "Undo");
  await expectItems(page, ["10", "1"]);
  await press(page, "Undo");
  await expectItems(page, ["10", "100", "1"]);
  const elsewhere = await browser.newPage();
  await elsewhere.goto(page.url());
  await expectItems(elsewhere, ["10", "100", "1"]);
  await elsewhere.close();

  await open("teach.html?boards=111&mode=circle");
  await page.reload();
  await expectItems(page, ["111:circle"]);
  await page.getByText("Recent sets", { exact: true }).click();
  await page.getByRole("button", { name: /^3 boards: 10, 100, 1/ }).click();
  await open("teach.html?boards=121&mode=line");
  await expect(page.locator("#problem")).toContainText("could not be opened");
  await expectItems(page, ["10", "100", "1"]);
  expect(page.url()).toContain("boards=121");
});

test("a set too long for a query reopens from after the #", async ({ page, open }) => {
  await open("teach.html");
  await add(page, Array.from({ length: 30 }, (_, i) => `(10)^{100}${i.toString(2)}`).join("\n"));
  await expect(studentsLink(page)).toHaveValue(/embed\.html#/);
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await expect(page.locator(".board")).toHaveCount(30);
});

test("?add= appends once, and reaches the tab that has the draft open", async ({ page, open, context, site }) => {
  await open("teach.html?boards=101&mode=line");
  await box(page).fill("half typed");
  const other = await context.newPage();
  await other.goto(`${site.url}teach.html?add=${encodeURIComponent("1000:1-2,2-3")}`);
  await expectItems(other, ["101", "1000:1-2,2-3"]);
  await other.reload();
  for (const tab of [other, page]) await expectItems(tab, ["101", "1000:1-2,2-3"]);
  await expect(box(page)).toHaveValue("half typed");

  await other.goto(`${site.url}teach.html?boards=0&mode=line`);
  await expectItems(other, ["0"]);
  await other.goto(`${site.url}teach.html?add=1&add=12`);
  await expectItems(other, ["0", "1"]);
  await expect(box(other)).toHaveValue("12\nhalf typed");
  await expectItems(page, ["101", "1000:1-2,2-3"]);
});

test("the playground sends its board, and so does a playground link's query", async ({ page, open }) => {
  await open("?coins=10010&gaps=close&mode=circle");
  await press(page, "Share");
  await open(await page.getByRole("link", { name: /homework set/ }).getAttribute("href"));
  await open("teach.html?coins=101&mode=circle");
  await expectItems(page, ["10010:circle:close", "101:circle"]);
});

test("a stored draft and address open whole, and damaged storage is passed over", async ({ page, open }) => {
  await open("teach.html");
  const seeded = '"seeded":{"mode":"grid","gaps":"keep","size":"2x3","count":"4","seed":"9"}';
  const draft = `{"now":{"from":"boards","items":["01110","10010:circle:close"],${seeded}},"before":{"from":"boards","items":[],${seeded}},"edited":true}`;
  await page.evaluate((text) => localStorage.setItem("coin-teach-1", text), draft);
  await page.evaluate(() => localStorage.setItem("coin-teach-site-1", "example.edu/coins"));
  await open("teach.html");
  await expectItems(page, ["01110", "10010:circle:close"]);
  await expect(studentsLink(page)).toHaveValue(/^https:\/\/example\.edu\/coins\/embed\.html\?/);
  await choose(page, "From a seed");
  await expectItems(
    page,
    api.exercises({ mode: "grid", size: "2x3", count: 4, seed: 9 }).map(({ coins }) => coins),
  );
  await page.evaluate(() => ["coin-teach-1", "coin-removal:teach"].map((key) => localStorage.setItem(key, '{"now":7')));
  await open("teach.html");
  await press(page, "Start with an example");
  await expect(page.locator(".board")).toHaveCount(6);
});

test("the example cannot be passed by giving one answer to every board", async ({ page, open }) => {
  await open("teach.html");
  await press(page, "Start with an example");
  await expect(page.locator(".tally")).toContainText("6 boards, 3 removable");
});

test("a seed gives its set, names a limit, and its boards can be kept", async ({ page, open }) => {
  await open("teach.html?gaps=close&activity=quiz&seed=7&size=6&count=3&mode=circle");
  const items = api.exercises({ mode: "circle", gaps: "close", seed: 7, size: 6, count: 3 });
  await type(page, "Coins", "999");
  await expect(page.getByRole("alert").filter({ hasText: "256" })).toBeVisible();
  await expect(studentsLink(page)).toHaveCount(0);
  await press(page, "Undo");
  await expect(page.getByLabel("Coins", { exact: true })).toHaveValue("6");
  expect(api.exercises(await studentsLink(page).inputValue())).toEqual(items);
  await press(page, "Add these to my own boards");
  await expect(studentsLink(page)).toHaveValue(/boards=/);
  expect(api.exercises(await studentsLink(page).inputValue())).toEqual(items);
});

test("a local address is warned of, and the published one goes into everything", async ({ page, open }) => {
  await open(`${pathToFileURL("dist/teach.html")}${SET}&show=all`);
  await expect(page.getByText("students cannot open it")).toBeVisible();
  await type(page, "Published address", "javascript:alert(1)");
  await expect(page.getByText("not a web address")).toBeVisible();
  await type(page, "Published address", "https://example.edu/my coins/index.html?coins=1");
  await expect(page.getByText("students cannot open it")).toHaveCount(0);
  const folder = "https://example.edu/my%20coins/";
  await expect(studentsLink(page)).not.toHaveValue(/show=/);
  await page.getByText("Put it in your notes").click();
  for (const [id, start] of Object.entries({ link: "embed.html?", tag: "coin-puzzle.js", iframe: "embed.html?" })) {
    expect(await page.locator(`#${id}`).inputValue()).toContain(folder + start);
  }
  expect(await page.locator("#sheet").inputValue()).toContain(`${folder}worksheet.html?key=none&`);
});

test("the tag plays the set", async ({ page, open, site }) => {
  await open(`teach.html${SET}`);
  await page.getByText("Put it in your notes").click();
  await open(site.add(await page.locator("#tag").inputValue()));
  await answer(page, "01110");
  await expect(page.getByText("Exercise 2 of 6").first()).toBeVisible();
});

test("the iframe has room for the boards and for the score", async ({ page, open, site }) => {
  await page.setViewportSize({ width: 656, height: 900 });
  for (const boards of ["01110~11", "11~1010/0101", "1~10010:circle", "1^{40}:circle"]) {
    await open(`teach.html?boards=${boards}&mode=line`);
    await page.getByText("Put it in your notes").click();
    await open(site.add(await page.locator("#iframe").inputValue()));
    const frame = page.frameLocator("iframe");
    for (const board of api.exercises({ boards })) await answer(frame, board, false);
    await expect(frame.getByRole("button", { name: /^Copy/ })).toBeVisible();
    expect(await frame.locator("html").evaluate((root) => root.scrollHeight - innerHeight)).toBeLessThanOrEqual(0);
  }
});

for (const engine of ["Firefox", "WebKit"]) {
  test(`${engine} sets and marks homework`, { tag: "@all" }, async ({ site }) => {
    const browser = await ENGINES[engine]();
    const text = (selector) => browser.run(`document.querySelector("${selector}")?.textContent ?? ""`);
    try {
      await browser.go(`${site.url}teach.html?add=${BOARDS}`);
      await expect.poll(() => text(".tally")).toContain("6 boards, 5 removable");
      await browser.click('document.querySelectorAll("[name=Job]")[1]');
      await expect.poll(() => text("#hand-in")).not.toBe("");
      await browser.run(`Object.assign(document.querySelector("#pasted"), { value: "Ada ${handIn(rightAnswers())}" })
        .dispatchEvent(new Event("input"))`);
      await expect.poll(() => text("tbody tr")).toMatch(/Ada\s+6 of 6/);
    } finally {
      await browser.close();
    }
  });
}

for (const look of LOOKS) {
  test.describe(look.colorScheme, () => {
    test.use(look);
    test("every screen passes axe and fits", async ({ page, open }) => {
      await open("teach.html");
      await expectSound(page);
      await add(page, `${BOARDS}\n12\n1^{80}`);
      await page.getByText("Put it in your notes").click();
      await expectSound(page);
      await choose(page, "From a seed");
      await expectSound(page);
      await open(`teach.html?job=collect&${SET.slice(1)}`);
      const rows = [`Ada ${handIn(rightAnswers())}`, handIn(["n", "n"]), "Cy", handIn(["n"], "?boards=1&mode=line")];
      await page.getByLabel("Students’ links").fill(rows.join("\n"));
      await choose(page, "Only on its line");
      await page.getByText("Mark against another set").click();
      await expectSound(page);
      await choose(page, "By board");
      await expectSound(page);
    });
  });
}
