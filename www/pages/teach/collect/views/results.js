// Draws a class's marks against one set, by student and by board.
import { html, nothing } from "lit/html.js";
import { download } from "../../../../widget/share/files.js";
import { button, menu, picker } from "../../../../widget/ui/controls.js";
import { counted, grouped } from "../../../../widget/ui/words.js";
import { card, study } from "../../card.js";
import { fragileCell, toCsv } from "../export.js";
import { isEmail } from "../sheet.js";
import { studentsOf, tally } from "../students.js";
import { columnName } from "../table.js";
import { moreBar } from "./controls.js";
import { WhichSet } from "./which-set.js";

/** @import { Draft } from "../../set/draft.js" */
/** @import { Board } from "../../sets.js" */
/** @import { Counts, Student } from "../students.js" */
/** @import { Entry, Table } from "../table.js" */

/** A set with more boards than this has its columns in the CSV only. */
const MOST_COLUMNS = 100;
/** About how many cells, and how many boards, are drawn at a time. */
const CELLS = 3000;
const CARDS = 48;
const SIGNS = { right: "✓", yes: "✗", no: "✗", blank: "–" };
/** @type {Counts[]} */
const COUNTS = ["best", "first", "last"];

/**
 * A link that could not be marked needs the lecturer, so it comes first. Rows with no link come last.
 * @param {Student} student
 */
const rankOf = ({ work, handedIn }) => (work ? 1 : handedIn ? 0 : 2);

/**
 * @param {unknown} content
 * @param {unknown} [action]
 */
const marksCard = (content, action = nothing) =>
  html`<section class="card" aria-labelledby="marks">
    <div class="bar"><h2 id="marks" tabindex="-1">Marks</h2>${action}</div>${content}
  </section>`;

/**
 * What to know before the marks are imported.
 * @param {Table} table
 * @param {Student[]} students
 */
function adviceOn({ heads, grade }, students) {
  const advice = [];
  const emails = students.flatMap(({ names }) => names.find(isEmail)?.toLowerCase() ?? []);
  if (new Set(emails).size < emails.length) {
    advice.push(
      "Some students share an email address. If they are one student, untick the column in which they differ.",
    );
  }
  if (grade) {
    const filled = `${heads[grade.column]} out of ${grade.maximum}`;
    advice.push(`This is a Moodle grading worksheet. It comes back ready to upload, with ${filled}.`);
  }
  const fragile = fragileCell(students);
  if (fragile) advice.push(`Import the CSV without opening it: a spreadsheet would change ${fragile}.`);
  return advice;
}

export class Results {
  /** @type {"student" | "board"} */
  #by = "student";
  /** @type {Counts} */
  #counts = "best";
  #batches = 1;
  /** @type {Student[]} */
  #students = [];
  /** @type {Board[]} */
  #boards = [];
  /** What the students and boards were worked out from. @type {unknown[]} */
  #source = [];
  /** @type {string[]} */
  #advice = [];
  #whichSet;
  #redraw;

  /**
   * @param {Draft} draft
   * @param {() => void} redraw
   */
  constructor(draft, redraw) {
    this.#whichSet = new WhichSet(draft, redraw);
    this.#redraw = redraw;
  }

