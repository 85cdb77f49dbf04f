"""Divides the room of a column into *tiers*, one for each child, and sizes the heads in each."""

from __future__ import annotations

from math import fsum

from ...notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL, VOID, Group, strokes
from ..proportions import DIAGONAL_HEAD, LONG_RUN, OVERHANG
from .figure import Room, kind_of
from .heights import stack_of
from .stacks import (
    FLOOR,
    FLUSH,
    INSCRIBED,
    LEAST_PITCH,
    MARGIN,
    PIERCED,
    PIERCED_JAW,
    PITCH,
    Height,
    Stack,
)

# For the headroom: how far a column of horizontals, and a frame, keep off its top and bottom.
LINE_INSET, FRAME_INSET = 0.4, 0.15

# The widest head of a horizontal, in pitches: beside one that starts level with it, beside a
# longer one, and beside a shorter one.
LEVEL_GIRTH, INNER_GIRTH, OUTER_GIRTH = 1.1, 1.05, 1.7
FRAME_GIRTH = 0.78  # in head widths, above and below an inscribed sign

# How far a hook's upper arm reaches above its tier, for that tier's height: alone, among hooks,
# and at the end of a horizontal.
SPILL, NESTED_SPILL, TAIL_SPILL = 0.62, 0.42, 0.85
HOOK_BY_LINE = 0.72  # the scale of a hook above or below a horizontal or a void
HOOKS_BY_LINE = 0.86  # the same for a run of hooks, which is small already

# A head in a tier is at most a share of the column's head, plus a share of the tier's height.
TIER_HEAD, DIAGONAL_TIER_HEAD = (0.3, 0.38), (0.55, 0.5)
INSCRIBED_HEAD = (0.72, 0.46)  # an inscribed sign's head is at most either of those shares
# For the height of its tier: the room that an inscribed hook leaves for its upper arm, and how far
# that arm may reach beyond.
INSCRIBED_HOOK_ROOM, INSCRIBED_SPILL = 0.12, 0.08
HEAD_UNDER_LINE = 0.66  # the scale of verticals under a horizontal, where other wedges are too
HEAD_IN_JAWS = 0.56  # the same under a downward diagonal
PIERCING_DROP = 0.14  # how far the verticals that pierce a wedge run on below its tier

Span = tuple[float, float]  # the top and bottom of a tier


def tiers_of(column: Group, room: Room) -> list[Room]:
    stack = stack_of(column)
    spans, pitch = _spans(stack, *_extent(stack, room), room.scale)
    return [_tier(column, stack, n, spans, pitch, room) for n in range(len(spans))]


def _extent(stack: Stack, room: Room) -> Span:
    """The top and bottom of a column, which keeps its horizontals between the ends of verticals."""
    first, last = stack.heights[0], stack.heights[-1]
    inset = room.headroom * (FRAME_INSET if INSCRIBED in stack.parts else LINE_INSET)
    top, bottom = room.top, room.bottom - (inset if last.bottom == HORIZONTAL else 0.0)
    if first.top == last.bottom == HORIZONTAL:
        top += room.headroom + inset
    elif first.top in (HORIZONTAL, HOOK) or (first.top == VOID and first.growth):
        top += room.headroom
    elif not any(height.growth for height in stack.heights):
        top += min(room.headroom, max(room.height - stack.natural * room.scale, 0.0))
    return top, bottom


def _spans(stack: Stack, top: float, bottom: float, scale: float) -> tuple[list[Span], float]:
    """The top and bottom of each tier, and the pitch of horizontals.

    Short of height, all lengths go from natural towards least, and beyond that shrink alike. Spare
    height goes to the children that grow, and if there are none the column stands in the middle.
    """
    available = max(bottom - top, 0.0) / scale if scale else 0.0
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


