"""Which sign has this reading, name, number or character. `search/words` builds on it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from .compounds import Compounds
from .search.words.vocabulary import Vocabulary
from .signs import Sign, SignList
from .spelling import (
    is_cuneiform,
    key,
    loose_key,
    makeup_key,
    parts,
    spellings,
    strict_key,
)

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
    def _made_up(self) -> _Table:
        table: _Table = defaultdict(list)
        for position, sign in enumerate(self.signs):
            for makeup in sign.makeup:
                if len(parts(makeup)) > 1:
                    table[makeup_key(makeup)].append(position)
        return dict(table)

    @cached_property
    def words(self) -> Compounds:
        return Compounds(self.signs, self._one_sign)

    def _one_sign(self, name: str) -> list[int]:
        return self.exactly(name) or self._made_up.get(makeup_key(name), [])

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return Vocabulary(self.sign_list, self.words)

    @cached_property
    def _by_number(self) -> dict[tuple[str, str], list[int]]:
        """By scheme and number, in lower case. The list's own scheme is the empty one."""
        table: dict[tuple[str, str], list[int]] = defaultdict(list)
        for position, sign in enumerate(self.signs):
            table["", sign.id.lower()].append(position)
            for scheme, numbers in sign.numbers:
                for number in re.split(r"[\s,;]+", numbers.lower()):
                    table[scheme.lower(), number].append(position)
        return dict(table)

    @cached_property
    def _by_character(self) -> _Table:
        table: _Table = defaultdict(list)
        for position, sign in enumerate(self.signs):
            table[sign.unicode].append(position)
        return dict(table)

    def warm_up(self) -> Iterator[None]:
        """Build the tables now, one at a time, rather than at the first look-up."""
        for table in ("written", "_keyed", "_made_up", "words", "vocabulary"):
            getattr(self, table)
            yield
        yield from self.vocabulary.warm_up()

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
        if scheme in ("no", self.sign_list.numbering.lower()):
            scheme = ""
        return list(self._by_number.get((scheme, number), []))

    def with_characters(self, text: str) -> list[int]:
        """The sign that a text's cuneiform is, the sign of each character, or any that has it."""
        characters = list(filter(is_cuneiform, text))
        run = "".join(characters)
        found = [n for each in (run, *characters) for n in self._by_character.get(each, [])]
        return found or [n for n, sign in enumerate(self.signs) if run in sign.unicode]
