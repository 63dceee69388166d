/** Time enough for a page that is opening to read its files from the device's copy. */
export const OPENING_MS = 2000;

/** @param {number} ms */
export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/**
 * Lets a worker that is installing replace the one in use, without waiting for open tabs to close.
 * Those tabs need nothing more, since a page loads all its files as it opens.
 * @param {ServiceWorkerGlobalScope} worker
 * @param {Promise<void>} [prepared] If it rejects, so does this.
 */
export async function takeOver(worker, prepared) {
  // The visit that found this worker may still be reading the old release.
  await Promise.all([prepared, pause(worker.registration.active ? OPENING_MS : 0)]);
  await worker.skipWaiting();
  // Chromium stops the old worker first. If a request wakes it just then, it stays until we ask again.
  pause(OPENING_MS).then(() => worker.skipWaiting());
}
