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
_ENDINGS = COMPLEMENTS | {"ia", "ya", "ka", "šu", "šu2", "su2", "ša", "ni"}
_ATF_LETTERS = {"sz": "š", "s,": "ṣ", "t,": "ṭ", "SZ": "Š", "S,": "Ṣ", "T,": "Ṭ"}


def caption(lexicon: Lexicon, names: list[Written], atf: bool) -> list[Styled]:
    akkadian = _akkadian(lexicon, names)
    styled = []
    for n, name in enumerate(names):
        small = name.kind == SIGN and name.name.upper() != name.name and not name.raised
        small |= _is_initial(names, n)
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


def _is_initial(names: list[Written], n: int) -> bool:
    """The A of {URU}A-ri-in-na is a capitalized syllable, but the U of {d}U-aš is a logogram."""
    following = names[n + 1 : n + 3]
    spelled = len(following) == 2 and all(name.name.islower() for name in following)
    return spelled and n > 0 and names[n - 1].raised and names[n].name in ("A", "E", "I", "Ú")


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
            while end < len(names) and _is_hyphenated(names[end]) and _is_capitals(names[end]):
                end += 1
            if _is_word(lexicon, names, start, end):
                found.update(range(start, end))
            else:  # an ending after a logogram: DINGIR-LIM, DUMU{MEŠ}-ŠU-NU, 2-ŠU
                endings = (n for n in range(start, end) if _is_ending(lexicon, names[n]))
                found.update(range(next(endings, end), end))
        start = end
    return found


def _is_word(lexicon: Lexicon, names: list[Written], start: int, end: int) -> bool:
    first = names[start]
    keys = tuple(key(part) for name in names[start:end] for part in name.name.split("+"))
    if first.joiner == "." or (not all(map(lexicon.is_syllable, keys)) and len(keys) > 1):
        return keys in lexicon.akkadograms
    if len(keys) == 1:
        alone = not first.joiner and not (end < len(names) and names[end].joiner)
        is_noun = keys[0] in _ENDINGS and lexicon.is_logogram(first.name)  # ŠU is "hand", not "his"
        return alone and keys in lexicon.akkadograms and not is_noun
    if any(keys[:length] in lexicon.akkadograms for length in range(2, _LONGEST_AKKADOGRAM)):
        return True
    # A-ḪI-IA is spelled out, but EN-IA and KUR-E begin with a logogram.
    return not lexicon.is_logogram(first.name) or (len(first.name) < 3 and keys[1] not in _ENDINGS)


def _is_ending(lexicon: Lexicon, name: Written) -> bool:
    sound = key(name.name)
    plain = lexicon.is_syllable(sound) and not lexicon.is_logogram(sound)
    return _is_hyphenated(name) and (sound in _ENDINGS or plain)


def _is_hyphenated(name: Written) -> bool:
    return name.joiner in ("-", CLITIC)


def _is_capitals(name: Written) -> bool:
    return name.kind == SIGN and name.name.isupper() and not name.raised
