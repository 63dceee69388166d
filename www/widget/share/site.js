// Where links lead. A script may stand alone beside someone's notes, so a site is never assumed.
import { readSite } from "../api/links.js";

/** Whether the folder of the script holds the site. @type {Promise<boolean> | undefined} */
let published;

/** Only the site has this picture, and a picture can be asked for across origins and on disk. */
const findSite = () =>
  new Promise((resolve) => {
    const src = new URL("pages/favicon.svg", SCRIPT_URL).href;
    Object.assign(new Image(), { onload: () => resolve(true), onerror: () => resolve(false), src });
  });

export class Site {
  #besideScript = false;
  /** @type {string | undefined} */
  #typed;
  #element;
  #changed;

  /**
   * @param {Element} element
   * @param {() => void} changed
   */
  constructor(element, changed) {
    this.#element = element;
    this.#changed = changed;
  }

  get isPlayground() {
    return this.#element.hasAttribute("playground");
  }

  get #given() {
    return this.#element.getAttribute("site") ?? (this.isPlayground ? "." : undefined);
  }

  /** How long a quiz's answers last, as the page around the widget says. */
  get kept() {
    const kept = this.#element.getAttribute("kept");
    return kept === "tab" || kept === "host" ? kept : "page";
  }

  /** What the user has typed as the site's address, if anything. An emptied field means that there is no site. */
  get typed() {
    return this.#typed;
  }

  /** @param {string} address */
  type(address) {
    this.#typed = address;
    this.#changed();
  }

  /** The folder that links lead to, ending in a slash: the one that was typed, or else the page's own. "" if none is known. */
  get folder() {
    try {
      return this.#typed === undefined ? this.ownFolder : readSite(this.#typed).folder;
    } catch {
      return "";
    }
  }

  /** The folder that the page names, or that holds the script and a site. "" if there is none. */
  get ownFolder() {
    const given = this.#given ?? (this.#besideScript ? SCRIPT_URL : undefined);
    try {
      return given === undefined ? "" : readSite(new URL(given, this.#element.baseURI).href).folder;
    } catch {
      return "";
    }
  }

  /** Looks for a site beside the script, if the page names none. */
  seek() {
    if (this.#besideScript || this.#given !== undefined || !/^(https?|file):/.test(SCRIPT_URL)) return;
    published ??= findSite();
    published.then((yes) => {
      this.#besideScript = yes;
      if (yes) this.#changed();
    });
  }
}
