// Reads what a platform gives: a CSV file, a workbook, a file for each student, or a zip of those.
import { decode } from "../../../../widget/share/files.js";
import { messageOf } from "../../../../widget/ui/words.js";
import { inSlices } from "../../../site/slices.js";
import { AFTER_STUDENT } from "../moodle.js";
import { hasWork } from "../preselect.js";
import { linkTextsOf } from "../sheet.js";
import { handedIn, holdsWork, liftLinks } from "./links.js";
import { gatherTables, listed } from "./tables.js";
import { readText } from "./text.js";
import { readWorkbook } from "./workbook.js";
import { checkSize, isZip, Zip } from "./zip.js";

/** @import { Row, Sheet, Source } from "../sheet.js" */

/** @typedef {{ name: string, bytes?: Uint8Array }} Item A file. It has no bytes if it was left packed. */

/**
 * @typedef {object} Options What the lecturer has chosen about some files.
 * @property {string} [textAlphabet] For files that are not Unicode.
 * @property {string} [nameAlphabet] For a zip's names that are not Unicode.
 * @property {"tables" | "students"} [holding] Whether they are tables of a class, or each one student's.
 */

/**
 * @typedef {object} Doubts What the files leave open, and the lecturer may therefore choose.
 * @property {boolean} textAlphabet
 * @property {boolean} nameAlphabet
 * @property {Options["holding"]} [holding] How they were read, if the other way could be meant.
 */

const TABLE = /\.(csv|tsv|xlsx|xlsm)$/i;
const TAB = 9;
const WORTH_UNPACKING = /\.(csv|tsv|xlsx|xlsm|html?|txt|md|eml|url)$/i;
/** Folders, and what macOS and Windows leave in them. */
const LITTER = /\/$|(^|\/)(__MACOSX\/|(\.[^/]*|Thumbs\.db|desktop\.ini)$)/i;

const MOODLE_ADVICE =
  "Moodle’s grade import refuses the names in its zip of submissions. To upload these marks, download the " +
  "assignment’s grading worksheet and open that here instead.";

/** An error that starts with the name of the file at fault. */
export class FileError extends Error {
  /**
   * @param {string} name
   * @param {unknown} cause
   */
  constructor(name, cause) {
    super(`${name}: ${messageOf(cause)}`, { cause });
  }
}

/** @param {File} file */
async function bytesOf(file) {
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch (cause) {
    throw new Error("This is a folder, or has changed since it was chosen. Open its files again.", { cause });
  }
}

/** The folders that every path starts with. @param {string[]} paths */
function sharedFolder(paths) {
  let folder = paths.length > 1 ? paths[0].replace(/[^/]*$/, "") : "";
  while (!paths.every((path) => path.startsWith(folder))) folder = folder.replace(/[^/]*\/$/, "");
  return folder;
}

/** One reading of some files. */
class Reading {
  /** @type {Doubts} */
  doubts = { textAlphabet: false, nameAlphabet: false };
  #total = { files: 0, bytes: 0 };
  /** @type {Map<Item, Sheet[] | FileError>} */
  #tables = new Map();
  #options;

  /** @param {Options} options */
  constructor(options) {
    this.#options = options;
  }

