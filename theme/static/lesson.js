// The lesson: signs to name in a picture, then signs to draw, whole and broken, and last signs to write as codes.
import "./page.js";
import { CodeBox } from "./code-box.js";
import { $ } from "./dom.js";
import { Engine, SITE_LOOK } from "./engine.js";
import { PictureStep } from "./lesson-picture.js";
import { Pad } from "./pad.js";
import { showResults } from "./results.js";

const CANDIDATES = 6;
const PAUSE_MS = 1200; // a drawing is marked once the pen has rested, since half a wedge would count as a fault

const steps = [...document.querySelectorAll(".step")];
const markers = [...document.querySelectorAll(".steps button")];
const engine = new Engine();
const codeBox = new CodeBox($(".code-box"), engine, () => SITE_LOOK, check);
const pad = new Pad($(".pad"), drawn, engine);
// A theme's own lesson may do without the picture.
const picture = $("[data-written]") && new PictureStep($("[data-written]"), $(".viewer"), engine, search);
let current = 0;
let searches = 0;
let marking;

const isPicture = () => "written" in steps[current].dataset;

function go(number) {
  current = number;
  const { shown, target, broken } = steps[number].dataset;
  engine.forget("check");
  steps.forEach((step, n) => (step.hidden = n !== number));
  markers.forEach((marker, n) => marker.setAttribute("aria-current", n === number && "step"));
  $(".code-box").hidden = !shown;
  $(".pad").hidden = !target;
  if (picture) $(".viewer").hidden = !isPicture();
  $(".pad").dataset.broken = broken ?? "";
  $("#onward").hidden = !shown && !target && !isPicture();
  codeBox.code = "";
  pad.load([]);
  say("", false);
  if (isPicture()) picture.start();
  search();
  if (shown) check();
}

/** Also calls off a marking that is still to come, which would overwrite this. */
function say(message, solved) {
  clearTimeout(marking);
  engine.forget("mark");
  $("#feedback").textContent = message;
  $("#feedback").classList.toggle("solved", solved);
  $("#next").textContent = solved ? "Next" : "Skip";
  $("#next").classList.toggle("primary", solved);
  if (solved) markers[current].classList.add("solved");
}

function check() {
  const step = steps[current];
  const details = { shown: step.dataset.shown, code: codeBox.code, look: SITE_LOOK };
  engine.ask("check", details, ({ solved, message, svg }) => {
    if (svg) step.querySelector(".figure").innerHTML = svg;
    say(solved ? `${message} It is called ${step.dataset.name}.` : (message ?? ""), Boolean(solved));
  });
}

// The prompt goes with the stroke and not with the search's answer, which may come after a sign has been chosen.
function drawn() {
  say(pad.strokes.length ? "Draw on, or choose the sign from the results." : "", false);
  search();
  if (pad.strokes.length && !steps[current].dataset.broken) marking = setTimeout(mark, PAUSE_MS);
}

function mark() {
  engine.ask("mark", { sign: steps[current].dataset.target, strokes: pad.strokes }, ({ right, message, extra }) => {
    if (!message) return;
    pad.flag(extra);
    say(right ? `${message} Now choose it from the results.` : message, false);
  });
}

function search() {
  const number = ++searches;
  const query = { strokes: pad.wedges, broken: steps[current].dataset.broken };
  const details = { query, count: CANDIDATES, look: SITE_LOOK };
  const then = ({ results = [], error = "" }) => {
    if (number !== searches) return;
    showResults(results, { choose });
    $("#results").setAttribute("aria-busy", false);
    if (isPicture()) picture.viewer.complain(error ? `Cannot search: ${error}.` : picture.reader.note);
  };
  $("#results").setAttribute("aria-busy", true);
  if (isPicture() ? picture.reader.waiting : pad.reading) return;
  if (isPicture() && picture.viewer.box) picture.reader.search(details).then(then);
  else if (pad.strokes.length) engine.ask("search", details, then);
  else then({});
}

function choose(result) {
  if (isPicture()) {
    say(...picture.judge(result));
    if (!$("#results").contains(document.activeElement)) picture.viewer.frame.focus({ preventScroll: true });
  } else if (result.sign === steps[current].dataset.target) uncover(`Yes: it is ${result.name}.`);
  else say(`Not ${result.name}. Compare the wedges, or draw more of them.`, false);
  $("#onward").scrollIntoView({ block: "nearest" });
}

function uncover(message) {
  const [figure, whole] = [".figure", "template"].map((part) => steps[current].querySelector(part));
  if (whole && figure.children.length === 1) figure.append(whole.content.cloneNode(true));
  say(whole ? `${message} Here it is whole.` : message, true);
}

function visit(number) {
  go(number);
  steps[number].querySelector("h2").focus();
}

pad.onread = search;
$("#reveal").addEventListener("click", () => {
  const { answer, name } = steps[current].dataset;
  if (isPicture()) return say(...picture.reveal());
  if (!answer) return uncover(`It is ${name}.`);
  codeBox.code = answer;
  return check();
});
$("#next").addEventListener("click", () => visit(current + 1));
$("#code").addEventListener("keydown", ({ key }) => {
  if (key === "Enter" && $("#feedback").classList.contains("solved")) go(current + 1);
});
markers.forEach((marker, n) => marker.addEventListener("click", () => visit(n)));
go(0);
