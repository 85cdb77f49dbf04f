"""A word's transliteration as an edition prints it: determinatives raised, syllables in italics,
Sumerograms upright, and Akkadograms in italic capitals."""

from __future__ import annotations

from ....spelling import key
from ...pieces import SIGN, Styled
from ..written import CLITIC, Written
from .characters import GLOSS_WEDGE, is_characters
from .determinatives import COMPLEMENTS
from .lexicon import Lexicon

_LONGEST_AKKADOGRAM = 8
_ENDINGS = COMPLEMENTS - {"en"} | {"ia", "ya", "ka", "šu", "šu2", "su2", "ša", "ni", "kunu"}
_ATF_LETTERS = {"sz": "š", "s,": "ṣ", "t,": "ṭ", "SZ": "Š", "S,": "Ṣ", "T,": "Ṭ"}


def caption(lexicon: Lexicon, names: list[Written], atf: bool) -> list[Styled]:
    akkadian = _akkadian(lexicon, names)
    styled = []
    for n, name in enumerate(names):
        small = name.kind == SIGN and name.name.upper() != name.name and not name.raised
        italic = small or n in akkadian if name.italic is None else name.italic
        within_raised = name.raised and bool(n) and names[n - 1].raised
        for text, letters, raised in name.shown:
            if letters and is_characters(text):
                styled.append(Styled(_named(lexicon, name, names[n - 1] if n else None)))
            elif letters:
                text = _from_atf(text, name) if atf else text
                styled.append(Styled(text, italic and name.kind == SIGN, name.raised))
            elif text:
                styled.append(Styled(text, raised=raised or (within_raised and text in ".-")))
    return styled


def _named(lexicon: Lexicon, name: Written, previous: Written | None) -> str:
    """A name in place of pasted cuneiform."""
    gloss = lexicon.signs_of(GLOSS_WEDGE)
    if gloss and name.signs == gloss:
        return GLOSS_WEDGE
    if lexicon.alphabet:
        readings = (lexicon.signs[sign].readings[:1] for sign in name.signs)
        return "".join(reading.value for first in readings for reading in first) or "x"
    follows = previous and not name.joiner and previous.signs != gloss
    return ("." if follows else "") + (lexicon.spelled(name.signs) or "x")


def _from_atf(text: str, name: Written) -> str:
    for typed, letter in _ATF_LETTERS.items():
        text = text.replace(typed, letter)
    logogram = name.italic is False and not name.raised and not name.aside
    return text.upper() if logogram else text


def _akkadian(lexicon: Lexicon, names: list[Written]) -> set[int]:
    """The places of the names in capitals that spell Akkadian. Hyphens join those."""
    found: set[int] = set()
    start = 0
    while start < len(names):
        end = start + 1
        if _is_capitals(names[start]):
            while (
                end < len(names) and names[end].joiner in ("-", CLITIC) and _is_capitals(names[end])
            ):
                end += 1
            first = _first_akkadian(lexicon, names, start, end)
            # In ŠA-LUGAL.GAL and Mur-ši-DINGIR-LIM, a logogram stays one.
            found.update(
                n
                for n in range(first, end)
                if lexicon.is_syllable(names[n].name) or not lexicon.is_logogram(names[n].name)
            )
        start = end
    return found


def _first_akkadian(lexicon: Lexicon, names: list[Written], start: int, end: int) -> int:
    keys = tuple(key(name.name) for name in names[start : min(end, start + _LONGEST_AKKADOGRAM)])
    first = names[start]
    if start and first.joiner in ("-", CLITIC) and keys[0] in _ENDINGS:  # DINGIR{MEŠ}-ŠU, 2-ŠU
        return start
    if first.joiner != "." and not (end == start + 1 < len(names) and names[end].joiner):
        begins = any(keys[:length] in lexicon.akkadograms for length in range(2, len(keys) + 1))
        # ŠU is a hand as well as "his", and ŠA is only "of".
        word = keys in lexicon.akkadograms and not lexicon.is_logogram(first.name)
        # ṬUP-PU has no logogram in it, and A-ḪI-IA has more signs than a logogram's ending.
        spelled = lexicon.is_syllable(first.name) and len(keys) > 1
        ending = keys[1:2] and keys[1] in _ENDINGS
        if begins or word or (spelled and not (ending and lexicon.is_logogram(first.name))):
            return start
    return start + 1


def _is_capitals(name: Written) -> bool:
    return name.kind == SIGN and name.name.isupper() and not name.raised
