// What users may have stored. Entries in the fixture are added, and never changed.
import { readFileSync } from "node:fs";
import { STOPS } from "../../www/pages/puzzles/boards.js";
import { api, eachPanel, expect, expectFaces, expectRemovable, puzzleOf, test } from "./support.js";

const { links, tags, exercises, handedIn, quizProgress, pages } = JSON.parse(
  readFileSync("tests/fixtures/compatibility.json", "utf8"),
);
const linkOf = (page) => page.locator("coin-puzzle").evaluate((widget) => widget.link);

for (const file of ["index.html", "embed.html"]) {
  test(`stored links keep their meaning on ${file}`, async ({ page, open }) => {
    for (const { link, puzzle, removable, canonical } of links) {
      await open(file + link);
      expect([await puzzleOf(page), await linkOf(page)], link).toEqual([puzzle, canonical]);
      await expect(page.locator("[part=error]")).toHaveCount(0);
      if (!link.includes("show=none")) await expectRemovable(page, removable);
    }
  });
}

test("stored tags keep their meaning", async ({ page, host }) => {
  for (const { tag, canonical } of tags) {
    await host(tag);
    expect(api.linkKey(await linkOf(page)), tag).toBe(canonical);
  }
});

test("stored seeds give the same exercises", async ({ page, open }) => {
  for (const { link, boards } of exercises) {
    expect(api.exercises(link).map(({ coins, edges }) => [coins, edges].filter(Boolean).join(" "))).toEqual(boards);
    await open(link);
    await expectFaces(page, boards[0].split(" ")[0].replaceAll("/", ""));
  }
});

test("handed-in links keep their marks", () => {
  for (const { link, correct } of handedIn)
    expect(
      api.mark(link).results.map((result) => result.correct),
      link,
    ).toEqual(correct);
});

test("stored quiz progress opens at its place, with its score", async ({ page, open }) => {
  for (const { key, value, score, settled } of quizProgress) {
    await open();
    await page.evaluate((entry) => sessionStorage.setItem(...entry), [key, value]);
    await open(key.replace("coin-quiz", ""));
    await expect(page.locator("[part=prompt]")).toContainText(`Exercise ${settled + 1} of`);
    expect(api.mark(await page.locator("coin-puzzle").evaluate((widget) => widget.progress)).score).toBe(score);
  }
});

test("the pages open what they stored and sent", async ({ page, open }) => {
  for (const { address, stored, shows, moves } of pages) {
    await open();
    await page.evaluate((records) => Object.assign(localStorage, records), stored);
    await open(address);
    // An entry fixes how many boards are solved. How many the trail has may change.
    if (shows) await expect(page.locator("main")).toContainText(shows.replace("of 30 ", `of ${STOPS.length} `));
    else await expect.poll(() => puzzleOf(page)).toMatchObject({ moves });
  }
});

test("a panel that show names is offered, and only all and the default leave some out", async ({ page, open }) => {
  const tabs = page.locator("[part~=tab]");
  await open("embed.html?coins=111&activity=duel&show=verdict,solution,counts,why&mode=line");
  await expect(tabs).toHaveText(["Why", "Solution", "Counting"]);
  await eachPanel(page, (opened) => expect(opened).not.toBeEmpty());
  await open("embed.html?coins=111&activity=duel&show=all&mode=line");
  await open(`embed.html${await linkOf(page)}`);
  await expect(tabs.filter({ hasText: "Why" })).toBeVisible();
  await expect(tabs.filter({ hasText: "Solution" })).toHaveCount(0);
});

test("a host's fallback, styles and layout attribute keep their meaning", async ({ page, host }) => {
  await host(`<style>coin-puzzle::part(panel) { display: none }</style>
    <div><coin-puzzle coins="01110" show="all" panel="why" layout="responsive">No puzzle here.</coin-puzzle></div>
    <div><coin-puzzle coins="10" edges="1-2" layout="fill"><p>No puzzle here.</p></coin-puzzle></div>`);
  await expect(page.locator("[part=board]")).toHaveCount(2);
  expect(await page.evaluate("document.body.innerText")).not.toContain("No puzzle");
  await expect(page.locator("[part~=tab]:visible, [part~=panel]:visible, [part=error]")).toHaveCount(0);
});

test("an answer in a quiz fires coin-change", async ({ page, host }) => {
  await host(`<coin-puzzle boards="11~1"></coin-puzzle>
    <script>causes = []; addEventListener("coin-change", ({ detail }) => causes.push(detail.cause))</script>`);
  await page.getByRole("button", { name: /^No/ }).click();
  expect(await page.evaluate("causes")).toEqual(["quiz"]);
});

test("attributes that are set just after the element is placed are its first load", async ({ page, host }) => {
  await host("");
  const heard = await page.evaluate(async () => {
    const heard = [];
    addEventListener("coin-change", ({ detail }) => heard.push(detail.cause));
    document.body.appendChild(document.createElement("coin-puzzle")).setAttribute("coins", "11");
    await new Promise(requestAnimationFrame);
    return heard;
  });
  expect(heard).toEqual([]);
  await expectFaces(page, "11");
});
