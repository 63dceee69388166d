import { expect, test } from "@playwright/test";
import { classify, diagnose, generate, hint, orders, ready, refute, solve } from "coin-removal";

await ready;

test("orders is a BigInt, about the position after the moves", () => {
  expect(orders("01110")).toBe(16n);
  expect(orders({ coins: "01110", moves: [2] })).toBe(8n);
  expect(orders("11011")).toBe(0n);
  expect(orders({ coins: "1", moves: [1] })).toBe(1n);
  expect(orders("?coins=10010&gaps=close&mode=circle")).toBe(8n);
});

test("orders is exact past 64 bits, where the wasm's digits are narrower than the crate's own tests see", () => {
  const factorial = (n) => (n ? BigInt(n) * factorial(n - 1) : 1n);
  expect(orders("(1.)^{255}1")).toBe(factorial(256));
  // The centre of this star goes after its 18 heads and before its tail. Two more coins stand alone.
  const edges = Array.from({ length: 19 }, (_, leaf) => [1, leaf + 2]);
  expect(orders({ coins: "1^{19}011", edges })).toBe(factorial(18) * 21n * 22n);
  expect(orders({ coins: "1^{256}", mode: "circle" })).toBe(256n * orders("01^{253}0"));
});

test("orders names its limits", () => {
  expect(() => orders("1^{257}")).toThrow("the limit is 256");
  expect(() => orders({ coins: "1^{21}", gaps: "close" })).toThrow("the limit is 20");
});

for (const family of [
  { mode: "line", size: 30 },
  { mode: "circle", size: 16 },
  { mode: "grid", size: "5x6" },
  { mode: "graph", size: 16 },
]) {
  test(`generate gives a ${family.mode} of each difficulty, which can be cleared`, () => {
    for (const difficulty of ["easy", "medium", "hard"]) {
      const puzzle = generate({ ...family, difficulty, seed: 3 });
      expect(puzzle).toMatchObject({ mode: family.mode, difficulty, moves: [] });
      expect("layout" in puzzle).toBe(family.mode === "graph");
      expect(classify({ ...puzzle, moves: solve(puzzle) }).terms.kind).toBe("cleared");
      expect(generate({ ...family, difficulty, seed: "3" })).toEqual(puzzle);
      expect(generate({ ...family, difficulty, seed: 4 })).not.toEqual(puzzle);
    }
  });
}

test("generate says when it has nothing so hard", () => {
  expect(generate({ gaps: "close", size: 20, difficulty: "hard" })).toMatchObject({
    gaps: "close",
    difficulty: "easy",
  });
  expect(generate({ size: 8, difficulty: "hard" }).difficulty).toBe("medium");
});

test("without a size, generate picks one that has the difficulty", () => {
  expect(generate()).toMatchObject({ mode: "line", difficulty: "easy" });
  for (const mode of ["line", "circle", "grid", "graph"]) {
    expect(generate({ mode, difficulty: "hard" })).toMatchObject({ mode, difficulty: "hard" });
  }
});

test("generate names what is wrong with a wish", () => {
  expect(() => generate({ difficulty: "fiendish" })).toThrow(/“difficulty” cannot be “fiendish”.*easy, medium, hard/);
  expect(() => generate({ size: "7x7" })).toThrow("the limit is 36");
  expect(() => generate({ size: "4x4", gaps: "close" })).toThrow("Gaps can close only");
  expect(() => generate({ seed: -1 })).toThrow("“seed”");
  expect(() => generate("hard")).toThrow("generate takes an object");
});

test("refute gives a proof as plain data, and names what it refuses", () => {
  expect(refute("01110")).toBe(null);
  expect(refute("1.11")).toEqual({ rule: "parity", coins: [3, 4], cases: [] });
  const ring = { coins: "0110/1101/0110", moves: [2, 11] };
  expect(refute(ring)).toEqual({ rule: "no-first", coins: [3, 4, 7, 8], cases: [] });
  expect(classify(ring)).toMatchObject({ terms: { kind: "ring", coins: [3, 4, 7, 8] }, marked: [3, 4, 7, 8] });
  expect(refute("0110/0000")).toEqual({
    rule: "first",
    coins: [1, 2, 3, 4, 5, 6, 7, 8],
    cases: [
      { coin: 2, proof: { rule: "no-first", coins: [3, 4, 7, 8], cases: [] } },
      { coin: 3, proof: { rule: "no-first", coins: [1, 2, 5, 6], cases: [] } },
    ],
  });
  expect(() => refute({ coins: "11", gaps: "close" })).toThrow("With gaps closed");
  expect(() => refute("011110/100001/100001/000000/000000/000000")).toThrow("the limit is 5,000");
});

test("hint speaks of a game that can be won, and diagnose of one that cannot", () => {
  expect(hint("110/010")).toMatchObject({ idea: "trim", marked: [1], trap: true, coin: 2 });
  expect(diagnose("110/010")).toBe(null);
  const lost = { coins: "1001001", moves: [1, 4, 7] };
  expect(hint(lost)).toBe(null);
  expect(diagnose(lost)).toMatchObject({ lost: 2, marked: [2, 3] });
  expect(diagnose("11")).toMatchObject({
    lost: 0,
    text: "It can’t be done. The board has 2 heads, and it needs an odd number.",
  });
});
