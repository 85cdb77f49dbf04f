"""Finding signs by reading, name, meaning, number or cuneiform character."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from .. import prose
from ..signs import Sign, SignList
from ..spelling import key, loose_key, parts, spellings, split_index, strict_key
from .patterns import compile_pattern, looks_like_pattern

# How well a text names a sign, best first.
(
    AS_TYPED,
    SAME_READING,
    NUMBER,
    IN_COMPOUND,
    COUNTED,
    HOMOPHONE,
    WHOLE_MEANING,
    LOOSE,
    MEANING,
    COMPOUND_MEANING,
    BEGINNING,
) = range(11)
EXACT_TIERS = (AS_TYPED, SAME_READING, NUMBER, COUNTED)

_Table = dict[str, list[int]]


def names_of(sign: Sign) -> list[str]:
    """Every spelling that names a sign."""
    values = [spelling for reading in sign.readings for spelling in spellings(reading.value)]
    return list(dict.fromkeys([*values, sign.name, *sign.aliases]))


class Names:
    """Look-up tables over one list. Signs are given by their position in it."""

    def __init__(self, sign_list: SignList) -> None:
        self.sign_list = sign_list
        self.signs = sign_list.signs

    @cached_property
    def written(self) -> _Table:
        table: _Table = defaultdict(list)
        for position, sign in enumerate(self.signs):
            for name in names_of(sign):
                table[name].append(position)
        return dict(table)

    @cached_property
    def _keyed(self) -> tuple[_Table, _Table]:
        strict: _Table = defaultdict(list)
        same: _Table = defaultdict(list)
        for name, positions in self.written.items():
            strict[strict_key(name)] += positions
            same[key(name)] += positions
        return dict(strict), dict(same)

    @cached_property
    def _similar(self) -> tuple[_Table, _Table]:
        """Signs by sound and by loose spelling, each in the order of the readings' indices."""
        sounds: _Table = defaultdict(list)
        loose: _Table = defaultdict(list)
        same = self._keyed[1]
        for folded in sorted(same, key=lambda k: split_index(k)[1].rjust(4)):
            sounds[split_index(folded)[0]] += same[folded]
            loose[loose_key(folded)] += same[folded]
        loose.pop("", None)
        return dict(sounds), dict(loose)

    @cached_property
    def compounds(self) -> dict[str, str]:
        """The spelling of each compound that has a name, by the name's key."""
        return {
            key(compound.name): prose.plain(compound.spelling)
            for sign in self.signs
            for compound in sign.compounds
            if compound.name
        }

    @cached_property
    def _meanings(self) -> list[tuple[int, str, bool]]:
        return [
            (position, " ".join(_words(prose.plain(meaning))), entries is sign.compounds)
            for position, sign in enumerate(self.signs)
            for entries in (sign.readings, sign.compounds)
            for entry in entries
            for meaning in entry.meanings
        ]

    def warm_up(self) -> Iterator[None]:
        """Build the tables now, one at a time, rather than at the first look-up."""
        for table in ("written", "_keyed", "_similar", "compounds", "_meanings"):
            getattr(self, table)
            yield

    def exactly(self, name: str) -> list[int]:
        """The signs that have this very reading, however it is spelled; the likeliest first."""
        strict, same = self._keyed
        found = self.written.get(name, []) + strict.get(strict_key(name), [])
        return list(dict.fromkeys(found + same.get(key(name), [])))

    def nearest(self, name: str, count: int = 3) -> list[str]:
        """Names to suggest for one that is unknown."""
        from difflib import get_close_matches  # only needed once something has gone wrong

        by_key = {key(written): written for written in reversed(self.written)}
        loose = loose_key(name)
        alike = [k for k in sorted(by_key) if loose and loose_key(k) == loose]
        close = get_close_matches(key(name)[:40], by_key, count, 0.5)
        return [by_key[k] for k in dict.fromkeys(alike + close)][:count]

    def numbered(self, text: str) -> list[int]:
        """The signs meant by `302`, `#302`, `HZL 302` or `MZL 353`."""
        cited = re.fullmatch(r"(?:#|([^\W\d]+)\.?)?\s*#?0*(\d\w*)", text)
        scheme, number = ((cited[1] or "").lower(), cited[2]) if cited else ("", text.lstrip("#"))
        number = number.lower()
        if scheme in ("", "no", self.sign_list.numbering.lower()):
            return [n for n, sign in enumerate(self.signs) if sign.id.lower() == number]
        return [
            position
            for position, sign in enumerate(self.signs)
            for name, numbers in sign.numbers
            if name.lower() == scheme and number in re.split(r"[\s,;]+", numbers.lower())
        ]

    def look_up(self, text: str) -> dict[int, int]:
        """The tier of each sign that the text may mean, in order of likelihood."""
        tiers: dict[int, int] = {}
        for tier, positions in self._candidates(text.strip()):
            for position in positions:
                tiers.setdefault(position, tier)
        return tiers

    def _candidates(self, text: str) -> Iterator[tuple[int, list[int]]]:
        yield AS_TYPED, self.written.get(text, [])
        yield SAME_READING, self.exactly(text)
        yield SAME_READING, [n for n, sign in enumerate(self.signs) if sign.unicode == text]
        yield NUMBER, self.numbered(text)
        if looks_like_pattern(text):
            if not self.exactly(text):
                yield SAME_READING, self._matching(text)
            return
        yield IN_COMPOUND, self._in_run(text)
        sounds, loose = self._similar
        yield HOMOPHONE, sounds.get(split_index(key(text))[0], [])
        phrase = " ".join(_words(text))
        meant = [entry for entry in self._meanings if f" {phrase} " in f" {entry[1]} "]
        meant = meant if len(phrase) > 2 else []
        yield WHOLE_MEANING, [n for n, m, compound in meant if m == phrase and not compound]
        yield LOOSE, loose.get(loose_key(text), [])
        yield MEANING, [n for n, _, compound in meant if not compound]
        yield COMPOUND_MEANING, [n for n, m, _ in sorted(meant, key=lambda e: len(e[1]))]
        if len(loose_key(text)) > 2 and not any(char.isdigit() for char in text):
            start = loose_key(text)
            yield BEGINNING, [n for k in sorted(loose) if k.startswith(start) for n in loose[k]]
            yield (
                BEGINNING,
                [n for n, meaning, _ in self._meanings if f" {phrase}" in f" {meaning}"],
            )

    def _in_run(self, text: str) -> list[int]:
        """The signs of a word (`ZABAR`, `UD.KA.BAR`, `nu-za`) or of pasted cuneiform."""
        if any(ord(char) > 0xFFFF for char in text):
            characters = [char for char in text if ord(char) > 0xFFFF]
            whole = [n for c in characters for n, s in enumerate(self.signs) if s.unicode == c]
            return whole or [n for n, sign in enumerate(self.signs) if text in sign.unicode]
        spelled = self.compounds.get(key(text), text)
        found = [self.exactly(part) for part in parts(spelled)]
        joined = len(found) > 1 and all(found) and not self.exactly(text)
        return [positions[0] for positions in found] if joined else []

    def _matching(self, text: str) -> list[int]:
        strict, same = self._keyed
        tables = (self.written, strict, same)
        pattern = compile_pattern(text, [len(name) for table in tables for name in table])
        return sorted(
            {n for table in tables for name in table if pattern.search(name) for n in table[name]}
        )


def _words(text: str) -> list[str]:
    return re.findall(r"\w+", text.lower())
