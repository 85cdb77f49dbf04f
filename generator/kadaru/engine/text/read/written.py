"""A name as it stands in the text, with all that the editor says about it."""

from __future__ import annotations

import unicodedata
from itertools import groupby
from typing import NamedTuple

from ..pieces import Spans

INTACT, DAMAGED, BROKEN = range(3)
# What joins a name to the one before it, besides "-" and ".".
CLITIC, SOFT_HYPHEN, COLON = "=", "\xad", ":"
# A kind of name that gives no piece. It stays in the caption.
FOOTNOTE = "footnote"
_SUBSCRIPTS = str.maketrans("0123456789aeiouxhklmnpst", "₀₁₂₃₄₅₆₇₈₉ₐₑᵢₒᵤₓₕₖₗₘₙₚₛₜ")


def lowered(text: str) -> str:
    """As subscripts."""
    return unicodedata.normalize("NFD", text.lower()).translate(_SUBSCRIPTS)


class Shown(NamedTuple):
    """Part of a caption: some `letters` of the name, or else a bracket, a joiner or a flag."""

    text: str
    letters: bool = False
    raised: bool = False


class Written:
    """It grows as the line is read, since brackets may fall anywhere within it."""

    def __init__(self, kind: str, line: int, column: int) -> None:
        self.kind = kind
        self.line = line
        self.column = column
        self.name = ""
        self.states: list[int] = []  # one for each character
        self.lifted: list[bool] = []  # likewise: whether it was a superscript character, as ᵈ is
        self.seams: list[int] = []  # where a bracket suggests that one sign ends: ⸢d⸣IM, (d)UTU
        self.shown: list[Shown] = []
        self.raised = False
        self.erased = False
        self.italic: bool | None = None  # None unless the source says
        self.aside = ""  # the end of the name, where that is in round brackets: wa(a), 3(diš)
        self.actual = ""  # the sign on the tablet, as in ki!(DI)
        self.form: list[str] = []  # as in URU/old/2
        self.signs: tuple[int, ...] = ()  # where a step has settled them already
        self.length = 0.0
        self.before = self.after = ""  # marks
        self.joiner = ""

    def mark(self, before: str = "", after: str = "") -> None:
        self.before = "".join(dict.fromkeys(self.before + before))
        self.after = "".join(dict.fromkeys(self.after + after))

    def absorb(self, other: Written, joiner: str = "") -> None:
        self.name += joiner + other.name
        self.states += other.states[:1] * len(joiner) + other.states
        self.lifted += [False] * len(joiner) + other.lifted
        self.shown += other.shown
        self.form += other.form
        self.signs = ()
        self.actual = self.actual or other.actual
        self.mark(other.before, other.after)

    def part(self, start: int, end: int) -> Written:
        """Some of the characters. What stands before or after the name goes with its ends."""
        part = Written(self.kind, self.line, self.column + start)
        part.name, part.states = self.name[start:end], self.states[start:end]
        part.lifted = self.lifted[start:end]
        part.seams = [seam - start for seam in self.seams if start < seam < end]
        part.raised, part.erased, part.italic = self.raised, self.erased, self.italic
        if not start:
            part.before, part.joiner = self.before, self.joiner
        last = end == len(self.name)
        if last:
            part.after, part.form, part.actual = self.after, self.form, self.actual
            part.aside = self.aside if len(self.aside) < end - start else ""
        position = 0
        for shown in self.shown:
            if shown.letters:
                text = shown.text[max(0, start - position) : max(0, end - position)]
                part.shown += [shown._replace(text=text)] if text else []
                position += len(shown.text)
            elif start <= position and (position < end or last):
                part.shown.append(shown)
        return part

    def cut(self, start: int, end: int) -> None:
        """Take characters out of the name and its caption. Brackets among them stay."""
        position, kept = 0, []
        for shown in self.shown:
            text = shown.text
            if shown.letters:
                text = text[: max(0, start - position)] + text[max(0, end - position) :]
                position += len(shown.text)
            kept.append(shown._replace(text=text))
        self.shown = kept
        self.name = self.name[:start] + self.name[end:]
        del self.states[start:end], self.lifted[start:end]
        self.seams = [seam for seam in self.seams if seam <= start]

    def hatched(self, n: int, count: int) -> Spans:
        """For the nth of the signs that the name stands for, the shares that are in brackets."""
        letters = zip(self.name, self.states, strict=False)
        states = [state for char, state in letters if char.isalpha()] or self.states
        spans, end = [], 0.0
        for intact, alike in groupby(states, lambda state: state == INTACT):
            start, end = end, end + len(list(alike)) * count / len(states)
            first, last = max(0.0, start - n), min(1.0, end - n)
            if not intact and last - first > 0.01:
                spans.append((round(first, 3), round(last, 3)))
        return tuple(spans)
