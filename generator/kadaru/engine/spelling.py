"""The many ways to type one reading, and the order in which Assyriologists list readings.

Search and typesetting both find a name by its keys. From the strictest to the loosest they are
`strict_key`, `key`, `respellings`, `makeup_key` and, for search alone, `loose_key`.
"""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

# For a regular expression's [...]: Ugaritic, Old Persian and Sumero-Akkadian.
CUNEIFORM = "\U00010380-\U000103df\U00012000-\U0001254f"
HYPHENS = "‐‑‒–—―−﹣－"
UNSEEN = "\xad\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u2060\ufeff"
# What a word processor or a PDF puts in place of the characters that were typed.
PASTED = {
    **dict.fromkeys(HYPHENS, "-"),
    **dict.fromkeys(UNSEEN, ""),
    **dict(zip("ﬀﬁﬂﬃﬄﬅﬆ", ("ff", "fi", "fl", "ffi", "ffl", "st", "st"), strict=True)),
    "ı": "i",  # TeX makes í of a dotless i and an accent
}

_IS_CUNEIFORM = re.compile(f"[{CUNEIFORM}]")
_PASTED = str.maketrans(PASTED)
_ACUTE, _GRAVE = "\u0301", "\u0300"
_SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉"
_TO_SUBSCRIPT = str.maketrans("0123456789", _SUBSCRIPTS)
_SAME_CHARACTER = _PASTED | str.maketrans(
    _SUBSCRIPTS + "ₓ×" + "ʔ'’ʼˀ᾿ꜣ˒" + "ʕ‘ʻˁˤᶜ῾ꜥ‛˓", "0123456789xx" + "ʾ" * 8 + "ʿ" * 10
)
_SAME_SOUND = str.maketrans({"ḫ": "h", "ĝ": "g", "ŋ": "g", "j": "g", "c": "š"})
# ATF's ASCII, then accents that look alike. These are matched against decomposed text.
_DIGRAPHS = (
    *(("sz", "š"), ("s,", "ṣ"), ("t,", "ṭ"), ("h,", "ḫ")),
    *(("g\u0303", "ĝ"), ("s\u0306", "š"), ("h\u032c", "ḫ"), ("k\u0323", "q")),
    *(("h\u0331", "ḫ"), ("h˘", "ḫ"), ("˘h", "ḫ"), ("ˇs", "š"), ("sˇ", "š")),
    *(("s\u0327", "ṣ"), ("s\u0326", "ṣ"), ("t\u0327", "ṭ"), ("t\u0326", "ṭ")),
    *(("u\u032f", "w"), ("u\u032d", "w"), ("i\u032f", "i")),
)
_BY_EAR = (("sh", "š"), ("kh", "ḫ"), ("ḥ", "ḫ"), ("ng", "ĝ"), ("j", "i"), ("y", "i"))
# An accent marks the index of the word it is in. `x` is no letter of a word: it stands for ×.
_WORD = re.compile("(?:[^\\W\\d_x]|[\u0300-\u036f])+")
_ACCENTED_VOWEL = re.compile(f"(?<=[aeiouə])[{_ACUTE}{_GRAVE}]")
_INDEX = re.compile(r"(?<=\D)(\d+|x)$")
_REMARK = re.compile(r"\(\w+ [^()]*\)|\[[^\[\]]*\]")
_CONSONANTS = "[bdgkpqstzšṣṭ](?:/[bdgkpqstzšṣṭ])++"
_SHORTHAND = re.compile(
    rf"(?<![\w/])(?:(?P<first>{_CONSONANTS})(?P<rest>\w+)"
    rf"|(?P<stem>\w+?)(?P<last>{_CONSONANTS})(?P<index>[\d₀-₉ₓ]*+))(?![\w/])"
)
_ALPHABET = "aāâbdḏeēêəfgĝŋġhḫḥiīîjklmnopqrsṣšśtṭṯuūûvwxyzẓʾʿ"
_RANK = {letter: n for n, letter in enumerate(_ALPHABET)}
_RANK |= {"ḫ": _RANK["h"], "ĝ": _RANK["g"], "ŋ": _RANK["g"]}
VOWELS = frozenset("aeiouəāēīūâêîû")

# A build asks for the keys of the same few thousand names over and over.
_remembered = lru_cache(maxsize=1 << 16)


def is_cuneiform(text: str) -> bool:
    """Whether the text begins with a cuneiform character."""
    return _IS_CUNEIFORM.match(text) is not None


def unpasted(text: str) -> str:
    """The text as it was typed: in NFC, with plain hyphens, no ligatures and single spaces."""
    return unicodedata.normalize("NFC", " ".join(text.translate(_PASTED).split()))


@_remembered
def strict_key(text: str) -> str:
    """Case, accents and subscripts levelled: `ŠÀ`, `ša₃` and `sza3` are all `ša3`."""
    text = unicodedata.normalize("NFD", text.strip().lower().translate(_SAME_CHARACTER))
    if _ACUTE in text or _GRAVE in text:
        text = _WORD.sub(_accent_to_index, text)
    for digraph, letter in _DIGRAPHS:
        text = text.replace(digraph, letter)
    return re.sub(r"(?<=[^\W\d])1(?!\d)", "", unicodedata.normalize("NFC", text))


