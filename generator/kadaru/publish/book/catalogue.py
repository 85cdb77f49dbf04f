"""The data of the catalogue: one entry a sign."""

from __future__ import annotations

import re
from itertools import groupby
from typing import Any, NamedTuple

from ...engine.index import Index
from ...engine.signs import DETERMINATIVE, PERIODS, SYLLABLE, Reading, Sign
from ...engine.spelling import subscripted
from ..indexes import CompoundEntry, compounds_by_sign, readings_by_kind
from .key import period_marks, source_marks
from .runs import Run, Writer, breakable, directed, joined, length, queried

SIGNS_TO_A_BOOKMARK = 25
_UNSAID = {*PERIODS, "variant"}  # a period has its mark, and a variant its place
_LEAST_LINE = 24  # characters: fewer than a line of an entry holds on any paper


class Item(NamedTuple):
    """A reading, compound or note, with its meaning if it has one."""

    word: list[Run]
    meaning: list[Run]


def catalogue(index: Index, writer: Writer) -> list[dict[str, Any]]:
    compounds, sources = compounds_by_sign(index), source_marks(index.forms)
    found = [
        _entry(index, position, _facts(sign, compounds[sign.id], writer), sources)
        for position, sign in enumerate(index.signs)
    ]
    if len(found) > 2 * SIGNS_TO_A_BOOKMARK:
        for start in range(0, len(found), SIGNS_TO_A_BOOKMARK):
            run = index.signs[start : start + SIGNS_TO_A_BOOKMARK]
            found[start]["opens"] = "–".join(dict.fromkeys([run[0].id, run[-1].id]))
    return found


def _entry(
    index: Index, position: int, facts: list[tuple[str, list[Item]]], sources: dict[str, str]
) -> dict[str, Any]:
    sign = index.signs[position]
    forms = [
        {
            "form": number,
            "gottstein": index.counts[number].code,
            "periods": " ".join(period_marks(form)),
            "source": sources[form.source],
            "tags": directed(breakable(", ".join(tag for tag in form.tags if tag not in _UNSAID))),
            # These two, and `facts` below, are for the templates of version 0.1.
            "code": re.sub(r"([^\s\]})]{30})(?=.)", "\\1\u200b", form.code),
            "remarks": " · ".join(filter(None, [", ".join(form.tags), form.source])),
        }
        for number, form in zip(index.forms_of[position], sign.forms, strict=True)
    ]
    lines = [(label, [joined(filter(None, i), "\u2002") for i in items]) for label, items in facts]
    cited = [*(f"{scheme} {n}" for scheme, n in sign.numbers), *filter(None, [sign.code_points])]
    lengths = [len(sign.name), *map(len, cited), *(len(", ".join(f.tags)) for f in sign.forms)]
    lengths += [sum(map(length, line)) for _, each in lines for line in each]
    return {
        "sign": position,
        "cited": list(map(breakable, cited)),
        "forms": forms,
        "items": facts,
        "facts": lines,
        # Too many, never too few: only an entry that may outgrow a column need be measured.
        "most-lines": 2 * len(forms) + sum(1 + n // _LEAST_LINE for n in lengths),
    }


def _facts(
    sign: Sign, compounds: list[CompoundEntry], writer: Writer
) -> list[tuple[str, list[Item]]]:
    """A label and its items, for each thing that is known of a sign."""
    found = [
        (kind.label, _readings(readings, kind.role, writer))
        for kind, readings in readings_by_kind(writer.sign_list, sign)
    ]
    found += [
        ("Made of", [Item(writer.prose(subscripted(makeup)), []) for makeup in sign.makeup]),
        ("Compounds", [_compound(entry, writer) for entry in compounds]),
        ("Notes" if sign.notes[1:] else "Note", [Item(writer.prose(n), []) for n in sign.notes]),
    ]
    return [(label, items) for label, items in found if items]


def _readings(readings: list[Reading], role: str, writer: Writer) -> list[Item]:
    """An item for each reading with a meaning; neighbours without one share an item."""
    items = []
    gloss = writer.meanings if role == DETERMINATIVE else writer.quoted  # a use is no translation
    for meant, alike in groupby(readings, key=lambda reading: bool(reading.meanings)):
        values = [(queried(r), r.meanings) for r in alike]
        if meant:
            items += [Item(writer.reading(v, role), gloss(said)) for v, said in values]
        elif role == SYLLABLE and not any(set("([") & set(value) for value, _ in values):
            items.append(Item(writer.reading(", ".join(value for value, _ in values), role), []))
        else:
            items.append(Item(joined((writer.reading(v, role) for v, _ in values), ", "), []))
    return items


def _compound(entry: CompoundEntry, writer: Writer) -> Item:
    spelled = map(writer.spelling, filter(None, [entry.heading, entry.also]))
    return Item(joined(spelled, " = "), writer.quoted(entry.compound.meanings))
