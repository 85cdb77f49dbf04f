"""Divides the room of a column into *tiers*, one for each child."""

from __future__ import annotations

from math import fsum

from ...notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL, VOID, Group
from ..proportions import LONG_RUN
from .figure import Room
from .heights import (
    CLUSTER,
    FLUSH,
    LEAST_PITCH,
    MARGIN,
    PITCH,
    Height,
    Stack,
    height_of,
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
OVERHANG = 0.04  # how far a horn may reach beyond the canvas
# A head in a tier is at most a share of the column's head, plus a share of the tier's height.
TIER_HEAD, DIAGONAL_TIER_HEAD = (0.3, 0.38), (0.4, 0.48)
INSCRIBED_HEAD = (0.72, 0.46)  # an inscribed sign's head is at most either of those shares
INSCRIBED_SPILL = 0.08  # and the share by which that arm may cross the frame
INSCRIBED_HOOK_ROOM = 0.12  # the share of its tier that an inscribed hook leaves for its upper arm


def tiers_of(column: Group, room: Room) -> list[Room]:
    stack = stack_of(column)
    heights = stack.heights
    hooked = [HOOK in height.kinds for height in heights]
    nested = [
        hooked[n] and any(hooked[max(n - 1, 0) : n] + hooked[n + 1 : n + 2])
        for n in range(len(heights))
    ]
    top = room.top
    if heights[0].top in (HORIZONTAL, HOOK, VOID):
        top += room.headroom
    bottom = room.bottom
    if heights[0].top == heights[-1].bottom == HORIZONTAL:
        inset = room.headroom * (FRAME_INSET if any(stack.inscribed) else LINE_INSET)
        top, bottom = top + inset, bottom - inset
    elif top == room.top and not any(height.growth for height in heights):
        top += min(room.headroom, max(room.height - stack.natural * room.scale, 0.0))
    spans, pitch = _spans(stack, top, bottom, room.scale)

    verticals = [
        end - start
        for h, (start, end) in zip(heights, spans, strict=False)
        if h.kinds == {VERTICAL}
    ]
    closing = len(height_of(column).kinds & {HORIZONTAL, DOWNWARD, UPWARD, CLUSTER}) > 1
    run = LONG_RUN if closing else room.run
    tiers = []
    for n, (height, (start, end)) in enumerate(zip(heights, spans, strict=True)):
        length = end - start
        head, headroom, girth = room.head, 0.0, 0.0
        spill = (length if height.is_line else pitch) * (NESTED_SPILL if nested[n] else SPILL)
        spill = min(spill, start - room.top + room.spill)
        if stack.inscribed[n]:
            head = min(head * INSCRIBED_HEAD[0], length * INSCRIBED_HEAD[1])
            headroom = length * INSCRIBED_HOOK_ROOM if height.top == HOOK else 0.0
            spill = length * INSCRIBED_SPILL
        elif n and heights[n - 1].bottom == HORIZONTAL and is_pierced(column.children[n]):
            head, girth = head * PIERCING_HEAD, min(pitch * LEVEL_GIRTH, head)
        elif height.is_line:
            to_edge = min(start + end, 2 - start - end) / 2 + OVERHANG
            girth = min(_girth(heights, n) * pitch, 2 * to_edge, room.girth or head)
            if any(stack.inscribed):
                girth = min(room.head * FRAME_GIRTH, 2 * to_edge)
        elif n and heights[n - 1].bottom == HORIZONTAL and _is_sign(height):
            head *= PIERCING_HEAD
        elif height.kinds and height.kinds <= {DOWNWARD, UPWARD}:
            head = min(head, head * DIAGONAL_TIER_HEAD[0] + length * DIAGONAL_TIER_HEAD[1])
        elif height.top not in (HORIZONTAL, HOOK, MARGIN):
            if height.kinds == {VERTICAL}:
                length = fsum(verticals) / len(verticals)  # tiers of verticals have like heads
            head = min(head, head * TIER_HEAD[0] + length * TIER_HEAD[1])
        tiers.append(Room(start, end, head, headroom, spill, girth, run))
    return tiers


def _is_sign(height: Height) -> bool:
    """Whether a node has verticals and other wedges side by side."""
    return height.top == VERTICAL and len(height.kinds) > 1


def _spans(
    stack: Stack, top: float, bottom: float, scale: float
) -> tuple[list[tuple[float, float]], float]:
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
    for other in (*heights[max(n - 1, 0) : n], *heights[n + 1 : n + 2]):
        if other.start == own:
            girth = min(girth, LEVEL_GIRTH)
        elif other.start or (other.is_line and other.top == HORIZONTAL):
            girth = min(girth, OUTER_GIRTH if own == FLUSH else INNER_GIRTH)
    return girth
