// Stands in for the service worker under `trunk serve`. A browser may still have one from a built site that was once
// served at the same address, which would hide every change. This takes its place, and removes itself and the copy.
import { cacheNameFor } from "./names.js";
import { takeOver } from "./timing.js";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

async function retire() {
  const tabs = await worker.clients.matchAll({ type: "window" });
  await caches.delete(cacheNameFor(worker.registration.scope));
  await worker.registration.unregister();
  // These tabs show the built site. Without its fragment the address is loaded again, not just scrolled to.
  for (const tab of tabs) tab.navigate(tab.url.split("#")[0]).catch(() => {});
}

worker.addEventListener("install", (event) => event.waitUntil(takeOver(worker)));
worker.addEventListener("activate", (event) => event.waitUntil(retire()));
