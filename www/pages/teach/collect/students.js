// Gathers the marks against one set, by student and by board.
import { counted } from "../../../widget/ui/words.js";
import { groupsOf, isEmail, isFilled, tidy } from "./sheet.js";
import { columnName } from "./table.js";

/** @import { Work } from "./marks.js" */
/** @import { Entry, Table } from "./table.js" */

/** @typedef {"best" | "first" | "last"} Counts Which of a student's attempts counts. */

/**
 * @typedef {object} Student
 * @property {string[]} cells Those of the row that counts.
 * @property {string[]} names The filled cells that identify the student, or else the number of the row.
 * @property {boolean} handedIn Whether there is a link, even one that could not be marked.
 * @property {Work} [work]
 * @property {number} attempts
 * @property {string[]} notes
 */

const LONGEST_NAME = 200;
const SCORES_LISTED = 10;

/**
 * The sets that the links answer, with how many answer each, the commonest first.
 * @param {Table} table
 */
export function setsAmong({ entries }) {
  const sets = entries.flatMap(({ find }) => find?.works.map(({ set }) => set) ?? []);
  return groupsOf(sets, (set) => set)
    .map((same) => ({ set: same[0], links: same.length }))
    .sort((a, b) => b.links - a.links);
}

/**
 * Why a row with a link has no mark.
 * @param {Table} table
 * @param {Entry} entry
 */
function faultOf(table, { find, strayColumn }) {
  if (find) return find.works.length > 0 ? "This link is for another set." : find.error;
  return strayColumn === undefined ? "" : `The only link here is under “${columnName(table, strayColumn)}”.`;
}

/**
 * The attempt that counts, of those in one student's rows. A link that cannot be marked is no attempt.
 * @param {Table} table
 * @param {Entry[]} entries
 * @param {string} set
 * @param {Counts} counts
 */
function settle(table, entries, set, counts) {
  const worksOf = (/** @type {Entry} */ { find }) => find?.works.filter((work) => work.set === set) ?? [];
  const attempts = entries.flatMap((entry) => worksOf(entry).map((work) => ({ row: entry.row, work })));
  const failed = entries.find((entry) => worksOf(entry).length === 0 && faultOf(table, entry));
  if (attempts.length === 0) {
    const { row } = failed ?? entries[0];
    const note = failed ? faultOf(table, failed) : (row.note ?? "No link was found here.");
    return { row, handedIn: Boolean(failed), attempts: 0, notes: [note] };
  }
  const best = attempts.reduce((one, other) => (other.work.score > one.work.score ? other : one));
  const chosen = { best, first: attempts[0], last: attempts[attempts.length - 1] }[counts];
  const notes = [];
  if (attempts.length > 1) {
    const scores = attempts.slice(0, SCORES_LISTED).map(({ work }) => work.score);
    const end = attempts.length > SCORES_LISTED ? "…" : ".";
    notes.push(`The ${counts} of ${attempts.length} attempts: ${scores.join(", ")}${end}`);
  }
  if (failed) notes.push(`One attempt was not marked. ${faultOf(table, failed)}`);
  const blank = chosen.work.outcomes.filter((outcome) => outcome === "blank").length;
  if (blank > 0) notes.push(`No answer to ${counted(blank, "board")}.`);
  return { ...chosen, handedIn: true, attempts: attempts.length, notes };
}

/**
 * Notes, on each student of a group with one key, who the others are.
 * @param {Student[]} students
 * @param {(student: Student) => string | undefined} keyOf
 * @param {string} note
 */
function noteTwins(students, keyOf, note) {
  for (const group of groupsOf(students, keyOf).filter(({ length }) => length > 1)) {
    const more = group.length > 2 ? ` and ${group.length - 2} more` : "";
    for (const student of group) {
      const other = group[student === group[0] ? 1 : 0];
      student.notes.push(`${note} ${other.names.join(", ")}${more}.`);
    }
  }
}

/**
 * A mark for each student.
 * @param {Table} table
 * @param {Entry[][]} people The rows of each student.
 * @param {string} set
 * @param {Counts} counts
 * @returns {Student[]}
 */
export function studentsOf(table, people, set, counts) {
  const place = table.sheet.kind === "list" ? "line" : "row";
  const students = people.map((entries) => {
    const { row, ...settled } = settle(table, entries, set, counts);
    const names = table.identity.map((column) => tidy(row.cells[column] ?? "").slice(0, LONGEST_NAME)).filter(isFilled);
    return { ...settled, cells: row.cells, names: names.length > 0 ? names : [`No name (${place} ${row.number})`] };
  });
  noteTwins(students, ({ names }) => names.find(isEmail)?.toLowerCase(), "Same email as");
  noteTwins(students, ({ work }) => work?.link, "Same answers and moves as");
  return students;
}

/**
 * How many of the marked students had each outcome on one board.
 * @param {Student[]} students
 * @param {number} board
 */
export function tally(students, board) {
  const counts = { right: 0, no: 0, yes: 0, blank: 0 };
  for (const { work } of students) if (work) counts[work.outcomes[board]] += 1;
  return counts;
}
