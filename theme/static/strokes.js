// Strokes as the engine takes them: the pen's track ["path", x, y, x, y, …], which is a tap if it has one point,
// or a finished wedge, ["line", head x, head y, tail x, tail y] or ["hook", x, y, height].

export const MOST_STROKES = 200;

const MOST_POINTS = 2000;
const TAPPED_HOOK = 70; // the height of a tap until the engine has fitted it to the drawing
const TREMOR = 1.5; // a point this close to the line between its neighbours adds nothing to a track

export const isHook = (stroke) => stroke[0] === "hook";
export const isTrack = (stroke) => stroke[0] === "path";

export function points(stroke) {
  const numbers = isHook(stroke) ? stroke.slice(1, 3) : stroke.slice(1);
  return numbers.flatMap((x, n) => (n % 2 ? [] : [[x, numbers[n + 1]]]));
}

/** A tap as a hook and a straight track as a line. Other tracks take the engine to read. */
export function atFaceValue(stroke) {
  const [kind, ...numbers] = stroke;
  if (kind === "path" && numbers.length === 2) return ["hook", ...numbers, TAPPED_HOOK];
  return kind === "path" && numbers.length === 4 ? ["line", ...numbers] : stroke;
}

export function bounds(strokes) {
  const [left, top, right, bottom] = strokes
    .flatMap(points)
    .reduce(
      ([l, t, r, b], [x, y]) => [Math.min(l, x), Math.min(t, y), Math.max(r, x), Math.max(b, y)],
      [Infinity, Infinity, -Infinity, -Infinity],
    );
  return { left, top, width: right - left, height: bottom - top };
}

/** @param {DOMMatrix} matrix */
export function transformed(stroke, matrix) {
  const numbers = points(stroke)
    .map(([x, y]) => matrix.transformPoint({ x, y }))
    .flatMap(({ x, y }) => [x, y]);
  return isHook(stroke) ? ["hook", ...numbers, stroke[3] * Math.hypot(matrix.a, matrix.b)] : [stroke[0], ...numbers];
}

function distanceToSegment([ax, ay], [bx, by], [x, y]) {
  const [dx, dy] = [bx - ax, by - ay];
  const along = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(ax + along * dx - x, ay + along * dy - y);
}

export function distanceTo(stroke, point) {
  return Math.min(...points(stroke).map((end, n, all) => distanceToSegment(all[n - 1] ?? end, end, point)));
}

/** The stroke for a pen's track, thinned by the Douglas-Peucker method. */
export const pathOf = (track) => ["path", ...thinned(track).slice(0, MOST_POINTS).flat()];

function thinned(track) {
  const [first, last] = [track[0], track.at(-1)];
  const distances = track.map((point) => distanceToSegment(first, last, point));
  const farthest = distances.reduce((best, distance, n) => (distance > distances[best] ? n : best), 0);
  if (distances[farthest] <= TREMOR) return [first, last];
  return [...thinned(track.slice(0, farthest + 1)), ...thinned(track.slice(farthest)).slice(1)];
}

// In an address, with characters that need no escape: a line, a hook and a track are
// 10.20.90.20_120.40.35_p60.10.20.40.60.70
export const toText = (strokes) =>
  strokes
    .map(atFaceValue)
    .map(([kind, ...numbers]) => (kind === "path" ? "p" : "") + numbers.join("."))
    .join("_");

export function fromText(text) {
  return text.split("_").flatMap(strokeFromText).slice(0, MOST_STROKES);
}

function strokeFromText(text) {
  const parts = text.replace(/^p/, "").split(".");
  if (!parts.every((part) => /^-?\d{1,5}$/.test(part))) return [];
  const numbers = parts.map(Number);
  if (text.startsWith("p")) return numbers.length % 2 || numbers.length > 2 * MOST_POINTS ? [] : [["path", ...numbers]];
  if (numbers.length === 3 && numbers[2] >= 0) return [["hook", ...numbers]];
  return numbers.length === 4 ? [["line", ...numbers]] : [];
}
