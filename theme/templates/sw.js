// The service worker. Online, pages come from the network, so a new deployment shows at once.
// Offline, they come from one build's cache, and a page names its engine and index by content.
// The build puts a line before this file that sets `self.BUILD`: see publish/site/offline.py.
const worker = /** @type {ServiceWorkerGlobalScope & { BUILD: any }} */ (/** @type {unknown} */ (self));
const { BUILD } = worker;

const ROOT = new URL(worker.registration.scope);
// Several sites can share one origin on GitHub Pages.
const PREFIX = `kadaru ${ROOT.pathname} `;
const CACHE = `${PREFIX}site ${BUILD.version}`;
const SNAPSHOT = `${PREFIX}snapshot ${BUILD.snapshot}`;
const PATIENCE_MS = 2500;

const at = (address) => new URL(address, ROOT).href;
const PAGES_KEPT = at("assets/pages-kept"); // an empty entry, stored once all pages are
const PYTHON = BUILD.python.map(at);
const PARTS = Object.values(BUILD.parts).flat().map(at);
const LASTING = new Set([...BUILD.assets.map(at), ...PYTHON, ...PARTS]);

async function download(url, options) {
  const response = await fetch(url, options);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return response;
}

// `match` would do, but WebKit reads the whole file for it and is slow to free that memory.
const has = async (cache, url) => (await cache.keys(url)).length > 0;

const underWay = new Map();

/** Joins the work of this name if it is under way, since several pages and messages may ask at once. */
function once(name, work) {
  if (!underWay.has(name))
    underWay.set(
      name,
      work().finally(() => underWay.delete(name)),
    );
  return underWay.get(name);
}

// These files are named by content or version, so any copy will do: the last build's, or the browser's own.
function keep(urls) {
  const keepOne = async (url) => {
    const cache = await caches.open(CACHE);
    if (await has(cache, url)) return;
    await cache.put(url, (await caches.match(url)) ?? (await download(url, { cache: "force-cache" })));
  };
  return Promise.all(urls.map((url) => once(url, () => keepOne(url))));
}

async function keepPages() {
  const cache = await caches.open(CACHE);
  if (await has(cache, PAGES_KEPT)) return;
  const packed = (await download(at(BUILD.pages))).body;
  const parts = (await new Response(packed.pipeThrough(new DecompressionStream("gzip"))).text()).split("\0");
  const pages = parts.flatMap((part, n) => (n % 2 ? [[parts[n - 1], part]] : []));
  const headers = { "Content-Type": "text/html; charset=utf-8" };
  await Promise.all([
    ...pages.map(([page, html]) => cache.put(at(page), new Response(html, { headers }))),
    ...BUILD.others.map(async (file) => cache.put(at(file), await download(at(file), { cache: "no-cache" }))),
  ]);
  await cache.put(PAGES_KEPT, new Response());
}

const keepSite = () => Promise.all([once(PAGES_KEPT, keepPages), keep(BUILD.assets.map(at))]);

async function ours() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX));
}

// Python and the picture reader are fetched ahead only for someone who has already used them here.
async function keepWhatWasUsed() {
  const lists = await Promise.all((await ours()).map(async (name) => (await caches.open(name)).keys()));
  const had = (pattern) => lists.flat().some((request) => pattern.test(request.url));
  if (had(/\.wasm$/)) await keep(PYTHON);
  if (had(/\/assets\/pictures\.\w+\.zip$/)) await keep(BUILD.parts.pictures.map(at));
}

worker.addEventListener("install", (event) => {
  event.waitUntil(Promise.all([keepSite(), keepWhatWasUsed()]).then(() => worker.skipWaiting()));
});

worker.addEventListener("activate", (event) => {
  const clear = async () => {
    const old = (await ours()).filter((name) => name !== CACHE && name !== SNAPSHOT);
    await Promise.all(old.map((name) => caches.delete(name)));
    await worker.clients.claim();
  };
  event.waitUntil(clear());
});

// A page asks what works offline, and names what it has used. The browser may have emptied the
// caches since the install, so whatever is lacking is stored again.
worker.addEventListener("message", (event) => {
  const { python, parts = [] } = event.data;
  const answer = async () => {
    const used = [...(python ? PYTHON : []), ...parts.flatMap((part) => BUILD.parts[part] ?? []).map(at)];
    await Promise.allSettled([keepSite(), keep(used)]);
    const kept = new Set((await (await caches.open(CACHE)).keys()).map(({ url }) => url));
    const all = (urls) => urls.every((url) => kept.has(url));
    event.source.postMessage({ pages: all([PAGES_KEPT, ...BUILD.assets.map(at)]), python: all(PYTHON) });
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

worker.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET") return;
  if (LASTING.has(request.url)) {
    event.respondWith(storedOrFresh(request));
  } else if (request.url.startsWith(ROOT.href) && !/\/(assets|pyodide)\/.+\./.test(request.url)) {
    event.respondWith(freshOrStored(request));
  }
});
