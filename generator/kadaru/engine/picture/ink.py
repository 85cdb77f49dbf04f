"""A box in a picture -> rows of ink, from 0 for paper of any tint to 1 for the pen's line."""

from __future__ import annotations

from itertools import chain
from math import ceil, floor
from operator import mul

from ..errors import KadaruError
from .grey import Bounds, Picture

Rows = list[list[float]]

HEIGHT, WIDTH = 48, 72  # every box is stretched to this size
MARGIN = 0.06  # of a box's height: seen on each side too, as boxes often cut off a wedge's tip
PAPER_REACH = 5  # a dark patch is shadow, not ink, if it is over twice this across
DARKEST_PAPER = 40.0  # on darker paper, noise would pass for ink
PEN_SHARE = 0.02  # the darkest pixels, which show how dark the pen is
FAINTEST_PEN = 0.1  # the share of the paper's light that a line must take away
GRAIN = 0.1  # of the pen's darkness: anything fainter is the grain of the paper
INKED = 0.4
_SAMPLES = 4  # at most this many pixels each way are averaged into one
_LEAST_INKED = 12  # fewer dark pixels are specks
# Lines are light on a dark ground if this share of the pixels is so many times nearer to the
# darkest than to the lightest.
_GROUND_SHARE, _LIGHT_LINES = 0.65, 5


def sign_ink(picture: Picture, box: Bounds) -> tuple[Rows, float]:
    """The ink of a sign, without the blank paper round it, and the ratio of its width to height."""
    for _ in range(3):
        loose, box = box, inked_part(picture, box)
        if _area(box) > _area(loose) / 4:
            break
    left, top, right, bottom = box
    margin = MARGIN * (bottom - top)
    seen = (
        max(left - margin, 0),
        max(top - margin, 0),
        min(right + margin, picture.width),
        min(bottom + margin, picture.height),
    )
    return ink_in(picture, seen, WIDTH, HEIGHT), (right - left) / (bottom - top)


def inked_part(picture: Picture, box: Bounds) -> Bounds:
    ink = ink_in(picture, box, WIDTH, HEIGHT)
    if is_blank(ink):
        raise KadaruError("there is no writing in the box: put it round one sign")
    rows, columns = (
        [n for n, line in enumerate(lines) if max(line) > INKED]
        for lines in (ink, zip(*ink, strict=True))
    )
    left, top, right, bottom = box
    across, down = (right - left) / WIDTH, (bottom - top) / HEIGHT
    return (
        left + columns[0] * across,
        top + rows[0] * down,
        left + (columns[-1] + 1) * across,
        top + (rows[-1] + 1) * down,
    )


def is_blank(ink: Rows) -> bool:
    return sum(value > INKED for row in ink for value in row) < _LEAST_INKED


def ink_in(picture: Picture, box: Bounds, width: int, height: int) -> Rows:
    grey = scaled(picture, box, width, height)
    ranked = sorted(chain.from_iterable(grey))
    darkest, lightest = ranked[_LEAST_INKED], ranked[-_LEAST_INKED]
    ground = ranked[int(len(ranked) * _GROUND_SHARE)]
    if lightest - ground > _LIGHT_LINES * (ground - darkest):
        grey = [[255 - value for value in row] for row in grey]
    return _without_paper(grey)


def scaled(picture: Picture, box: Bounds, width: int, height: int) -> Rows:
    """The work is the same for a box of any size. Beyond the picture, its edge is repeated."""
    left, top, right, bottom = box
    across = _taps(left, right, width, picture.width)
    down = _taps(top, bottom, height, picture.height)
    narrowed = {}
    for y in {y for places, _ in down for y in places}:
        pixel = picture.grey[y * picture.width : (y + 1) * picture.width].__getitem__
        narrowed[y] = [sum(map(mul, map(pixel, places), shares)) for places, shares in across]
    totals = [sum(shares) for _, shares in across]
    return [
        [
            sum(map(mul, column, shares)) / (total * sum(shares))
            for *column, total in zip(*(narrowed[y] for y in places), totals, strict=True)
        ]
        for places, shares in down
    ]


def _taps(start: float, end: float, count: int, size: int) -> list[tuple[list[int], list[int]]]:
    """For each new pixel, the old ones that make it up and their weights, in whole numbers."""
    step = (end - start) / count
    reach = max(1.0, step * 0.75)
    skip = ceil(step / _SAMPLES)
    taps = []
    for n in range(count):
        middle = start + (n + 0.5) * step - 0.5
        places = range(ceil((middle - reach) / skip) * skip, floor(middle + reach) + 1, skip)
        shares = [1 + round(255 * (1 - abs(place - middle) / reach)) for place in places]
        taps.append(([min(max(place, 0), size - 1) for place in places], shares))
    return taps


def _without_paper(grey: Rows) -> Rows:
    """Divides by the paper, which is what a morphological closing leaves of the picture."""
    paper = grey
    # The edges are repeated outwards, so that a shadow which only just enters the box is no line.
    for pick, pad in ((max, 2 * PAPER_REACH), (max, 2 * PAPER_REACH), (min, 0), (min, 0)):
        padded = ([row[0]] * pad + row + [row[-1]] * pad for row in paper)
        spread = (map(pick, *(row[n:] for n in range(2 * PAPER_REACH + 1))) for row in padded)
        paper = [list(column) for column in zip(*spread, strict=True)]
    dark = [
        [(light - value) / max(light, DARKEST_PAPER) for value, light in zip(*rows, strict=True)]
        for rows in zip(grey, paper, strict=True)
    ]
    ranked = sorted(chain.from_iterable(dark), reverse=True)
    if ranked[_LEAST_INKED] < FAINTEST_PEN:
        return [[0.0] * len(row) for row in dark]
    pen = max(ranked[int(len(ranked) * PEN_SHARE)], FAINTEST_PEN)
    return [[min(max((v / pen - GRAIN) / (1 - GRAIN), 0.0), 1.0) for v in row] for row in dark]


def _area(box: Bounds) -> float:
    return (box[2] - box[0]) * (box[3] - box[1])
