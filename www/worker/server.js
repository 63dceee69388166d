import { WORKER_FILE } from "./names.js";

const TIMEOUT_MS = 10_000;

/**
 * Whether the server has our service worker. It is "gone" once the site is removed, moved or put behind a login.
 * @param {string} folder The site's whole address, ending in a slash.
 * @returns {Promise<"there" | "gone" | "unknown">}
 */
export async function askForWorker(folder) {
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(folder + WORKER_FILE, { cache: "no-cache", redirect: "manual", signal });
    await response.arrayBuffer();
    if (response.status >= 500 || response.status === 429) return "unknown";
    const isScript = /(java|ecma)script/i.test(response.headers.get("content-type") ?? "");
    return response.ok && isScript ? "there" : "gone";
  } catch {
    return "unknown";
  }
}
