"""What follows from the corpus counts of a list. A list without counts has no common signs."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from math import log

from .signs import Reading, Sign
from .spelling import spellings

COMMON_SIGNS = 100  # in Hittite, these make over nine tenths of all text
RAREST = 0.001  # no sign is taken to be rarer than this share of the commonest one's count
USE_TO_COUNT = 2  # twice the readings and compounds are taken to mean four times the count


def commonest_first(signs: Iterable[Sign]) -> list[Sign]:
    """Signs with the same count, or with none, keep their order."""
    return sorted(signs, key=lambda sign: -sign.frequency)


def common_ids(signs: Iterable[Sign]) -> frozenset[str]:
    """The ids of the signs that a student should learn first."""
    return frozenset(sign.id for sign in commonest_first(signs)[:COMMON_SIGNS] if sign.frequency)


def rarities(signs: Sequence[Sign]) -> list[float]:
    """For each sign, by how many factors e it is less to be expected than the commonest.

    Where most signs have no count, those with many readings and compounds are taken to be common.
    """
    counts = [float(sign.frequency) for sign in signs]
    if 2 * sum(map(bool, counts)) < len(counts):
        counts = [(1 + len(sign.readings) + len(sign.compounds)) ** USE_TO_COUNT for sign in signs]
    most = max(counts, default=1.0)
    return [log((1 + RAREST) / (count / most + RAREST)) for count in counts]


def readings_by_use(sign: Sign) -> list[Reading]:
    return sorted(sign.readings, key=lambda reading: -reading.frequency)


def known_as(sign: Sign) -> str:
    """The value by which readers know a sign, where that is not its name: `wa` for PI."""
    usual = next((reading for reading in readings_by_use(sign) if reading.frequency), None)
    if usual is None:
        return ""
    values = list(spellings(usual.value))
    return "" if sign.name.lower() in (value.lower() for value in values) else values[0]
