// A press often changes what is under the finger. The second half of a double tap must not press that too.

/** Taps are a double tap if they come within this time of each other. */
const DOUBLE_TAP_MS = 500;
/** And within this many pixels. A finger lands less exactly than a mouse stays. */
const REACH = { mouse: 4, finger: 24 };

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
  let reach = REACH.finger;
  /** @type {{ time: number, x: number, y: number, aim: ReturnType<typeof aimOf> } | undefined} */
  let last;

  /** @param {MouseEvent} event */
  function isStray(event) {
    if (!last) return false;
    const near = Math.hypot(event.clientX - last.x, event.clientY - last.y) <= reach;
    // The count in `detail` follows the user's own double-click speed, which may be slower.
    const soon = event.timeStamp - last.time < DOUBLE_TAP_MS || event.detail > 1;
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
    reach = /** @type {PointerEvent} */ (event).pointerType === "mouse" ? REACH.mouse : REACH.finger;
  }

  root.addEventListener("pointerdown", notePointer, { capture: true, passive: true });
  // A drop-down list opens before the click.
  for (const type of ["mousedown", "click"]) root.addEventListener(type, check, { capture: true });
}
