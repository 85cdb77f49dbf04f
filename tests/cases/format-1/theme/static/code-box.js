// The box for a code, its buttons, and the live drawing of what is in it.

export class CodeBox {
  #input;
  #preview;
  #note;
  #engine;
  #look;
  #onchange;
  #drawn = "";

  /** `look` is a function that gives the look of the moment. */
  constructor(box, engine, look, onchange) {
    this.#input = box.querySelector("input");
    this.#preview = box.querySelector(".preview");
    this.#note = box.querySelector("p");
    this.#engine = engine;
    this.#look = look;
    this.#onchange = onchange;
    this.#input.addEventListener("input", () => this.#changed());
    for (const type of ["focus", "keyup", "select"]) this.#input.addEventListener(type, () => this.draw());
    document.addEventListener("selectionchange", () => this.draw());
    for (const button of box.querySelectorAll(".keys button")) {
      button.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the cursor
      button.addEventListener("click", (event) => this.#press(button.dataset, event));
    }
  }

  get code() {
    return this.#input.value;
  }

  set code(code) {
    this.#input.value = code;
    this.draw();
  }

  focus() {
    // On a phone the buttons serve better than a keyboard that covers the results.
    if (matchMedia("(pointer: fine)").matches) this.#input.focus({ preventScroll: true });
  }

  draw() {
    const { value: code, selectionStart, selectionEnd } = this.#input;
    const details = { code, selection: [selectionStart, selectionEnd], look: this.#look() };
    if (JSON.stringify(details) === this.#drawn) return;
    this.#drawn = JSON.stringify(details);
    this.#engine.ask("draw", details, ({ svg, gottstein, error }) => {
      this.#input.setAttribute("aria-invalid", Boolean(error));
      this.#note.textContent = error ? `At ${error}` : gottstein && `Gottstein code ${gottstein}`;
      if (svg) this.#preview.innerHTML = svg;
    });
  }

  #changed() {
    this.draw();
    this.#onchange();
  }

  #press({ insert, move }, event) {
    const input = this.#input;
    const { value, selectionStart: start, selectionEnd: end } = input;
    if (move) {
      input.setSelectionRange(end + 1, end + 1);
    } else if (insert?.length === 2) {
      // Brackets go round the selection, and the cursor stays inside them.
      input.setRangeText(insert[0] + value.slice(start, end) + insert[1]);
      input.setSelectionRange(end + 1, end + 1);
    } else if (insert || start < end) {
      input.setRangeText(insert ?? "", start, end, "end");
    } else if (start) {
      const emptyPair = ["[]", "{}", "()"].includes(value.slice(start - 1, start + 1));
      input.setRangeText("", start - 1, start + emptyPair, "end");
    }
    if (event.detail) this.focus(); // a click, as opposed to a key on the button
    this.#changed();
  }
}
