// The box in the masthead. What names no sign outright is handed to the search page.
import { at, element } from "./dom.js";
import { loadNames, lookUp } from "./names.js";

const MOST_SUGGESTIONS = 8;

export function attachGoTo(form) {
  const input = form.querySelector("input");
  const list = form.querySelector("ul");
  let found = [];
  let chosen = -1;

  function show(signs) {
    found = signs;
    list.replaceChildren(...signs.map(option));
    list.hidden = !signs.length;
    input.setAttribute("aria-expanded", signs.length > 0);
    choose(-1);
  }

  function option(sign, n) {
    const name = sign.reading === sign.name ? sign.name : `${sign.reading} (${sign.name})`;
    const number = element("span", { className: "number" }, sign.label);
    const made = element("li", { id: `suggestion-${n}`, onclick: () => go(sign) }, name, " ", number);
    made.setAttribute("role", "option");
    return made;
  }

  function choose(n) {
    chosen = n;
    [...list.children].forEach((item, k) => item.setAttribute("aria-selected", k === n));
    if (n < 0) input.removeAttribute("aria-activedescendant");
    else input.setAttribute("aria-activedescendant", `suggestion-${n}`);
  }

  const go = (sign) => location.assign(at(sign.page));

  input.addEventListener("focus", loadNames);
  input.addEventListener("blur", () => show([]));
  list.addEventListener("mousedown", (event) => event.preventDefault()); // keeps the focus
  input.addEventListener("input", async () => show(await lookUp(input.value, MOST_SUGGESTIONS)));
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") show([]);
    if (!step || !found.length) return;
    event.preventDefault();
    choose((Math.max(chosen, step < 0 ? 0 : -1) + step + found.length) % found.length);
  });
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (chosen >= 0) return go(found[chosen]);
    const [first] = await lookUp(input.value, 1);
    return first?.sure ? go(first) : form.submit();
  });
}
