// Runs the engine in Pyodide. The first message says where the files are; the rest are requests.

const MODULES = ["pyodide.mjs", "pyodide.asm.mjs"];
const SNAPSHOT = "snapshot"; // its address in the cache, which must be no real file's
const WASM_PAGE = 65_536;
const PROGRESS_MS = 100;
const WARM_SLICE_MS = 12;
const WARM_QUIET_MS = 120;
const SNAPSHOT_QUIET_MS = 400;

let ask;
let lastAsked = 0;

self.onmessage = ({ data }) => {
  if (data.start) return start(data.start).catch(fail);
  try {
    return postMessage({ method: data.method, answer: ask(data.request) });
  } catch (error) {
    return fail(error);
  } finally {
    lastAsked = performance.now();
  }
};

function fail(error) {
  postMessage({ failed: String(error?.message ?? error) });
}

// Every download passes here, since Pyodide shows no progress and may hang on a broken one.
function downloader(site) {
  const plainFetch = self.fetch;
  let [received, told] = [0, 0];
  const tell = () => postMessage({ progress: Math.min(1, received / site.bytes) });
  async function count(body) {
    const reader = body.getReader();
    for (let chunk; !(chunk = await reader.read()).done; ) {
      received += chunk.value.length;
      if (performance.now() - told < PROGRESS_MS) continue;
      told = performance.now();
      tell();
    }
    tell();
  }
  return async (url, counted) => {
    const response = await plainFetch(url, { cache: site.retry ? "reload" : "default" });
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    if (counted) count(response.clone().body).catch(fail);
    return response;
  };
}

// Some hosts give the file another type, which streaming refuses.
async function compile(response) {
  const typed = response.headers.get("Content-Type") === "application/wasm";
  return typed ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

// Pyodide would fetch and compile its wasm only after its scripts, and cannot restore a snapshot
// that is larger than the memory it starts with. So it is handed an instance made here.
function handOver(compiled, snapshot) {
  WebAssembly.instantiateStreaming = async (_, imports) => {
    try {
      const module = await compiled;
      const instance = await WebAssembly.instantiate(module, imports);
      const memory = instance.exports.memory ?? imports.env.memory;
      const lacking = ((await snapshot)?.byteLength ?? 0) - memory.buffer.byteLength;
      memory.grow(Math.max(0, Math.floor(lacking / WASM_PAGE)));
      return { module, instance };
    } catch (error) {
      fail(error);
      throw error;
    }
  };
}

async function start(site) {
  const download = downloader(site);
  const bytes = async (url, counted) => new Uint8Array(await (await download(url, counted)).arrayBuffer());
  // The browser may have kept a failed answer, and an import cannot be told to pass it over.
  if (site.retry) await Promise.all(MODULES.map((name) => bytes(site.pyodide + name)));
  const scripts = Promise.all(MODULES.map((name) => import(site.pyodide + name)));
  const stored = await storedSnapshot(site);
  postMessage({ restoring: Boolean(stored) });
  const snapshot = stored?.arrayBuffer();
  const wasm = `${site.pyodide}pyodide.asm.wasm`;
  const compiled = download(wasm, !stored).then(compile);
  const stdlib = download(site.stdlib, !stored);
  const engine = bytes(site.engine, !stored);
  const index = stored ? null : bytes(site.index, true);
  Promise.all([compiled, stdlib, engine, index]).catch(fail);
  handOver(compiled, snapshot);
  self.fetch = async (url) => (`${url}` === wasm ? new Response() : `${url}` === site.stdlib ? stdlib : download(url));

  const [{ loadPyodide }] = await scripts;
  // `_makeSnapshot` and `_loadSnapshot` are private options. If either stops working, the page
  // starts another worker with `plain` set.
  const pyodide = await loadPyodide({
    indexURL: site.pyodide,
    stdLibURL: site.stdlib,
    _makeSnapshot: !site.plain,
    _loadSnapshot: snapshot,
  });
  // A snapshot holds Python's memory but not its files, which later imports still need.
  pyodide.FS.writeFile("/engine.zip", await engine);
  if (!stored) {
    pyodide.FS.writeFile("/index.json", await index);
    pyodide.runPython(`
import gc, sys
gc.set_threshold(100_000)  # a collection in the middle of a search would be felt
sys.path.insert(0, "/engine.zip")
from kadaru.engine.browser import Service
with open("/index.json", encoding="utf-8") as file:
    service = Service(file.read())
`);
  }
  ask = pyodide.runPython("service.answer");
  lastAsked = performance.now();
  postMessage({ ready: true });
  await workAhead(pyodide, site, Boolean(stored));
}

async function storedSnapshot(site) {
  try {
    if (site.plain) await caches.delete(site.snapshot);
    return await caches.match(SNAPSHOT, { cacheName: site.snapshot });
  } catch {
    return undefined; // there is no Cache Storage on plain http
  }
}

async function saveSnapshot(pyodide, site) {
  if (site.plain) return;
  await quiet(SNAPSHOT_QUIET_MS);
  try {
    const memory = new Response(pyodide.makeMemorySnapshot());
    await (await caches.open(site.snapshot)).put(SNAPSHOT, memory);
    postMessage({ saved: true });
  } catch (error) {
    console.info("The next start will be an ordinary one:", error);
  }
}

/** Lets waiting requests through, and goes on once none has come for so many milliseconds. */
async function quiet(least) {
  const left = () => lastAsked + least - performance.now();
  do await new Promise((resolve) => setTimeout(resolve, left()));
  while (left() > 0);
}

// One snapshot at once, in case the visit is short, and a better one when all is worked out.
async function workAhead(pyodide, site, restored) {
  const warm = pyodide.runPython("service.warm");
  if (!restored) await saveSnapshot(pyodide, site);
  let steps = 0;
  for (let more = true; more; ) {
    await quiet(WARM_QUIET_MS);
    const until = performance.now() + WARM_SLICE_MS;
    while (performance.now() < until && (more = warm())) steps += 1;
  }
  if (steps) await saveSnapshot(pyodide, site);
  postMessage({ warm: true });
}
