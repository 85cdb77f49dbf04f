"""The left and right side of a figure, as the furthest that its wedges reach in each thin band."""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise
from math import ceil, floor, inf
from typing import NamedTuple

from ...notation.tree import CURSOR, HOOK, HORIZONTAL, VERTICAL, WILDCARD
from ..proportions import HOOK_LEAN, HOOK_RISE, HORN_HEADS
from .figure import CACHED, DAMAGE, WALL, Piece
from .strokes import each_head

BANDS = 24  # to the height of the canvas
NECK_HEADS = 0.38  # where a head, taken as a triangle, comes to its point
HOOK_ARM = 0.84  # the share of the upper arm's height that counts: its tip may pass under a head
HOOK_HOLLOW = 0.66  # how far behind its point, for its width, a hook takes in the next wedge
USUAL_LENGTH_HEADS = 1.15  # a longer horizontal differs only in its tail, so is measured as this


class Sides(NamedTuple):
    """For each band the least and the greatest x, or ±inf where it is empty.

    `first_stem` and `last_stem` are the outermost verticals, each widened by its horns.
    `first_share` is the share of any further width by which the first of them moves.
    """

    left: tuple[float, ...]
    right: tuple[float, ...]
    first_stem: float
    last_stem: float
    first_share: float


def band_at(y: float) -> int:
    return 0 if y < 0 else int(y * BANDS) if y < 1 else BANDS - 1


@lru_cache(maxsize=CACHED)
def sides_of(pieces: tuple[Piece, ...]) -> Sides:
    left, right = [inf] * BANDS, [-inf] * BANDS
    first_stem, last_stem, first_share = inf, -inf, 0.0
    for kind, head, tail, width, share, _, heads in pieces:
        if kind in (DAMAGE, CURSOR):
            continue
        x = head.real
        if kind == VERTICAL:
            if x - width * HORN_HEADS < first_stem:
                first_stem, first_share = x - width * HORN_HEADS, share
            last_stem = max(last_stem, x + width * HORN_HEADS)
        run = tail - head
        if kind == HORIZONTAL and run.real > (usual := width * heads * USUAL_LENGTH_HEADS):
            run = complex(usual)
            for band in _stem_bands(head.imag):
                right[band] = max(right[band], tail.real)
        for band, least, most in _spans(kind, head.imag, run, width, heads):
            if x + least < left[band]:
                left[band] = x + least
            if x + most > right[band]:
                right[band] = x + most
    return Sides(tuple(left), tuple(right), first_stem, last_stem, first_share)


def _stem_bands(y: float) -> tuple[int, int]:
    """A horizontal's stem fills two bands, or it could slip past the point of a hook."""
    return band_at(y - 0.5 / BANDS), band_at(y + 0.5 / BANDS)


def skeleton(kind: str, head: complex, tail: complex, width: float) -> list[complex]:
    """A line round a wedge, a little inside its ink, so that wedges whose lines meet do touch."""
    run = tail - head
    if kind == WILDCARD:
        return [head + width * corner / 2 for corner in (-1 - 1j, -1 + 1j, 1 + 1j, 1 - 1j)]
    if kind == WALL or not run:
        return [head, tail]
    along = run / abs(run)
    across = along * 1j * width
    if kind == HOOK:
        upper = head + run * (1 + HOOK_LEAN) - across * HOOK_RISE * HOOK_ARM
        lower = head + run * (1 - HOOK_LEAN) + across * (1 - HOOK_RISE)
        return [head, upper, head + run * HOOK_HOLLOW, lower, head]
    neck = head + along * min(width * NECK_HEADS, abs(run))
    return [tail, neck, head - across * HORN_HEADS, head + across * HORN_HEADS, neck]


@lru_cache(maxsize=CACHED)
def _spans(
    kind: str, y: float, run: complex, width: float, heads: int
) -> list[tuple[int, float, float]]:
    """The bands that a stroke with its head at x = 0 lies in, with its least and greatest x."""
    start = complex(0, y)
    found: list[tuple[int, float]] = []
    for head, tail, spread in each_head(Piece(kind, start, start + run, width, heads=heads)):
        points = skeleton(kind, head, tail, spread)
        found += [(band_at(point.imag), point.real) for point in points]
        for a, b in pairwise(points):
            # Where the line from a to b crosses the middle of each band.
            y_a, y_b = a.imag * BANDS - 0.5, b.imag * BANDS - 0.5
            if y_a != y_b:
                low, high = (y_a, y_b) if y_a < y_b else (y_b, y_a)
                x, slope = a.real, (b.real - a.real) / (y_b - y_a)
                bands = range(max(ceil(low), 0), min(floor(high) + 1, BANDS))
                found += [(band, x + slope * (band - y_a)) for band in bands]
    if kind == HORIZONTAL:
        found += [(band, run.real) for band in _stem_bands(y)]
    found.sort()
    most = dict(found)
    return [(band, x, most[band]) for band, x in dict(reversed(found)).items()]
