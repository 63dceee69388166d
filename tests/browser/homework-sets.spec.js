// A lecturer's sets are not lost, and can be told apart.
import {
  add,
  box,
  expectHandedOut,
  expectItems,
  expectRecent,
  handedOutSets,
  recentSets,
  studentsLink,
} from "./homework-page.js";
import { downloaded, expectSound, LOOKS } from "./homework-support.js";
import { api, choose, expect, press, test } from "./support.js";

const DRAFT = "coin-removal:teach";
const SETS = "coin-removal:teach:sets";
const SEEDED = { mode: "line", gaps: "keep", size: "7", count: "8", seed: "1" };
/** What each release stored. These are never changed. */
const RECORDS = {
  2: {
    "coin-teach-1": JSON.stringify({
      now: { from: "boards", items: ["01110", "11"], seeded: SEEDED },
      before: { from: "seed", items: ["101:circle"], seeded: SEEDED },
      edited: false,
    }),
  },
  3: {
    [DRAFT]: JSON.stringify({
      version: 1,
      plan: { from: "boards", items: ["01110", "11"], seeded: SEEDED },
      sets: [
        "?boards=01110~11&activity=quiz&mode=line",
        "?activity=quiz&seed=1&size=7&count=8&mode=line",
        "?boards=12&activity=quiz&mode=line",
        "?boards=101:circle&activity=quiz&mode=line",
      ],
      typed: "half typed",
      site: "example.edu/coins",
    }),
  },
  4: {
    [SETS]: `{"version":1,"sets":[
      {"set":"?boards=1~0&activity=quiz&mode=line","used":1798128000000},
      {"set":"?boards=01110~11&activity=quiz&mode=line","used":1772532000000,"handedOut":1772532900000},
      {"set":"?activity=quiz&seed=5&size=7&mode=circle","inherited":1}]}`,
  },
};

test.use({ timezoneId: "UTC" });

async function openWith(page, open, records) {
  await open("teach.html");
  await page.evaluate((records) => Object.assign(localStorage, records) && sessionStorage.clear(), records);
  await open("teach.html");
}

/** Opens more sets than the list of recent ones holds. */
async function openManySets(page) {
  for (let seed = 100; seed < 133; seed++) {
    await page.evaluate((seed) => {
      const changed = new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
      history.replaceState(null, "", location.pathname);
      location.hash = `activity=quiz&seed=${seed}&count=1&mode=line`;
      return changed;
    }, seed);
  }
}

test.describe("a set that is being made", () => {
  test.beforeEach(async ({ page, open }) => {
    await open("teach.html");
    for (const board of ["101", "11"]) await add(page, board);
  });

  test("outlives Clear and a reload, and so does typed text", async ({ page }) => {
    await press(page, "Clear");
    await box(page).fill("half typed");
    await page.reload();
    await expect(box(page)).toHaveValue("half typed");
    await expectRecent(page, ["2 boards: 101, 11"]);
    await page.getByText("Recent sets", { exact: true }).click();
    await recentSets(page).getByText("2 boards: 101, 11").click();
    await expectItems(page, ["101", "11"]);
    await expect(page.getByRole("heading", { name: "Choose the boards" })).toBeFocused();
  });

  test("outlives edits to another set, which does too", async ({ page, open }) => {
    await open("teach.html?boards=1~0~00&mode=line");
    for (let i = 0; i < 2; i++) await page.getByRole("button", { name: "Remove board 1" }).press("Enter");
    await page.reload();
    await expectRecent(page, ["3 boards: 1, 0, 00", "2 boards: 101, 11"]);
  });

  test("outlives Clear in another tab, and the next set", async ({ page, context }) => {
    const other = await context.newPage();
    await other.goto(page.url());
    await press(other, "Clear");
    await expectItems(page, []);
    await add(page, "1");
    await expectRecent(page, ["2 boards: 101, 11"]);
  });

  test("outlives two bookmarks in turn", async ({ page, open }) => {
    for (const set of ["?activity=quiz&seed=5&mode=circle", "?boards=1&mode=line"]) await open(`teach.html${set}`);
    await expectRecent(page, ["8 boards: seed 5, size 7", "2 boards: 101, 11"]);
  });

  test("outlives Back and an edit", async ({ page, open }) => {
    await open("teach.html?boards=1&mode=line");
    await add(page, "0");
    await page.goBack();
    await add(page, "111");
    await page.reload();
    await expectRecent(page, ["2 boards: 1, 0"]);
    await expect(page.locator(".board")).toHaveCount(3);
  });

  test("is not written over a later version's records", async ({ page, open }) => {
    const later = '{"version":2,"sets":"of another shape"}';
    await openWith(page, open, { [DRAFT]: later, [SETS]: later });
    await add(page, "1");
    await press(page, "Copy students’ link");
    await expect(page.getByText("keeps no draft")).toBeVisible();
    await expect(page.getByText("is not keeping this list")).toBeVisible();
    expect(await page.evaluate((keys) => keys.map((key) => localStorage[key]), [DRAFT, SETS])).toEqual([later, later]);
  });
});

