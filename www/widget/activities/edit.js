// Setting up a board. A click flips a coin, or does the job of another tool.
import { html, nothing } from "lit/html.js";
import { Canvas } from "../board/canvas.js";
import { button, counter, menu, picker } from "../ui/controls.js";
import { tapOrClick } from "../ui/words.js";
import { tagged, verdictBanner } from "./common.js";
import { historyButtons } from "./history.js";

/** @import { Point } from "../board/drawing.js" */
/** @import { Controller } from "../control/controller.js" */
/** @import { History } from "./history.js" */

/** @typedef {"flip" | "place" | "edge" | "move" | "delete"} Tool */

const GRID_TOOLS = { flip: "Flip", place: "Empty or fill" };
const GRAPH_TOOLS = { flip: "Flip", edge: "Connect", move: "Move", delete: "Delete" };

/** What follows "Tap" or "Click". @type {Record<Tool, string>} */
const PROMPTS = {
  flip: "a coin to flip it.",
  place: "a place to empty it, or to fill it again.",
  edge: "two coins to add or remove the edge between them.",
  move: "a coin, then its new place. Shift and an arrow key move it too.",
  delete: "a coin to delete it with its edges.",
};

export class Edit {
  /** @type {Tool} */
  #chosen = "flip";
  /** The coin that a second click completes, and the board on which it was picked. @type {[number, object] | undefined} */
  #first;
  #control;
  #canvas = new Canvas({
    move: (coin, to) => this.#move(coin, to),
    join: (a, b) => this.#join(a, b),
    tap: (at) => this.#tap(at),
    erase: (coin) => this.#erase(coin),
    redraw: () => this.#control.redrawBoard(),
  });

  /** @param {Controller} control */
  constructor(control) {
    this.#control = control;
  }

  /** @returns {Partial<Record<Tool, string>> | undefined} */
  get #tools() {
    const { can } = this.#control.scene;
    if (!this.#control.shows("controls") || this.#control.presenting) return undefined;
    return can.edges ? GRAPH_TOOLS : can.rows ? GRID_TOOLS : undefined;
  }

  get #tool() {
    return this.#tools?.[this.#chosen] ? this.#chosen : "flip";
  }

  get #held() {
    return this.#first?.[1] === this.#control.analysis ? this.#first[0] : 0;
  }

  prompt() {
    const control = this.#control;
    const tool = this.#tool;
    if (!control.analysis.drawable) return "Edit the coins as text.";
    const press = tapOrClick().toLowerCase();
    if (this.#held)
      return `Coin ${this.#held} is chosen. Now ${press} ${tool === "edge" ? "the other end" : "its new place"}.`;
    if (tool !== "flip" || !control.shows("controls") || control.presenting) return `${tapOrClick()} ${PROMPTS[tool]}`;
    return `Set the puzzle: ${press} a coin to flip it${this.canvas() ? ", or a space to add one" : ""}.`;
  }

  help() {
    return this.canvas() ? "Drag a coin to move it, or onto another to join them." : "";
  }

  fillsPlaces() {
    return this.#tool === "place";
  }

  canvas() {
    return this.#tools === GRAPH_TOOLS ? this.#canvas : undefined;
  }

  /** @param {number} coin */
  pick(coin) {
    const control = this.#control;
    const tool = this.#tool;
    const held = this.#held;
    this.#first = undefined;
    if (tool === "edge" && held && held !== coin) {
      this.#join(held, coin);
    } else if (tool === "edge" || tool === "move") {
      if (held !== coin) this.#first = [coin, control.analysis];
      control.announce(held === coin ? "No coin is chosen." : this.prompt());
      control.tell("");
    } else if (tool === "place") {
      const said = `${control.analysis.face(coin) ? "Emptied" : "Filled"} place ${coin}.`;
      control.act((session) => session.togglePlace(coin), said);
    } else if (tool === "delete") {
      this.#erase(coin);
    } else {
      control.act((session) => session.flip(coin), `Flipped coin ${coin}.`);
    }
  }

  /** @param {number} coin */
  #erase(coin) {
    this.#control.act((session) => session.deleteCoin(coin), `Deleted coin ${coin}.`);
  }

  /**
   * @param {number} a
   * @param {number} b
   */
  #join(a, b) {
    const verb = this.#control.analysis.neighbours(a).includes(b) ? "Removed" : "Added";
    this.#control.act((session) => session.toggleEdge(a, b), `${verb} the edge from coin ${a} to coin ${b}.`);
  }

  /**
   * @param {number} coin
   * @param {Point} to
   */
  #move(coin, to) {
    this.#control.act((session) => session.moveCoin(coin, ...to), `Moved coin ${coin}.`);
  }

  /** @param {Point} at */
  #tap(at) {
    const tool = this.#tool;
    const held = this.#held;
    if (tool === "move" && held) this.#move(held, at);
    else if (tool === "flip" || tool === "edge")
      this.#control.act((session) => session.addCoin(...at), "Added a coin.");
  }

  tags() {
    return tagged(this.#held ? [this.#held] : [], "chosen");
  }

  banner() {
    return this.#control.shows("verdict") ? verdictBanner(this.#control) : undefined;
  }

  /** @param {History} history */
  actions(history) {
    const control = this.#control;
    const { canReset } = control.scene;
    const undoAndRedo = historyButtons(history, { withRestart: false });
    if (!control.shows("controls")) {
      return html`${button("Reset", () => control.act((session) => session.reset(), "Back at the start."), { off: !canReset })}
        ${history.undo || history.redo ? undoAndRedo : nothing}`;
    }
    const play = () => control.choose({ activity: "play" });
    // On the canvas a stray click adds a coin, so Undo stays within reach.
    return html`${this.canvas() ? undoAndRedo : nothing}
      ${button("Play this board", play, { kind: "primary lead", off: !control.analysis.drawable })}`;
  }

  /**
   * @param {number} rows
   * @param {number} columns
   */
  #resize(rows, columns) {
    const said = this.#control.scene.can.rows ? `${rows} by ${columns}.` : `${columns} in all.`;
    this.#control.act((session) => session.resize(rows, columns), said);
  }

  #length() {
    const { can, size } = this.#control.scene;
    return counter(can.rows ? "column" : "coin", size.columns, (columns) => this.#resize(size.rows, columns));
  }

  size() {
    return this.canvas() ? nothing : this.#length();
  }

  /** @param {History} history */
  settings(history) {
    const control = this.#control;
    const { can, size, example = -1, arranged } = control.scene;
    const tools = /** @type {Record<Tool, string> | undefined} */ (this.#tools);
    const choose = (/** @type {Tool} */ tool) => {
      this.#chosen = tool;
      this.#first = undefined;
      control.tell("");
    };
    const examples = control.analysis.examples().map((name) => (/^[01/]+$/.test(name) ? `Example: ${name}` : name));
    const tidy = () => control.act((session) => session.tidy(), "Laid out afresh.");
    const extent = can.rows ? counter("row", size.rows, (rows) => this.#resize(rows, size.columns)) : this.#length();
    return html`${tools ? html`<div class="pickers">${picker("Tool", tools, this.#tool, choose)}${extent}</div>` : nothing}
      <div class="actions">
        ${this.canvas() ? button("Tidy", tidy, { off: !arranged }) : historyButtons(history, { withRestart: false })}
        ${button("Shuffle", () => control.act((session) => session.shuffle(), "Shuffled."))}
        ${menu("Example", examples, example, (index) => control.act((session) => session.openExample(index)))}
      </div>`;
  }
}
