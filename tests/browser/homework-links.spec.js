// On Teach and the worksheet, a damaged link says so. It never opens another set in silence.
import { add, box, expectItems, studentsLink } from "./homework-page.js";
import { BOARDS } from "./homework-support.js";
import { api, choose, expect, test } from "./support.js";

const LISTED = api.writeLink({ boards: BOARDS });
const SEEDED = api.writeLink({ activity: "quiz", mode: "circle", gaps: "close", seed: 75, size: 6, count: 12 });
const RELEASED = "?boards=01110~11~10010:circle&activity=quiz&mode=line";
/** Each link, and the cause that the page must name. */
const DAMAGED = [
  ["?boards=01x10~11&mode=line", /Board 1 .*“x”/],
  ["?boards=01110~~11&mode=line", /Board 2 /],
  ["?boards=01110~11&act", /cut short/],
  ["?boards=01110~11&activity=qu", /“activity” cannot be “qu”/],
  ["?boards=&mode=line", /list of boards is empty/],
  ["?activity=quiz&seed=seven&mode=line", /“seed” cannot be “seven”/],
  ["?activity=quiz&size=3&count=100&mode=line", /too few for 100/],
  ["?boards=1~11&answers=n~q&mode=line", /“answers” cannot be/],
  ["?boards=1~11&answers=n~n~n&mode=line", /answers/],
  ["?theme=dark", /names no set/],
  ["?key=none", /names no set/],
];

/**
 * Opens each start of a link in the page, and gives those that it takes without complaint.
 * @param complaint The selector of the page's message.
 */
const acceptedCuts = (page, link, complaint) =>
  page.evaluate(
    async ([link, complaint]) => {
      const accepted = [];
      for (let length = 2; length <= link.length; length++) {
        history.replaceState(null, "", location.pathname + link.slice(0, length));
        dispatchEvent(new Event("hashchange"));
        await new Promise((resolve) => setTimeout(resolve));
        if (!document.querySelector(complaint)?.textContent) accepted.push(link.slice(0, length));
      }
      return accepted;
    },
    [link, complaint],
  );

test.describe("on Teach", () => {
  test.beforeEach(async ({ page, open }) => {
    await open("teach.html?boards=101~0&mode=line");
    await box(page).fill("half typed");
  });

  async function expectNothingLost(page) {
    await expectItems(page, ["101", "0"]);
    await expect(box(page)).toHaveValue(/half typed$/);
  }

  test("a damaged link names its cause, stays in the address, and costs nothing", async ({ page, open }) => {
    for (const [link, cause] of [...DAMAGED, ["?add=", /no board to add/], ["?boards=2&add=1&mode=line", /Board 1 /]]) {
      await open(`teach.html${link}`);
      await expect(page.locator("#problem"), link).toHaveText(cause);
      await expect(page.locator("#problem")).toContainText("the one that you had before");
      expect(new URL(page.url()).search).toBe(link);
      await expectNothingLost(page);
    }
    await add(page, "1");
    await expect(page.locator("#problem")).toBeEmpty();
  });

  test("its own address is refused wherever it is cut", async ({ page }) => {
    for (const link of [LISTED, SEEDED]) {
      expect(await acceptedCuts(page, link.slice(0, -1), "#problem.error")).toEqual([]);
    }
    await expectNothingLost(page);
    expect(await acceptedCuts(page, SEEDED, "#problem.error")).toEqual([SEEDED]);
    await choose(page, "Collect");
    const address = new URL(page.url()).search;
    expect(await acceptedCuts(page, address, "#problem.error")).toEqual(["?job=collect", address]);
  });

  test("a released link that may have been cut is doubted", async ({ page }) => {
    expect(await acceptedCuts(page, RELEASED, "#problem")).toEqual([RELEASED]);
  });

  test("a damaged board or link to add waits in the box with its cause", async ({ page, open }) => {
    const texts = ["01x10", "10010:circ", `embed.html${LISTED.slice(0, 25)}`, "worksheet.html?key=none"];
    await open(`teach.html?job=collect&${new URLSearchParams(texts.map((text) => ["add", text]))}`);
    await expect(page.locator("#refused li")).toHaveText([/“x”/, /“circ”/, /cut short/, /names no set/]);
    await expect(box(page)).toHaveValue([...texts, "half typed"].join("\n"));
    await expectNothingLost(page);
    await open(`teach.html?add=${encodeURIComponent("?boards=1~11&mode=line")}`);
    await expectItems(page, ["101", "0", "1", "11"]);
  });
});

test("every link that Teach hands out survives a chat, and shows when it is cut", async ({ page, open }) => {
  await open(`teach.html${RELEASED}`);
  await page.getByText("Put it in your notes").click();
  await expect(page.locator("#iframe")).toBeVisible();
  const links = await page.evaluate(() => {
    const value = (id) => document.getElementById(id).value;
    const snippets = new DOMParser().parseFromString(value("tag") + value("iframe"), "text/html");
    const pointers = [...document.querySelectorAll(".way a"), ...snippets.querySelectorAll("a, iframe")];
    return [location.href, value("link"), value("sheet"), ...pointers.map((one) => one.href ?? one.src)];
  });
  expect(links).toHaveLength(8);
  expect(links).toContain(await studentsLink(page).inputValue());
  for (const link of links) {
    expect(link).not.toContain("~");
    expect(api.exercises(link)).toEqual(api.exercises(RELEASED));
    expect(() => api.readLink(link.slice(0, link.indexOf("%7E"))), link).toThrow("cut short");
  }
});

test.describe("on the worksheet", () => {
  test("a damaged link names its cause, and shows no boards", async ({ page, open }) => {
    for (const [link, cause] of [...DAMAGED, ["?coins=01110&mode=line", /one board/]]) {
      await open(`worksheet.html${link}`);
      await expect(page.getByRole("alert"), link).toHaveText(cause);
      await expect(page.locator("li, a, button")).toHaveCount(0);
    }
  });

  test("its links are refused wherever they are cut, and a released one is doubted", async ({ page, open }) => {
    await open("worksheet.html");
    await expect(page.getByRole("status")).toContainText("these are example boards");
    for (const link of [LISTED, `?key=none&${SEEDED.slice(1)}`]) {
      expect(await acceptedCuts(page, link, "#error")).toEqual([link]);
    }
    expect(await acceptedCuts(page, RELEASED, "#error, .warning")).toEqual([RELEASED]);
  });
});
