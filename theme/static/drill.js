// What to ask next in practice, and what the learner knows. It is kept on the device.
import { ROOT } from "./dom.js";

const DAY_MS = 86_400_000;
// The days until a sign comes back, by how often in a row it was right at the first try.
const REST_DAYS = [0, 1, 3, 7, 21, 60];
const CARDS_BEFORE_REPEAT = 3;
const MOST_REVIEWS = 10; // from other sets, in one round

const keyOf = (name) => `kadaru ${ROOT.pathname} practice ${name}`;
const today = () => Math.floor((Date.now() - new Date().getTimezoneOffset() * 60_000) / DAY_MS);
const unsaved = new Map(); // stands in for a storage that the browser refuses

export function recall(name) {
  try {
    return unsaved.get(name) ?? JSON.parse(localStorage.getItem(keyOf(name))) ?? {};
  } catch {
    return {};
  }
}

export function remember(name, value) {
  try {
    localStorage.setItem(keyOf(name), JSON.stringify(value));
  } catch {
    unsaved.set(name, value);
  }
}

function shuffled(items) {
  const keyed = items.map((item) => ({ item, key: Math.random() }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

/** One round through a set. Naming and drawing are separate skills, so each `mode` has its own record. */
export class Round {
  /** The cards that were missed at least once. */
  missed = new Set();
  #mode;
  #set;
  #queue;

  /** It asks what is new or due in `set`, or else all of it, and what is due among the other `cards`. */
  constructor(mode, set, cards) {
    this.#mode = mode;
    this.#set = set;
    const record = recall(mode);
    const isDue = (card) => record[card.sign]?.due <= today();
    const own = set.filter((card) => !record[card.sign] || isDue(card));
    const reviews = cards.filter((card) => isDue(card) && !set.includes(card)).slice(0, MOST_REVIEWS);
    this.#queue = shuffled([...(own.length ? own : set), ...reviews]);
  }

  /** Undefined once the round is over. */
  get card() {
    return this.#queue[0];
  }

  /** How many signs of the set were right when they were last asked. */
  get known() {
    const record = recall(this.#mode);
    return this.#set.filter((card) => record[card.sign]?.streak > 0).length;
  }

  /** Records the answer to `card` and moves on. A missed card comes back a few cards later. */
  answer(right) {
    const card = this.#queue.shift();
    const record = recall(this.#mode); // read afresh, since another tab may have added to it
    const { streak = 0, due = 0 } = record[card.sign] ?? {};
    if (!right) {
      this.missed.add(card);
      this.#queue.splice(CARDS_BEFORE_REPEAT, 0, card);
      record[card.sign] = { streak: 0, due: today() };
    } else if (due <= today()) {
      const longer = Math.min(streak + 1, REST_DAYS.length - 1);
      record[card.sign] = { streak: longer, due: today() + REST_DAYS[longer] };
    }
    remember(this.#mode, record);
  }
}
