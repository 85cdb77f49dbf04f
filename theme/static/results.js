// The list of results.
import { at, element } from "./dom.js";
import { addressOf } from "./names.js";

const LIST = document.getElementById("results");
const TEMPLATE = document.getElementById("result");

/**
 * Without `choose`, a result's drawing calls `compare` and its name leads to its entry. With it, the whole card
 * chooses the sign, and `compare`, if there is one, gets a small button.
 */
export function showResults(results, { compare = null, choose = null }) {
  LIST.classList.toggle("choosing", Boolean(choose));
  LIST.replaceChildren(
    ...results.map((result) => (isCompound(result) && !choose ? compoundCard(result) : card(result, compare, choose))),
  );
}

/** A compound that was found by a word alone is the answer itself. With a shape, its sign is. */
const isCompound = ({ matched, wedges }) => matched?.signs.length > 0 && !wedges?.length;

function compoundCard(result) {
  const { spelling, name, meanings, signs, others } = result.matched;
  const item = blankCard(result);
  item.classList.add("compound");
  item.querySelector(".number").prepend("under ");
  item.querySelector("a").href = at(addressOf(result));
  item.querySelector(".name").textContent = name || spelling;
  if (name) item.querySelector(".name").after(" ", reading(spelling, "known"));
  item.querySelector(".gloss").append(meanings.join("; "), ...also(others));
  item.querySelector(".figure").replaceWith(run(signs));
  return item;
}

function blankCard(result) {
  const item = TEMPLATE.content.firstElementChild.cloneNode(true);
  item.dataset.sign = result.sign;
  item.dataset.match = result.exact ? "exact" : "near";
  item.querySelector(".number").textContent = result.label;
  item.querySelector(".match-kind").textContent = result.badge ?? "";
  return item;
}

function card(result, compare, choose) {
  const item = blankCard(result);
  const [figure, link, name] = [".figure", "a", ".name"].map((part) => item.querySelector(part));
  const comparing = `Compare the forms of ${result.name}`;
  draw(figure, result);
  name.textContent = result.name;
  if (result.known) name.after(" ", reading(result.known, "known"));
  item.querySelector(".gloss").replaceChildren(...gloss(result));
  if (!choose) {
    link.href = at(addressOf(result));
    return label(figure, comparing, () => compare(result)).parentElement;
  }
  // The next results may be there within a double click.
  label(figure, `Choose ${result.name}`, (event) => event.detail < 2 && choose(result));
  if (compare) item.append(label(element("button", { className: "forms" }, "⋯"), comparing, () => compare(result)));
  return item;
}

function label(button, title, onclick) {
  button.setAttribute("aria-label", title);
  return Object.assign(button, { type: "button", title, onclick });
}

/** A sign without `svg` came from the table of words, and shows its file instead. */
function draw(place, { svg, page }) {
  if (svg) place.innerHTML = svg;
  else place.append(element("img", { src: at(`${page}1.svg`), alt: "" }));
  return place;
}

/** Syllables are in italics, as editions print them. */
const reading = (value, className) => element(value === value.toUpperCase() ? "span" : "i", { className }, value);

/** What the text matched, where that says more than the sign's name does. */
function gloss({ matched, name, known, gloss: usual }) {
  const isNew = (part) => part !== name && part !== known;
  if (!matched || (!isNew(matched.spelling) && !matched.meanings.length)) {
    return [usual.split(" · ").filter(isNew).join(" · ")];
  }
  const spelling = matched.name ? `${matched.name} (${matched.spelling})` : matched.spelling;
  return [
    ...(spelling === name ? [] : [reading(spelling, "matched"), " "]),
    matched.meanings.join("; "),
    ...(matched.signs.length ? [run(matched.signs)] : []),
    ...also(matched.others),
  ];
}

/** The signs of a compound, each a link to its entry. */
function run(signs) {
  const links = signs.map((sign) => {
    const link = draw(element("a", { href: at(sign.page), title: sign.name }), sign);
    link.setAttribute("aria-label", sign.name);
    return link;
  });
  return element("span", { className: "run" }, ...links);
}

const also = (others) =>
  others?.length ? [element("span", { className: "others" }, `also ${others.join(", ")}`)] : [];
