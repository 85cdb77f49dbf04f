"""Finding signs by reading, name, make-up, meaning, number or cuneiform character."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from . import prose
from .compounds import Compounds
from .errors import KadaruError
from .search.words.meanings import Meanings
from .search.words.patterns import looks_like_pattern, matching
from .signs import Sign, SignList
from .spelling import (
    key,
    loose_key,
    makeup_key,
    parts,
    respelled,
    spellings,
    split_index,
    strict_key,
)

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
EXACT_TIERS = (AS_TYPED, SAME_READING, NUMBER, COUNTED, WHOLE_MEANING)

_Table = dict[str, list[int]]
# Marks of damage, doubt and determinatives, which come along when a reading is pasted.
_EDITORIAL = "[]⸢⸣˹˺{}<>⟨⟩#!?"
_FIRST_CUNEIFORM = "\U00010380"  # Ugaritic; Old Persian and Sumero-Akkadian follow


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
    def _made_up(self) -> _Table:
        table: _Table = defaultdict(list)
        for position, sign in enumerate(self.signs):
            for makeup in sign.makeup:
                if len(parts(makeup)) > 1:
                    table[makeup_key(makeup)].append(position)
        return dict(table)

    @cached_property
    def _similar(self) -> tuple[_Table, dict[str, list[tuple[str, int]]]]:
        """Signs by sound, and by loose spelling with the reading's index; low indices first."""
        sounds: _Table = defaultdict(list)
        loose: dict[str, list[tuple[str, int]]] = defaultdict(list)
        named = [
            (*split_index(folded), positions)
            for table in (self._keyed[1], self._made_up)
            for folded, positions in table.items()
        ]
        for sound, index, positions in sorted(named, key=lambda entry: entry[1].rjust(4)):
            sounds[sound] += positions
            loose[loose_key(sound)] += [(index, position) for position in positions]
        loose.pop("", None)
        return dict(sounds), dict(sorted(loose.items()))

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
    def words(self) -> Compounds:
        return Compounds(self.signs, self._one_sign)

    def _one_sign(self, name: str) -> list[int]:
        return self.exactly(name) or self._made_up.get(makeup_key(name), [])

    @cached_property
    def _meanings(self) -> Meanings:
        return Meanings(self.signs)

    def warm_up(self) -> Iterator[None]:
        """Build the tables now, one at a time, rather than at the first look-up."""
        for table in ("written", "_keyed", "_made_up", "_similar", "compounds", "_meanings"):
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
        cited = re.fullmatch(r"(?:#|([^\W\d]+)[.:]?)?\s*#?0*(\d\w*)", text)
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
        text = unicodedata.normalize("NFC", " ".join(text.split()))
        tiers: dict[int, int] = {}
        for tier, positions in self._candidates(text):
            for position in positions:
                tiers.setdefault(position, tier)
        if not tiers and not looks_like_pattern(text) and any(char in ".+(" for char in text):
            with suppress(KadaruError):  # `k.r` is no run of signs, so it may be a pattern
                tiers = dict.fromkeys(self._matching(text), SAME_READING)
        return tiers

    def _candidates(self, text: str) -> Iterator[tuple[int, list[int]]]:
        yield AS_TYPED, self.written.get(text, [])
        if code_point := re.fullmatch(r"[Uu]\+(1[02][0-9a-fA-F]{3})", text):
            text = chr(int(code_point[1], 16))
        if any(char >= _FIRST_CUNEIFORM for char in text):
            yield SAME_READING, self._pasted(text)
            return
        bare = text.strip(_EDITORIAL) if text[:1] != "#" else text
        named = self._named(text) + self._named(bare)
        yield SAME_READING, named
        yield NUMBER, self.numbered(text)
        if not looks_like_pattern(text):
            yield from self._resembling(bare)
        elif not self.exactly(text):
            try:
                yield SAME_READING, self._matching(text)
            except KadaruError:
                if not named:  # `ku]` is a reading at the end of a break, and no faulty pattern
                    raise

    def _named(self, text: str) -> list[int]:
        strict = self._keyed[0]
        found = self.written.get(text, []) + strict.get(strict_key(text), [])
        found += strict.get(respelled(text), [])
        return found + self.exactly(text) + self._made_up.get(makeup_key(text), [])

    def _resembling(self, text: str) -> Iterator[tuple[int, list[int]]]:
        sounds, loose = self._similar
        sound, index = split_index(key(text))
        start, meant = loose_key(text), self._meanings.look_up(text)
        yield IN_COMPOUND, [] if self.exactly(text) else self._in_run(text)
        yield HOMOPHONE, sounds.get(sound, [])
        yield WHOLE_MEANING, meant.whole
        alike = loose.get(loose_key(sound), []) + loose.get(start, [])
        yield LOOSE, [n for _, n in sorted(alike, key=lambda entry: entry[0] != index)]
        yield MEANING, meant.partly
        yield COMPOUND_MEANING, meant.by_compound
        if len(start) > 2 and not any(char.isdigit() for char in text):
            yield BEGINNING, [n for k in loose if k.startswith(start) for _, n in loose[k]]
            yield BEGINNING, meant.begun

    def _pasted(self, text: str) -> list[int]:
        """The sign that the characters are, the sign of each, or else those that have them."""
        characters = [char for char in text if char >= _FIRST_CUNEIFORM]
        run = "".join(characters)
        found = [n for c in (run, *characters) for n, s in enumerate(self.signs) if s.unicode == c]
        return found or [n for n, sign in enumerate(self.signs) if run in sign.unicode]

    def _in_run(self, text: str) -> list[int]:
        """The signs of a word: `ZABAR`, `UD.KA.BAR`, `nu-za`."""
        found = [self.exactly(part) for part in parts(self.compounds.get(key(text), text))]
        return [positions[0] for positions in found] if len(found) > 1 and all(found) else []

    def _matching(self, text: str) -> list[int]:
        tables = (self.written, *self._keyed)
        names = matching(text, {name: None for table in tables for name in table})
        return sorted({n for name in names for table in tables for n in table.get(name, ())})
