// Takes the place of the site's service worker in the preview. That one would store every page again
// after each edit, and go on showing them once another project is served at this address.
self.addEventListener("install", () => self.skipWaiting());

self.addEventListener("activate", (event) => {
  const prefix = `kadaru ${new URL(self.registration.scope).pathname} site `;
  const clear = async () => {
    const stored = (await caches.keys()).filter((name) => name.startsWith(prefix));
    await Promise.all(stored.map((name) => caches.delete(name)));
    await self.registration.unregister();
  };
  event.waitUntil(clear());
});
