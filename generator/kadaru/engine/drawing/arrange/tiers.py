"""Divides the room of a column into *tiers*, one for each child."""

from __future__ import annotations

from math import fsum

from ...notation.tree import (
    DOWNWARD,
    HOOK,
    HORIZONTAL,
    UPWARD,
    VERTICAL,
    VOID,
    Group,
    Node,
    strokes,
)
from ..proportions import DIAGONAL_HEAD, LONG_RUN
from .figure import Room, kind_of
from .heights import (
    FLUSH,
    LEAST_PITCH,
    MARGIN,
    PITCH,
    Height,
    Stack,
    is_pierced,
    stack_of,
)

# How far a hook's upper arm reaches above its tier, for the height of that tier.
SPILL, NESTED_SPILL = 0.62, 0.42
# The widest head of a horizontal, in pitches: beside one that starts level with it, beside a
# longer one, and beside a shorter one.
LEVEL_GIRTH, INNER_GIRTH, OUTER_GIRTH = 1.1, 1.05, 1.7
FRAME_GIRTH = 0.78  # in head widths: the horizontals above and below an inscribed sign
# For the headroom: how far a column of horizontals, and a frame, keep off its top and bottom.
LINE_INSET, FRAME_INSET = 0.4, 0.15
PIERCING_HEAD = 0.66  # the scale of verticals that cross a horizontal under another
PIERCING_HEAD_IN_JAWS = 0.56  # the same where they cross the lower of two diagonals
PIERCING_DROP = 0.14  # how far such verticals run on below their tier
HOOK_BY_LINE = 0.72  # the scale of a hook above or below a horizontal or a void
HOOKS_BY_LINE = 0.86  # the same for a run of hooks, which is small already
OVERHANG = 0.04  # how far a horn may reach beyond the canvas
# A head in a tier is at most a share of the column's head, plus a share of the tier's height.
TIER_HEAD, DIAGONAL_TIER_HEAD = (0.3, 0.38), (0.55, 0.5)
INSCRIBED_HEAD = (0.72, 0.46)  # an inscribed sign's head is at most either of those shares
INSCRIBED_SPILL = 0.08  # and the share by which that arm may cross the frame
INSCRIBED_HOOK_ROOM = 0.12  # the share of its tier that an inscribed hook leaves for its upper arm

Span = tuple[float, float]  # the top and bottom of a tier


def tiers_of(column: Group, room: Room) -> list[Room]:
    stack = stack_of(column)
    spans, pitch = _spans(stack, *_extent(stack, room), room.scale)
    return [_tier(column, n, spans, pitch, room) for n in range(len(spans))]


def _extent(stack: Stack, room: Room) -> tuple[float, float]:
    """The top and bottom of a column, which keeps its horizontals between the ends of verticals."""
    first, last = stack.heights[0], stack.heights[-1]
    inset = room.headroom * (FRAME_INSET if any(stack.inscribed) else LINE_INSET)
    top, bottom = room.top, room.bottom - (inset if last.bottom == HORIZONTAL else 0.0)
    if first.top == last.bottom == HORIZONTAL:
        top += room.headroom + inset
    elif first.top in (HORIZONTAL, HOOK) or (first.top == VOID and first.growth):
        top += room.headroom
    elif not any(height.growth for height in stack.heights):
        top += min(room.headroom, max(room.height - stack.natural * room.scale, 0.0))
    return top, bottom


