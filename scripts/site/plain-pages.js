// Up to release e533e5a, the site's pages named their scripts without a hash, and a cache may still hold such a page.
// Whichever of its scripts it asks the server for, it is given pages/renew.js, which fetches the current page.
import { PLAIN_PAGE_SCRIPT } from "../../www/pages/site/plain-page.js";

/** The scripts that those releases had in pages/. A new page does not belong here. */
const RELEASED_SCRIPTS = ["embed.js", "lesson.js", "playground.js", "puzzles.js", "teach.js", "worksheet.js"];

/** Goes before coin-puzzle.js, which is one statement. On anyone else's page, that statement runs as usual. */
const UNLESS_ON_PLAIN_PAGE =
  `if(globalThis.document?.querySelector('${PLAIN_PAGE_SCRIPT}'))` +
  'document.head.append(Object.assign(document.createElement("script"),{src:"pages/renew.js"}));else ';

/**
 * The address and content of each script that such a page asks for.
 * @param {string} widget The text of coin-puzzle.js.
 * @param {string} renew The text of pages/renew.js.
 */
export const filesForPlainPages = (widget, renew) => [
  ["coin-puzzle.js", UNLESS_ON_PLAIN_PAGE + widget],
  ...RELEASED_SCRIPTS.map((name) => [`pages/${name}`, renew]),
];
