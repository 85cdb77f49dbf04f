"""The engine's answers to the words of a list, worked out ahead so that no page waits for Python.

`names.js` makes a text into three keys, as `_keys` does here, and takes the first that `answers`
has. An answer is a list of numbers: a place in `words` times `GRADES`, plus the word's grade.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from itertools import takewhile
from typing import Any

from ...engine.compounds import signs_in
from ...engine.names import Names
from ...engine.search.filters import is_gottstein
from ...engine.search.words import found
from ...engine.search.words.lookup import ASKING, MOST_OTHERS, is_another, words_for
from ...engine.search.words.patterns import looks_like_pattern
from ...engine.spelling import HYPHENS, UNSEEN, key, loose_key, strict_key
from .catalogue import Catalogue

MOST_SIGNS = 12  # in one answer; the engine has the rest
# SURE is near, but near enough for the box on every page to go straight to the sign.
EXACT, SURE, NEAR = range(GRADES := 3)
_SURE_TIERS = (found.HOMOPHONE, found.LOOSE)
_ARTICLE = re.compile("^(?:to|an?|the) ")

Folds = list[tuple[str, str]]


def word_table(catalogue: Catalogue) -> dict[str, Any]:
    names, characters = catalogue.index.names, catalogue.characters
    positions = {sign.id: n for n, sign in enumerate(names.signs)}
    folds = _folds(names.sign_list.numbering)
    return {
        "folds": folds,
        "signs": [
            [c.sign.id, c.sign.name, c.label, c.page, c.gloss, c.known, characters[c.sign.id]]
            for c in catalogue.cards
        ],
        "words": [
            _trimmed(
                [sign, said.spelling, said.meanings, [positions[s] for s in said.signs], said.name]
            )
            for sign, said, _ in names.vocabulary.words
        ],
        "answers": _answers(names, folds),
    }


def _trimmed(fields: list[Any]) -> list[Any]:
    while len(fields) > 2 and not fields[-1]:
        fields.pop()
    return fields


def _folds(numbering: str) -> Folds:
    """Patterns that Python and JavaScript read alike, each with what replaces it."""
    scheme = numbering.lower() if numbering.isascii() and numbering.isalpha() else "no"
    return [
        (f"[{UNSEEN}⸢⸣˹˺]", ""),
        (f"[\\s.{HYPHENS}-]+", " "),
        ("^ | $", ""),
        (ASKING, ""),
        (f"^{scheme} ?(?=[0-9])", "#"),
        *(("ḫ", "h"), ("[ĝŋ]", "g"), ("sz", "š"), ("s,(?! )", "ṣ"), ("t,(?! )", "ṭ")),
    ]


def _keys(text: str, folds: Folds) -> tuple[str, str, str]:
    """From the strictest to the loosest: `NU.GÁL`, `nu.gál`, `nu gál`."""
    folded = lower = unicodedata.normalize("NFKC", text).lower()
    for pattern, replacement in folds:
        folded = re.sub(pattern, replacement, folded)
    return text, lower, folded


def _answers(names: Names, folds: Folds) -> dict[str, list[int]]:
    """A text gets a strict key only where a looser one would lead to another answer."""
    asked = {text: _keys(text, folds) for text in texts_of(names)}
    answers: dict[str, list[int]] = {}
    for text, keys in sorted(asked.items(), key=lambda pair: len(set(pair[1]))):
        answer = _answer(names, text)
        if answer and answer != next((answers[each] for each in keys if each in answers), None):
            free = takewhile(lambda each: each not in answers, keys)
            answers[[each for each in free if each == text or each not in asked][-1]] = answer
    answers.pop("", None)
    return dict(sorted(answers.items()))


def _answer(names: Names, text: str) -> list[int]:
    vocabulary, answer, is_code = names.vocabulary, [], is_gottstein(text)
    tiers_of_sign: dict[int, list[int]] = {}
    for word, tier in words_for(names, text, begun=False).items():
        if is_code and tier > found.NUMBER:
            break  # `a2` goes on with the signs of two verticals, which only the engine knows
        sign = vocabulary.words[word].sign
        if sign not in tiers_of_sign and len(tiers_of_sign) == MOST_SIGNS:
            continue
        earlier = tiers_of_sign.setdefault(sign, [])
        has_room = len(earlier) <= MOST_OTHERS
        if not earlier or (has_room and is_another(vocabulary, word, tier, earlier[0])):
            earlier.append(tier)
            grade = EXACT if tier in found.EXACT_TIERS else SURE if tier in _SURE_TIERS else NEAR
            answer.append(word * GRADES + grade)
    return answer


def texts_of(names: Names) -> list[str]:
    """All that the table answers."""
    texts = dict.fromkeys(_texts(names))
    return [text for text in texts if text and not looks_like_pattern(text)]


def _texts(names: Names) -> Iterator[str]:
    vocabulary = names.vocabulary
    for sign in names.signs:
        yield from (sign.id, f"#{sign.id}", sign.unicode)
        for scheme, numbers in sign.numbers:
            yield from (f"{scheme} {number}" for number in re.split(r"[\s,;]+", numbers))
    for n in (*vocabulary.names, *vocabulary.makeups):
        written = vocabulary.words[n].matched.spelling
        yield from (written, written.lower(), strict_key(written), loose_key(written))
        yield from (key(written).replace("š", "sh"), key(written).replace("ia", "ya"))
    for written in vocabulary.compounds_written:
        yield from (written, strict_key(written), ".".join(map(loose_key, signs_in(written))))
    for phrase in vocabulary.meanings.phrases.values():
        yield from (phrase.lower(), _ARTICLE.sub("", phrase.lower()))
    yield from (kind + ending for kind in vocabulary.kinds for ending in ("", "s"))
