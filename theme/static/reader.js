// Asks the engine about the picture in a viewer: what is in the box, where a sign is, and which comes next.
import { cutOut, greyOf } from "./cutout.js";

// What the engine is shown round a box: see `cutOut`.
const ROUND_SIGN = { left: 0.5, right: 0.5, up: 0.5, high: 128 };
const ROUND_POINT = { left: 5, right: 5, up: 2, high: 128 };
const ALONG_LINE = { left: 2, right: 13, up: 1.5, high: 64 };
const FOR_USER = { left: 0.1, right: 0.1, up: 0.1, high: 256 };
const LINES_IN_PICTURE = 20; // a guess, for how much to show round a tap before any sign's height is known
const LEAST_GUESS = 100; // pixels
const LINE_DROPS = [1.05, 1.7]; // where the next line is looked for, in heights of a sign; a ruling takes room
const LOOK_AHEAD_MS = 250;

export class Reader {
  /** Why there is no new box. */
  note = "";
  #viewer;
  #engine;
  #onchange;
  #latest = new Map(); // by method: the newest request and the promise of its answer
  #changes = 0;
  #searches = 0;
  #looking = false;
  #height = null; // of the last sign that was read

  constructor(viewer, engine, onchange) {
    this.#viewer = viewer;
    this.#engine = engine;
    this.#onchange = onchange;
    viewer.ontap = (point) => this.#find(() => this.#boxAt(point, this.#height), "There is no sign where you tapped.");
    viewer.onchange = () => this.#settle("");
  }

  /** True while a box is being looked for or strokes are being read, so that it is too early to search. */
  get waiting() {
    return this.#looking || this.#viewer.pad.reading;
  }

  /** All that a search depends on besides its details. */
  get subject() {
    const { image, view, box, pad } = this.#viewer;
    return [image?.src, view?.angle, box, pad.wedges];
  }

  /** Forgets the last picture. */
  reset() {
    [this.#height, this.#looking, this.note] = [null, false, ""];
    this.#changes += 1;
    this.#latest.clear();
  }

  /** The answer to a search for the sign in the box, with the strokes that are drawn over it. */
  async search(details, box = this.#viewer.box) {
    this.#searches += 1;
    const cutout = this.#cutOut(box, ROUND_SIGN);
    if (!cutout) return { error: "the box is outside the picture" };
    const strokes = box === this.#viewer.box ? this.#viewer.wedges(cutout.matrix) : [];
    const query = { ...details.query, box: cutout.edges, strokes };
    return this.#ask("search_picture", cutout, { ...details, query });
  }

  /** Moves the box to the sign after `box`. `first` is the box of the first sign in its line. */
  moveOn(box, first) {
    this.#height = box.height;
    this.#viewer.setBox(null);
    this.#find(() => this.#following(box, first), "No sign follows.");
  }

  /** Works out the next box and its results while the user is choosing, so that they are there at once. */
  async lookAhead(first, details) {
    const [changes, searches, { box }] = [this.#changes, this.#searches, this.#viewer];
    // This search would overtake a newer one of the user's, which would then never be answered.
    const undisturbed = () => changes === this.#changes && searches === this.#searches;
    await new Promise((resolve) => setTimeout(resolve, LOOK_AHEAD_MS));
    const next = undisturbed() && (await this.#following(box, first));
    if (next && undisturbed()) this.search(details, next);
  }

  /** What is in the box, to show to the user. */
  picture() {
    return this.#cutOut(this.#viewer.box, FOR_USER)?.canvas ?? null;
  }

  async #find(look, otherwise) {
    this.#settle("", true);
    const changes = this.#changes;
    const box = await look();
    if (changes !== this.#changes) return;
    if (box) this.#viewer.setBox(box, true);
    else this.#settle(otherwise);
  }

  #settle(note, looking = false) {
    [this.note, this.#looking] = [note, looking];
    this.#changes += 1;
    this.#onchange();
  }

  async #following(box, first) {
    const changes = this.#changes;
    const cutout = this.#cutOut(box, ALONG_LINE);
    const answer = cutout && (await this.#ask("next_box", cutout, { box: cutout.edges }));
    if (answer?.box) return cutout.boxOf(answer.box);
    for (const drop of LINE_DROPS) {
      if (changes !== this.#changes) break;
      const below = this.#viewer.view.shifted(first, (first.height * 0.8 - first.width) / 2, drop * first.height);
      const found = await this.#boxAt(below, first.height);
      if (found && this.#viewer.view.offset(first, found)[1] > first.height / 2) return found;
    }
    return null;
  }

  async #boxAt({ x, y }, height) {
    const { picture } = this.#viewer.view;
    const size = height ?? Math.max(LEAST_GUESS, Math.max(picture.width, picture.height) / LINES_IN_PICTURE);
    const cutout = this.#cutOut({ x, y, width: 0, height: size }, ROUND_POINT);
    if (!cutout) return null;
    const [left, top, , bottom] = cutout.edges;
    const details = { point: [left, (top + bottom) / 2], height: height && bottom - top };
    const { box } = await this.#ask("box_at", cutout, details);
    return box ? cutout.boxOf(box) : null;
  }

  #cutOut(box, reach) {
    return cutOut(this.#viewer.image, this.#viewer.view, box, reach);
  }

  /** A request that repeats the newest one shares its answer. One that is overtaken is never answered. */
  #ask(method, { canvas, matrix }, details) {
    const key = JSON.stringify([details, String(matrix)]);
    if (this.#latest.get(method)?.key !== key) {
      const request = { ...details, picture: greyOf(canvas) };
      this.#latest.set(method, { key, answer: new Promise((resolve) => this.#engine.ask(method, request, resolve)) });
    }
    return this.#latest.get(method).answer;
  }
}
