"""Finding words by what they mean."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

SHORTEST_PART = 3  # letters; `ox` finds "ox", but `of` does not find all that has the word
LONGEST_SENSE = 3  # words
_ASIDE = re.compile(r"\([^()]*\)")
_FILLERS = frozenset(("a", "an", "the", "to"))


class Meant(NamedTuple):
    """The numbers of the words that a text may mean, from the surest list to the least sure."""

    whole: list[int]
    partly: list[int]
    begun: list[int]


class Meanings:
    """Built from pairs of a word's number and one of its meanings, the likeliest word first."""

    def __init__(self, meanings: Iterable[tuple[int, str]]) -> None:
        self._meanings = list(meanings)
        self.whole: dict[str, list[int]] = {}
        without_aside: list[tuple[str, int]] = []
        entries = []
        for word, meaning in self._meanings:
            entries.append((word, terms(meaning)))
            for sense in dict.fromkeys([meaning, *senses(meaning)]):
                self.whole.setdefault(" ".join(terms(sense)), []).append(word)
                if "(" in sense:
                    without_aside.append((" ".join(terms(_ASIDE.sub("", sense))), word))
        for phrase, word in without_aside:
            self.whole.setdefault(phrase, []).append(word)
        # In a short meaning, a term that is found counts for more.
        self._entries = sorted(entries, key=lambda entry: len(entry[1]))
        self._with_term: dict[str, list[int]] = {}
        for n, (_, found) in enumerate(self._entries):
            for term in found:
                self._with_term.setdefault(term, []).append(n)

    @cached_property
    def phrases(self) -> dict[str, str]:
        """Each sense, and each term of one, as it is written, by its terms."""
        found: dict[str, str] = {}
        for _, meaning in self._meanings:
            for sense in senses(meaning):
                found.setdefault(" ".join(terms(sense)), sense)
        for _, meaning in self._meanings:
            for written in re.findall(rf"\w{{{SHORTEST_PART},}}", meaning):
                if written.casefold() not in _FILLERS:
                    found.setdefault(" ".join(terms(written)), written)
        return found

    def look_up(self, text: str, begun: bool = True) -> Meant:
        """Every term must be there, in any order. With `begun`, the last may be unfinished."""
        asked = terms(text)
        phrase = " ".join(asked)
        whole = self.whole.get(phrase, []) if len(phrase) > 1 else []
        if len(phrase) < SHORTEST_PART:
            return Meant(whole, [], [])
        *others, last = asked
        longer = [term for term in self._with_term if term.startswith(last)] if begun else []
        return Meant(whole, self._having([last], others), self._having(longer, others))

    def _having(self, one_of: list[str], all_of: list[str]) -> list[int]:
        found = sorted({n for term in one_of for n in self._with_term.get(term, ())})
        entries = (self._entries[n] for n in found)
        return [word for word, has in entries if all(term in has for term in all_of)]


def senses(meaning: str) -> list[str]:
    """`house, temple` is two senses, and `a bird, perhaps the duck or goose` is one."""
    pieces = re.split(r"[,;] (?![^(\[]*[)\]])", meaning)
    short = all(len(_ASIDE.sub("", piece).split()) <= LONGEST_SENSE for piece in pieces)
    return [piece.strip() for piece in (pieces if short else [meaning]) if piece.strip()]


def terms(text: str) -> list[str]:
    """Without accents, fillers or the s of plurals: `drink` is "to drink", `gods` is "god"."""
    if not text.isascii():
        letters = unicodedata.normalize("NFKD", text)
        text = "".join(char for char in letters if not unicodedata.combining(char))
    found = re.findall(r"\w+", text.casefold())
    found = [term for term in found if term not in _FILLERS] or found
    return [term.removesuffix("s") if len(term) > SHORTEST_PART else term for term in found]
