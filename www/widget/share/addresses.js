// The two things that a link can send: the board as a puzzle, and the position as it stands.
// With no site, each is the link alone, which any playground takes.
import { writeLink } from "../api/links.js";

/** @import { Controller } from "../control/controller.js" */

/**
 * The start, ready to play and with no verdict. A duel stays a duel, and a quiz opens on the page that has no way to its answers.
 * @param {Controller} control
 * @param {string} folder
 */
export function puzzleAddress({ scene, session, analysis }, folder) {
  if (scene.quiz) return onPage(folder, "embed.html", session.linkWith({ show: null, panel: null }));
  if (folder && analysis.drawable && !scene.turn) return onPage(folder, "puzzles.html", writeLink(analysis.start()));
  const activity = scene.turn ? "duel" : "play";
  const link = session.linkWith({ activity, show: "hints", panel: null, verdict: null, moves: null });
  return onPage(folder, "index.html", link);
}

/**
 * @param {Controller} control
 * @param {string} folder
 */
export const positionAddress = ({ session }, folder) =>
  onPage(folder, "index.html", session.linkWith({ panel: null, verdict: null }));

/**
 * @param {string} folder
 * @param {string} page
 * @param {string} link
 */
export const onPage = (folder, page, link) => (folder ? folder + page + link : link);
