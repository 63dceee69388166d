// A duel is not about clearing the board, and someone who is sent one reads the heading first.
import { widget } from "../site/address.js";

export function followHeading() {
  const heading = /** @type {HTMLElement} */ (document.querySelector("h1"));
  const usual = heading.textContent;
  const update = () => {
    const { activity } = CoinPuzzle.readLink(widget.link);
    heading.textContent = activity === "duel" ? "Who has the last move?" : usual;
  };
  widget.addEventListener("coin-change", ({ detail }) => {
    if (["load", "options", "board"].includes(detail.cause)) update();
  });
  update();
}
