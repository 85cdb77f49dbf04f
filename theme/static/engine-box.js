// The box that says how the engine's start is going, and what to do if it fails.
import { element } from "./dom.js";

const DOWNLOAD_SHARE = 0.85; // of the progress bar; the rest is Python starting
const SPEED_KNOWN_MS = 1500;
const MEGABYTE = 1e6;

export class EngineBox {
  #box = document.getElementById("engine");
  #bar = this.#box.querySelector("progress");
  #button = this.#box.querySelector("button");
  #message = this.#box.querySelector("span");
  // Apart from the message, so that a screen reader does not call out every new figure.
  #left = element("small", { className: "left" });
  #began = 0;

  constructor() {
    this.#bar.after(this.#left);
  }

  /** Tests and stylesheets read the engine's state from these attributes. */
  get marks() {
    return this.#box.dataset;
  }

  starting(text) {
    this.#show("starting", text);
    this.#bar.value = 0.03;
    this.#began = performance.now();
  }

  progress({ left, total }) {
    this.#bar.value = (1 - left / total) * DOWNLOAD_SHARE;
    const spent = performance.now() - this.#began;
    const seconds = left < total ? Math.ceil(((spent / 1000) * left) / (total - left)) : 0;
    const time = seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;
    const size = `${Math.max(0.1, left / MEGABYTE).toFixed(1)} MB to go`;
    this.#left.textContent = !left
      ? "Almost there"
      : seconds && spent > SPEED_KNOWN_MS
        ? `${size}, about ${time}`
        : size;
  }

  ready() {
    this.#show("ready", "");
  }

  failed(text, retry) {
    this.#show("failed", text);
    this.#box.dispatchEvent(new Event("engine-failed", { bubbles: true })); // support.js adds the indexes
    this.#button.onclick = retry;
  }

  #show(state, text) {
    this.#box.dataset.state = state;
    this.#message.textContent = text;
    this.#left.textContent = "";
    this.#box.querySelector(".indexes")?.remove();
    this.#bar.hidden = state !== "starting";
    this.#button.hidden = state !== "failed";
  }
}
