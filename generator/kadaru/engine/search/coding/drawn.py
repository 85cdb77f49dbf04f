"""Lines and hooks -> wedges that each have one kind, in a drawing of a standard size."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ...notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL
from ..pen.track import angle, bounds, direction
from ..strokes import Plain

WIDEST = 3  # a drawing is made 1 high, or this wide if that makes it smaller

# The slope in degrees from which a line is a diagonal. A steady hand means even a slight one.
STEADY_SLOPE, SLOPPY_SLOPE = 6, 19
SLOPPINESS = 5  # degrees more for each by which the better lines miss the level or the plumb
PAIRED_SLOPE = 11  # for two lines that slope against each other, as in `{du}`
STEEPEST = 66  # and from which it is a vertical, in a sloppy hand

# How far a wedge may miss the head of the next and still run into it.
ASIDE = 0.07
SHORT_OF = 0.09


class Drawn(NamedTuple):
    """The top of the drawing is at 0. A hook has its centre for `head` and `tail`, and a height."""

    kind: str
    head: complex
    tail: complex
    height: float = 0.0

    @property
    def length(self) -> float:
        return abs(self.tail - self.head)


def drawn_wedges(strokes: Sequence[Plain]) -> list[Drawn]:
    """In the order of the strokes. Each line is turned so that its head is left or on top."""
    ends = [_ends(stroke) for stroke in strokes]
    centre, size = bounds([point for both in ends for point in both])
    corner, unit = centre - size / 2, max(size.imag, size.real / WIDEST) or 1.0
    kinds = iter(_kinds([both for both, s in zip(ends, strokes, strict=True) if len(s) == 4]))
    wedges = []
    for stroke, both in zip(strokes, ends, strict=True):
        head, tail = ((end - corner) / unit for end in both)
        if len(stroke) == 3:
            wedges.append(Drawn(HOOK, (head + tail) / 2, (head + tail) / 2, abs(tail - head)))
            continue
        kind = next(kinds)
        is_reversed = tail.imag < head.imag if kind == VERTICAL else tail.real < head.real
        wedges.append(Drawn(kind, tail, head) if is_reversed else Drawn(kind, head, tail))
    return wedges


def runs_into(first: Drawn, second: Drawn) -> bool:
    """Whether two wedges of a kind are in line, and the first one ends at the second."""
    if first.kind != second.kind or first.kind == HOOK:
        return False
    back = direction(second.tail - second.head).conjugate()
    head, tail = (first.head - second.head) * back, (first.tail - second.head) * back
    return head.real < -abs(head.imag) and abs(tail.imag) < ASIDE and tail.real > -SHORT_OF


def _ends(stroke: Plain) -> tuple[complex, complex]:
    start = complex(*stroke[:2])
    if len(stroke) == 3:
        return start - stroke[2] * 0.5j, start + stroke[2] * 0.5j
    return start, complex(*stroke[2:])


def _kinds(lines: list[tuple[complex, complex]]) -> list[str]:
    slopes = [(angle(1, tail - head) + 90) % 180 - 90 for head, tail in lines]
    misses = sorted(n for s in slopes if (n := min(abs(s), 90 - abs(s))) < SLOPPY_SLOPE)
    miss = misses[(len(misses) - 1) // 3] if len(misses) > 1 else SLOPPY_SLOPE
    flattest = min(SLOPPY_SLOPE, STEADY_SLOPE + SLOPPINESS * miss)
    steepest = max(STEEPEST, 90 - 2 * flattest)
    spans = [sorted((head.real, tail.real)) for head, tail in lines]
    kinds = []
    for slope, (left, right) in zip(slopes, spans, strict=True):
        is_paired = abs(slope) >= PAIRED_SLOPE and any(
            other * slope < 0
            and PAIRED_SLOPE <= abs(other) < steepest
            and max(left, start) < min(right, end)
            for other, (start, end) in zip(slopes, spans, strict=True)
        )
        if abs(slope) > steepest:
            kinds.append(VERTICAL)
        elif abs(slope) < flattest and not is_paired:
            kinds.append(HORIZONTAL)
        else:
            kinds.append(DOWNWARD if slope > 0 else UPWARD)
    return kinds
