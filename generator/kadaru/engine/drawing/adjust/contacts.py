"""Where wedges meet: hooks stand clear of what follows them, and tails stop at heads."""

from __future__ import annotations

from ...notation.tree import HOOK, HORIZONTAL, VERTICAL, WILDCARD
from ..box import Box
from ..placed import Wedge
from ..proportions import (
    HEAD_DEPTH,
    HOOK_CLEARANCE,
    MOST_FLATTENING,
    MOST_TRIM,
    NESTING_HOOK,
    TENU_CLEARANCE,
    TOUCHING,
)


def clear_hooks(wedges: list[Wedge]) -> list[Wedge]:
    """Draws back hooks whose arms would close on a stem or a head, and read as a diamond."""
    hooks = [w for w in wedges if w.kind == HOOK and w.head.real < w.tail.real]
    # By where their arms end, so that a column of hooks stays in line.
    shifts: dict[float, float] = {}
    for hook in sorted(hooks, key=lambda w: -w.tail.real):
        x = hook.tail.real
        shift = shifts.get(round(x, 3), 0.0)
        for other in wedges:
            gap = other.head.real - x
            if -HOOK_CLEARANCE / 2 < gap < HOOK_CLEARANCE and _closes(other, hook):
                shift = max(shift, min(HOOK_CLEARANCE - gap, hook.width / 4))
        if shift:
            # The hooks that stand right before this one give way with it.
            shifts[round(x, 3)] = shifts[round(hook.head.real, 3)] = shift
    if not shifts:
        return wedges
    return [
        _drawn_back(w, shifts.get(round(w.tail.real, 3), 0.0), wedges) if w.kind == HOOK else w
        for w in wedges
    ]


def _drawn_back(hook: Wedge, shift: float, others: list[Wedge]) -> Wedge:
    """A hook whose point is against a stem cannot move, and grows shallower instead."""
    if not shift or hook.tail.real <= hook.head.real:
        return hook
    room = shift
    for other in others:
        gap = hook.head.real - other.head.real
        if other.kind == VERTICAL and -TOUCHING < gap < room and _closes(other, hook):
            room = max(gap, 0.0)
    shallower = min(shift - room, (hook.tail - hook.head).real * MOST_FLATTENING)
    return hook._replace(head=hook.head - room, tail=hook.tail - room - shallower)


def _closes(other: Wedge, hook: Wedge) -> bool:
    y, arm = hook.tail.imag, hook.width / 2
    if other.kind == VERTICAL:
        return other.head.imag < y + arm and y - arm < other.tail.imag
    aside, horn = abs(other.head.imag - y), other.width / 2
    return other.kind == HORIZONTAL and aside < arm < (aside + horn) * NESTING_HOOK


def trim_tails(wedges: list[Wedge]) -> list[Wedge]:
    """Cuts a tail that would end inside another head back to that head's outline."""
    trimmed = list(wedges)
    # A circle round each head rules out nearly every pair at once.
    heads = [
        (w.head + run / abs(run) * w.width / 3, w.width / 2, w)
        for w in wedges
        if w.kind != WILDCARD and (run := w.tail - w.head)
    ]
    for i, wedge in enumerate(wedges):
        kind, number, head, tail, _, _ = wedge
        if kind in (HOOK, WILDCARD):
            continue
        kept = 1.0
        for centre, radius, other in heads:
            if abs(tail - centre) < radius and other.number != number and tail != other.head:
                kept = min(kept, _entry(head, tail, other))
        if 1 - MOST_TRIM < kept < 1:
            trimmed[i] = wedge._replace(tail=head + (tail - head) * kept)
    return trimmed


def _entry(start: complex, end: complex, wedge: Wedge) -> float:
    """How far along a line enters the head it ends in; 1 if it ends outside."""
    run = wedge.tail - wedge.head
    upright = (run / abs(run)).conjugate()
    start, end = (start - wedge.head) * upright, (end - wedge.head) * upright
    # The triangles lie a little inside the heads, whose sides are hollow.
    horn = wedge.width * 0.4j
    corners: tuple[complex, complex, complex]
    if wedge.kind == HOOK:
        corners = (0j, abs(run) * 1.05 - horn, abs(run) * 1.05 + horn)
    else:
        corners = (horn, -horn, complex(min(abs(run), wedge.width * HEAD_DEPTH) * 0.8))
    entry = 0.0
    for i, corner in enumerate(corners):
        side = (corner - corners[i - 1]).conjugate()
        before, after = ((start - corner) * side).imag, ((end - corner) * side).imag
        if after <= TOUCHING * abs(side) / 2:
            return 1.0
        if before < 0:
            entry = max(entry, before / (before - after))
    return entry


def reach_tenu(wedge: Wedge, room: Box) -> Wedge:
    """Ends a horizontal that comes up to the room of a tenû on the tenû's slanting side."""
    edge, point = room.corner.real, room.diamond().corner
    if wedge.kind != HORIZONTAL or not wedge.head.real < edge < wedge.tail.real + TOUCHING:
        return wedge
    aside = abs(wedge.tail.imag - point.imag)
    if aside > min(room.width, room.height) / 2:
        return wedge
    end = point.real + aside - TENU_CLEARANCE
    if wedge.tail.imag > point.imag + TOUCHING or end <= wedge.head.real:
        # The lower side has no heads, so a tail that is kerned in there may stay.
        end = max(end, wedge.tail.real)
    return wedge._replace(tail=complex(end, wedge.tail.imag))
