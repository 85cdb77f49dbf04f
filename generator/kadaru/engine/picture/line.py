"""Finds the signs in a line of writing.

Signs touch, so gaps in the ink do not part them. A network reads a strip of the picture and says
for each column whether a sign starts or ends there, and where the line lies in the strip.
"""

from __future__ import annotations

from itertools import groupby
from math import exp, fsum, isfinite
from typing import NamedTuple

from ..errors import KadaruError
from .grey import SMALLEST_BOX, Bounds, Picture
from .ink import INKED, ink_in, is_blank
from .network import Network

STRIP_ROWS = 32
SIGN_ROWS = 20  # how many of them a sign should fill
STEP = 2  # columns of the strip to each answer of the network
ANSWERS = 4  # a start, an end, the middle of the line and the logarithm of its height
_STRIP_COLUMNS = 128
_AHEAD = _STRIP_COLUMNS / SIGN_ROWS  # this and what follows are in heights of a sign
_BEHIND = 1.0  # what the network is shown before the place in question
_OVERLAP = 0.35  # how far a sign may reach under the box before it
_NARROWEST, _WIDEST = 0.3, 3.2
_GAP_STRIPS = 3  # a line has ended when this many strips are blank
_ROOM = 0.05  # round a sign
_SURE = 0.3  # the chance above which a start or an end counts
_HEIGHT_IN_PENS = 17
_PEN_WINDOW = 200  # pixels on each side of a tap in which the pen's width is measured


class Column(NamedTuple):
    """A place along a line, in pixels, and the chances that a sign starts or ends there."""

    x: float
    start: float
    end: float
    middle: float
    height: float
    inked: bool


def next_box(network: Network, picture: Picture, box: Bounds) -> Bounds | None:
    left, top, right, bottom = box
    middle, height = (top + bottom) / 2, bottom - top
    earliest = max(right - _OVERLAP * height, (left + right) / 2)
    for _ in range(_GAP_STRIPS):
        columns = _settled(network, picture, earliest, _BEHIND, middle, height)
        near = [c for c in columns if earliest <= c.x < earliest + (_AHEAD - _WIDEST) * height]
        starts = [c for c in _peaks(columns, "start") if c in near and _opens_ink(columns, c)]
        # Where signs run together, the end of the user's box is the best guess at a start.
        written = [c for c in near if c.inked and c.x > right + _OVERLAP * height]
        if len(written) > _NARROWEST * SIGN_ROWS / STEP:
            first = written[0].x
            if not starts or starts[0].x > first + _NARROWEST * height:
                starts = [max((c for c in near if c.x <= first), key=lambda c: c.start)]
        if starts:
            if starts[0].x > earliest + height:
                columns = _settled(network, picture, starts[0].x, _BEHIND, middle, height)
            return _sign_from(picture, columns, starts[0].x)
        earliest += (_AHEAD - _WIDEST) * height
        if earliest >= picture.width:
            break
    return None


def box_at(
    network: Network, picture: Picture, x: float, y: float, height: float | None
) -> Bounds | None:
    if not (0 <= x <= picture.width and 0 <= y <= picture.height):
        raise KadaruError(f"the point {x:g},{y:g} is outside the picture")
    if not (height and isfinite(height) and height >= SMALLEST_BOX):
        height = _HEIGHT_IN_PENS * _pen_width(picture, int(x), int(y))
    height = min(height, picture.height)
    columns = _settled(network, picture, x, _AHEAD / 2, y, height)
    if not any(c.inked and abs(c.x - x) < _NARROWEST * c.height for c in columns):
        return None
    before = [c for c in columns if x - _WIDEST * c.height < c.x <= x]
    if not before:
        return None
    starts = [c for c in _peaks(columns, "start") if c in before]
    start = starts[-1] if starts else max(before, key=lambda c: c.start)
    return _sign_from(picture, columns, start.x, x)


def _opens_ink(columns: list[Column], start: Column) -> bool:
    return any(c.inked and 0 <= c.x - start.x < _NARROWEST * c.height for c in columns)


