// Undo, Redo and Restart. While a step of the solution is on the board, they move through that.
import { html, nothing } from "lit/html.js";
import { iconButton } from "../ui/controls.js";

/** @import { Controller } from "../control/controller.js" */
/** @import { Showing } from "../panels/solution.js" */

/**
 * Each is absent where it would do nothing.
 * @typedef {object} History
 * @property {() => void} [undo]
 * @property {() => void} [redo]
 * @property {() => void} [restart]
 * @property {() => void} [leaveSolution] Puts the user's own position back on the board.
 */

/**
 * @param {Controller} control
 * @param {Showing} [showing] What the Solution panel shows on the board.
 * @returns {History}
 */
export function historyOf(control, showing) {
  const { steps } = showing ?? {};
  if (steps) return { undo: steps.back, redo: steps.forward, restart: steps.leave, leaveSolution: steps.leave };
  const { canUndo, canRedo, played, activity } = control.scene;
  // The edits that made the board are not for the room to see.
  if (activity === "edit" && control.presenting) return {};
  // Moves are announced without being told.
  const ofEdit = (/** @type {string} */ words) => (activity === "edit" ? words : "");
  return {
    undo: canUndo ? () => control.act((session) => session.undo(), ofEdit("Undone.")) : undefined,
    redo: canRedo ? () => control.act((session) => session.redo(), ofEdit("Redone.")) : undefined,
    restart: played > 0 ? () => control.act((session) => session.seek(0)) : undefined,
  };
}

/**
 * @param {History} history
 * @param {{ withRestart?: boolean }} [options]
 */
export const historyButtons = ({ undo, redo, restart }, { withRestart = true } = {}) =>
  html`<span class="joined-buttons">
    ${iconButton("undo", "Undo", () => undo?.(), { off: !undo })}
    ${iconButton("redo", "Redo", () => redo?.(), { off: !redo })}
    ${withRestart ? iconButton("restart", "Restart", () => restart?.(), { off: !restart }) : nothing}
  </span>`;
