// Collect without its page: xlsx files.
import { L, M, marksIn, marksOf, N, resultsOf, rosterOf } from "./collect-support.js";
import { workbook, workbookOf } from "./collect-workbook-support.js";
import { expect, test } from "./support.js";

const HEADS = ["Name", "Link"];

/** The text that comes back for each of some cells. */
async function shown(cells, options) {
  const roster = await rosterOf([workbook([["Link", "Cell"], ...cells.map((cell) => [L, cell])], options)]);
  roster.chooseIdentity([]);
  const [, ...rows] = resultsOf(roster).output;
  return rows.map(([, text]) => text);
}

/** Styles for some formats, each a pattern or the number of a built-in one. */
function styles(formats) {
  const idOf = (format, i) => (typeof format === "number" ? format : 164 + i);
  const custom = formats.map((format, i) =>
    typeof format === "number" ? "" : `<numFmt numFmtId="${164 + i}" formatCode="${format}"/>`,
  );
  return {
    "xl/styles.xml": `<styleSheet><numFmts>${custom.join("")}</numFmts><cellStyleXfs><xf numFmtId="9"/></cellStyleXfs>
      <cellXfs>${formats.map((format, i) => `<xf numFmtId="${idOf(format, i)}"/>`).join("")}</cellXfs></styleSheet>`,
  };
}

async function expectNumbers(cases, properties) {
  const cells = cases.map(([, stored], i) => ({ attributes: `s="${i}"`, content: `<v>${stored}</v>` }));
  const parts = styles(cases.map(([format]) => format));
  expect(await shown(cells, { parts, properties })).toEqual(cases.map(([, , text]) => text));
}

test("a number or a date comes back as it was shown, and an ID keeps its digits", async () => {
  await expectNumbers([
    ["yyyy-mm-dd hh:mm:ss", "46083.47916666666", "2026-03-02 11:30:00"],
    ["dd/mm/yyyy", "46083", "02/03/2026"],
    [14, "46083", "2026-03-02"],
    [21, "0.40972222222", "9:50:00"],
    ["0000000", "71234", "0071234"],
    [10, "0.8333333", "83.33%"],
    [0, "0.30000000000000004", "0.3"],
    [0, "12345678901234567", "12345678901234567"],
    [0, "1.23456789012E11", "123456789012"],
  ]);
  await expectNumbers(
    [
      [14, "44621", "2026-03-02"],
      [46, "1.5", "36:00:00"],
    ],
    'date1904="1"',
  );
});

test("every kind of text comes back as it was shown", async () => {
  const strings = `<x:sst xmlns:x="main"><x:si><x:r><x:t>Bold </x:t></x:r><x:r><x:t>R&amp;D</x:t></x:r></x:si>
    <x:si><x:t>学生</x:t><x:rPh><x:t>ガクセイ</x:t></x:rPh></x:si><x:si><x:t>one_x000D_\ntwo</x:t></x:si></x:sst>`;
  const cells = [
    ...[0, 1, 2].map((i) => ({ attributes: 't="s"', content: `<v>${i}</v>` })),
    { attributes: 't="b"', content: "<v>1</v>" },
    { attributes: 't="str"', content: "<f>A1&amp;B1</f><v>007</v>" },
    "𠮷田",
  ];
  const texts = await shown(cells, { parts: { "xl/sharedStrings.xml": strings } });
  expect(texts).toEqual(["Bold R&D", "学生", "one\r\ntwo", "TRUE", "007", "𠮷田"]);
});

test("the link behind a title is marked, and the title comes back", async () => {
  const formula = `<f>HYPERLINK("${N.replaceAll("&", "&amp;")}","Mine")</f><v>Mine</v>`;
  const rows = [
    [
      { title: "Ada", link: "mailto:a@example.edu" },
      { title: "Coin removal puzzle", link: L },
    ],
    ["Bo", { title: "A long one", link: M.replace("?", "#") }],
    ["Cy", { attributes: 't="str"', content: formula }],
  ];
  const roster = await rosterOf([workbook([HEADS, ...rows])]);
  expect(marksIn(roster)).toEqual(["Ada: 3", "Bo: 2", "Cy: 1"]);
  expect(resultsOf(roster).output.map((cells) => cells[1])).toEqual([
    "Link",
    "Coin removal puzzle",
    "A long one",
    "Mine",
  ]);
});

test("a link that a cell shows stands, whatever was behind the cell before", async () => {
  expect(await marksOf([workbook([HEADS, ["Ada", { title: N, link: L }]])])).toEqual(["Ada: 1"]);
});

test("a chart on a sheet of its own is no obstacle", async () => {
  expect(await marksOf([workbookOf([{ name: "Chart" }, { name: "Class", rows: [HEADS, ["Ada", L]] }])])).toEqual([
    "Ada: 3",
  ]);
});

test("a hidden sheet is named, and marked only if the lecturer chooses it", async () => {
  const roster = await rosterOf([
    workbookOf([
      { name: "Old", state: "hidden", rows: [HEADS, ["Ada", L]] },
      { name: "Class", rows: [HEADS, ["Ada", N]] },
      { name: "Notes", rows: [["Due on Monday"]] },
    ]),
  ]);
  expect(marksIn(roster)).toEqual(["Ada: 1"]);
  expect(roster.source.remarks.join(" ")).toMatch(/Hidden.*“class.xlsx, Old”.*Passed over.*“class.xlsx, Notes”/);
  roster.chooseSheet(roster.source.sheets[1]);
  expect(marksIn(roster)).toEqual(["Ada: 3"]);
});
