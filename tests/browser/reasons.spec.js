// Each sentence about a loss is true of the coins that are on the screen while it is read.
import { api, coin, coins, expect, test, verdict } from "./support.js";

test.use({ reducedMotion: "reduce" });

/** A board and the first move that loses on it, after some safe ones. */
function lossOn(seed) {
  const board = api.generate({ size: "4x5", difficulty: "medium", seed });
  const moves = [];
  for (let safe = api.safeMoves(board); safe.length > 0; safe = api.safeMoves({ ...board, moves })) {
    const faces = api.faces({ ...board, moves }).replaceAll("/", "");
    const losing = [...faces].flatMap((face, i) => (face === "1" && !safe.includes(i + 1) ? i + 1 : []));
    if (losing.length > 0) return { coins: board.coins, moves: [...moves, losing[seed % losing.length]] };
    moves.push(safe[seed % safe.length]);
  }
}

const LOSSES = [
  ...[1, 2, 3, 4, 5, 6, 7, 8].map(lossOn),
  { coins: "11000/01011/0.1.1", moves: [1] },
  { coins: "0110/1101/0110", moves: [6] },
  { coins: "00../011./.111/..01", moves: [] },
];

/** The coins that a reason is about, as they are drawn: those that are marked, or else all that are not faded. */
async function shown(page, columns) {
  const names = await coins(page).evaluateAll((all) => all.map((one) => one.ariaLabel));
  const marked = names.filter((name) => name.includes("marked"));
  const meant = marked.length > 0 ? marked : names.filter((name) => !name.includes("trimmed"));
  const heads = new Map(meant.map((name) => [Number(name.match(/\d+/)), name.includes("heads")]));
  const beside = (n) => [n - columns, n + columns, n % columns === 1 ? 0 : n - 1, n % columns === 0 ? 0 : n + 1];
  const degree = (n) => beside(n).filter((other) => heads.has(other)).length;
  const all = [...heads.keys()];
  return {
    all,
    degree,
    first: all.filter((n) => heads.get(n)),
    last: all.filter((n) => heads.get(n) === (degree(n) % 2 === 0)),
    rings: all.reduce((sum, n) => sum + degree(n), 0) / 2 - all.length + 1,
  };
}

test("the faces that each sentence claims are those on the board", async ({ page, open }) => {
  test.slow();
  const kinds = new Set();
  await open("embed.html?activity=play");
  for (const loss of LOSSES) {
    await page.locator("coin-puzzle").evaluate((widget, puzzle) => Object.assign(widget, { puzzle }) && null, loss);
    await page.getByRole("button", { name: "Hint" }).press("Enter");
    const trim = page.getByRole("button", { name: "Trim" });
    if (await trim.isVisible()) await trim.press("Enter");
    const text = await verdict(page).locator("p").innerText();
    const board = await shown(page, loss.coins.indexOf("/"));
    const numbers = (pattern) => text.match(pattern)?.[1].match(/\d+/g)?.map(Number) ?? [];
    const claims = {
      tails: /all tails|is tails/.test(text) && [board.first, []],
      heads: /\d+ heads?\b/.test(text) && [numbers(/(\d+) heads?\b/), [board.first.length]],
      rings: /\d+ rings?\b/.test(text) && [numbers(/(\d+) rings?\b/), [board.rings]],
      first: /has to go first/.test(text) && [numbers(/Only coins? ([^.]*) could/), board.first],
      last: /has to go last/.test(text) && [numbers(/Only coins? ([^.]*) could/), board.last],
    };
    const made = Object.entries(claims).filter(([, sides]) => sides);
    expect(made.length, text).toBeGreaterThan(0);
    for (const [kind, [said, seen]] of made) {
      expect(said, text).toEqual(seen);
      kinds.add(kind);
    }
    if (!claims.last) continue;
    const asked = board.all.find((n) => !board.last.includes(n));
    await coin(page, asked).press("Enter");
    const face = board.first.includes(asked) ? "heads" : "tails";
    await expect(verdict(page)).toContainText(`Coin ${asked} is ${face}, and its ${board.degree(asked)} neighbours`);
  }
  expect([...kinds]).toEqual(expect.arrayContaining(["tails", "heads", "first", "last"]));
});
