// What a drag does to the box round a sign. Edges are left, top, right and bottom, in pixels of the screen.

const REACH = { mouse: 8, pen: 10, touch: 18 }; // how near to an edge a pointer must be to take hold of it
const REDRAWN = 0.6; // a drag from an edge that crosses this share of the box's height is meant as a new box
const REDRAWN_PIXELS = 28; // or this much of a tall box
const SMALLEST = 10;

/** The edges that a pointer would hold: all four inside the box, and none outside it. */
export function grip(edges, [x, y], pointerType) {
  if (!edges) return [];
  const reach = REACH[pointerType] ?? REACH.mouse;
  const [left, top, right, bottom] = edges;
  if (x < left - reach || x > right + reach || y < top - reach || y > bottom + reach) return [];
  const [across, down] = [Math.min(reach, (right - left) / 4), Math.min(reach, (bottom - top) / 4)];
  const near = [x < left + across, y < top + down, x > right - across, y > bottom - down];
  const held = [0, 1, 2, 3].filter((edge) => near[edge]);
  return held.length ? held : [0, 1, 2, 3];
}

export function cursorFor(held) {
  const cursors = { 0: "ew", 2: "ew", 1: "ns", 3: "ns", "0,1": "nwse", "2,3": "nwse", "1,2": "nesw", "0,3": "nesw" };
  if (held.length === 4) return "move";
  return held.length ? `${cursors[String(held)]}-resize` : "";
}

/** The edges after a drag between two points that began by holding the edges `held`. */
export function dragged(edges, held, from, to) {
  const shift = [to[0] - from[0], to[1] - from[1]];
  const kept = held.length && !isRedrawn(edges, held, shift);
  const [x1, y1, x2, y2] = kept ? edges.map((at, n) => (held.includes(n) ? at + shift[n % 2] : at)) : [...from, ...to];
  const [left, top] = [Math.min(x1, x2), Math.min(y1, y2)];
  return [left, top, Math.max(x1, x2, left + SMALLEST), Math.max(y1, y2, top + SMALLEST)];
}

// Signs touch, so a new box often starts on the edge of the old one.
function isRedrawn(edges, held, shift) {
  const [[, top, , bottom], [dx, dy]] = [edges, shift];
  const outwards = held.includes(dy < 0 ? 1 : 3);
  return !outwards && Math.abs(dx) > SMALLEST && Math.abs(dy) > Math.min(REDRAWN * (bottom - top), REDRAWN_PIXELS);
}
