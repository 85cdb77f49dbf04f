// The geometry of looking at a picture: which part is in view, how large and how turned.
//
// A box is its centre in the picture's pixels, and a width and a height. It stands upright on the screen, and so
// stays on its sign when the picture is turned.

const MOST_ZOOM = 6; // doublings of the size at which the whole picture shows
const SMALL_PICTURE = 400; // pixels high; a smaller one opens whole, and a larger one as wide as the frame
const FILLED = 0.8; // the most of the frame's width that a box is enlarged to
const LEAD = 0.25; // the share of the spare room that is left before a box, and above it, on scrolling to it

export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));

export class View {
  x = 0;
  y = 0;
  scale = 1;
  angle = 0; // degrees, clockwise

  /** `picture` and `frame` each have a width and a height. (`x`, `y`) is the point in the middle of the frame. */
  constructor(picture, frame) {
    this.picture = picture;
    this.frame = frame;
    [this.x, this.y] = [picture.width / 2, picture.height / 2];
  }

  /** From the picture's pixels to the frame's. */
  get matrix() {
    const { width, height } = this.frame;
    return new DOMMatrix()
      .translate(width / 2, height / 2)
      .scale(this.scale)
      .rotate(this.angle)
      .translate(-this.x, -this.y);
  }

  /** The picture's size as it stands, to the nearest quarter turn. */
  get #turned() {
    const { width, height } = this.picture;
    return Math.round(this.angle / 90) % 2 ? { width: height, height: width } : { width, height };
  }

  get #wholeScale() {
    return Math.min(this.frame.width / this.#turned.width, this.frame.height / this.#turned.height);
  }

  /** Shows the top of the picture from side to side. */
  fit() {
    const { width, height } = this.#turned;
    [this.x, this.y] = [this.picture.width / 2, this.picture.height / 2];
    this.scale = height < SMALL_PICTURE ? this.#wholeScale : this.frame.width / width;
    this.pan(0, Math.max(0, height * this.scale - this.frame.height) / 2);
  }

  /** The middle of the frame stays on the picture, so that the picture cannot be lost. */
  pan(dx, dy) {
    const { x, y } = this.toPicture(this.frame.width / 2 - dx, this.frame.height / 2 - dy);
    [this.x, this.y] = [clamp(x, 0, this.picture.width), clamp(y, 0, this.picture.height)];
  }

  /** Pans back until no side of the frame is empty while the picture runs past the opposite one. */
  fill() {
    const middle = { x: this.picture.width / 2, y: this.picture.height / 2 };
    const [left, top, right, bottom] = this.edgesOf({ ...middle, ...this.#turned });
    const back = (before, after) => clamp(0, Math.min(-before, after), Math.max(-before, after));
    this.pan(back(left, this.frame.width - right), back(top, this.frame.height - bottom));
  }

  /** Zooms and turns about a point of the frame. */
  change(factor, turn = 0, [x, y] = [this.frame.width / 2, this.frame.height / 2]) {
    const held = this.toPicture(x, y);
    this.angle = (((this.angle + turn) % 360) + 360) % 360;
    this.scale = clamp(this.scale * factor, this.#wholeScale, this.#wholeScale * 2 ** MOST_ZOOM);
    const now = this.matrix.transformPoint(held);
    this.pan(x - now.x, y - now.y);
  }

  toPicture(x, y) {
    return this.matrix.inverse().transformPoint({ x, y });
  }

  /** Where a box is in the frame: left, top, right and bottom. */
  edgesOf(box) {
    const { x, y } = this.matrix.transformPoint({ x: box.x, y: box.y });
    const [across, down] = [(box.width * this.scale) / 2, (box.height * this.scale) / 2];
    return [x - across, y - down, x + across, y + down];
  }

  boxOf(edges) {
    const [left, top, right, bottom] = edges;
    const { x, y } = this.toPicture((left + right) / 2, (top + bottom) / 2);
    return { x, y, width: Math.abs(right - left) / this.scale, height: Math.abs(bottom - top) / this.scale };
  }

  /** Brings a box into view with some of what follows it, and makes it at least `least` pixels high. */
  reveal(box, least) {
    const fitting = (this.frame.width / box.width) * FILLED;
    this.change(Math.max(1, Math.min(least / box.height, fitting) / this.scale));
    const [left, top, right, bottom] = this.edgesOf(box);
    const { width, height } = this.frame;
    const room = (bottom - top) / 2;
    const [spareAcross, spareDown] = [width - (right - left), height - (bottom - top)];
    const seenAcross = left >= 0 && right + room <= width;
    const seenDown = top >= 0 && bottom + room <= height;
    this.pan(seenAcross ? 0 : spareAcross * LEAD - left, seenDown ? 0 : spareDown * LEAD - top);
    this.fill();
  }

  /** The same box, so many of the picture's pixels to the right and down as the picture stands. */
  shifted(box, right, down) {
    const { x, y } = new DOMMatrix().rotate(-this.angle).transformPoint({ x: right, y: down });
    return { ...box, x: box.x + x, y: box.y + y };
  }

  /** The share of the smaller of two boxes that the other covers. */
  overlap(a, b) {
    const [dx, dy] = this.offset(a, b).map(Math.abs);
    const share = (apart, one, other) => clamp(((one + other) / 2 - apart) / Math.min(one, other), 0, 1);
    return share(dx, a.width, b.width) * share(dy, a.height, b.height);
  }

  /** How far one box lies to the right of another and below it, in the picture's pixels. */
  offset(from, to) {
    const { x, y } = new DOMMatrix().rotate(this.angle).transformPoint({ x: to.x - from.x, y: to.y - from.y });
    return [x, y];
  }
}
