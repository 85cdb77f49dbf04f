// The lesson: signs to write as codes, then broken signs to draw and name.
import "./page.js";
import { CodeBox } from "./code-box.js";
import { $ } from "./dom.js";
import { Engine, SITE_LOOK } from "./engine.js";
import { Pad } from "./pad.js";
import { showResults } from "./results.js";

const CANDIDATES = 6;

const steps = [...document.querySelectorAll(".step")];
const markers = [...document.querySelectorAll(".steps button")];
const engine = new Engine();
const codeBox = new CodeBox($(".code-box"), engine, () => SITE_LOOK, check);
const pad = new Pad($(".pad"), search);
let current = 0;

function go(number) {
  current = number;
  const { shown, target, broken } = steps[number].dataset;
  engine.forget("check");
  steps.forEach((step, n) => (step.hidden = n !== number));
  markers.forEach((marker, n) => marker.setAttribute("aria-current", n === number && "step"));
  $(".code-box").hidden = !shown;
  $(".pad").hidden = !target;
  $(".pad").dataset.broken = broken ?? "";
  $("#onward").hidden = !shown && !target;
  codeBox.code = "";
  pad.load([]);
  search();
  say("", false);
  if (shown) check();
}

function say(message, solved) {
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

function search() {
  const query = { strokes: pad.strokes, broken: steps[current].dataset.broken };
  engine.ask("search", { query, count: CANDIDATES, look: SITE_LOOK }, ({ results = [] }) => {
    showResults(results, "Choose", pick);
    if (results.length) say("The likeliest signs are below. Draw on, or pick one.", false);
  });
}

function pick({ sign, name }) {
  if (sign === steps[current].dataset.target) uncover(`Yes: it is ${name}.`);
  else say(`Not ${name}. Compare the wedges that remain, or draw more of them.`, false);
  $("#feedback").scrollIntoView({ block: "nearest" });
}

function uncover(message) {
  const step = steps[current];
  const figure = step.querySelector(".figure");
  if (figure.children.length === 1) figure.append(step.querySelector("template").content.cloneNode(true));
  say(`${message} Here it is whole.`, true);
}

function visit(number) {
  go(number);
  steps[number].querySelector("h2").focus();
}

$("#reveal").addEventListener("click", () => {
  const { answer, name } = steps[current].dataset;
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
