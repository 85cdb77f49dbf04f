"""A pen's track -> its corners, without the shake of the hand."""

from __future__ import annotations

from cmath import phase
from collections.abc import Iterable, Sequence
from itertools import combinations
from math import degrees

# Shares of the track's own extent.
GATHERING = 0.03  # points this close in a row are one point
WOBBLE = 0.055  # a track may stray this far from a straight leg
MOST_WOBBLE = 0.16  # and a small track this far, since a hand shakes as much on a short stroke
SHAKE = 0.018  # that shake, as a share of the unit

MOST_JITTER = 0.02  # of the unit; points that are farther out of line are corners
JITTER_REACH = 2.2  # a trembling pen seldom strays more than this many times its usual amount
LINE_REACH = 3.2  # and never this many, even from a line that joins two stray points
MOST_REACH = 0.3  # of the track's extent
LEAST_POINTS = 12  # a track of fewer may be nothing but corners

LEAST_TURN = 28  # degrees; a gentler bend is no corner
MOST_CORNERS = 40  # of one track; only a scribble has more


def jitter(tracks: Iterable[Sequence[complex]], unit: float) -> float:
    """How far the points of a drawing scatter about the pen's true course.

    Along a smooth track each point lies midway between its neighbours, and corners are few.
    """
    dense = [track for track in tracks if len(track) >= LEAST_POINTS]
    off = sorted(abs((t[n - 1] + t[n + 1]) / 2 - t[n]) for t in dense for n in range(1, len(t) - 1))
    return min(off[len(off) // 2], MOST_JITTER * unit) if off else 0.0


def corners(points: Sequence[complex], unit: float, scatter: float) -> list[complex]:
    """The ends of the track, and the points between them at which it turns."""
    size = extent(points)
    start, end = points[0], points[-1]
    if abs(end - start) > size / 2 and all(
        distance_to_leg(point, start, end) <= LINE_REACH * scatter for point in points
    ):
        return [start, end]
    tolerance = min(max(WOBBLE * size, SHAKE * unit), MOST_WOBBLE * size)
    reach = min(JITTER_REACH * scatter, MOST_REACH * size)
    tolerance, radius = max(tolerance, reach), max(GATHERING * size, tolerance / 2, reach)
    found = _simplified(_gathered(points, radius), tolerance)
    while len(found) > 2:
        bend, at = min((abs(angle), n) for n, angle in enumerate(turns(found), 1))
        if bend >= LEAST_TURN:
            break
        del found[at]
    return found


def bounds(points: Sequence[complex]) -> tuple[complex, complex]:
    """The centre of the upright box round some points, and its width and height."""
    xs, ys = [p.real for p in points], [p.imag for p in points]
    low, high = complex(min(xs), min(ys)), complex(max(xs), max(ys))
    return (low + high) / 2, high - low


def extent(points: Sequence[complex]) -> float:
    return abs(bounds(points)[1])


def turns(points: Sequence[complex]) -> list[float]:
    """By how many degrees a track turns at each inner point, clockwise."""
    return [angle(b - a, c - b) for a, b, c in zip(points, points[1:], points[2:], strict=False)]


def angle(first: complex, second: complex) -> float:
    """From one direction to another in degrees, clockwise."""
    return degrees(phase(second * first.conjugate()))


def direction(run: complex) -> complex:
    return run / abs(run) if run else 1


def distance_to_leg(point: complex, start: complex, end: complex) -> float:
    seen = (point - start) * direction(end - start).conjugate()
    return abs(seen - min(max(seen.real, 0.0), abs(end - start)))


def farthest_apart(points: Sequence[complex]) -> tuple[complex, complex]:
    return max(combinations(points, 2), key=lambda pair: abs(pair[0] - pair[1]))


def _gathered(points: Sequence[complex], radius: float) -> list[complex]:
    """The mean of each run of points that stay close together, which evens out their jitter."""
    means = []
    total, count = points[0], 1
    for point in points[1:]:
        if abs(point - total / count) > radius:
            means.append(total / count)
            total, count = 0j, 0
        total += point
        count += 1
    means.append(total / count)
    return [points[0], *means[1:-1], points[-1]]


def _simplified(points: list[complex], tolerance: float) -> list[complex]:
    """Douglas and Peucker's method: split a leg at its farthest point, until all are near."""

    def worst(start: int, end: int) -> tuple[float, int, int, int]:
        a, b = points[start], points[end]
        inner = [(distance_to_leg(points[n], a, b), n) for n in range(start + 1, end)]
        return (*max(inner, default=(0.0, start)), start, end)

    legs = [worst(0, len(points) - 1)]
    while len(legs) < MOST_CORNERS and (leg := max(legs))[0] > tolerance:
        _, at, start, end = leg
        legs.remove(leg)
        legs += [worst(start, at), worst(at, end)]
    return [points[start] for start in sorted(leg[2] for leg in legs)] + [points[-1]]
