"""The syllable charts, the concordance, the determinatives and the dating table."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from ...engine.index import Index
from ...engine.signs import PERIOD_LABELS
from ...engine.spelling import subscripted
from ..indexes import Chart, DatingRow, Syllable, concordances, dating_table, determinatives
from .drawings import BLACK, RARE, Drawings
from .runs import Writer, breakable, queried


def chart(found: Chart, index: Index, writer: Writer, drawings: Drawings) -> dict[str, Any]:
    """Without the columns that no consonant fills."""
    halves = [[row.cv for row in found.rows], [row.vc for row in found.rows]]
    halves[0].insert(0, found.plain)
    halves[1].insert(0, tuple(() for _ in found.vowels))

    def column(heading: str, cells: Iterable[Iterable[Syllable]]) -> dict[str, Any]:
        cards = [[_card(each, index, writer, drawings) for each in cell] for cell in cells]
        pairs = [[(card["value"], card["sign"]) for card in cell] for cell in cards]
        return {"heading": heading, "cards": cards, "cells": pairs}  # `cells` is as in version 0.1

    columns = [
        column(pattern.format(vowel), (row[n] for row in half))
        for pattern, half in zip(("C{}", "{}C"), halves, strict=True)
        for n, vowel in enumerate(found.vowels)
        if any(row[n] for row in half)
    ]
    consonants = ["", *(row.consonant for row in found.rows)]
    return {"label": found.label, "consonants": consonants, "columns": columns} if columns else {}


def cvc(found: Chart, index: Index, writer: Writer, drawings: Drawings) -> dict[str, Any]:
    used = [n for n in range(len(found.vowels)) if any(row.cells[n] for row in found.cvc)]
    rows = [
        (row.consonant, [[_card(s, index, writer, drawings) for s in row.cells[n]] for n in used])
        for row in found.cvc
    ]
    vowels = [found.vowels[n] for n in used]
    return {"label": found.label, "vowels": vowels, "rows": rows} if rows else {}


def _card(syllable: Syllable, index: Index, writer: Writer, drawings: Drawings) -> dict[str, Any]:
    position = writer.positions[syllable.sign.id]
    colour = RARE if syllable.rare else BLACK
    return {
        "value": subscripted(syllable.value),
        "also": list(map(subscripted, syllable.also)),
        "sign": position,
        "rare": syllable.rare,
        "drawing": drawings.of_form(index, index.forms_of[position][0], colour),
    }


def concordance(writer: Writer) -> list[dict[str, Any]]:
    return [
        {
            "scheme": table.scheme,
            "rows": [(breakable(number), writer.positions[sign.id]) for number, sign in table.rows],
        }
        for table in concordances(writer.sign_list)
    ]


def determinative_rows(whole: Index, writer: Writer, drawings: Drawings) -> list[dict[str, Any]]:
    """They come from the whole list, since one of two signs is drawn even if a handout has one."""
    main_forms = {
        sign.id: forms[0] for sign, forms in zip(whole.signs, whole.forms_of, strict=True)
    }
    return [
        {
            "value": writer.prose(subscripted(queried(reading))),
            "use": writer.meanings(reading.meanings),
            "sign": writer.positions[sign.id],
            "drawings": [(drawings.of_form(whole, main_forms[s.id]), s.name or s.id) for s in run],
        }
        for reading, sign, run in determinatives(whole)
        if sign.id in writer.positions
    ]


def dating(index: Index, writer: Writer) -> dict[str, Any]:
    """Most signs have just one form in each of the same two periods. They get a narrower table."""
    table = dating_table(index)
    if not table.rows:
        return {}
    columns = range(len(table.periods))
    usual = sorted(sorted(columns, key=lambda n: sum(not row.cells[n] for row in table.rows))[:2])

    def is_pair(row: DatingRow) -> bool:
        return all(len(cell) == (1 if n in usual else 0) for n, cell in enumerate(row.cells))

    def narrowed(rows: list[DatingRow], kept: Sequence[int]) -> dict[str, Any]:
        return {
            "periods": [PERIOD_LABELS[table.periods[n]].removesuffix(" Script") for n in kept],
            "rows": [
                (writer.positions[row.sign.id], [[e.form for e in row.cells[n]] for n in kept])
                for row in rows
            ],
        }

    return {
        "pairs": narrowed(list(filter(is_pair, table.rows)), usual),
        "others": narrowed([row for row in table.rows if not is_pair(row)], columns),
    }
