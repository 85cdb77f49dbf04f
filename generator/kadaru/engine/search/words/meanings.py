"""Finding signs by what their logograms and compounds mean."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from ... import prose
from ...signs import Compound, Reading, Sign

SHORTEST_PART = 3  # letters; `ox` finds "ox", but `of` does not find all that has the word
LONGEST_SENSE = 3  # words
_ASIDE = re.compile(r"\([^()]*\)")
_FILLERS = frozenset(("a", "an", "the", "to"))


def senses(meaning: str) -> list[str]:
    """`house, temple` is two senses, and `a bird, perhaps the duck or goose` is one."""
    pieces = re.split(r"[,;] (?![^(\[]*[)\]])", prose.plain(meaning))
    short = all(len(_ASIDE.sub("", piece).split()) <= LONGEST_SENSE for piece in pieces)
    return [piece.strip() for piece in pieces if piece.strip()] if short else [", ".join(pieces)]


class Meant(NamedTuple):
    """The positions of the signs that a text may mean, from the surest list to the least sure."""

    whole: list[int]
    partly: list[int]
    by_compound: list[int]
    begun: list[int]


class Meanings:
    def __init__(self, signs: Sequence[Sign]) -> None:
        entries = [
            (position, f" {' '.join(_words(prose.plain(meaning)))} ", isinstance(entry, Compound))
            for position, sign in enumerate(signs)
            for entry in _entries(sign)
            for meaning in entry.meanings
        ]
        # In a short meaning, a word that is found counts for more.
        self._entries = sorted(entries, key=lambda entry: len(entry[1]))

    def look_up(self, text: str) -> Meant:
        """Every word must be there, in any order. The last may be unfinished."""
        meant = Meant([], [], [], [])
        words = _words(text)
        phrase = " ".join(words)
        if len(phrase) < 2:
            return meant
        start = f" {words.pop()}"
        for position, meaning, in_compound in self._entries:
            if start not in meaning or not all(f" {word} " in meaning for word in words):
                continue
            if meaning == f" {phrase} " and not in_compound:
                meant.whole.append(position)
            elif len(phrase) < SHORTEST_PART:
                continue
            elif f"{start} " not in meaning:
                meant.begun.append(position)
            else:
                (meant.by_compound if in_compound else meant.partly).append(position)
        return meant


def _entries(sign: Sign) -> tuple[Reading | Compound, ...]:
    return (*sign.readings, *sign.compounds)


def _words(text: str) -> list[str]:
    """Without fillers and the s of plurals, so that `drink` is "to drink" and `gods` is "god"."""
    words = [word for word in re.findall(r"\w+", text.lower()) if word not in _FILLERS]
    return [word.removesuffix("s") if len(word) > SHORTEST_PART else word for word in words]
