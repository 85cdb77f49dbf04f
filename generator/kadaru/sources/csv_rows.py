"""CSV text -> rows of cells, whatever the delimiter and whatever stands above the header."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ..engine.errors import KadaruError
from .csv_columns import REQUIRED, column_of

TITLE_ROWS = 50  # how far down a header is looked for
_DELIMITERS = ",;\t|"


class TableRow(NamedTuple):
    """`where` is the file and the line on which the row starts."""

    where: str
    cells: list[str]


def find_header(rows: Sequence[TableRow], may_amend: bool) -> int | None:
    """The first row that names an id and a code. An amending table needs only an id and more."""
    headings = [set(filter(None, map(column_of, row.cells))) for row in rows]
    found = [n for n, names in enumerate(headings) if {"id", "code"} <= names]
    if may_amend:
        found += [n for n, names in enumerate(headings) if "id" in names and any(rows[n].cells[1:])]
    return found[0] if found else None


def no_header(rows: Iterable[TableRow], path: Path, may_amend: bool) -> KadaruError:
    """The error, at the row that comes closest to being a header."""
    lacks = [(f"{path}:1", list(REQUIRED))]
    for row in rows:
        headings = set(map(column_of, row.cells))
        lacks.append((row.where, [name for name in REQUIRED if name not in headings]))
    where, missing = min(lacks, key=lambda lack: len(lack[1]))
    cause = (
        f"expected a header row with the columns id, name and code; missing: {', '.join(missing)}"
    )
    if may_amend and "id" in missing:
        cause += ". To amend signs, head the column of their numbers with id; no code is needed"
    elif "id" not in missing:
        cause += ". A table without codes can only amend a list that is named before it"
    return KadaruError(f"{where}: {cause}")


def read_rows(text: str, path: Path, may_amend: bool) -> Iterator[TableRow]:
    """The rows from the header on, split at whichever delimiter yields a header."""
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    lines = [line + "\n" for line in text.split("\n")]
    tries = [
        (delimiter, number, line)
        for delimiter in _DELIMITERS
        for number, line in enumerate(islice(lines, TITLE_ROWS), 1)
    ]
    rows = [
        TableRow(
            f"{path}:{number}", next(csv.reader([line], delimiter=mark, skipinitialspace=True))
        )
        for mark, number, line in tries
    ]
    header = find_header(rows, may_amend)
    if header is None:
        raise no_header(rows, path, may_amend)
    delimiter, first, _ = tries[header]
    return _rows(lines, first, delimiter, path)


def _rows(lines: list[str], first: int, delimiter: str, path: Path) -> Iterator[TableRow]:
    reader = csv.reader(lines[first - 1 :], delimiter=delimiter, skipinitialspace=True)
    number = first
    for row in reader:
        following = first + reader.line_num
        spans_lines = any("\n" in cell for cell in row)
        if spans_lines and not _well_quoted(lines[number - 1 : following - 1], delimiter):
            raise KadaruError(f"{path}:{number}: a quote is opened in this row and not closed")
        yield TableRow(f"{path}:{number}", [cell.strip() for cell in row])
        number = following


def _well_quoted(lines: list[str], delimiter: str) -> bool:
    """The lenient reader lets an open quote swallow the rows below it; the strict one tells."""
    trimmed = (re.sub(r'" +', '"', line) for line in lines)
    try:
        list(csv.reader(trimmed, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True
