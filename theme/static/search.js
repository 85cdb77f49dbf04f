// The search page.
import "./page.js";
import { CodeBox } from "./code-box.js";
import { compare } from "./compare.js";
import { $, at } from "./dom.js";
import { DrawnCode } from "./drawn-code.js";
import { Engine } from "./engine.js";
import { changedFields, fromParameters, lookOf, showAddress, toParameters } from "./form-state.js";
import { goFirst } from "./launch.js";
import { addressOf, loadNames, lookUp } from "./names.js";
import { say, sayError, showFilters, suggest, summary } from "./outcome.js";
import { Pad } from "./pad.js";
import { showResults } from "./results.js";
import { fromText, toText } from "./strokes.js";
import { Tablet } from "./tablet.js";

const PAGE_OF_RESULTS = 20;
const USUAL_SIZE = 96;
const PICTURE_TAB = "#picture";
/** The fields that tell of one sign, and so are emptied when it has been chosen. */
const OF_ONE_SIGN = ["broken", "text", "inner", "gottstein", "wedges", "kinds"];

goFirst(loadNames());

const form = $("#filters");
const look = () => lookOf(form);
const engine = new Engine();
const pad = new Pad($(".pad"), update, engine);
const codeBox = new CodeBox($(".code-box"), engine, look, update);
// A theme's own page may do without these two.
const drawnCode = $("#drawn-code") && new DrawnCode($("#drawn-code"), engine, typeOn);
const tablet =
  $(".viewer") &&
  new Tablet(engine, {
    look,
    show: () => turnTo("picture"),
    choose: (place) => $("#results").children[place]?.querySelector(".figure").click(),
    onchange: update,
    onleave: () => empty(["broken"]),
    onchosen: () => empty(OF_ONE_SIGN),
  });
let tab = "draw";
let count = PAGE_OF_RESULTS;
let asked;

const isBoxed = () => tab === "picture" && Boolean(tablet.viewer.box);

/** What the form asks, leaving out some of its fields. */
function filters(without = []) {
  const data = new FormData(form);
  for (const name of without) data.delete(name);
  const fields = Object.fromEntries([...data].filter(([, value]) => value));
  const wedges = Math.round(Number(data.get("wedges"))) || null;
  const lists = { broken: data.getAll("broken"), kinds: data.getAll("kinds") };
  return { ...fields, ...lists, contains: data.get("inner") ?? "", wedges, exact: false };
}

/** @returns {any} */
function query() {
  const { checked: exact } = form.elements.exact;
  if (tab === "code") return { ...filters(), code: codeBox.code, exact };
  if (isBoxed()) return filters();
  const strokes = tab === "draw" ? pad.wedges : tablet.viewer.wedges();
  return { ...filters(), strokes, exact: exact && !strokes.length };
}

function empty(names) {
  for (const field of [...form.elements].filter(({ name }) => names.includes(name))) {
    if (field.type === "checkbox") field.checked = false;
    else field.value = "";
  }
}

function turnTo(name) {
  tab = name;
  for (const radio of document.querySelectorAll("[name=input]")) radio.checked = radio.value === tab;
  $("main").dataset.tab = tab;
  $(".pad").hidden = tab !== "draw";
  $(".code-box").hidden = tab !== "code";
  for (const part of document.querySelectorAll("[data-with]")) part.hidden = part.dataset.with !== tab;
  if (tab === "picture") tablet.wake();
  update();
}

function typeOn(code) {
  codeBox.code = code;
  turnTo("code");
  codeBox.focus();
}

function update() {
  search(PAGE_OF_RESULTS); // first, so that the engine works while the page does
  const parameters = toParameters(form);
  if (tab === "code") parameters.set("code", codeBox.code);
  if (tab === "draw" && pad.strokes.length) parameters.set("strokes", toText(pad.reading ? pad.strokes : pad.wedges));
  showAddress((String(parameters) && `?${parameters}`) + (tab === "picture" ? PICTURE_TAB : ""));

  for (const stage of document.querySelectorAll(".pad, .viewer")) {
    stage.dataset.broken = parameters.getAll("broken").join(" ");
  }
  $("#results").style.setProperty("--sign-scale", form.elements.size.value / USUAL_SIZE);
  $("#reset").hidden = ![...parameters.values()].some(Boolean);
  showFilters(form);
}

