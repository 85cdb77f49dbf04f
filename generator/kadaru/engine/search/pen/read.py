"""The strokes of a drawing -> one line or hook for each wedge that they show."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any, NamedTuple

from ...errors import MAX_WEDGES
from ..strokes import PATH, Given, Plain, stroke_to_json
from .figures import (
    HOOK,
    LINE,
    TAP,
    TRIANGLE,
    VEE,
    WEDGE,
    Figure,
    figures_of,
    largest_triangle,
    legs_meant,
)
from .heads import TAIL_ANGLES, is_closed_hook, with_heads
from .joins import joined
from .track import angle, bounds, corners, extent, jitter

# Shares of the unit.
TAP_SIZE = 0.025  # a smaller track is a tap
SPECK_SIZE = 0.055  # and so is one up to this size that is no head
SMALL_HEAD = 0.1  # what looks like a whole wedge, but is smaller than this, is a shaky head
TAPPED_HOOK = 0.42  # the height of the hook that a tap stands for; twice this among taps alone
JOINED_HOOK = 0.6  # the highest hook that a further stroke may close
LONE_HOOK = 70.0  # the height of a hook, in the pad's own measure, where one tap is all there is

SLENDER = 1.4  # a triangle this long for its width is a whole wedge, whichever way it runs
UPRIGHT = 25  # degrees off the level or the plumb, for a stouter one


class Understood(NamedTuple):
    """A wedge as a line or a hook, and the positions of the strokes that made it."""

    stroke: Plain
    made_by: tuple[int, ...]

    def to_json(self) -> dict[str, Any]:
        return {"stroke": stroke_to_json(self.stroke), "made_by": list(self.made_by)}


def understand(strokes: Sequence[Given]) -> list[Understood]:
    """In the order in which they were begun. Lines and hooks are taken at their word."""
    return list(_understand(tuple(map(tuple, strokes))))


def plain_strokes(strokes: Sequence[Given]) -> tuple[Plain, ...]:
    return tuple([wedge.stroke for wedge in understand(strokes)])


@lru_cache(maxsize=1)  # one drawing is shown, searched for and written as a code
def _understand(strokes: tuple[Given, ...]) -> list[Understood]:
    stated = {n: stroke for n, stroke in enumerate(strokes) if stroke[0] != PATH}
    if len(stated) == len(strokes):
        return [Understood(stroke, (n,)) for n, stroke in stated.items()]
    tracks = [_points(stroke) for stroke in strokes]
    size = bounds([point for track in tracks for point in track])[1]
    unit = max(size.imag, size.real / 2)
    scatter = jitter(tracks, unit)
    figures = [
        figure
        for n, track in enumerate(tracks)
        if n not in stated
        for figure in _figures(track, n, unit, scatter)
    ]
    lines = [Figure(LINE, tuple(tracks[n]), (n,)) for n in stated if len(stated[n]) == 4]
    figures = _assembled(figures, lines, unit)
    only_taps = not lines and all(figure.kind == TAP for figure in figures)
    tapped = unit * TAPPED_HOOK * (2 if only_taps else 1) or LONE_HOOK
    found = [Understood(s, f.made_by) for f in figures for s in _strokes(f, unit, tapped)]
    used = {n for figure in figures for n in figure.made_by}
    found += [Understood(stroke, (n,)) for n, stroke in stated.items() if n not in used]
    return sorted(found, key=lambda wedge: wedge.made_by)[:MAX_WEDGES]


def _points(stroke: Given) -> list[complex]:
    values = stroke[1:] if stroke[0] == PATH else stroke
    return list(map(complex, values[::2], values[1::2]))


def _figures(track: list[complex], stroke: int, unit: float, scatter: float) -> list[Figure]:
    if extent(track) <= TAP_SIZE * unit:
        return [Figure(TAP, (bounds(track)[0],), (stroke,))]
    found = corners(track, unit, scatter)
    figures = figures_of(found, stroke)
    if figures[0].kind == WEDGE and figures[0].size < SMALL_HEAD * unit:
        return [Figure(TRIANGLE, largest_triangle(found), (stroke,))]
    return figures


def _assembled(figures: list[Figure], stated: list[Figure], unit: float) -> list[Figure]:
    """The figures, with those that belong together made one. A stated line may be a tail."""
    offers = joined(figures)
    closed = [offer for offer in offers if offer.kind == TRIANGLE]
    in_triangles = {n for offer in closed for n in offer.made_by}
    # Hooks are settled before heads, since the arm of one may pass for a crossbar or a tail.
    hooks = _apart(o for o in offers if o.kind == HOOK and in_triangles.isdisjoint(o.made_by))
    rest = _without(figures, hooks)
    heads = _without([o for o in offers if o.kind != HOOK], hooks)
    heads += [figure for figure in rest if figure.kind in (LINE, VEE, TRIANGLE)]
    tails = [figure for figure in rest if figure.kind in (LINE, WEDGE)]
    headed = sum(tail.kind == WEDGE for tail in tails)
    made = hooks + with_heads(heads, tails + stated, unit, headed)
    # `<|` is a hook and a vertical, unless that vertical would be alone in having no head.
    has_heads = headed or len(made) > len(hooks)
    late = [o for o in closed if has_heads and is_closed_hook(o) and o.size < JOINED_HOOK * unit]
    made += _apart(_without(late + [o for o in offers if o.kind == HOOK], made))
    return made + _without(figures, made)


def _without(figures: Iterable[Figure], made: Iterable[Figure]) -> list[Figure]:
    used = {n for figure in made for n in figure.made_by}
    return [figure for figure in figures if used.isdisjoint(figure.made_by)]


def _apart(offers: Iterable[Figure]) -> list[Figure]:
    """Each offer that shares no stroke with one taken before it."""
    taken: list[Figure] = []
    for offer in offers:
        taken += _without([offer], taken)
    return taken


def _strokes(figure: Figure, unit: float, tapped: float) -> Iterator[Plain]:
    centre, size = bounds(figure.points)
    if figure.kind == TAP or figure.size < SPECK_SIZE * unit:
        yield (centre.real, centre.imag, tapped)
        return
    points: Sequence[complex] = figure.points
    if figure.kind in (TRIANGLE, VEE):
        points = _as_wedge(figure) if figure.kind == TRIANGLE else legs_meant(points)
    if figure.kind == HOOK or not points:
        yield (centre.real, centre.imag, size.imag)
        return
    for head, tail in pairwise(points):
        if figure.kind != WEDGE and not TAIL_ANGLES[0] + 10 <= angle(1, tail - head) < 110:
            head, tail = tail, head
        yield (head.real, head.imag, tail.real, tail.imag)


def _as_wedge(triangle: Figure) -> tuple[complex, ...]:
    """The back and the tip of a triangle that has no tail, or nothing if it is a closed hook."""
    a, b, c = triangle.points
    for tip, horn, other_horn in ((a, b, c), (b, c, a), (c, a, b)):
        back = (horn + other_horn) / 2
        slope = angle(1, tip - back)
        slender = abs(tip - back) >= SLENDER * abs(horn - other_horn)
        square = abs(abs(angle(tip - back, horn - other_horn)) - 90) <= UPRIGHT
        upright = min(abs(slope), abs(slope - 90)) <= UPRIGHT and not is_closed_hook(triangle)
        if square and (upright or (slender and TAIL_ANGLES[0] <= slope <= TAIL_ANGLES[1])):
            return back, tip
    return ()
