"""Evens out sizes: narrows heads that collide, and swells hooks that get lost. None is moved."""

from __future__ import annotations

from ...notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL
from ..placed import Wedge
from ..proportions import (
    BROAD_HEAD,
    HEAD_CONTRAST,
    HEAD_DEPTH,
    HEAD_TO_LENGTH,
    HOOK_CLEARANCE,
    HORN_HEADROOM,
    LEAST_HEAD_SHARE,
    LEGIBLE_HOOK,
    LONG_WEDGE,
    MOST_BROADENING,
    MOST_SWELL,
    OVERHANG,
    SMALLEST_HEAD,
    TOUCHING,
)

_DIAGONALS = (DOWNWARD, UPWARD)


def ease_heads(wedges: list[Wedge]) -> list[Wedge]:
    straight = [w for w in wedges if w.kind != HOOK and w.head != w.tail]
    if len(straight) < 2:
        return wedges
    middling = sorted([w.width for w in straight])[(len(straight) - 1) // 2]
    widths: dict[int, float] = {}
    for wedge in straight:
        room, length = _room(wedge, straight), abs(wedge.tail - wedge.head)
        if length < LONG_WEDGE:
            room = min(room, middling * HEAD_CONTRAST)
        # The heads of a double stay alike.
        narrowest = min(room, widths.get(wedge.number, wedge.width))
        least = min(SMALLEST_HEAD, length * HEAD_TO_LENGTH)
        widths[wedge.number] = max(narrowest, wedge.width * LEAST_HEAD_SHARE, least)
    return [
        w if widths.get(w.number, w.width) == w.width else w._replace(width=widths[w.number])
        for w in wedges
    ]


def _room(wedge: Wedge, others: list[Wedge]) -> float:
    """The widest head that keeps clear of the heads beside it."""
    kind, number, head, tail, width, _ = wedge
    upright = ((tail - head) / abs(tail - head)).conjugate()
    room = width
    level = width / 3
    for other in others:
        offset = (other.head - head) * upright
        if not -level <= offset.real <= level or other.number == number:
            continue
        if other.kind == kind or (kind in _DIAGONALS and other.kind in _DIAGONALS):
            room = min(room, abs(offset.imag))
        elif kind == HORIZONTAL and other.kind == VERTICAL:
            # The corner of a frame: the upper horn would fill the vertical's head.
            room = min(room, 2 * abs(offset.imag) - other.width * 0.6)
    return room


def broaden_heads(wedges: list[Wedge]) -> list[Wedge]:
    """A crowded stack narrows every head, but one that stands out from the rest has room."""
    widths: dict[int, float] = {}
    for wedge in wedges:
        kind, number, head, tail, width, _ = wedge
        if width >= BROAD_HEAD or abs(tail - head) < LONG_WEDGE:
            continue
        if kind == VERTICAL and head.imag < TOUCHING:
            room, room_beside = BROAD_HEAD, _room_on_top
        elif kind == HORIZONTAL and head.real < tail.real:
            to_edge = min(head.imag, 1 - head.imag) + OVERHANG
            room, room_beside = (
                min(BROAD_HEAD, width * MOST_BROADENING, 2 * to_edge),
                _room_in_front,
            )
        else:
            continue
        for other in wedges:
            if room > width and other is not wedge:
                room = min(room, room_beside(wedge, other))
        if room > width:
            widths[number] = room
    if not widths:
        return wedges
    return [w._replace(width=widths[w.number]) if w.number in widths else w for w in wedges]


def _room_on_top(wedge: Wedge, other: Wedge) -> float:
    horn = 0.0 if other.kind == VERTICAL else other.width / 2
    if min(other.head.imag - horn, other.tail.imag) > BROAD_HEAD * HORN_HEADROOM / 2:
        return BROAD_HEAD
    x = wedge.head.real
    if other.kind == VERTICAL:
        apart = abs(other.head.real - x)
        return min(apart, 2 * apart - other.width)
    nearest = other.tail if other.kind == HOOK else other.head
    return 2 * min(abs(nearest.real - x), abs(other.head.real - x)) - horn


def _room_in_front(wedge: Wedge, other: Wedge) -> float:
    x, y = wedge.head.real, wedge.head.imag
    horn = other.width / 2
    aside = 0.0 if other.kind in (HORIZONTAL, HOOK) else horn
    left, right = sorted((other.head.real, other.tail.real))
    if right + aside < x - TOUCHING or left - aside > x + BROAD_HEAD * HEAD_DEPTH / 2:
        return BROAD_HEAD
    if other.kind == HORIZONTAL:
        apart = abs(other.head.imag - y)
        level = abs(other.head.real - x) < other.width * HEAD_DEPTH
        return min(apart, 2 * (apart - horn)) if level else 2 * (apart - HOOK_CLEARANCE)
    top, bottom = sorted((other.head.imag, other.tail.imag))
    return 2 * (max(top - y, y - bottom) - horn)


def swell_hooks(wedges: list[Wedge]) -> list[Wedge]:
    """Hooks of one size swell alike, so that a group stays even."""
    scales: dict[float, float] = {}
    for hook in wedges:
        if hook.kind == HOOK and 0 < hook.width < LEGIBLE_HOOK:
            size = round(hook.width, 2)
            scale = scales.get(size, min(MOST_SWELL, LEGIBLE_HOOK / hook.width))
            for other in wedges:
                if scale > 1 and other is not hook:
                    scale = min(scale, _room_to_swell(hook, other))
            scales[size] = scale
    if not scales:
        return wedges
    return [_scaled(w, scales.get(round(w.width, 2), 1.0)) if w.kind == HOOK else w for w in wedges]


def _room_to_swell(hook: Wedge, other: Wedge) -> float:
    """The scale at which the rectangle round a hook comes up to another wedge."""
    centre, half = (hook.head + hook.tail) / 2, hook.width / 2
    if other.kind == HOOK:
        apart = (other.head + other.tail) / 2 - centre
        return max(2 * abs(apart.real), abs(apart.imag)) / (half + other.width / 2)
    run = other.tail - other.head
    turn = run / abs(run) if run else 1 + 0j
    local = (centre - other.head) * turn.conjugate()
    on_stem = complex(min(max(local.real, 0), abs(run)), 0)
    horn = other.width / 2
    on_head = complex(min(max(local.real, 0), horn * HEAD_DEPTH), min(max(local.imag, -horn), horn))
    gaps = ((local - on_stem) * turn, (local - on_head) * turn)
    clear = HOOK_CLEARANCE / 2
    return min(max(2 * (abs(g.real) - clear), abs(g.imag) - clear) for g in gaps) / half


def _scaled(hook: Wedge, scale: float) -> Wedge:
    if scale <= 1:
        return hook
    more = (hook.tail - hook.head) * (scale - 1) / 2
    return hook._replace(head=hook.head - more, tail=hook.tail + more, width=hook.width * scale)
