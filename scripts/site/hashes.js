// A script or sheet has its content's hash in its name, so no cache can give a page another release's copy.
// A hash in the query would not do: the server would answer an old page's address with the new file.
import { createHash } from "node:crypto";

/** @param {string | Buffer} content */
export const sha256 = (content) => createHash("sha256").update(content).digest("hex");

/** @param {string | Buffer} content */
export const shortHash = (content) => sha256(content).slice(0, 10);

/**
 * For example, `pages/site.css` becomes `pages/site.0123456789.css`.
 * @param {string} address
 * @param {string} content
 */
export const hashedName = (address, content) => address.replace(/\.\w+$/, `.${shortHash(content)}$&`);

/**
 * @param {string} page
 * @param {Map<string, string>} hashed Hashed addresses, by their plain ones.
 */
export const withHashedNames = (page, hashed) =>
  page.replace(/(?<=<(?:script|link)\b[^>]* (?:src|href)=")[^"]+/g, (address) => hashed.get(address) ?? address);