test("every way of handing a set out keeps it, when a board is then added or moved", async ({ page, open }) => {
  const link = (name) => page.getByRole("link", { name, exact: true });
  const follow = async (go) => (await Promise.all([page.context().waitForEvent("page"), go()]))[0].close();
  const ways = [
    () => downloaded(page, "Download SCORM package"),
    ...["students’ link", "tag", "iframe", "students’ worksheet link"].map((name) => () => press(page, `Copy ${name}`)),
    () => studentsLink(page).press("ControlOrMeta+C"),
    () => studentsLink(page).click({ button: "right" }),
    () => follow(() => link("Try it as a student").click()),
    () => follow(() => link("Worksheet").press("Enter")),
    () => follow(() => link("With answer key").click({ button: "middle" })),
    () => link("Worksheet").click({ button: "right" }),
  ];
  await open("teach.html?boards=0~1&mode=line");
  await page.getByText("Put it in your notes").click();
  await expect(handedOutSets(page)).toHaveCount(0);
  for (const [i, handOut] of ways.entries()) {
    await handOut();
    if (i % 2) await press(page, "Move board 1 later");
    else await add(page, (i + 2).toString(2));
    await expect(handedOutSets(page), `way ${i + 1}`).toHaveCount(i + 1);
  }
  await page.reload();
  await handedOutSets(page).last().getByText("2 boards: 0, 1").click();
  await expectItems(page, ["0", "1"]);
});

test("no number of later sets pushes out one that was handed out, and only Remove does", async ({ page, open }) => {
  await open("teach.html?boards=0~1&mode=line");
  await press(page, "Copy students’ link");
  await openManySets(page);
  await page.reload();
  await expect(recentSets(page)).toHaveCount(29);
  await expectHandedOut(page, ["2 boards: 0, 1"]);

  const toggle = (verb) => page.getByRole("button", { name: `${verb} the set of 2 boards: 0, 1` }).press("Enter");
  for (const verb of ["Remove", "Restore"]) await toggle(verb);
  await page.reload();
  await toggle("Remove");
  await page.reload();
  await expect(recentSets(page)).toHaveCount(29);
  await expectHandedOut(page, []);
});

test("sets with the same coins are told apart by rule and by the date of first handing out", async ({ page, open }) => {
  const rules = ["mode=line", "gaps=close&mode=line", "mode=circle", "mode=line"];
  for (const [i, rule] of rules.entries()) {
    await page.clock.setFixedTime(Date.UTC(2026, 2, 3 + i, 10, 15));
    await open(`teach.html?boards=101~11/01&${rule}`);
    await press(page, "Copy students’ link");
  }
  await expect(handedOutSets(page).locator(".opener")).toHaveText([
    "2 boards: 101, 11/01 Circle, gaps kept · Grid Handed out 5 Mar 2026, 10:15",
    "2 boards: 101, 11/01 Line, gaps close · Grid Handed out 4 Mar 2026, 10:15",
    "2 boards: 101, 11/01 Line, gaps kept · Grid Handed out 3 Mar 2026, 10:15",
  ]);
  await expect(handedOutSets(page).last()).toHaveAttribute("aria-current", "true");
});

test("a set handed out in one tab outlives the edits of another", async ({ page, open, context }) => {
  await open("teach.html");
  await add(page, "101");
  const other = await context.newPage();
  await other.goto(page.url());
  await press(other, "Copy students’ link");
  await expectHandedOut(page, ["1 board: 101"]);
  await add(page, "11");
  for (const tab of [page, other]) await expectHandedOut(tab, ["1 board: 101"]);
});

for (const version of [2, 3]) {
  test(`the sets of format ${version} may have been handed out, so all stay, once each`, async ({ page, open }) => {
    await openWith(page, open, RECORDS[version]);
    await expectItems(page, ["01110", "11"]);
    await expect(box(page)).toHaveValue(version === 3 ? "half typed" : "");
    await expectRecent(page, ["8 boards: seed 1, size 7", "1 board: 101"]);
    await expect(recentSets(page).last()).toContainText("Circle, gaps kept Saved before dates were kept");
    await add(page, "1");
    await choose(page, "From a seed");
    await open(`teach.html${api.writeLink({ boards: ["01110", "11"] })}`);
    await openManySets(page);
    await expect(recentSets(page)).toHaveCount(32);
    await expect(recentSets(page).locator("b").filter({ hasNotText: "1 board: seed" })).toHaveText([
      "2 boards: 01110, 11",
      "8 boards: seed 1, size 7",
      "1 board: 101",
    ]);
  });
}

test("the sets of format 4 open whole, and a damaged one costs only itself", async ({ page, open }) => {
  const damaged = RECORDS[4][SETS].replace("[", '[null,{"set":"?boards=2"},{"set":"?boards=0","used":1e99},');
  await openWith(page, open, RECORDS[4]);
  await expect(page.locator(".opener")).toHaveText([
    "2 boards: 01110, 11 Line, gaps kept Handed out 3 Mar 2026, 10:15",
    "2 boards: 1, 0 Line, gaps kept Last used 24 Dec 2026, 16:00",
    "8 boards: seed 5, size 7 Circle, gaps kept Saved before dates were kept",
  ]);
  await openWith(page, open, { [SETS]: damaged });
  await expect(page.locator(".opener")).toHaveCount(4);
});

for (const look of LOOKS) {
  test.describe(look.colorScheme, () => {
    test.use(look);
    test("the list of sets passes axe and fits", async ({ page, open }) => {
      await openWith(page, open, RECORDS[4]);
      await page.getByText("Recent sets", { exact: true }).click();
      await press(page, "Remove the set of 2 boards: 1, 0");
      await expectSound(page);
    });
  });
}
