"""The children of a column as a *stack*: the part each plays, its height, and the gaps between.

Lengths here are for full-sized heads. A horizontal or a hook lies on the middle line of its room,
so its height is the *pitch* from one such line to the next.
"""

from __future__ import annotations

from collections.abc import Sequence
from math import fsum
from typing import NamedTuple

from ...notation.tree import CROSS, DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL, VOID, Group, Node
from .figure import bare, growth_after, kind_of, letters_of, modifiers_of

# What lies along the top or bottom of a node: one of the kinds of wedge, a void, or these.
CLUSTER, MARGIN = "cluster", "margin"
FLUSH, INDENTED = "h", "h'"

# The parts that a child may play.
INSCRIBED = "inscribed"  # a sign between two horizontals: `{h[vv2]h}`
PIERCED = "pierced"  # a horizontal under another, crossed by small verticals: `{h(hv)}`
FLOOR = "floor"  # the same under an inscribed sign
PIERCED_JAW = "pierced jaw"  # the same for an upward diagonal: `{d(uv)}`
RAMP = "ramp"  # an upward diagonal on which wedges stand: `{[ddd]u}`

# A pair of heights is the least and the natural one.
LEAST_PITCH, PITCH = 0.14, 0.28
HOOK_PITCH = 0.36
DIAGONAL = (0.22, 0.38)
PARALLEL = (0.2, 0.3)  # a diagonal in a column of its like
NUDGE = (0.06, 0.14)  # `0"` at either end of a column
INSCRIBED_LEAST, INSCRIBED_HEIGHT = 0.7, 0.62  # the scale of its least height; its natural height
FLOOR_SHARE = 0.9  # of its natural height, which a floor keeps however crowded the column
BASE_SHARE = 0.62  # the height of the u of `{d'u}`, which lies nearly level
UPPER_TIER_GROWTH = 0.1  # verticals that stand on other verticals stay short

# How far neighbours overlap.
HOOK_OVERLAPS = (0.54, 0.14)  # in pitches: a horizontal and the hook above it, or below it
PARALLEL_OVERLAP = 0.1  # two like diagonals
FLOOR_OVERLAP = 0.14  # an inscribed sign and the heads that stand out of its floor
RAMP_OVERLAP, CLUSTER_RAMP_OVERLAP = 0.15, 0.29  # a ramp and wedges, or a tenû
KERN_PITCHES, KERN_OVERLAP = 0.25, 0.12  # what K adds between two horizontals, and elsewhere
# The gap between a horizontal's stem and the edge that is under it, or over it.
UNDER_STEM = {VERTICAL: 0.09, CLUSTER: 0.05, DOWNWARD: 0.06, UPWARD: 0.0, MARGIN: 0.0}
OVER_STEM = {VERTICAL: 0.0, CLUSTER: 0.03, DOWNWARD: 0.0, UPWARD: 0.06, MARGIN: 0.0}
UNDER_HEAD = 0.08  # the further gap under h', whose head is right above what follows


class Height(NamedTuple):
    """`growth` is a claim on spare height, and `kinds` are the kinds of wedge in the node.

    `start` is FLUSH or INDENTED if the node begins with the head of a horizontal.
    """

    least: float
    natural: float
    growth: float
    top: str
    bottom: str
    kinds: frozenset[str] = frozenset()
    start: str = ""

    @property
    def is_line(self) -> bool:
        """Whether all its wedges lie on one line."""
        return self.natural <= HOOK_PITCH and self.top in (HORIZONTAL, HOOK)

    @property
    def is_diagonal(self) -> bool:
        return bool(self.kinds) and self.kinds <= {DOWNWARD, UPWARD}


class Stack(NamedTuple):
    """`gaps` are the least and natural gap after each child but the last."""

    heights: tuple[Height, ...]
    parts: tuple[str, ...]
    gaps: tuple[tuple[float, float], ...]
    least: float
    natural: float


def stacked(children: Sequence[Node], own: Sequence[Height]) -> Stack:
    """The stack of children that would have the heights `own` if each stood alone."""
    parts: list[str] = []
    for n in range(len(own)):
        parts.append(_part(children, own, n, parts[-1]) if n else "")
    heights = [_height(children, own, n, part) for n, part in enumerate(parts)]
    gaps = []
    for n in range(1, len(own)):
        pitches, fixed = _gap(own[n - 1], own[n], parts[n])
        if "K" in letters_of(children[n - 1]) + letters_of(children[n]):
            if own[n - 1].bottom == own[n].top == HORIZONTAL:
                pitches -= KERN_PITCHES
            else:
                fixed -= KERN_OVERLAP
        gaps.append((pitches * LEAST_PITCH + fixed, pitches * PITCH + fixed))
    least = fsum([height.least for height in heights] + [gap for gap, _ in gaps])
    natural = fsum([height.natural for height in heights] + [gap for _, gap in gaps])
    return Stack(tuple(heights), tuple(parts), tuple(gaps), least, natural)


