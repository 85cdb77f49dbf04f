// Turns pointer events into one gesture at a time, and keeps a resting hand from making any.

const TAP_PIXELS = 9; // a drag shorter than this is a tap
const RESTING_MS = 700; // a touch that stays still for longer is a hand at rest, not a tap
const PEN_NEAR_MS = 1000; // a touch this close in time to a pen is the hand that holds it

/**
 * @typedef {object} Gesture
 * @property {(event: PointerEvent, dragged: boolean) => void} move
 * @property {(event: PointerEvent, dragged: boolean) => void} end
 * @property {() => void} cancel
 * @property {() => void} [retract] Takes back a finished gesture that proves to have been a palm.
 */

const apart = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/**
 * `begin` is given the event that starts a gesture, and returns a Gesture or null. If there is a `beginPinch`, a
 * second finger ends the gesture, and what that returns is given both fingers before and after each movement.
 */
export function watchGestures(surface, { begin, beginPinch = null }) {
  const touches = new Map(); // by pointer: the events with which a finger came down, and last moved
  let active = null;
  let lastTouch = null;
  let penSeen = -Infinity;
  let pinch = null;

  function start(down) {
    cancel();
    const gesture = begin(down);
    active = gesture && { gesture, down, dragged: false };
  }

  function cancel() {
    active?.gesture.cancel();
    active = null;
  }

  function penDown(event) {
    if (event.timeStamp - lastTouch?.ended < PEN_NEAR_MS) lastTouch.gesture.retract?.();
    touches.clear();
    [lastTouch, pinch] = [null, null];
    start(event);
  }

  function fingerDown(event) {
    if (event.timeStamp - penSeen < PEN_NEAR_MS || (active && active.down.pointerType !== "touch")) return;
    touches.set(event.pointerId, { down: event, last: event });
    pinch = touches.size > 1 && beginPinch ? beginPinch() : null;
    if (pinch) cancel();
    else if (!active || isResting(active, event)) start(event);
  }

  function fingerMove(event, touch) {
    const fingers = () => [...touches.values()].slice(0, 2).map(({ last }) => last);
    const before = fingers();
    touch.last = event;
    if (pinch) {
      if (before.length === 2) pinch(before, fingers());
    } else if (active && !active.dragged && active.down !== touch.down && apart(touch.down, event) >= TAP_PIXELS) {
      start(touch.down); // of two touches, the one that moves is the finger
    }
  }

  function isResting({ down, dragged }, now) {
    return down.pointerType === "touch" && !dragged && now.timeStamp - down.timeStamp > RESTING_MS;
  }

  function lift(event) {
    touches.delete(event.pointerId);
    if (!touches.size) pinch = null;
    if (active?.down.pointerId !== event.pointerId) return;
    active.dragged ||= apart(active.down, event) >= TAP_PIXELS;
    if (event.type === "pointercancel" || isResting(active, event)) return cancel();
    const { gesture, dragged } = active;
    active = null;
    lastTouch = event.pointerType === "touch" ? { gesture, ended: event.timeStamp } : null;
    gesture.end(event, dragged);
  }

  surface.addEventListener("pointerdown", (event) => {
    surface.setPointerCapture(event.pointerId);
    if (event.pointerType === "pen") penDown(event);
    else if (event.pointerType === "touch") fingerDown(event);
    else if (!active) start(event);
  });
  surface.addEventListener("pointermove", (event) => {
    if (event.pointerType === "mouse" && !event.buttons) return; // WebKit makes up such moves when the page changes
    if (touches.has(event.pointerId)) fingerMove(event, touches.get(event.pointerId));
    if (active?.down.pointerId !== event.pointerId) return;
    active.dragged ||= apart(active.down, event) >= TAP_PIXELS;
    active.gesture.move(event, active.dragged);
  });
  surface.addEventListener("pointerup", lift);
  surface.addEventListener("pointercancel", lift);
  for (const type of ["pointerdown", "pointermove", "pointerup"]) {
    surface.addEventListener(type, ({ pointerType, timeStamp }) => pointerType === "pen" && (penSeen = timeStamp));
  }
  // Chromium takes a quick stroke for a fling, even with `touch-action: none`, and spends the next tap on stopping it.
  surface.addEventListener("touchmove", (event) => event.cancelable && event.preventDefault(), { passive: false });
}
