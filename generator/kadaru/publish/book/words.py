"""The indexes of readings, compounds and meanings. Signs are given by their position."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ...engine import prose
from ...engine.index import Index
from ...engine.signs import SYLLABLE
from ...engine.spelling import subscripted
from ..indexes import CompoundEntry, Initial, ReadingEntry, Word, compound_index, meaning_index
from .key import kind_marks
from .runs import Run, Writer, breakable, directed, joined

LONGEST_CATCHWORD = 24  # characters of a running head


def reading_line(entry: ReadingEntry) -> dict[str, Any]:
    syllabic = {kind.role for kind in entry.kinds} == {SYLLABLE}
    return {"value": directed(subscripted(entry.value)), "italic": syllabic}


def readings(initials: Iterable[Initial[ReadingEntry]], writer: Writer) -> dict[str, Any]:
    marks = kind_marks(writer.sign_list)

    def line(entry: ReadingEntry) -> dict[str, Any]:
        kinds = entry.kinds
        return {
            **reading_line(entry),
            "doubtful": entry.doubtful,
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


def compounds(index: Index, writer: Writer) -> list[dict[str, Any]]:
    def line(entry: CompoundEntry) -> dict[str, Any]:
        return {
            "catchword": writer.spelling(_catchword(prose.plain(entry.heading))),
            "word": joined(map(writer.spelling, filter(None, [entry.heading, entry.also])), " = "),
            "meaning": writer.quoted(entry.compound.meanings),
            "sign": writer.positions[entry.sign.id],
        }

    return [
        {"letter": initial.letter, "lines": list(map(line, initial.entries))}
        for initial in compound_index(index)
    ]


def meanings(index: Index, writer: Writer) -> list[dict[str, Any]]:
    def word(found: Word) -> tuple[list[Run], int]:
        doubt: list[Run] = ["?"] if found.doubtful else []
        spelled = joined([writer.spelling(found.spelling), doubt], "")
        return spelled, writer.positions[found.sign.id]

    return [
        {
            "letter": initial.letter,
            "lines": [
                {
                    "catchword": directed(_catchword(entry.meaning)),
                    "meaning": directed(breakable(entry.meaning)),
                    "words": list(map(word, entry.words)),
                }
                for entry in initial.entries
            ],
        }
        for initial in meaning_index(index)
    ]


def _catchword(text: str) -> str:
    """As many whole words as a running head has room for."""
    if len(text) > LONGEST_CATCHWORD:
        text = text[:LONGEST_CATCHWORD].rsplit(" ", 1)[0].rstrip(",;")
    return text
