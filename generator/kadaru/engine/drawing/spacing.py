"""How a stack shares its length among its children: expansion and kerning.

Each child is asked once or twice what it would do with a share (`fit`), and that question never
lays anything out, so the work stays polynomial however deep the tree is.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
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
from .proportions import HEAD_WIDTH, HOOK_ASPECT, hook_scale, margin

X, Y = 0, 1
STACK_AXIS = {ROW: X, EITHER: X, COLUMN: Y}
_LYING_ACROSS = (VERTICAL, HORIZONTAL)  # by axis: the wedge that shows its side to neighbours
_VOID_STOP = ("'", '"')  # by axis: the modifier that leaves a void no size


class Edge(NamedTuple):
    """One side of a node: how far a neighbour may reach in, and whether it would meet a stem.

    Two stems do not kern, or their heads would collide.
    """

    depth: float = 0.0
    stem: bool = False


class Fit(NamedTuple):
    """What a node makes of the room it is offered along one axis."""

    size: float
    grows: bool
    start: Edge = Edge()
    end: Edge = Edge()


class Slot(NamedTuple):
    """The stretch of a stack in which one child centres itself."""

    start: float
    size: float


def share_out(children: Sequence[Node], axis: int, length: float, across: float) -> list[Slot]:
    shares = [_shares(child, axis) for child in children]
    total = sum(shares)
    if not total:
        return [Slot(length / 2, 0.0)] * len(children)
    unit = length / total
    fits = [fit(c, axis, n * unit, across) for c, n in zip(children, shares, strict=True)]
    takers = [
        n > 0 and _takes_leftover(c, f) for c, f, n in zip(children, fits, shares, strict=True)
    ]
    if not any(takers):
        return _line_up([n * unit for n in shares], [n * unit for n in shares], [0.0] * len(fits))

    kerns = _kerns(children, fits, shares)
    if any(kerns) and unit < HEAD_WIDTH:
        # In a crowded stack, the room won by kerning goes first to making the heads full size.
        unit = min(HEAD_WIDTH, length / max(total - sum(kerns) / unit, total / 2))
        fits = [fit(c, axis, n * unit, across) for c, n in zip(children, shares, strict=True)]
        kerns = _kerns(children, fits, shares)
    leftover = (length + sum(kerns) - sum(f.size for f in fits)) / sum(takers)
    sizes = [max(0.0, f.size + leftover * taker) for f, taker in zip(fits, takers, strict=True)]
    offered = [s if t else n * unit for s, t, n in zip(sizes, takers, shares, strict=True)]
    return _line_up(sizes, offered, kerns)


def _line_up(sizes: list[float], offered: list[float], kerns: list[float]) -> list[Slot]:
    slots = []
    position = 0.0
    for size, room, kern in zip(sizes, offered, kerns, strict=True):
        position -= kern
        slots.append(Slot(position + (size - room) / 2, room))
        position += size
    return slots


def _kerns(children: Sequence[Node], fits: list[Fit], shares: list[int]) -> list[float]:
    """For each child, how far it overlaps the one before. A void without size stops kerning."""
    kerns = [0.0] * len(fits)
    present = [i for i, child in enumerate(children) if child != Stroke(CURSOR)]
    for i, j in pairwise(present):
        end, start = fits[i].end, fits[j].start
        if shares[i] and shares[j] and not (end.stem and start.stem):
            kerns[j] = max(end.depth, start.depth)
    return kerns


def _shares(node: Node, axis: int) -> int:
    if isinstance(node, Adjusted):
        return _shares(node.child, axis) + node.letters.count("E")
    if isinstance(node, Stroke):
        stopped = node.kind == VOID and _VOID_STOP[axis] in node.modifiers
        return 0 if stopped or node.kind == CURSOR else 1
    return 1


def _last_of(letters: str, among: str) -> str:
    return next((letter for letter in reversed(letters) if letter in among), "")


def _takes_leftover(node: Node, measured: Fit) -> bool:
    return measured.grows and not (
        isinstance(node, Adjusted) and _last_of(node.letters, "EAR") == "E"
    )


def fit(node: Node, axis: int, room: float, across: float) -> Fit:
    if isinstance(node, Stroke):
        return _fit_stroke(node, axis, room, across)
    if isinstance(node, Group):
        return _fit_group(node, axis, room, across, kern_most=False)
    return _fit_adjusted(node, axis, room, across)


def _fit_stroke(stroke: Stroke, axis: int, room: float, across: float) -> Fit:
    if stroke.kind == _LYING_ACROSS[axis]:
        size = min(room, HEAD_WIDTH)
        side = Edge(size / 2, stem=True)
        return Fit(size, False, side, side)
    if stroke.kind == HOOK:
        aspect = HOOK_ASPECT / stroke.heads
        most = across / aspect if axis == X else across * aspect
        return Fit(min(room, most) * hook_scale(stroke.modifiers), False)
    return Fit(room, True) if _shares(stroke, axis) else Fit(0.0, False)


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
    if "K" in letters and (isinstance(child, Stroke) or "T" in letters):
        start = end = Edge(size / 2 if isinstance(child, Stroke) else size / 4)
    growth = _last_of(letters, "AR")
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
    children = [child for child in group.children if child != Stroke(CURSOR)]
    own_axis = STACK_AXIS.get(group.kind)
    shares = [1 if own_axis is None else _shares(child, own_axis) for child in children]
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

    def side(edges: list[Edge], heads_first: bool) -> Edge:
        depths = [e.depth + (size - f.size) / 2 for e, f in zip(edges, inked, strict=True)]
        # A stem centred in a node that grows is far from its edge.
        stem = any(
            e.stem and (f.grows or not grows or heads_first)
            for e, f in zip(edges, inked, strict=True)
        )
        return Edge(max(depths) if kern_most else min(depths), stem)

    # Heads of verticals would vanish in the stem above, so a node with a horizontal keeps off it.
    start = side([f.start for f in inked], heads_first=axis == Y)
    return Fit(size, grows, start, side([f.end for f in inked], heads_first=False))


def _fit_in_line(fits: list[Fit], rooms: list[float]) -> Fit:
    first, last = fits[0], fits[-1]
    if any(f.grows for f in fits):
        return Fit(sum(rooms), True, first.start, last.end)
    slack = min(rooms[0] - first.size, rooms[-1] - last.size)
    return Fit(sum(rooms) - slack, False, first.start, last.end)


def _is_void(node: Node) -> bool:
    inner = node.child if isinstance(node, Adjusted) else node
    return isinstance(inner, Stroke) and inner.kind == VOID
