// Who is who in a class: the lecturer's choices and answers, and the table that follows from them.
import { lacksNames } from "./reading/list.js";
import { groupsOf } from "./sheet.js";
import { tableOf } from "./table.js";

/** @import { Finds } from "./marks.js" */
/** @import { Names } from "./reading/list.js" */
/** @import { Sheet, Source } from "./sheet.js" */
/** @import { Choices, Entry, Match, Table } from "./table.js" */

/** @param {Sheet} sheet */
const startOf = ({ kind, rows, lines }) => JSON.stringify([kind, rows[0]?.cells, lines?.[0]]);

export class Roster {
  #source;
  #finds;
  /** @type {Choices} */
  #choices = {};
  #table;
  /** Whether the rows of each match are one student's, once the lecturer has said. @type {Map<string, boolean>} */
  #answers = new Map();
  /** The matches that are unticked in the question, which has not been answered yet. @type {Set<string>} */
  #unticked = new Set();
  /** @type {Entry[][] | undefined} */
  #people;

  /**
   * @param {Source} source
   * @param {Finds} finds
   * @param {Roster} [earlier] That of the same text before an edit. Its choices stand if the text starts as it did.
   */
  constructor(source, finds, earlier) {
    this.#source = source;
    this.#finds = finds;
    const [sheet] = source.sheets;
    if (earlier && startOf(earlier.table.sheet) === startOf(sheet)) {
      this.#choices = earlier.#choices;
      this.#answers = earlier.#answers;
      this.#unticked = earlier.#unticked;
    }
    this.#table = tableOf(sheet, this.#choices, finds);
  }

  get source() {
    return this.#source;
  }

  /** @returns {Table} */
  get table() {
    return this.#table;
  }

  /** Where a list's names are, if the lecturer has said. */
  get names() {
    return this.#choices.names;
  }

  get asksForNames() {
    return !this.names && lacksNames(this.#table.sheet.lines ?? []);
  }

  get asksToJoin() {
    return !this.asksForNames && this.#table.matches.some(({ id }) => !this.#answers.has(id));
  }

  /**
   * The rows of each student, or nothing while a question is open. Rows are together only if the lecturer joined them.
   * It is the same array until something changes.
   */
  get people() {
    if (this.asksForNames || this.asksToJoin) return undefined;
    if (!this.#people) {
      const joined = this.#table.matches.filter((match) => this.isJoined(match));
      const matchOf = new Map(joined.flatMap((match) => match.entries.map((entry) => [entry, match])));
      this.#people = groupsOf(this.#table.entries, (entry) => matchOf.get(entry));
    }
    return this.#people;
  }

  /** @param {Match} match */
  isJoined = ({ id }) => this.#answers.get(id) === true;

  /** @param {Match} match */
  isTicked = ({ id }) => !this.#unticked.has(id);

  /** @param {Sheet} sheet */
  chooseSheet(sheet) {
    this.#choose({}, sheet);
  }

  /** @param {number} headingRow */
  chooseHeadings(headingRow) {
    this.#choose({ ...this.#choices, headingRow });
  }

  /** @param {number} linkColumn */
  chooseLinks(linkColumn) {
    this.#choose({ ...this.#choices, linkColumn });
  }

  /** @param {number[]} identity */
  chooseIdentity(identity) {
    this.#choose({ ...this.#choices, identity: identity.toSorted((a, b) => a - b) });
  }

  /** @param {Names} names */
  chooseNames(names) {
    this.#choose({ names });
  }

  /**
   * @param {Match} match
   * @param {boolean} ticked
   */
  tick({ id }, ticked) {
    if (ticked) this.#unticked.delete(id);
    else this.#unticked.add(id);
  }

  /** Confirms that each ticked match is one student, and that no other is. */
  joinTicked() {
    for (const match of this.#table.matches) this.#answers.set(match.id, this.isTicked(match));
    this.#people = undefined;
  }

  keepAllApart() {
    for (const match of this.#table.matches) this.tick(match, false);
    this.joinTicked();
  }

  askAgain() {
    this.#answers = new Map();
  }

  /**
   * @param {Choices} choices
   * @param {Sheet} sheet
   */
  #choose(choices, sheet = this.#table.sheet) {
    this.#choices = choices;
    this.#table = tableOf(sheet, choices, this.#finds);
    this.#people = undefined;
  }
}
