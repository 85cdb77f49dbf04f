// The box in the masthead. What names no sign outright is handed to the search page.
import { at, element } from "./dom.js";
import { addressOf, loadNames, lookUpWords } from "./names.js";

const MOST_SUGGESTIONS = 8;
const COMPOSING_KEY = 229; // in Safari, only this code shows that an Enter belongs to the input method

export function attachGoTo(form) {
  const input = form.querySelector("input");
  const list = form.querySelector("ul");
  let found = [];
  let chosen = -1;
  let composing = false;

  function show(words) {
    found = words;
    list.replaceChildren(...words.map(option));
    list.hidden = !words.length;
    input.setAttribute("aria-expanded", words.length > 0);
    choose(-1);
  }

  function option(word, n) {
    const made = element("li", { id: `suggestion-${n}`, onclick: () => go(word) }, ...describe(word));
    made.setAttribute("role", "option");
    return made;
  }

  function choose(n) {
    chosen = n;
    [...list.children].forEach((item, k) => item.setAttribute("aria-selected", k === n));
    if (n < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", `suggestion-${n}`);
  }

  function go(word) {
    show([]); // a compound may be on this very page
    location.assign(at(addressOf(word)));
  }

  async function suggest() {
    const text = input.value;
    const words = await lookUpWords(text, MOST_SUGGESTIONS);
    if (text === input.value && document.activeElement === input) show(words);
  }

  input.addEventListener("focus", loadNames);
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the focus
  input.addEventListener("input", suggest);
  input.addEventListener("keyup", () => (composing = false));
  input.addEventListener("keydown", (event) => {
    composing = event.isComposing || event.keyCode === COMPOSING_KEY;
    if (composing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") show([]);
    if (!step || !found.length) return;
    event.preventDefault();
    choose((Math.max(chosen, step < 0 ? 0 : -1) + step + found.length) % found.length);
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (composing) return;
    if (chosen >= 0) return go(found[chosen]);
    const [first] = await lookUpWords(input.value, 1);
    return first?.sure ? go(first) : form.submit();
  });
  if (input.value) suggest(); // typed before this script arrived
}

/** The word with its meaning, its signs, and the number of the sign that it is listed under. */
function describe({ name, label, character, matched }) {
  const isCompound = matched.signs.length > 0;
  const other = isCompound ? matched.name : name;
  const same = !other || other.toLowerCase() === matched.spelling.toLowerCase();
  const meaning = element("span", { className: "meaning", dir: "auto" }, matched.meanings.join("; "));
  const word = element("bdi", {}, same ? matched.spelling : `${matched.spelling} (${other})`);
  const run = isCompound ? matched.signs.map((sign) => sign.character) : [character];
  const signs = element("span", { className: "cuneiform" }, ...run.map((each) => element("span", {}, each)));
  signs.setAttribute("aria-hidden", "true");
  return [element("span", {}, word, " ", meaning), signs, " ", element("span", { className: "number" }, label)];
}
