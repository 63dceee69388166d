// The device's copy of one release of the site. Workbox downloads it, and drops the release before it.
import { PrecacheController } from "workbox-precaching";
import { cacheNameFor } from "./names.js";

/** @param {Response} response */
async function sha256(response) {
  const digest = await crypto.subtle.digest("SHA-256", await response.arrayBuffer());
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

export class Copy {
  #cacheName;
  #precache;
  /** The key of an empty entry, which says that the server has a later release than the one in use. */
  #supersededKey;
  /** The whole address of each page. */
  pages;
  /** Each other file, by its whole address. */
  files;

  /** @param {string} folder The site's whole address, ending in a slash. */
  constructor(folder) {
    this.pages = new Set(RELEASE.pages.map((page) => folder + page));
    this.files = new Map(RELEASE.files.map((file) => [folder + file.address, file]));
    this.#cacheName = cacheNameFor(folder);
    this.#supersededKey = `${folder}?superseded`;
    this.#precache = new PrecacheController({
      cacheName: this.#cacheName,
      plugins: [{ fetchDidSucceed: ({ request, response }) => this.#checked(request, response) }],
    });
    // An entry with no revision may come from the HTTP cache, so what the page has just loaded is not downloaded again.
    this.#precache.addToCacheList([
      ...[...this.files].map(([url, file]) => ({ url, revision: file.hashed ? null : file.sha256 })),
      // Pages come last, so that none is ever kept without its files.
      ...[...this.pages].map((url) => ({ url, revision: RELEASE.id })),
    ]);
  }

  /**
   * While a site is being uploaded, a server may send half a file, or a page of another release.
   * A page is not compared byte for byte, because some hosts add to every page that they send.
   * @param {Request} request
   * @param {Response} response
   */
  async #belongs(request, response) {
    if (!response.ok) return false;
    const file = this.files.get(request.url);
    if (file) return (await sha256(response.clone())) === file.sha256;
    const text = await response.clone().text();
    return text.includes(RELEASE.id) && text.includes("</html>");
  }

  /**
   * The response, or a second try at it, since the HTTP cache may have kept a bad one.
   * @param {Request} request
   * @param {Response} response
   */
  async #checked(request, response) {
    if (await this.#belongs(request, response)) return response;
    const again = await fetch(request, { cache: "reload" });
    if (await this.#belongs(request, again)) return again;
    throw new Error(`${request.url} is not the file of release ${RELEASE.id}, so the site is not kept offline.`);
  }

  /**
   * Downloads this release beside the one in use. It fails unless every file arrives.
   * @param {ExtendableEvent} event The worker's `install`.
   */
  async download(event) {
    const cache = await caches.open(this.#cacheName);
    await cache.put(this.#supersededKey, new Response());
    await this.#precache.install(event);
  }

  /**
   * Downloads whatever the copy has lost. Any script on the origin can empty its cache.
   * @param {ExtendableEvent} event Keeps the worker running meanwhile.
   */
  repair(event) {
    // Workbox downloads only for an event of this type.
    const install = { type: "install", waitUntil: event.waitUntil.bind(event) };
    this.#precache.install(/** @type {ExtendableEvent} */ (install)).catch(() => {});
  }

  /**
   * Removes every entry that is not of this release, and so also the one that says "superseded".
   * @param {ExtendableEvent} event The worker's `activate`.
   */
  dropTheRest(event) {
    return this.#precache.activate(event);
  }

  remove() {
    return caches.delete(this.#cacheName);
  }

  /** Whether a later release is still being downloaded, or could not be. */
  async isSuperseded() {
    return Boolean(await caches.match(this.#supersededKey, { cacheName: this.#cacheName }));
  }

  /** @param {string} address The whole address of a page or a file, with no query. */
  read(address) {
    return this.#precache.matchPrecache(address);
  }
}
