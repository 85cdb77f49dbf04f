"""The half of the scanner that reads brackets of all kinds, superscripts and erasures."""

from __future__ import annotations

import re

from ..dialect import Dialect
from . import remarks, tokens
from .words import Words

_LONGEST_ERASURE = 500  # characters
# What says that the sign in round brackets is the one on the tablet: ki!(DI), kuₓ(KI).
_CORRECTED = re.compile(r"(?:![#?*]*|[^\W\d][xₓ][#?*]*)[\]⸣]?$")
_ONE_SIGN = re.compile(r"[^\s()\[\]⸢⸣-]{1,40}|\|\S{1,60}\|")


class Enclosures:
    """The token being read runs from `start` to `position`."""

    def __init__(self, text: str, place: tuple[int, int], words: Words, dialect: Dialect) -> None:
        self.text = text
        self.place = place
        self.words = words
        self.dialect = dialect
        self.position = self.start = 0
        self._erasure_ends = ""

    def before(self) -> str:
        return self.text[self.start - 1 : self.start]

    def ends_word(self) -> bool:
        return self.text[self.position : self.position + 1] in ("", " ", "\t", "\xa0", "]", ")")

    def stands_alone(self) -> bool:
        return self.ends_word() and self.before() in ("", " ", "\t", "\xa0", "[", "(")

    def end_letter(self) -> None:
        """In an alphabet, a mark within a word belongs to some of its letters: `m<l>k`."""
        if self.dialect.alphabet:
            self.words.open = None

    def take_raise(self, _: str) -> None:
        self.words.set_raised(True)

    def take_lower(self, _: str) -> None:
        self.words.set_raised(False)

    def take_toggle(self, mark: str) -> None:
        if mark == self._erasure_ends:
            self._erasure_ends = ""
        else:
            self.words.set_raised(not self.words.raised)

    def take_bracket(self, bracket: str) -> None:
        if bracket in "[]":
            self.words.set_broken(bracket == "[")
        elif bracket in tokens.HALF_OPEN + tokens.HALF_CLOSE:
            self.words.set_damaged(bracket in tokens.HALF_OPEN)
        else:
            if self.text.startswith("(", self.position):  # MIN<(a-na)>
                self.words.open = None
            self.end_letter()
            self.words.angle(tokens.ANGLES[bracket])

    def take_erasure(self, mark: str) -> None:
        """`*ma*`, `[[ma]]`, `⟦ma⟧`, and eBL's `°ma\\nu°` for nu written over ma."""
        words, mark = self.words, {"〚": "⟦", "〛": "⟧"}.get(mark, mark)
        self.end_letter()
        closer = {"*": "*", "[[": "]]", "⟦": "⟧", "°": "\\"}.get(mark, "")
        ahead = self.text[self.position : self.position + _LONGEST_ERASURE]
        # After a name, a star is ATF's flag for a collated sign, or stands for ×.
        after_name = words.open is not None and self.before() != "["
        flags = mark == "*" and (self.dialect.atf or after_name or ahead[:1].isspace())
        if mark == self._erasure_ends:
            self._erasure_ends = "°" if mark == "\\" else ""
            words.set_erased(False)
            words.open = None if mark == "\\" else words.open
        elif closer and not flags and (closer in ahead or mark == "⟦"):
            self._erasure_ends = closer
            words.set_erased(True)
        elif mark in ("[[", "]]"):
            self.position = self.start + 1
            self.take_bracket(mark[0])
        elif mark == "*":
            if words.open and ahead[:1].isupper():
                words.letters("×")
        elif mark != "⟧":
            words.letters(mark)

    def take_round(self, _: str) -> None:
        """A remark, the sign that a reading stands for, or what a duplicate preserves."""
        words, found = self.words, tokens.ROUND.match(self.text, self.start)
        name, inside = words.open, found[1] if found else ""
        one_sign = _ONE_SIGN.fullmatch(inside) is not None
        if found and name and one_sign and self._names_the_sign(inside):
            name.actual, self.position = inside, found.end()
            words.show(found[0])
            words.open = None
        elif found and words.broken and (gap := tokens.GAP.search(found[0])):
            self.position = found.end()
            words.gap(remarks.gap_length(gap[0]), found[0])
        elif found and remarks.is_prose(inside):
            self.position = found.end()
            words.remark(found[0])
        else:
            if name and one_sign and not name.aside:
                name.aside = inside
            self._round("(")

    def close_round(self) -> None:
        self._round(")")

    def _round(self, bracket: str) -> None:
        if not self.words.broken:
            self.words.seam()
        self.words.show(bracket)

    def _names_the_sign(self, inside: str) -> bool:
        if _CORRECTED.search(self.text[max(0, self.start - 6) : self.start]):
            return True
        name = self.words.open.name if self.words.open else ""
        several = inside[0] == "|" or ("." in inside and inside.isupper())
        # ilāni(DINGIR.MEŠ), but not UDU(ḪI.A), nor L(Ú.MEŠ) in a break.
        return several and (inside[0] == "|" or (name.islower() and not self.words.broken))
