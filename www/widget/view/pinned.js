// In one column, the board stays pinned to the top of the screen while a panel is open, and the rest scrolls beneath it.

/** @param {Element} part */
const pinnedStage = (part) => part.closest(".narrow.has-side:not(.framed, .short)")?.querySelector(".stage");

/** Scrolls a part of the card to just below the pinned board, if there is one. @param {HTMLElement} part */
export function bringUnderStage(part) {
  const stage = pinnedStage(part);
  if (!stage) return;
  part.style.scrollMarginTop = `${stage.clientHeight + Number.parseFloat(getComputedStyle(stage).top)}px`;
  part.scrollIntoView();
}

/** The same, but only if the board is on the screen and hides that part. @param {HTMLElement} part */
export function uncover(part) {
  const bottom = pinnedStage(part)?.getBoundingClientRect().bottom ?? 0;
  if (bottom > 0 && part.getBoundingClientRect().top < bottom - 1) bringUnderStage(part);
}
