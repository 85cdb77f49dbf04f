"""Jaws: a downward and an upward diagonal that close round a smaller sign.

They are written `{d…u}`, or as a crossing, `({du}…)`.
"""

from __future__ import annotations

from typing import NamedTuple

from ...notation.tree import COLUMN, CROSS, DOWNWARD, UPWARD, Group, Node
from ..proportions import LONG_RUN
from .figure import Figure, Room, bare, kind_of, letters_of, modifiers_of, moved
from .heights import height_of
from .stacks import KERN_OVERLAP

# The sign inside: the share of the jaws' height that it takes, the scale of its heads, and the
# share of their length at which it must end.
INNER_HEIGHT, INNER_HEAD, INNER_END = 0.46, 0.56, 0.6
DRIFT = 0.12  # the share of any further length by which it moves away from their heads


class Jaws(NamedTuple):
    """The three parts in written order, and the position among them of the sign inside."""

    parts: tuple[Node, ...]
    inner: int


def jaws_of(group: Group) -> Jaws | None:
    children = group.children
    if group.kind == COLUMN and len(children) == 3:
        height = height_of(children[1])
        if (
            _close(children[0], children[2])
            and height.kinds
            and not (height.is_line and height.start)
        ):
            return Jaws(children, 1)
    elif group.kind == CROSS and len(children) == 2:
        pair, inner = children
        sides = pair.children if isinstance(pair, Group) and pair.kind == COLUMN else ()
        if len(sides) == 2 and _close(*sides) and _holds(sides[0], inner):
            return Jaws((*sides, inner), 2)
    return None


def _close(upper: Node, lower: Node) -> bool:
    return kind_of(upper) == DOWNWARD and kind_of(lower) == UPWARD


def _holds(upper: Node, inner: Node) -> bool:
    """Whether what crosses two diagonals is a sign inside them. Those of `{d'u}` hold none."""
    return not modifiers_of(upper) and isinstance(bare(inner), Group)


def jaws_rooms(jaws: Jaws, room: Room) -> list[Room]:
    middle, half = (room.top + room.bottom) / 2, room.height * INNER_HEIGHT / 2
    inner = jaws.parts[jaws.inner]
    crossed = any("K" in letters_of(part) for part in jaws.parts)
    past = room.height * KERN_OVERLAP if crossed else 0.0
    rooms = [
        Room(room.top, middle + past, room.head, run=LONG_RUN),
        Room(middle - past, room.bottom, room.head, run=LONG_RUN),
    ]
    head = room.head if height_of(inner).is_line else room.head * INNER_HEAD
    rooms.insert(jaws.inner, Room(middle - half, middle + half, head))
    return rooms


def join_jaws(jaws: Jaws, figures: list[Figure]) -> Figure:
    inner, lead = figures[jaws.inner], figures[0].lead
    indent = lead / 2
    width = max(figures[0].width, (indent + inner.width) / INNER_END)
    pieces = []
    for n, figure in enumerate(figures):
        if n == jaws.inner:
            pieces += moved(figure.pieces, indent, 0.0, DRIFT, DRIFT if inner.growth else 0.0)
        else:
            pieces += moved(figure.pieces, 0.0, width - figure.width, 0.0, 1.0)
    return Figure(tuple(pieces), width, 1.0, lead)
