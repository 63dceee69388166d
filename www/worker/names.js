// The names that the build, the pages and the service worker agree on.

/** The worker stands at the top of the site, since it can serve only its own folder. Browsers remember this address. */
export const WORKER_FILE = "offline-worker.js";

/**
 * Caches belong to a whole origin, which may hold several copies of the site.
 * @param {string} folder The site's whole address, ending in a slash.
 */
export const cacheNameFor = (folder) => `coin-removal ${folder}`;
