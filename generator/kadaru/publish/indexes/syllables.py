"""The chart of V, CV and VC values."""

from __future__ import annotations

from typing import NamedTuple

from ...engine.signs import SYLLABLE, Sign, SignList
from ...engine.spelling import alphabetical, spellings, split_index, strict_key, syllable_pattern

PATTERNS = ("V", "CV", "VC")


class Syllable(NamedTuple):
    value: str
    sign: Sign


Cell = tuple[Syllable, ...]


class ChartRow(NamedTuple):
    """One consonant before each vowel (`cv`) and after it (`vc`). A cell may be empty."""

    consonant: str
    cv: tuple[Cell, ...]
    vc: tuple[Cell, ...]


class Chart(NamedTuple):
    """`plain` and each row's `cv` and `vc` have a cell for each of `vowels`.

    `label` names the kind of reading charted. A list without a syllabary has no rows.
    """

    label: str = ""
    vowels: tuple[str, ...] = ()
    plain: tuple[Cell, ...] = ()
    rows: tuple[ChartRow, ...] = ()


def syllable_chart(sign_list: SignList) -> Chart:
    """The chart of the list's first kind of syllabic reading that has both CV and VC values.

    Later kinds are those of other languages, whose values would crowd out the common ones.
    """
    for kind in sign_list.kinds:
        cells = _cells(sign_list, kind.id) if kind.role == SYLLABLE else {}
        if {"CV", "VC"} <= {pattern for pattern, _, _ in cells}:
            return _chart(kind.label, cells)
    return Chart()


def _cells(sign_list: SignList, kind: str) -> dict[tuple[str, str, str], list[Syllable]]:
    """The values by pattern, consonant and vowel."""
    cells: dict[tuple[str, str, str], list[Syllable]] = {}
    for sign in sign_list.signs:
        found = (v for r in sign.readings if r.kind == kind for v in spellings(r.value))
        for value in dict.fromkeys(found):
            pattern = syllable_pattern(value)
            if pattern in PATTERNS:
                sounds = dict(zip(pattern, split_index(strict_key(value))[0], strict=False))
                place = (pattern, sounds.get("C", ""), sounds["V"])
                cells.setdefault(place, []).append(Syllable(value, sign))
    return cells


def _chart(label: str, cells: dict[tuple[str, str, str], list[Syllable]]) -> Chart:
    vowels = tuple(sorted({vowel for _, _, vowel in cells}, key=alphabetical))
    consonants = sorted({consonant for _, consonant, _ in cells} - {""}, key=alphabetical)

    def row(pattern: str, consonant: str) -> tuple[Cell, ...]:
        found = (cells.get((pattern, consonant, vowel), []) for vowel in vowels)
        return tuple(tuple(sorted(cell, key=lambda s: alphabetical(s.value))) for cell in found)

    rows = (
        ChartRow(consonant, row("CV", consonant), row("VC", consonant)) for consonant in consonants
    )
    return Chart(label, vowels, row("V", ""), tuple(rows))
