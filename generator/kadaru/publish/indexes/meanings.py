"""The index of meanings: from a word of the translation to the logograms and compounds for it."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from ...engine import prose
from ...engine.frequency import readings_by_use
from ...engine.index import Index
from ...engine.search.words.meanings import senses
from ...engine.signs import DETERMINATIVE, Compound, Sign
from .initials import OTHERS, Initial, by_initial

# What an index passes over: `to drink` stands under d, and `(royal) bodyguard` under b.
_OPENING = re.compile(r"(?:\([^()]*\)\s*|\W+|(?:to|an?|the)\s+)+(?=\w)", re.IGNORECASE)


class Word(NamedTuple):
    """A reading or a compound. `spelling` is prose; a reading's `run` is its own sign."""

    spelling: str
    sign: Sign
    run: tuple[Sign, ...]
    doubtful: bool = False
    compound: Compound | None = None


class MeaningEntry(NamedTuple):
    """`meaning` is plain text. Single signs come before compounds, and common ones first."""

    meaning: str
    words: tuple[Word, ...]


def meaning_index(index: Index) -> tuple[Initial[MeaningEntry], ...]:
    """Determinatives are left out: what is said of them is their use, and they have a table."""
    found: dict[str, dict[tuple[str, str], Word]] = {}
    for word, meanings in _words(index):
        for sense in (sense for meaning in meanings for sense in senses(prose.plain(meaning))):
            found.setdefault(sense, {}).setdefault((word.spelling, word.sign.id), word)
    places = {sense: (_filed_as(sense), sense) for sense in found}
    ordered = sorted(found, key=places.__getitem__)
    entries = (MeaningEntry(sense, tuple(found[sense].values())) for sense in ordered)
    return by_initial(entries, lambda entry: _letter(places[entry.meaning][0]))


def _words(index: Index) -> Iterator[tuple[Word, tuple[str, ...]]]:
    kind = index.sign_list.kind
    readings = [(sign, r) for sign in index.signs for r in readings_by_use(sign) if r.meanings]
    for sign, reading in sorted(readings, key=lambda pair: -pair[1].frequency):
        if kind(reading.kind).role != DETERMINATIVE:
            yield Word(reading.value, sign, (sign,), reading.doubtful), reading.meanings
    for compound, under, run in index.names.words.listed:
        signs = tuple(index.signs[position] for position in run)
        word = Word(
            compound.name or compound.spelling, index.signs[under[0]], signs, False, compound
        )
        yield word, compound.meanings


def _filed_as(sense: str) -> str:
    opening = _OPENING.match(sense)
    letters = unicodedata.normalize("NFKD", sense[opening.end() if opening else 0 :].casefold())
    return "".join(char for char in letters if char.isalnum() or char == " ")


def _letter(filed_as: str) -> str:
    return filed_as[0].upper() if filed_as[:1].isalpha() else OTHERS
