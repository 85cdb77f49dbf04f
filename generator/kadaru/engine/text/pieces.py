"""A text as plain data: lines of words, and words of pieces."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Generic, NamedTuple, TypeVar

# Kinds of line.
TEXT, RULING, REMARK, BLANK = "text", "ruling", "remark", "blank"

# Kinds of piece.
SIGN = "sign"  # from the list
CODE = "code"  # given by its code
UNKNOWN = "unknown"
ILLEGIBLE = "illegible"  # x
LOST = "lost"  # … or empty brackets
ERASURE = "erasure"  # with nothing to be read in it
NOTE = "note"  # an editor's remark within a line
FILL = "fill"  # takes what is left of the line
MARK = "mark"  # the editor's: ? ! and angle brackets

VERSE_POINT = "•"  # a mark too, though the scribe made it, in ink

NO_SIGN = -1
Spans = tuple[tuple[float, float], ...]
WHOLE: Spans = ((0.0, 1.0),)

_Piece = TypeVar("_Piece")


class Piece(NamedTuple):
    """`sign` is a position in the list. `hatched` holds shares of the piece's width."""

    kind: str
    text: str = ""
    sign: int = NO_SIGN
    code: str = ""
    hatched: Spans = ()
    restored: bool = False  # wholly inside a break
    erased: bool = False
    length: float = 0.0  # of a gap, in signs; 0 if the editor does not say


class Styled(NamedTuple):
    """A stretch of transliteration in one type."""

    text: str
    italic: bool = False
    raised: bool = False


class Word(NamedTuple, Generic[_Piece]):
    pieces: list[_Piece]
    caption: Sequence[Styled] = ()


class Line(NamedTuple, Generic[_Piece]):
    """`number` counts the lines of the source. `label` is the editor's line number, or a remark."""

    kind: str
    number: int
    words: list[Word[_Piece]]
    label: str = ""


class Problem(NamedTuple):
    """Something that could not be set as written. Lines and columns count from 1."""

    line: int
    column: int
    name: str
    nearest: tuple[str, ...]
    cause: str

    @property
    def message(self) -> str:
        return f"line {self.line}, column {self.column}: {self.cause}"
