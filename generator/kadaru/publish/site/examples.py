"""Things to try on the search and typesetting pages, taken from the list so that they work."""

from __future__ import annotations

import re

from ...engine import prose
from ...engine.signs import SYLLABLE
from ...engine.spelling import key, spellings
from .catalogue import Catalogue

SAMPLE_WORDS, SAMPLE_LINES = (2, 3, 2), 3


def search_examples(catalogue: Catalogue) -> list[tuple[list[str], str]]:
    """What to type, and what it stands for."""
    cards = catalogue.cards
    middle = cards[len(cards) // 2]
    names = [card.sign.name for card in cards if card.sign.name.isalpha()] or [middle.sign.name]
    name = max(names, key=lambda name: (len(name) < 4, len(key(name).encode()) - len(name)))
    meanings = (prose.plain(m) for card in cards for r in card.sign.readings for m in r.meanings)
    meaning = next((m for m in meanings if m.isalpha() and len(m) > 4), "")
    frame = max(cards, key=lambda card: len(card.inside))
    counted = middle.forms[0].counts.code
    examples = [
        ([name, key(name).replace("š", "sz")], "a name or reading, however you spell it"),
        ([meaning] if meaning else [], "a meaning"),
        ([f"#{middle.sign.id}"], "a number, or a pasted character"),
        ([counted, f"{counted}+"] if counted else [], "a Gottstein code, or at least those wedges"),
        ([f"has:{frame.sign.name}"] if frame.inside else [], "signs with this one inside"),
        ([f"^{re.escape(name[:1].lower())}.*"], "a regular expression over names"),
    ]
    return [(typed, meant) for typed, meant in examples if typed]


def sample_text(catalogue: Catalogue) -> str:
    """Something for the typesetting page to start with, in a list of any language."""
    if all(map(catalogue.index.names.exactly, _HITTITE_SIGNS)):
        return _HITTITE_SAMPLE
    values = (
        value
        for card in catalogue.cards
        for kind, readings in card.readings[:1]
        for value in spellings(readings[0].value)[:1]
        if kind.role == SYLLABLE and value.isalpha()
    )
    lines = (
        ["-".join(filter(None, (next(values, "") for _ in range(n)))) for n in SAMPLE_WORDS]
        for _ in range(SAMPLE_LINES)
    )
    return "\n".join(" ".join(words).strip() for words in lines).strip()


# The sentence with which Hrozný showed Hittite to be Indo-European, once whole and once damaged.
_HITTITE_SAMPLE = """\
1. nu NINDA-an e-ez-za-at-te-ni
2. wa-a-tar-ma e-ku-ut-te-ni
3. [nu NIND]A-an ⸢e-ez⸣-za-at-te-[ni]"""
_HITTITE_SIGNS = ("nu", "NINDA", "an", "e", "ez", "za", "at", "te", "ni", "wa", "tar", "ku", "ut")
