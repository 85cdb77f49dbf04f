// The code of the drawing, under the pad.

export class DrawnCode {
  #line;
  #engine;

  /** `edit` is called with the code, to go on typing from it. */
  constructor(line, engine, edit) {
    this.#line = line;
    this.#engine = engine;
    line.querySelector("[data-action=edit]").addEventListener("click", () => edit(this.#line.dataset.code));
  }

  show(strokes) {
    if (strokes.length) return this.#engine.ask("encode", { strokes }, ({ code = "" }) => this.#put(code));
    this.#engine.forget("encode");
    return this.#put("");
  }

  #put(code) {
    this.#line.dataset.code = code;
    this.#line.querySelector("code").textContent = code;
    this.#line.querySelector("[data-copy]").dataset.copy = code;
  }
}
