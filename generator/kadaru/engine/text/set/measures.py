"""The proportions of a typeset page, in sign heights, and the room that each piece takes."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

from ...drawing.layout import lay_out
from ...drawing.placed import Quad
from ...drawing.svg import PADDING, UNITS, Look, ink
from ...notation.parse import parse
from ..pieces import ERASURE, FILL, ILLEGIBLE, LOST, MARK, NOTE, UNKNOWN, Piece
from .lettering import width_of

SIGN_GAP = 0.15  # from ink to ink
WORD_GAP = 0.75
LEADING = 0.5  # between the signs of one row and the next
MARGIN = 0.3
TURNOVER = 1.0  # the indent of a line's further rows
# Justifying leaves a line short if it fills less than this share and its gaps would open wider.
LEAST_FILLED = 0.7
MOST_WORD_STRETCH = 1.6
SIGN_STRETCH = 0.12  # a gap within a word opens by this share of what one between words does
MOST_SIGN_STRETCH = 0.25

CAPTION_SIZE = 0.42
CAPTION_DROP = 0.52  # from the foot of the signs to the baseline
CAPTION_GAP = 0.3
LABEL_SIZE = 0.42
LABEL_GAP = 0.5
REMARK_SIZE = 0.44
REMARK_HEIGHT = 0.5
UNKNOWN_SIZE = 0.36
LONGEST_UNKNOWN = 14  # characters shown in the gap
NOTE_SIZE = 0.38
RULING_PEN = 0.022
DOUBLE_RULING_GAP = 0.12
BLANK_HEIGHT = 0.3

_LOST_SIGN = 1.2  # the room for each sign of a gap whose length is given
_WIDTHS = {ILLEGIBLE: 1.0, LOST: 2.0, ERASURE: 1.6, FILL: 0.5, MARK: 0.16}
_DOUBLE_ANGLE = 0.28


class Glyph(NamedTuple):
    """A form's SVG elements, whose ink begins at `left`. Its damage is hatched with its row."""

    markup: str
    left: float
    width: float
    damage: tuple[Quad, ...]


def pixels(look: Look) -> float:
    """To a sign height. A sign is as large in a text as it is on its own."""
    return look.size / (1 + 2 * PADDING)


def glyph(code: str, look: Look) -> Glyph:
    return _glyph(code, look.style, look.colour, look.weight)


@lru_cache(maxsize=2048)  # a live preview sets the same signs at every key
def _glyph(code: str, style: str, colour: str, weight: float) -> Glyph:
    layout = lay_out(parse(code))
    if not layout.wedges:
        return Glyph("", 0.0, layout.width, layout.damage)
    drawn = ink(layout._replace(damage=()), Look(style, colour, weight))
    edges = [drawn.left / UNITS, drawn.right / UNITS]
    edges += [corner.real for quad in layout.damage for corner in quad]
    return Glyph(drawn.markup, min(edges), max(edges) - min(edges), layout.damage)


def shown_in_gap(name: str) -> str:
    name = "".join(char if char.isprintable() and ord(char) < 0x12000 else "?" for char in name)
    return name if len(name) <= LONGEST_UNKNOWN else name[: LONGEST_UNKNOWN - 1] + "…"


def width_of_piece(piece: Piece, look: Look) -> float:
    if piece.code:
        return glyph(piece.code, look).width
    if piece.kind == UNKNOWN:
        return max(1.0, width_of(shown_in_gap(piece.text)) * UNKNOWN_SIZE + 0.3)
    if piece.kind == NOTE:
        return width_of(piece.text) * NOTE_SIZE
    if piece.length:
        return piece.length * _LOST_SIGN
    return _DOUBLE_ANGLE if piece.text in ("«", "»") else _WIDTHS[piece.kind]
