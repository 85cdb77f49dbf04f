// How the pad shows a stroke: a pen's track as it was drawn, and a line or a hook as a wedge.
import { atFaceValue, bounds, isHook, isTrack, points } from "./strokes.js";

const SVG = "http://www.w3.org/2000/svg";
const HEAD = 21;
const [SMALLEST_HOOK, LARGEST_HOOK] = [34, 110];

export function svgElement(tag, attributes) {
  const made = document.createElementNS(SVG, tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return made;
}

export function inked(stroke, className = "") {
  if (isTrack(stroke) && points(stroke).length > 1) {
    return svgElement("path", { d: `M${points(stroke).join(" ")}`, class: `track ${className}` });
  }
  const wedge = atFaceValue(stroke);
  const [, x, y, toX, toY] = wedge;
  if (isHook(wedge)) {
    const half = Math.max(SMALLEST_HOOK, Math.min(LARGEST_HOOK, toX)) / 2;
    const d = `M${x + half / 2} ${y - half}l${-half} ${half}l${half} ${half}l${-half / 2} ${-half}z`;
    return svgElement("path", { d, class: `hook ${className}` });
  }
  const length = Math.hypot(toX - x, toY - y);
  const head = Math.min(HEAD, length / 2.5);
  const angle = (Math.atan2(toY - y, toX - x) * 180) / Math.PI;
  const d = `M${head * 1.4} 0L0 ${-head}V${head}zH${length}`;
  return svgElement("path", { d, transform: `translate(${x} ${y}) rotate(${angle})`, class: `wedge ${className}` });
}

/** Strokes as a picture of their own, cut to their size. */
export function sketchOf(strokes) {
  const { left, top, width, height } = bounds(strokes);
  const room = LARGEST_HOOK / 2 + 4;
  const viewBox = [left - room, top - room, width + 2 * room, height + 2 * room].join(" ");
  const svg = svgElement("svg", { viewBox, class: "sketch", role: "img", "aria-label": "Your drawing" });
  svg.append(...strokes.map((stroke) => inked(stroke)));
  return svg;
}
