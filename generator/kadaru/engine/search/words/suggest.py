"""The words that are a few slips of the finger away from a text."""

from __future__ import annotations

import re
from collections.abc import Iterator

from ...names import Names
from ...spelling import loose_key, unpasted
from .meanings import terms
from .vocabulary import Vocabulary

MOST_SUGGESTIONS = 3
MOST_SLIPS = 3
_NUMBER = re.compile(r"\d\D+\d|\b\d")  # `HZL 999` and `a9b9` are no slips for a word


def suggestions(names: Names, text: str, meanings: bool = True) -> list[str]:
    """What to type in place of a text that finds nothing. Each of them finds something."""
    text = unpasted(text)
    slips = min(max(1, len(text) // 2), MOST_SLIPS)
    return alike(names.vocabulary, text, slips, meanings)[:MOST_SUGGESTIONS]


def alike(vocabulary: Vocabulary, text: str, most_slips: int, meanings: bool = True) -> list[str]:
    """Spellings and meanings, the nearest first: swapped letters, then the commoner word."""
    if _NUMBER.search(text):
        return []
    ranked = []
    for typed, known, word, shown in _known(vocabulary, text, meanings):
        if typed and abs(len(typed) - len(known)) <= most_slips:
            slips = _slips(typed, known, most_slips)
            if slips <= most_slips and slips < len(known):
                ranked.append((slips, sorted(typed) != sorted(known), word, shown))
    return list(dict.fromkeys(shown for *_, shown in sorted(ranked)))


def _known(
    vocabulary: Vocabulary, text: str, meanings: bool
) -> Iterator[tuple[str, str, int, str]]:
    """The text and a word, both folded alike; the word's number; and what to type for it."""
    typed = loose_key(text)
    for known, words in vocabulary.loose.items():
        word = min(words)
        if word not in vocabulary.compounds:
            yield typed, known, word, vocabulary.words[word].matched.spelling
    if not meanings:
        return
    for written, words in vocabulary.compounds_written.items():
        yield typed, loose_key(written), words[0], written
    typed = " ".join(terms(text))
    for known, shown in vocabulary.meanings.phrases.items():
        words = vocabulary.meanings.whole.get(known, [])
        yield typed, known, words[0] if words else len(vocabulary.words), shown
    for known, words in vocabulary.kinds.items():
        yield typed, known, words[0], known


def _slips(first: str, second: str, most: int) -> int:
    """Letters added, dropped, changed or swapped; it stops counting at `most + 1`."""
    if max(len(set(first) - set(second)), len(set(second) - set(first))) > most:
        return most + 1
    before: list[int] = []
    above = list(range(len(second) + 1))
    for i, mine in enumerate(first, 1):
        row = [i]
        for j, theirs in enumerate(second, 1):
            kept = above[j - 1] if mine == theirs else above[j - 1] + 1
            best = min(kept, above[j] + 1, row[-1] + 1)
            if i > 1 and j > 1 and mine == second[j - 2] and first[i - 2] == theirs:
                best = min(best, before[j - 2] + 1)
            row.append(best)
        if min(row) > most:
            return most + 1
        before, above = above, row
    return above[-1]
