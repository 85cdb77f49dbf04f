// What the pointer, the wheel, the keys and the buttons do to the picture and its box.
import { cursorFor, dragged, grip } from "./boxing.js";
import { watchGestures } from "./gestures.js";
import { clamp } from "./view.js";

const ZOOM_STEP = 1.4;
const WHEEL_DOUBLES = 400; // pixels of scrolling that double the size
const PINCH_DOUBLES = 70; // the same for a pinch on a touchpad, which comes as the wheel with Ctrl
const LINE_PIXELS = 30; // for a wheel that counts in lines
const TWIST = 14; // degrees that two fingers must twist before the picture turns with them
const KEY_PIXELS = 6;
const KEY_PAN = 60;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export function steer(viewer) {
  const { root, frame } = viewer;
  const edges = () => viewer.box && viewer.view.edgesOf(viewer.box);
  const quarters = () => 90 * Math.round(viewer.view.angle / 90);
  const tilt = root.querySelector("[type=range]");

  function inFrame({ clientX, clientY }) {
    const { left, top } = frame.getBoundingClientRect();
    return /** @type {[number, number]} */ ([clientX - left, clientY - top]);
  }

  function tap(point) {
    const { x, y } = viewer.view.toPicture(point[0], point[1]);
    viewer.ontap({ x, y });
  }

  function panning(down) {
    let last = inFrame(down);
    return {
      move(event) {
        const to = inFrame(event);
        viewer.view.pan(to[0] - last[0], to[1] - last[1]);
        last = to;
        viewer.paint();
      },
      end: (event, moved) => !moved && down.button === 0 && tap(inFrame(event)),
      cancel() {},
    };
  }

  function boxing(down, held) {
    const [from, before] = [inFrame(down), edges()];
    const now = (event) => dragged(before, held, from, inFrame(event));
    return {
      move: (event, moved) => (moved || held.length) && viewer.paint(now(event)),
      end(event, moved) {
        // An edge may be nudged by less than a tap wanders.
        const nudged = held.length % 4 > 0 && String(from) !== String(inFrame(event));
        if (moved || nudged) return viewer.setBox(viewer.view.boxOf(now(event)));
        viewer.paint();
        return tap(from);
      },
      cancel: () => viewer.paint(),
    };
  }

  function begin(event) {
    viewer.complain("");
    root.querySelector(".turn").open = false;
    if (event.button !== 0) return panning(event);
    if (["draw", "erase"].includes(viewer.tool)) return viewer.beginStroke(event);
    const held = grip(edges(), inFrame(event), event.pointerType);
    return viewer.tool === "box" || held.length ? boxing(event, held) : panning(event);
  }

  function beginPinch() {
    let [twisted, turning] = [0, false];
    return (...moments) => {
      const [before, after] = moments.map((fingers) => {
        const [[x1, y1], [x2, y2]] = fingers.map(inFrame);
        const angle = (Math.atan2(y2 - y1, x2 - x1) * 180) / Math.PI;
        return { x: (x1 + x2) / 2, y: (y1 + y2) / 2, spread: Math.hypot(x2 - x1, y2 - y1) || 1, angle };
      });
      const turn = ((after.angle - before.angle + 540) % 360) - 180;
      twisted += turn;
      turning ||= Math.abs(twisted) > TWIST;
      viewer.view.change(after.spread / before.spread, turning ? turn : 0, [before.x, before.y]);
      viewer.view.pan(after.x - before.x, after.y - before.y);
      if (turning) viewer.turned();
      else viewer.paint();
    };
  }

  /** About the box, if that is in view. */
  function zoom(factor) {
    const { width, height } = viewer.view.frame;
    const [left, top, right, bottom] = edges() ?? [0, 0, width, height];
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    viewer.view.change(factor, 0, x === clamp(x, 0, width) && y === clamp(y, 0, height) ? [x, y] : undefined);
    viewer.view.fill();
    viewer.paint();
  }

  function press({ key, shiftKey }) {
    const [dx, dy] = ARROWS[key] ?? [0, 0];
    if (["+", "=", "-"].includes(key)) zoom(key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    else if (key === "Escape" && viewer.box) viewer.setBox(null);
    else if (key === "Enter" && !viewer.box) tap([viewer.view.frame.width / 2, viewer.view.frame.height / 2]);
    else if (!dx && !dy) return false;
    else if (viewer.box) {
      const held = shiftKey ? [2, 3] : [0, 1, 2, 3];
      viewer.setBox(viewer.view.boxOf(dragged(edges(), held, [0, 0], [dx * KEY_PIXELS, dy * KEY_PIXELS])), true);
    } else {
      const step = shiftKey ? KEY_PIXELS : KEY_PAN;
      viewer.view.pan(-dx * step, -dy * step);
      viewer.paint();
    }
    return true;
  }

  watchGestures(frame, { begin, beginPinch });
  frame.addEventListener("contextmenu", (event) => event.preventDefault()); // the right button drags the picture
  frame.addEventListener("pointermove", (event) => {
    if (event.buttons) return;
    const boxes = ["box", "move"].includes(viewer.tool);
    frame.style.cursor = boxes ? cursorFor(grip(edges(), inFrame(event), event.pointerType)) : "";
  });
  frame.addEventListener(
    "wheel",
    (event) => {
      event.preventDefault();
      const [dx, dy] = [event.deltaX, event.deltaY].map((delta) => (event.deltaMode ? delta * LINE_PIXELS : delta));
      const doubles = clamp(-dy / (event.ctrlKey ? PINCH_DOUBLES : WHEEL_DOUBLES), -0.5, 0.5);
      if (event.shiftKey || Math.abs(dx) > Math.abs(dy)) viewer.view.pan(-(dx || dy), 0);
      else viewer.view.change(2 ** doubles, 0, inFrame(event));
      viewer.paint();
    },
    { passive: false },
  );
  frame.addEventListener("keydown", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey && press(event)) event.preventDefault();
  });
  for (const button of root.querySelectorAll("[data-zoom]")) {
    button.addEventListener("click", () => zoom(ZOOM_STEP ** +button.dataset.zoom));
  }
  for (const button of root.querySelectorAll("[data-turn]")) {
    button.addEventListener("click", () => {
      viewer.view.change(1, +button.dataset.turn);
      viewer.view.fit();
      viewer.setBox(null);
    });
  }
  root
    .querySelector(".turn")
    .addEventListener("toggle", () => (tilt.value = viewer.view ? viewer.view.angle - quarters() : 0));
  tilt.addEventListener("input", () => {
    viewer.view.change(1, quarters() + +tilt.value - viewer.view.angle);
    viewer.turned();
  });
}
