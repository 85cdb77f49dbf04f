"""CSV, one row a form: read as spreadsheets save it, and written so that it reads back the same."""

from __future__ import annotations

import csv
import io
import re
from collections import defaultdict
from dataclasses import dataclass, field
from pathlib import Path

from ..engine.signs import Compound, Form, Reading, Sign, SignList
from . import csv_cells as cells
from . import csv_columns as columns
from .csv_columns import NUMBER, READING
from .csv_counts import COLUMNS as COUNTS
from .csv_counts import count_cells, counted
from .csv_rows import read_rows
from .fields import characters
from .report import Report, quoted
from .textfile import read_data

_Cells = dict[str, str]
_DECIMAL = re.compile(r"([0-9]+)\.([0-9]+)")
_EXPONENT = re.compile(r"[0-9]([.,][0-9]+)?[Ee]\+[0-9]{1,3}")
_FULL_WIDTH = str.maketrans("０１２３４５６７８９", "0123456789")


@dataclass
class _Record:
    """What the rows of one sign, or of the whole list, say. Any one of them may hold a field."""

    cells: _Cells = field(default_factory=dict)
    places: dict[str, str] = field(default_factory=dict)
    forms: list[Form] = field(default_factory=list)

    def fill(self, column: str, value: str, where: str) -> str:
        """The clash with an earlier row, if there is one."""
        kept, first = self.cells.setdefault(column, value), self.places.setdefault(column, where)
        if kept == value:
            return ""
        return f"{column} is {quoted(value)} here but {quoted(kept)} at {first}"


def read_csv(path: Path, report: Report) -> SignList:
    lines = read_rows(read_data(path, report.warn), path)
    header_line, header = next(lines)
    names = columns.read_header(list(map(cells.undefuse, header)), f"{path}:{header_line}", report)
    rows = {}
    for line, values in lines:
        if not any(values) or values == header:
            continue
        where = f"{path}:{line}"
        report.count_forms(where, 1)
        if any(values[len(names) :]):
            report.error(where, "more cells than the header has; quote a cell with a separator")
            continue
        if any(value and not heading for heading, value in zip(header, values, strict=False)):
            report.warn(where, "passed over a cell whose column has no heading")
        rows[where] = {c: cells.undefuse(v) for c, v in zip(names, values, strict=False) if c and v}
    for name in names:
        if name == "id" or name.startswith(NUMBER):
            _restore_numbers({w: row for w, row in rows.items() if name in row}, name, report)
    about, records = _group(rows, report)
    signs = tuple(_sign(record, report) for record in records)
    return columns.read_list_cells(about)._replace(signs=signs, kinds=columns.read_kinds(names))


def _restore_numbers(rows: dict[str, _Cells], column: str, report: Report) -> None:
    """A spreadsheet may write 302 as 302.0. Beside 302.1 that is a number of its own."""
    decimals = []
    for where, row in rows.items():
        value = row[column] = row[column].translate(_FULL_WIDTH)
        if _EXPONENT.fullmatch(value):
            report.error(where, f"{column} {value} may be rounded; format the column as text")
        elif found := _DECIMAL.fullmatch(value):
            decimals.append((row, found))
    if not any(found[2].strip("0") for _, found in decimals):
        for row, found in decimals:
            row[column] = found[1]


def _group(rows: dict[str, _Cells], report: Report) -> tuple[_Cells, list[_Record]]:
    about = _Record()
    records: dict[str, _Record] = defaultdict(_Record)
    for where, row in rows.items():
        if "id" not in row:
            report.error(where, "the id is empty; every row needs its sign's id")
            continue
        record = records[row["id"]]
        tags = cells.read_list(row.get("tags", ""), ";,\n ")
        record.forms.append(report.form(where, row.get("code", ""), tags, row.get("source", "")))
        for column, value in row.items():
            if column in columns.OF_LIST:
                if clash := about.fill(column, value, where):
                    report.error(where, clash)
            elif column not in columns.OF_FORM and (clash := record.fill(column, value, where)):
                report.error(where, f"duplicate id {quoted(row['id'])}: {clash}")
    return about.cells, list(records.values())


def _sign(record: _Record, report: Report) -> Sign:
    row, places = record.cells, record.places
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
                report.prose(places[column], text)
    notes = cells.read_list(row.get("notes", ""))
    sign = Sign(
        id=row["id"],
        name=row.get("name", row["id"]),
        forms=tuple(record.forms),
        readings=tuple(readings),
        aliases=cells.read_list(row.get("aliases", "")),
        numbers=tuple((c.removeprefix(NUMBER), v) for c, v in row.items() if c.startswith(NUMBER)),
        unicode=characters(row.get("unicode", ""), places.get("unicode"), report),
        makeup=cells.read_list(row.get("makeup", "")),
        compounds=tuple(compounds),
        notes=tuple(report.prose(places["notes"], note) for note in notes),
    )
    return report.sign(places["id"], counted(sign, row, places, report))


def write_csv(sign_list: SignList) -> str:
    """The whole list, with a byte-order mark so that Excel takes it as UTF-8."""
    schemes = dict.fromkeys(name for sign in sign_list.signs for name, _ in sign.numbers)
    headings = columns.kind_headings(sign_list.kinds)
    header = [*columns.REQUIRED, "tags", "source", *(NUMBER + name for name in schemes), "unicode"]
    header += [*headings.values(), "aliases", "makeup", "compounds", "notes", *columns.OF_LIST]
    counts = [count_cells(sign) for sign in sign_list.signs]
    header += [column for column in COUNTS if any(row[column] for row in counts)]
    out = io.StringIO()
    writer = csv.writer(out, quoting=csv.QUOTE_ALL)
    writer.writerow(map(cells.defuse, header))
    row = columns.list_cells(sign_list)
    for sign, of_sign in zip(sign_list.signs, counts, strict=True):
        row |= _sign_cells(sign, headings) | of_sign
        for form in sign.forms:
            row |= {"id": sign.id, "name": sign.name, "code": form.code, "source": form.source}
            row["tags"] = cells.write_list(form.tags, ";, ")
            writer.writerow([cells.defuse(row[c]) if row.get(c) else "" for c in header])
            row = {}
    return "\ufeff" + out.getvalue()


def _sign_cells(sign: Sign, headings: dict[str, str]) -> _Cells:
    row = {NUMBER + name: number for name, number in sign.numbers}
    for kind, heading in headings.items():
        row[heading] = "; ".join(
            cells.write_entry(cells.escape(reading.value, ";="), reading.meanings)
            for reading in sign.readings
            if reading.kind == kind
        )
    heads = (
        ": ".join(cells.escape(part, ";=:") for part in (c.name, c.spelling) if part)
        for c in sign.compounds
    )
    meanings = (compound.meanings for compound in sign.compounds)
    return row | {
        "unicode": sign.code_points,
        "aliases": cells.write_list(sign.aliases),
        "makeup": cells.write_list(sign.makeup),
        "compounds": "; ".join(map(cells.write_entry, heads, meanings)),
        "notes": cells.write_list(sign.notes),
    }
