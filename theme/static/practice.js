// The practice page: see a sign and name it, or see a reading and draw it.
import { $, at, element } from "./dom.js";
import { Round, recall, remember } from "./drill.js";
import { Engine } from "./engine.js";
import { goFirst } from "./launch.js";
import { loadNames, lookUp } from "./names.js";
import { Pad } from "./pad.js";
import "./page.js";

const MOST_NAMESAKES = 50;

const choices = $("#choices");
const form = $("#card");
const verdict = $("#verdict");
const engine = new Engine();
const pad = new Pad($(".pad"), () => engine.forget("mark"), engine);

const loading = fetch(at(form.dataset.cards)).then((response) => response.json());
goFirst(loading);
goFirst(loadNames());

let cards, round;
/** The card on show. It stays while its answer is shown, when the round has already moved on. */
let card;

const mode = () => choices.elements.mode.value;
const isAnswered = () => form.dataset.state !== "asking";

function start() {
  const { first, last } = choices.elements.set.selectedOptions[0].dataset;
  remember("choices", { mode: mode(), set: choices.elements.set.value });
  round = new Round(mode(), cards.slice(first - 1, last), cards);
  form.dataset.mode = mode();
  ask();
}

function ask() {
  card = round.card;
  engine.forget("mark");
  form.hidden = !card;
  $("#done").hidden = Boolean(card);
  showProgress();
  if (!card) return sumUp();
  form.dataset.state = "asking";
  form.dataset.sign = card.sign;
  form.elements.check.textContent = "Check";
  form.elements.answer.value = "";
  pad.load([]);
  verdict.replaceChildren();
  if (mode() === "name") $("#question").replaceChildren(drawing(card.svg, "The sign to name"));
  else $("#question").replaceChildren(element("b", {}, card.value), element("span", {}, card.gloss));
}

function showProgress() {
  const { first, last } = choices.elements.set.selectedOptions[0].dataset;
  const size = last - first + 1;
  Object.assign($("#known progress"), { max: size, value: round.known });
  $("#known span").textContent = `${round.known} of ${size} known`;
}

function drawing(svg, label) {
  return element("span", { className: "drawing", innerHTML: svg, role: "img", ariaLabel: label });
}

function caption({ name, value, label, page }) {
  const text = value === name ? name : `${name} (${value})`;
  return element("a", { href: at(page) }, element("b", {}, text), " ", element("span", { className: "number" }, label));
}

const figureOf = (shown, svg = shown.svg) => element("figure", {}, drawing(svg, shown.name), caption(shown));

/** `more` is what goes under the sentence. */
function judge(right, sentence, ...more) {
  round.answer(right);
  form.dataset.state = right ? "right" : "missed";
  form.elements.check.textContent = "Next";
  verdict.replaceChildren(element("p", { className: "said" }, sentence), ...more);
  verdict.scrollIntoView({ block: "nearest" });
  showProgress();
}

const answerLine = () => element("p", {}, caption(card), " ", element("span", { className: "meaning" }, card.gloss));

async function checkName() {
  const [asked, typed] = [card, form.elements.answer.value.trim()];
  if (!typed) return form.elements.answer.focus();
  const words = await lookUp(typed, MOST_NAMESAKES);
  const named = words.filter(({ sure, matched }) => sure && !matched.signs.length); // a compound names no one sign
  if (asked !== card || isAnswered()) return;
  const own = named.find(({ sign }) => sign === card.sign);
  const other = cards.find(({ sign }) => sign === named[0]?.sign);
  if (own) {
    judge(true, own.exact ? "Right." : `Right. It is written ${own.reading}.`, answerLine());
  } else if (other) {
    const yours = element("div", { className: "other" }, element("p", {}, `“${typed}” is this sign:`), figureOf(other));
    judge(false, "Not this time.", answerLine(), yours);
  } else {
    // Most likely a slip of the finger, so it does not count.
    verdict.replaceChildren(element("p", {}, `No sign is read “${typed}”. Try again.`));
  }
}

function checkDrawing() {
  if (!pad.strokes.length) return verdict.replaceChildren(element("p", {}, "Draw the sign first."));
  if (!engine.ready) verdict.replaceChildren(element("p", {}, "Your drawing is checked once the engine has started."));
  engine.ask("mark", { sign: card.sign, strokes: pad.strokes }, ({ error, right, message, extra, svg }) => {
    if (error) return verdict.replaceChildren(element("p", {}, error));
    pad.flag(extra);
    judge(right, message, figureOf(card, svg));
  });
}

function reveal() {
  engine.forget("mark");
  judge(false, "It will come back in a moment.", mode() === "name" ? answerLine() : figureOf(card));
  focus();
}

function sumUp() {
  const missed = [...round.missed];
  $("#done p").textContent = missed.length ? "These took more than one try:" : "All right at the first try.";
  $("#done .missed").replaceChildren(...missed.map((one) => figureOf(one)));
  $("#next-set").hidden = !choices.elements.set.selectedOptions[0].nextElementSibling;
  $("#done h2").focus();
}

function focus() {
  (mode() === "name" ? form.elements.answer : form.elements.check).focus({ preventScroll: true });
}

function restart() {
  start();
  focus();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!card) return;
  if (isAnswered()) {
    ask();
    $("#question").scrollIntoView({ block: "nearest" });
  } else if (mode() === "name") checkName();
  else checkDrawing();
  if (card) focus();
});

loading.then(
  (loaded) => {
    cards = loaded;
    const { mode = "name", set } = recall("choices");
    choices.elements.mode.value = mode;
    if ([...choices.elements.set.options].some(({ value }) => value === set)) choices.elements.set.value = set;
    choices.addEventListener("change", start);
    form.elements.reveal.addEventListener("click", reveal);
    $("#again").addEventListener("click", restart);
    $("#next-set").addEventListener("click", () => {
      choices.elements.set.selectedIndex += 1;
      restart();
    });
    $("#forget").addEventListener("click", () => {
      if (!confirm("Forget what you have learnt so far?")) return;
      for (const name of ["name", "draw"]) remember(name, {});
      choices.elements.set.selectedIndex = 0;
      restart();
    });
    start();
  },
  () => verdict.replaceChildren(element("p", {}, "The signs could not be loaded. Reload the page to try again.")),
);
