// Starts the worker. A page loads this first and on its own, so that Python need not wait for the page.
import { ROOT, at } from "./dom.js";

const MOST_WAIT_MS = 3000;

export const SITE = JSON.parse(document.getElementById("python").textContent);

const urgent = [];

/** On a slow line Python's files would crowd out all else, so a first visit lets this download go first. */
export function goFirst(download) {
  urgent.push(download);
}

async function lineIsFree() {
  if (document.readyState !== "complete") {
    await new Promise((done) => {
      addEventListener("DOMContentLoaded", done);
      addEventListener("load", done);
    });
  }
  await Promise.allSettled(urgent);
}

/** `plain` does without a snapshot. Messages are kept in `early` until someone sets `hear`. */
export function launch({ plain = false, retry = false } = {}) {
  const launched = { worker: null, early: [], hear: (message) => void launched.early.push(message) };
  if (typeof WebAssembly !== "object") return launched; // support.js says so

  const snapshot = `kadaru ${ROOT.pathname} snapshot ${SITE.key}`;
  const worker = (launched.worker = new Worker(at(SITE.worker), { type: "module" }));
  worker.onmessage = ({ data }) => launched.hear(data);
  worker.onerror = () => launched.hear({ failed: "its script did not load" });
  worker.postMessage({ start: { ...SITE, root: ROOT.href, plain, retry, snapshot } });
  const patience = new Promise((done) => setTimeout(done, MOST_WAIT_MS));
  Promise.race([lineIsFree(), patience]).then(() => worker.postMessage({ lineIsFree: true }));
  return launched;
}

export const FIRST = launch();
