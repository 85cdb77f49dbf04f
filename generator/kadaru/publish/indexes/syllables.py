"""The chart of V, CV, VC and CVC values."""

from __future__ import annotations

from typing import NamedTuple

from ...engine.kinds import PATTERNS
from ...engine.signs import SYLLABLE, Sign, SignList
from ...engine.spelling import alphabetical, spellings, split_index, strict_key, syllable_pattern

RARE_SHARE = 1 / 25_000  # of all the signs that were counted


class Syllable(NamedTuple):
    """In a list without counts no value is `rare`.

    A CVC cell shows a sign once, by its commonest value; `also` has its others in that cell.
    """

    value: str
    sign: Sign
    rare: bool = False
    also: tuple[str, ...] = ()


Cell = tuple[Syllable, ...]
_Cells = dict[tuple[str, str, str], list[Syllable]]  # by pattern, first consonant and vowel


class ChartRow(NamedTuple):
    """One consonant before each vowel (`cv`) and after it (`vc`). A cell may be empty."""

    consonant: str
    cv: tuple[Cell, ...]
    vc: tuple[Cell, ...]


class CvcRow(NamedTuple):
    """The CVC values that begin with one consonant, by their vowel."""

    consonant: str
    cells: tuple[Cell, ...]


class Chart(NamedTuple):
    """`plain` and every row have a cell for each of `vowels`. In a cell, rare values come last.

    `label` names the kind of reading charted. A list without a syllabary has no rows.
    """

    label: str = ""
    vowels: tuple[str, ...] = ()
    plain: tuple[Cell, ...] = ()
    rows: tuple[ChartRow, ...] = ()
    cvc: tuple[CvcRow, ...] = ()


def syllable_chart(sign_list: SignList) -> Chart:
    """The chart of the list's first kind of syllabic reading that has both CV and VC values.

    Later kinds are those of other languages, whose values would crowd out the common ones.
    """
    for kind in sign_list.kinds:
        cells = _cells(sign_list, kind.id) if kind.role == SYLLABLE else {}
        if {"CV", "VC"} <= {pattern for pattern, _, _ in cells}:
            return _chart(kind.label, cells)
    return Chart()


def _cells(sign_list: SignList, kind: str) -> _Cells:
    """A sign's values enter a cell commonest first."""
    readings = [reading for sign in sign_list.signs for reading in sign.readings]
    is_counted = any(reading.frequency for reading in readings if reading.kind == kind)
    rare_below = RARE_SHARE * sum(reading.frequency for reading in readings) if is_counted else 0
    cells: _Cells = {}
    for sign in sign_list.signs:
        counts: dict[str, int] = {}
        for reading in sign.readings:
            for value in spellings(reading.value) if reading.kind == kind else ():
                counts[value] = counts.get(value, 0) + reading.frequency
        for value in sorted(counts, key=lambda value: -counts[value]):
            pattern = syllable_pattern(value)
            if pattern in PATTERNS:
                sounds = split_index(strict_key(value))[0]
                consonant = sounds[pattern.index("C")] if "C" in pattern else ""
                place = (pattern, consonant, sounds[pattern.index("V")])
                # A corpus counts `ya` under its other spelling, `ia`.
                count = max(counts[value], counts.get(value.replace("y", "i"), 0))
                cells.setdefault(place, []).append(Syllable(value, sign, count < rare_below))
    return cells


def _once_a_sign(cell: list[Syllable]) -> list[Syllable]:
    found: dict[str, Syllable] = {}
    for syllable in cell:
        first = found.setdefault(syllable.sign.id, syllable)
        if first is not syllable:
            found[syllable.sign.id] = first._replace(also=(*first.also, syllable.value))
    return list(found.values())


def _chart(label: str, cells: _Cells) -> Chart:
    vowels = tuple(sorted({vowel for _, _, vowel in cells}, key=alphabetical))

    def consonants(*patterns: str) -> list[str]:
        return sorted({c for pattern, c, _ in cells if pattern in patterns}, key=alphabetical)

    def cell(pattern: str, consonant: str, vowel: str) -> Cell:
        found = cells.get((pattern, consonant, vowel), [])
        found = _once_a_sign(found) if pattern == "CVC" else found
        return tuple(sorted(found, key=lambda each: (each.rare, alphabetical(each.value))))

    def row(pattern: str, consonant: str) -> tuple[Cell, ...]:
        return tuple(cell(pattern, consonant, vowel) for vowel in vowels)

    return Chart(
        label,
        vowels,
        row("V", ""),
        tuple(ChartRow(c, row("CV", c), row("VC", c)) for c in consonants("CV", "VC")),
        tuple(CvcRow(c, row("CVC", c)) for c in consonants("CVC")),
    )