function search(wanted) {
  const waiting = tab === "draw" ? pad.reading : tab === "picture" && tablet.reader.waiting;
  const details = { query: query(), count: wanted, look: look() };
  const seen = tab === "picture" && [tablet.reader.subject, tablet.reader.note];
  const key = waiting ? "" : JSON.stringify([details, seen]);
  if (key === asked) return;
  [asked, count] = [key, wanted];
  $("#results").setAttribute("aria-busy", true);
  if (waiting) return;
  const then = async (answer) => {
    // The engine takes one or two letters for a whole word, and the table for the start of one.
    const begun = answer.results?.length === 0 ? await fromTable(details.query) : [];
    if (key === asked) show(begun.length ? { ...answer, results: begun } : answer);
  };
  if (isBoxed()) tablet.reader.search(details).then(then);
  else engine.ask("search", details, then);
  if (tab === "draw") drawnCode?.show(pad.wedges);
  if (!engine.ready) showWhileStarting(details.query, key);
}

/** A word on its own can be answered from a table that the build wrote. */
async function fromTable({ strokes, code, text }) {
  const alone = !strokes?.length && !code && !isBoxed() && changedFields(form).every(({ name }) => name === "text");
  return alone && text ? lookUp(text, PAGE_OF_RESULTS) : [];
}

async function showWhileStarting(sought, key) {
  const results = await fromTable(sought);
  if (engine.ready || key !== asked) return;
  showResults(results, { compare: open });
  say(results.length ? "Signs with this word" : "");
  $("#welcome").hidden = results.length > 0;
}

function show(answer) {
  const { results, more, idle, error } = answer;
  $("#as-code").hidden = !answer.is_code;
  $("#results").setAttribute("aria-busy", false);
  $("#results").classList.toggle("stale", Boolean(error));
  suggest(answer, (word) => {
    form.elements.text.value = word;
    form.elements.text.focus();
    update();
  });
  if (error && tab !== "picture") return sayError(answer);
  showResults(results ?? [], { compare: open, choose: tab === "picture" ? choose : null });
  $("#welcome").hidden = !idle;
  $("#more").hidden = !more;
  if (error) return tablet.reader.note ? say(tablet.reader.note) : sayError(answer);
  if (tab !== "picture") return say(idle ? "" : summary(answer));
  if (isBoxed()) tablet.lookAhead({ query: filters(OF_ONE_SIGN), count: PAGE_OF_RESULTS, look: look() });
  return say(tablet.reader.note || (idle ? "" : results.length ? "Choose the sign" : summary(answer)));
}

function choose(result) {
  if ($("#results").getAttribute("aria-busy") === "false") tablet.choose(result);
}

function open(result) {
  if (!result.form) return location.assign(at(addressOf(result))); // it came from the table, which knows no forms
  return engine.ask("variants", { result, look: look() }, ({ forms }) => {
    compare(result, forms, pictureOfQuery(), tab === "picture" ? () => choose(result) : null);
  });
}

function pictureOfQuery() {
  if (isBoxed()) return tablet.reader.picture();
  if (tab !== "code") {
    const drawnOn = tab === "draw" ? pad : tablet.viewer.pad;
    return drawnOn.strokes.length ? drawnOn.picture() : null;
  }
  const typed = codeBox.code.trim() ? $(".preview svg")?.cloneNode(true) : null;
  typed?.querySelector(".cursor")?.remove();
  return typed;
}

pad.onread = update;
form.addEventListener("input", () => {
  codeBox.draw();
  update();
});
form.addEventListener("submit", (event) => event.preventDefault());
form.elements.text.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing) return;
  event.preventDefault();
  $(tab === "picture" ? "#results .figure" : "#results li > a")?.focus();
});
// A phone's keyboard would cover the results, unless the box goes to the top.
form.elements.text.addEventListener("focus", ({ target }) => {
  if (tab !== "picture" && matchMedia("(pointer: coarse) and (max-width: 34rem)").matches) target.scrollIntoView();
});
$(".tabs").addEventListener("change", ({ target }) => turnTo(target.value));
$("[name=input][value=code]").addEventListener("click", ({ detail }) => {
  if (detail) setTimeout(() => codeBox.focus());
});
$("#as-code").addEventListener("click", () => {
  const code = form.elements.text.value;
  empty(["text"]);
  typeOn(code);
});
$("#more").addEventListener("click", () => search(count + 2 * PAGE_OF_RESULTS));
$("#reset").addEventListener("click", () => {
  form.reset();
  codeBox.code = "";
  pad.clear();
  tablet?.viewer.pad.clear();
  update();
});
addEventListener("hashchange", () => tablet && location.hash === PICTURE_TAB && turnTo("picture"));

const parameters = new URLSearchParams(location.search);
fromParameters(form, parameters);
pad.load(fromText(parameters.get("strokes") ?? ""));
codeBox.code = parameters.get("code") ?? codeBox.code;
turnTo(parameters.has("code") ? "code" : tablet && location.hash === PICTURE_TAB ? "picture" : "draw");
