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

    X can be 10 only in a text that has other Roman numerals.
    """
    for names, next_names in zip(words, [*words[1:], []], strict=False):
        for n, name in enumerate(names):
            is_one = name.name == "I" and name.kind == SIGN and not name.raised
            is_ten = name.name == "X" and among_roman
            if not (is_one or is_ten):
                continue
            if len(names) > 1:
                storm_god = is_ten and n == 1 and key(names[0].name) == "d"
                counts = storm_god or [key(after.name) for after in names[n + 1 : n + 2]] == ["kam"]
            else:
                counted = next_names[0] if next_names else name
                logogram = counted.name.isupper() and lexicon.is_logogram(counted.name)
                counts = (
                    counted.raised or counted.name == "ME" or (logogram and counted is not name)
                )
            number, otherwise = ("1", "the sign I") if is_one else ("10", "an illegible sign")
            if counts and (signs := lexicon.signs_of(number)):
                name.kind, name.signs = SIGN, signs
                cause = (
                    f"is set as the numeral {number}; for {otherwise}, write {name.name.lower()}"
                )
                problems.warn(name, f"'{name.name}' {cause}")
