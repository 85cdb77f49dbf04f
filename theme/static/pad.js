// The drawing pad, for mouse, pen and touch. It records where the pointer went; the engine reads wedges from that.
import { watchGestures } from "./gestures.js";
import { inked, sketchOf } from "./ink.js";
import { MOST_STROKES, distanceTo, isTrack, pathOf, points, transformed } from "./strokes.js";

const REACH_PIXELS = 26;

export const isTyping = ({ target }) =>
  target.matches("textarea, select, input:is([type=text], [type=search], [type=number]), dialog *");

export const isUndoing = (event) =>
  event.key === "z" && (event.ctrlKey || event.metaKey) && !event.defaultPrevented && !isTyping(event);

export class Pad {
  strokes = [];
  /** True from a change until the engine has read the strokes. */
  reading = false;
  /** Called when it has, and `wedges` are up to date. */
  onread = () => {};
  #understood = []; // each wedge that the engine read, with the strokes that make it
  #flagged = [];
  #history = [];
  #box;
  #layer;
  #onchange;
  #engine;
  #alone;

  /** A pad that shares its surface with other tools is not `alone`: its owner calls `begin`. */
  constructor(box, onchange, engine, { alone = true } = {}) {
    this.#box = box;
    this.#layer = box.querySelector("svg > g:last-child");
    this.#onchange = onchange;
    this.#engine = engine;
    this.#alone = alone;
    if (alone) watchGestures(this.#layer.ownerSVGElement, { begin: (event) => this.begin(event) });
    this.#button("undo").addEventListener("click", () => this.undo());
    this.#button("clear").addEventListener("click", () => this.clear());
    document.addEventListener("keydown", (event) => {
      if (!isUndoing(event) || box.closest("[hidden]") || !this.#history.length) return;
      event.preventDefault();
      this.undo();
    });
  }

  /** The wedges that the engine has read in the strokes, as lines and hooks. */
  get wedges() {
    return this.#standing(this.strokes).map(({ wedge }) => wedge);
  }

  /** Starts afresh with these strokes. */
  load(strokes) {
    this.#history = [];
    this.#take(strokes);
  }

  clear() {
    if (this.strokes.length) this.#commit([]);
  }

  undo() {
    if (!this.#history.length) return;
    this.#take(this.#history.pop());
    this.#onchange();
  }

  /** Marks as wrong the wedges that some of `strokes` belong to, until the drawing changes. */
  flag(places) {
    this.#flagged = places.map((place) => this.strokes[place]);
    this.#paint(this.strokes);
  }

  /** The drawing alone, cut to its size. */
  picture() {
    return sketchOf(this.wedges.length ? this.wedges : this.strokes);
  }

  /** A gesture, as `watchGestures` takes it. */
  begin(event) {
    const tools = { draw: this.#drawing, move: this.#moving, erase: this.#erasing };
    if (event.button !== 0) return null;
    const follow = tools[this.#tool.value].call(this, this.#point(event));
    let made;
    return {
      move: (next, dragged) => this.#paint(follow(next, dragged)),
      cancel: () => this.#paint(this.strokes),
      retract: () => this.strokes === made && this.undo(),
      end: (last, dragged) => {
        const strokes = follow(last, dragged).slice(0, MOST_STROKES);
        if (String(strokes) === String(this.strokes)) this.#paint(this.strokes);
        else this.#commit((made = strokes));
      },
    };
  }

  get #tool() {
    return this.#box.querySelector("[type=radio]:checked");
  }

  #button(action) {
    return this.#box.querySelector(`[data-action=${action}]`);
  }

  #point({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.#layer.getScreenCTM().inverse());
    return [Math.round(x), Math.round(y)];
  }

  /** The strokes of the wedge nearest to a point, if one is within reach. */
  #wedgeAt(strokes, point) {
    const distances = strokes.map((stroke) => distanceTo(stroke, point));
    const least = Math.min(...distances);
    const { a, b } = this.#layer.getScreenCTM();
    if (least > REACH_PIXELS / Math.hypot(a, b)) return [];
    const nearest = strokes[distances.lastIndexOf(least)];
    return this.#standing(strokes).find(({ from }) => from.includes(nearest))?.from ?? [nearest];
  }

  // Each tool takes the point where it was put down, and gives a function from a later event to the strokes so far.

  #drawing(from) {
    const track = [from];
    return (event, dragged) => {
      const events = event.getCoalescedEvents?.() ?? [];
      track.push(...(events.length ? events : [event]).map((one) => this.#point(one)));
      const tapped = !dragged && event.type === "pointerup";
      return [...this.strokes, tapped ? ["path", ...from] : pathOf(track)];
    };
  }

  #erasing(from) {
    let kept = this.strokes;
    const strike = (point) => {
      const struck = this.#wedgeAt(kept, point);
      kept = kept.filter((stroke) => !struck.includes(stroke));
    };
    strike(from);
    return (event, dragged) => {
      if (dragged) strike(this.#point(event));
      return kept;
    };
  }

  #moving(from) {
    const held = this.#wedgeAt(this.strokes, from);
    return (event) => {
      const to = this.#point(event);
      const shift = new DOMMatrix().translate(to[0] - from[0], to[1] - from[1]);
      return this.strokes.map((stroke) => (held.includes(stroke) ? transformed(stroke, shift) : stroke));
    };
  }

  #commit(strokes) {
    this.#history.push(this.strokes);
    this.#take(strokes);
    this.#onchange();
  }

  #take(strokes) {
    this.strokes = strokes;
    this.#flagged = [];
    this.reading = strokes.some(isTrack);
    if (!this.reading) this.#understood = strokes.map((stroke) => ({ wedge: stroke, from: [stroke] }));
    const idle = !strokes.length && (this.#alone || this.#tool.value === "erase"); // nothing to move or erase
    if (idle) this.#box.querySelector("[value=draw]").checked = true;
    this.#paint(strokes);
    if (!this.reading) return;
    this.#engine.ask("read", { strokes }, ({ wedges = [] }) => {
      if (strokes !== this.strokes) return;
      this.#understood = wedges.map(({ stroke, made_by }) => ({ wedge: stroke, from: made_by.map((n) => strokes[n]) }));
      this.reading = false;
      this.#paint(strokes);
      this.onread();
    });
  }

  /** The understood wedges whose strokes are all still there. */
  #standing(strokes) {
    return this.#understood.filter(({ from }) => from.every((stroke) => strokes.includes(stroke)));
  }

  /** A track that has been read stays faintly under the wedge that it was taken for. */
  #paint(strokes) {
    const standing = this.#standing(strokes);
    const read = new Set(standing.flatMap(({ from }) => from));
    const traces = [...read].filter((stroke) => isTrack(stroke) && points(stroke).length > 1);
    const isFlagged = (stroke) => this.#flagged.includes(stroke);
    this.#layer.replaceChildren(
      ...traces.map((stroke) => inked(stroke, "read")),
      ...standing.map(({ wedge, from }) => inked(wedge, from.some(isFlagged) ? "flagged" : "")),
      ...strokes.filter((stroke) => !read.has(stroke)).map((stroke) => inked(stroke)),
    );
    this.#box.classList.toggle("used", strokes.length > 0);
    this.#button("undo").disabled = !this.#history.length;
    this.#button("clear").disabled = !this.strokes.length;
  }
}
