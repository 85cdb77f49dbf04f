"""What stands inside a written name and is no part of it.

That is a choice of form (`URU/old`), another reading (`ša/ta`), a footnote mark, a question mark,
and the name of the sign itself (`ri(RA)`).
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from ....signs import PERIODS
from ....spelling import VOWELS, key
from ...pieces import ILLEGIBLE, SIGN
from ..dialect import Dialect
from ..problems import Problems, quoted
from ..written import FOOTNOTE, Shown, Written
from .determinatives import determinatives_of
from .joins import has_vowel
from .lexicon import Lexicon
from .numerals import FRACTIONS

_MOST_CHOICES = 4
_LOST_IN_WESTERN = "ḫṣṭ"


class Intrusions:
    def __init__(self, lexicon: Lexicon, dialect: Dialect, problems: Problems) -> None:
        self.lexicon = lexicon
        self.known = determinatives_of(lexicon)
        self.dialect = dialect
        self.problems = problems

    def cleared(self, names: list[Written]) -> Iterator[Written]:
        for n, name in enumerate(names):
            previous = names[n - 1] if n and not name.joiner else None
            if name.kind == SIGN:
                if name.aside:
                    self._aside(name)
                if "?" in name.name:
                    self._question_marks(name, previous)
                if "/" in name.name[1:] and name.name not in FRACTIONS and not name.aside:
                    self._slashes(name)
            if name.kind == SIGN and (name.raised or any(name.lifted)):
                yield from self._footnotes(name, previous, names[n + 1 : n + 2], len(names) == 1)
            else:
                yield name

    def _aside(self, name: Written) -> None:
        """Only the unit of a number stays an aside. Other letters are part of the name, as in
        `wa(a)` and `LU(GAL)`, unless they name its sign."""
        aside, stem = name.aside, name.name.removesuffix(name.aside)
        counted = stem[:1].isdigit() or stem == "n"
        if stem != name.name and counted and aside[0].isalpha() and not aside.isupper():
            return
        name.aside = ""
        if stem == name.name or not aside.isupper() or key(stem) in self.known.before:
            return
        signs_of = self.lexicon.signs_of
        determines = key(aside) in self.known.after and not self.dialect.atf
        same = signs_of(stem) == signs_of(aside) != () and not signs_of(name.name)
        if same or (stem.islower() and not determines) or (self.dialect.atf and not counted):
            name.actual, name.name = aside, stem

    def _question_marks(self, name: Written, previous: Written | None) -> None:
        """One before a letter is the editor's doubt only where no letter can have been lost."""
        text = name.name
        start = text.index("?")
        if (start or previous) and not (self.dialect.western or restored(self.lexicon, text)):
            end = len(text) - len(text[start:].lstrip("?"))
            name.cut(start, end)
            doubted = name if start or not previous else previous
            doubted.mark(after="?")
            doubted.shown.append(Shown("?", raised=True))

    def _slashes(self, name: Written) -> None:
        first, *others = name.name.split("/")
        if len(others) > _MOST_CHOICES or not all(others):
            return
        tags = self.lexicon.tags | set(PERIODS)
        picks_form = any(other.isdecimal() or other.lower() in tags for other in others)
        if self.lexicon.alphabet and not picks_form:
            self._other_letters(name)
            return
        readings = _in_full([first, *others], self.lexicon)
        signs = [self.lexicon.signs_of(reading) for reading in readings]
        readable = all(found or text == "x" for found, text in zip(signs, readings, strict=True))
        if readable and not picks_form:
            if len(set(signs)) > 1:
                cause = f"leaves the sign open, and is set as {quoted(readings[0])}"
                self.problems.warn(name, f"{quoted(name.name)} {cause}")
                name.mark(after="?")
            name.signs = signs[0]
            if not name.signs:
                name.kind, name.name = ILLEGIBLE, "x"
        else:
            name.form = others
            name.cut(len(first), len(name.name))

    def _other_letters(self, name: Written) -> None:
        """In an alphabet, `ab/dn` is abn or adn."""
        written = name.name
        for other in reversed(list(re.finditer("/.[\u0300-\u036f]*", written))):
            name.cut(*other.span())
        name.mark(after="?")
        cause = f"leaves a letter open, and is set as {quoted(name.name)}"
        self.problems.warn(name, f"{quoted(written)} {cause}")

    def _footnotes(
        self, name: Written, previous: Written | None, following: list[Written], alone: bool
    ) -> Iterator[Written]:
        """A raised number is a footnote mark, but for ¹ before a man's name and the ⁴ of ᴺᴬ⁴."""
        text = name.name
        if name.raised:
            ends = not following or bool(following[0].joiner)
            hangs = (previous and not previous.raised and ends) or (alone and text != "1")
            if text.isdecimal() and hangs:
                name.kind = FOOTNOTE
            yield name
            return
        marks = "".join(c if up else " " for c, up in zip(text, name.lifted, strict=False))
        start = len(marks) - len(marks.lstrip("0123456789"))
        end = len(marks.rstrip("0123456789"))
        if marks[:start] == "1" and not previous and (len(text) > 1 or following):
            start = 0
            end = end or 1
            if text[1:2].islower():
                self.problems.warn(name, "the raised 1 is set as the sign before a man's name")
        raised = key(marks.rpartition(" ")[2])
        if raised == "d" + text[end:] or raised in self.known.before | self.known.after:
            end = len(text)
        if start < end < len(text) and self.lexicon.signs_of(text[start:]) not in (
            (),
            self.lexicon.signs_of(text[start:end]),
        ):
            cause = f"is taken for a footnote mark; for an index, write {quoted(text[start:])}"
            self.problems.warn(name, f"the raised {text[end:]} {cause}")
        if re.fullmatch(" +[adefi]", marks) and not following:
            cause = "is set as a sign; if it is a footnote mark, put a bracket after it: ᵃ⁾"
            self.problems.warn(name, f"the raised {text[-1]} {cause}")
        cuts = sorted({0, start, max(start, end), len(text)})
        for a, b in pairwise(cuts):
            part = name.part(a, b)
            if a != start or b != end:
                part.kind, part.raised = FOOTNOTE, True
            yield part


def restored(lexicon: Lexicon, text: str) -> list[str]:
    """The readings that a name would be with a letter in place of its `?`."""
    letters = _LOST_IN_WESTERN.upper() if text.isupper() else _LOST_IN_WESTERN
    tries = (text.replace("?", letter) for letter in letters)
    return [other for other in tries if lexicon.signs_of(other)]


def _in_full(alternatives: list[str], lexicon: Lexicon) -> list[str]:
    """`d/ta` is da or ta, `ag/k` ag or ak, `ki/e` ki or ke, and `e/iš` eš or iš."""
    first, last = alternatives[0], alternatives[-1]
    if first == "x" or not first:
        return alternatives
    if not has_vowel(first) and has_vowel(last) and first.isalpha():
        return [one if has_vowel(one) else one + last[1:] for one in alternatives]
    if {first[-1].lower(), last[0].lower()} == {"e", "i"} and len(last) > 1:
        whole = [first + last[1:], first[:-1] + last]
        if len(alternatives) == 2 and (known := list(filter(lexicon.signs_of, whole))):
            return [known[0], known[1] if len(known) > 1 else last]
    ends_in_vowel = key(first[-1])[0] in VOWELS

    def completed(other: str) -> str:
        letter = len(other) == 1 < len(first) and other.isalpha() and other != "x"
        return first[:-1] + other if letter and has_vowel(other) == ends_in_vowel else other

    return [first, *map(completed, alternatives[1:])]
