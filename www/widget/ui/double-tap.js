// A press often changes what is under the finger. The second half of a double tap must not press that too.

/** Taps of a finger are a double tap if they come within this time and this many pixels of each other. */
const DOUBLE_TAP = { ms: 500, reach: 24 };

/**
 * What an event is aimed at. A view may reuse one element for another button, so the name counts too.
 * A button that keeps its job while its words change says so in `data-job`.
 * @param {Event} event
 */
function aimOf(event) {
  const [target] = event.composedPath();
  const found = target instanceof Element ? target.closest(".place, label, button, a, input, select, summary") : null;
  const control = /** @type {HTMLElement | null} */ ((found instanceof HTMLLabelElement && found.control) || found);
  return { control, name: control?.dataset.job ?? control?.getAttribute("aria-label") ?? control?.textContent };
}

/**
 * Drops the second half of a double tap or double click, if it lands on another control than the first did.
 * The same control still takes both, so that Undo or + can be pressed quickly.
 * @param {Document | ShadowRoot} root
 */
export function ignoreSecondTaps(root) {
  let byMouse = false;
  /** @type {{ time: number, x: number, y: number, aim: ReturnType<typeof aimOf> } | undefined} */
  let last;

  /** @param {MouseEvent} event */
  function isStray(event) {
    if (!last) return false;
    const near = Math.hypot(event.clientX - last.x, event.clientY - last.y) <= DOUBLE_TAP.reach;
    // The browser counts a mouse's clicks in `detail`, at the user's own double-click speed.
    // Some browsers do not count a finger's taps, so those are timed.
    const soon = event.detail > 1 || (!byMouse && event.timeStamp - last.time < DOUBLE_TAP.ms);
    const { control, name } = aimOf(event);
    return near && soon && (control !== last.aim.control || name !== last.aim.name);
  }

  /** @param {Event} event */
  function check(event) {
    // A key or a script makes a click with no count.
    if (!(event instanceof MouseEvent) || event.detail === 0) return;
    if (isStray(event)) {
      event.preventDefault();
      event.stopImmediatePropagation();
    } else if (event.type === "click") {
      last = { time: event.timeStamp, x: event.clientX, y: event.clientY, aim: aimOf(event) };
    }
  }

  /** @param {Event} event */
  function notePointer(event) {
    byMouse = /** @type {PointerEvent} */ (event).pointerType === "mouse";
  }

  root.addEventListener("pointerdown", notePointer, { capture: true, passive: true });
  // A drop-down list opens before the click.
  for (const type of ["mousedown", "click"]) root.addEventListener(type, check, { capture: true });
}
