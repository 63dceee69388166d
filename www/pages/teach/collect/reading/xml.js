// Walks through the XML of a workbook, a piece at a time so that the page still answers.
import { Parser } from "saxen";
import { inSlices } from "../../../site/slices.js";
import { DAMAGED } from "./zip.js";

/**
 * @typedef {object} Visitor Its keys are names of elements, without their namespaces.
 * @property {Record<string, (attributes: Record<string, string | undefined>, parent: string) => void>} [open]
 * @property {Record<string, (text: string, parent: string) => void>} [close] Given the text of an innermost element.
 */

const PIECE = 50_000;
/** @type {Record<string, string>} */
const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The parser's own decoder spoils characters beyond U+FFFF, which some Chinese names have. @param {string} text */
const decoded = (text) =>
  text.replace(/&(?:#(x[\da-f]+|\d+)|(amp|lt|gt|quot|apos));/gi, (entity, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? entity),
  );

/** @param {string} name */
const withoutNamespace = (name) => name.slice(name.indexOf(":") + 1);

/**
 * @param {Uint8Array | undefined} bytes Nothing is visited in a part that is absent.
 * @param {Visitor} visitor
 */
export async function walkXml(bytes, { open = {}, close = {} }) {
  if (!bytes) return;
  /** @type {string[]} */
  const path = [];
  let text = "";
  const parser = new Parser();
  parser.on("openTag", (tag, attributesOf) => {
    const name = withoutNamespace(tag);
    if (Object.hasOwn(open, name)) {
      const attributes = Object.entries(attributesOf()).map(([key, value]) => [withoutNamespace(key), decoded(value)]);
      open[name](Object.fromEntries(attributes), path.at(-1) ?? "");
    }
    path.push(name);
    text = "";
  });
  parser.on("text", (piece) => {
    text += decoded(piece);
  });
  parser.on("cdata", (piece) => {
    text += piece;
  });
  parser.on("closeTag", () => {
    const name = path.pop() ?? "";
    if (Object.hasOwn(close, name)) close[name](text, path.at(-1) ?? "");
  });
  parser.on("error", (cause) => {
    throw new Error(DAMAGED, { cause });
  });
  const xml = new TextDecoder().decode(bytes).replaceAll("\r\n", "\n");
  const starts = Array.from({ length: Math.ceil(xml.length / PIECE) }, (_, i) => i * PIECE);
  const write = (/** @type {number} */ start) => parser.write(xml.slice(start, start + PIECE));
  await inSlices(starts, write, () => true);
  parser.end();
}
