// The service worker. It answers for the site's own pages and their files from the device's copy, and for nothing else.
import { registerRoute, setCatchHandler } from "workbox-routing";
import { Copy } from "./copy.js";
import { askForWorker } from "./server.js";
import { OPENING_MS, pause, takeOver } from "./timing.js";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const folder = new URL(".", worker.location.href).href;
const copy = new Copy(folder);

/** How long to wait for the server's page, when the copy has one to fall back on. */
const PATIENCE_MS = 3000;

/**
 * The ids of frames, embeds and other people's pages in this folder, whose requests are all left to the browser.
 * A worker that has been restarted has forgotten them, and then gives them the same bytes that the server would.
 * @type {Set<string>}
 */
const leftAlone = new Set();

/**
 * The kept page that an address names, whatever its query and fragment.
 * @param {URL} url
 */
function keptPage({ origin, pathname }) {
  const address = origin + pathname;
  if (address === folder) return { address: `${folder}index.html`, certain: true };
  if (copy.pages.has(address)) return { address, certain: true };
  // Some hosts drop ".html" from their addresses. On the others, such an address may be someone's own page.
  if (copy.pages.has(`${address}.html`)) return { address: `${address}.html`, certain: false };
  return undefined;
}

/**
 * The server's answer, or the kept page if the server is out of reach, failing or slow.
 * @param {Request} request
 * @param {Response} kept
 * @returns {Promise<Response>}
 */
function preferServer(request, kept) {
  const fresh = fetch(request, { cache: "no-cache" }).then(
    (response) => (response.status >= 500 ? kept : response),
    () => kept,
  );
  return Promise.race([fresh, pause(PATIENCE_MS).then(() => kept)]);
}

/** Left to itself, a browser looks for a new release only when it sees fit, and never gives up a site that is gone. */
async function followServer() {
  const answer = await askForWorker(folder);
  if (answer === "there") worker.registration.update().catch(() => {});
  if (answer !== "gone") return;
  await worker.registration.unregister();
  await pause(OPENING_MS);
  await copy.remove();
}

/**
 * @param {FetchEvent} event
 * @param {{ address: string, certain: boolean }} page
 */
async function openPage(event, { address, certain }) {
  const { request } = event;
  event.waitUntil(followServer());
  const [kept, superseded] = await Promise.all([copy.read(address), copy.isSuperseded()]);
  if (kept) return certain && !superseded ? kept : preferServer(request, kept);
  copy.repair(event);
  return fetch(request);
}

registerRoute(
  ({ request, url, event }) => {
    if (request.mode !== "navigate") return false;
    // A frame's destination is "iframe".
    const page = request.destination === "document" && keptPage(url);
    if (!page) leftAlone.add(/** @type {FetchEvent} */ (event).resultingClientId);
    return page;
  },
  ({ event, params }) =>
    openPage(/** @type {FetchEvent} */ (event), /** @type {Parameters<typeof openPage>[1]} */ (params)),
);

registerRoute(
  ({ request, event }) => copy.files.has(request.url) && !leftAlone.has(/** @type {FetchEvent} */ (event).clientId),
  async ({ request }) => (await copy.read(request.url)) ?? fetch(request),
);

// The device's storage has failed.
setCatchHandler(({ request }) => fetch(request));

worker.addEventListener("install", (event) => event.waitUntil(takeOver(worker, copy.download(event))));
worker.addEventListener("activate", (event) => copy.dropTheRest(event));
