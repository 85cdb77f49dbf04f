// Shows a picture with a box on it, and the strokes that are drawn over it.
import { element } from "./dom.js";
import { Pad } from "./pad.js";
import { steer } from "./steering.js";
import { transformed } from "./strokes.js";
import { View } from "./view.js";

const READABLE = 40; // the height on the screen, in pixels, to which a box that was found is enlarged
const TRACEABLE = 150; // and one that is to be drawn over
const INK_UNITS = 300; // strokes are measured so that a box is this high, which suits the heads of the pad's wedges
const ANOTHER_SIGN = 0.4; // a box that overlaps the last one by less is on another sign
const TURN_RESTS_MS = 150;

export class Viewer {
  /** @type {HTMLImageElement | null} */
  image = null;
  /** @type {View | null} */
  view = null;
  box = null;
  /** Called when the box or the strokes have changed, or the picture has been turned. */
  onchange = () => {};
  /** Called before that, if the box has left its sign. */
  onleave = () => {};
  /** @type {(point: {x: number, y: number}) => void} Called with a point of the picture. */
  ontap = () => {};
  /** Called whenever anything has moved. */
  onpaint = () => {};
  #ink = new DOMMatrix(); // from the strokes' units to the picture's pixels
  #read = [];
  #turning;

  constructor(root, engine) {
    this.root = root;
    this.frame = root.querySelector(".frame");
    this.pad = new Pad(root, () => this.onchange(), engine, { alone: false });
    this.pad.onread = () => this.onchange();
    this.#restTool();
    steer(this);
    new ResizeObserver(() => this.#resized()).observe(this.frame);
    root.querySelector("[value=draw]").addEventListener("change", () => this.#reveal(TRACEABLE));
  }

  get tool() {
    return this.root.querySelector("[type=radio]:checked").value;
  }

  /** All that `show` needs to put the picture back as it is. */
  get place() {
    const { x, y, scale, angle } = this.view;
    return { view: { x, y, scale, angle }, box: this.box };
  }

  /** Shows an image, or none. The viewer must not be hidden, since its frame is measured. */
  show(image, place = null) {
    if (this.image) URL.revokeObjectURL(this.image.src);
    this.image?.remove();
    [this.image, this.view, this.box] = [image, null, place?.box ?? null];
    this.root.classList.toggle("open", Boolean(image));
    this.pad.load([]);
    this.#restTool();
    if (!image) return;
    const picture = { width: image.naturalWidth, height: image.naturalHeight };
    this.frame.prepend(Object.assign(image, picture));
    this.view = new View(picture, this.#size);
    if (place) Object.assign(this.view, place.view);
    else this.view.fit();
    this.paint();
  }

  /** Puts the box somewhere, or takes it away. One that the engine has `found` is brought into view. */
  setBox(box, found = false) {
    if (this.box && (!box || this.view.overlap(this.box, box) < ANOTHER_SIGN)) this.leaveSign();
    this.box = box;
    if (found) this.#reveal(READABLE);
    this.paint();
    this.onchange();
  }

  leaveSign() {
    this.pad.load([]);
    if (["draw", "erase"].includes(this.tool)) this.#restTool();
    this.onleave();
  }

  /** Underlines the boxes of signs that have been read. */
  underline(boxes) {
    this.#read = boxes;
    this.paint();
  }

  /** Tells of a turn once it has come to rest. */
  turned() {
    clearTimeout(this.#turning);
    this.#turning = setTimeout(() => this.onchange(), TURN_RESTS_MS);
    this.paint();
  }

  beginStroke(event) {
    if (!this.pad.strokes.length) {
      const height = this.box?.height ?? this.view.frame.height / 2 / this.view.scale;
      const { x, y } = this.view;
      this.#ink = new DOMMatrix()
        .translate(x, y)
        .rotate(-this.view.angle)
        .scale(height / INK_UNITS);
      this.paint();
    }
    return this.pad.begin(event);
  }

  /** The wedges drawn over the picture, taken from its pixels through `matrix`; by default just upright. */
  wedges(matrix = new DOMMatrix().rotate(this.view?.angle ?? 0)) {
    return this.pad.wedges.map((wedge) => transformed(wedge, matrix.multiply(this.#ink)));
  }

  /** `edges` are those of a box that is still being dragged. */
  paint(edges = this.view && this.box && this.view.edgesOf(this.box)) {
    if (!this.view) return;
    const { matrix } = this.view;
    const { a, b, c, d, e, f } = matrix.multiply(this.#ink);
    this.image.style.transform = String(matrix);
    this.frame.querySelector("svg > g").setAttribute("transform", `matrix(${[a, b, c, d, e, f]})`);
    const lines = this.#read.map((box) => this.view.edgesOf(box)).map(([l, , r, y]) => `M${l + 3} ${y}H${r - 3}`);
    this.frame.querySelector(".underlines").setAttribute("d", lines.join(""));
    const outline = this.frame.querySelector(".box");
    outline.hidden = !edges;
    if (edges) {
      const [left, top, right, bottom] = edges;
      const style = { left, top, width: right - left, height: bottom - top };
      for (const [name, pixels] of Object.entries(style)) outline.style.setProperty(name, `${pixels}px`);
    }
    this.onpaint();
  }

  /** Shows a message over the picture until the user does something else. */
  complain(message) {
    this.root.querySelector(".trouble").replaceChildren(...(message ? [element("p", {}, message)] : []));
  }

  get #size() {
    return { width: this.frame.clientWidth, height: this.frame.clientHeight };
  }

  #resized() {
    if (!this.view || !this.frame.clientWidth) return;
    const before = this.view.frame;
    this.view.frame = this.#size;
    if (!before.width) this.view.fit();
    else if (before.width !== this.view.frame.width) this.#reveal(0);
    this.paint();
  }

  #reveal(least) {
    if (this.box) this.view.reveal(this.box, Math.min(least, this.view.frame.height * 0.7));
    this.paint();
  }

  // A finger expects a drag to move the picture, and a mouse to draw a box. A tap finds a sign with either tool.
  #restTool() {
    const tool = matchMedia("(pointer: coarse)").matches ? "move" : "box";
    this.root.querySelector(`[value=${tool}]`).checked = true;
  }
}
