"""Narrows heads that would collide or overpower their neighbours. No wedge is moved."""

from __future__ import annotations

from ..notation.tree import HOOK, HORIZONTAL, VERTICAL
from .placed import Wedge
from .proportions import HEAD_CONTRAST, HEAD_WIDTH, LEAST_HEAD_SHARE


def ease_heads(wedges: list[Wedge]) -> tuple[Wedge, ...]:
    straight = [w for w in wedges if w.kind != HOOK and w.head != w.tail]
    if len(straight) < 2:
        return tuple(wedges)
    middling = sorted(w.width for w in straight)[(len(straight) - 1) // 2]
    widths: dict[int, float] = {}
    for wedge in straight:
        room = _room(wedge, straight)
        if abs(wedge.tail - wedge.head) < 2 * HEAD_WIDTH:
            room = min(room, middling * HEAD_CONTRAST)
        # The heads of a double stay alike.
        narrowest = min(room, widths.get(wedge.number, wedge.width))
        widths[wedge.number] = max(narrowest, wedge.width * LEAST_HEAD_SHARE)
    return tuple(w._replace(width=widths.get(w.number, w.width)) for w in wedges)


def _room(wedge: Wedge, others: list[Wedge]) -> float:
    """The widest head that keeps clear of the heads beside it."""
    run = wedge.tail - wedge.head
    upright = (run / abs(run)).conjugate()
    room = wedge.width
    for other in others:
        offset = (other.head - wedge.head) * upright
        if other.number == wedge.number or abs(offset.real) > wedge.width / 3:
            continue
        if other.kind == wedge.kind:
            room = min(room, abs(offset.imag))
        elif wedge.kind == HORIZONTAL and other.kind == VERTICAL:
            # The corner of a frame: the upper horn would fill the vertical's head.
            room = min(room, 2 * abs(offset.imag) - other.width * 0.6)
    return room
