"""What a text as a whole says about how its lines are to be read."""

from __future__ import annotations

import re
from typing import NamedTuple

_XML = re.compile(r"\s*<(?:[?!]|(?:AOxml|AOHeader|body|div1|text|lb|w|gap)[\s/>]|\w+\s+[\w:]+=)")
_ATF = re.compile(
    r"^[ \t]*(?:&[A-Z]\d+|#atf:|#project:|#tr[.:]|@translation"
    r"|\d+'?\. .{0,500}?(?:[({]di(?:sz|š)[)}]|(?<!\S)_[a-z{][^_\n]{1,80}_))",
    re.M,
)
_HITTITE_ATF = re.compile(r"^#atf: *lang +hit|%hit\b", re.M)
_FROM_A_CORPUS = re.compile(r"^(?:&[PQX]\d|#atf:)|sz", re.M)
_NUMBERED_VALUES = re.compile(r"sz|[st],[aeiu]|[a-zšṣṭ][23₂₃](?![\d₀-₉])|\{[a-z]{2}")
_RAISING = re.compile("[{^°ᴬ-ᵡᶠ]|<sup>")
_BEYOND_WESTERN = re.compile("[^\0-\xffšŠžŽ‘’‚“”„…–—‹›•]")
_LOST_LETTER = re.compile(r"(?<![^\s.\-\[])\?[^\W\d_]")
_VOWEL_AND_MARK = re.compile(r"(?<!\w)[aeiu]\?-")  # as in wa-al-a?-zi


class Dialect(NamedTuple):
    xml: bool = False
    atf: bool = False
    oracc_values: bool = False  # `ya` is the sign PI, as in ATF of any language but Hittite
    assyriological: bool = False  # indices are numbers, so ORACC's names are no surprise
    alphabet: bool = False
    numbered: bool = False  # a bare number that opens a line is its label
    raises: bool = False  # some determinatives are marked as such
    western: bool = False  # it may have been through a Western code page, which has no ḫ
    lost_letters: bool = False  # and a `?` that begins a name shows that it has


def is_xml(text: str) -> bool:
    return _XML.match(text) is not None


def dialect_of(text: str, alphabet: bool, numbered: bool) -> Dialect:
    if is_xml(text):
        return Dialect(xml=True, alphabet=alphabet, raises=True)
    atf = _ATF.search(text) is not None
    narrow = not atf and not _BEYOND_WESTERN.search(text)
    lost_letters = narrow and _LOST_LETTER.search(text) is not None
    was_accented = not text.isascii() or _VOWEL_AND_MARK.search(text) is not None
    return Dialect(
        atf=atf,
        oracc_values=atf and bool(_FROM_A_CORPUS.search(text)) and not _HITTITE_ATF.search(text),
        assyriological=atf or _NUMBERED_VALUES.search(text) is not None,
        alphabet=alphabet,
        numbered=numbered or alphabet,  # an alphabet has no numerals
        raises=_RAISING.search(text) is not None,
        western=lost_letters or (narrow and was_accented and "h" not in text.lower()),
        lost_letters=lost_letters,
    )
