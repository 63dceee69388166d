// The whole family of glancing players, and how it fares on some boards.
import { Table } from "./players.js";

/** @import { Board, Move, Player } from "./players.js" */

/** @type {(move: Move) => number} */
const headsAfter = (move) =>
  move.leaves.reduce((sum, { heads }) => sum + heads.toString(2).replaceAll("0", "").length, 0);

/**
 * The five features. Each gives a move a score, and greater is better. Two can point either way.
 * @type {Record<string, (move: Move, table: Table) => number | boolean>[]}
 */
const FEATURES = [
  { "keeps heads": (move) => move.leaves.every((piece) => piece.heads) },
  { dangles: (move, table) => table.degree(move.coin, move.from) <= 1 },
  { "no split": (move) => move.leaves.length <= 1 },
  { "most heads": headsAfter, "fewest heads": (move) => -headsAfter(move) },
  {
    "most neighbours": (move, table) => table.degree(move.coin, move.from),
    "fewest neighbours": (move, table) => -table.degree(move.coin, move.from),
  },
];
const SCORERS = FEATURES.flatMap(Object.entries);
const NAMES = SCORERS.map(([name]) => name);

/**
 * Every ordered choice of one or more of these features.
 * @param {typeof FEATURES} features
 * @returns {string[][]}
 */
function rankings(features) {
  return features.flatMap((feature) => {
    const endings = [[], ...rankings(features.filter((other) => other !== feature))];
    return Object.keys(feature).flatMap((name) => endings.map((ending) => [name, ...ending]));
  });
}

export const FAMILY = rankings(FEATURES);
/** Take a dangling head; else one that doesn't split its piece; prefer the move that leaves most gold. */
export const SIMPLE_RULE = ["dangles", "no split", "most heads"];

/** A move's scores, kept because a thousand players ask for them. @type {WeakMap<Move, number[]>} */
const scored = new WeakMap();

/** @param {Move} move @param {Table} table */
function scoresOf(move, table) {
  let scores = scored.get(move);
  if (!scores) {
    scores = SCORERS.map(([, score]) => Number(score(move, table)));
    scored.set(move, scores);
  }
  return scores;
}

/**
 * The player who keeps the best moves by the first feature, of those the best by the second, and so on.
 * @param {string[]} ranking
 * @returns {Player}
 */
export function glancing(ranking) {
  const features = ranking.map((name) => NAMES.indexOf(name));
  return (moves, table) =>
    features.reduce((kept, feature) => {
      if (kept.length < 2) return kept;
      const scores = kept.map((move) => scoresOf(move, table)[feature]);
      const best = Math.max(...scores);
      return kept.filter((_, i) => scores[i] === best);
    }, moves);
}

const PLAYERS = FAMILY.map(glancing);

/** The chance of each player of the family, in its order. @param {Table} table */
export const glances = (table) => PLAYERS.map((player) => table.chance(player));

/** @param {number[]} values */
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/**
 * `best` is the average of the one player who does best over all the boards, and `ranking` is that player.
 * `bestOfEach` is the chance of each board's own best player, which asks more of the boards.
 * @param {Board[]} boards
 */
export function survey(boards) {
  const chances = boards.map((board) => glances(new Table(board)));
  const averages = FAMILY.map((_, player) => mean(chances.map((onBoard) => onBoard[player])));
  const best = Math.max(...averages);
  return {
    best,
    ranking: FAMILY[averages.indexOf(best)],
    simpleRule: averages[FAMILY.map(String).indexOf(String(SIMPLE_RULE))],
    bestOfEach: chances.map((onBoard) => Math.max(...onBoard)),
  };
}
