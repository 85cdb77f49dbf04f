// The lesson's first step: naming signs in a picture whose signs are known.
import { imageOf } from "./photo.js";
import { Reader } from "./reader.js";
import { Viewer } from "./viewer.js";

const TO_NAME = 3;

export class PictureStep {
  #step;
  #engine;
  #written;
  #named = [];

  constructor(step, root, engine, onchange) {
    this.#step = step;
    this.#engine = engine;
    this.#written = JSON.parse(step.dataset.written).map(([sign, name, x, y, width, height]) => {
      return { sign, name, box: { x, y, width, height } };
    });
    this.viewer = new Viewer(root, engine);
    this.reader = new Reader(this.viewer, engine, onchange);
  }

  async start() {
    this.#named = [];
    this.viewer.underline([]);
    this.reader.reset();
    if (this.viewer.image) return this.viewer.setBox(null);
    this.#engine.need("pictures");
    const drawing = new XMLSerializer().serializeToString(this.#step.querySelector("template").content.firstChild);
    this.viewer.show(await imageOf(new Blob([drawing], { type: "image/svg+xml" })));
    this.viewer.view.reveal(this.#written[0].box, 40);
    return this.viewer.paint();
  }

  /** What to say of a chosen sign, and whether the step is solved. */
  judge({ sign, name }) {
    const boxed = this.#boxed();
    if (boxed?.sign === sign) return this.#accept(boxed, `Yes: it is ${name}.`);
    return [`Not ${name}. If the box is not round one whole sign, drag its edges.`, false];
  }

  reveal() {
    const shown = this.#boxed() ?? this.#written.find((one) => !this.#named.includes(one)) ?? this.#written[0];
    return this.#accept(shown, `The sign now underlined is ${shown.name}.`);
  }

  #boxed() {
    const { box, view } = this.viewer;
    const covered = (one) => view.overlap(one.box, box);
    const best = box && this.#written.reduce((one, other) => (covered(other) > covered(one) ? other : one));
    return best && covered(best) > 0 ? best : null;
  }

  #accept(written, message) {
    if (!this.#named.includes(written)) this.#named.push(written);
    this.viewer.underline(this.#named.map(({ box }) => box));
    this.reader.moveOn(written.box, this.#written[0].box);
    const left = Math.min(TO_NAME, this.#written.length) - this.#named.length;
    if (left > 0) return [`${message} The box moves on by itself: name ${left} more.`, false];
    return [`${message} On the search page, the signs that you choose make a line to copy.`, true];
  }
}
