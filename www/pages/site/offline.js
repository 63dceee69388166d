// Registers the service worker, which keeps the site for use with no network, and offers the site as an app.
// The build adds this script to every page but embed.html. Where there can be no worker, it does nothing.
import { cacheNameFor, WORKER_FILE } from "../../worker/names.js";
import { askForWorker } from "../../worker/server.js";
import { allows } from "./offline-policy.js";

/** From when the widget is ready until the worker's downloads begin: time for the page to draw its first board. */
const PAUSE_MS = 300;

const folder = new URL(".", location.href).href;
const workerAddress = folder + WORKER_FILE;

function canHaveWorker() {
  // Moodle serves its files through a script such as pluginfile.php: behind a login, and at a new address for each upload.
  const servedByScript = location.pathname.includes(".php/");
  const framed = window.top !== window;
  return location.protocol !== "file:" && "serviceWorker" in navigator && !servedByScript && !framed;
}

/** A folder has room for one worker, and one that its owner put there comes first. */
async function hasOtherWorker() {
  const found = await navigator.serviceWorker.getRegistration(folder);
  const newest = found?.installing ?? found?.waiting ?? found?.active;
  return found?.scope === folder && newest?.scriptURL !== workerAddress;
}

/** @param {Response | undefined} page */
const policyOf = (page) => page?.headers.get("content-security-policy") ?? "";

/**
 * These links are not in the page itself, because a page on a disk or in Moodle's files cannot fetch a manifest.
 * @param {string} policy
 */
function offerAsApp(policy) {
  if (!allows(policy, "manifest", location)) return;
  const links = [
    { rel: "apple-touch-icon", href: "pages/app/icon-180.png" },
    // Without credentials, a host that asks for a password would refuse it.
    { rel: "manifest", href: "pages/app/manifest.json", crossOrigin: "use-credentials" },
  ];
  for (const link of links) document.head.append(Object.assign(document.createElement("link"), link));
}

async function keepOffline() {
  if (!canHaveWorker()) return;
  // A worker that is in use looks for new releases by itself, and there may be no network to ask.
  if (navigator.serviceWorker.controller?.scriptURL === workerAddress) {
    const kept = await caches.match(`${folder}index.html`, { cacheName: cacheNameFor(folder), ignoreSearch: true });
    return offerAsApp(policyOf(kept));
  }
  if (!navigator.onLine || (await hasOtherWorker())) return;
  const policy = policyOf(await fetch(location.pathname, { method: "HEAD" }));
  if (!allows(policy, "worker", location) || (await askForWorker(folder)) !== "there") return;
  if (await navigator.serviceWorker.register(workerAddress)) offerAsApp(policy);
}

async function start() {
  if ("CoinPuzzle" in globalThis) await CoinPuzzle.ready.catch(() => {});
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  // The network may fail, and a browser may refuse, as some do in a private window. The page needs neither.
  await keepOffline().catch(() => {});
}

if (document.readyState === "complete") start();
else addEventListener("load", start);
