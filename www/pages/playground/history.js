// Keeps the address and the playground's board in step. The widget itself never touches an address.
import { followTheme, openAddress, widget } from "../site/address.js";

// Safari throws after 100 history updates in 10 s, and its older versions after 100 in 30 s.
// A burst of 20, then two a second, makes at most 80 in either.
const BURST = 20;
const REFILL_MS = 500;
let credit = BURST;
let creditAt = 0;

/** A run of like changes, such as ten flips, is one step for Back. */
let lastCause = "";
let newEntry = false;
let written = "";
/** @type {number | undefined} */
let timer;

async function read() {
  clearTimeout(timer);
  timer = undefined;
  lastCause = "";
  newEntry = false;
  const running = await openAddress();
  written = widget.link;
  return running;
}

function write() {
  const now = performance.now();
  credit = Math.min(BURST, credit + (now - creditAt) / REFILL_MS);
  creditAt = now;
  timer = undefined;
  if (credit < 1) {
    timer = window.setTimeout(write, (1 - credit) * REFILL_MS);
    return;
  }
  const { link } = widget;
  if (link === written) return;
  credit -= 1;
  try {
    history[newEntry ? "pushState" : "replaceState"](null, "", location.pathname + link);
  } catch {
    // A browser may refuse a very long address. The board and "Copy link" do not depend on it.
  }
  written = link;
  newEntry = false;
  followTheme();
}

/** @param {import("#wasm").Cause} cause */
function noteChange(cause) {
  if (cause === "load") return;
  // The computer's reply belongs to the move before it, or Back could never get past it.
  if (cause !== "reply" && cause !== "panel") {
    newEntry ||= cause !== lastCause || cause === "board" || cause === "options";
    lastCause = cause;
  }
  // Not at once: the verdict is painted first.
  timer ??= window.setTimeout(write);
}

/** Opens the address, and resolves to whether the widget is running. */
export function keepHistory() {
  widget.addEventListener("coin-change", ({ detail }) => noteChange(detail.cause));
  addEventListener("popstate", read);
  return read();
}