  /**
   * The files in a zip, or else the file itself.
   * @param {File} file
   * @returns {Promise<Item[]>}
   */
  async unpack(file) {
    try {
      const bytes = await bytesOf(file);
      const zip = isZip(bytes) && !TABLE.test(file.name) && new Zip(bytes, this.#options.nameAlphabet);
      if (!zip || zip.isDocument) return [{ name: file.name.normalize(), bytes }];
      const unpacked = zip.unpack((name) => WORTH_UNPACKING.test(name) && !LITTER.test(name), this.#total);
      this.doubts.nameAlphabet ||= zip.guessed;
      return zip.names
        .filter((name) => !LITTER.test(name))
        .map((name) => ({ name: name.normalize(), bytes: unpacked[name] }));
    } catch (error) {
      throw new FileError(file.name, error);
    }
  }

  /**
   * A spreadsheet also saves a table as a text file, which then has a link and a tab on each of several lines.
   * @param {Item} item
   */
  isTable(item) {
    if (!/\.txt$/i.test(item.name) || !item.bytes?.includes(TAB)) return TABLE.test(item.name);
    const lines = (this.#contentOf(item) ?? "").split("\n").filter((line) => line.includes("\t"));
    return lines.findIndex(holdsWork) < lines.findLastIndex(holdsWork);
  }

  /**
   * Reads a file as a table. An error is kept for later, since it does not matter in one student's file.
   * @param {Item} item
   */
  async readTable(item) {
    const { name, bytes = new Uint8Array() } = item;
    try {
      const sheets = isZip(bytes) ? await readWorkbook(bytes, name, this.#total) : [readText(this.#text(bytes), name)];
      this.#tables.set(item, sheets);
    } catch (error) {
      this.#tables.set(item, new FileError(name, error));
    }
  }

  /**
   * Files are tables of a class if more rows of tables hold a link than other files do, except in Moodle's zip.
   * @param {Item[]} items
   */
  async preselectHolding(items) {
    if (items.some(({ name }) => AFTER_STUDENT.test(name))) return "students";
    const others = items.filter((item) => !this.#tables.has(item));
    const holdsLink = (/** @type {Item} */ item) => holdsWork(this.#contentOf(item) ?? "");
    let toOutnumber = (await inSlices(others, holdsLink, () => true))?.filter(Boolean).length ?? 0;
    if (toOutnumber === 0) return "tables";
    const sheets = [...this.#tables.values()].flatMap((read) => (read instanceof Error ? [] : read));
    for (const row of sheets.flatMap(({ rows }) => rows)) {
      if (hasWork(row)) toOutnumber -= 1;
      if (toOutnumber < 0) return "tables";
    }
    return "students";
  }

  /**
   * @param {Item[]} items
   * @returns {Source}
   */
  asTables(items) {
    const all = [...this.#tables.values()].flatMap((read) => {
      if (read instanceof Error) throw read;
      return read;
    });
    const { sheets, remarks } = gatherTables(all);
    const others = items.filter((item) => !this.#tables.has(item));
    if (others.length > 0) remarks.push(`Passed over, as only tables are read: ${listed(others)}.`);
    return { sheets, remarks };
  }

  /**
   * A row for each link in each file, under the name of the file or of its student.
   * @param {Item[]} items
   * @returns {Promise<Source>}
   */
  async asStudents(items) {
    const folder = sharedFolder(items.map(({ name }) => name.replace(AFTER_STUDENT, "")));
    /** @type {Item[]} */
    const unread = [];
    /** @type {(item: Item) => Omit<Row, "number">[]} */
    const rowsOf = (item) => {
      const path = item.name.slice(folder.length);
      const student = path.replace(AFTER_STUDENT.test(path) ? AFTER_STUDENT : /\.\w+$/, "");
      const content = this.#contentOf(item);
      if (content === undefined) {
        unread.push({ name: path });
        return [{ cells: [student, item.name, ""], note: "This file was not read." }];
      }
      const links = handedIn(liftLinks(content).links);
      return (links.length > 0 ? links : [""]).map((link) => ({ cells: [student, item.name, link] }));
    };
    const all = (await inSlices(items, rowsOf, () => true))?.flat() ?? [];
    const rows = all.map((row, i) => ({ ...row, number: i + 1 }));
    const remarks = [];
    if (unread.length > 0) remarks.push(`Passed over, as only text and workbooks are read: ${listed(unread)}.`);
    if (items.some(({ name }) => AFTER_STUDENT.test(name))) remarks.push(MOODLE_ADVICE);
    return { sheets: [{ kind: "files", name: "", rows }], remarks };
  }

  /** @param {Uint8Array} bytes */
  #text(bytes) {
    const { text, guessed } = decode(bytes, this.#options.textAlphabet);
    this.doubts.textAlphabet ||= guessed;
    return text;
  }

  /** All the text of a file, or nothing if it cannot be read. @param {Item} item */
  #contentOf(item) {
    const sheets = this.#tables.get(item);
    if (!item.bytes || sheets instanceof Error) return undefined;
    if (sheets && isZip(item.bytes)) return sheets.flatMap(({ rows }) => rows.flatMap(linkTextsOf)).join("\n\n");
    try {
      return this.#text(item.bytes);
    } catch {
      return undefined;
    }
  }
}

/**
 * @param {File[]} files
 * @param {Options} [options]
 * @returns {Promise<Source & { doubts: Doubts }>}
 */
export async function readFiles(files, options = {}) {
  checkSize(files.reduce((sum, { size }) => sum + size, 0));
  const reading = new Reading(options);
  const items = (await Promise.all(files.map((file) => reading.unpack(file)))).flat();
  // A file that is opened by itself is the whole class, whatever its name, unless it is a web page.
  const alone = items.length === 1 && items[0].name === files[0].name.normalize() && !/\.html?$/i.test(items[0].name);
  const tables = alone ? items : items.filter((item) => reading.isTable(item));
  for (const item of tables) await reading.readTable(item);
  const holding = tables.length === 0 ? "students" : (options.holding ?? (await reading.preselectHolding(items)));
  const source = holding === "tables" ? reading.asTables(items) : await reading.asStudents(items);
  const couldBeEither = tables.length > 0 && items.length > 1;
  return { ...source, doubts: { ...reading.doubts, holding: couldBeEither ? holding : undefined } };
}
