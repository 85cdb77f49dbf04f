// Looks a name or number up in a table that the build wrote, so that it never waits for Python.
import { at } from "./dom.js";

let loading;

export function loadNames() {
  loading ??= fetch(at(document.documentElement.dataset.names))
    .then((response) => response.json())
    .catch(() => {
      loading = undefined;
      return { signs: [], names: [], exact: {}, loose: {} };
    });
  return loading;
}

/** Signs that the text names (`sure`), then those with a name that starts with it. */
export async function lookUp(text, most) {
  const table = await loadNames();
  const typed = text.trim().replace(/\s+/g, " ").normalize("NFKC").toLowerCase();
  if (!typed) return [];
  const under = (keys) => (Object.hasOwn(keys, typed) ? keys[typed] : []);
  const asTyped = (place) => (table.names[place][0] === text.trim() && !/^\d/.test(typed) ? 0 : 1);
  const exact = [...under(table.exact)].sort((a, b) => asTyped(a) - asTyped(b));
  const sure = [...exact, ...under(table.loose)];
  const begun = [table.exact, table.loose].flatMap((keys) =>
    Object.keys(keys)
      .filter((key) => key.startsWith(typed))
      .sort((a, b) => a.length - b.length)
      .flatMap((key) => keys[key]),
  );
  const found = new Map();
  for (const [n, place] of [...sure, ...begun].entries()) {
    const [reading, position] = table.names[place];
    const [sign, name, label, page, gloss] = table.signs[position];
    if (found.size === most) break;
    if (found.has(sign)) continue;
    found.set(sign, { sign, name, label, page, gloss, reading, sure: n < sure.length, exact: n < exact.length });
  }
  return [...found.values()];
}
