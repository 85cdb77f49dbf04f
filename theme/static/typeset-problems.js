// What could not be set, and what was set in one of two ways. Each leads to its place in the text.
import { element } from "./dom.js";

const MOST_PROBLEMS = 50;

/**
 * @param {HTMLElement} list
 * @param {HTMLTextAreaElement | null} box
 * @param {string[]} messages
 * @param {{ line: number, column: number, length: number, gap: boolean }[]} [places]
 */
export function showProblems(list, box, messages, places = []) {
  const shown = messages.slice(0, MOST_PROBLEMS).map((message, n) => {
    const place = places[n];
    if (!place) return element("p", {}, message);
    const end = message.indexOf(":");
    const button = element("button", { type: "button", onclick: () => select(box, place) }, message.slice(0, end));
    return element("p", { className: place.gap ? "" : "warning" }, button, message.slice(end));
  });
  const unlisted = messages.length - MOST_PROBLEMS;
  list.replaceChildren(...shown, ...(unlisted > 0 ? [element("p", {}, `…and ${unlisted} more`)] : []));
}

function select(box, { line, column, length }) {
  const lines = box.value.split("\n");
  const above = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  // The engine counts characters, and a cuneiform one takes two places in a string.
  const characters = [...(lines[line - 1] ?? "")];
  const offset = (count) => above + characters.slice(0, count).join("").length;
  const start = offset(column - 1);
  // Browsers scroll to a caret on focus, but not to a selection.
  box.setSelectionRange(start, start);
  box.blur();
  box.focus();
  box.setSelectionRange(start, offset(column - 1 + length));
}
