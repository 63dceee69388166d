// Reads a text that is no table: a link on each line, with a name beside it, or on lines that the lecturer points to.
import { isFilled } from "../sheet.js";
import { handedIn, LINK, liftLinks } from "./links.js";

/** @import { Row } from "../sheet.js" */

/** @typedef {{ number: number, words: string, links: string[] }} Line It has words, links or both. */

/**
 * @typedef {object} Names Where the names of a list are.
 * @property {"above" | "below" | "beside"} side
 * @property {number} [distance] 1 for the nearest line, and so on. Without it, every line as far as the next link.
 */

const TAG = /<\/?(?:a|p|br|div|span|li|td|tr)\b[^<>]*>/gi;
const PUNCTUATION = /^[-–—:;,.|>)\]"\s]+(?=\s|$)|^[:;,|"]|[-–—:;,|<(["\s]+$/g;

/** The words on one side of a link, without what sets them off from it. @param {string} side */
const wordsOf = (side) =>
  side
    .replace(PUNCTUATION, "")
    .trim()
    .replace(/^\((.*)\)$/, "$1");

/**
 * @param {string} text
 * @returns {Line[]}
 */
export function readLines(text) {
  const { rest, links } = liftLinks(text);
  let taken = 0;
  let next = 1;
  return rest.split("\n").flatMap((line) => {
    const sides = line.replace(TAG, (tag) => tag.replace(/[^\uE000]+/g, " ")).split(LINK);
    const all = links.slice(taken, taken + sides.length - 1);
    const number = next;
    taken += all.length;
    // A wrapped link took up several lines.
    next += all.join("").split("\n").length;
    const own = handedIn(all);
    const words = sides.filter(isFilled).map(wordsOf).join(" ");
    // With words between two links, the line may be two students', and nothing says which is whose.
    if (own.length > 1 && sides.slice(1, -1).some(isFilled)) {
      return [
        { number, words, links: [] },
        { number, words: "", links: own },
      ];
    }
    return words || own.length > 0 ? { number, words, links: own } : [];
  });
}

/** @param {Line} line */
const isWords = ({ links }) => links.length === 0;

/** @param {Line} line */
const isBareLink = ({ words }) => !words;

/** Whether any line could be the name of a link on another. @param {Line[]} lines */
export const hasLooseWords = (lines) => lines.some(isWords);

/** Whether a link has no name beside it, while other lines could hold one. @param {Line[]} lines */
export const lacksNames = (lines) => hasLooseWords(lines) && lines.some(isBareLink);

/**
 * For each link that takes its name from other lines, the lines of words on one side of it, the nearest first.
 * If every link has words beside it, and the lecturer still points elsewhere, those words are a label like "Link:".
 * @param {Line[]} lines
 * @param {Names["side"]} side
 */
export function wordsNearLinks(lines, side) {
  /** @type {Map<Line, Line[]>} */
  const near = new Map();
  if (side === "beside") return near;
  const onlyBare = lines.some(isBareLink);
  /** @type {Line[]} */
  let run = [];
  for (const line of side === "above" ? lines : lines.toReversed()) {
    if (isWords(line)) {
      run.push(line);
      continue;
    }
    if (isBareLink(line) || !onlyBare) near.set(line, run.reverse());
    run = [];
  }
  return near;
}

/**
 * A row of a name and a link for each link, and a row for each line that is no link's name.
 * @param {Line[]} lines
 * @param {Names} [names]
 * @returns {Row[]}
 */
export function listRows(lines, { side, distance } = { side: "beside" }) {
  /** @type {Map<Line, string>} */
  const nameOf = new Map();
  /** @type {Set<Line>} */
  const used = new Set();
  for (const [line, run] of wordsNearLinks(lines, side)) {
    const reached = run.slice(0, distance);
    if (reached.length < (distance ?? 1)) continue;
    for (const one of reached) used.add(one);
    const named = distance ? reached.slice(-1) : reached.toSorted((a, b) => a.number - b.number);
    nameOf.set(line, named.map(({ words }) => words).join(", "));
  }
  return lines
    .filter((line) => !used.has(line))
    .flatMap((line) => {
      const name = nameOf.get(line) ?? line.words;
      return (isWords(line) ? [""] : line.links).map((link) => ({ number: line.number, cells: [name, link] }));
    });
}
