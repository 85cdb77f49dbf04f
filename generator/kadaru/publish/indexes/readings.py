"""The index of readings, in Assyriological order."""

from __future__ import annotations

from itertools import groupby
from typing import NamedTuple

from ...engine.signs import Kind, Sign, SignList
from ...engine.spelling import alphabetical, initial, spellings


class ReadingEntry(NamedTuple):
    """One spelling of one sign, with every kind of reading that it is, in the list's order.

    `kinds` is empty for a sign's name that is not also one of its readings.
    """

    value: str
    sign: Sign
    kinds: tuple[Kind, ...]
    meanings: tuple[str, ...] = ()


class Initial(NamedTuple):
    """The readings under one letter. Numerals and marks come last, under `…`."""

    letter: str
    entries: tuple[ReadingEntry, ...]


def reading_index(sign_list: SignList) -> tuple[Initial, ...]:
    """Š after s and ṣ, ḫ with h, indices by number; signs that share a reading by their number."""
    kinds = {kind.id: kind for kind in sign_list.kinds}
    found = [entry for sign in sign_list.signs for entry in _entries(sign, kinds)]
    places = {value: _place(value) for value in {entry.value for entry in found}}
    found.sort(key=lambda entry: places[entry.value])
    letters = {value: initial(value) for value in places}
    found.sort(key=lambda entry: not letters[entry.value].isalpha())
    return tuple(
        Initial(letter, tuple(under))
        for letter, under in groupby(found, key=lambda entry: letters[entry.value])
    )


def _place(value: str) -> tuple[object, ...]:
    """A syllable stands before the logogram that is spelled like it."""
    letters, number, spelling = alphabetical(value)
    return letters, number, spelling.swapcase()


def _entries(sign: Sign, kinds: dict[str, Kind]) -> list[ReadingEntry]:
    found: dict[str, ReadingEntry] = {}
    for reading in sign.readings:
        for value in spellings(reading.value):
            known = found.get(value, ReadingEntry(value, sign, ()))
            found[value] = known._replace(
                kinds=tuple(dict.fromkeys((*known.kinds, kinds[reading.kind]))),
                meanings=tuple(dict.fromkeys(known.meanings + reading.meanings)),
            )
    if sign.name != sign.id and sign.name.lower() not in map(str.lower, found):
        found[sign.name] = ReadingEntry(sign.name, sign, ())
    return list(found.values())