def _part(children: Sequence[Node], own: Sequence[Height], n: int, part_above: str) -> str:
    child, height, above = children[n], own[n], own[n - 1].bottom
    if above == HORIZONTAL and n + 1 < len(own) and height.kinds:
        among_lines = height.is_line or height.top == height.bottom == HORIZONTAL
        floored = own[n + 1].top == HORIZONTAL or _pierced(children[n + 1], own[n + 1], HORIZONTAL)
        if floored and not among_lines:
            return INSCRIBED
    if _pierced(child, height, HORIZONTAL):
        return FLOOR if part_above == INSCRIBED else PIERCED if above == HORIZONTAL else ""
    if above == DOWNWARD and _pierced(child, height, UPWARD):
        return PIERCED_JAW
    if kind_of(child) == UPWARD and kind_of(children[n - 1]) not in (DOWNWARD, UPWARD):
        return RAMP if above in (VERTICAL, DOWNWARD, HOOK, CLUSTER) else ""
    return ""


def _pierced(node: Node, height: Height, kind: str) -> bool:
    """Whether a node is one wedge of this kind, crossed by verticals."""
    group = bare(node)
    if not isinstance(group, Group) or kind_of(node) != CROSS:
        return False
    return kind in map(kind_of, group.children) and height.kinds == {kind, VERTICAL}


def _height(children: Sequence[Node], own: Sequence[Height], n: int, part: str) -> Height:
    child, height = children[n], own[n]
    least, natural, growth = height[:3]
    last = len(own) - 1
    if part == INSCRIBED:
        least, natural, growth = least * INSCRIBED_LEAST, max(least, INSCRIBED_HEIGHT), 1.0
    elif part == PIERCED:
        growth = 0.0
    elif part == FLOOR:
        least, natural, growth = natural * FLOOR_SHARE, natural * FLOOR_SHARE, 0.0
    elif part == PIERCED_JAW:
        least, natural, growth = *DIAGONAL, 0.0
    elif height.kinds == {VERTICAL}:
        if n < last and height.bottom == own[n + 1].top == VERTICAL:
            growth *= UPPER_TIER_GROWTH
    elif height.is_diagonal:
        # Diagonals stay shallow, but for one at the end of a column that has only voids besides.
        if any(h.kinds for h in own[1:]) and any(h.kinds for h in own[:-1]):
            growth = 0.0
            parallel = all(h.kinds <= height.kinds for h in own)
            if parallel and not isinstance(bare(child), Group):
                least, natural = PARALLEL
    elif kind_of(child) == VOID and not natural and n in (0, last):
        least, natural = NUDGE
    letters = letters_of(child)
    shares = 1 + letters.count("E") / (2 if growth else 1)
    under_cut = n and kind_of(children[n - 1]) == DOWNWARD and "'" in modifiers_of(children[n - 1])
    if under_cut and (kind_of(child) == UPWARD or part == PIERCED_JAW):
        shares *= BASE_SHARE
    return Height(least * shares, natural * shares, growth_after(letters, growth), *height[3:])


def _gap(upper: Height, lower: Height, lower_part: str) -> tuple[float, float]:
    """The gap between two children, as so many pitches and a fixed length."""
    edges = upper.bottom, lower.top
    if lower_part == FLOOR:
        return 0.0, -FLOOR_OVERLAP
    if lower_part == RAMP:
        return 0.0, -CLUSTER_RAMP_OVERLAP if upper.bottom == CLUSTER else -RAMP_OVERLAP
    if VOID in edges or edges == (HORIZONTAL, HORIZONTAL):
        return 0.0, 0.0
    if HORIZONTAL not in edges:
        parallel = edges in ((DOWNWARD, DOWNWARD), (UPWARD, UPWARD))
        return 0.0, -PARALLEL_OVERLAP if parallel else 0.0
    if HOOK in edges:
        return -HOOK_OVERLAPS[0 if upper.bottom == HOOK else 1], 0.0
    # Half a pitch lies between a horizontal's stem and the edge of its room.
    if lower.top == HORIZONTAL:
        return -0.5, OVER_STEM[upper.bottom]
    if lower_part == INSCRIBED:
        return -0.5, UNDER_STEM[lower.top]
    if lower.kinds == {VERTICAL}:
        return -0.5, 0.0  # they hang from the stem
    under_head = upper.is_line and upper.start == INDENTED and lower.top == VERTICAL
    return -0.5, UNDER_STEM[lower.top] + (UNDER_HEAD if under_head else 0.0)
