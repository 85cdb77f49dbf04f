"""One stroke in its box -> its wedges, after the modifiers."""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise

from ..notation.tree import DOWNWARD, HOOK, HORIZONTAL, TENU_KINDS, VERTICAL, WILDCARD, Stroke
from . import proportions as size
from .box import Box
from .measure import CACHED
from .placed import Wedge


def wedges_of(stroke: Stroke, number: int, box: Box) -> list[Wedge]:
    """One wedge for each head of a stroke."""
    corner, w, h, turn, tenu = box
    kind = TENU_KINDS.get(stroke.kind, stroke.kind) if tenu else stroke.kind
    runs, width = _runs(stroke, w, h)
    marked = "!" in stroke.modifiers
    return [
        Wedge(kind, number, corner + head * turn, corner + tail * turn, width, marked)
        for head, tail in runs
    ]


@lru_cache(maxsize=CACHED)
def _runs(stroke: Stroke, w: float, h: float) -> tuple[list[tuple[complex, complex]], float]:
    """Head and tail for each head of a stroke in a box of its own, and their width."""
    head, tail, width = _axis(stroke, w, h)
    if "?" in stroke.modifiers:
        head, tail = tail, head
    length, heads = abs(tail - head), stroke.heads
    step = 1 / heads
    if stroke.kind not in (HOOK, WILDCARD):
        width = min(width, length * size.HEAD_TO_LENGTH / (1 + size.DOUBLE_CROWDING * (heads - 1)))
        least, most = (width / length * n if length else 0 for n in size.DOUBLE_STEP_TO_HEAD)
        step = min(max(size.DOUBLE_STEP, least), most)
        if stroke.kind == VERTICAL and heads == 2:
            step = least  # high up, which leaves the stem to the horizontals that meet it
    points = [head + (tail - head) * step * n for n in range(heads)] + [tail]
    return list(pairwise(points)), width


def _axis(stroke: Stroke, w: float, h: float) -> tuple[complex, complex, float]:
    centre = complex(w, h) / 2
    cut_head, cut_tail = "'" in stroke.modifiers, '"' in stroke.modifiers
    if stroke.kind == WILDCARD:
        return centre, centre, min(w, h, size.WILDCARD_WIDTH)
    if stroke.kind == HOOK:
        height = min(h, w * size.HOOK_ASPECT / stroke.heads) * size.hook_scale(stroke.modifiers)
        reach = height / size.HOOK_ASPECT * stroke.heads / 2
        return centre - reach, centre + reach, height
    if stroke.kind in (HORIZONTAL, VERTICAL):
        run, room = (complex(w, 0), h) if stroke.kind == HORIZONTAL else (complex(0, h), w)
        head = centre - run / 2 + run * size.STRAIGHT_CUT * cut_head
        tail = centre + run / 2 - run * size.STRAIGHT_CUT * cut_tail
        return head, tail, min(room, size.HEAD_WIDTH)
    return _diagonal(w, h, stroke.kind == DOWNWARD, cut_head, cut_tail)


def _diagonal(
    w: float, h: float, downward: bool, cut_head: bool, cut_tail: bool
) -> tuple[complex, complex, float]:
    run = complex(w, h)
    cut = run * size.DIAGONAL_CUT / max(1, cut_head + cut_tail)
    head, tail = cut * cut_head, run - cut * cut_tail
    width = min(size.DIAGONAL_HEAD, max(min(w, h) * size.DIAGONAL_HEAD_TO_BOX, abs(run) / 4))
    if run:
        # The back of the head lies across the corner of the box, and would stick out of it.
        tuck = width / 2 * size.DIAGONAL_TUCK / abs(run)
        head = complex(max(head.real, min(tuck * h, w / 4)), max(head.imag, min(tuck * w, h / 4)))
    if not downward:
        head, tail = complex(head.real, h - head.imag), complex(tail.real, h - tail.imag)
    return head, tail, width
