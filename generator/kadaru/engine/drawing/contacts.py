"""Where wedges meet: hooks stand clear of what follows them, and tails stop at heads."""

from __future__ import annotations

from ..notation.tree import HOOK, HORIZONTAL, VERTICAL, WILDCARD
from .box import Box
from .placed import Wedge
from .proportions import (
    HEAD_DEPTH,
    HOOK_CLEARANCE,
    MOST_TRIM,
    NESTING_HOOK,
    TENU_CLEARANCE,
    TOUCHING,
)


def clear_hooks(wedges: list[Wedge]) -> list[Wedge]:
    """Draws back hooks whose arms would close on a stem or a head, and read as a diamond."""
    cleared = list(wedges)
    for i, hook in enumerate(wedges):
        if hook.kind == HOOK and (hook.tail - hook.head).real > 0:
            x = hook.tail.real
            gaps = [
                gap
                for other in wedges
                if -HOOK_CLEARANCE / 2 < (gap := other.head.real - x) < HOOK_CLEARANCE
                and _closes(other, hook)
            ]
            if gaps:
                shift = min(HOOK_CLEARANCE - min(gaps), hook.width / 4)
                cleared[i] = hook._replace(head=hook.head - shift, tail=hook.tail - shift)
    return cleared


def _closes(other: Wedge, hook: Wedge) -> bool:
    y, arm = hook.tail.imag, hook.width / 2
    if other.kind == VERTICAL:
        return other.head.imag < y + arm and y - arm < other.tail.imag
    facing = other.kind == HORIZONTAL and abs(other.head.imag - y) < arm
    return facing and hook.width < other.width * NESTING_HOOK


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
    """Draws a horizontal that ends at the room of a tenû on to the tenû's slanting side."""
    edge, point = room.corner.real, room.diamond().corner
    if wedge.kind != HORIZONTAL or not wedge.head.real < edge < wedge.tail.real + TOUCHING:
        return wedge
    aside = abs(wedge.tail.imag - point.imag)
    if aside > min(room.width, room.height) / 2:
        return wedge
    end = point.real + aside - TENU_CLEARANCE
    return wedge._replace(tail=complex(max(end, wedge.tail.real), wedge.tail.imag))
