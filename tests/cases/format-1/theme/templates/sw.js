// The service worker. Online, pages come from the network, so a new deployment shows at once.
// Offline, they come from one build's cache, and a page names its engine and index by content.
const BUILD = {{ build | tojson }};

const ROOT = new URL(self.registration.scope);
// Several sites can share one origin on GitHub Pages.
const PREFIX = `kadaru ${ROOT.pathname} `;
const CACHE = `${PREFIX}site ${BUILD.version}`;
const SNAPSHOT = `${PREFIX}snapshot ${BUILD.snapshot}`;
const PATIENCE_MS = 2500;

const at = (address) => new URL(address, ROOT).href;
const PYTHON = BUILD.python.map(at);
const LASTING = new Set([...BUILD.assets.map(at), ...PYTHON]);

async function download(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response;
}

// These are named by content or version, so a copy from the last build is as good as a new one.
async function keep(urls) {
  const cache = await caches.open(CACHE);
  await Promise.all(
    urls.map(async (url) => {
      if (await cache.match(url)) return;
      await cache.put(url, (await caches.match(url)) ?? (await download(url)));
    }),
  );
}

async function keepPages() {
  const cache = await caches.open(CACHE);
  const packed = (await download(at(BUILD.pages))).body;
  const parts = (await new Response(packed.pipeThrough(new DecompressionStream("gzip"))).text()).split("\0");
  const pages = parts.flatMap((part, n) => (n % 2 ? [[parts[n - 1], part]] : []));
  const headers = { "Content-Type": "text/html; charset=utf-8" };
  await Promise.all([
    ...pages.map(([page, html]) => cache.put(at(page), new Response(html, { headers }))),
    ...BUILD.others.map(async (file) => cache.put(at(file), await download(at(file), { cache: "no-cache" }))),
  ]);
}

async function ours() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

// Python is fetched ahead only for someone who has already used it here.
async function hadPython() {
  for (const name of await ours()) {
    const kept = await (await caches.open(name)).keys();
    if (kept.some((request) => request.url.endsWith(".wasm"))) return true;
  }
  return false;
}

self.addEventListener("install", (event) => {
  const python = hadPython().then((had) => keep(had ? PYTHON : []));
  const stored = Promise.all([keepPages(), keep(BUILD.assets.map(at)), python]);
  event.waitUntil(stored.then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => {
  const clear = async () => {
    const old = (await ours()).filter((name) => name !== CACHE && name !== SNAPSHOT);
    await Promise.all(old.map((name) => caches.delete(name)));
    await self.clients.claim();
  };
  event.waitUntil(clear());
});

// A page asks what works offline, and one that runs Python asks to have that kept too.
self.addEventListener("message", (event) => {
  const answer = async () => {
    if (event.data.python) await keep(PYTHON).catch(console.warn);
    const cache = await caches.open(CACHE);
    const found = await Promise.all(PYTHON.map((url) => cache.match(url)));
    event.source.postMessage({ python: found.every(Boolean) });
  };
  event.waitUntil(answer());
});

const stored = (url) => caches.match(url, { cacheName: CACHE });

async function storedOrFresh(request) {
  const kept = await stored(request.url);
  if (!kept || request.cache !== "reload") return kept ?? fetch(request);
  // The page is trying again after a failure, so the stored copy may be what is wrong.
  const fresh = await download(request).catch(() => null);
  if (fresh) await (await caches.open(CACHE)).put(request.url, fresh.clone());
  return fresh ?? kept;
}

async function freshOrStored(request) {
  const url = new URL(request.url);
  const path = url.origin + url.pathname.replace(/index\.html$/, "");
  const kept = await stored(path);
  const fresh = fetch(request, { cache: "no-cache" });
  if (!kept) {
    return fresh.catch(async () =>
      (await stored(`${path}/`)) ? Response.redirect(`${path}/${url.search}`) : Response.error(),
    );
  }
  const slow = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS, kept));
  return Promise.race([fresh.then((r) => (r.status >= 500 ? kept : r)).catch(() => kept), slow]);
}

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  if (LASTING.has(request.url)) {
    event.respondWith(storedOrFresh(request));
  } else if (request.url.startsWith(ROOT.href) && !/\/(assets|pyodide)\/.+\./.test(request.url)) {
    event.respondWith(freshOrStored(request));
  }
});
