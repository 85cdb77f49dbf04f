"""The index of readings, in Assyriological order."""

from __future__ import annotations

from typing import NamedTuple

from ...engine.frequency import readings_by_use
from ...engine.signs import Kind, Reading, Sign, SignList
from ...engine.spelling import alphabetical, initial, spellings
from .initials import Initial, by_initial


class ReadingEntry(NamedTuple):
    """One spelling of one sign, with every kind of reading that it is, in the list's order.

    `kinds` is empty for a sign's name that is not also one of its readings.
    """

    value: str
    sign: Sign
    kinds: tuple[Kind, ...]
    meanings: tuple[str, ...] = ()
    frequency: int = 0
    doubtful: bool = False  # in every one of its kinds


def reading_index(sign_list: SignList) -> tuple[Initial[ReadingEntry], ...]:
    """Š after s and ṣ, ḫ with h, indices by number; a shared reading's usual sign first."""
    kinds = {kind.id: kind for kind in sign_list.kinds}
    found = [entry for sign in sign_list.signs for entry in _entries(sign, kinds)]
    places = {value: _place(value) for value in {entry.value for entry in found}}
    found.sort(key=lambda entry: (places[entry.value], -entry.frequency))
    return by_initial(found, lambda entry: initial(entry.value))


def readings_by_kind(sign_list: SignList, sign: Sign) -> list[tuple[Kind, list[Reading]]]:
    """A sign's readings, the commonest first, and its kinds in the order of their commonest."""
    found: dict[str, list[Reading]] = {}
    for reading in readings_by_use(sign):
        found.setdefault(reading.kind, []).append(reading)
    return [(sign_list.kind(kind), readings) for kind, readings in found.items()]


def _place(value: str) -> tuple[object, ...]:
    """A syllable stands before the logogram that is spelled like it."""
    letters, number, spelling = alphabetical(value)
    return letters, number, spelling.swapcase()


def _entries(sign: Sign, kinds: dict[str, Kind]) -> list[ReadingEntry]:
    found: dict[str, ReadingEntry] = {}
    for reading in sign.readings:
        for value in spellings(reading.value):
            known = found.get(value, ReadingEntry(value, sign, (), doubtful=True))
            found[value] = known._replace(
                kinds=tuple(dict.fromkeys((*known.kinds, kinds[reading.kind]))),
                meanings=tuple(dict.fromkeys(known.meanings + reading.meanings)),
                frequency=known.frequency + reading.frequency,
                doubtful=known.doubtful and reading.doubtful,
            )
    if sign.name != sign.id and sign.name.lower() not in map(str.lower, found):
        found[sign.name] = ReadingEntry(sign.name, sign, ())
    return list(found.values())
