import { expect, test } from "@playwright/test";
import { generate, ready } from "coin-removal";
import { FAMILY, glancing, mean, SIMPLE_RULE, survey } from "../../scripts/boards/glancing.js";
import { careful, counting, Table, trimming } from "../../scripts/boards/players.js";

await ready;

/** A glancing player's chance on a grid, by playing out every game on the whole board, with no rule about pieces. */
function playedOut(coins, ranking) {
  const columns = coins.indexOf("/") + 1;
  const near = (faces, i) => [i - columns, i - 1, i + 1, i + columns].filter((j) => ["0", "1"].includes(faces[j]));
  const showing = (faces, wanted) => faces.flatMap((face, i) => (wanted.includes(face) ? i : []));
  const reach = (faces, from) => {
    const seen = new Set(from);
    for (const i of seen) for (const j of near(faces, i)) seen.add(j);
    return seen.size;
  };
  const known = new Map();
  const chance = (faces) => {
    if (showing(faces, "01").length === 0) return 1;
    if (known.has(String(faces))) return known.get(String(faces));
    let moves = showing(faces, "1").map((coin) => {
      const flipped = near(faces, coin);
      const after = faces.map((face, i) => (i === coin ? "." : flipped.includes(i) ? String(1 - face) : face));
      const heads = showing(after, "1");
      return {
        after,
        "keeps heads": reach(after, heads) === showing(after, "01").length,
        dangles: flipped.length <= 1,
        "no split": reach(after, flipped.slice(0, 1)) === reach(after, flipped),
        "most heads": heads.length,
        "fewest heads": -heads.length,
        "most neighbours": flipped.length,
        "fewest neighbours": -flipped.length,
      };
    });
    for (const feature of ranking) {
      const best = Math.max(...moves.map((move) => move[feature]));
      moves = moves.filter((move) => Number(move[feature]) === best);
    }
    const answer = moves.reduce((sum, { after }) => sum + chance(after) / moves.length, 0);
    known.set(String(faces), answer);
    return answer;
  };
  return chance([...coins]);
}

test("the family has every ordered choice of the features, and its chances are those of whole games", () => {
  // Choices of one to five features, where two of the five can point either way.
  expect(new Set(FAMILY.map(String)).size).toBe(7 + 38 + 150 + 384 + 480);
  expect(FAMILY).toContainEqual(SIMPLE_RULE);
  for (const coins of ["0110/1101/0110", "1.0.1/11011/01110", "00../1011/0101/10.."]) {
    const table = new Table({ coins });
    for (const ranking of FAMILY.filter((_, i) => i % 29 === 0))
      expect(table.chance(glancing(ranking)), `${ranking} on ${coins}`).toBeCloseTo(playedOut(coins, ranking), 9);
  }
});

test("the players tell boards that yield to a trick from those that do not", () => {
  expect(new Table({ coins: "10101" }).chance(careful)).toBeCloseTo(2 / 3);
  expect(new Table({ coins: "0110/1101/0110" }).isSwept()).toBe(true);
  expect(new Table({ coins: "1.0.1/11011/01110" }).isSwept()).toBe(false);
  expect(survey([{ coins: "1.0.1/11011/01110" }])).toMatchObject({ simpleRule: 1, best: 1 });
  expect(survey([{ coins: ".0110/01.0./01010/0.110" }]).best).toBeLessThan(0.35);
  // Each first move leaves a ring with no first coin. Only a player who trims stops at once.
  const locked = new Table({ coins: "0110/0000" });
  const moves = locked.movesOf(locked);
  expect([counting(moves, locked).length, trimming(moves, locked).length]).toEqual([2, 0]);
});

for (const kind of [{ size: "4x5" }, { size: "5x5" }, { mode: "graph", size: 16 }]) {
  test(`a glance is not enough for hard boards of size ${kind.size}, but the ideas are`, () => {
    test.slow();
    const boards = Array.from({ length: 8 }, (_, i) => generate({ ...kind, difficulty: "hard", seed: 7000 + i }));
    const tables = boards.map((board) => new Table(board));
    const chances = (player) => tables.map((table) => table.chance(player));
    expect(survey(boards).best).toBeLessThanOrEqual(0.35);
    expect(mean(chances(trimming))).toBeGreaterThanOrEqual(0.75);
    expect(Math.max(...chances(careful))).toBeLessThanOrEqual(0.15);
    expect(Math.max(...chances(counting))).toBeLessThan(0.9);
    expect(tables.filter((table) => table.isSwept())).toEqual([]);
  });
}
