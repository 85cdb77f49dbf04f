// The page's end of the worker: starting it, showing how that goes, and asking it things.
import { FIRST, SITE, launch } from "./launch.js";
import { keepOffline } from "./offline.js";

const STALLED_MS = 40_000;
const STALLED_SNAPSHOT_MS = 12_000;

export const SITE_LOOK = SITE.look;

export class Engine {
  ready = false;
  #box = document.getElementById("engine");
  #launched;
  #timer;
  #restoring = false;
  #numbered = 0;
  #sent = null;
  #waiting = new Map();

  constructor() {
    this.#adopt(FIRST);
  }

  /**
   * Calls `then` with the answer. Only the newest request of each method matters, so one that is
   * overtaken is dropped. Requests made before the engine is ready wait for it.
   */
  ask(method, details, then) {
    this.#waiting.set(method, { id: ++this.#numbered, method, details, then });
    this.#sendNext();
  }

  forget(method) {
    this.#waiting.delete(method);
    if (this.#sent?.method === method) this.#sent.then = () => {};
  }

  #sendNext() {
    const [next] = this.#waiting.values();
    if (!this.ready || this.#sent || !next) return;
    this.#waiting.delete(next.method);
    this.#sent = next;
    const request = JSON.stringify({ method: next.method, ...next.details });
    this.#launched.worker.postMessage({ id: next.id, request });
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
    if ("id" in message) {
      const { id, method, then } = this.#sent;
      const current = id === message.id && !this.#waiting.has(method);
      this.#sent = null;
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
      const bar = this.#box.querySelector("progress");
      if (message.progress < 1) bar.value = message.progress;
      else bar.removeAttribute("value");
      this.#watch();
    }
  }

  #fail({ failed }) {
    clearTimeout(this.#timer);
    this.#launched.hear = () => {};
    this.#launched.worker.terminate();
    this.ready = false;
    if (this.#sent && !this.#waiting.has(this.#sent.method)) {
      this.#waiting.set(this.#sent.method, this.#sent);
    }
    this.#sent = null;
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
