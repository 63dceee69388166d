// Reads the sheets of an xlsx file, with each cell as it was shown and the links behind titles.
import { isFilled, padded } from "../sheet.js";
import { readFormats, showNumber } from "./cell-formats.js";
import { holdsWork, liftLinks } from "./links.js";
import { walkXml } from "./xml.js";
import { DAMAGED, Zip } from "./zip.js";

/** @import { Row, Sheet } from "../sheet.js" */
/** @import { Total } from "./zip.js" */

/** @typedef {Record<string, Uint8Array | undefined>} Parts The files inside a workbook, by path. */
/** @typedef {{ strings: string[], formats: string[], from1904: boolean }} Book What its sheets share. */

/** One stray cell far to the right makes every row of the marks that wide. */
const MOST_COLUMNS = 2000;

/** @param {string | undefined} flag */
const isOn = (flag) => flag === "1" || flag === "true";

/** A workbook writes a character that XML cannot hold as `_x000D_`. @param {string} text */
const unescaped = (text) => text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number(`0x${code}`)));

/** The column, from 0, and the row of an address such as "C2". @param {string} address */
function placeOf(address) {
  const [, letters = "", digits] = /^([A-Z]+)(\d+)$/.exec(address.replaceAll("$", "")) ?? [];
  const column = [...letters].reduce((sum, letter) => 26 * sum + Number.parseInt(letter, 36) - 9, 0) - 1;
  return { column, number: Number(digits) };
}

/**
 * What a part refers to: other parts by their paths, and web pages by their addresses.
 * @param {Parts} parts
 * @param {string} path
 */
async function relationsOf(parts, path) {
  /** @type {Map<string | undefined, { type: string, target: string }>} */
  const relations = new Map();
  const pathTo = (/** @type {string} */ target) => decodeURI(new URL(target, `file:///${path}`).pathname.slice(1));
  await walkXml(parts[path.replace(/[^/]*$/, "_rels/$&.rels")], {
    open: {
      Relationship({ Id, Type = "", Target = "", TargetMode }) {
        const type = Type.slice(Type.lastIndexOf("/") + 1);
        relations.set(Id, { type, target: TargetMode === "External" ? Target : pathTo(Target) });
      },
    },
  });
  return relations;
}

/** The texts that cells refer to by number. @param {Uint8Array | undefined} part */
async function readStrings(part) {
  /** @type {string[]} */
  const strings = [];
  await walkXml(part, {
    open: { si: () => strings.push("") },
    close: {
      // `rPh` holds the pronunciation of a Japanese name, which is not part of the cell.
      t(text, parent) {
        if (parent !== "rPh") strings[strings.length - 1] += unescaped(text);
      },
    },
  });
  return strings;
}

/**
 * @param {{ type?: string, style?: string, value: string }} cell
 * @param {Book} book
 */
function show({ type = "n", style = "0", value }, { strings, formats, from1904 }) {
  if (value === "") return "";
  if (type === "s") return strings[Number(value)] ?? "";
  if (type === "b") return isOn(value) ? "TRUE" : "FALSE";
  return type === "n" ? showNumber(value, formats[Number(style)], from1904) : unescaped(value);
}

/**
 * Puts a link behind a cell. One that the cell shows in full stands: a spreadsheet keeps the old target when a
 * cell's text is typed over.
 * @param {Row | undefined} row
 * @param {number} column
 * @param {string} target
 */
function setTarget(row, column, target) {
  if (!row?.cells[column] || holdsWork(row.cells[column]) || liftLinks(target).links.length === 0) return;
  row.targets ??= [];
  row.targets[column] = target;
}

/**
 * @param {Parts} parts
 * @param {string} path
 * @param {Book} book
 * @returns {Promise<Row[]>}
 */
async function readRows(parts, path, book) {
  if (!parts[path]) throw new Error(DAMAGED);
  const relations = await relationsOf(parts, path);
  /** @type {Map<number, Row>} */
  const rows = new Map();
  /** @type {Row} */
  let row = { number: 0, cells: [] };
  /** @type {{ column: number, type?: string, style?: string, value: string, formula?: string }} */
  let cell = { column: -1, value: "" };
  await walkXml(parts[path], {
    open: {
      row({ r }) {
        row = { number: r ? Number(r) : row.number + 1, cells: [] };
        rows.set(row.number, row);
        cell = { column: -1, value: "" };
      },
      c({ r, t, s }) {
        cell = { column: r ? placeOf(r).column : cell.column + 1, type: t, style: s, value: "" };
      },
      hyperlink({ ref = "", id, location }) {
        const target = (relations.get(id)?.target ?? "") + (location ? `#${location}` : "");
        const [first, last = first] = ref.split(":").map(placeOf);
        for (let number = first.number; number <= Math.min(last.number, row.number); number++) {
          const end = Math.min(last.column + 1, rows.get(number)?.cells.length ?? 0);
          for (let column = first.column; column < end; column++) setTarget(rows.get(number), column, target);
        }
      },
    },
    close: {
      v(text) {
        cell.value = text;
      },
      t(text, parent) {
        if (parent !== "rPh") cell.value += text;
      },
      f(text) {
        cell.formula = text;
      },
      c() {
        const shown = show(cell, book);
        if (shown === "") return;
        if (cell.column >= MOST_COLUMNS) throw new Error(`Row ${row.number} has over 2,000 columns. Delete some.`);
        row.cells[cell.column] = shown;
        const target = /^HYPERLINK\(\s*"([^"]*)"/i.exec(cell.formula ?? "")?.[1];
        if (target) setTarget(row, cell.column, target);
      },
    },
  });
  return [...rows.values()]
    .map((one) => ({ ...one, cells: padded(one.cells, one.cells.length) }))
    .filter(({ cells }) => cells.some(isFilled));
}

/**
 * The sheets that hold cells. A chart on a sheet of its own has none.
 * @param {Uint8Array} bytes
 * @param {string} fileName
 * @param {Total} total
 * @returns {Promise<Sheet[]>}
 */
export async function readWorkbook(bytes, fileName, total) {
  /** @type {Parts} */
  const parts = new Zip(bytes).unpack((name) => /\.(xml|rels)$/i.test(name), total);
  const path = "xl/workbook.xml";
  if (!parts[path]) throw new Error("Save this as CSV or xlsx.");
  const relations = await relationsOf(parts, path);
  const partOf = (/** @type {string} */ type) =>
    parts[[...relations.values()].find((relation) => relation.type === type)?.target ?? ""];
  const book = {
    strings: await readStrings(partOf("sharedStrings")),
    formats: await readFormats(partOf("styles")),
    from1904: false,
  };
  /** @type {{ name: string, hidden: boolean, target: string }[]} */
  const listed = [];
  await walkXml(parts[path], {
    open: {
      workbookPr({ date1904 }) {
        book.from1904 ||= isOn(date1904);
      },
      sheet({ name = "", id, state = "visible" }) {
        const relation = relations.get(id);
        if (relation?.type === "worksheet") listed.push({ name, hidden: state !== "visible", target: relation.target });
      },
    },
  });
  /** @type {Sheet[]} */
  const sheets = [];
  for (const { name, hidden, target } of listed) {
    const rows = await readRows(parts, target, book);
    const title = listed.length > 1 ? `${fileName}, ${name}` : fileName;
    if (rows.length > 0) sheets.push({ kind: "table", name: title, hidden, rows });
  }
  return sheets;
}
