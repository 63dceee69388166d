// The element's events, from what an action changed.
/** @import { Cause, Change, Puzzle } from "#wasm" */
/** @import { Controller } from "../control/controller.js" */

/** @typedef {{ puzzle: Puzzle, cause: Cause }} ChangeDetail */
/** @typedef {{ index: number, puzzle: Puzzle, correct: boolean, link: string }} AnswerDetail */
/** @typedef {{ score: number, count: number, link: string }} FinishedDetail */
/** @typedef {{ coin: number }} PickDetail */

/**
 * @param {Controller} control
 * @returns {Puzzle}
 */
export function puzzleOf({ analysis, session }) {
  const played = session.moves();
  // Several times faster than `Array.from`, which a game of a million moves would feel.
  const moves = new Array(played.length);
  for (let i = 0; i < played.length; i++) moves[i] = played[i];
  return { ...analysis.start(), moves };
}

/**
 * All details are read before the first event, since its listener may change the widget.
 * @param {Element} element
 * @param {Controller} control
 * @param {Change} change
 */
export function announce(element, control, { cause, puzzle: moved, options, solved, answered }) {
  if (!moved && !options && !answered) return;
  const puzzle = puzzleOf(control);
  const { quiz } = control.scene;
  /** @type {[string, ChangeDetail | AnswerDetail | FinishedDetail][]} */
  const events = [["coin-change", { puzzle, cause }]];
  if (solved) events.push(["coin-solved", { puzzle, cause }]);
  if (answered && quiz) {
    const { index, score, count, outcomes } = quiz;
    const link = control.session.progress();
    const correct = outcomes[index] === "right";
    events.push(["coin-answer", { index: index + 1, puzzle: { ...puzzle, moves: [] }, correct, link }]);
    if (outcomes.length === count) events.push(["coin-finished", { score, count, link }]);
  }
  for (const [type, detail] of events) emit(element, type, detail);
}

/**
 * @param {Element} element
 * @param {string} type
 * @param {ChangeDetail | AnswerDetail | FinishedDetail | PickDetail} detail
 */
export const emit = (element, type, detail) =>
  element.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, detail }));
