// Takes the place of the site's service worker in the preview. That one would store every page again
// after each edit, and go on showing them once another project is served at this address.
const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));

worker.addEventListener("install", () => worker.skipWaiting());

worker.addEventListener("activate", (event) => {
  const prefix = `kadaru ${new URL(worker.registration.scope).pathname} site `;
  const clear = async () => {
    const stored = (await caches.keys()).filter((name) => name.startsWith(prefix));
    await Promise.all(stored.map((name) => caches.delete(name)));
    await worker.registration.unregister();
  };
  event.waitUntil(clear());
});
