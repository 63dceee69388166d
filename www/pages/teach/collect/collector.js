// The form that takes a class's links. Under it, the lecturer says who is who, and then sees the marks.
import { live } from "lit/directives/live.js";
import { html, nothing } from "lit/html.js";
import { button, fieldOf } from "../../../widget/ui/controls.js";
import { counted, messageOf } from "../../../widget/ui/words.js";
import { markSheets } from "./marks.js";
import { NAME_ALPHABETS, TEXT_ALPHABETS } from "./reading/alphabets.js";
import { FileError, readFiles } from "./reading/files.js";
import { readText } from "./reading/text.js";
import { checkSize } from "./reading/zip.js";
import { Roster } from "./roster.js";
import { labelledMenu } from "./views/controls.js";
import { Results } from "./views/results.js";
import { WhoIsWho } from "./views/who-is-who.js";

/** @import { Draft } from "../set/draft.js" */
/** @import { Doubts, Options } from "./reading/files.js" */
/** @import { Source } from "./sheet.js" */

/** @typedef {{ files: File[], options: Options }} Opened */

const TYPING_MS = 250;
const HOLDINGS = { tables: "Tables of the class", students: "One student’s work each" };

/** @param {File[]} files */
const nameOf = (files) => (files.length === 1 ? files[0].name : counted(files.length, "file"));

export class Collector {
  #pasted = "";
  /** @type {Opened & { doubts?: Doubts } | undefined} */
  #opened;
  /** @type {Roster | undefined} */
  #roster;
  #whoIsWho;
  #results;
  #progress = "";
  #error = "";
  /** Counts the readings, so that a slow one gives way to the next. */
  #turn = 0;
  /** @type {number | undefined} */
  #timer;
  #redraw;

  /**
   * @param {Draft} draft
   * @param {() => void} redraw
   */
  constructor(draft, redraw) {
    this.#redraw = redraw;
    this.#whoIsWho = new WhoIsWho(redraw);
    this.#results = new Results(draft, redraw);
  }

  /**
   * Files that cannot be read leave the marks as they were.
   * @param {File[]} files
   * @param {Options} [options]
   */
  open(files, options = {}) {
    if (files.length > 0) this.#mark(() => readFiles(files, options), { files, options });
  }

  #readBox() {
    if (this.#opened) this.#roster = undefined;
    this.#opened = undefined;
    this.#mark(async () => {
      checkSize(this.#pasted.length);
      return this.#pasted.trim() ? { sheets: [readText(this.#pasted)], remarks: [] } : undefined;
    });
  }

  /**
   * @param {() => Promise<Source & { doubts?: Doubts } | undefined>} read
   * @param {Opened} [opened] Nothing for the text in the box.
   */
  async #mark(read, opened) {
    clearTimeout(this.#timer);
    const turn = ++this.#turn;
    const isWanted = () => turn === this.#turn;
    const tell = (/** @type {string} */ progress) => {
      if (isWanted()) this.#progress = progress;
      this.#redraw();
      return isWanted();
    };
    try {
      tell("Reading…");
      const source = await read();
      const finds = source && (await markSheets(source.sheets, (done) => tell(`Marking: ${Math.floor(100 * done)}%`)));
      if (!isWanted()) return;
      this.#roster = source && finds && new Roster(source, finds, opened ? undefined : this.#roster);
      this.#opened = opened && { ...opened, doubts: source?.doubts };
      this.#error = "";
    } catch (error) {
      if (!isWanted()) return;
      if (!opened) this.#roster = undefined;
      const needsName = opened && !(error instanceof FileError);
      this.#error = messageOf(needsName ? new FileError(nameOf(opened.files), error) : error);
    }
    tell("");
  }

  render() {
    const roster = this.#roster;
    const people = roster?.people;
    const openChosen = (/** @type {Event} */ event) => {
      this.open(Array.from(fieldOf(event).files ?? []));
      fieldOf(event).value = "";
    };
    return html`<section class="card" aria-labelledby="hand-in">
        <h2 id="hand-in">Bring in the links</h2>
        ${this.#opened ? this.#fileLine(this.#opened) : this.#box()}
        ${roster?.source.remarks.map((remark) => html`<p class="warning">${remark}</p>`)}
        <p class="error" role="alert">${this.#error || nothing}</p>
        <div class="row">
          <label class="button file">Open files<input type="file" class="unseen" multiple @change=${openChosen}></label>
          <p class="soft">${this.#progress || "Or drop them here: CSV, xlsx, a zip or students’ files. Nothing leaves this device."}</p>
        </div>
      </section>
      ${roster ? this.#whoIsWho.render(roster) : nothing}
      ${roster && people ? this.#results.render(roster.table, people) : nothing}`;
  }

  #box() {
    const rewind = () => document.getElementById("pasted")?.scrollTo({ left: 0 });
    return html`<label class="field" for="pasted">Students’ links</label>
      <p class="hint" id="pasted-hint">One student to a line, with or without a name. Cells from a spreadsheet will do.</p>
      <textarea id="pasted" rows="5" wrap="off" spellcheck="false" autocapitalize="off" autocomplete="off"
        aria-describedby="pasted-hint" .value=${live(this.#pasted)}
        @input=${(/** @type {Event} */ event) => {
          this.#pasted = fieldOf(event).value;
          // A paste leaves the box scrolled to the end of a link, where no name can be seen.
          if (/** @type {InputEvent} */ (event).inputType === "insertFromPaste") requestAnimationFrame(rewind);
          clearTimeout(this.#timer);
          this.#timer = window.setTimeout(() => this.#readBox(), TYPING_MS);
        }}></textarea>`;
  }

  /** @param {Opened & { doubts?: Doubts }} opened */
  #fileLine({ files, options, doubts }) {
    /**
     * @param {keyof Options} option
     * @param {string} label
     * @param {Record<string, string>} values
     * @param {string} [current]
     */
    const offer = (option, label, values, current = options[option]) => {
      if (!doubts?.[option]) return nothing;
      const keys = Object.keys(values);
      const reopen = (/** @type {number} */ i) => this.open(files, { ...options, [option]: keys[i] });
      return labelledMenu(label, Object.values(values), current ? keys.indexOf(current) : 0, reopen);
    };
    const unsure = doubts?.textAlphabet || doubts?.nameAlphabet;
    return html`<div class="bar opened"><p><b>${nameOf(files)}</b></p>${button("Close", () => this.#readBox(), { kind: "quiet" })}</div>
      ${unsure ? html`<p class="warning">Nothing here says which alphabet is used. If names look wrong, choose another.</p>` : nothing}
      <div class="choices">
        ${offer("textAlphabet", "Alphabet of the text", TEXT_ALPHABETS)}
        ${offer("nameAlphabet", "Alphabet of the files’ names", NAME_ALPHABETS)}
        ${offer("holding", "The files are", HOLDINGS, doubts?.holding)}
      </div>`;
  }
}
