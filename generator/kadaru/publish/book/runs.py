"""Text -> runs in the field's conventions, so that no text ever reaches Typst as markup.

A run is a plain string, or a list of a style and what it needs:
`["italic", text]`, `["raised", text]`, `["link", text, sign]` or `["drawn", sign]`.
Signs are given by their position in the book.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator

from ...engine import prose
from ...engine.frequency import readings_by_use
from ...engine.signs import SYLLABLE, Reading, Sign, SignList
from ...engine.spelling import spellings, subscripted

Run = str | tuple[str, str] | tuple[str, str, int] | tuple[str, int]

_BEYOND_THE_FONTS = re.compile("([\U00010000-\U0001ffff])")
_PIECE_OF_SPELLING = re.compile(r"\[[^\]]*\]|(?P<raised>\w+)\^|(?P<word>[\w\u0300-\u036f]+)")
_REMARK = re.compile(r"(?= \[| \(\w+ )")  # after a syllable: "(only in …)"
_UNBROKEN = re.compile(r"[^\s/-]{26,}")
_STRETCH = re.compile(r".{1,22}[.,;×+\]})]|.{1,22}")

_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
RTL_ISOLATE, END_ISOLATE = "\u2067", "\u2069"


def directed(text: str) -> str:
    """A text that begins in Arabic or Hebrew is marked as running from right to left."""
    return RTL_ISOLATE + text + END_ISOLATE if _runs_leftwards(text) else text


def _runs_leftwards(text: str) -> bool:
    if not _RIGHT_TO_LEFT.search(text):
        return False
    directions = (d for d in map(unicodedata.bidirectional, text) if d in ("L", "R", "AL"))
    return next(directions, "L") != "L"


def breakable(text: str) -> str:
    """A word too long for a line gets invisible places to break, at its joints if it has any."""
    return _UNBROKEN.sub(lambda word: "\u200b".join(_STRETCH.findall(word[0])), text)


def queried(reading: Reading) -> str:
    """Its value, with a question mark if it is doubtful and has none yet."""
    return reading.value + "?" if reading.doubtful and "?" not in reading.value else reading.value


class Writer:
    def __init__(self, sign_list: SignList) -> None:
        self.sign_list = sign_list
        self.positions = {sign.id: n for n, sign in enumerate(sign_list.signs)}
        self._characters = {s.unicode: n for n, s in reversed(list(enumerate(sign_list.signs)))}

    def prose(self, text: str) -> list[Run]:
        """A meaning or a note. A cuneiform character of the list is drawn."""
        found: list[Run] = []
        for kind, part in prose.runs(text):
            part = breakable(part)
            if kind == prose.ITALIC:
                found.append(("italic", part))
            elif kind == prose.REFERENCE:
                found.append(self._reference(part))
            else:
                found += [
                    ("drawn", self._characters[piece]) if piece in self._characters else piece
                    for piece in _BEYOND_THE_FONTS.split(part)
                    if piece
                ]
        return [RTL_ISOLATE, *found, END_ISOLATE] if _runs_leftwards(text) else found

    def reading(self, value: str, role: str) -> list[Run]:
        """Syllables are italic, and so the capitals of an Akkadogram. The rest is upright."""
        if role != SYLLABLE:
            return self.prose(subscripted(value))
        value, *remark = _REMARK.split(subscripted(value), maxsplit=1)
        return [("italic", directed(breakable(value))), *self.prose("".join(remark))]

    def spelling(self, text: str) -> list[Run]:
        """A run of signs: its small letters are syllables, and `d^` is a raised determinative."""
        return [
            piece
            for run in self.prose(subscripted(text))
            for piece in (_pieces(run) if isinstance(run, str) else [run])
        ]

    def meanings(self, meanings: Iterable[str]) -> list[Run]:
        return joined(map(self.prose, meanings), "; ")

    def quoted(self, meanings: Iterable[str]) -> list[Run]:
        """Meanings between quotation marks, which set them apart from the word before them."""
        said = self.meanings(meanings)
        return said and joined([["‘"], said, ["’"]], "")

    def is_syllable(self, sign: Sign, value: str) -> bool:
        """Whether the commonest reading of the sign that is spelled so is printed in italics."""
        meant = (r for r in readings_by_use(sign) if value in spellings(r.value))
        return next((self.sign_list.kind(r.kind).role == SYLLABLE for r in meant), False)

    def _reference(self, sign_id: str) -> Run:
        label = f"{self.sign_list.numbering or 'No.'}\u00a0{sign_id}"
        return ("link", label, self.positions[sign_id]) if sign_id in self.positions else label


def _pieces(text: str) -> Iterator[Run]:
    position = 0
    for match in _PIECE_OF_SPELLING.finditer(text):
        if match["raised"] or (match["word"] or "").rstrip("ₓ").islower():
            yield text[position : match.start()]
            yield ("raised", match["raised"]) if match["raised"] else ("italic", match[0])
            position = match.end()
    yield text[position:]


def joined(texts: Iterable[list[Run]], separator: str) -> list[Run]:
    """Neighbouring runs of one style become one, which is less for Typst to lay out and tag."""
    found: list[Run] = []
    for n, text in enumerate(texts):
        for run in [separator, *text] if n else text:
            if isinstance(run, str) and found and isinstance(found[-1], str):
                found[-1] += run
            elif run:
                found.append(run)
    return found


def length(run: Run) -> int:
    """In characters. A drawn sign is as wide as four."""
    text = run if isinstance(run, str) else run[1]
    return len(text) if isinstance(text, str) else 4
