"""Placed wedges -> one glyph, with the overlaps of its wedges removed."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

import pathops
from fontTools.pens.ttGlyphPen import TTGlyphPen

from ...engine.drawing.hatching import hatch
from ...engine.drawing.placed import Layout
from ...engine.drawing.styles import PEN, Contour, outline, pose, style_named
from ...engine.drawing.svg import HATCH_PEN, Look, star
from ...engine.notation.tree import HOOK, WILDCARD

# In font units.
EM = 1000
SIGN_HEIGHT = 900  # of the canvas
SIGN_TOP = 770  # so that a sign is centred on the capitals of the text round it
SIDE_BEARING = 60
BOX = (520, 660, 24)  # the width, height and line of the glyph for a character that is no sign


class Glyph(NamedTuple):
    """`outline` is a TrueType glyph of fontTools."""

    outline: Any
    advance: int
    bearing: int


def form_glyph(layout: Layout, look: Look) -> Glyph:
    path = pathops.Path()
    for contour in _contours(layout, look):
        (start,), *segments = contour
        path.moveTo(*_in_units(start))
        for segment in segments:
            if len(segment) == 1:
                path.lineTo(*_in_units(segment[0]))
            else:
                path.quadTo(*_in_units(segment[0]), *_in_units(segment[1]))
        path.close()
    # Skia gives up on a rare tangle. Overlapping contours still show the right picture.
    with suppress(pathops.PathOpsError):
        path = pathops.simplify(path, keep_starting_points=False, clockwise=True)
    return _spaced(path, round(layout.width * SIGN_HEIGHT))


def blank_glyph(advance: int) -> Glyph:
    return _spaced(pathops.Path(), advance)


def box_glyph() -> Glyph:
    width, height, line = BOX
    path = pathops.Path()
    for inset, turn in ((0, 1), (line, -1)):
        left, right, bottom, top = inset, width - inset, inset, height - inset
        first, *rest = [(left, bottom), (left, top), (right, top), (right, bottom)][::turn]
        path.moveTo(*first)
        for corner in rest:
            path.lineTo(*corner)
        path.close()
    return _spaced(path, width)


def _contours(layout: Layout, look: Look) -> Iterator[Contour]:
    style = style_named(look.style)
    for wedge in layout.wedges:
        if wedge.kind == WILDCARD:
            yield from (_bar(start, end, PEN) for start, end in star(wedge))
            continue
        head, run = pose(wedge, style)
        for contour in outline(wedge.kind == HOOK, run, wedge.width, style, look.weight):
            yield [tuple([head + point for point in segment]) for segment in contour]
    yield from (_bar(start, end, HATCH_PEN) for start, end in hatch(layout.damage))


def _bar(start: complex, end: complex, width: float) -> Contour:
    """A line as a contour that runs the same way round as a wedge's."""
    side = (end - start) / (abs(end - start) or 1) * 0.5j * width
    return [(start - side,), (end - side,), (end + side,), (start + side,)]


def _in_units(point: complex) -> tuple[int, int]:
    return round(point.real * SIGN_HEIGHT), SIGN_TOP - round(point.imag * SIGN_HEIGHT)


def _spaced(path: pathops.Path, empty_advance: int) -> Glyph:
    pen = TTGlyphPen(None)
    path.draw(pen)
    glyph = pen.glyph()
    if not glyph.numberOfContours:
        return Glyph(glyph, empty_advance, 0)
    left, _, right, _ = glyph.coordinates.calcIntBounds()
    glyph.coordinates.translate((SIDE_BEARING - left, 0))
    glyph.recalcBounds(None)
    return Glyph(glyph, right - left + 2 * SIDE_BEARING, SIDE_BEARING)