  /**
   * @param {Table} table
   * @param {Entry[][]} people The rows of each student.
   */
  render(table, people) {
    const set = this.#whichSet.choose(table);
    if (!set) {
      return marksCard(
        html`<p class="warning">No link under “${columnName(table, table.linkColumn)}” can be marked.</p>`,
      );
    }
    const source = [people, set, this.#counts];
    if (source.some((part, i) => part !== this.#source[i])) {
      this.#source = source;
      this.#students = studentsOf(table, people, set, this.#counts);
      this.#advice = adviceOn(table, this.#students);
      this.#boards = CoinPuzzle.exercises(set);
      this.#batches = 1;
    }
    const students = this.#students;
    const count = this.#boards.length;
    const scores = students.flatMap(({ work }) => work?.score ?? []);
    const mean = scores.reduce((sum, score) => sum + score, 0) / scores.length;
    const unmarked = students.length - scores.length;
    const save = () => download("coin-removal-marks.csv", "text/csv", toCsv(table, students, count));
    const content = html`<p class="figures" role="status">
        <span><b>${grouped(scores.length)}</b> marked</span>
        ${scores.length > 0 ? html`<span><b>${mean.toFixed(1)}</b> out of ${count} on average</span>` : nothing}
        ${unmarked > 0 ? html`<span class="wrong"><b>${grouped(unmarked)}</b> not marked</span>` : nothing}
      </p>
      ${this.#whichSet.render(set)}
      ${this.#advice.map((advice) => html`<p class="warning">${advice}</p>`)}
      <div class="bar views">
        ${picker("Table", { student: "By student", board: "By board" }, this.#by, (by) => {
          this.#by = by;
          this.#batches = 1;
          this.#redraw();
        })}
        ${students.some(({ attempts }) => attempts > 1) ? this.#whichAttempt() : nothing}
      </div>
      ${this.#by === "student" ? this.#byStudent() : this.#byBoard(scores.length)}`;
    return marksCard(content, button("Download CSV", save, { kind: "primary" }));
  }

  #whichAttempt() {
    const labels = COUNTS.map((counts) => `Count the ${counts} attempt`);
    return menu("Attempt that counts", labels, COUNTS.indexOf(this.#counts), (i) => {
      this.#counts = COUNTS[i];
      this.#redraw();
    });
  }

  /**
   * @param {number} hidden
   * @param {string} noun
   */
  #more(hidden, noun) {
    return moreBar(hidden, `${counted(hidden, `more ${noun}`)}. The CSV has them all.`, () => {
      this.#batches += 1;
      this.#redraw();
    });
  }

  #byStudent() {
    const columns = this.#boards.length <= MOST_COLUMNS ? this.#boards.length : 0;
    const most = this.#batches * Math.ceil(CELLS / (columns + 4));
    const shown = this.#students.toSorted((a, b) => rankOf(a) - rankOf(b)).slice(0, most);
    return html`<div class="scroll" role="region" aria-label="Marks by student" tabindex="0"><table>
        <thead><tr><th scope="col" class="who">Student</th><th scope="col">Score</th>
          ${Array.from({ length: columns }, (_, i) => html`<th scope="col" aria-label="Board ${i + 1}">${i + 1}</th>`)}
        </tr></thead>
        <tbody>${shown.map((student) => this.#row(student, columns))}</tbody>
      </table></div>
      <p class="hint key">${columns > 0 ? "✓ right, ✗ wrong, – not answered. " : ""}A score opens that student’s result, with the boards that they missed.</p>
      ${this.#more(this.#students.length - shown.length, "student")}`;
  }

  /**
   * @param {Student} student
   * @param {number} columns
   */
  #row({ names, work, notes }, columns) {
    const emails = names.filter(isEmail);
    const words = names.filter((name) => !isEmail(name)).join(", ") || emails.shift();
    const who = html`<th scope="row" class="who"><bdi>${words}</bdi>
        ${emails.map((email) => html` <small>${email}</small>`)}
        ${notes.length > 0 ? html`<p class=${work ? "note" : "note wrong"}>${notes.join(" ")}</p>` : nothing}</th>`;
    if (!work) return html`<tr>${who}<td class="none" colspan=${columns + 1}>Not marked</td></tr>`;
    return html`<tr>${who}
      <td class="score"><a href=${`embed.html${work.link}`} target="_blank">${work.score} of ${work.outcomes.length}</a></td>
      ${work.outcomes.slice(0, columns).map((outcome) => html`<td class=${outcome}>${SIGNS[outcome]}</td>`)}</tr>`;
  }

  /** @param {number} marked */
  #byBoard(marked) {
    const shown = this.#boards.slice(0, this.#batches * CARDS);
    const cards = shown.map((board, i) => {
      const { right, no, yes, blank } = tally(this.#students, i);
      const misses = /** @type {const} */ ([
        [no, "said no"],
        [yes, study(board).removable ? "said yes, but did not clear it" : "said yes"],
        [blank, "did not answer"],
      ]).flatMap(([count, what]) => (count > 0 ? `${count} ${what}.` : []));
      return card(
        board,
        i,
        html`<p class="share"><b>${right} of ${marked}</b> right</p>
          <div class="meter"><div style="width: ${marked && (100 * right) / marked}%"></div></div>
          <p class="misses">${misses.join(" ")}</p>`,
      );
    });
    return html`<ol class="boards" aria-label="Marks by board">${cards}</ol>
      ${this.#more(this.#boards.length - shown.length, "board")}`;
  }
}
