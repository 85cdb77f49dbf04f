// Starts the worker. A page loads this first and on its own, so that Python need not wait for the page.
import { ROOT, at } from "./dom.js";

export const SITE = JSON.parse(document.getElementById("python").textContent);

/** `plain` does without a snapshot. Messages are kept in `early` until someone sets `hear`. */
export function launch({ plain = false, retry = false } = {}) {
  const start = { plain, retry, bytes: SITE.bytes, snapshot: `kadaru ${ROOT.pathname} snapshot ${SITE.key}` };
  for (const file of ["pyodide", "stdlib", "engine", "index"]) start[file] = at(SITE[file]);
  const worker = new Worker(at(SITE.worker), { type: "module" });
  const launched = { worker, early: [], hear: (message) => launched.early.push(message) };
  worker.onmessage = ({ data }) => launched.hear(data);
  worker.onerror = () => launched.hear({ failed: "its script did not load" });
  worker.postMessage({ start });
  return launched;
}

export const FIRST = launch();
