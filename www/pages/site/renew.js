// Replaces a page that a cache has kept from an earlier release, when the site no longer has that release's files.
//
// This is the one script of the site without a hash, since it must still be there when the others are gone. So a page
// of any release may run it. It is a file, not part of the page, because a host's policy may forbid inline scripts.
import { PLAIN_PAGE_SCRIPT } from "./plain-page.js";

/** @param {() => void} task */
function whenParsed(task) {
  if (document.readyState === "loading") addEventListener("DOMContentLoaded", task);
  else task();
}

/** Without its page's script, a widget would show a board of its own in place of the link's. */
function hideBoards() {
  for (const widget of document.querySelectorAll("coin-puzzle")) {
    if (widget instanceof HTMLElement) widget.style.display = "none";
  }
}

function showNotice() {
  const notice = document.createElement("p");
  notice.setAttribute("role", "alert");
  notice.textContent = "Part of this page could not load. Check your connection, then reload the page.";
  // The missing file may be the style sheet.
  notice.style.cssText = "margin: 12px 0; padding: 12px; border: 1px solid; border-radius: 10px";
  (document.querySelector("main") ?? document.body).before(notice);
}

/**
 * Whether the server's copy of this page does without a file. Asking also replaces the cache's copy.
 * @param {string} address The file, as the page names it.
 */
async function isOutdated(address) {
  if (location.protocol === "file:") return false;
  try {
    const response = await fetch(location.href, { cache: "reload" });
    return response.ok && !(await response.text()).includes(`"${address}"`);
  } catch {
    return false;
  }
}

function wasReloaded() {
  const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
  return arrival?.type === "reload";
}

/** @param {Element} missing The element of a script or sheet that the site no longer has, or that did not arrive. */
async function renew(missing) {
  if (missing instanceof HTMLScriptElement) whenParsed(hideBoards);
  // Several files may be missing, and a page without hashes may run this script twice.
  const { dataset } = document.documentElement;
  if (dataset.renewing) return;
  dataset.renewing = "true";

  const address = missing.getAttribute("src") ?? missing.getAttribute("href") ?? "";
  // If a reload has just brought this same page, another would begin a loop.
  if (!wasReloaded() && (await isOutdated(address))) location.reload();
  else whenParsed(showNotice);
}

/** The files that a page cannot do without. */
const NEEDED = 'script[defer][src^="coin-puzzle."], script[defer][src^="pages/"], link[rel=stylesheet][href^="pages/"]';

// An element's error does not bubble, so it is caught on its way down.
addEventListener("error", ({ target }) => target instanceof Element && target.matches(NEEDED) && renew(target), true);

const plainScript = document.querySelector(PLAIN_PAGE_SCRIPT);
if (plainScript) renew(plainScript);
