"""A word in an alphabet, such as Ugaritic -> its letters, which need no joiners."""

from __future__ import annotations

import re
import unicodedata

from ...pieces import ILLEGIBLE
from ..problems import Problems
from ..written import DAMAGED, Written
from .lexicon import Lexicon

_ALEPH = "ʾʔˀʼ’'᾿ꜣ˒"
_RING = "\u030a"  # over a letter that is damaged
_MARKS = "\u0300-\u036f"
# An aleph and its vowel are one letter. No ayin stands before one, so ‘ there is a curled '.
_LETTER = re.compile(
    rf"[{_ALEPH}‘][aiu][{_MARKS}]*|[aiu][{_ALEPH}](?![aiu])|[st],|h,|s[2₂]|.[{_MARKS}]*",
    re.I | re.S,
)
_WITH_VOWEL = re.compile(rf"[{_ALEPH}‘]?([aiu])[{_ALEPH}\u0307\u0309\u0313\u0315\u0357]?")
# How editions spell what the list may spell otherwise.
_SPELLINGS = {
    **dict.fromkeys("'’`", "ʿ"),
    **dict.fromkeys(("ǵ", "ģ", "ḡ", "ĝ", "ğ", "γ", "ɣ"), "ġ"),
    **dict.fromkeys(("ś", "s2", "s₂"), "s̀"),
    **dict.fromkeys("đðδ", "ḏ"),
    **dict.fromkeys("θþ", "ṯ"),
    **dict.fromkeys("ṱ", "ẓ"),
    "ħ": "ḥ",
    "j": "y",
}


def letter_by_letter(lexicon: Lexicon, name: Written, problems: Problems) -> list[Written]:
    """The name is left whole if it is a sign's own, as `Alpa` is, or if a letter is unknown."""
    if name.name in lexicon.names.written and not name.name.islower():
        return [name]
    letters = [name.part(*found.span()) for found in _LETTER.finditer(name.name)]
    for letter in letters:
        plain = unicodedata.normalize("NFD", letter.name)
        if _RING in plain:
            letter.name = unicodedata.normalize("NFC", plain.replace(_RING, ""))
            letter.states = [max(state, DAMAGED) for state in letter.states]
        if letter.name in ("x", "X", "×"):
            letter.kind = ILLEGIBLE
        elif (sign := _sign(lexicon, letter.name)) is None:
            return [name]
        else:
            letter.signs = (sign,)
    for letter in letters:
        if letter.name == "c" and "c" not in lexicon.names.written:
            problems.warn(letter, "'c' is set as š; if it is a raised c for ayin, write ʿ")
    return letters


def _sign(lexicon: Lexicon, letter: str) -> int | None:
    letter = letter if letter in lexicon.names.written else letter.lower()
    if letter not in lexicon.names.written:
        vowel = _WITH_VOWEL.fullmatch(unicodedata.normalize("NFD", letter))
        letter = f"ʾ{vowel[1]}" if vowel else _SPELLINGS.get(letter, letter)
    return lexicon.single(letter)
