"""Transliteration -> a tablet."""

from __future__ import annotations

from functools import cached_property

from ..drawing.svg import DEFAULT_LOOK, Look
from ..index import Index
from .pieces import BLANK, CODE, ILLEGIBLE, LOST, SIGN, TEXT, UNKNOWN, Piece, Problem
from .read.dialect import dialect_of
from .read.problems import Problems
from .read.signs.lexicon import lexicon_of
from .read.signs.resolve import Resolver
from .read.source.document import checked, read_lines
from .set.arrange import arrange
from .set.draw import Link, Painter, frame
from .set.measures import pixels
from .set.pages import pages
from .set.rows import Block
from .set.setting import ALIGNMENTS, DEFAULT_SETTING, Setting

__all__ = ["ALIGNMENTS", "DEFAULT_SETTING", "Problem", "Setting", "Tablet", "typeset"]


def typeset(
    text: str, index: Index, setting: Setting = DEFAULT_SETTING, look: Look = DEFAULT_LOOK
) -> Tablet:
    """Raises KadaruError for bad options or too long a text, but not for unknown signs."""
    return Tablet(text, index, setting.checked(), look.checked())


class Tablet:
    """A text in the signs of one list.

    `unknown` holds what is drawn as a marked gap, and `warnings` what is set, but may not be
    what was meant.
    """

    def __init__(self, text: str, index: Index, setting: Setting, look: Look) -> None:
        text, lexicon, problems = checked(text), lexicon_of(index), Problems()
        dialect = dialect_of(text, lexicon.alphabet, setting.numbered)
        resolver = Resolver(lexicon, dialect, setting.period, problems)
        self.lines = resolver.resolve(read_lines(text, dialect, problems))
        self.unknown = problems.unknown
        self.warnings = problems.warnings
        self.sign_list = index.sign_list
        self.setting = setting
        self.look = look

    @cached_property
    def block(self) -> Block:
        return arrange(self.lines, self.setting, self.look)

    def break_lines(self, width: float) -> None:
        """Set the text out again at this width, without reading it again."""
        if width != self.setting.width:
            self.setting = self.setting._replace(width=width).checked()
            self.block = arrange(self.lines, self.setting, self.look)

    @property
    def extent(self) -> tuple[float, float]:
        """The width and height of `svg()` in pixels."""
        _, _, width, height = frame(self.block)
        return width * pixels(self.look), height * pixels(self.look)

    def svg(self, link: Link | None = None) -> str:
        """One SVG document. `link` gives the URL for a sign's id, and makes each sign a link."""
        return Painter(self.sign_list, self.look, link).document(self.block)

    def pages(self, paper: tuple[float, float], size: float | None = None) -> list[str]:
        """An SVG document for each sheet of `paper`, whose width and height are in pixels."""
        return pages(self.lines, self.sign_list, self.setting, self.look, paper, size)

    @property
    def cuneiform(self) -> str:
        """The text in Unicode. A sign that has no character stands as its name in brackets."""
        return "\n".join(
            " ".join(filter(None, ("".join(map(self._characters, w.pieces)) for w in line.words)))
            for line in self.lines
            if line.kind in (TEXT, BLANK)
        )

    def _characters(self, piece: Piece) -> str:
        if piece.kind == SIGN:
            return self.sign_list.signs[piece.sign].unicode or f"({piece.text})"
        if piece.kind == CODE:
            return "x"
        if piece.kind == UNKNOWN:
            return f"({piece.text})"
        return piece.text.lower() if piece.kind in (ILLEGIBLE, LOST) else ""

    def to_json(self) -> dict[str, list[dict[str, list[str]]]]:
        """The ids of the signs, and the unknown names, of each line of text."""
        signs = self.sign_list.signs
        lines = (
            [piece for word in line.words for piece in word.pieces]
            for line in self.lines
            if line.kind == TEXT
        )
        return {
            "lines": [
                {
                    "signs": [signs[piece.sign].id for piece in pieces if piece.kind == SIGN],
                    "unknown": [piece.text for piece in pieces if piece.kind == UNKNOWN],
                }
                for pieces in lines
            ]
        }