def _accent_to_index(word: re.Match[str]) -> str:
    accent = _ACCENTED_VOWEL.search(word[0])
    if not accent:
        return word[0]
    return _ACCENTED_VOWEL.sub("", word[0]) + ("2" if accent[0] == _ACUTE else "3")


@_remembered
def key(text: str) -> str:
    """What two spellings of one reading share: the strict key, with ḫ as h and ĝ, ŋ as g."""
    return strict_key(text).translate(_SAME_SOUND)


def respelled(text: str) -> str:
    """The strict key of a reading typed by ear: `sha3` for `ša3`, `ja` for `ia`."""
    folded = strict_key(text)
    for heard, letter in _BY_EAR:
        folded = folded.replace(heard, letter)
    return folded


@_remembered
def respellings(text: str) -> tuple[str, ...]:
    """The strict keys to try, best first, for a name that no reading has as it stands."""
    folded = strict_key(text)
    singly = [folded.replace(heard, letter) for heard, letter in (*_BY_EAR, ("ia", "ya"))]
    return tuple(other for other in dict.fromkeys([respelled(text), *singly]) if other != folded)


@_remembered
def makeup_key(text: str) -> str:
    """`KA×A`, `|KA×A|`, `ka x a` and `KA*A` are all `kaxa`."""
    return re.sub(r"[\s|()]", "", key(text)).replace("*", "x")


@_remembered
def split_index(folded: str) -> tuple[str, str]:
    """A key's sound and its index: `ku3` -> (`ku`, `3`). A bare number has no index."""
    found = None if folded.isdigit() else _INDEX.search(folded)
    return (folded[: found.start()], found[0]) if found else (folded, "")


@_remembered
def loose_key(text: str) -> str:
    """A key without diacritics, indices or joiners, for those who type `anse`."""
    letters = unicodedata.normalize("NFKD", key(text).replace("sh", "s").replace("y", "i"))
    return "".join(char for char in letters if char.isalpha() and char not in "ʾʿ")


def spellings(value: str) -> list[str]:
    """Each reading in a printed value: `GU₄/GUD (GUDR)` has three, and `NÍTA(Ḫ)` has two.

    `ag/k/q` is ag, ak and aq, `d/tim` is dim and tim, and `ì (only in ì-lí)` is just ì.
    """
    if value.isalnum():
        return [value]
    value = _SHORTHAND.sub(_in_full, _REMARK.sub("", value))
    found = []
    for part in re.split(r",\s+|/|\s+", value.replace("?", "")):
        if part.count("(") != part.count(")") or re.fullmatch(r"\([^()]*\)", part):
            part = part.strip("()")
        optional = re.fullmatch(r"([^()×+&.]*)\((\w+)\)([^()]*)", part)
        if optional:
            found += [optional[1] + optional[3], "".join(optional.groups())]
        elif part and part[0] not in '["':  # remarks: [unknown], and "GÍN" for a look-alike
            found.append(part)
    return list(dict.fromkeys(found))


def _in_full(found: re.Match[str]) -> str:
    consonants = (found["first"] or found["last"]).split("/")
    before, after = found["stem"] or "", found["rest"] or found["index"]
    return " ".join(before + consonant + after for consonant in consonants)


def parts(makeup: str) -> list[str]:
    """The names in a make-up or a compound: `KISIM₅×(Ú.MAŠ)` has three."""
    return [part for part in re.split(r'[×.+&()/!?"\s-]+', makeup) if part]


def subscripted(name: str) -> str:
    """`NU11` -> `NU₁₁`."""
    return re.sub(r"(?<=[^\W\d])\d+", lambda digits: digits[0].translate(_TO_SUBSCRIPT), name)


def alphabetical(reading: str) -> tuple[tuple[int, ...], int, str]:
    """The sort key: ṣ and š after s, ṭ after t, ḫ with h, then by index; numbers come last."""
    sound, index = split_index(strict_key(reading))
    if sound.isdecimal():
        return ((len(_ALPHABET) + 0x110000, len(sound)), 0, sound)
    sound = unicodedata.normalize("NFKC", sound)
    letters = tuple(
        _RANK.get(char, len(_ALPHABET) + ord(char)) if char.isalpha() else -1
        for char in (sound.lstrip("ʾʿ") or sound)
    )
    place = 1 if not index else int(index[:6]) if index.isdecimal() else 10**6
    return (letters if sound[:1].isalpha() else (len(_ALPHABET), *letters), place, reading)


def initial(reading: str) -> str:
    """The heading under which `alphabetical` puts a reading."""
    rank = alphabetical(reading)[0][:1]
    return _ALPHABET[rank[0]].upper() if rank and 0 <= rank[0] < len(_ALPHABET) else "…"


def syllable_pattern(reading: str) -> str:
    """`V`, `CV`, `VC`, `CVC` and so on; empty for anything but a plain word."""
    sound = split_index(strict_key(reading))[0]
    if not sound.isalpha():
        return ""
    # A subscript letter, as in waₐ, only repeats the vowel.
    full = [char for char in sound if not unicodedata.decomposition(char).startswith("<sub>")]
    return "".join("V" if char in VOWELS else "C" for char in full)
