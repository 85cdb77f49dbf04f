"""A name -> the signs that write it. A name that is not clearly a reading is never guessed at."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

from ...index import Index
from ...names import names_of
from ...signs import DETERMINATIVE, Sign
from ...spelling import key, loose_key, spellings
from .. import limits
from . import numerals

_DEEPEST_COMPOUND = 3
_LONGEST_COMPOUND = 24
_MOST_CHARACTERS = 6
_COUNTED = re.compile(r"([1-9])\((di[šc]|disz|u)\)", re.I)
_RESPELLINGS = (("sh", "š"), ("kh", "ḫ"), ("ya", "ia"), ("ia", "ya"))


class Lexicon:
    """Signs are given by their position in the list."""

    def __init__(self, index: Index) -> None:
        self.names = index.names
        self.signs = index.signs
        self.sign_list = index.sign_list
        self.alphabet = {kind.id for kind in self.sign_list.kinds} - {"mark"} == {"letter"}
        self._found: dict[str, tuple[int, ...]] = {}

    def signs_of(self, name: str) -> tuple[int, ...]:
        """Empty if the name is unknown."""
        if name not in self._found:
            self._found[name] = self._find(name, _DEEPEST_COMPOUND)
        return self._found[name]

    def determinative(self, name: str, loosely: bool) -> tuple[int, ...]:
        """The signs of a raised name, which may also be a phonetic complement."""
        if re.fullmatch("[mfIp1][dD]|[MF]D", name) and name != "ID":
            parts = [self.determinative(letter, loosely) for letter in name]
            return parts[0] + parts[1] if all(parts) else ()
        if name in ("I", "p"):  # older editions' marks for a man's name
            name = "m"
        if loosely and len(name) <= limits.MAX_NAME and key(name) not in self._determinatives:
            alike = [other for other in self._determinatives if loose_key(other) == loose_key(name)]
            name = alike[0] if len(alike) == 1 else name
        return self.signs_of(name)

    def characters(self, run: str) -> Iterator[tuple[int, int]]:
        """Where each sign starts and ends in Unicode cuneiform. Some take several characters."""
        start = 0
        while start < len(run):
            end = min(start + _MOST_CHARACTERS, len(run))
            while end > start + 1 and run[start:end] not in self._characters:
                end -= 1
            yield start, end
            start = end

    def _find(self, name: str, depth: int) -> tuple[int, ...]:
        if not name or len(name) > limits.MAX_NAME or depth < 0:
            return ()
        if name in self._characters:
            return (self._characters[name],)
        if name[0] == "#":
            return tuple(self.names.numbered(name)[:1])
        if (
            name.lower() == "ja" and not self.alphabet
        ):  # as German editions spell ia; no sign reads ŋa
            name = "ia"
        if (sign := self._single(name)) is not None:
            return (sign,)
        if self.alphabet:  # its words are written without joiners
            return self._run(re.findall("ʾ?.[\u0300-\u036f]*", name), 1) if depth > 1 else ()
        if name[0].isnumeric() and "+" not in name:
            return self._number(name)
        if spelling := self.names.compounds.get(key(name)):
            return self._run(re.split(r"[-.\s]+(?![^()]*\))", spelling), depth)
        for respelled in _respellings(name):
            if (sign := self._single(respelled)) is not None:
                return (sign,)
        if (sign := self._with_small_letters.get(_flat(name))) is not None:
            return (sign,)
        return self._run(name.split("+"), depth) if "+" in name else ()

    def _single(self, name: str) -> int | None:
        """Of signs that share a reading, the one that has it as its name."""
        found = self.names.written.get(name) or self.names.exactly(name)
        return min(found, key=lambda n: not _is_called(self.signs[n], name), default=None)

    def _run(self, names: list[str], depth: int) -> tuple[int, ...]:
        if len(names) > _LONGEST_COMPOUND:
            return ()
        found = [self._find(name, depth - 1) for name in names]
        return tuple(sign for signs in found for sign in signs) if all(found) else ()

    def _number(self, name: str) -> tuple[int, ...]:
        if counted := _COUNTED.fullmatch(name):
            name = counted[1] + "0" * (counted[2] in "uU")
        if self._numeral("1") is None:  # then its U need be no ten either
            return ()
        if (sign := self._numeral(name)) is not None:
            return (sign,)
        if not re.fullmatch("[1-9][0-9]*", name) or len(name) > numerals.MAX_DIGITS:
            return ()
        return tuple(numerals.compose(int(name), lambda n: self._numeral(str(n))) or ())

    def _numeral(self, name: str) -> int | None:
        sign = self._single(name)
        usual = numerals.USUAL_NAMES.get(name)
        return self._single(usual) if sign is None and usual else sign

    @cached_property
    def _characters(self) -> dict[str, int]:
        return {self.signs[n].unicode: n for n in reversed(range(len(self.signs)))}

    @cached_property
    def _determinatives(self) -> set[str]:
        kinds = {kind.id for kind in self.sign_list.kinds if kind.role == DETERMINATIVE}
        return {
            key(name)
            for sign in self.signs
            for reading in sign.readings
            if reading.kind in kinds
            for name in spellings(reading.value)
        }

    @cached_property
    def _with_small_letters(self) -> dict[str, int]:
        """Readings such as waₐ, which are also typed wa(a) and wa_a."""
        return {
            _flat(name): position
            for position in reversed(range(len(self.signs)))
            for name in names_of(self.signs[position])
            if re.search("[ₐ-ₒₔ-ₜᵢ-ᵥ]", name)
        }


def _is_called(sign: Sign, name: str) -> bool:
    return key(name) in map(key, (sign.name, *sign.aliases))


def _flat(name: str) -> str:
    return key(re.sub("[_()]", "", unicodedata.normalize("NFKC", name)))


def _respellings(name: str) -> list[str]:
    folded = key(name)
    return [folded.replace(typed, meant) for typed, meant in _RESPELLINGS if typed in folded]
