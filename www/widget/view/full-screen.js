// Lifts the card out of its page to fill the screen, and puts it back.

/** @param {Element} card */
export const isFullScreen = (card) => /** @type {ShadowRoot} */ (card.getRootNode()).fullscreenElement === card;

/** The empty element that stands before the card. @param {HTMLElement} card */
const placeOf = (card) => /** @type {HTMLElement} */ (card.previousElementSibling);

/**
 * Where there is no full screen, as on an iPhone or in a frame that does not allow it, the card still fills its window.
 * A fixed position alone would fill only the slide of a deck that is scaled. A popover escapes that, where there are any.
 * @param {HTMLElement} card
 */
function fillWindow(card) {
  if (!("showPopover" in card)) return;
  card.popover = "manual";
  card.showPopover();
}

/** @param {HTMLElement} card */
export function fillScreen(card) {
  // The card's place is held, or a frame that follows its content would shrink to nothing.
  placeOf(card).style.height = `${card.offsetHeight}px`;
  if (document.fullscreenEnabled) card.requestFullscreen().catch(() => card.matches(".present") && fillWindow(card));
  else fillWindow(card);
}

/** @param {HTMLElement} card */
export function leaveScreen(card) {
  placeOf(card).style.height = "";
  card.removeAttribute("popover");
  if (isFullScreen(card)) document.exitFullscreen();
}
