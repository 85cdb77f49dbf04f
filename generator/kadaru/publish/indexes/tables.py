"""Two small tables: the numbers of other lists, and the determinatives."""

from __future__ import annotations

import re
from typing import NamedTuple

from ...engine.compounds import signs_in
from ...engine.index import Index
from ...engine.signs import DETERMINATIVE, Reading, Sign, SignList
from ...engine.spelling import alphabetical, spellings


class Concordance(NamedTuple):
    """The numbers of another list, such as MZL, in its own order, each with our sign."""

    scheme: str
    rows: tuple[tuple[str, Sign], ...]


class Determinative(NamedTuple):
    """`run` is the signs that write it: mostly `sign` alone, but two for ḪUR.SAG."""

    reading: Reading
    sign: Sign
    run: tuple[Sign, ...]


def concordances(sign_list: SignList) -> tuple[Concordance, ...]:
    """One for each scheme in the signs' `numbers`. A sign with two numbers stands under both."""
    found: dict[str, list[tuple[str, Sign]]] = {}
    for sign in sign_list.signs:
        for scheme, numbers in sign.numbers:
            each = filter(None, re.split(r"\s*[,;]\s*", numbers.strip()))
            found.setdefault(scheme, []).extend((number, sign) for number in each)
    return tuple(
        Concordance(scheme, tuple(sorted(rows, key=lambda row: _numerically(row[0]))))
        for scheme, rows in found.items()
        if rows
    )


def _numerically(number: str) -> tuple[bool, int, str, str]:
    digits = re.match(r"0*([0-9]*)", number)
    value = digits[1] if digits else ""
    return not value, len(value), value, number


def determinatives(index: Index) -> tuple[Determinative, ...]:
    """In alphabetical order."""
    found = []
    for position, sign in enumerate(index.signs):
        for reading in sign.readings:
            if index.sign_list.kind(reading.kind).role == DETERMINATIVE:
                value = _first(reading)
                several = len(signs_in(value)) > 1 and value != sign.name
                run = index.names.words.run(value, [position]) if several else ()
                signs = tuple(index.signs[n] for n in run or [position])
                found.append(Determinative(reading, sign, signs))
    return tuple(sorted(found, key=lambda entry: alphabetical(_first(entry.reading))))


def _first(reading: Reading) -> str:
    return next(iter(spellings(reading.value)), reading.value)
