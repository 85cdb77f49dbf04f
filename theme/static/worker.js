// Runs the engine in Pyodide. The first message says where the files are; the rest are requests.
import { Downloads } from "./downloads.js";

const SCRIPTS = ["pyodide.mjs", "pyodide.asm.mjs"];
const SNAPSHOT = "snapshot"; // its address in the cache, which must be no real file's
const WASM_PAGE = 65_536;
const WARM_SLICE_MS = 12;
const WARM_QUIET_MS = 120;
const SNAPSHOT_QUIET_MS = 400;

let downloads, pyodide, ask, freeLine;
let lastAsked = 0;
const lineIsFree = new Promise((resolve) => (freeLine = resolve));

self.onmessage = ({ data }) => {
  if (data.start) start(data.start).catch(fail);
  else if (data.lineIsFree) freeLine();
  else if (data.part) addPart(data).catch(fail);
  else answer(data);
};

function answer({ method, request }) {
  try {
    postMessage({ method, answer: ask(request) });
  } catch (error) {
    fail(error);
  }
  lastAsked = performance.now();
}

function fail(error) {
  postMessage({ failed: String(error?.message ?? error) });
}

// A browser refuses a module that its host does not call JavaScript, and not all hosts know `.mjs`.
async function importScript(address, downloaded) {
  await downloaded;
  try {
    return await import(downloads.url(address));
  } catch {
    const script = new Blob([await downloads.bytes(address)], { type: "text/javascript" });
    return import(URL.createObjectURL(script));
  }
}

// Some hosts give the file another type, which streaming refuses.
async function compile(response) {
  const typed = response.headers.get("Content-Type") === "application/wasm";
  return typed ? WebAssembly.compileStreaming(response) : WebAssembly.compile(await response.arrayBuffer());
}

// Pyodide would fetch and compile its wasm only after its scripts, and cannot restore a snapshot
// that is larger than the memory it starts with. So it is handed an instance made here.
/** @param {Promise<WebAssembly.Module>} compiled */
function handOver(compiled, snapshot) {
  WebAssembly.instantiateStreaming = async (_, imports) => {
    try {
      const module = await compiled;
      const instance = await WebAssembly.instantiate(module, imports);
      const memory = /** @type {WebAssembly.Memory} */ (instance.exports.memory ?? imports.env.memory);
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
  downloads = new Downloads(site, (message) => postMessage(message));
  const stored = await storedSnapshot(site);
  postMessage({ restoring: Boolean(stored) });
  const snapshot = stored?.arrayBuffer();
  const wasm = `${site.pyodide}pyodide.asm.wasm`;
  const scripts = SCRIPTS.map((name) => site.pyodide + name);
  if (!stored) {
    await lineIsFree;
    downloads.count([...scripts, wasm, site.stdlib, site.engine, site.index]);
  }
  // An import can be neither counted nor told to pass over a failed answer in the browser's cache.
  // So on a first visit the scripts are fetched, and then imported from that cache.
  const modules = Promise.all(scripts.map((script) => importScript(script, stored || downloads.bytes(script))));
  const compiled = downloads.get(wasm).then(compile);
  const stdlib = downloads.get(site.stdlib);
  const engine = downloads.bytes(site.engine);
  const index = stored ? null : downloads.bytes(site.index);
  Promise.all([compiled, stdlib, engine, index]).catch(fail);
  handOver(compiled, snapshot);
  // Pyodide fetches these two itself, and is given what is already on its way.
  self.fetch = async (url) => (`${url}` === downloads.url(wasm) ? new Response() : stdlib);

  const [{ loadPyodide }, { default: createPyodideModule }] = await modules;
  // `_makeSnapshot` and `_loadSnapshot` are private options. If either stops working, the page
  // starts another worker with `plain` set.
  pyodide = await loadPyodide({
    createPyodideModule,
    indexURL: downloads.url(site.pyodide),
    stdLibURL: downloads.url(site.stdlib),
    lockFileContents: { info: { abi_version: site.abi }, packages: {} }, // the site installs no packages
    _makeSnapshot: !site.plain,
    _loadSnapshot: snapshot,
  });
  // A snapshot holds Python's memory but not its files, which later imports still need.
  pyodide.FS.writeFile("/engine.zip", await engine);
  if (stored) {
    pyodide.runPython("runner.forget_files()");
  } else {
    pyodide.FS.writeFile("/index.json", await index);
    pyodide.runPython(`import sys; sys.path.insert(0, "/engine.zip"); import boot; runner = boot.Runner()`);
  }
  ask = pyodide.runPython("runner.service.answer");
  lastAsked = performance.now();
  postMessage({ ready: true });
  await workAhead(site, Boolean(stored));
}

/** Loads a part of the engine that only some visitors need. */
async function addPart({ part, files, retry }) {
  downloads.retry = retry;
  downloads.count(files);
  const contents = await Promise.all(files.map((file) => downloads.bytes(file)));
  for (const [n, file] of files.entries()) {
    const path = `/${file.split("/").pop()}`;
    pyodide.FS.writeFile(path, contents[n]);
    pyodide.runPython(`runner.add(${JSON.stringify(path)})`);
  }
  postMessage({ added: part });
  await warmUp();
}

async function storedSnapshot(site) {
  try {
    if (site.plain) await caches.delete(site.snapshot);
    return await caches.match(SNAPSHOT, { cacheName: site.snapshot });
  } catch {
    return undefined; // there is no Cache Storage on plain http
  }
}

async function saveSnapshot(site) {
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

/** Does, between requests, what they would otherwise have to do. Returns whether there was anything. */
async function warmUp() {
  const warm = pyodide.runPython("runner.service.warm");
  let worked = false;
  for (let more = true; more;) {
    await quiet(WARM_QUIET_MS);
    const until = performance.now() + WARM_SLICE_MS;
    while (performance.now() < until && (more = warm())) worked = true;
  }
  return worked;
}

// One snapshot at once, in case the visit is short, and a better one when all is worked out.
async function workAhead(site, restored) {
  if (!restored) await saveSnapshot(site);
  if (await warmUp()) await saveSnapshot(site);
  postMessage({ warm: true });
}
