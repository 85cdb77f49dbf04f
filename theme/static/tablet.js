// Working through a tablet: the picture, the box that moves from sign to sign, and the line that grows below it.
import { $ } from "./dom.js";
import { startOfLine, withEntry } from "./entries.js";
import { Line } from "./line.js";
import { imageOf, watchForFiles } from "./photo.js";
import { Reader } from "./reader.js";
import { keepPicture, keptPicture, recall, remember } from "./store.js";
import { Viewer } from "./viewer.js";

const ONE_SIGN = { height: 240, aspect: 2.4 }; // a picture within both is taken for a single sign
const SAVE_MS = 300;

export class Tablet {
  #engine;
  #page;
  #woken = false;
  #opened = 0;
  #saving;

  /**
   * `page.show` is to bring the picture's tab forward, and `page.choose` to choose the result in a place.
   * `page.onchange` hears that the search has changed, `page.onleave` that it is for another sign, and
   * `page.onchosen` that a sign has been added to the line.
   */
  constructor(engine, page) {
    this.#engine = engine;
    this.#page = page;
    this.viewer = new Viewer($(".viewer"), engine);
    this.reader = new Reader(this.viewer, engine, page.onchange);
    this.line = new Line($("#line"), engine, page.look);
    this.viewer.onleave = page.onleave;
    this.viewer.onpaint = () => {
      clearTimeout(this.#saving);
      this.#saving = setTimeout(() => this.#save(), SAVE_MS);
    };
    this.line.onchange = () => this.viewer.underline(this.line.entries.flatMap(({ box }) => box ?? []));
    this.line.onundo = (box) => this.viewer.view && this.viewer.setBox(box, true);
    watchForFiles($("#photo"), (file) => this.#open(file));
    addEventListener("pagehide", () => this.#save());
    $("[data-action=close]").addEventListener("click", () => this.#close());
    $("[data-action=unreadable]").addEventListener("click", () => this.choose({ sign: null }));
    this.viewer.frame.addEventListener("keydown", (event) => this.#press(event) && event.preventDefault());
  }

  /** Brings back the last visit's work. This waits for the tab to be chosen, as it fetches the picture reader. */
  async wake() {
    if (this.#woken) return;
    this.#woken = true;
    this.line.restore();
    const opened = this.#opened;
    const file = await keptPicture();
    const image = file && (await imageOf(file).catch(() => null));
    if (image && opened === this.#opened) this.#show(image, recall("place"));
  }

  /** Adds a sign to the line and moves on from the end of that. */
  choose({ sign, matched = null }) {
    const { box, view, frame } = this.viewer;
    const value = matched && !matched.signs?.length ? matched.spelling : undefined;
    const { entries, place } = withEntry(this.line.entries, { sign, value, box }, view);
    this.line.change(entries, place, box);
    this.#page.onchosen();
    this.viewer.leaveSign();
    if (box) this.reader.moveOn(entries.at(-1).box ?? box, startOfLine(entries) ?? box);
    else this.#page.onchange();
    frame.focus({ preventScroll: true }); // the result that had the focus is about to go
  }

  lookAhead(details) {
    const { box, view } = this.viewer;
    const { entries } = withEntry(this.line.entries, { box }, view);
    if (entries.at(-1).box === box) this.reader.lookAhead(startOfLine(entries), details);
  }

  async #open(file) {
    this.#page.show();
    const opened = ++this.#opened;
    let image;
    try {
      image = await imageOf(file);
    } catch (error) {
      this.viewer.complain(error.message);
      return;
    }
    if (opened !== this.#opened) return;
    this.line.dropBoxes();
    this.#show(image);
    const { width, height } = this.viewer.view.picture;
    const single = height <= ONE_SIGN.height && width <= ONE_SIGN.aspect * height;
    if (single) this.viewer.setBox({ x: width / 2, y: height / 2, width, height });
    this.#save();
    this.viewer.frame.focus({ preventScroll: true });
    if (!(await keepPicture(file))) this.viewer.complain("This browser will not keep the picture over a reload.");
  }

  #close() {
    this.#opened += 1;
    this.line.dropBoxes();
    this.#show(null);
    remember("place", null);
    keepPicture(null);
    $(".invite button").focus();
  }

  #show(image, place = null) {
    if (image) this.#engine.need("pictures");
    this.viewer.complain("");
    this.viewer.show(image, place);
    this.reader.reset();
    this.#page.onchange();
  }

  #save() {
    if (this.viewer.view?.frame.width) remember("place", this.viewer.place);
  }

  #press({ key, ctrlKey, metaKey, altKey, defaultPrevented }) {
    if (ctrlKey || metaKey || altKey || defaultPrevented) return false;
    if (/^[1-9]$/.test(key) || key === "Enter") this.#page.choose(key === "Enter" ? 0 : +key - 1);
    else if (key === " ") this.line.toggleEnd("word");
    else if (key === "x") this.choose({ sign: null });
    else if (key === "Backspace") this.line.undo();
    else return false;
    return true;
  }
}
