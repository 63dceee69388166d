// Reads a pasted text or a text file: as a table with every cell as it was, or else as a list.
import Papa from "papaparse";
import { preselectHeadings } from "../preselect.js";
import { isFilled } from "../sheet.js";
import { changeLinks, holdsWork, LINK, liftLinks } from "./links.js";
import { readLines } from "./list.js";

/** @import { Row, Sheet } from "../sheet.js" */

const DELIMITERS = ["\t", ";", ",", "|"];
/** How much of the text, after its first answers, shows which delimiter it has. */
const SAMPLE = 20_000;
/** With the wrong delimiter, nearly every quoted line is spoilt, and there is no need to see them all. */
const SPOILT_IN_SAMPLE = 10;

/**
 * The records, each with its text. A stray quotation mark spoils only its own line.
 * @param {string} text
 * @param {string} delimiter
 * @param {number} [patience] How many spoilt lines to put up with.
 */
function split(text, delimiter, patience = Infinity) {
  const newline = /^[^\r\n]*\r(?!\r*\n)/.test(text) ? "\r" : "\n";
  /** @type {(Row & { source: string })[]} */
  const records = [];
  for (let at = 0, tries = 0; at < text.length && tries <= patience; tries++) {
    const from = at;
    Papa.parse(text.slice(from), {
      delimiter,
      newline,
      fastMode: false,
      step({ data, errors, meta }, parser) {
        const spoilt = errors.length > 0;
        const end = spoilt ? text.indexOf(newline, at) + 1 || text.length : from + meta.cursor;
        const source = text.slice(at, end);
        const cells = spoilt ? source.replaceAll('"', "").split(delimiter) : /** @type {string[]} */ (data);
        if (spoilt || !/"\s*$/.test(source.slice(-9))) cells.push(String(cells.pop()).replace(/\r*\n?$/, ""));
        records.push({ number: records.length + 1, cells, source });
        at = end;
        if (spoilt) parser.abort();
      },
    });
    if (at === from) break;
  }
  return records.filter(({ cells }) => cells.some(isFilled));
}

/**
 * A record's cells, where whoever wrote it may not have quoted a link that holds the delimiter.
 * @param {string} source
 * @param {string} delimiter
 */
function looseCells(source, delimiter) {
  const [record] = split(
    changeLinks(source, (link) => link.replaceAll(delimiter, LINK)),
    delimiter,
  );
  return (record?.cells ?? [source]).map((cell) => cell.replaceAll(LINK, delimiter));
}

/**
 * How well a delimiter makes a table of a text. The score is 0 unless most rows with answers have the table's shape.
 * @param {string} sample
 * @param {string} delimiter
 */
function fit(sample, delimiter) {
  const records = split(sample, delimiter, SPOILT_IN_SAMPLE);
  const rows = records.map(({ number, source }) => ({ number, cells: looseCells(source, delimiter) }));
  const heads = rows[preselectHeadings(rows)]?.cells ?? [];
  const headed = heads.length > 1;
  const linked = rows.map(({ cells }) => cells).filter((cells) => cells.some(holdsWork));
  const width = headed ? heads.length : linked[0]?.length;
  // As in "Lovelace, Ada: link".
  const isProse = (/** @type {string} */ cell) =>
    holdsWork(cell) && isFilled(liftLinks(cell).rest) && (headed ? /^ /.test(cell) : !sample.includes('"'));
  const shaped = linked.filter(
    (cells) => (headed ? cells : cells.filter(isFilled)).length > 1 && !(delimiter === "," && cells.some(isProse)),
  );
  const exact = shaped.filter((cells) => cells.length === width).length / linked.length;
  const isTable = 2 * shaped.length > linked.length && (headed || exact > 0.5 || delimiter === "\t");
  return { delimiter, width: headed ? width : 0, score: isTable ? exact + Number(headed) : 0 };
}

/**
 * @param {string} source
 * @param {string} [name]
 * @returns {Sheet}
 */
export function readText(source, name = "") {
  const text = source.replaceAll("\ufeff", "");
  const sample = text.slice(0, text.indexOf("\n", text.search(/answers/i) + SAMPLE) + 1 || undefined);
  const [{ delimiter, width, score }] = DELIMITERS.map((one) => fit(sample, one)).sort((a, b) => b.score - a.score);
  if (score === 0) return { kind: "list", name, rows: [], lines: readLines(text) };
  const rows = split(text, delimiter).map(({ number, cells, source }) => ({
    number,
    cells: cells.length === width ? cells : looseCells(source, delimiter),
  }));
  return { kind: "table", name, rows, delimiter };
}
