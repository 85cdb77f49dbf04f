"""What the networks are told of a form, and of a box. New features need new weights."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from math import log

from ..drawing.placed import Wedge
from ..notation.tree import HOOK, WEDGE_KINDS

ROWS, COLUMNS = 5, 8
_SPOTS = 3  # the head, the middle and the tail
_GRIDS = len(WEDGE_KINDS) * _SPOTS * ROWS * COLUMNS
ASPECT_STEPS = 6
SIDES = ("left", "right", "top", "bottom", "middle")  # in the order that the network knows them
FORM_FEATURES, BOX_FEATURES = _GRIDS + ASPECT_STEPS, ASPECT_STEPS + len(SIDES)
_EMPHASIS = 4  # or these few inputs would be lost among a thousand that come from the ink
_NARROWEST, _WIDEST = 0.3, 3.5


def form_features(wedges: Sequence[Wedge]) -> list[float]:
    """Where each kind of wedge has heads, middles and tails, on a grid that the form fills."""
    features = [0.0] * _GRIDS
    wedges = [wedge for wedge in wedges if wedge.kind in WEDGE_KINDS]
    corner, width, height = extent(wedges)
    for wedge in wedges:
        spots = (wedge.head, (wedge.head + wedge.tail) / 2, wedge.tail)
        for grid, spot in enumerate(spots, WEDGE_KINDS.index(wedge.kind) * _SPOTS):
            across = _between((spot - corner).real / width, COLUMNS)
            for row, share in _between((spot - corner).imag / height, ROWS):
                for column, part in across:
                    features[(grid * ROWS + row) * COLUMNS + column] += share * part
    return features + _aspect_features(width / height)


def box_features(aspect: float, broken: Collection[str]) -> list[float]:
    """What the picture network is told besides the ink."""
    told = _aspect_features(aspect) + [float(side in broken) for side in SIDES]
    return [_EMPHASIS * value for value in told]


def _aspect_features(aspect: float) -> list[float]:
    """A ratio of width to height, as a place on a short scale."""
    steps = dict(_between(log(aspect / _NARROWEST) / log(_WIDEST / _NARROWEST), ASPECT_STEPS))
    return [steps.get(step, 0.0) for step in range(ASPECT_STEPS)]


def extent(wedges: Sequence[Wedge]) -> tuple[complex, float, float]:
    """The top left corner, width and height of what the wedges cover."""
    points = [point for wedge in wedges for point in _corners(wedge)] or [0j]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return complex(min(xs), min(ys)), max(xs) - min(xs) or 1.0, max(ys) - min(ys) or 1.0


def _corners(wedge: Wedge) -> tuple[complex, complex, complex]:
    run = wedge.tail - wedge.head
    across = run / abs(run) * 0.5j * wedge.width if run else 0j
    point, back = (wedge.head, wedge.tail) if wedge.kind == HOOK else (wedge.tail, wedge.head)
    return point, back + across, back - across


def _between(share: float, steps: int) -> tuple[tuple[int, float], tuple[int, float]]:
    """The two steps of a scale on either side of a share of it, and how much goes to each."""
    place = min(max(share, 0.0), 1.0) * (steps - 1)
    below = min(int(place), steps - 2)
    return (below, below + 1 - place), (below + 1, place - below)
