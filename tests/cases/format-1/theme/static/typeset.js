// The typesetting page. Its state is after the # of the URL, so that a text is sent to no server.
import "./page.js";
import { $, ROOT, element } from "./dom.js";
import { Engine } from "./engine.js";
import { fromParameters, lookOf, showAddress, toParameters } from "./form-state.js";

const TABLET_PADDING = 32;
const PNG_SCALE = 3;
const MOST_PNG_SIDE = 16_000;
const MOST_PNG_PIXELS = 16_000_000; // what a phone's canvas can hold
const MOST_PROBLEMS = 12;

const form = $("#setting");
const engine = new Engine();
let drawing = "";

function update() {
  const parameters = String(toParameters(form));
  showAddress(parameters && `#${parameters}`);
  const { text, align, width, period, transliteration, size } = form.elements;
  const setting = {
    align: align.value,
    width: +width.value,
    period: period?.value ?? "",
    transliteration: transliteration.checked,
  };
  const look = { ...lookOf(form), size: +size.value };
  const room = $("#tablet").clientWidth - TABLET_PADDING;
  $("#tablet").setAttribute("aria-busy", true);
  engine.ask("typeset", { text: text.value, setting, look, root: ROOT.href, room }, show);
}

function show({ svg, problems, cuneiform, error }) {
  const shown = error ? [error] : problems.slice(0, MOST_PROBLEMS);
  if (problems?.length > MOST_PROBLEMS) shown.push(`…and ${problems.length - MOST_PROBLEMS} more`);
  $("#problems").replaceChildren(...shown.map((problem) => element("p", {}, problem)));
  $("#tablet").setAttribute("aria-busy", false);
  if (error) return;
  $("#tablet").innerHTML = drawing = svg;
  $("#copy").dataset.copy = cuneiform;
  $("#copy").disabled = !cuneiform.trim();
  $("#save-svg").disabled = $("#save-png").disabled = false;
}

const file = () => new Blob([drawing], { type: "image/svg+xml" });

function save(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(URL.revokeObjectURL, 60_000, href);
}

async function savePng() {
  const image = element("img", { src: URL.createObjectURL(file()) });
  await image.decode();
  const { width, height } = image;
  const fits = [MOST_PNG_SIDE / Math.max(width, height), Math.sqrt(MOST_PNG_PIXELS / (width * height))];
  const scale = Math.min(PNG_SCALE, ...fits);
  const canvas = element("canvas", { width: width * scale, height: height * scale });
  const context = canvas.getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  URL.revokeObjectURL(image.src);
  canvas.toBlob((blob) => save(blob, "tablet.png"));
}

form.addEventListener("input", update);
form.addEventListener("submit", (event) => event.preventDefault());
$("#save-svg").addEventListener("click", () => save(file(), "tablet.svg"));
$("#save-png").addEventListener("click", savePng);
fromParameters(form, new URLSearchParams(location.hash.slice(1) || location.search));
update();
