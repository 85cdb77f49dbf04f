"""The forms that date a tablet, oldest first."""

from __future__ import annotations

from typing import NamedTuple

from ...engine.index import Index
from ...engine.signs import PERIODS, Form, Sign
from .entry import Entry


class DatingRow(NamedTuple):
    """`cells` has the sign's forms for each period of the table. A cell may be empty."""

    sign: Sign
    cells: tuple[tuple[Entry, ...], ...]


class DatingTable(NamedTuple):
    """`periods` are the tags in use, oldest first. A list without dated forms has no rows."""

    periods: tuple[str, ...]
    rows: tuple[DatingRow, ...]


def periods_of(form: Form) -> tuple[str, ...]:
    """Oldest first. Late New Script is a phase of New Script, so `late` says more than `new`."""
    tags = set(form.tags) - {"new"} if "late" in form.tags else set(form.tags)
    return tuple(period for period in PERIODS if period in tags)


def dated_forms(index: Index, position: int) -> list[Entry]:
    """The forms of one sign that have a period, oldest first."""
    sign, forms = index.signs[position], enumerate(index.forms_of[position], 1)
    dated = [Entry(sign, variant, n) for variant, n in forms if periods_of(index.forms[n])]
    return sorted(dated, key=lambda e: list(map(PERIODS.index, periods_of(index.forms[e.form]))))


def dating_table(index: Index) -> DatingTable:
    """The signs whose forms are not all of the same periods, in the order of the list."""
    telling = [
        dated_forms(index, position)
        for position, sign in enumerate(index.signs)
        if len(set(map(periods_of, sign.forms))) > 1
    ]
    of_form = {e.form: periods_of(index.forms[e.form]) for dated in telling for e in dated}
    periods = tuple(period for period in PERIODS if any(period in of for of in of_form.values()))

    def row(dated: list[Entry]) -> DatingRow:
        cells = (tuple(e for e in dated if period in of_form[e.form]) for period in periods)
        return DatingRow(dated[0].sign, tuple(cells))

    return DatingTable(periods, tuple(map(row, telling)))
