// Runs the engine in Pyodide. The first message says where the files are; the rest are requests.

const MODULES = ["pyodide.mjs", "pyodide.asm.mjs"];
const SNAPSHOT = "snapshot"; // its address in the cache, which must be no real file's
const WARM_SLICE_MS = 6;
const SNAPSHOT_QUIET_MS = 400;

let ask;
let lastAsked = 0;

self.onmessage = ({ data }) => {
  if (data.start) return start(data.start).catch(fail);
  lastAsked = performance.now();
  try {
    return postMessage({ id: data.id, answer: ask(data.request) });
  } catch (error) {
    return fail(error);
  }
};

function fail(error) {
  postMessage({ failed: String(error?.message ?? error) });
}

// Pyodide only logs a wasm file that will not compile, and then hangs. Nor does it allow for a
// host that serves the file under another type.
const streaming = WebAssembly.instantiateStreaming;
WebAssembly.instantiateStreaming = async (source, imports) => {
  try {
    const response = await source;
    if (response.headers.get("Content-Type") === "application/wasm") return await streaming(response, imports);
    return await WebAssembly.instantiate(await response.arrayBuffer(), imports);
  } catch (error) {
    fail(error);
    throw error;
  }
};

// Pyodide does its own fetching, so this is the one place to see progress and broken downloads.
function watchDownloads(expected, reload) {
  const plainFetch = self.fetch;
  let received = 0;
  async function count(body) {
    const reader = body.getReader();
    for (let chunk; !(chunk = await reader.read()).done; ) {
      received += chunk.value.length;
      postMessage({ progress: Math.min(1, received / expected) });
    }
  }
  self.fetch = async (url, options) => {
    try {
      const response = await plainFetch(url, { ...options, cache: reload ? "reload" : "default" });
      if (!response.ok) throw new Error(`the server answered ${response.status}`);
      count(response.clone().body).catch(fail);
      return response;
    } catch (error) {
      fail(error);
      throw error;
    }
  };
}

async function start(site) {
  watchDownloads(site.bytes, site.retry);
  const download = async (url) => (await fetch(url)).arrayBuffer();
  const engine = download(site.engine);
  // The browser may have kept a failed answer, and an import cannot be told to pass it over.
  if (site.retry) await Promise.all(MODULES.map((name) => download(site.pyodide + name)));
  const loader = import(`${site.pyodide}pyodide.mjs`);
  const snapshot = await storedSnapshot(site);
  postMessage({ restoring: Boolean(snapshot) });
  const index = snapshot ? null : download(site.index);
  // `_makeSnapshot` and `_loadSnapshot` are private options. If either stops working, the page
  // starts another worker with `plain` set.
  const pyodide = await (await loader).loadPyodide({
    indexURL: site.pyodide,
    stdLibURL: site.stdlib,
    ...(site.plain ? {} : { _makeSnapshot: true }),
    ...(snapshot ? { _loadSnapshot: snapshot } : {}),
  });
  // A snapshot holds Python's memory but not its files, which later imports still need.
  pyodide.FS.writeFile("/engine.zip", new Uint8Array(await engine));
  if (!snapshot) {
    pyodide.FS.writeFile("/index.json", new Uint8Array(await index));
    pyodide.runPython(`
import sys
sys.path.insert(0, "/engine.zip")
from kadaru.engine.browser import Service
with open("/index.json", encoding="utf-8") as file:
    service = Service(file.read())
`);
  }
  ask = pyodide.runPython("service.answer");
  postMessage({ ready: true });
  await workAhead(pyodide, site, Boolean(snapshot));
}

async function storedSnapshot(site) {
  try {
    if (site.plain) await caches.delete(site.snapshot);
    return await (await caches.match(SNAPSHOT, { cacheName: site.snapshot }))?.arrayBuffer();
  } catch {
    return undefined; // there is no Cache Storage on plain http
  }
}

async function saveSnapshot(pyodide, site) {
  if (site.plain) return;
  await pause(0, SNAPSHOT_QUIET_MS);
  try {
    const memory = new Response(pyodide.makeMemorySnapshot());
    await (await caches.open(site.snapshot)).put(SNAPSHOT, memory);
    postMessage({ saved: true });
  } catch (error) {
    console.info("The next start will be an ordinary one:", error);
  }
}

/** Lets waiting requests through, and goes on once none has come for `quiet` milliseconds. */
async function pause(least, quiet) {
  do await new Promise((resolve) => setTimeout(resolve, least || quiet));
  while (performance.now() - lastAsked < quiet);
}

// One snapshot at once, in case the visit is short, and a better one when all is worked out.
async function workAhead(pyodide, site, restored) {
  const warm = pyodide.runPython("service.warm");
  if (!restored) await saveSnapshot(pyodide, site);
  let steps = 0;
  for (let more = true; more; ) {
    await pause(1, 0);
    const until = performance.now() + WARM_SLICE_MS;
    while (performance.now() < until && (more = warm())) steps += 1;
  }
  if (steps) await saveSnapshot(pyodide, site);
  postMessage({ warm: true });
}
