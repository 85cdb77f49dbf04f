// Starts the service worker at an idle moment, and says in the footer what it has stored.
import { at, element } from "./dom.js";

const QUIET_MS = 1500; // lets the page's own downloads, and a quick click onwards, go first
const IDLE_PATIENCE_MS = 5000;
const SAFARI_FORGETS = "Safari clears it after a week without a visit, unless you add it to your Home Screen or Dock.";

const wanted = { python: false, parts: [] };
let timer;

/** `python` asks to keep the engine too, and `parts` those of its parts that the page has used. */
export function keepOffline(python, parts = []) {
  if (!navigator.serviceWorker) return;
  wanted.python ||= python;
  wanted.parts = [...new Set([...wanted.parts, ...parts])];
  clearTimeout(timer);
  timer = setTimeout(whenIdle, QUIET_MS, storeOrOffer);
}

function whenIdle(work) {
  if (window.requestIdleCallback) requestIdleCallback(work, { timeout: IDLE_PATIENCE_MS });
  else work();
}

// With Save-Data on, nothing is stored until the visitor asks for it.
async function storeOrOffer() {
  const registered = await navigator.serviceWorker.getRegistration(at("./")).catch(() => undefined);
  if (navigator.connection?.saveData && registered?.scope !== at("./")) {
    const offer = element("button", { type: "button", className: "small", onclick: store }, "Store for offline use");
    document.getElementById("offline")?.replaceChildren(offer);
  } else {
    await store();
  }
}

async function store() {
  const workers = navigator.serviceWorker;
  document.querySelector("#offline button")?.replaceWith("Storing…");
  workers.onmessage = ({ data }) => report(data);
  workers.oncontrollerchange = () => workers.controller?.postMessage(wanted);
  // Offline, or in a private window, this fails and the site goes on as it is.
  workers.register(at("sw.js")).catch(() => {});
  (await workers.ready).active.postMessage(wanted);
}

/** A theme's `sw.js` from version 0.1.0 answers only once the pages are stored, and does not say so. */
function report({ pages = true, python }) {
  // Firefox asks the visitor, so this waits until there is something costly to lose.
  if (pages && python && wanted.python) askToPersist();
  const note = document.getElementById("offline");
  if (!note) return;
  if (!pages) {
    delete note.dataset.stored;
    note.textContent = "";
    return;
  }
  note.dataset.stored = python ? "all" : "pages";
  note.textContent = python ? "Works offline" : "Signs are stored for offline use";
  const installed = matchMedia("(display-mode: standalone)").matches;
  if (navigator.vendor.startsWith("Apple") && !installed) note.append(`. ${SAFARI_FORGETS}`);
}

/** Once on each device, so that a refusal is not followed by the same question on every visit. */
function askToPersist() {
  const key = `kadaru ${at("./")} asked to persist`;
  try {
    if (localStorage.getItem(key)) return;
    localStorage.setItem(key, "1");
    navigator.storage?.persist?.().catch(() => {});
  } catch {
    // Storage is switched off, so there is nothing to keep.
  }
}
