"""How much height a node wants, and what it shows to its neighbours above and below.

Lengths here are for full-sized heads. A horizontal or a hook lies on the middle line of its room,
so its height is the *pitch* from one such line to the next.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise
from math import fsum
from typing import NamedTuple

from ...notation.tree import (
    COLUMN,
    CROSS,
    DOWNWARD,
    HOOK,
    HORIZONTAL,
    UPWARD,
    VERTICAL,
    VOID,
    WILDCARD,
    Adjusted,
    Group,
    Node,
    Stroke,
)
from .figure import CACHED, bare, growth_after, kind_of, letters_of

# What lies along the top or bottom of a node: one of the kinds of wedge, a void, or these.
CLUSTER, MARGIN = "cluster", "margin"
# Where wedges stand side by side, the edge counts as the first of these that it has.
_PRECEDENCE = (VERTICAL, CLUSTER, DOWNWARD, UPWARD, MARGIN, HORIZONTAL, HOOK, VOID)
FLUSH, INDENTED = "h", "h'"

LEAST_PITCH, PITCH = 0.14, 0.28
HOOK_PITCH = 0.36
HEADROOM = (0.07, 0.14)  # least and natural, where verticals stand beside horizontals or hooks
NUDGE = (0.06, 0.14)  # least and natural, of a void that does not grow at the end of a column
MARGINS = 0.12  # what M adds
INSCRIBED = (0.7, 0.62)  # the scale of an inscribed sign's least height, and its natural height
UPPER_TIER_GROWTH = 0.1  # verticals that stand on other verticals stay short
HOOK_OVERLAPS = (0.4, 0.14)  # in pitches, of a horizontal and the hook above it, or below it
PIERCED_OVERLAP = 0.14  # of an inscribed sign and the heads that stand out of the frame under it
CUT_DIAGONAL = 0.45  # the natural height of a diagonal, where ' leaves part of it empty
UNDER_HEAD = 0.08  # the further gap under h', whose head is above the wedges that follow
PARALLEL = (0.2, 0.3)  # least and natural, of a diagonal in a column of its like
PARALLEL_OVERLAP = 0.1  # of two like diagonals
RAMP_OVERLAP = 0.15  # of an upward diagonal and what stands on it
CLUSTER_RAMP_OVERLAP = 0.29  # the same for a tenû, whose lowest corner is empty
BASE_SHARE = 0.62  # the height of the u of `{d'u}`, which lies nearly level
KERN_PITCHES = 0.25  # how much nearer K brings two horizontals
KERN_OVERLAP = 0.12  # what K adds
# The gap between a horizontal's stem and the edge that is under it, or over it.
_UNDER_STEM = {VERTICAL: 0.09, CLUSTER: 0.05, DOWNWARD: 0.06, UPWARD: 0.0, MARGIN: 0.0}
_OVER_STEM = {VERTICAL: 0.0, CLUSTER: 0.03, DOWNWARD: 0.0, UPWARD: 0.06, MARGIN: 0.0}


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


class Stack(NamedTuple):
    """The children of a column, and the least and natural gap after each but the last."""

    heights: tuple[Height, ...]
    gaps: tuple[tuple[float, float], ...]
    inscribed: tuple[bool, ...]
    least: float
    natural: float


_STROKES = {
    HORIZONTAL: (LEAST_PITCH, PITCH, 0.0),
    HOOK: (0.22, HOOK_PITCH, 0.0),
    VERTICAL: (0.24, 0.32, 1.0),
    DOWNWARD: (0.22, 0.38, 1.0),
    UPWARD: (0.22, 0.38, 1.0),
    WILDCARD: (0.24, 0.4, 1.0),
    VOID: (0.1, 0.2, 1.0),
}
_TENU = Height(0.45, 0.75, 0.5, CLUSTER, CLUSTER, frozenset([CLUSTER]))


@lru_cache(maxsize=CACHED)
def height_of(node: Node) -> Height:
    if isinstance(node, Stroke):
        return _of_stroke(node)
    if isinstance(node, Adjusted):
        height = _TENU if "T" in node.letters else height_of(node.child)
        if "M" in node.letters:
            least, natural = height.least + MARGINS, height.natural + MARGINS
            return Height(least, natural, height.growth, MARGIN, MARGIN, height.kinds)
        return height
    return _of_column(node) if node.kind == COLUMN else _side_by_side(node)


def _of_stroke(stroke: Stroke) -> Height:
    kind, _, modifiers = stroke
    if kind == VOID:
        lengths = (0.0, 0.0, 0.0) if '"' in modifiers else _STROKES[VOID]
        return Height(*lengths, VOID, VOID)
    least, natural, growth = _STROKES[kind]
    if kind == VERTICAL:
        least, natural = (length * (1 + stroke.heads) / 2 for length in (least, natural))
    top = bottom = CLUSTER if kind == WILDCARD else kind
    start = ""
    if kind == VERTICAL and "'" in modifiers:
        top = MARGIN
    elif kind in (DOWNWARD, UPWARD) and "'" in modifiers:
        natural = CUT_DIAGONAL
    elif kind == HORIZONTAL:
        start = INDENTED if "'" in modifiers else FLUSH
    return Height(least, natural, growth, top, bottom, frozenset(kind), start)


def _side_by_side(group: Group) -> Height:
    """The height of a row or a crossing."""
    every = [height_of(child) for child in group.children]
    inked = [height for height in every if height.kinds] or every
    # A hook at the end of a horizontal reaches past the lines beside it, and needs no more height.
    if any(height.top == HORIZONTAL for height in inked):
        inked = [height for height in inked if height.top != HOOK or not height.is_line]
    natural = max([height.natural for height in inked])
    tall = [height for height in inked if height.growth or height.natural == natural]
    top = min([height.top for height in tall], key=_PRECEDENCE.index)
    bottom = min([height.bottom for height in tall], key=_PRECEDENCE.index)
    least = max([height.least for height in inked])
    lowered = [height for height in inked if height.top in (HORIZONTAL, HOOK)]
    if top == VERTICAL and lowered:
        least = max(least, max([height.least for height in lowered]) + HEADROOM[0])
        natural = max(natural, max([height.natural for height in lowered]) + HEADROOM[1])
    growth = max([height.growth for height in inked])
    start = _start(every) if group.kind == CROSS else _first_start(group, every)
    return Height(least, natural, growth, top, bottom, _kinds(every), start)


def _first_start(row: Group, heights: list[Height]) -> str:
    """How a row begins. A void without width sets it in too little to count."""
    first = row.children[0]
    stopped = isinstance(first, Stroke) and first.kind == VOID and "'" in first.modifiers
    return heights[1 if stopped else 0].start


def _of_column(column: Group) -> Height:
    heights, _, _, least, natural = stack_of(column)
    growth = min(1.0, max([height.growth for height in heights]))
    top, bottom = heights[0].top, heights[-1].bottom
    return Height(least, natural, growth, top, bottom, _kinds(heights), _start(heights))


def _kinds(heights: list[Height] | tuple[Height, ...]) -> frozenset[str]:
    return frozenset[str]().union(*[height.kinds for height in heights])


def _start(heights: list[Height] | tuple[Height, ...]) -> str:
    return min([height.start for height in heights if height.start], default="")


@lru_cache(maxsize=CACHED)
def stack_of(column: Group) -> Stack:
    children = column.children
    own = [height_of(child) for child in children]
    voided = not any(height.kinds for height in own[1:]) or not any(h.kinds for h in own[:-1])
    heights, inscribed = [], []
    for n, (child, height) in enumerate(zip(children, own, strict=True)):
        above = own[n - 1].bottom if n else ""
        below = own[n + 1].top if n + 1 < len(own) else ""
        least, natural, growth = height[:3]
        floored = below == HORIZONTAL or (
            below == VERTICAL and is_pierced(children[n + 1], HORIZONTAL)
        )
        framed = above == HORIZONTAL and floored and _can_be_inscribed(height)
        if framed:
            least, natural, growth = least * INSCRIBED[0], max(least, INSCRIBED[1]), 1.0
        elif height.bottom == below == VERTICAL and height.kinds == {VERTICAL}:
            growth *= UPPER_TIER_GROWTH
        elif height.kinds and height.kinds <= {DOWNWARD, UPWARD} and not voided:
            growth = 0.0  # diagonals stay shallow
            if isinstance(bare(child), Stroke) and len(_kinds(own)) == 1:
                least, natural = PARALLEL
        elif above == HORIZONTAL and is_pierced(child, HORIZONTAL):
            growth = 0.0
        elif n and inscribed[-1] and is_pierced(child, HORIZONTAL):
            least, natural, growth = natural * 0.9, natural * 0.9, 0.0
        elif above == DOWNWARD and is_pierced(child, UPWARD):
            least, natural, growth = *_STROKES[UPWARD][:2], 0.0
        elif kind_of(child) == VOID and not natural and n in (0, len(own) - 1):
            least, natural = NUDGE
        letters = letters_of(child)
        shares = 1 + letters.count("E") / (2 if growth else 1)
        if n and _is_base(children[n - 1], child):
            shares *= BASE_SHARE
        growth = growth_after(letters, growth)
        heights.append(Height(least * shares, natural * shares, growth, *height[3:]))
        inscribed.append(framed)
    gaps = []
    for n, (upper, lower) in enumerate(pairwise(own)):
        pitches, fixed = _gap(upper, lower, inscribed[n + 1])
        if inscribed[n] and lower.top == VERTICAL:
            pitches, fixed = 0.0, -PIERCED_OVERLAP
        elif is_ramp(children, n + 1):
            fixed = -CLUSTER_RAMP_OVERLAP if upper.bottom == CLUSTER else -RAMP_OVERLAP
        if "K" in letters_of(children[n]) + letters_of(children[n + 1]):
            if upper.bottom == lower.top == HORIZONTAL:
                pitches -= KERN_PITCHES
            else:
                fixed -= KERN_OVERLAP
        gaps.append((pitches * LEAST_PITCH + fixed, pitches * PITCH + fixed))
    least = fsum([height.least for height in heights] + [gap for gap, _ in gaps])
    natural = fsum([height.natural for height in heights] + [gap for _, gap in gaps])
    return Stack(tuple(heights), tuple(gaps), tuple(inscribed), least, natural)


def is_ramp(children: tuple[Node, ...], n: int) -> bool:
    """Whether the nth child of a column is an upward diagonal on which other wedges stand."""
    if not n or kind_of(children[n]) != UPWARD or kind_of(children[n - 1]) in (DOWNWARD, UPWARD):
        return False
    return height_of(children[n - 1]).bottom in (VERTICAL, DOWNWARD, HOOK, CLUSTER)


def _is_base(upper: Node, lower: Node) -> bool:
    """Whether two children of a column are the shortened d and the u of `{d'u}`."""
    stroke = bare(upper)
    short = isinstance(stroke, Stroke) and stroke.kind == DOWNWARD and "'" in stroke.modifiers
    return short and (kind_of(lower) == UPWARD or is_pierced(lower, UPWARD))


def is_pierced(node: Node, kind: str) -> bool:
    """Whether a node is one wedge of this kind, crossed by verticals."""
    group = bare(node)
    if not isinstance(group, Group) or kind_of(node) != CROSS:
        return False
    return kind in map(kind_of, group.children) and height_of(node).kinds == {kind, VERTICAL}


def _can_be_inscribed(height: Height) -> bool:
    among_lines = height.is_line or height.top == height.bottom == HORIZONTAL
    return bool(height.kinds) and not among_lines


def _gap(upper: Height, lower: Height, inscribed: bool) -> tuple[float, float]:
    """The gap between two children of a column, as so many pitches and a fixed length."""
    edges = upper.bottom, lower.top
    if VOID in edges:
        return 0.0, 0.0
    if HORIZONTAL not in edges:
        parallel = edges in ((DOWNWARD, DOWNWARD), (UPWARD, UPWARD))
        return 0.0, -PARALLEL_OVERLAP if parallel else 0.0
    if HOOK in edges:
        return -HOOK_OVERLAPS[0 if upper.bottom == HOOK else 1], 0.0
    if upper.bottom == lower.top:
        return 0.0, 0.0
    if lower.top == HORIZONTAL:
        return -0.5, _OVER_STEM[upper.bottom]
    hangs = lower.kinds == {VERTICAL} and not inscribed
    if hangs:
        return -0.5, 0.0
    under_head = upper.is_line and upper.start == INDENTED and lower.top == VERTICAL
    return -0.5, _UNDER_STEM[lower.top] + (UNDER_HEAD if under_head and not inscribed else 0.0)
