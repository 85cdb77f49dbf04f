"""Numbers that are partly lost, and Roman numerals that are also something else."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise

from ....spelling import key
from ...pieces import ILLEGIBLE, LOST, SIGN
from ..problems import Problems
from ..written import Written
from .lexicon import Lexicon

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


def roman_one(lexicon: Lexicon, words: list[list[Written]], problems: Problems) -> None:
    """`I` is the sign I, unless it counts something: `I NINDA`, `UD.I.KAM`."""
    for names, next_names in zip(words, [*words[1:], []], strict=False):
        for n, name in enumerate(names):
            if name.name != "I" or name.raised or name.kind != SIGN:
                continue
            if len(names) > 1:
                counts = n + 1 < len(names) and key(names[n + 1].name) == "kam"
            else:
                counted = next_names[0] if next_names else name
                logogram = counted.name.isupper() and lexicon.is_logogram(counted.name)
                counts = counted.raised or logogram or counted.name == "ME"
            if counts and lexicon.signs_of("1"):
                name.signs = lexicon.signs_of("1")
                problems.warn(name, "'I' is set as the numeral 1; for the sign I, write i")
