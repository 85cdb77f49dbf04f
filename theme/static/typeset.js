// The typesetting page. Its state is after the # of the URL, so that a text is sent to no server.
import "./page.js";
import { $, ROOT } from "./dom.js";
import { Engine } from "./engine.js";
import { fromParameters, lookOf, showAddress, toParameters } from "./form-state.js";
import { rowByRow, savePng, saveSvg } from "./typeset-output.js";
import { showProblems } from "./typeset-problems.js";
import { acceptFiles } from "./typeset-source.js";

const LONGEST_ADDRESS = 60_000; // characters; Safari takes 80,000
const LONG_TEXT = "typeset-text"; // where a text too long for the address waits for a reload
const SETTLED_MS = 150;

const form = $("#setting");
const tablet = $("#tablet");
const engine = new Engine();
let fileName = "tablet";
let lastRoom = 0;

function room() {
  const { paddingLeft, paddingRight } = getComputedStyle(tablet);
  return tablet.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
}

function remember() {
  const parameters = toParameters(form);
  const long = String(parameters).length > LONGEST_ADDRESS;
  if (long) parameters.delete("text");
  showAddress(String(parameters) && `#${parameters}`);
  try {
    sessionStorage.removeItem(LONG_TEXT);
    if (long) sessionStorage.setItem(LONG_TEXT, form.elements.text.value);
  } catch (error) {
    console.info(error); // storage is full or forbidden, and the text is still in its box
  }
}

function recall() {
  try {
    form.elements.text.value = sessionStorage.getItem(LONG_TEXT) ?? form.elements.text.value;
  } catch (error) {
    console.info(error);
  }
  fromParameters(form, new URLSearchParams(location.hash.slice(1) || location.search));
}

function update() {
  remember();
  const { text, align, width, period, transliteration, numbered, size } = form.elements;
  const setting = {
    align: align.value,
    width: +width.value,
    period: period?.value ?? "",
    transliteration: transliteration.checked,
    numbered: numbered?.checked ?? false,
  };
  const look = { ...lookOf(form), size: +size.value };
  lastRoom = room();
  tablet.setAttribute("aria-busy", "true");
  engine.ask("typeset", { text: text.value, setting, look, root: ROOT.href, room: lastRoom }, show);
}

/** @param {{ svg?: string, problems?: string[], places?: any[], cuneiform?: string, error?: string }} answer */
function show({ svg, problems, places, cuneiform, error }) {
  showProblems($("#problems"), form.elements.text, error ? [error] : problems, places);
  tablet.setAttribute("aria-busy", "false");
  // After an error the last drawing stays, dimmed, and is not offered as that of the new text.
  tablet.classList.toggle("stale", Boolean(error));
  if (!error) {
    tablet.innerHTML = svg;
    $("#copy").dataset.copy = cuneiform;
  }
  $("#copy").disabled = Boolean(error) || !cuneiform.trim();
  $("#save-svg").disabled = $("#save-png").disabled = Boolean(error) || !form.elements.text.value.trim();
}

function opened(name, text) {
  fileName = name.replace(/\.(txt|atf|xml)$/i, "");
  form.elements.text.value = text;
  update();
}

let resizing;
addEventListener("resize", () => {
  clearTimeout(resizing);
  resizing = setTimeout(() => room() > 0 && room() !== lastRoom && update(), SETTLED_MS);
});
addEventListener("beforeprint", () => {
  $("#printed")?.remove();
  if (tablet.firstElementChild) tablet.after(rowByRow(tablet.firstElementChild));
});
addEventListener("afterprint", () => $("#printed")?.remove());
form.addEventListener("input", (event) => event.target.type !== "file" && update());
form.addEventListener("submit", (event) => event.preventDefault());
$("#save-svg").addEventListener("click", () => saveSvg(tablet.firstElementChild, fileName));
$("#save-png").addEventListener("click", () => savePng(tablet.firstElementChild, fileName));
acceptFiles($("#file"), form.elements.text, opened, (error) => showProblems($("#problems"), null, [error]));
recall();
update();
