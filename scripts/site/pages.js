// The text of a page: its source in www/, with its includes and its link preview.
import { readFileSync } from "node:fs";

/**
 * Adds what a chat or a mail program shows for a link. Most of them need the picture's whole address.
 * @param {string} page
 */
function withPreview(page) {
  const picture = "pages/preview.png";
  const published = process.env.SITE_URL?.replace(/[^/]$/, "$&/");
  return page.replace(
    /<title>(.*)<\/title>\n<meta name="description" content="(.*)">/,
    `$&
<meta property="og:type" content="website">
<meta property="og:title" content="$1">
<meta property="og:description" content="$2">
<meta property="og:image" content="${published ? new URL(picture, published) : picture}">
<meta name="twitter:card" content="summary_large_image">`,
  );
}

/** @param {string} name Such as `index.html`. */
export function pageText(name) {
  // lesson-duel.html stands under the header's link to lesson.html.
  const ownLink = `<a href="${name.replace(/-\w+/, "")}"`;
  const included = (/** @type {string} */ part) =>
    readFileSync(`www/includes/${part}.html`, "utf8").replace(ownLink, '$& aria-current="page"');
  const page = withPreview(readFileSync(`www/${name}`, "utf8"));
  return page.replace(/<!-- include (\w+) -->\n/g, (_, part) => included(part));
}
