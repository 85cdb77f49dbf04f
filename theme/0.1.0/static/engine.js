// The page's end of the worker: starting it, showing how that goes, and asking it things.
import { FIRST, SITE, launch } from "./launch.js";
import { keepOffline } from "./offline.js";

const DOWNLOAD_SHARE = 0.85; // of the progress bar; the rest is Python starting
const STALLED_MS = 40_000;
const STALLED_SNAPSHOT_MS = 12_000;

export const SITE_LOOK = SITE.look;

export class Engine {
  ready = false;
  #box = document.getElementById("engine");
  #launched;
  #timer;
  #restoring = false;
  #sent = new Map();
  #waiting = new Map();

  constructor() {
    this.#adopt(FIRST);
  }

  /**
   * Calls `then` with the answer. Only the newest request of each method matters, so one that is
   * overtaken is dropped. Requests made before the engine is ready wait for it.
   */
  ask(method, details, then) {
    this.#waiting.set(method, { details, then });
    this.#sendNext();
  }

  forget(method) {
    this.#waiting.delete(method);
    if (this.#sent.has(method)) this.#sent.get(method).then = () => {};
  }

  #sendNext() {
    for (const [method, next] of this.#waiting) {
      if (!this.ready || this.#sent.has(method)) continue;
      this.#waiting.delete(method);
      this.#sent.set(method, next);
      this.#launched.worker.postMessage({ method, request: JSON.stringify({ method, ...next.details }) });
    }
  }

  #adopt(launched) {
    this.#launched = launched;
    this.#restoring = false;
    this.#show("starting", "Starting the engine. You can begin already.");
    this.#watch();
    launched.hear = (message) => this.#hear(message);
    for (const message of launched.early) launched.hear(message);
  }

  #watch() {
    clearTimeout(this.#timer);
    const patience = this.#restoring ? STALLED_SNAPSHOT_MS : STALLED_MS;
    this.#timer = setTimeout(() => this.#fail({ failed: "the download stalled" }), patience);
  }

  #hear(message) {
    if (message.method) {
      const { then } = this.#sent.get(message.method);
      const current = !this.#waiting.has(message.method);
      this.#sent.delete(message.method);
      this.#sendNext();
      if (current) then(JSON.parse(message.answer));
    } else if (message.failed) {
      this.#fail(message);
    } else if (message.ready) {
      clearTimeout(this.#timer);
      this.ready = true;
      this.#box.dataset.from = this.#restoring ? "snapshot" : "files";
      this.#show("ready", "");
      this.#sendNext();
      setTimeout(keepOffline, 300, true);
    } else if (message.saved || message.warm) {
      this.#box.dataset[message.saved ? "saved" : "warm"] = "";
    } else if (!this.ready) {
      this.#restoring ||= message.restoring;
      if (message.progress) this.#box.querySelector("progress").value = message.progress * DOWNLOAD_SHARE;
      this.#watch();
    }
  }

  #fail({ failed }) {
    clearTimeout(this.#timer);
    this.#launched.hear = () => {};
    this.#launched.worker.terminate();
    this.ready = false;
    this.#waiting = new Map([...this.#sent, ...this.#waiting]);
    this.#sent.clear();
    if (this.#restoring) return this.#adopt(launch({ plain: true }));
    const cause = navigator.onLine ? failed.trim().split("\n").pop() : "you are offline";
    this.#show("failed", `The engine could not start or has stopped (${cause}). Your work is kept.`);
    this.#box.querySelector("button").onclick = () => this.#retry();
    return keepOffline(false);
  }

  // After a new deployment the files that this page names are gone, and only a new page will do.
  async #retry() {
    this.#show("starting", "Trying again.");
    const fresh = fetch(location.pathname, { cache: "reload", signal: AbortSignal.timeout(STALLED_SNAPSHOT_MS) });
    const page = await fresh.then((response) => (response.ok ? response.text() : "")).catch(() => "");
    if (page && !page.includes(SITE.key)) location.reload();
    else this.#adopt(launch({ plain: true, retry: true }));
  }

  #show(state, text) {
    this.#box.dataset.state = state;
    this.#box.querySelector("span").textContent = text;
    this.#box.querySelector("progress").hidden = state !== "starting";
    this.#box.querySelector("button").hidden = state !== "failed";
  }
}
