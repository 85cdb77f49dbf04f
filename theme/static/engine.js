// The page's end of the worker: starting it, and asking it things.
import { EngineBox } from "./engine-box.js";
import { FIRST, SITE, launch } from "./launch.js";
import { keepOffline } from "./offline.js";

const STALLED_MS = 40_000;
const STALLED_SNAPSHOT_MS = 25_000;
const PAGE_CHECK_MS = 12_000;
const PART_FOR_METHOD = { typeset: "text", search_picture: "pictures", next_box: "pictures", box_at: "pictures" };
const PART_NAMES = { text: "typesetter", pictures: "picture reader" };

export const SITE_LOOK = SITE.look;

export class Engine {
  ready = false;
  #box = new EngineBox();
  #launched;
  #timer;
  #restoring = false;
  #sent = new Map();
  #waiting = new Map();
  /** The parts that were asked for, by name: `{ promise, resolve, added }`. */
  #parts = new Map();
  #adding = "";

  constructor() {
    if (!FIRST.worker || "unfit" in document.documentElement.dataset) return; // support.js has said why
    this.#adopt(FIRST);
    // Safari keeps the memory of a worker whose page has gone, unless the worker is ended.
    addEventListener("pagehide", () => this.#stop());
    addEventListener("pageshow", (event) => event.persisted && this.#adopt(launch()));
  }

  /**
   * Calls `then` with the answer. Only the newest request of each method matters, so one that is
   * overtaken is dropped. Requests made before the engine is ready wait for it.
   */
  ask(method, details, then) {
    this.#waiting.set(method, { details, then });
    if (method in PART_FOR_METHOD) this.need(PART_FOR_METHOD[method]);
    this.#sendNext();
  }

  forget(method) {
    this.#waiting.delete(method);
    if (this.#sent.has(method)) this.#sent.get(method).then = () => {};
  }

  /** Loads a part that only some visitors need, "text" or "pictures". Other requests go on meanwhile. */
  need(part) {
    if (!this.#parts.has(part)) {
      const entry = { added: false };
      entry.promise = new Promise((resolve) => (entry.resolve = resolve));
      this.#parts.set(part, entry);
      if (this.ready && !this.#adding) this.#addNextPart();
    }
    return this.#parts.get(part).promise;
  }

  #addNextPart(retry = false) {
    this.#adding = [...this.#parts.keys()].find((part) => !this.#parts.get(part).added) ?? "";
    clearTimeout(this.#timer);
    if (this.#adding) {
      this.#box.starting(`Loading the ${PART_NAMES[this.#adding]}.`);
      this.#watch();
      this.#launched.worker.postMessage({ part: this.#adding, files: SITE.parts[this.#adding], retry });
    } else {
      this.#box.ready();
      keepOffline(true, [...this.#parts.keys()]);
    }
    this.#sendNext();
  }

  #sendNext() {
    for (const [method, next] of this.#waiting) {
      const lacking = method in PART_FOR_METHOD && !this.#parts.get(PART_FOR_METHOD[method]).added;
      if (!this.ready || lacking || this.#sent.has(method)) continue;
      this.#waiting.delete(method);
      this.#sent.set(method, next);
      this.#launched.worker.postMessage({ method, request: JSON.stringify({ method, ...next.details }) });
    }
  }

  #adopt(launched) {
    this.#launched = launched;
    this.#restoring = false;
    this.#box.starting("Starting the engine. You can begin already.");
    this.#watch();
    launched.hear = (message) => this.#hear(message);
    for (const message of launched.early) launched.hear(message);
  }

  #watch() {
    clearTimeout(this.#timer);
    const patience = this.#restoring && !this.ready ? STALLED_SNAPSHOT_MS : STALLED_MS;
    this.#timer = setTimeout(() => this.#fail("the download stalled"), patience);
  }

  #hear(message) {
    if (message.method) {
      const { then } = this.#sent.get(message.method);
      const current = !this.#waiting.has(message.method);
      this.#sent.delete(message.method);
      this.#sendNext();
      if (current) then(JSON.parse(message.answer));
    } else if (message.failed) {
      this.#fail(message.failed);
    } else if (message.ready) {
      this.ready = true;
      this.#box.marks.from = this.#restoring ? "snapshot" : "files";
      this.#addNextPart();
    } else if (message.added) {
      const entry = this.#parts.get(message.added);
      entry.added = true;
      this.#addNextPart();
      entry.resolve();
    } else if (message.saved || message.warm) {
      this.#box.marks[message.saved ? "saved" : "warm"] = "";
    } else if (!this.ready || this.#adding) {
      this.#restoring ||= message.restoring;
      if (message.progress) this.#box.progress(message.progress);
      this.#watch();
    }
  }

  /** Ends the worker. What it had not answered waits for the next one. */
  #stop() {
    clearTimeout(this.#timer);
    this.#launched.hear = () => {};
    this.#launched.worker.terminate();
    this.ready = false;
    this.#adding = "";
    for (const entry of this.#parts.values()) entry.added = false;
    this.#waiting = new Map([...this.#sent, ...this.#waiting]);
    this.#sent.clear();
  }

  #fail(cause) {
    const said = navigator.onLine ? cause.trim().split("\n").pop() : "you are offline";
    if (this.#adding) {
      // The engine itself still runs.
      clearTimeout(this.#timer);
      const text = `The ${PART_NAMES[this.#adding]} could not be loaded (${said}).`;
      this.#adding = "";
      this.#box.failed(text, () => this.#retry(() => this.#addNextPart(true)));
      return;
    }
    this.#stop();
    if (this.#restoring) {
      this.#adopt(launch({ plain: true }));
      return;
    }
    const again = () => this.#adopt(launch({ plain: true, retry: true }));
    this.#box.failed(`The engine could not start or has stopped (${said}). Your work is kept.`, () =>
      this.#retry(again),
    );
    keepOffline(false);
  }

  // After a new deployment the files that this page names are gone, and only a new page will do.
  async #retry(again) {
    this.#box.starting("Trying again.");
    const fresh = fetch(location.pathname, { cache: "reload", signal: AbortSignal.timeout(PAGE_CHECK_MS) });
    const page = await fresh.then((response) => (response.ok ? response.text() : "")).catch(() => "");
    if (page && !page.includes(SITE.key)) location.reload();
    else again();
  }
}
