"""What a node would make of the room it is offered: its size, its growth and its edges.

The question never lays anything out, so the work stays polynomial however deep the tree is.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ..notation.tree import (
    COLUMN,
    CURSOR,
    EITHER,
    HOOK,
    HORIZONTAL,
    ROW,
    VERTICAL,
    VOID,
    Adjusted,
    Group,
    Node,
    Stroke,
)
from .proportions import HEAD_WIDTH, HOOK_ASPECT, TENU_KERN, hook_scale, margin

X, Y = 0, 1
STACK_AXIS = {ROW: X, EITHER: X, COLUMN: Y}
_LYING_ACROSS = (VERTICAL, HORIZONTAL)  # by axis: the wedge that shows its side to neighbours
_VOID_STOP = ("'", '"')  # by axis: the modifier that leaves a void no size
BARE_CURSOR = Stroke(CURSOR)
CACHED = 8192  # answers kept: the forms of a sign list are made of the same few parts


class Edge(NamedTuple):
    """One side of a node: how far a neighbour may reach in, and whether it would meet a stem.

    Two stems do not kern, or their heads would collide. Nor do the `arms` of hooks kern into a
    `double`, whose second head is where they would end.
    """

    depth: float = 0.0
    stem: bool = False
    arms: bool = False
    double: bool = False


_PLAIN, _ARMS = Edge(), Edge(arms=True)


class Fit(NamedTuple):
    """What a node makes of the room it is offered along one axis."""

    size: float
    grows: bool
    start: Edge = _PLAIN
    end: Edge = _PLAIN


def shares_of(node: Node, axis: int) -> int:
    if isinstance(node, Adjusted):
        return shares_of(node.child, axis) + node.letters.count("E")
    if isinstance(node, Stroke):
        stopped = node.kind == VOID and _VOID_STOP[axis] in node.modifiers
        return 0 if stopped or node.kind == CURSOR else 1
    return 1


def last_of(letters: str, among: str) -> str:
    for letter in reversed(letters):
        if letter in among:
            return letter
    return ""


def is_tenu(node: Node) -> bool:
    return isinstance(node, Adjusted) and "T" in node.letters


@lru_cache(maxsize=CACHED)
def fit(node: Node, axis: int, room: float, across: float) -> Fit:
    if isinstance(node, Stroke):
        return _fit_stroke(node, axis, room, across)
    if isinstance(node, Group):
        return _fit_group(node, axis, room, across, kern_most=False)
    return _fit_adjusted(node, axis, room, across)


def _fit_stroke(stroke: Stroke, axis: int, room: float, across: float) -> Fit:
    if stroke.kind == _LYING_ACROSS[axis]:
        size = min(room, HEAD_WIDTH)
        side = Edge(size / 2, True, False, stroke.heads > 1)
        return Fit(size, False, side, side)
    if stroke.kind == HOOK:
        aspect = HOOK_ASPECT / stroke.heads
        most = across / aspect if axis == X else across * aspect
        size = min(room, most) * hook_scale(stroke.modifiers)
        return Fit(size, False, _PLAIN, _ARMS if axis == X else _PLAIN)
    return Fit(room, True) if shares_of(stroke, axis) else Fit(0.0, False)


def _fit_adjusted(node: Adjusted, axis: int, room: float, across: float) -> Fit:
    child, letters = node
    if "T" in letters:
        inner = Fit(room, True)
    elif "M" in letters:
        gap = 2 * margin(room, across)
        inner = fit(child, axis, room - gap, across - gap)
        inner = Fit(inner.size + gap, inner.grows)
    elif isinstance(child, Group):
        inner = _fit_group(child, axis, room, across, kern_most="K" in letters)
    else:
        inner = _fit_stroke(child, axis, room, across)

    size, grows, start, end = inner
    if "K" in letters and isinstance(child, Stroke):
        start = end = Edge(size / 2)
    elif "K" in letters and "T" in letters:
        start, end = (Edge(size * share) for share in TENU_KERN)
    growth = last_of(letters, "AR")
    if growth:
        grows = growth == "A"
        if grows or inner.grows:
            start, end = Edge(start.depth), Edge(end.depth)
    if grows or "E" in letters:
        slack = (room - size) / 2
        start, end = (e._replace(depth=e.depth + slack) if e.depth else e for e in (start, end))
        size = room
    return Fit(size, grows, start, end)


def _fit_group(group: Group, axis: int, room: float, across: float, kern_most: bool) -> Fit:
    children = [child for child in group.children if child != BARE_CURSOR]
    own_axis = STACK_AXIS.get(group.kind)
    shares = [1 if own_axis is None else shares_of(child, own_axis) for child in children]
    total = sum(shares)
    if not total:
        return Fit(room, True)
    if own_axis == axis:
        rooms = [room * n / total for n in shares]
        return _fit_in_line(
            [fit(c, axis, r, across) for c, r in zip(children, rooms, strict=True)], rooms
        )
    fits = [
        fit(child, axis, room, across if own_axis is None else across * n / total)
        for child, n in zip(children, shares, strict=True)
    ]
    inked = [f for f, c in zip(fits, children, strict=True) if not _is_void(c)] or fits
    grows = any(f.grows for f in fits)
    size = max(f.size for f in fits)

    starts, ends = [], []
    start_stem = end_stem = double = False
    arms = True
    for f in inked:
        slack = (size - f.size) / 2
        starts.append(f.start.depth + slack)
        ends.append(f.end.depth + slack)
        # A stem centred in a node that grows is far from its edge.
        at_edge = f.grows or not grows
        # Heads of verticals would vanish in the stem above, so they keep off a horizontal.
        start_stem |= f.start.stem and (at_edge or axis == Y)
        end_stem |= f.end.stem and at_edge
        double |= f.start.double and at_edge
        arms &= f.end.arms
    pick = max if kern_most else min
    start, end = Edge(pick(starts), start_stem, False, double), Edge(pick(ends), end_stem, arms)
    return Fit(size, grows, start, end)


def _fit_in_line(fits: list[Fit], rooms: list[float]) -> Fit:
    first, last = fits[0], fits[-1]
    if any(f.grows for f in fits):
        return Fit(sum(rooms), True, first.start, last.end)
    slack = min(rooms[0] - first.size, rooms[-1] - last.size)
    return Fit(sum(rooms) - slack, False, first.start, last.end)


def _is_void(node: Node) -> bool:
    inner = node.child if isinstance(node, Adjusted) else node
    return isinstance(inner, Stroke) and inner.kind == VOID