def _tier(column: Group, stack: Stack, n: int, spans: list[Span], pitch: float, room: Room) -> Room:
    child, heights, part = column.children[n], stack.heights, stack.parts[n]
    height, (start, end) = heights[n], spans[n]
    length, head = end - start, room.head
    if part == INSCRIBED:
        head = min(head * INSCRIBED_HEAD[0], length * INSCRIBED_HEAD[1])
        headroom = length * INSCRIBED_HOOK_ROOM if height.top == HOOK else 0.0
        return Room(start, end, head, headroom, length * INSCRIBED_SPILL)

    above = heights[n - 1].bottom if n else ""
    below = heights[n + 1].top if n + 1 < len(heights) else ""
    framed = INSCRIBED in stack.parts
    # What a tier has no use for stays 0, so that like rooms are equal.
    spill, girth, run, stems, nested = 0.0, 0.0, room.run, None, False
    if HOOK in height.kinds:
        beside = heights[max(n - 1, 0) : n] + heights[n + 1 : n + 2]
        nested = any(HOOK in other.kinds for other in beside)
        share = NESTED_SPILL if nested else TAIL_SPILL if height.top == HORIZONTAL else SPILL
        spill = (length if height.is_line else pitch) * share
        spill = min(spill, start - room.top + room.spill)

    if part in (PIERCED, FLOOR):
        girth = head * FRAME_GIRTH if framed else min(pitch * LEVEL_GIRTH, head)
        head *= HEAD_UNDER_LINE * (INSCRIBED_HEAD[0] if framed else 1.0)
        lowest = spans[n + 1][0] if below else room.bottom
        stems = (start, min(end + PIERCING_DROP * room.scale, lowest))
    elif part == PIERCED_JAW:
        head, girth = head * HEAD_IN_JAWS, head * DIAGONAL_HEAD
        drop = PIERCING_DROP * room.scale
        stems = (start - drop / 2, min(end + drop, room.bottom))
    elif height.is_line and height.top == HORIZONTAL:
        to_edge = max(min(start + end, 2 - start - end) / 2, 0.0) + OVERHANG
        girth = head * FRAME_GIRTH if framed else _girth(heights, n) * pitch
        girth = min(girth, 2 * to_edge, room.girth or head)
    elif height.is_line:
        if {above, below} & {HORIZONTAL, VOID} and not nested:
            hooks = [stroke.kind for stroke in strokes(child)].count(HOOK)
            head *= HOOKS_BY_LINE if hooks > 1 else HOOK_BY_LINE
    elif above == HORIZONTAL and height.top == VERTICAL and len(height.kinds) > 1:
        head *= HEAD_UNDER_LINE
    elif height.is_diagonal:
        head = min(head, head * DIAGONAL_TIER_HEAD[0] + length * DIAGONAL_TIER_HEAD[1])
        closes_on = {DOWNWARD: below, UPWARD: above}.get(kind_of(child), "")
        if closes_on not in ("", VOID, *height.kinds):
            run = LONG_RUN
    elif height.top not in (HORIZONTAL, HOOK, MARGIN):
        if height.kinds == {VERTICAL}:  # tiers of verticals have like heads
            like = [span for h, span in zip(heights, spans, strict=True) if h.kinds == {VERTICAL}]
            length = fsum([bottom - top for top, bottom in like]) / len(like)
        head = min(head, head * TIER_HEAD[0] + length * TIER_HEAD[1])
    return Room(start, end, head, 0.0, spill, girth, run, stems)


def _girth(heights: tuple[Height, ...], n: int) -> float:
    """The widest head, in pitches, that the horizontals next to the nth child leave it."""
    own = heights[n].start
    starts = [h.start for h in heights[max(n - 1, 0) : n] if h.bottom == HORIZONTAL]
    starts += [h.start for h in heights[n + 1 : n + 2] if h.top == HORIZONTAL or h.start == own]
    unlike = OUTER_GIRTH if own == FLUSH else INNER_GIRTH
    girths = [LEVEL_GIRTH if start == own else unlike for start in starts]
    return min(girths, default=PITCH / LEAST_PITCH)
