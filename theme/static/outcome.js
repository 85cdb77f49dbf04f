// What the search page says round its results.
import { $, at, element } from "./dom.js";
import { changedFields } from "./form-state.js";

const FILTERS = { kinds: "", wedges: "wedges: ", inner: "contains ", gottstein: "", period: "", exact: "" };

const instead = element("p", { id: "instead", hidden: true });
$("#as-code").before(instead);

/** Filters that are folded away must not narrow the list unseen. */
export function showFilters(form) {
  $("#narrowing").textContent = changedFields(form)
    .filter(({ name }) => name in FILTERS)
    .map(({ name, value }) => `· ${name === "exact" ? "exact only" : FILTERS[name] + value}`)
    .join(" ");
}

export function say(text, problem = false) {
  $("#outcome").textContent = text;
  $("#outcome").classList.toggle("problem", problem);
}

export function sayError({ error, position }) {
  say(`Cannot search: ${position === undefined ? error : "the code has a mistake"}.`, true);
}

export function summary({ results, total }) {
  if (!results.length) return "No sign fits all of this.";
  if (results[0].begun) return "Words like this";
  if (total) return `${total} result${total === 1 ? "" : "s"}`;
  const exact = results.filter(({ badge }) => badge === "exact").length;
  return `${results.length} likeliest sign${results.length === 1 ? "" : "s"}${exact ? `, ${exact} exact` : ""}`;
}

/** For a search that found nothing, offers other words as buttons that call `take`, or else the indexes. */
export function suggest({ results, idle, is_code: isCode, suggestions: words = [] }, take) {
  const buttons = words.map((word) => element("button", { type: "button", onclick: () => take(word) }, word));
  const [readings, signs] = ["readings", "signs"].map((name) => element("a", { href: at(`${name}/`) }, name));
  const browse = ["Ask for less, or browse the ", readings, " or all the ", signs, "."];
  instead.replaceChildren(...(words.length ? ["Did you mean ", ...buttons] : browse));
  instead.hidden = !results || results.length > 0 || Boolean(idle || isCode);
}
