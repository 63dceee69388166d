import { cpSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { recipe } from "../manual.js";
import { ENGINES } from "./drivers.js";
import { api, expect, html, PETERSEN, test } from "./support.js";

const inside = (selector) => `document.querySelector("coin-puzzle")?.shadowRoot?.querySelector('${selector}')`;
const coin = (number) => inside(`[aria-label^="Coin ${number},"]`);

for (const [name, launch] of Object.entries(ENGINES)) {
  const tag = name === "Chromium" ? [] : ["@all"];
  test(`toggle, play, link and embed from a file, in ${name}`, { tag }, async ({ site }, info) => {
    test.slow();
    const browser = await launch();
    const until = (expression, value) => expect.poll(() => browser.run(expression)).toBe(value);
    const removable = (yes) => until(`${inside("[part=verdict]")}?.dataset.removable`, String(yes));
    const cleared = () => until(`${inside("[part=verdict] strong")}?.textContent`, "Cleared!");
    const take = async (moves) => {
      for (const move of moves) {
        await until(`document.querySelector("coin-puzzle").shadowRoot.getAnimations().length`, 0);
        await browser.click(coin(move));
        await until(`!${coin(move)}`, true);
      }
    };
    try {
      await browser.go(site.url);
      await removable(true);
      await browser.click(coin(1));
      await removable(false);
      await until("location.search", "?coins=11110&mode=line");
      await browser.run(`${coin(1)}.focus()`);
      await browser.enter();
      await removable(true);
      await browser.click(inside(".desk .lead"));
      await take([2, 1]);
      await until("location.search", "?coins=01110&activity=play&moves=2,1&mode=line");
      await browser.go(`${await browser.run("location.href")}).`);
      await removable(true);
      await take([4, 3, 5]);
      await cleared();
      // As on plain http.
      await browser.run("delete Navigator.prototype.clipboard");
      await browser.click(inside("[part~=tab][part~=share]"));
      await until(`!!${inside(".side .lead")}`, true);
      await browser.click(inside(".side .lead"));
      await until(`${inside(".side .lead")}.innerText.trim()`, "Copied");

      await browser.go(`${site.url}embed.html?${PETERSEN}&activity=play&theme=dark`);
      await removable(true);
      expect(await browser.run(`CoinPuzzle.figure(location.search)`)).toBe(api.figure(`?${PETERSEN}`));
      await take(api.solve(`?${PETERSEN}`));
      await cleared();

      cpSync("dist/coin-puzzle.js", info.outputPath("coin-puzzle.js"));
      writeFileSync(info.outputPath("notes.html"), html(`<div style="color: #eee">${recipe("A plain page")[0]}</div>`));
      await browser.go(pathToFileURL(info.outputPath("notes.html")).href);
      await removable(true);
      await until(`getComputedStyle(${inside(".widget")}).colorScheme`, "dark");
      await take(api.solve({ coins: "11101", gaps: "close" }));
      await cleared();
    } finally {
      await browser.close();
    }
  });

  test(`a shared link is played on its side, with every press doubled, in ${name}`, { tag }, async ({ site }) => {
    test.slow();
    const browser = await launch();
    const until = (expression, value) => expect.poll(() => browser.run(expression)).toBe(value);
    // Nothing scrolls, so what is pressed must be on the screen and not covered.
    const pressTwice = async (element) => {
      const { x, y, width, height } = await browser.run(`${element}.getBoundingClientRect().toJSON()`);
      await browser.pressTwice(x + width / 2, y + height / 2);
    };
    const puzzle = { coins: "1001101", gaps: "close", mode: "circle" };
    const order = [...api.solve(puzzle)];
    try {
      await browser.resize(568, 320);
      await browser.go(`${site.url}puzzles.html${api.writeLink(puzzle)}`);
      await until("innerWidth + 'x' + innerHeight", "568x320");
      await until(`!!${coin(1)}`, true);
      for (const [i, move] of order.entries()) {
        // Long enough for the coins to slide, and for the next press to be a new one.
        await new Promise((resolve) => setTimeout(resolve, 700));
        await pressTwice(coin(move));
        await until(`String(document.querySelector("coin-puzzle").puzzle.moves)`, String(order.slice(0, i + 1)));
      }
      await until(`document.querySelector(".prize strong")?.textContent`, "Cleared!");
      await pressTwice(`document.querySelector(".buttons .primary")`);
      await until(`document.querySelector("h1").textContent`, "Today’s puzzle");
      expect(await browser.run(`localStorage["coin-removal:games"].includes('"helped":true')`)).toBe(false);
    } finally {
      await browser.close();
    }
  });
}
