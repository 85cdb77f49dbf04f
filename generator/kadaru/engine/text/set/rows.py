"""A text as it is set out: rows of pieces in their places. Lengths are in sign heights."""

from __future__ import annotations

from itertools import pairwise
from math import fsum
from typing import NamedTuple

from ..pieces import MARK, Piece, Styled
from . import measures as m


class SetPiece(NamedTuple):
    piece: Piece
    x: float
    width: float


class Caption(NamedTuple):
    runs: list[Styled]
    centre: float


class TextRow(NamedTuple):
    """`above` is the space before the row, unless it is the first on its page."""

    kind: str
    above: float
    height: float
    label: str = ""
    placed: tuple[SetPiece, ...] = ()
    captions: tuple[Caption, ...] = ()


class Block(NamedTuple):
    """Rows of one width, with a gutter to their left for line numbers."""

    rows: list[TextRow]
    width: float
    gutter: float
    lengths: tuple[float, ...] = ()  # of the lines, before any is broken

    @property
    def height(self) -> float:
        rows = self.rows
        return fsum(row.above + row.height for row in rows) - rows[0].above if rows else 1.0


class SetWord(NamedTuple):
    """A word, or as much of one as fits in a row."""

    pieces: list[Piece]
    widths: list[float]
    caption: list[Styled]
    signs_width: float
    caption_width: float  # less what may hang into the spaces at either side

    @property
    def width(self) -> float:
        return max(self.signs_width, self.caption_width)


def stretch(boxes: list[SetWord], slack: float, always: bool) -> tuple[float, float]:
    """What justifying adds to each gap between words, and to each within a word."""
    spaces = len(boxes) - 1
    # A mark stays with its sign.
    gaps = sum(MARK not in (a.kind, b.kind) for box in boxes for a, b in pairwise(box.pieces))
    if not spaces:
        return 0.0, slack / gaps if slack <= gaps * m.MOST_SIGN_STRETCH else 0.0
    within = min(slack * m.SIGN_STRETCH / (spaces + gaps * m.SIGN_STRETCH), m.MOST_SIGN_STRETCH)
    between = (slack - within * gaps) / spaces
    return (between, within) if always or between <= m.MOST_WORD_STRETCH else (0.0, 0.0)
