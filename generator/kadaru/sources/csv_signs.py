"""Rows of cells -> signs. The rows may come from a CSV file or from a workbook's sheets."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from ..engine.signs import Compound, Form, Reading, Sign
from . import csv_cells as cells
from . import csv_columns as columns
from .amend import Amendment, Change, Source
from .csv_columns import NUMBER, READING
from .csv_counts import with_counts
from .csv_damage import Rows, mend
from .csv_rows import TableRow
from .fields import characters
from .intake import Intake, unpadded
from .report import quoted

_Item = TypeVar("_Item", Reading, Compound)


@dataclass
class _Record:
    """What the rows of one sign, or of the whole list, say. Any one of them may hold a field."""

    cells: dict[str, str] = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    rows: Rows = field(default_factory=dict)

    def fill(self, column: str, value: str, where: str) -> str:
        """The clash with an earlier row, if there is one."""
        kept, first = self.cells.setdefault(column, value), self.places.setdefault(column, where)
        if kept == value or column == "id":
            return ""
        return f"{column} is {quoted(value)} here but {quoted(kept)} at {first}"


def read_tables(tables: Iterable[Iterator[TableRow]], intake: Intake) -> Source:
    """Each table starts with its header. A sign with no code amends the earlier one of its id."""
    rows: Rows = {}
    headings: list[str] = []
    for table in tables:
        top = next(table)
        names = columns.read_header(list(map(cells.undefuse, top.cells)), top.where, intake.report)
        headings += names
        rows |= _filled(table, top.cells, names, intake)
    mend(rows, intake.report)
    about, records = _group(rows, intake)
    signs, amendments = [], []
    for record in records:
        has_code = any("code" in row for row in record.rows.values())
        known = unpadded(record.cells["id"]) in intake.earlier_ids
        if has_code or (not known and "code" in headings):
            forms = tuple(_form(row, where, intake) for where, row in record.rows.items())
            signs.append(intake.sign(record.places["id"], _sign(record, forms, intake)))
        else:
            amendments.append(_amendment(record, intake))
    kinds = columns.read_kinds(headings)
    return Source(
        columns.read_list_cells(about)._replace(signs=tuple(signs), kinds=kinds), amendments
    )


def _filled(table: Iterator[TableRow], header: list[str], names: list[str], intake: Intake) -> Rows:
    rows, report = {}, intake.report
    for where, values in table:
        if not any(values) or values == header:
            continue
        intake.count_forms(where, 1)
        if any(values[len(names) :]):
            report.error(where, "more cells than the header has; quote a cell with a separator")
            continue
        if any(value and not heading for heading, value in zip(header, values, strict=False)):
            report.warn(where, "passed over a cell whose column has no heading")
        rows[where] = {c: cells.undefuse(v) for c, v in zip(names, values, strict=False) if c and v}
    return rows


def _group(rows: Rows, intake: Intake) -> tuple[dict[str, str], list[_Record]]:
    about, report = _Record(), intake.report
    records: dict[str, _Record] = defaultdict(_Record)
    for where, row in rows.items():
        if "id" not in row:
            report.error(where, "the id is empty; every row needs its sign's id")
            continue
        record = records[unpadded(row["id"])]
        record.rows[where] = row
        for column, value in row.items():
            if column in columns.OF_LIST:
                if clash := about.fill(column, value, where):
                    report.error(where, clash)
            elif column not in columns.OF_FORM and (clash := record.fill(column, value, where)):
                report.error(where, f"duplicate id {quoted(row['id'])}: {clash}")
    return about.cells, list(records.values())


def _form(row: dict[str, str], where: str, intake: Intake) -> Form:
    tags = cells.read_list(row.get("tags", ""), ";,\n ")
    return intake.form(where, row.get("code", ""), tags, row.get("source", ""))


def _sign(record: _Record, forms: tuple[Form, ...], intake: Intake) -> Sign:
    row, places, report = record.cells, record.places, intake.report
    readings, compounds = [], []
    for column in (c for c in row if c == "compounds" or c.startswith(READING)):
        for head, meanings in cells.read_entries(row[column]):
            if column == "compounds":
                *name, value = map(cells.unescape, cells.split(head, ":", 1))
                compounds.append(Compound(value, meanings, "".join(name)))
            else:
                value = cells.unescape(head)
                readings.append(Reading(columns.kind_of(column).id, value, meanings))
            if not value:
                report.error(places[column], f"an entry of {column} has nothing before its =")
            for text in (value, *meanings):
                intake.prose(places[column], text)
    notes = cells.read_list(row.get("notes", ""))
    sign = Sign(
        id=row["id"],
        name=row.get("name", row["id"]),
        forms=forms,
        readings=tuple(readings),
        aliases=cells.read_list(row.get("aliases", "")),
        numbers=tuple((c.removeprefix(NUMBER), v) for c, v in row.items() if c.startswith(NUMBER)),
        unicode=characters(row.get("unicode", ""), places.get("unicode"), report),
        makeup=cells.read_list(row.get("makeup", "")),
        compounds=tuple(compounds),
        notes=tuple(intake.prose(places["notes"], note) for note in notes),
    )
    return with_counts(sign, row, places, report)


def _amendment(record: _Record, intake: Intake) -> Amendment:
    """An empty cell states nothing."""
    for place, row in record.rows.items():
        for column in (column for column in columns.OF_FORM if column in row):
            intake.report.warn(place, f"passed over the {column}, as the row has no code")
    sign, where = _sign(record, (), intake), record.places["id"]
    readings = [_change(where, reading) for reading in sign.readings]
    compounds = [_change(where, compound) for compound in sign.compounds]
    return Amendment(where, sign, frozenset(record.cells), (), readings, compounds)


def _change(where: str, item: _Item) -> Change[_Item]:
    stated = (name for name, value in item._asdict().items() if value)
    return Change(where, item, frozenset(stated))
