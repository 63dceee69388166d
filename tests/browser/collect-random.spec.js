// Random classes, full of namesakes, and a lecturer who makes random choices.
import { BLANK, csv, escaped, FORMS, L, OTHER_SET, resultsOf, rosterOf } from "./collect-support.js";
import { workbook } from "./collect-workbook-support.js";
import { expect, test } from "./support.js";

const NO_MARK = -1;
/** What a student may hand in, and its score. */
const HANDS = [
  ...Object.values(FORMS).flatMap(([three, two, one]) => [
    [three, 3],
    [`Here; it is, "done":\n${three}\nThanks`, 3],
    [two.slice(two.indexOf("?")), 2],
    [`<p>${escaped(two)}</p>`, 2],
    [one, 1],
    [three.slice(0, three.lastIndexOf("&")), NO_MARK],
  ]),
  ...["", "-", "https://other.example/", BLANK, OTHER_SET].map((text) => [text, NO_MARK]),
];
const NOISE = ["", "7", "007", "1,5", " spaced ", 'a "b"', '"', "a;b\tc|d", "one\r\ntwo", "=1+1", "mode=line", "李"];
const OPTIONAL = ["Prénom", "Courriel", "Numéro", "Heure", "Avis"];

function randomSource(seed) {
  let state = seed;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  const pick = (items) => items[below(items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [below(1000), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  return { pick, shuffled, some: (items) => items.filter(() => below(2) === 0) };
}

/** Every row has a tag of its own, by which the test knows it when it comes back. Notes may hold a perfect link. */
function randomClass({ pick, shuffled, some }) {
  const heads = shuffled(["Nom", "Lien", "Ligne", ...some(OPTIONAL)]);
  const rows = Array.from({ length: pick([2, 3, 5, 12]) }, (_, i) => {
    const person = pick([0, 1, 2, 3, 4, 5]);
    const [link, score] = i === 0 ? HANDS[0] : pick(HANDS);
    const cells = {
      Nom: ["Lee", "O'Ré, jr"][person % 2],
      Prénom: person < 4 ? "Ada" : "Bo",
      Courriel: pick([`s${person}@example.edu`, `s${person}@example.edu`, "tutor@example.edu", ""]),
      Numéro: `00712${person}`,
      Heure: `4 March 2026 10:0${i % 10}`,
      Avis: pick([...NOISE, `See ${L}`, `See ${L}`]),
      Ligne: `r${i}`,
      Lien: link,
    };
    return { tag: cells.Ligne, cells: heads.map((head) => cells[head]), score };
  });
  return { heads, rows: shuffled(rows) };
}

test("no mark reaches another row without a confirmed join, no row is lost, and no cell changes", async () => {
  const random = randomSource(22);
  const { pick, some } = random;
  const met = { joined: 0, keptApart: 0, unasked: 0 };
  for (let round = 0; round < 300; round++) {
    const { heads, rows } = randomClass(random);
    const all = [...pick([[], [["Week 3"]]]), heads, ...rows.map(({ cells }) => cells)];
    const text = csv(all, pick([",", ";", "\t"]), pick(["\n", "\r\n"]));
    const roster = await rosterOf(round % 5 ? text : [workbook(all)]);
    const tagIn = (cells) => cells[heads.indexOf("Ligne")];
    // The lecturer is told when a second column holds links, and only then has to look.
    if (roster.table.strayColumns.length > 0) roster.chooseLinks(heads.indexOf("Lien"));

    /** The groups of rows that the lecturer has seen, with the latest answer to each. */
    const answered = new Map();
    const tagsIn = (match) => match.entries.map(({ row }) => tagIn(row.cells)).join(" ");
    for (let step = 0; step < 3; step++) {
      if (step > 0) roster.chooseIdentity(some([...heads.keys()].filter((i) => !["Lien", "Ligne"].includes(heads[i]))));
      const { matches } = roster.table;
      const isNew = matches.some((match) => !answered.has(tagsIn(match)));
      expect(roster.people === undefined, text).toBe(isNew);
      if (isNew) {
        for (const match of matches) {
          answered.set(tagsIn(match), pick([true, false]));
          roster.tick(match, answered.get(tagsIn(match)));
        }
        roster.joinTicked();
      }

      const confirmed = matches.map(tagsIn).filter((tags) => answered.get(tags));
      const groupOf = (tag) => confirmed.find((tags) => tags.split(" ").includes(tag)) ?? tag;
      const best = new Map();
      for (const { tag, score } of rows) best.set(groupOf(tag), Math.max(score, best.get(groupOf(tag)) ?? NO_MARK));
      const [first, ...back] = resultsOf(roster).output;
      const scoreIn = (cells) => Number(cells[heads.length] || NO_MARK);
      expect(first.slice(0, heads.length), text).toEqual(heads);
      expect(
        back.map((cells) => [groupOf(tagIn(cells)), scoreIn(cells)]),
        text,
      ).toEqual([...best]);
      const own = back.map((cells) => rows.find(({ tag }) => tag === tagIn(cells)));
      expect(
        back.map((cells) => [...cells.slice(0, heads.length), scoreIn(cells)]),
        text,
      ).toEqual(own.map(({ cells, score }) => [...cells.map((cell) => cell.replace(/^=/, "'=")), score]));

      met.joined += confirmed.length;
      met.keptApart += matches.length - confirmed.length;
      met.unasked += Number(matches.length === 0);
    }
  }
  expect(Math.min(...Object.values(met))).toBeGreaterThan(100);
});
