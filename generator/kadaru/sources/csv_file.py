"""CSV, one row a form: read as spreadsheets save it, and written so that it reads back the same."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from ..engine.errors import KadaruError
from ..engine.signs import STANDARD_KINDS, SYLLABLE, Compound, Form, Kind, Reading, Sign, SignList
from . import csv_cells as cells
from .fields import characters
from .report import Report, unknown
from .textfile import read_text

REQUIRED = ("id", "name", "code")
_OF_FORM = ("code", "tags", "source")
_OF_SIGN = ("name", "unicode", "aliases", "makeup", "compounds", "notes")
_NUMBER, _READING = "number:", "reading:"
_STANDARD = {kind.id: kind for kind in STANDARD_KINDS}
_SYNONYMS = {"mzl": "number:MZL", "make-up": "makeup", "note": "notes", "tag": "tags"}
_DELIMITERS = ",;\t|"
_TITLE_ROWS = 50  # how far down a header is looked for

_Row = dict[str, str]


def read_csv(path: Path, report: Report) -> SignList:
    rows = _table(read_text(path, report.warn), path)
    header_line, header = next(rows)
    columns = _columns(header, f"{path}:{header_line}", report)
    grouped: dict[str, tuple[str, _Row, list[Form]]] = {}
    for line, values in rows:
        where = f"{path}:{line}"
        if not any(values) or values == header:
            continue
        if any(values[len(columns) :]):
            report.error(
                where, "more cells than the header has; put quotes around a cell with a separator"
            )
            continue
        row = {c: cells.undefuse(v) for c, v in zip(columns, values, strict=False) if c and v}
        if "id" not in row:
            report.error(where, "the id is empty; every row needs its sign's id")
            continue
        first, fields, forms = grouped.setdefault(row["id"], (where, {}, []))
        tags = cells.read_list(row.get("tags", ""), ";,\n ")
        forms.append(report.form(where, row.get("code", ""), tags, row.get("source", "")))
        for column, value in row.items():
            if column not in _OF_FORM and fields.setdefault(column, value) != value:
                clash = (
                    f"{column} is {value!r} here but {fields[column]!r} in the rows from {first}"
                )
                report.error(where, f"duplicate id {row['id']!r}: {clash}")
    own = [_kind(column) for column in columns if column.startswith(_READING)]
    kinds = tuple({kind.id: kind for kind in (*own, *STANDARD_KINDS)}.values())
    signs = (_sign(where, row, forms, report) for where, row, forms in grouped.values())
    return SignList(tuple(signs), kinds=kinds)


def _rows(text: str, delimiter: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    try:
        for row in reader:
            yield line, [cell.strip() for cell in row]
            line = reader.line_num + 1
    except csv.Error as error:
        raise KadaruError(
            f"{path}:{line}: not valid CSV ({error}); is a quote left open?"
        ) from None


def _table(text: str, path: Path) -> Iterator[tuple[int, list[str]]]:
    """The rows from the header on, split at whichever delimiter yields a header."""
    closest: tuple[int, list[str]] = (1, list(REQUIRED))
    for delimiter in _DELIMITERS:
        rows = _rows(text, delimiter, path)
        for line, row in islice(rows, _TITLE_ROWS):
            missing = [name for name in REQUIRED if name not in map(str.lower, row)]
            if not missing:
                yield line, row
                yield from rows
                return
            if len(missing) < len(closest[1]):
                closest = (line, missing)
    raise KadaruError(
        f"{path}:{closest[0]}: expected a header row with the columns id, name and code; "
        f"missing: {', '.join(closest[1])}"
    )


def _columns(header: list[str], where: str, report: Report) -> list[str]:
    """The field that each column holds, or nothing for a column that is passed over."""
    known = ["id", *_OF_FORM, *_OF_SIGN]
    columns = []
    for cell in header:
        prefix, colon, rest = (part.strip() for part in cell.partition(":"))
        column = prefix.lower() + colon + rest
        column = _READING + column if column in _STANDARD else _SYNONYMS.get(column, column)
        if column not in known and not column.startswith((_NUMBER, _READING)):
            if cell:
                cause = unknown("column", cell, [*known, *_STANDARD, "mzl"])
                report.warn(where, f"passed over the {cause}")
            column = ""
        elif column in columns:
            report.error(where, f"the column {cell!r} appears twice")
        columns.append(column)
    return columns


def _kind(column: str) -> Kind:
    """`reading:ID`, or `reading:ID:ROLE:LABEL` for a kind that a list defines itself."""
    name, role, label = [*cells.split(column.removeprefix(_READING), ":", 2), "", ""][:3]
    name = cells.unescape(name)
    if name in _STANDARD and not role:
        return _STANDARD[name]
    return Kind(name, cells.unescape(label) or name.capitalize(), role.strip() or SYLLABLE)


def _sign(where: str, row: _Row, forms: list[Form], report: Report) -> Sign:
    compounds = []
    for head, meanings in cells.read_entries(row.get("compounds", "")):
        *name, spelling = map(cells.unescape, cells.split(head, ":", 1))
        compounds.append(Compound(spelling, meanings, "".join(name)))
    sign = Sign(
        id=row["id"],
        name=row.get("name", row["id"]),
        forms=tuple(forms),
        readings=tuple(
            Reading(_kind(column).id, cells.unescape(head), meanings)
            for column, cell in row.items()
            if column.startswith(_READING)
            for head, meanings in cells.read_entries(cell)
        ),
        aliases=cells.read_list(row.get("aliases", "")),
        numbers=tuple(
            (c.removeprefix(_NUMBER), v) for c, v in row.items() if c.startswith(_NUMBER)
        ),
        unicode=characters(row.get("unicode", ""), where, report),
        makeup=cells.read_list(row.get("makeup", "")),
        compounds=tuple(compounds),
        notes=cells.read_list(row.get("notes", "")),
    )
    return report.sign(where, sign)


def write_csv(sign_list: SignList) -> str:
    """The whole list, with a byte-order mark so that Excel takes it as UTF-8."""
    schemes = dict.fromkeys(name for sign in sign_list.signs for name, _ in sign.numbers)
    header = [*REQUIRED, "tags", "source", *(_NUMBER + name for name in schemes), "unicode"]
    header += [*map(_heading, sign_list.kinds), "aliases", "makeup", "compounds", "notes"]
    out = io.StringIO()
    writer = csv.writer(out, quoting=csv.QUOTE_ALL)
    writer.writerow(header)
    for sign in sign_list.signs:
        row = _sign_cells(sign, sign_list)
        for form in sign.forms:
            row |= {"id": sign.id, "name": sign.name, "code": form.code, "source": form.source}
            row["tags"] = cells.write_list(form.tags, ";, ")
            writer.writerow([cells.defuse(row.get(column, "")) for column in header])
            row = {}
    return "\ufeff" + out.getvalue()


def _heading(kind: Kind) -> str:
    if kind in STANDARD_KINDS:
        return kind.id
    return f"{_READING}{cells.escape(kind.id, ':')}:{kind.role}:{cells.escape(kind.label, ':')}"


def _sign_cells(sign: Sign, sign_list: SignList) -> _Row:
    row = {_NUMBER + name: number for name, number in sign.numbers}
    for kind in sign_list.kinds:
        row[_heading(kind)] = "; ".join(
            cells.write_entry(cells.escape(reading.value, ";="), reading.meanings)
            for reading in sign.readings
            if reading.kind == kind.id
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