def _tier(column: Group, n: int, spans: list[Span], pitch: float, room: Room) -> Room:
    stack, child = stack_of(column), column.children[n]
    heights, height = stack.heights, stack.heights[n]
    start, end = spans[n]
    length, head = end - start, room.head
    above = heights[n - 1].bottom if n else ""
    below = heights[n + 1].top if n + 1 < len(heights) else ""
    if stack.inscribed[n]:
        head = min(head * INSCRIBED_HEAD[0], length * INSCRIBED_HEAD[1])
        headroom = length * INSCRIBED_HOOK_ROOM if height.top == HOOK else 0.0
        return Room(start, end, head, headroom, length * INSCRIBED_SPILL)

    nested = any(HOOK in other.kinds for other in _beside(heights, n))
    spill = (length if height.is_line else pitch) * (NESTED_SPILL if nested else SPILL)
    spill = min(spill, start - room.top + room.spill)
    girth, run, stems = 0.0, room.run, None
    if height.is_line and height.top == HOOK:
        if {above, below} & {HORIZONTAL, VOID} and not nested:
            head *= HOOKS_BY_LINE if _hook_count(child) > 1 else HOOK_BY_LINE
    elif height.is_line:
        to_edge = min(start + end, 2 - start - end) / 2 + OVERHANG
        girth = head * FRAME_GIRTH if any(stack.inscribed) else _girth(heights, n) * pitch
        girth = min(girth, 2 * to_edge, room.girth or head)
    elif n and is_pierced(child, HORIZONTAL) and (above == HORIZONTAL or stack.inscribed[n - 1]):
        girth = head * FRAME_GIRTH if any(stack.inscribed) else min(pitch * LEVEL_GIRTH, head)
        head *= PIERCING_HEAD * (INSCRIBED_HEAD[0] if any(stack.inscribed) else 1.0)
        stems = (
            start,
            min(end + PIERCING_DROP * room.scale, spans[n + 1][0] if below else room.bottom),
        )
    elif above == DOWNWARD and is_pierced(child, UPWARD):
        head, girth = head * PIERCING_HEAD_IN_JAWS, head * DIAGONAL_HEAD
        drop = PIERCING_DROP * room.scale
        stems = (start - drop / 2, min(end + drop, room.bottom))
    elif above == HORIZONTAL and _is_sign(height):
        head *= PIERCING_HEAD
    elif height.kinds and height.kinds <= {DOWNWARD, UPWARD}:
        head = min(head, head * DIAGONAL_TIER_HEAD[0] + length * DIAGONAL_TIER_HEAD[1])
        closes_on = {DOWNWARD: below, UPWARD: above}.get(kind_of(child), "")
        if closes_on not in ("", VOID, *height.kinds):
            run = LONG_RUN
    elif height.top not in (HORIZONTAL, HOOK, MARGIN):
        if height.kinds == {VERTICAL}:  # tiers of verticals have like heads
            like = [
                b - a for h, (a, b) in zip(heights, spans, strict=True) if h.kinds == {VERTICAL}
            ]
            length = fsum(like) / len(like)
        head = min(head, head * TIER_HEAD[0] + length * TIER_HEAD[1])
    return Room(start, end, head, 0.0, spill, girth, run, stems)


def _beside(heights: tuple[Height, ...], n: int) -> tuple[Height, ...]:
    return heights[max(n - 1, 0) : n] + heights[n + 1 : n + 2]


def _hook_count(node: Node) -> int:
    return [stroke.kind for stroke in strokes(node)].count(HOOK)


def _is_sign(height: Height) -> bool:
    """Whether a node has verticals and other wedges side by side."""
    return height.top == VERTICAL and len(height.kinds) > 1


def _spans(stack: Stack, top: float, bottom: float, scale: float) -> tuple[list[Span], float]:
    """The top and bottom of each tier, and the pitch of horizontals.

    Short of height, all lengths go from natural towards least, and beyond that shrink alike. Spare
    height goes to the children that grow, and if there are none the column stands in the middle.
    """
    available = (bottom - top) / scale
    ease, spare = 1.0, max(available - stack.natural, 0.0)
    if available <= stack.least:
        ease = 0.0
        scale *= available / stack.least if stack.least else 0.0
    elif available < stack.natural:
        ease = (available - stack.least) / (stack.natural - stack.least)
    growth = fsum([height.growth for height in stack.heights])
    y = top if growth else top + spare * scale / 2
    spans = []
    for height, (least, natural) in zip(stack.heights, (*stack.gaps, (0.0, 0.0)), strict=True):
        length = height.least + (height.natural - height.least) * ease
        if growth:
            length += spare * height.growth / growth
        spans.append((y, y + length * scale))
        y += (length + least + (natural - least) * ease) * scale
    return spans, (LEAST_PITCH + (PITCH - LEAST_PITCH) * ease) * scale


def _girth(heights: tuple[Height, ...], n: int) -> float:
    """The widest head, in pitches, that the nth child's neighbours leave it."""
    own = heights[n].start
    girth = PITCH / LEAST_PITCH
    near = [other for other in heights[max(n - 1, 0) : n] if other.bottom == HORIZONTAL]
    near += [
        other for other in heights[n + 1 : n + 2] if other.top == HORIZONTAL or other.start == own
    ]
    for other in near:
        if other.start == own:
            girth = min(girth, LEVEL_GIRTH)
        else:
            girth = min(girth, OUTER_GIRTH if own == FLUSH else INNER_GIRTH)
    return girth
