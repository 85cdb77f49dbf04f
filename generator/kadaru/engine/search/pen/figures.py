"""The corners of one track -> the figure that they make."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import combinations, pairwise
from math import fsum
from typing import NamedTuple

from .track import angle, direction, distance_to_leg, farthest_apart, turns

# What `Figure.points` holds for each kind.
TAP = "tap"  # the spot
LINE = "line"  # its ends
WEDGE = "wedge"  # each head, then the tip of the tail
HOOK = "hook"  # a `<`: the end of an arm, the point, the end of the other arm
VEE = "vee"  # the same, pointing any other way: an open head
TRIANGLE = "triangle"  # its corners: a head, or a closed hook

STRAIGHT = 0.15  # a line is at most this thick for its length
BOW = 48  # degrees by which a line may bend, unless that makes it a flat hook
CLOSED = 0.35  # the widest gap between the ends of a closed track, as a share of its length
OUTLINE = 2.5  # a triangle this long for its width is a whole wedge, and no head
FLICK = 0.22  # an end this short for the leg beside it is the pen landing or lifting
SHARP_TURN = 70  # degrees; a head has such a corner
MOST_BEND = 175  # degrees in all; a track that turns more is closing
EVEN_ARMS, UNEVEN_ARMS = 1.5, 2.8  # the longer arm of a hook to the shorter: usually, and at most
ARM_SLOPES = (10, 82)  # degrees above and below the level, for the arms of a clear hook
HOOK_LEAN = 50  # degrees by which a hook with even arms may point above or below the left
LEAST_TAIL = 0.3  # how far a tail reaches beyond its head, in widths of the head
HEAD_STEP = 0.3  # how far apart the heads of a double are at least, in widths of the head


class Figure(NamedTuple):
    """`made_by` holds the positions of its strokes in the drawing."""

    kind: str
    points: tuple[complex, ...]
    made_by: tuple[int, ...]

    @property
    def size(self) -> float:
        if len(self.points) < 2:
            return 0.0
        a, b = farthest_apart(self.points)
        return abs(a - b)


def figures_of(corners: list[complex], stroke: int) -> list[Figure]:
    """One figure, except for a zigzag of hooks."""
    if hooks := _zigzag(corners):
        return [Figure(HOOK, hook, (stroke,)) for hook in hooks]
    kind, points = _shape(corners)
    return [Figure(kind, tuple(points), (stroke,))]


def is_clear_hook(end: complex, point: complex, other_end: complex) -> bool:
    """Whether one arm rises to the right and the other falls, and neither is far the longer."""
    rising, falling = sorted(angle(1, arm - point) for arm in (end, other_end))
    least, most = ARM_SLOPES
    sloped = least <= -rising <= most and least <= falling <= most
    return sloped and _unevenness(end, point, other_end) <= UNEVEN_ARMS


def legs_meant(arms: Sequence[complex]) -> Sequence[complex]:
    """A bend that is no hook and no head: two wedges, or in a 7 or an L only the long leg."""
    start, point, end = arms
    if _unevenness(*arms) <= EVEN_ARMS:
        return arms
    return point, max(start, end, key=lambda p: abs(p - point))


def largest_triangle(points: Sequence[complex]) -> tuple[complex, ...]:
    def area(triangle: tuple[complex, ...]) -> float:
        a, b, c = triangle
        return abs(((b - a) * (c - a).conjugate()).imag)

    return max(combinations(points, 3), key=area)


def _shape(corners: list[complex]) -> tuple[str, Sequence[complex]]:
    ends = farthest_apart(corners)
    length = abs(ends[0] - ends[1])
    sideways = [(p * direction(ends[1] - ends[0]).conjugate()).imag for p in corners]
    is_thin = max(sideways) - min(sideways) <= STRAIGHT * length
    trimmed = _without_flicks(corners)
    if not is_thin and 3 < len(corners) < 6 and (arms := _retraced(corners)):
        return _bent(arms)
    if len(corners) > 3 and abs(corners[0] - corners[-1]) <= CLOSED * length:
        return (LINE, ends) if is_thin and len(trimmed) < 4 else _closed(corners)
    if len(trimmed) == 2:
        return LINE, trimmed
    if not is_thin and _has_one_bend(trimmed, length):
        return _bent(trimmed)
    if max(map(abs, turns(trimmed))) < SHARP_TURN:
        return LINE, ends
    if tailed := [found for track in (corners, corners[::-1]) if (found := _tailed(track))]:
        points = max(tailed, key=lambda found: found[0])[1]
        return LINE if is_thin and len(
            points
        ) == 2 else WEDGE, points  # a thin head may be a tremor
    return (LINE, ends) if is_thin else _closed(corners)


def _has_one_bend(corners: list[complex], length: float) -> bool:
    """Whether a track curves one way without closing, or is a `<` with shaky arms."""
    bends = turns(corners)
    if min(bends) > 0 or max(bends) < 0:
        return abs(fsum(bends)) < MOST_BEND
    start, point, end = arms = _arms(corners)
    off = (min(distance_to_leg(p, point, start), distance_to_leg(p, point, end)) for p in corners)
    is_even = _unevenness(*arms) <= EVEN_ARMS
    return is_even and is_clear_hook(*arms) and max(off) <= STRAIGHT * length


def _retraced(corners: list[complex]) -> list[complex]:
    """The two sides of a triangle, if the pen kept to them and went back over one."""
    triangle = largest_triangle(corners)
    visited = [min(range(3), key=lambda n: abs(p - triangle[n])) for p in corners]
    sides = {frozenset(side) for side in pairwise(visited) if side[0] != side[1]}
    strayed = max(abs(p - triangle[n]) for p, n in zip(corners, visited, strict=True))
    shortest = min(abs(a - b) for a, b in combinations(triangle, 2))
    if len(sides) != 2 or strayed > FLICK * shortest:
        return []
    (point,) = frozenset.intersection(*sides)
    return [triangle[point - 1], triangle[point], triangle[point - 2]]


def _closed(corners: list[complex]) -> tuple[str, Sequence[complex]]:
    """A track that ends near its start, or a scribble."""
    triangle = largest_triangle(corners)
    for n, tip in enumerate(triangle):
        back, width = (
            (triangle[n - 1] + triangle[n - 2]) / 2,
            abs(triangle[n - 1] - triangle[n - 2]),
        )
        if abs(tip - back) > OUTLINE * width:
            return WEDGE, (back, tip)
    return TRIANGLE, triangle


def _without_flicks(corners: list[complex]) -> list[complex]:
    for _ in range(2):
        if len(corners) > 2 and abs(corners[0] - corners[1]) < FLICK * abs(corners[1] - corners[2]):
            corners = corners[1:]
        corners = corners[::-1]
    return corners


def _unevenness(end: complex, point: complex, other_end: complex) -> float:
    short, long = sorted((abs(end - point), abs(other_end - point)))
    return long / short if short else float("inf")


def _arms(corners: Sequence[complex]) -> tuple[complex, complex, complex]:
    start, end = corners[0], corners[-1]
    return start, max(corners[1:-1], key=lambda p: abs(p - start) + abs(p - end)), end


def _bent(corners: Sequence[complex]) -> tuple[str, Sequence[complex]]:
    """A track with one bend, sharp or round."""
    start, point, end = arms = _arms(corners)
    if is_clear_hook(*arms):
        return HOOK, arms
    opening = direction(start - point) + direction(end - point)
    even = _unevenness(*arms) <= EVEN_ARMS
    if even and abs(angle(1, opening)) <= HOOK_LEAN:
        return HOOK, arms
    if abs(turns(arms)[0]) < BOW:
        return LINE, (start, end)
    return (VEE, arms) if _unevenness(*arms) <= UNEVEN_ARMS else (WEDGE, legs_meant(arms))


def _tailed(corners: list[complex]) -> tuple[float, list[complex]] | None:
    """If the last leg is a tail: how far it reaches beyond the rest, and the wedge's points."""
    *head, tip = corners
    axis = direction(tip - head[-1])
    # Seen from the tip, with the tail along the negative real axis.
    seen = [(p - tip) * axis.conjugate() for p in head]
    left, right = min(p.imag for p in seen), max(p.imag for p in seen)
    width, middle = right - left, (left + right) / 2
    reach = -max(p.real for p in seen)
    if reach < LEAST_TAIL * width:
        return None
    # A head has a horn on either side of the stem. A further pair of horns is a further head.
    horns = sorted((p.real, p.imag > middle) for p in seen if abs(p.imag - middle) > width / 4)
    heads = [min(p.real for p in seen)]
    for n in range(2, len(horns) - 1):
        before, after = horns[n - 2 : n], horns[n : n + 2]
        paired = len({side for _, side in horns[:n]}) == len({side for _, side in after}) == 2
        if paired and after[0][0] - before[1][0] > HEAD_STEP * width:
            heads.append(after[0][0])
    return reach, [*(tip + complex(along, middle) * axis for along in heads), tip]


def _zigzag(corners: list[complex]) -> list[tuple[complex, ...]]:
    """Hooks in a row or a column that were drawn without lifting the pen."""
    bends = zip(corners, corners[1:], corners[2:], strict=False)
    hooks: list[tuple[complex, ...]] = [
        bend for bend in bends if is_clear_hook(*bend) and _unevenness(*bend) <= EVEN_ARMS
    ]
    if len(hooks) < 2 or hooks[0][0] != corners[0] or hooks[-1][2] != corners[-1]:
        return []
    apart = all(abs(a[1] - b[1]) > HEAD_STEP * abs(a[0] - a[2]) for a, b in combinations(hooks, 2))
    return hooks if apart and len(corners) <= 3 * len(hooks) else []
