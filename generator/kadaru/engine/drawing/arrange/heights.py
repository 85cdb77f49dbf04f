"""How much height a node wants, and what it shows to its neighbours above and below."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache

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
from .figure import CACHED, kind_of, modifiers_of
from .stacks import (
    CLUSTER,
    DIAGONAL,
    FLUSH,
    HOOK_PITCH,
    INDENTED,
    LEAST_PITCH,
    MARGIN,
    PITCH,
    Height,
    Stack,
    stacked,
)

# The least height, the natural height and the growth, for full-sized heads.
STROKES = {
    HORIZONTAL: (LEAST_PITCH, PITCH, 0.0),
    HOOK: (0.22, HOOK_PITCH, 0.0),
    VERTICAL: (0.24, 0.32, 1.0),
    DOWNWARD: (*DIAGONAL, 1.0),
    UPWARD: (*DIAGONAL, 1.0),
    WILDCARD: (0.24, 0.4, 1.0),
    VOID: (0.1, 0.2, 1.0),
}
TENU = Height(0.45, 0.75, 0.5, CLUSTER, CLUSTER, frozenset([CLUSTER]))
CUT_DIAGONAL = 0.45  # the natural height of a diagonal, where ' leaves part of it empty
HEADROOM = (0.07, 0.14)  # least and natural, where verticals stand beside horizontals or hooks
MARGINS = 0.12  # what M adds

# Where wedges stand side by side, the edge counts as the first of these that it has.
_PRECEDENCE = (VERTICAL, CLUSTER, DOWNWARD, UPWARD, MARGIN, HORIZONTAL, HOOK, VOID)


@lru_cache(maxsize=CACHED)
def height_of(node: Node) -> Height:
    if isinstance(node, Stroke):
        return _of_stroke(node)
    if isinstance(node, Adjusted):
        height = TENU if "T" in node.letters else height_of(node.child)
        if "M" in node.letters:
            least, natural = height.least + MARGINS, height.natural + MARGINS
            return Height(least, natural, height.growth, MARGIN, MARGIN, height.kinds)
        return height
    return _of_column(node) if node.kind == COLUMN else _side_by_side(node)


@lru_cache(maxsize=CACHED)
def stack_of(column: Group) -> Stack:
    return stacked(column.children, list(map(height_of, column.children)))


def _of_stroke(stroke: Stroke) -> Height:
    kind, _, modifiers = stroke
    least, natural, growth = STROKES[kind]
    if kind == VOID:
        if '"' in modifiers:
            least = natural = growth = 0.0
        return Height(least, natural, growth, VOID, VOID)
    top = bottom = CLUSTER if kind == WILDCARD else kind
    start, cut = "", "'" in modifiers
    if kind == VERTICAL:
        least, natural = (length * (1 + stroke.heads) / 2 for length in (least, natural))
        top = MARGIN if cut else top
    elif kind == HORIZONTAL:
        start = INDENTED if cut else FLUSH
    elif kind in (DOWNWARD, UPWARD) and cut:
        natural = CUT_DIAGONAL
    return Height(least, natural, growth, top, bottom, frozenset(kind), start)


def _side_by_side(group: Group) -> Height:
    """The height of a row or a crossing."""
    every = list(map(height_of, group.children))
    inked = [height for height in every if height.kinds] or every
    # A hook at the end of a horizontal reaches past the lines beside it, and needs no more height.
    if HORIZONTAL in [height.top for height in inked]:
        inked = [height for height in inked if height.top != HOOK or not height.is_line]
    least, natural, growth = map(max, list(zip(*inked, strict=True))[:3])
    tall = [height for height in inked if height.growth or height.natural == natural]
    top = min([height.top for height in tall], key=_PRECEDENCE.index)
    bottom = min([height.bottom for height in tall], key=_PRECEDENCE.index)
    if top == VERTICAL:
        for height in inked:
            if height.top in (HORIZONTAL, HOOK):
                least = max(least, height.least + HEADROOM[0])
                natural = max(natural, height.natural + HEADROOM[1])
    # A void without width sets a row in too little to count.
    stopped = kind_of(group.children[0]) == VOID and "'" in modifiers_of(group.children[0])
    start = _start(every) if group.kind == CROSS else every[1 if stopped else 0].start
    return Height(least, natural, growth, top, bottom, _kinds(every), start)


def _of_column(column: Group) -> Height:
    heights, _, _, least, natural = stack_of(column)
    growth = min(1.0, max([height.growth for height in heights]))
    top, bottom = heights[0].top, heights[-1].bottom
    return Height(least, natural, growth, top, bottom, _kinds(heights), _start(heights))


def _kinds(heights: Sequence[Height]) -> frozenset[str]:
    return heights[0].kinds.union(*[height.kinds for height in heights])


def _start(heights: Sequence[Height]) -> str:
    return min([height.start for height in heights if height.start], default="")
