// Finds the links in a class's cells, and marks each of them.
import { messageOf } from "../../../widget/ui/words.js";
import { inSlices } from "../../site/slices.js";
import { handedIn, liftLinks } from "./reading/links.js";
import { groupsOf, linkTextsOf } from "./sheet.js";

/** @import { Sheet } from "./sheet.js" */

/** @typedef {"right" | "no" | "yes" | "blank"} Outcome A wrong answer goes by what the student said. */
/** @typedef {{ link: string, set: string, score: number, outcomes: Outcome[] }} Work */
/** @typedef {{ works: Work[], error: string }} Find A cell's marked links, and why any other was not marked. */
/** @typedef {Map<string, Find>} Finds By the text of a cell. A cell with no link is not in it. */

/**
 * @param {string} link
 * @returns {Work | string} The work, or why there is none.
 */
function markLink(link) {
  try {
    const { results, ...marks } = CoinPuzzle.mark(link);
    return { ...marks, outcomes: results.map(({ correct, answer }) => (correct ? "right" : (answer ?? "blank"))) };
  } catch (error) {
    return messageOf(error);
  }
}

/**
 * @param {string} text
 * @returns {Find | undefined}
 */
function markCell(text) {
  const results = handedIn(liftLinks(text).links).map(markLink);
  if (results.length === 0) return undefined;
  const works = results.filter((result) => typeof result !== "string");
  return {
    works: groupsOf(works, ({ link }) => link).map(([first]) => first),
    error: results.find((result) => typeof result === "string") ?? "",
  };
}

/** @param {Sheet} sheet */
const textsIn = ({ rows, lines = [] }) => [...rows.flatMap(linkTextsOf), ...lines.flatMap(({ links }) => links)];

/**
 * Marks every link in every column, a few at a time so that the page still answers. Throws if none can be marked.
 * @param {Sheet[]} sheets
 * @param {(share: number) => boolean} goOn Told how much is done, from 0 to 1. Says whether the rest is still wanted.
 * @returns {Promise<Finds | undefined>}
 */
export async function markSheets(sheets, goOn) {
  const texts = [...new Set(sheets.flatMap(textsIn))];
  const marked = await inSlices(texts, markCell, (done) => goOn(done.length / texts.length));
  if (!marked) return undefined;
  /** @type {Finds} */
  const finds = new Map();
  for (const [i, find] of marked.entries()) if (find) finds.set(texts[i], find);
  const all = [...finds.values()];
  if (!all.some(({ works }) => works.length > 0)) {
    throw new Error(all[0]?.error ?? "There is no link to mark here. Students get theirs at the end of the quiz.");
  }
  return finds;
}
