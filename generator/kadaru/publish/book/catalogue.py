"""The data of the catalogue: one entry a sign."""

from __future__ import annotations

import re
from itertools import groupby
from typing import Any

from ...engine.index import Index
from ...engine.signs import SYLLABLE, Compound, Reading, Sign
from ...engine.spelling import subscripted
from .runs import Run, Writer, joined, length

SIGNS_TO_A_BOOKMARK = 25
_LEAST_LINE = 24  # characters: fewer than a line of an entry holds on any paper


def catalogue(index: Index, writer: Writer) -> list[dict[str, Any]]:
    several_sources = len({form.source for form in index.forms}) > 1
    found = [_entry(index, n, writer, several_sources) for n in range(len(index.signs))]
    if len(found) > 2 * SIGNS_TO_A_BOOKMARK:
        for start in range(0, len(found), SIGNS_TO_A_BOOKMARK):
            run = index.signs[start : start + SIGNS_TO_A_BOOKMARK]
            found[start]["opens"] = "–".join(dict.fromkeys([run[0].id, run[-1].id]))
    return found


def _entry(index: Index, position: int, writer: Writer, sources: bool) -> dict[str, Any]:
    sign = index.signs[position]
    forms = [
        {
            "form": number,
            "code": re.sub(r"([^\s\]})]{30})(?=.)", "\\1\u200b", form.code),
            "gottstein": index.counts[number].code,
            "remarks": " · ".join(filter(None, [", ".join(form.tags), form.source * sources])),
        }
        for number, form in zip(index.forms_of[position], sign.forms, strict=True)
    ]
    facts = _facts(sign, writer)
    lengths = [len(sign.name), *(len(", ".join([f.code, f.source, *f.tags])) for f in sign.forms)]
    lengths += [sum(map(length, line)) for _, lines in facts for line in lines]
    return {
        "sign": position,
        "cited": [
            *(f"{scheme} {number}" for scheme, number in sign.numbers),
            *filter(None, [sign.code_points]),
        ],
        "forms": forms,
        "facts": facts,
        # Too many, never too few: only an entry that may outgrow a column need be measured.
        "most-lines": 2 * len(forms) + sum(1 + n // _LEAST_LINE for n in lengths),
    }


def _facts(sign: Sign, writer: Writer) -> list[tuple[str, list[list[Run]]]]:
    """A label and its lines, for each thing that is known of a sign."""
    found = [("Made of", list(map(writer.prose, map(subscripted, sign.makeup))))]
    for kind_id, readings in groupby(sign.readings, key=lambda reading: reading.kind):
        kind = writer.sign_list.kind(kind_id)
        found.append((kind.label, _readings(list(readings), kind.role, writer)))
    found.append(("Compounds", [_compound(compound, writer) for compound in sign.compounds]))
    found.append(("Notes" if sign.notes[1:] else "Note", list(map(writer.prose, sign.notes))))
    return [(label, lines) for label, lines in found if lines]


def _readings(readings: list[Reading], role: str, writer: Writer) -> list[list[Run]]:
    """A line for each reading with a meaning; those without share one."""
    lines = []
    for meant, alike in groupby(readings, key=lambda reading: bool(reading.meanings)):
        if meant:
            lines += [_glossed(writer.reading(r.value, role), r.meanings, writer) for r in alike]
        elif role == SYLLABLE and not any(set("([") & set(r.value) for r in readings):
            lines.append(writer.reading(", ".join(r.value for r in alike), role))
        else:
            lines.append(joined((writer.reading(r.value, role) for r in alike), ", "))
    return lines


def _compound(compound: Compound, writer: Writer) -> list[Run]:
    spelled = filter(None, [compound.name, compound.spelling])
    return _glossed(joined(map(writer.spelling, spelled), " = "), compound.meanings, writer)


def _glossed(word: list[Run], meanings: tuple[str, ...], writer: Writer) -> list[Run]:
    return joined([word, writer.meanings(meanings)], "\u2002") if meanings else word
