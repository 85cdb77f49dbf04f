"""Numbers that are partly lost, and Roman numerals that are also something else."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from itertools import pairwise

from ....spelling import key
from ...pieces import ILLEGIBLE, LOST, SIGN
from ..problems import Problems
from ..written import Written
from .lexicon import Lexicon
from .numerals import roman_value

_TERM = re.compile(r"[0-9½]+|[nxNX]")
_SUM = re.compile(rf"\+?(?:(?:{_TERM.pattern})\+)*(?:{_TERM.pattern})\+?")
_ENDINGS_OF_NUMERALS = ("en", "nu-tim", "nu-tum", "nu-ti", "aš", "an", "e-da-ni", "e-ez", "an-ki")
_LONGEST_ENDING = 4  # signs


def placeholders(lexicon: Lexicon, names: list[Written]) -> Iterator[Written]:
    """`n` is a number that cannot be read and `o` the room for a sign. `x+2` has two terms."""
    for position, name in enumerate(names):
        text = name.name.removesuffix(name.aside)
        if name.kind != SIGN or name.signs or lexicon.signs_of(name.name):
            yield name
        elif text.strip("o") == "":
            name.kind, name.name, name.length = LOST, "…", len(text)
            yield name
        elif _SUM.fullmatch(text) and ("+" in text or text in "nN"):
            following = names[position + 1 : position + 2]
            if text == "n" and following and following[0].name.islower():
                yield name  # `n-at` is a slip for n=at
                continue
            starts = [0, *(term.start() for term in _TERM.finditer(text) if term.start() > 1)]
            for start, end in pairwise([*starts, len(name.name)]):
                term = name.part(start, end)
                term.name = term.name.strip("+")
                if not term.name[0].isnumeric():
                    term.kind, term.name = ILLEGIBLE, "n" if term.name[0] in "nN" else "x"
                yield term
        else:
            yield name


def has_roman_numerals(lexicon: Lexicon, words: Iterable[list[Written]]) -> bool:
    texts = {name.name for names in words for name in names if name.kind == SIGN}
    return any(roman_value(text) > 1 and lexicon.single(text) is None for text in texts)


def roman_letters(
    lexicon: Lexicon, words: list[list[Written]], among_roman: bool, problems: Problems
) -> None:
    """`I` is a sign and `X` an illegible one, unless it counts something: `I NINDA`, `UD.I.KAM`.

    X is set as 10 only in a text that has other Roman numerals.
    """
    for names, next_names in zip(words, [*words[1:], []], strict=False):
        for n, name in enumerate(names):
            is_one = name.name == "I" and name.kind == SIGN and not name.raised
            if not (is_one or name.name == "X"):
                continue
            if not _counts(lexicon, names, n, next_names, among_roman):
                continue
            number, otherwise = ("1", "the sign I") if is_one else ("10", "an illegible sign")
            if not (signs := lexicon.signs_of(number)):
                continue
            if is_one or among_roman:
                name.kind, name.signs = SIGN, signs
                cause = f"the numeral {number}; for {otherwise}, write {name.name.lower()}"
            else:
                cause = f"{otherwise}; for the numeral, write {number}"
            problems.warn(name, f"'{name.name}' is set as {cause}")


def _counts(
    lexicon: Lexicon, names: list[Written], n: int, next_names: list[Written], among_roman: bool
) -> bool:
    """Whether the nth name of a word stands where a numeral would."""
    if len(names) == 1:
        if not next_names:
            return False
        counted = next_names[0]
        logogram = counted.name.isupper() and lexicon.is_logogram(counted.name)
        return counted.raised or logogram or _keys(next_names) in ("me", "li-im")
    rest = _keys(names[n + 1 : n + 1 + _LONGEST_ENDING])
    storm_god = names[n].name == "X" and n == 1 and key(names[0].name) == "d"
    # I-ŠU is "once", but also Akkadian for "he has".
    ending = not n and (rest in _ENDINGS_OF_NUMERALS or (rest == "šu" and among_roman))
    return storm_god or ending or rest.partition("-")[0] == "kam"


def _keys(names: list[Written]) -> str:
    return "-".join(key(name.name) for name in names[:_LONGEST_ENDING])
