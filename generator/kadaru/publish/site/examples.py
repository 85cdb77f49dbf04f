"""Things to show and to try on the pages, taken from the list so that they work."""

from __future__ import annotations

import re
from itertools import islice

from ...engine import prose
from ...engine.frequency import commonest_first
from ...engine.signs import LOGOGRAM, SYLLABLE
from ...engine.spelling import key, spellings
from .catalogue import Card, Catalogue

SPECIMENS, MOST_WEDGES = 9, 8
SAMPLE_WORDS, SAMPLE_LINES = (2, 3, 2), 3


def specimens(catalogue: Catalogue) -> list[Card]:
    """Signs for the home page, plain enough to read at a glance. The middle one has a meaning."""
    ordered = [catalogue.by_id[sign.id] for sign in commonest_first(catalogue.index.signs)]
    plain = (card for card in ordered if card.forms[0].counts.category <= MOST_WEDGES)
    chosen = list(islice(plain, SPECIMENS)) or ordered[:SPECIMENS]
    logograms = (c for c in ordered if c.readings and c.readings[0][0].role == LOGOGRAM)
    words = (card for card in logograms if card.gloss.partition(" · ")[0].isalpha())
    if word := next((card for card in words if card not in chosen), None):
        chosen = chosen[: SPECIMENS - 1]
        chosen.insert((len(chosen) + 1) // 2, word)
    return chosen


def search_examples(catalogue: Catalogue) -> list[tuple[list[str], str]]:
    """What to type, and what it stands for."""
    cards = catalogue.cards
    middle = cards[len(cards) // 2]
    names = [card.sign.name for card in cards if card.sign.name.isalpha()] or [middle.sign.name]
    name = max(names, key=lambda name: (len(name) < 4, len(key(name).encode()) - len(name)))
    readings = sorted((r for c in cards for r in c.sign.readings), key=lambda r: -r.frequency)
    meanings = (prose.plain(meaning) for reading in readings for meaning in reading.meanings)
    compounds = (c.spelling for card in cards for c in card.sign.compounds)
    compound = next((each for each in compounds if re.fullmatch(r"\w+\.\w+", each)), "")
    meaning = next((m for m in meanings if m.isalpha() and len(m) > 3), "")
    frame = max(cards, key=lambda card: len(card.inside))
    counted = middle.forms[0].counts.code
    examples = [
        ([name, key(name).replace("š", "sz")], "a name or reading, however you spell it"),
        ([meaning] if meaning else [], "a meaning"),
        ([compound] if compound else [], "a word of several signs"),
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
