// Opens a result, to show all its forms beside the query.
import { at, element } from "./dom.js";

const DIALOG = document.getElementById("compare");

DIALOG.addEventListener("click", ({ clientX: x, clientY: y, target }) => {
  const { left, right, top, bottom } = DIALOG.getBoundingClientRect();
  if (target === DIALOG && (x < left || x > right || y < top || y > bottom)) DIALOG.close();
});

/** `query` is a picture of what was asked, or null if that was no shape. */
export function compare(result, forms, query) {
  DIALOG.querySelector("h2").replaceChildren(result.name, " ", element("span", { className: "number" }, result.label));
  DIALOG.querySelector(".gloss").textContent = result.gloss;
  DIALOG.querySelector("a").href = at(result.page);
  DIALOG.querySelector(".yours").hidden = !query;
  DIALOG.querySelector(".yours .figure").replaceChildren(query ?? "");
  DIALOG.querySelector(".variants").replaceChildren(
    ...forms.map(({ svg, tags }, n) =>
      element(
        "figure",
        { className: query && n + 1 === result.form ? "best" : "" },
        element("div", { className: "figure", innerHTML: svg }),
        element("figcaption", {}, [`Form ${n + 1}`, ...tags].join(" · ")),
      ),
    ),
  );
  DIALOG.showModal();
}