def _sign_from(
    picture: Picture, columns: list[Column], left: float, past: float = 0.0
) -> Bounds | None:
    after = [c for c in columns if _NARROWEST <= (c.x - left) / c.height <= _WIDEST and c.x >= past]
    if not after:
        return None
    ends = [c for c in _peaks(columns, "end") if c in after]
    right = (ends[0] if ends else max(after, key=lambda c: c.end)).x
    middle, height = _line([c for c in columns if left <= c.x <= right])
    room = _ROOM * height
    box = (
        max(left - room, 0),
        max(middle - height / 2 - room, 0),
        min(right + room, picture.width),
        min(middle + height / 2 + room, picture.height),
    )
    return box if min(box[2] - box[0], box[3] - box[1]) >= SMALLEST_BOX else None


def _settled(
    network: Network, picture: Picture, x: float, behind: float, middle: float, height: float
) -> list[Column]:
    """Reads a strip again until the line lies in its middle and has the right size."""
    for _ in range(4):
        columns = _read(network, picture, x, behind, middle, height)
        near = [c for c in columns if c.inked and abs(c.x - x) < 1.5 * height]
        if not near:
            break
        was_middle, was_height = middle, height
        middle, height = _line(near)
        if abs(middle - was_middle) < 0.15 * height and 0.82 < height / was_height < 1.22:
            break
    return columns


def _read(
    network: Network, picture: Picture, x: float, behind: float, middle: float, height: float
) -> list[Column]:
    pixel = height / SIGN_ROWS
    left, top = x - behind * height, middle - STRIP_ROWS / 2 * pixel
    strip = (left, top, left + _STRIP_COLUMNS * pixel, top + STRIP_ROWS * pixel)
    ink = ink_in(picture, strip, _STRIP_COLUMNS, STRIP_ROWS)
    if is_blank(ink):
        return []
    answers = network(ink)[0]
    core = ink[(STRIP_ROWS - SIGN_ROWS) // 2 + 3 : (STRIP_ROWS + SIGN_ROWS) // 2 - 3]
    columns = []
    for n in range(_STRIP_COLUMNS // STEP):
        start, end, drop, growth = answers[n * ANSWERS : (n + 1) * ANSWERS]
        # A line down the whole strip is the edge of a column of text.
        ruled = all(max(row[max(n - 1, 0) * STEP : (n + 2) * STEP]) > INKED for row in ink)
        columns.append(
            Column(
                left + (n + 0.5) * STEP * pixel,
                _chance(start),
                _chance(end),
                middle + drop * height,
                height * exp(min(max(growth, -1), 1)),
                not ruled and any(max(row[n * STEP : (n + 1) * STEP]) > INKED for row in core),
            )
        )
    return columns


def _chance(odds: float) -> float:
    return 1 / (1 + exp(min(-odds, 50)))


def _peaks(columns: list[Column], edge: str) -> list[Column]:
    """The columns at which a sign starts, or those at which one ends."""
    chances = [getattr(column, edge) for column in columns]
    return [
        column
        for n, column in enumerate(columns)
        if _SURE < chances[n] == max(chances[max(n - 2, 0) : n + 3])
    ]


def _line(columns: list[Column]) -> tuple[float, float]:
    """The middle and the height of the line."""
    count = len(columns)
    return fsum(c.middle for c in columns) / count, fsum(c.height for c in columns) / count


def _pen_width(picture: Picture, x: int, y: int) -> float:
    """The usual length of a dark run in the rows round a point."""
    width, height, grey = picture
    left, right = max(x - _PEN_WINDOW, 0), min(x + _PEN_WINDOW, width)
    runs = []
    for row in range(max(y - _PEN_WINDOW, 0), min(y + _PEN_WINDOW, height), 5):
        pixels = grey[row * width + left : row * width + right]
        darkest, paper = min(pixels), sorted(pixels)[len(pixels) // 2]
        if darkest < 0.7 * paper:
            is_dark = ((darkest + paper) // 2).__gt__
            runs += [len(list(run)) for dark, run in groupby(pixels, is_dark) if dark]
    return sorted(runs)[len(runs) // 3] if runs else 2
