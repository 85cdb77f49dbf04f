"""Written tree -> shape: which wedges there are and how they stand, without the aesthetics.

In a shape, doubles are two wedges, tenû is applied, voids are gone, and no composition has fewer
than two children or a child of its own kind.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..errors import KadaruError
from .tree import (
    CLOSERS,
    COLUMN,
    CROSS,
    DOWNWARD,
    HOOK,
    NO_WEDGE,
    ROW,
    TENU_KINDS,
    VERTICAL,
    Adjusted,
    Node,
    Stroke,
)

STANDARD, GOTTSTEIN = MODES = ("standard", "gottstein")


class Shape(NamedTuple):
    """A wedge (no children) or a composition. `code` spells it; equal shapes spell alike."""

    code: str
    kind: str
    children: tuple[Shape, ...] = ()
    wedge: int = NO_WEDGE


NOTHING = Shape("", "")


def compose(kind: str, parts: Iterable[Shape]) -> Shape:
    """A composition with nesting removed. The parts of a crossing are sorted."""
    children: list[Shape] = []
    for part in parts:
        if part.kind == kind:
            children += part.children
        elif part.kind:
            children.append(part)
    if len(children) < 2:
        return children[0] if children else NOTHING
    if kind == CROSS:
        children.sort()
    code = kind + "".join([child.code for child in children]) + CLOSERS[kind]
    return Shape(code, kind, tuple(children))


def shape_of(node: Node, mode: str = STANDARD) -> Shape:
    if mode not in MODES:
        raise KadaruError(f"unknown mode {mode!r}: expected {' or '.join(MODES)}")
    return _shape(node, mode == GOTTSTEIN, tenu=False)


def _shape(node: Node, diagonal_is_hook: bool, tenu: bool) -> Shape:
    if isinstance(node, Adjusted):
        return _shape(node.child, diagonal_is_hook, tenu or "T" in node.letters)
    if not isinstance(node, Stroke):
        return compose(node.kind, [_shape(c, diagonal_is_hook, tenu) for c in node.children])
    if node.wedge == NO_WEDGE:
        return NOTHING
    kind = TENU_KINDS.get(node.kind, node.kind) if tenu else node.kind
    if diagonal_is_hook and kind == DOWNWARD:
        kind = HOOK
    wedge = Shape(kind, kind, (), node.wedge)
    if node.heads == 1:
        return wedge
    return compose(COLUMN if node.kind in (VERTICAL, DOWNWARD) else ROW, [wedge] * node.heads)


def leaves(shape: Shape) -> Iterator[Shape]:
    if shape.children:
        for child in shape.children:
            yield from leaves(child)
    elif shape.kind:
        yield shape
