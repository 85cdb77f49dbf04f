// Looks a word up among the answers that the build wrote, so that it never waits for Python.
// publish/site/word_table.py describes the table.
import { at } from "./dom.js";

const [EXACT, SURE, NEAR, GRADES] = [0, 1, 2, 3];
const MOST_WORDS_A_SIGN = 5;
const SHORTEST_SLIP = 4; // letters, as in the engine

let loading;

export function loadNames() {
  loading ??= fetch(at(document.documentElement.dataset.names))
    .then((response) => response.json())
    .catch(() => {
      loading = undefined;
      return { folds: [], signs: [], words: [], answers: {} };
    });
  return loading;
}

/** One result a sign: the engine's answer to the text, then the words that begin with it. */
export async function lookUp(text, most) {
  const found = new Map();
  for (const word of await lookUpWords(text, most * MOST_WORDS_A_SIGN)) {
    const first = found.get(word.sign);
    if (!first) found.set(word.sign, word);
    else if (!word.begun && ![first.reading, ...first.matched.others].includes(word.reading))
      first.matched.others.push(word.reading);
  }
  return [...found.values()].slice(0, most);
}

/** As `lookUp`, but each compound of a sign is a result of its own. */
export async function lookUpWords(text, most) {
  const table = await loadNames();
  const keys = keysOf(text.trim().normalize("NFC"), table.folds);
  if (!keys.at(-1)) return [];
  const key = keys.find((each) => Object.hasOwn(table.answers, each));
  const answer = key ? table.answers[key] : [];
  const signs = new Set(answer.map((entry) => table.words[placeOf(entry)][0]));
  const longer = beginning(keys.at(-1), table.answers).filter((place) => !signs.has(table.words[place][0]));
  const begun = answer.length || longer.length ? longer : shuffled(keys.at(-1), table.answers);
  return [...answer, ...begun.map((place) => place * GRADES + NEAR)]
    .slice(0, most)
    .map((entry, n) => result(table, entry, n >= answer.length));
}

/** The address of a result's entry, from the top of the site. */
export const addressOf = ({ page, matched }) =>
  matched?.signs.length ? `${page}#${encodeURIComponent(matched.spelling.replaceAll(" ", "_"))}` : page;

const placeOf = (entry) => Math.floor(entry / GRADES);

function keysOf(text, folds) {
  const lower = text.normalize("NFKC").toLowerCase();
  const folded = folds.reduce((key, [pattern, other]) => key.replace(new RegExp(pattern, "g"), other), lower);
  return [text, lower, folded];
}

/** The places of the best words of all longer keys: numbers in their order, and otherwise common words first. */
function beginning(start, answers) {
  const longer = Object.keys(answers).filter((key) => key.startsWith(start));
  const places = [...new Set(longer.map((key) => placeOf(answers[key][0])))];
  return /\d/.test(start) ? places : places.sort((a, b) => a - b);
}

/** The same for the keys that have the same letters in another order: `lugal` for `lugla`. */
function shuffled(typed, answers) {
  if (typed.length < SHORTEST_SLIP || /\d/.test(typed)) return [];
  const letters = (key) => [...key].sort().join("");
  const same = Object.keys(answers).filter((key) => key.length === typed.length && letters(key) === letters(typed));
  return [...new Set(same.map((key) => placeOf(answers[key][0])))].sort((a, b) => a - b);
}

function result(table, entry, begun) {
  const [position, spelling, meanings = [], run = [], name = ""] = table.words[placeOf(entry)];
  const signs = run.map((each) => signAt(table, each));
  const grade = entry % GRADES;
  return {
    ...signAt(table, position),
    reading: spelling,
    exact: grade === EXACT,
    sure: grade <= SURE,
    begun,
    matched: { spelling, meanings, signs, name, others: [] },
  };
}

function signAt(table, position) {
  const [sign, name, label, page, gloss, known, character] = table.signs[position];
  return { sign, name, label, page, gloss, known, character };
}
