// The line below the picture: the signs that have been chosen, with their readings.
import { element } from "./dom.js";
import { isUndoing } from "./pad.js";
import { recall, remember } from "./store.js";

export class Line {
  entries = [];
  /** Called when the entries have changed. */
  onchange = () => {};
  /** @type {(box: object) => void} Called with the box of a sign whose adding was undone. */
  onundo = () => {};
  #selected = -1;
  #history = [];
  #about = new Map(); // by sign: its name, drawing and readings
  #drawnIn = "";
  #root;
  #engine;
  #look;

  /** `look` is a function that gives the look of the moment. */
  constructor(root, engine, look) {
    this.#root = root;
    this.#engine = engine;
    this.#look = look;
    this.#button("word").addEventListener("click", () => this.toggleEnd("word"));
    this.#button("line").addEventListener("click", () => this.toggleEnd("line"));
    this.#button("back").addEventListener("click", () => this.undo());
    this.#button("empty").addEventListener("click", () => this.change([]));
    // On the window, so that strokes over the picture, which listen on the document, are undone first.
    addEventListener("keydown", (event) => {
      if (!isUndoing(event) || root.hidden) return;
      event.preventDefault();
      this.undo();
    });
  }

  /** Takes up the line of the last visit. */
  restore() {
    const kept = recall("line");
    this.#take(Array.isArray(kept) ? kept : []);
  }

  /** `box` is where an undo should put the box back. */
  change(entries, selected = entries.length - 1, box = null) {
    this.#history.push({ entries: this.entries, selected: this.#selected, box });
    this.#take(entries, selected);
  }

  /** For a new picture, which starts a new line. */
  dropBoxes() {
    const last = this.entries.length - 1;
    this.#history = [];
    this.#take(this.entries.map((entry, n) => ({ ...entry, box: null, end: n === last ? "line" : entry.end })));
  }

  toggleEnd(end) {
    const entry = this.entries[this.#selected];
    if (entry) this.#amend({ end: entry.end === end ? "" : end });
  }

  /** Once all that was done in this visit is undone, the signs of earlier ones go one by one. */
  undo() {
    const earlier = { entries: this.entries.slice(0, -1), selected: undefined, box: this.entries.at(-1)?.box };
    const { entries, selected, box } = this.#history.pop() ?? earlier;
    this.#take(entries, selected);
    if (box) this.onundo(box);
  }

  #amend(fields) {
    const amended = this.entries.map((entry, n) => (n === this.#selected ? { ...entry, ...fields } : entry));
    this.change(amended, this.#selected);
  }

  #button(action) {
    return this.#root.querySelector(`[data-action=${action}]`);
  }

  #take(entries, selected = entries.length - 1) {
    [this.entries, this.#selected] = [entries, selected];
    remember("line", entries);
    const look = this.#look();
    if (JSON.stringify(look) !== this.#drawnIn) this.#about.clear();
    this.#drawnIn = JSON.stringify(look);
    this.#root.setAttribute("aria-busy", true);
    this.#engine.ask("line", { entries, look, has: [...this.#about.keys()] }, (answer) => this.#show(answer));
    this.onchange();
  }

  #show({ readings, about, transliteration, cuneiform }) {
    for (const [sign, told] of Object.entries(about)) this.#about.set(sign, told);
    const signs = this.entries.flatMap((entry, n) => {
      const select = () => {
        this.#selected = n;
        this.#showReadings(readings[n]);
      };
      const { name = "unreadable", svg = "" } = this.#about.get(entry.sign) ?? {};
      const drawing = element("span", { className: "drawing", innerHTML: svg });
      const caption = element("span", { className: "caption" }, written(readings[n]), readings[n].joiner);
      const made = option("entry", n === this.#selected, select, name, drawing, caption);
      made.dataset.end = entry.end ?? "";
      return entry.end === "line" ? [made, element("i", { className: "newline" })] : [made];
    });
    refill(this.#root.querySelector(".written"), signs);
    this.#showReadings(readings[this.#selected]);
    this.#button("copy-text").dataset.copy = transliteration;
    this.#button("copy-cuneiform").dataset.copy = cuneiform;
    this.#root.querySelector("[role=status]").textContent = transliteration.split(/\s/).at(-1);
    for (const button of this.#root.querySelectorAll(".toolbar button:not([data-action=unreadable])")) {
      button.disabled = !this.entries.length && !(button === this.#button("back") && this.#history.length);
    }
    this.#root.setAttribute("aria-busy", false);
  }

  #showReadings(chosen) {
    const entry = this.entries[this.#selected];
    const options = (this.#about.get(entry?.sign)?.choices ?? []).map((choice) => {
      const { value, kind, label, meaning } = choice;
      const title = [label, meaning].filter(Boolean).join(": ");
      const checked = value === chosen.value && kind === chosen.kind;
      return option("reading", checked, () => this.#amend({ value, kind }), title, written(choice, "{}"));
    });
    const remove = () => this.change(this.entries.filter((other) => other !== entry));
    const removal = element("button", { type: "button", className: "small", onclick: remove }, "Remove");
    refill(this.#root.querySelector(".values"), entry ? [element("span", {}, "Read as"), ...options, removal] : []);
    for (const end of ["word", "line"]) this.#button(end).setAttribute("aria-pressed", entry?.end === end);
  }
}

/** A reading as editions print it. Away from a word, a determinative needs `braces` to be told from a logogram. */
function written({ value, role }, braces = "") {
  if (role !== "determinative") return element(role === "syllable" ? "i" : "span", {}, value);
  return braces ? `{${value}}` : element("sup", {}, value);
}

function option(name, checked, onchange, title, ...content) {
  const radio = element("input", { type: "radio", name, checked, onchange });
  return element("label", { title }, radio, element("span", {}, ...content));
}

/** Replaces a group of options, keeps the focus in it, and scrolls it (but not the page) to the checked one. */
function refill(group, children) {
  const focused = group.contains(document.activeElement);
  group.replaceChildren(...children);
  const checked = group.querySelector(":checked");
  if (!checked) return;
  if (focused) checked.focus({ preventScroll: true });
  const [inner, outer] = [checked, group].map((one) => one.getBoundingClientRect());
  const past = (start, end) => Math.min(0, inner[start] - outer[start]) || Math.max(0, inner[end] - outer[end]);
  group.scrollBy(past("left", "right"), past("top", "bottom"));
}
