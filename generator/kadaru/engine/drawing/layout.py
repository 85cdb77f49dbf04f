"""Written tree -> placed wedges. Each node gets a box; stacks divide theirs (see `spacing`)."""

from __future__ import annotations

from typing import NamedTuple

from ..notation.tree import (
    CURSOR,
    DOWNWARD,
    HOOK,
    HORIZONTAL,
    TENU_KINDS,
    VERTICAL,
    VOID,
    WILDCARD,
    Adjusted,
    Group,
    Node,
    Stroke,
    Tree,
)
from . import proportions as size
from .crowding import ease_heads
from .placed import Layout, Quad, Wedge
from .spacing import STACK_AXIS, X, share_out

_HALF_ROOT = 0.5**0.5
_EIGHTH_TURN = complex(_HALF_ROOT, -_HALF_ROOT)  # anticlockwise, as y runs downwards


class _Box(NamedTuple):
    """A rectangle, by its top left corner and the direction of its top edge."""

    corner: complex
    width: float
    height: float
    turn: complex = 1 + 0j
    tenu: bool = False

    def at(self, x: float, y: float) -> complex:
        return self.corner + complex(x, y) * self.turn

    def part(self, x: float, y: float, width: float, height: float) -> _Box:
        return _Box(self.at(x, y), width, height, self.turn, self.tenu)

    @property
    def quad(self) -> Quad:
        w, h = self.width, self.height
        return (self.corner, self.at(w, 0), self.at(w, h), self.at(0, h))


def lay_out(tree: Tree) -> Layout:
    placer = _Placer()
    placer.place(tree.root, _Box(0j, tree.width, 1.0))
    return Layout(
        tree.width, ease_heads(placer.wedges), tuple(placer.damage), tuple(placer.cursors)
    )


class _Placer:
    def __init__(self) -> None:
        self.wedges: list[Wedge] = []
        self.damage: list[Quad] = []
        self.cursors: list[tuple[complex, complex]] = []

    def place(self, node: Node, box: _Box) -> None:
        if isinstance(node, Stroke):
            self.place_stroke(node, box)
        elif isinstance(node, Adjusted):
            self.place(node.child, _adjust(box, node.letters))
        elif node.kind in STACK_AXIS:
            self.place_stack(node, box)
        else:
            for child in node.children:
                self.place(child, box)

    def place_stack(self, stack: Group, box: _Box) -> None:
        axis = STACK_AXIS[stack.kind]
        length, across = (box.width, box.height) if axis == X else (box.height, box.width)
        slots = share_out(stack.children, axis, length, across)
        for child, (start, room) in zip(stack.children, slots, strict=True):
            if axis == X:
                self.place(child, box.part(start, 0, room, across))
            else:
                self.place(child, box.part(0, start, across, room))

    def place_stroke(self, stroke: Stroke, box: _Box) -> None:
        if "#" in stroke.modifiers:
            self.damage.append(box.quad)
        if stroke.kind == CURSOR:
            # A bar where a stack has left it no length, and a cross in a crossing.
            w, h = box.width, box.height
            if h:
                self.cursors.append((box.at(w / 2, 0), box.at(w / 2, h)))
            if w:
                self.cursors.append((box.at(0, h / 2), box.at(w, h / 2)))
        elif stroke.kind != VOID:
            self.wedges += _wedges(stroke, box)


def _adjust(box: _Box, letters: str) -> _Box:
    for letter in reversed(letters):
        if letter == "M":
            gap = size.margin(box.width, box.height)
            box = box.part(gap, gap, box.width - 2 * gap, box.height - 2 * gap)
        elif letter == "T":
            square = min(box.width, box.height)
            left_point = box.at((box.width - square) / 2, box.height / 2)
            side = square * _HALF_ROOT
            box = _Box(left_point, side, side, box.turn * _EIGHTH_TURN, tenu=True)
    return box


def _wedges(stroke: Stroke, box: _Box) -> list[Wedge]:
    """One wedge for each head of a stroke."""
    head, tail, width = _axis(stroke, box.width, box.height)
    if "?" in stroke.modifiers:
        head, tail = tail, head
    length, heads = abs(tail - head), stroke.heads
    if stroke.kind in (HOOK, WILDCARD):
        step = 1 / heads
    else:
        width = min(width, length * size.HEAD_TO_LENGTH / (1 + size.DOUBLE_CROWDING * (heads - 1)))
        least, most = (width / length * n if length else 0 for n in size.DOUBLE_STEP_TO_HEAD)
        step = min(max(size.DOUBLE_STEP, least), most)
    start, end = box.at(head.real, head.imag), box.at(tail.real, tail.imag)
    points = [start + (end - start) * step * n for n in range(heads)] + [end]
    kind = TENU_KINDS.get(stroke.kind, stroke.kind) if box.tenu else stroke.kind
    marked = "!" in stroke.modifiers
    return [
        Wedge(kind, stroke.wedge, points[n], points[n + 1], width, marked) for n in range(heads)
    ]


def _axis(stroke: Stroke, w: float, h: float) -> tuple[complex, complex, float]:
    """Head, tail and head width of a stroke in a box of its own."""
    centre = complex(w, h) / 2
    cut_head, cut_tail = "'" in stroke.modifiers, '"' in stroke.modifiers
    if stroke.kind == WILDCARD:
        return centre, centre, min(w, h, 1.5 * size.HEAD_WIDTH)
    if stroke.kind == HOOK:
        height = min(h, w * size.HOOK_ASPECT / stroke.heads) * size.hook_scale(stroke.modifiers)
        reach = height / size.HOOK_ASPECT * stroke.heads / 2
        return centre - reach, centre + reach, height
    if stroke.kind in (HORIZONTAL, VERTICAL):
        run, room = (complex(w, 0), h) if stroke.kind == HORIZONTAL else (complex(0, h), w)
        head = centre - run / 2 + run * size.STRAIGHT_CUT * cut_head
        tail = centre + run / 2 - run * size.STRAIGHT_CUT * cut_tail
        return head, tail, min(room, size.HEAD_WIDTH)
    return _diagonal(w, h, stroke.kind == DOWNWARD, cut_head, cut_tail)


def _diagonal(
    w: float, h: float, downward: bool, cut_head: bool, cut_tail: bool
) -> tuple[complex, complex, float]:
    run = complex(w, h)
    cut = run * size.DIAGONAL_CUT / max(1, cut_head + cut_tail)
    head, tail = cut * cut_head, run - cut * cut_tail
    width = min(size.DIAGONAL_HEAD, max(min(w, h) * 1.1, abs(run) / 4))
    if run:
        # The back of the head lies across the corner of the box, and would stick out of it.
        tuck = width / 2 * size.DIAGONAL_TUCK / abs(run)
        head = complex(max(head.real, min(tuck * h, w / 4)), max(head.imag, min(tuck * w, h / 4)))
    if not downward:
        head, tail = complex(head.real, h - head.imag), complex(tail.real, h - tail.imag)
    return head, tail, width
