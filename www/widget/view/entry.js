// The text fields for coins and edges. Text becomes the board on Enter, on a paste or on leaving
// the field, never while it is half typed: every bad text starts with a good one.
import { live } from "lit/directives/live.js";
import { html, nothing } from "lit/html.js";
import { decode } from "../share/files.js";
import { fieldOf, iconButton } from "../ui/controls.js";
import { messageOf } from "../ui/words.js";

/** @import { Controller } from "../control/controller.js" */

/** In bytes: room for a million coins as a spreadsheet writes them, in UTF-16. */
const LARGEST = 8_000_000;

/** @param {Controller} control */
export function entry(control) {
  const { drafts, scene, analysis } = control;
  const choose = () => {
    const input = Object.assign(document.createElement("input"), { type: "file" });
    input.addEventListener("change", () => input.files?.[0] && openFile(control, input.files[0], "coins"));
    input.click();
  };
  const opener = iconButton("file", "Open a text file", choose);
  return html`${field(control, "coins", "Coins", drafts.coins ?? analysis.text(), "THHHT, a graph, or a link", opener)}
    ${scene.can.edges || drafts.edges ? field(control, "edges", "Edges", drafts.edges ?? analysis.start().edges ?? "", "1-2, 2-3") : nothing}
    <small>Write H or 1 for heads, T or 0 for tails, / to end a row, and . for an empty place.</small>`;
}

/**
 * Takes a file that is dragged over the widget, and opens it when it is dropped.
 * @param {Controller} control
 * @param {DragEvent} event
 */
export function dropFile(control, event) {
  if (!control.shows("controls") || control.scene.quiz || !event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  const [file] = event.dataTransfer.files;
  const onEdges = /** @type {Element} */ (event.target).id === "edges";
  if (event.type === "drop" && file) openFile(control, file, onEdges ? "edges" : "coins");
}

/**
 * @param {Controller} control
 * @param {File} file
 * @param {"coins" | "edges"} name
 */
async function openFile(control, file, name) {
  try {
    if (file.size > LARGEST) throw new Error(`This is too large: the limit is ${LARGEST / 1e6} MB.`);
    control.keepDrafts({ [name]: decode(new Uint8Array(await file.arrayBuffer())).text });
    apply(control);
  } catch (error) {
    control.fail(`${file.name}: ${messageOf(error)}`);
  }
}

/** @param {Controller} control */
function apply(control) {
  const { coins, edges } = control.drafts;
  if (coins !== undefined || edges !== undefined) control.act((session) => session.enter({ coins, edges }));
}

/**
 * A textarea, because an input would drop the line ends of a pasted grid.
 * @param {Controller} control
 * @param {"coins" | "edges"} name
 * @param {string} label
 * @param {string} text
 * @param {string} example
 * @param {unknown} [after]
 */
function field(control, name, label, text, example, after) {
  const typed = (/** @type {InputEvent} */ event) => {
    control.keepDrafts({ ...control.drafts, [name]: fieldOf(event).value });
    if (/^insertFrom(Paste|Drop)/.test(event.inputType)) apply(control);
  };
  const key = (/** @type {KeyboardEvent} */ event) => {
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    apply(control);
  };
  const wrong = control.scene.report.errors.length > 0 && name in control.drafts;
  return html`<div class="field"><label for=${name}>${label}</label><textarea id=${name} rows="1" wrap="off"
    placeholder=${example} spellcheck="false" autocapitalize="off" autocomplete="off" enterkeyhint="done"
    aria-invalid=${wrong || nothing} .value=${live(text)}
    @input=${typed} @keydown=${key} @change=${() => apply(control)}></textarea>${after}</div>`;
}
