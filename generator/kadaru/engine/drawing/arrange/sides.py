"""The left and right side of a figure, as the furthest that its wedges reach in each thin band."""

from __future__ import annotations

from functools import lru_cache
from itertools import pairwise
from math import inf
from typing import NamedTuple

from ...notation.tree import CURSOR, HOOK, HORIZONTAL, VERTICAL, WILDCARD
from ..proportions import HOOK_LEAN, HOOK_RISE, HORN_HEADS
from .figure import CACHED, DAMAGE, WALL, Piece
from .strokes import each_head

BANDS = 24  # to the height of the canvas
NECK_HEADS = 0.38  # where a head, taken as a triangle, comes to its point
HOOK_ARM = 0.84  # the share of the upper arm's height that counts: its tip may pass under a head
HOOK_HOLLOW = 0.66  # how far behind its point, for its width, a hook takes in the next wedge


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
    return min(max(int(y * BANDS), 0), BANDS - 1)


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
        for band, least, most in _spans(kind, head.imag, tail - head, width, heads):
            if x + least < left[band]:
                left[band] = x + least
            if x + most > right[band]:
                right[band] = x + most
    return Sides(tuple(left), tuple(right), first_stem, last_stem, first_share)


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
    found: dict[int, list[float]] = {}
    for head, tail, spread in each_head(Piece(kind, start, start + run, width, heads=heads)):
        points = skeleton(kind, head, tail, spread)
        for point in points:
            found.setdefault(band_at(point.imag), []).append(point.real)
        for a, b in pairwise(points):
            if a.imag != b.imag:
                low, high = (a.imag, b.imag) if a.imag < b.imag else (b.imag, a.imag)
                slope = (b.real - a.real) / (b.imag - a.imag)
                for band in range(band_at(low), band_at(high) + 1):
                    middle = (band + 0.5) / BANDS
                    if low <= middle <= high:
                        found.setdefault(band, []).append(a.real + slope * (middle - a.imag))
    if kind == HORIZONTAL:
        # A stem has some thickness, or it could slip past the point of a hook.
        for edge in (y - 0.5 / BANDS, y + 0.5 / BANDS):
            found.setdefault(band_at(edge), []).append(run.real)
    return [(band, min(xs), max(xs)) for band, xs in found.items()]
