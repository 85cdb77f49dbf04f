"""The indexes as the templates take them: forms and signs by their position in the book."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

from ...engine.signs import LOGOGRAM, SYLLABLE, Kind, SignList
from ...engine.spelling import subscripted
from ..indexes import Category, Chart, EdgeSection, Initial, ReadingEntry, Syllable
from .drawings import Drawings
from .runs import Writer


def wedges(count: int) -> str:
    return f"{count} wedge{'s' * (count != 1)}"


def unbroken(label: str) -> str:
    """A count stays on the line of what it counts."""
    return re.sub(r"(?<=\d) ", "\u00a0", label)


def gottstein(categories: Iterable[Category]) -> list[dict[str, Any]]:
    return [
        {
            "label": wedges(category.wedges),
            "groups": [
                {
                    "label": group.code or "none",
                    "forms": [entry.form for entry in group.entries],
                }
                for group in category.groups
            ],
        }
        for category in categories
    ]


def edges(sections: Iterable[EdgeSection], drawings: Drawings) -> list[dict[str, Any]]:
    return [
        {
            "label": section.label,
            "drawing": drawings.of_code(section.code),
            "groups": [
                {
                    "label": unbroken(group.label),
                    "drawing": drawings.of_code(group.code),
                    "forms": [entry.form for entry in group.entries],
                }
                for group in section.groups
            ],
        }
        for section in sections
    ]


def reading_line(entry: ReadingEntry) -> dict[str, Any]:
    syllabic = {kind.role for kind in entry.kinds} == {SYLLABLE}
    return {"value": subscripted(entry.value), "italic": syllabic}


def readings(initials: Iterable[Initial], writer: Writer) -> dict[str, Any]:
    marks = _marks(writer.sign_list)

    def line(entry: ReadingEntry) -> dict[str, Any]:
        kinds = entry.kinds
        return {
            **reading_line(entry),
            "mark": " ".join(marks[k] for k in kinds) if set(kinds) <= set(marks) else "",
            "sign": writer.positions[entry.sign.id],
        }

    return {
        "key": [(mark, kind.label) for kind, mark in marks.items() if mark != kind.label],
        "letters": [
            {"letter": initial.letter, "lines": list(map(line, initial.entries))}
            for initial in initials
        ],
    }


def _marks(sign_list: SignList) -> dict[Kind, str]:
    """An abbreviation for each kind of reading that its type alone does not give away."""
    plain = [next((k for k in sign_list.kinds if k.role == r), None) for r in (SYLLABLE, LOGOGRAM)]
    used = {reading.kind for sign in sign_list.signs for reading in sign.readings}
    marked = [kind for kind in sign_list.kinds if kind not in plain and kind.id in used]
    starts = Counter(kind.label[:3] for kind in marked)
    short = (k for k in marked if len(k.label) > len("Abbr.") and starts[k.label[:3]] == 1)
    return {kind: kind.label for kind in marked} | {kind: f"{kind.label[:3]}." for kind in short}


def chart(found: Chart, writer: Writer) -> dict[str, Any]:
    """Without the columns that no consonant fills."""
    halves = [[row.cv for row in found.rows], [row.vc for row in found.rows]]
    halves[0].insert(0, found.plain)
    halves[1].insert(0, tuple(() for _ in found.vowels))

    def cell(syllables: Iterable[Syllable]) -> list[tuple[str, int]]:
        return [(subscripted(s.value), writer.positions[s.sign.id]) for s in syllables]

    columns = [
        {"heading": pattern.format(vowel), "cells": [cell(row[n]) for row in half]}
        for pattern, half in zip(("C{}", "{}C"), halves, strict=True)
        for n, vowel in enumerate(found.vowels)
        if any(row[n] for row in half)
    ]
    return {
        "label": found.label,
        "consonants": ["", *(row.consonant for row in found.rows)],
        "columns": columns,
    }
