// What a change did, in words for a screen reader.
import { counted, named } from "../ui/words.js";

/** @import { Cause, Scene } from "#wasm" */
/** @import { Sketch } from "./analysis.js" */

/**
 * @param {Cause} cause
 * @param {Sketch} before The board before the change.
 * @param {Scene} scene After it.
 */
export function describeChange(cause, before, { last = 0, played }) {
  if (cause === "board") return "New board.";
  if (cause === "seek") return played > 0 ? `Now after ${counted(played, "move")}.` : "Back at the start.";
  if (cause !== "play" && cause !== "reply") return "";
  const flipped = before.neighbours(last);
  const who = cause === "play" ? "Removed" : "The computer removed";
  return `${who} coin ${last}${flipped.length > 0 ? `, and ${named(flipped)} flipped` : ""}.`;
}
