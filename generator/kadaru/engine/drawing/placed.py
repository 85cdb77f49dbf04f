"""Placed wedges: the one geometry that styles, highlighting, near match and typesetting share."""

from __future__ import annotations

from typing import NamedTuple

Quad = tuple[complex, complex, complex, complex]


class Wedge(NamedTuple):
    """One head and its tail. The heads of a double share a `number`.

    `head` is the middle of the head's back edge, and `width` that edge's length. For a hook,
    `head` is the point, `tail` lies between the ends of the arms, and `width` is their spread.
    `kind` is what the wedge counts as, so a vertical under tenû is a downward diagonal.
    """

    kind: str
    number: int
    head: complex
    tail: complex
    width: float
    highlighted: bool = False


class Layout(NamedTuple):
    """A placed form. Wildcards stand among the wedges, with `head` and `tail` at their centre."""

    width: float
    wedges: tuple[Wedge, ...]
    damage: tuple[Quad, ...] = ()
    cursors: tuple[tuple[complex, complex], ...] = ()
