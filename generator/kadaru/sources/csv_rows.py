"""CSV text -> rows of cells, whatever the delimiter and whatever stands above the header."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from ..engine.errors import KadaruError
from .csv_columns import REQUIRED

_DELIMITERS = ",;\t|"
_TITLE_ROWS = 50  # how far down a header is looked for

Row = tuple[int, list[str]]  # the line on which it starts, and its cells


def read_rows(text: str, path: Path) -> Iterator[Row]:
    """The rows from the header on, split at whichever delimiter yields a header."""
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))
    lines = [line + "\n" for line in text.split("\n")]
    closest: Row = (1, list(REQUIRED))
    for delimiter in _DELIMITERS:
        for number, line in enumerate(islice(lines, _TITLE_ROWS), 1):
            row = next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
            cells = {cell.strip().lower() for cell in row}
            missing = [name for name in REQUIRED if name not in cells]
            if not missing:
                return _rows(lines, number, delimiter, path)
            if len(missing) < len(closest[1]):
                closest = (number, missing)
    raise KadaruError(
        f"{path}:{closest[0]}: expected a header row with the columns id, name and code; "
        f"missing: {', '.join(closest[1])}"
    )


def _rows(lines: list[str], first: int, delimiter: str, path: Path) -> Iterator[Row]:
    reader = csv.reader(lines[first - 1 :], delimiter=delimiter, skipinitialspace=True)
    number = first
    for row in reader:
        following = first + reader.line_num
        spans_lines = any("\n" in cell for cell in row)
        if spans_lines and not _well_quoted(lines[number - 1 : following - 1], delimiter):
            raise KadaruError(f"{path}:{number}: a quote is opened in this row and not closed")
        yield number, [cell.strip() for cell in row]
        number = following


def _well_quoted(lines: list[str], delimiter: str) -> bool:
    """The lenient reader lets an open quote swallow the rows below it; the strict one tells."""
    trimmed = (re.sub(r'" +', '"', line) for line in lines)
    try:
        list(csv.reader(trimmed, delimiter=delimiter, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True
