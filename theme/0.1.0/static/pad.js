// The drawing pad, for mouse, pen and touch. It marks where the pointer went; the engine draws signs.
import { MOST_STROKES, bounds, distanceTo, isHook, moved, withHooksFitted } from "./strokes.js";

const TAP_PIXELS = 9; // a drag shorter than this is a tap
const REACH_PIXELS = 26;
const HEAD = 21;
const SHOWN_HOOK = [34, 84];

function mark(stroke) {
  const [, x, y, toX, toY] = stroke;
  const path = document.createElementNS("http://www.w3.org/2000/svg", "path");
  if (isHook(stroke)) {
    const half = Math.max(SHOWN_HOOK[0], Math.min(SHOWN_HOOK[1], toX)) / 2;
    path.setAttribute("d", `M${x + half / 2} ${y - half}l${-half} ${half}l${half} ${half}l${-half / 2} ${-half}z`);
  } else {
    const length = Math.hypot(toX - x, toY - y);
    const head = Math.min(HEAD, length / 2.5);
    const angle = (Math.atan2(toY - y, toX - x) * 180) / Math.PI;
    path.setAttribute("d", `M${head * 1.4} 0L0 ${-head}V${head}zH${length}`);
    path.setAttribute("transform", `translate(${x} ${y}) rotate(${angle})`);
  }
  return path;
}

export class Pad {
  strokes = [];
  /** Called with a movement that the Move tool made where there is no stroke. */
  onpan = () => {};
  #history = [];
  #gesture = null;
  #box;
  #svg;
  #onchange;

  constructor(box, onchange) {
    this.#box = box;
    this.#svg = box.querySelector("svg");
    this.#onchange = onchange;
    this.#svg.addEventListener("pointerdown", (event) => this.#begin(event));
    this.#svg.addEventListener("pointermove", (event) => this.#follow(event));
    this.#svg.addEventListener("pointerup", (event) => this.#finish(event, true));
    this.#svg.addEventListener("pointercancel", (event) => this.#finish(event, false));
    this.#button("undo").addEventListener("click", () => this.undo());
    this.#button("clear").addEventListener("click", () => this.clear());
    addEventListener("keydown", (event) => {
      const typing = event.target.matches("textarea, input:is([type=text], [type=search], [type=number])");
      const undoing = event.key === "z" && (event.ctrlKey || event.metaKey);
      if (undoing && !typing && !box.hidden) this.undo();
    });
  }

  /** Starts afresh with these strokes. */
  load(strokes) {
    this.#history = [];
    this.strokes = strokes;
    this.#paint(strokes);
  }

  clear() {
    if (this.strokes.length) this.#commit([]);
    this.choose("draw");
  }

  undo() {
    if (!this.#history.length) return;
    this.strokes = this.#history.pop();
    this.#paint(this.strokes);
    this.#onchange();
  }

  choose(tool) {
    this.#box.querySelector(`[name=tool][value=${tool}]`).checked = true;
  }

  /** The drawing alone, cut to its size. */
  picture() {
    const { left, top, width, height } = bounds(this.strokes);
    const room = SHOWN_HOOK[1] / 2 + 4;
    const svg = this.#svg.cloneNode(false);
    svg.removeAttribute("id");
    svg.setAttribute("aria-label", "Your drawing");
    svg.setAttribute("viewBox", [left - room, top - room, width + 2 * room, height + 2 * room].join(" "));
    svg.classList.add("sketch");
    svg.append(...this.strokes.map(mark));
    return svg;
  }

  #button(action) {
    return this.#box.querySelector(`[data-action=${action}]`);
  }

  #point({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.#svg.getScreenCTM().inverse());
    return [Math.round(x), Math.round(y)];
  }

  #units(pixels) {
    return pixels / this.#svg.getScreenCTM().a;
  }

  #nearest(strokes, point) {
    const distances = strokes.map((stroke) => distanceTo(stroke, point));
    const least = Math.min(...distances);
    return least <= this.#units(REACH_PIXELS) ? strokes[distances.lastIndexOf(least)] : null;
  }

  #begin(event) {
    if (this.#gesture || event.button !== 0) return; // a palm or second finger does not draw
    event.preventDefault();
    this.#svg.setPointerCapture(event.pointerId);
    const from = this.#point(event);
    const tool = this.#box.querySelector("[name=tool]:checked").value;
    const held = this.#nearest(this.strokes, from);
    this.#gesture = { pointer: event.pointerId, tool, from, last: from, held, strokes: this.strokes };
    if (tool === "erase") this.#follow(event);
  }

  #follow(event) {
    const gesture = this.#gesture;
    if (gesture?.pointer !== event.pointerId) return;
    const { tool, from, last, held } = gesture;
    const to = (gesture.last = this.#point(event));
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    if (tool === "draw") {
      const tap = Math.hypot(dx, dy) < this.#units(TAP_PIXELS);
      const added = [...this.strokes, tap ? ["hook", ...from, 0] : ["line", ...from, ...to]];
      gesture.strokes = withHooksFitted(added.slice(0, MOST_STROKES));
    } else if (tool === "erase") {
      // One press takes one stroke; only dragging on takes more.
      const resting = Math.hypot(dx, dy) < this.#units(TAP_PIXELS);
      const struck = resting ? held : this.#nearest(gesture.strokes, to);
      if (struck) gesture.strokes = gesture.strokes.filter((stroke) => stroke !== struck);
    } else if (held) {
      gesture.strokes = this.strokes.map((stroke) => (stroke === held ? moved(held, dx, dy) : stroke));
    } else {
      this.onpan(to[0] - last[0], to[1] - last[1]);
    }
    this.#paint(gesture.strokes);
  }

  #finish(event, done) {
    if (this.#gesture?.pointer !== event.pointerId) return;
    if (done) this.#follow(event);
    const { strokes } = this.#gesture;
    this.#gesture = null;
    if (done && String(strokes) !== String(this.strokes)) this.#commit(withHooksFitted(strokes));
    else this.#paint(this.strokes);
  }

  #commit(strokes) {
    this.#history.push(this.strokes);
    this.strokes = strokes;
    if (!strokes.length) this.choose("draw");
    this.#paint(strokes);
    this.#onchange();
  }

  #paint(strokes) {
    this.#svg.querySelector("g").replaceChildren(...strokes.map(mark));
    this.#box.classList.toggle("used", strokes.length > 0);
    this.#button("undo").disabled = !this.#history.length;
    this.#button("clear").disabled = !this.strokes.length;
  }
}
