// The list of results.
import { at, element } from "./dom.js";

const LIST = document.getElementById("results");
const TEMPLATE = document.getElementById("result");

/** A result without `svg` came from the table of names, and shows its sign's file instead. */
export function showResults(results, action, onpick) {
  LIST.replaceChildren(
    ...results.map((result) => {
      const item = TEMPLATE.content.firstElementChild.cloneNode(true);
      const figure = item.querySelector(".figure");
      item.dataset.sign = result.sign;
      item.dataset.match = result.exact ? "exact" : "near";
      if (result.svg) figure.innerHTML = result.svg;
      else figure.append(element("img", { src: at(`${result.page}1.svg`), alt: "" }));
      figure.setAttribute("aria-label", `${action} ${result.name}`);
      figure.title = `${action} ${result.name}`;
      figure.addEventListener("click", () => onpick(result));
      item.querySelector("a").href = at(result.page);
      item.querySelector(".name").textContent = result.name;
      item.querySelector(".number").textContent = result.label;
      item.querySelector(".gloss").textContent = result.gloss;
      item.querySelector(".match-kind").textContent = item.dataset.match;
      return item;
    }),
  );
}
