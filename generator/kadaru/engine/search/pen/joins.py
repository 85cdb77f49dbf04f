"""Figures that may have been made of several strokes: `<` of two, a triangle of two or three.

These are only offers. Lines meet in signs as well, so `read` takes an offer only where it makes a
hook, or the head of some tail.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, product

from .figures import HOOK, LINE, TRIANGLE, UNEVEN_ARMS, VEE, Figure, is_clear_hook
from .track import angle

# Two ends meet if their gap is within this share of the shorter stroke, or of the other ends' gap.
GAP = 0.3
OPENINGS = (25, 150)  # degrees between two strokes that make a corner
MOST_OFFERS = 200  # possible joins that are considered; a heap of strokes could make thousands


def joined(figures: Sequence[Figure]) -> list[Figure]:
    """Triangles, then pairs of lines; of each, those whose ends meet best come first."""
    lines = [figure for figure in figures if figure.kind == LINE]
    pairs = _best([offer for a, b in combinations(lines, 2) for offer in _corners(a, b)])
    bent = pairs + [figure for figure in figures if figure.kind in (HOOK, VEE)]
    return _best([offer for a, b in product(bent, lines) for offer in _closed(a, b)]) + pairs


def _best(offers: list[tuple[float, Figure]]) -> list[Figure]:
    best: dict[tuple[int, ...], Figure] = {}
    for _, figure in sorted(offers, key=lambda offer: offer[0]):
        best.setdefault(figure.made_by, figure)
    return list(best.values())[:MOST_OFFERS]


def _corners(one: Figure, other: Figure) -> Iterator[tuple[float, Figure]]:
    short, long = sorted(abs(line.points[0] - line.points[1]) for line in (one, other))
    if not 0 < long <= UNEVEN_ARMS * short:
        return
    for (a, end), (b, other_end) in product(_both_ways(one), _both_ways(other)):
        meet = abs(a - b) <= GAP * min(short, abs(end - other_end))
        if meet and OPENINGS[0] <= abs(angle(end - a, other_end - b)) <= OPENINGS[1]:
            arms = (end, (a + b) / 2, other_end)
            kind = HOOK if is_clear_hook(*arms) else VEE
            yield abs(a - b) / short, Figure(kind, arms, _strokes(one, other))


def _closed(bent: Figure, line: Figure) -> Iterator[tuple[float, Figure]]:
    end, point, other_end = bent.points
    for a, b in _both_ways(line):
        gap = max(abs(a - end), abs(b - other_end))
        if gap < GAP * abs(a - b) and line.made_by[0] not in bent.made_by:
            corners = ((a + end) / 2, point, (b + other_end) / 2)
            yield gap / abs(a - b), Figure(TRIANGLE, corners, _strokes(bent, line))


def _both_ways(line: Figure) -> tuple[tuple[complex, ...], ...]:
    return line.points, line.points[::-1]


def _strokes(one: Figure, other: Figure) -> tuple[int, ...]:
    return tuple(sorted(one.made_by + other.made_by))
