// Strokes as the engine takes them: ["line", head x, head y, tail x, tail y] or ["hook", x, y, height].

export const MOST_STROKES = 200;

const HOOK_SHARE = 0.42; // of the height of the drawing
const LONE_HOOK = 70;

export const isHook = (stroke) => stroke[0] === "hook";

function points(stroke) {
  const [, x, y, toX, toY] = stroke;
  return isHook(stroke) ? [[x, y]] : [[x, y], [toX, toY]];
}

export function bounds(strokes) {
  const all = strokes.flatMap(points);
  const [xs, ys] = [all.map(([x]) => x), all.map(([, y]) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  return { left, top, width: Math.max(...xs) - left, height: Math.max(...ys) - top };
}

/** A tap has no size, so a hook takes one from the drawing, and the drawing's size is of no account. */
export function withHooksFitted(strokes) {
  const { width, height } = bounds(strokes);
  const share = strokes.every(isHook) ? 2 * HOOK_SHARE : HOOK_SHARE;
  const size = Math.round(Math.max(height, width / 2) * share) || LONE_HOOK;
  return strokes.map((stroke) => (isHook(stroke) ? [...stroke.slice(0, 3), size] : stroke));
}

export function moved(stroke, dx, dy) {
  const [kind, x, y, toX, toY] = stroke;
  return isHook(stroke) ? [kind, x + dx, y + dy, toX] : [kind, x + dx, y + dy, toX + dx, toY + dy];
}

export function distanceTo(stroke, [x, y]) {
  const ends = points(stroke);
  const [[ax, ay], [bx, by]] = [ends[0], ends.at(-1)];
  const [dx, dy] = [bx - ax, by - ay];
  const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(ax + along * dx - x, ay + along * dy - y);
}

// In a URL: 10.20.90.20_120.40.35, with characters that need no escape.
export const toText = (strokes) => strokes.map((stroke) => stroke.slice(1).join(".")).join("_");

export function fromText(text) {
  return text
    .split("_")
    .filter((part) => /^(-?\d{1,5}\.){2}(\d{1,5}|-?\d{1,5}\.-?\d{1,5})$/.test(part))
    .map((part) => part.split(".").map(Number))
    .map((numbers) => [numbers.length === 3 ? "hook" : "line", ...numbers])
    .slice(0, MOST_STROKES);
}
