// The search page.
import "./page.js";
import { CodeBox } from "./code-box.js";
import { compare } from "./compare.js";
import { $, at } from "./dom.js";
import { Engine } from "./engine.js";
import { changedFields, fromParameters, lookOf, showAddress, toParameters } from "./form-state.js";
import { lookUp } from "./names.js";
import { Pad } from "./pad.js";
import { attachPhoto } from "./photo.js";
import { showResults } from "./results.js";
import { fromText, toText } from "./strokes.js";

const PAGE_OF_RESULTS = 20;
const USUAL_SIZE = 96;
const FILTERS = { kinds: "", wedges: "wedges: ", inner: "contains ", gottstein: "", period: "", exact: "" };

const form = $("#filters");
const look = () => lookOf(form);
const engine = new Engine();
const pad = new Pad($(".pad"), update);
const codeBox = new CodeBox($(".code-box"), engine, look, update);
const drawing = () => $("[name=input][value=draw]").checked;
let count = PAGE_OF_RESULTS;
let asked;

function query() {
  const data = new FormData(form);
  const fields = { ...Object.fromEntries(data), broken: data.getAll("broken"), kinds: data.getAll("kinds") };
  fields.contains = data.get("inner");
  fields.wedges = Math.round(data.get("wedges")) || null;
  if (drawing()) return { ...fields, strokes: pad.strokes, exact: data.has("exact") && !pad.strokes.length };
  return { ...fields, code: codeBox.code, exact: data.has("exact") };
}

function update() {
  search(PAGE_OF_RESULTS); // first, so that the engine works while the page does
  const parameters = toParameters(form);
  if (!drawing()) parameters.set("code", codeBox.code);
  else if (pad.strokes.length) parameters.set("strokes", toText(pad.strokes));
  showAddress(String(parameters) && `?${parameters}`);

  $(".pad").hidden = !drawing();
  $(".code-box").hidden = drawing();
  $(".pad").dataset.broken = parameters.getAll("broken").join(" ");
  $("#results").style.setProperty("--sign-scale", form.elements.size.value / USUAL_SIZE);
  $("#reset").hidden = ![...parameters.values()].some(Boolean);
  // Filters that are folded away must not narrow the list unseen.
  $("#narrowing").textContent = changedFields(form)
    .filter(({ name }) => name in FILTERS)
    .map(({ name, value }) => `· ${name === "exact" ? "exact only" : FILTERS[name] + value}`)
    .join(" ");
}

function search(wanted) {
  const details = { query: query(), count: wanted, look: look() };
  if (JSON.stringify(details) === asked) return;
  [asked, count] = [JSON.stringify(details), wanted];
  $("#results").setAttribute("aria-busy", true);
  engine.ask("search", details, show);
  if (!engine.ready) showNamed();
}

// While Python starts, a name or number on its own is answered from the table of names.
async function showNamed() {
  const { strokes, code, text } = query();
  const alone = !strokes?.length && !code && changedFields(form).every(({ name }) => name === "text");
  const named = alone && text ? (await lookUp(text, PAGE_OF_RESULTS)).filter(({ sure }) => sure) : [];
  if (engine.ready || text !== query().text) return;
  showResults(named, "Open", ({ page }) => location.assign(at(page)));
  $("#welcome").hidden = named.length > 0;
}

function show({ results, total, more, idle, is_code: isCode, error, position }) {
  $("#as-code").hidden = !isCode;
  $("#results").setAttribute("aria-busy", false);
  $("#results").classList.toggle("stale", Boolean(error));
  $("#outcome").classList.toggle("problem", Boolean(error));
  if (error) {
    const cause = position === undefined ? error : "the code has a mistake";
    $("#outcome").textContent = `Cannot search: ${cause}.`;
    return;
  }
  showResults(results, "Compare the forms of", open);
  $("#welcome").hidden = !idle;
  $("#more").hidden = !more;
  $("#outcome").textContent = idle ? "" : summary(results, total);
}

function summary(results, total) {
  if (!results.length) return "No sign fits all of this.";
  if (total) return `${total} sign${total === 1 ? "" : "s"}`;
  const exact = results.filter((result) => result.exact).length;
  return `${results.length} likeliest signs${exact ? `, ${exact} exact` : ""}`;
}

function open(result) {
  engine.ask("variants", { result, look: look() }, ({ forms }) => {
    const typed = codeBox.code.trim() ? $(".preview svg")?.cloneNode(true) : null;
    typed?.querySelector(".cursor")?.remove();
    compare(result, forms, drawing() ? (pad.strokes.length ? pad.picture() : null) : typed);
  });
}

attachPhoto($(".pad"), pad);
form.addEventListener("input", () => {
  codeBox.draw();
  update();
});
form.addEventListener("submit", (event) => event.preventDefault());
form.elements.text.addEventListener("keydown", ({ key }) => {
  if (key === "Enter") $("#results a")?.focus();
});
$(".tabs").addEventListener("change", update);
$("[name=input][value=code]").addEventListener("click", ({ detail }) => {
  if (detail) setTimeout(() => codeBox.focus());
});
$("#as-code").addEventListener("click", () => {
  $("[name=input][value=code]").checked = true;
  codeBox.code = form.elements.text.value;
  form.elements.text.value = "";
  update();
  codeBox.focus();
});
$("#more").addEventListener("click", () => search(count + 2 * PAGE_OF_RESULTS));
$("#reset").addEventListener("click", () => {
  form.reset();
  codeBox.code = "";
  pad.clear();
  update();
});

const parameters = new URLSearchParams(location.search);
fromParameters(form, parameters);
pad.load(fromText(parameters.get("strokes") ?? ""));
codeBox.code = parameters.get("code") ?? codeBox.code;
if (parameters.has("code")) $("[name=input][value=code]").checked = true;
update();
