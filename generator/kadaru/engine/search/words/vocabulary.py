"""The words of a list, and the tables that lead to them.

A word is one spelling of a reading, a sign's name or make-up, or a compound. Words are numbered,
single signs before compounds and common ones first, and every table keeps that order.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from typing import NamedTuple

from ... import prose
from ...compounds import Compounds, word_key
from ...signs import LOGOGRAM, SYLLABLE, Reading, Sign, SignList
from ...spelling import (
    key,
    loose_key,
    makeup_key,
    parts,
    spellings,
    split_index,
    strict_key,
    syllable_pattern,
)
from .found import Matched
from .meanings import Meanings
from .notes import clauses

Table = dict[str, list[int]]
_ROLE_NAMES = {LOGOGRAM: ("sumerogram",), SYLLABLE: ("syllabogram", "syllabic")}


class Word(NamedTuple):
    """`sign` is a position in the list. `readings` are those that have this spelling."""

    sign: int
    matched: Matched
    readings: tuple[Reading, ...] = ()


class Vocabulary:
    def __init__(self, sign_list: SignList, compounds: Compounds) -> None:
        self.sign_list, signs = sign_list, sign_list.signs
        self._compounds = compounds
        spelled = [word for n, sign in enumerate(signs) for word in _words_of(n, sign)]
        self.words = sorted(spelled, key=lambda word: -sum(r.frequency for r in word.readings))
        self.names = range(len(self.words))
        self.of_sign = {
            word.sign: n
            for n, word in enumerate(self.words)
            if word.matched.spelling == signs[word.sign].name
        }
        for position, sign in enumerate(signs):
            meanings = self.words[self.of_sign[position]].matched.meanings
            made_up = (makeup for makeup in sign.makeup if len(parts(makeup)) > 1)
            self.words += [Word(position, Matched(makeup, meanings)) for makeup in made_up]
        self.makeups = range(len(self.names), len(self.words))
        for (spelling, meanings, name), under, run in compounds.listed:
            ids = tuple(signs[n].id for n in run)
            matched = Matched(prose.plain(spelling), _plain(meanings), ids, prose.plain(name))
            self.words.append(Word(under[0], matched))
        self.compounds = range(self.makeups.stop, len(self.words))

    def warm_up(self) -> Iterator[None]:
        for table in ("written", "strict", "same", "by_run", "sounds", "loose", "meanings"):
            getattr(self, table)
            yield

    def spelling_of(self, word: int) -> str:
        """One plain spelling, without a compound's alternatives or brackets."""
        runs = (
            self._compounds.written[word - self.compounds.start][0]
            if word in self.compounds
            else []
        )
        return runs[0] if runs else self.words[word].matched.spelling

    def _by(self, key_of: Callable[[str], str], words: range) -> Table:
        return _table((key_of(self.words[n].matched.spelling), n) for n in words)

    @cached_property
    def written(self) -> Table:
        return self._by(str, self.names)

    @cached_property
    def strict(self) -> Table:
        return self._by(strict_key, self.names)

    @cached_property
    def same(self) -> Table:
        return self._by(key, self.names)

    @cached_property
    def made_up(self) -> Table:
        return self._by(makeup_key, self.makeups)

    @cached_property
    def compounds_written(self) -> Table:
        """By every spelling and name."""
        written = zip(self.compounds, self._compounds.written, strict=True)
        return _table((each, n) for n, (runs, names) in written for each in (*runs, *names))

    @cached_property
    def by_run(self) -> Table:
        """The compounds by `word_key`."""
        written = self.compounds_written.items()
        return _table((word_key(each), n) for each, words in written for n in words)

    @cached_property
    def _indexed(self) -> list[tuple[str, str, int]]:
        """The sound and index of each name and make-up, low indices first."""
        tables = (self.same, self.made_up)
        found = [(*split_index(k), n) for table in tables for k in table for n in table[k]]
        return sorted(found, key=lambda entry: entry[1].rjust(4))

    @cached_property
    def sounds(self) -> Table:
        return _table((sound, n) for sound, _, n in self._indexed)

    @cached_property
    def loose(self) -> Table:
        """Names, then compounds, without diacritics, indices or joiners."""
        names = [(loose_key(sound), n) for sound, words in self.sounds.items() for n in words]
        place = {n: place for place, (_, _, n) in enumerate(self._indexed)}
        names.sort(key=lambda pair: place[pair[1]])
        runs = [(loose_key(run), n) for run, words in self.by_run.items() for n in words]
        return _table([*names, *runs])

    @cached_property
    def meanings(self) -> Meanings:
        """A reading with several spellings is found by its first."""
        firsts = (n for n in self.names if _is_first_spelling(self.words[n]))
        words = (*firsts, *self.compounds)
        return Meanings((n, said) for n in words for said in self.words[n].matched.meanings)

    @cached_property
    def notes(self) -> Meanings:
        spelled: dict[int, dict[str, int]] = {}
        for n in self.names:
            spelled.setdefault(self.words[n].sign, {})[self.words[n].matched.spelling] = n
        return Meanings(
            clause
            for position, sign in enumerate(self.sign_list.signs)
            for note in sign.notes
            for clause in clauses(note, spelled[position], self.of_sign[position])
        )

    @cached_property
    def kinds(self) -> Table:
        """By the names of their kinds, in lower case: `determinative`, `akkadian`, `cvc`."""
        pairs = [(name, n) for n in self.names for name in self._kind_names(self.words[n])]
        for n, listed in zip(self.compounds, self._compounds.listed, strict=True):
            pairs.append(("compound", n))
            if [kind for kind, _ in prose.runs(listed.compound.spelling)] == [prose.ITALIC]:
                pairs.append(("akkadogram", n))
        return _table(pairs)

    def _kind_names(self, word: Word) -> Iterator[str]:
        for reading in word.readings:
            kind = self.sign_list.kind(reading.kind)
            yield from (kind.id.lower(), kind.label.lower(), *_ROLE_NAMES.get(kind.role, ()))
            if kind.role in _ROLE_NAMES or kind.role == kind.id:
                yield kind.role
            if kind.role == SYLLABLE and word.matched.spelling.islower():
                yield syllable_pattern(word.matched.spelling).lower()


def _table(pairs: Iterable[tuple[str, int]]) -> Table:
    table: Table = {}
    for name, word in dict.fromkeys(pairs):
        table.setdefault(name, []).append(word)
    table.pop("", None)
    return table


def _words_of(position: int, sign: Sign) -> Iterator[Word]:
    """A name or alias that is no reading has the meanings of the logogram that it respells."""
    found: dict[str, list[Reading]] = {}
    for reading in sign.readings:
        for spelling in spellings(reading.value):
            found.setdefault(spelling, []).append(reading)
    for spelling, readings in found.items():
        yield Word(position, Matched(spelling, _meanings(readings)), tuple(readings))
    for name in dict.fromkeys((sign.name, *sign.aliases)):
        if name not in found:
            same = (r for spelling in found if key(spelling) == key(name) for r in found[spelling])
            yield Word(position, Matched(name, _meanings(same)))


def _is_first_spelling(word: Word) -> bool:
    return any(spellings(r.value)[0] == word.matched.spelling for r in word.readings if r.meanings)


def _meanings(readings: Iterable[Reading]) -> tuple[str, ...]:
    return _plain(dict.fromkeys(said for reading in readings for said in reading.meanings))


def _plain(texts: Iterable[str]) -> tuple[str, ...]:
    return tuple(map(prose.plain, texts))
