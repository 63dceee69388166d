// Finds where the puzzle's links start and end in a text. The crate reads what is inside them.

/** What stands in a link's place: a character of private use. */
export const LINK = "\uE000";

const START =
  /(?:https?|file):\/\/|(?:(?<![\w./-])[\w./-]{0,200}\.html)?[?#]\w+(?:=|%3D)|\b(?:ends|boards|answers|activity|seed|gaps)=/gi;
/** A comma belongs to a link only between numbers, and a semicolon only in an escaped ampersand or a gateway's end. */
const PIECE = /(?:&(?:amp;|#0*38;|#x26;)+|<wbr\s?\/?>|__;|[^\s"'<>,;|“”]|(?<=\d),(?=\d|=\n))+/iy;
const UNBROKEN = new RegExp(`(?=${START.source})${PIECE.source}`, "gi");
const BREAK = /(,?)(?:[ \t]*\n[> \t]*| |<br\s?\/?>\n?)(,?)/iy;
const ANOTHER_LINK = /:\/\/|\?|(?<!&)#|[:,](?:ends|boards|activity|gaps)=/;
const OUR_PAGE = /^\w+:\/\/[\w./%~:-]*\/(?:embed|index)\.html[?#]/;
/** The most lines that a link is followed over. The longest link, wrapped as mail wraps it, has fewer. */
const MOST_PIECES = 3000;

/** A link that is plainly cut short still counts as one of ours. @param {string} link */
function fieldsOf(link) {
  try {
    return CoinPuzzle.readLink(link);
  } catch {
    return { mode: "" };
  }
}

/**
 * The fields in a part of a link, other than its mode. It is given a mode, so that it does not seem cut short.
 * @param {string} part
 */
const namesIn = (part) => Object.keys(fieldsOf(`${part}&mode=line`)).filter((name) => name !== "mode");

/** Every link that the puzzle writes ends with its mode. @param {string} link */
const isWhole = (link) => /^(line|circle|grid|graph)$/i.test(fieldsOf(link).mode ?? "");

/** @param {string} link */
const hasAnswers = (link) => "answers" in fieldsOf(link);

/**
 * @param {RegExp} sticky
 * @param {string} text
 * @param {number} at
 */
function matchAt(sticky, text, at) {
  sticky.lastIndex = at;
  return sticky.exec(text);
}

/**
 * Follows a wrapped link to its end. What follows a break may be another student's, so it is not taken if it
 * starts a link, or gives a field for the second time.
 * @param {string} text
 * @param {string} link Its first piece.
 * @param {number} end Where that piece ends.
 */
function unwrapped(text, link, end) {
  const fields = new Set(namesIn(link));
  let inQuery = /[?#=]/.test(link.replace(/=$/, ""));
  const reaches = [];
  for (let gap = matchAt(BREAK, text, end); gap && reaches.length < MOST_PIECES; gap = matchAt(BREAK, text, end)) {
    const piece = matchAt(PIECE, text, end + gap[0].length)?.[0] ?? "";
    const goesOn = inQuery ? !ANOTHER_LINK.test(piece) : OUR_PAGE.test(link.replace(/=$/, "") + piece);
    const given = piece.includes("=") ? namesIn(piece) : [];
    if (!piece || !goesOn || given.some((field) => fields.has(field))) break;
    for (const field of given) fields.add(field);
    link += `${gap[1]}\n${gap[2]}${piece}`;
    end += gap[0].length + piece.length;
    inQuery = true;
    reaches.push({ link, end });
  }
  if (!isWhole(link)) return { link, end, whole: false };
  // A link that is whole stays so whatever follows it, so its end can be found by halving.
  let short = -1;
  let long = reaches.length - 1;
  while (long - short > 1) {
    const middle = (short + long) >> 1;
    if (isWhole(reaches[middle].link)) long = middle;
    else short = middle;
  }
  return { ...reaches[long], whole: true };
}

/**
 * The links in a text, and the text with `LINK` in the place of each.
 * @param {string} source
 */
export function liftLinks(source) {
  const text = source
    .replace(/\r\n?|[\u2028\u2029]/g, "\n")
    .replace(/[\u200b\u2060\ufeff\u00ad\uE000]/g, "")
    .replaceAll("&nbsp;", " ");
  const links = [];
  let rest = "";
  let copied = 0;
  let hopeless = 0;
  for (let start = matchAt(START, text, 0), end = 0; start; start = matchAt(START, text, end)) {
    let link = matchAt(PIECE, text, start.index)?.[0] ?? start[0];
    end = start.index + link.length;
    let whole = isWhole(link);
    // A search that failed is not made again from within, or a long text would take quadratic time.
    if (!whole && end > hopeless) {
      const longer = unwrapped(text, link, end);
      if (longer.whole) ({ link, end, whole } = longer);
      else hopeless = longer.end;
    }
    if (!whole && Object.keys(fieldsOf(link)).length === 0) continue;
    rest += text.slice(copied, start.index) + LINK;
    links.push(link.replace(/<wbr\s?\/?>/gi, ""));
    copied = end;
  }
  return { rest: rest + text.slice(copied), links };
}

/**
 * Of the links in one cell, line or file, those that are handed in. A question may hold the set's own link, and an
 * anchor gives its link twice, the second time perhaps shortened.
 * @param {string[]} links
 */
export function handedIn(links) {
  if (links.length < 2) return links;
  const answered = links.filter(hasAnswers);
  const whole = answered.filter(isWhole);
  if (whole.length === 0) return [answered[0] ?? links[0]];
  return [...new Map(whole.map((link) => [JSON.stringify(fieldsOf(link)), link])).values()];
}

/** Whether a text has a link with answers in it. @param {string} text */
export const holdsWork = (text) => liftLinks(text).links.some(hasAnswers);

/**
 * Changes whatever starts like a link, as far as the first break in it.
 * @param {string} text
 * @param {(link: string) => string} change
 */
export const changeLinks = (text, change) => text.replace(UNBROKEN, change);
