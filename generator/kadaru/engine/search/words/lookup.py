"""From a text to the words and signs that it may mean, the likeliest first."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress

from ...compounds import signs_in, word_key
from ...errors import KadaruError
from ...names import Names
from ...spelling import (
    is_cuneiform,
    key,
    loose_key,
    makeup_key,
    parts,
    respellings,
    split_index,
    strict_key,
    unpasted,
)
from . import found, guesses
from .found import Found
from .patterns import looks_like_pattern, matching
from .vocabulary import Vocabulary

MOST_OTHERS = 4
SHORTEST_BEGINNING = 3  # letters
# JavaScript reads this pattern too, from the table of words.
ASKING = "^(what is )?(the )?([a-z]+ )?(sign|word|logogram|sumerogram|symbol)s? for (?=.)"
# Marks of damage, doubt and determinatives, which come along when a reading is pasted.
_EDITORIAL = "[]⸢⸣˹˺{}<>⟨⟩#!?-"
_SOFT_HYPHEN = "\xad"

Tiers = dict[int, int]  # the tier of each word, by its number, in order of likelihood
_Candidates = Iterator[tuple[int, list[int]]]


def look_up(names: Names, text: str, guess: bool = True) -> dict[int, Found]:
    """What was found of each sign, by its position."""
    tiers = words_for(names, text)
    if not tiers and guess:
        tiers = guesses.guess(names.vocabulary, unpasted(text), lambda t: words_for(names, t))
    signs: dict[int, Found] = {}
    for n, tier in tiers.items():
        sign, matched, _ = names.vocabulary.words[n]
        if sign not in signs:
            signs[sign] = Found(tier, matched)
        elif is_another(names.vocabulary, n, tier, signs[sign].tier):
            first = signs[sign].matched
            others = tuple(dict.fromkeys((first.spelling, *first.others, matched.spelling)))
            signs[sign] = Found(tier, first._replace(others=others[1 : MOST_OTHERS + 1]))
    return signs


def is_another(vocabulary: Vocabulary, word: int, tier: int, first_tier: int) -> bool:
    """Whether a word is worth naming beside the one by which its sign was found."""
    return tier == first_tier and word in vocabulary.compounds


def words_for(names: Names, text: str, begun: bool = True) -> Tiers:
    """With `begun`, also the words that only begin with the text."""
    # A soft hyphen mostly lies inside a word, but a PDF may also put one between two signs.
    texts = dict.fromkeys(map(unpasted, (text, text.replace(_SOFT_HYPHEN, "-"))))
    answers = [_tiers(names, re.sub(ASKING, "", each, flags=re.I), begun) for each in texts]
    return min(answers, key=lambda tiers: next(iter(tiers.values()), found.GUESSED))


def _tiers(names: Names, text: str, begun: bool) -> Tiers:
    tiers: Tiers = {}
    for tier, words in _candidates(names, text, begun):
        for word in words:
            tiers.setdefault(word, tier)
    if not tiers and not looks_like_pattern(text) and any(char in ".+(" for char in text):
        with suppress(KadaruError):  # `k.r` is no run of signs, so it may be a pattern
            tiers = dict.fromkeys(_matching(names.vocabulary, text), found.SAME_READING)
    return tiers


def _candidates(names: Names, text: str, begun: bool) -> _Candidates:
    vocabulary = names.vocabulary
    yield found.AS_TYPED, vocabulary.written.get(text, [])
    if code_point := re.fullmatch(r"[Uu]\+(1[02][0-9a-fA-F]{3})", text):
        text = chr(int(code_point[1], 16))
    if not text.isascii() and any(map(is_cuneiform, text)):
        yield found.SAME_READING, [vocabulary.of_sign[n] for n in names.with_characters(text)]
        return
    bare = text.strip(_EDITORIAL) if text[:1] != "#" else text
    is_pattern = looks_like_pattern(text)
    named = [n for each in dict.fromkeys((text, bare)) for n in _named(vocabulary, each)]
    named += _compounds(vocabulary, re.sub(r"^\*(.+)\*$", r"\1", bare))  # as a sign file has it
    if text == f"{bare}?" and not named and vocabulary.meanings.look_up(bare, begun=False).whole:
        is_pattern = looks_like_pattern(bare)  # `king?` is a question
    yield found.SAME_READING, named
    yield found.NUMBER, [vocabulary.of_sign[n] for n in names.numbered(text)]
    if not is_pattern:
        yield from _resembling(vocabulary, bare, named, begun)
    elif not _readings(vocabulary, text):
        try:
            yield found.SAME_READING, _matching(vocabulary, text)
        except KadaruError:
            if not named:  # `ku]` is a reading at the end of a break, and no faulty pattern
                raise


def _readings(vocabulary: Vocabulary, text: str) -> list[int]:
    """The words with this very reading, however it is spelled."""
    as_written = vocabulary.written.get(text, []) + vocabulary.strict.get(strict_key(text), [])
    return as_written + vocabulary.same.get(key(text), [])


def _named(vocabulary: Vocabulary, text: str) -> list[int]:
    strict = vocabulary.strict
    words = vocabulary.written.get(text, []) + strict.get(strict_key(text), [])
    words += next((strict[heard] for heard in respellings(text) if heard in strict), [])
    return words + _readings(vocabulary, text) + vocabulary.made_up.get(makeup_key(text), [])


def _compounds(vocabulary: Vocabulary, text: str) -> list[int]:
    keys = (word_key(each) for each in (text, *respellings(text)))
    by_run = next((vocabulary.by_run[run] for run in keys if run in vocabulary.by_run), [])
    return vocabulary.compounds_written.get(text, []) + by_run


def _resembling(vocabulary: Vocabulary, text: str, named: list[int], begun: bool) -> _Candidates:
    sound, index = split_index(key(text))
    start, meant = loose_key(text), vocabulary.meanings.look_up(text, begun)
    loose = vocabulary.loose.get(loose_key(sound), []) + vocabulary.loose.get(start, [])
    if not _readings(vocabulary, text):
        yield found.IN_RUN, _in_run(vocabulary, text, named, loose)
    yield found.HOMOPHONE, vocabulary.sounds.get(sound, [])
    yield found.WHOLE_MEANING, meant.whole
    kinds, kind = vocabulary.kinds, text.lower()
    yield found.KIND, kinds.get(kind) or kinds.get(kind.removesuffix("s"), [])

    def other_index(n: int) -> bool:
        spelling = vocabulary.words[n].matched.spelling
        return n in vocabulary.compounds or split_index(key(spelling))[1] != index

    yield found.LOOSE, sorted(loose, key=other_index)
    yield found.MEANING, [n for n in meant.partly if n not in vocabulary.compounds]
    yield found.COMPOUND_MEANING, meant.partly
    if begun and len(start) >= SHORTEST_BEGINNING and not any(map(str.isdigit, text)):
        longer = (words for k, words in vocabulary.loose.items() if k.startswith(start))
        yield found.BEGINNING, sorted(n for words in longer for n in words)
        yield found.BEGINNING, meant.begun


def _in_run(vocabulary: Vocabulary, text: str, named: list[int], loose: list[int]) -> list[int]:
    """The signs of a word such as `nu-za`, or of the compound or make-up that the text names.

    `nu.gal` is first taken for the compound NU.GÁL, typed without its accent.
    """
    if named:
        text, loose = vocabulary.spelling_of(named[0]), []
    run = signs_in(text)
    nearly = [n for n in loose if n in vocabulary.compounds] if len(run) > 1 else []
    return nearly + (_read(vocabulary, run) or _read(vocabulary, parts(text)))


def _read(vocabulary: Vocabulary, run: list[str]) -> list[int]:
    """A word for each sign, after any compound that starts there: DUB.SAR in `LÚ.DUB.SAR`."""
    if len(run) < 2:
        return []
    words = []
    for start, name in enumerate(run):
        own = _named(vocabulary, name) or vocabulary.by_run.get(key(name), [])
        if not own:
            return []
        longer = (".".join(map(key, run[start:end])) for end in range(len(run), start + 1, -1))
        words += next((vocabulary.by_run[k] for k in longer if k in vocabulary.by_run), [])[:1]
        words.append(own[0])
    return words


def _matching(vocabulary: Vocabulary, text: str) -> list[int]:
    """In the order of the list."""
    tables = (vocabulary.written, vocabulary.strict, vocabulary.same)
    names = matching(text, {name: None for table in tables for name in table})
    words = {n for name in names for table in tables for n in table.get(name, ())}
    return sorted(words, key=lambda n: (vocabulary.words[n].sign, n))
