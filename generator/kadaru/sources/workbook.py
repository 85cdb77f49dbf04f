"""Excel and OpenDocument workbooks. Each visible sheet with a header row is read as CSV is."""

from __future__ import annotations

import datetime
import io
import re
import zipfile
import zlib
from pathlib import Path

from ..engine.errors import KadaruError
from .amend import Source
from .csv_rows import TITLE_ROWS, TableRow, find_header, no_header
from .csv_signs import read_tables
from .intake import Intake
from .report import quoted
from .textfile import cell_text, read_bytes

MOST_BYTES = 200_000_000  # unpacked
MOST_CELLS = 10_000_000  # the library fills the whole rectangle round the cells in use

# The library reads #NAME? as an empty cell. These edits make it read the text instead.
_ERRORS_AS_TEXT = (
    (re.compile(rb'(<(?:\w+:)?c\s[^<>]*\bt=)"e"'), rb'\1"str"'),
    (re.compile(rb' office:string-value=""(?=[^<>]*value-type="error")'), b""),
    # A formula that no spreadsheet has worked out yet, as scripts write them.
    (
        re.compile(rb'<c (r="\w+")(?: s="\d+")?><f>[^<]*</f>(?:<v ?/>|<v></v>)?</c>'),
        rb'<c \1 t="str"><v>#FORMULA!</v></c>',
    ),
)
_FILLED_CELL = re.compile(rb'<(?:\w+:)?c r="([A-Z]{1,3})([0-9]{1,7})"[^<>]*(?<!/)>')


def read_workbook(path: Path, intake: Intake) -> Source:
    sheets = _sheets(path)
    tables, passed_over = [], []
    for name, (visible, rows) in sheets.items():
        header = find_header(rows[:TITLE_ROWS], may_amend=bool(intake.earlier_ids))
        if visible and header is not None:
            tables.append(iter(rows[header:]))
        else:
            passed_over.append((name, "has no header row" if visible else "is hidden"))
    shown = [row for visible, rows in sheets.values() if visible for row in rows[:TITLE_ROWS]]
    if not tables:
        raise no_header(shown, path, may_amend=bool(intake.earlier_ids))
    for name, cause in passed_over:
        intake.report.warn(path, f"passed over the sheet {quoted(name)}, which {cause}")
    return read_tables(tables, intake)


def _sheets(path: Path) -> dict[str, tuple[bool, list[TableRow]]]:
    """Each sheet that holds anything: whether it is visible, and its rows."""
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    grids = {}
    try:
        book = CalamineWorkbook.from_filelike(_prepared(read_bytes(path), path))
        for about in book.sheets_metadata:
            sheet = book.get_sheet_by_name(about.name)
            grid = sheet.to_python(skip_empty_area=False)
            for (top, left), (bottom, _) in sheet.merged_cell_ranges or ():
                for row in grid[top + 1 : bottom + 1]:  # one id may span the rows of its forms
                    row[left : left + 1] = grid[top][left : left + 1]
            if any(cell != "" for row in grid for cell in row):
                grids[about.name] = about.visible == SheetVisibleEnum.Visible, grid
    except (CalamineError, zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        cause = f"cannot be read as a workbook ({error}); save it again, or as CSV UTF-8"
        raise KadaruError(f"{path}: {cause}") from None
    sheets = {}
    for name, (visible, grid) in grids.items():
        label = f"{path}[{name}]" if len(grids) > 1 else str(path)
        places = (f"{label}:{number}" for number in range(1, len(grid) + 1))
        rows = zip(places, grid, strict=True)
        sheets[name] = visible, [TableRow(at, [_text(c, at) for c in row]) for at, row in rows]
    return sheets


def _prepared(data: bytes, path: Path) -> io.BytesIO:
    if not zipfile.is_zipfile(io.BytesIO(data)):
        return io.BytesIO(data)  # .xls, or no workbook at all
    edited = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(edited, "w") as new:
        if sum(entry.file_size for entry in old.infolist()) > MOST_BYTES:
            raise KadaruError(f"{path}: a workbook may unpack to at most {MOST_BYTES:,} bytes")
        for name in dict.fromkeys(old.namelist()):
            part = old.read(name)
            if name.endswith(".xml"):
                _refuse_vast(part, path)
                for pattern, replacement in _ERRORS_AS_TEXT:
                    part = pattern.sub(replacement, part)
            new.writestr(name, part)
    edited.seek(0)
    return edited


def _refuse_vast(sheet: bytes, path: Path) -> None:
    rows = columns = 0
    for letters, row in _FILLED_CELL.findall(sheet):
        column = sum((letter - ord("A") + 1) * 26**n for n, letter in enumerate(letters[::-1]))
        rows, columns = max(rows, int(row)), max(columns, column)
    if rows * columns > MOST_CELLS:
        raise KadaruError(
            f"{path}: a sheet may span at most {MOST_CELLS:,} cells, and one has {rows:,} rows of "
            f"{columns:,}; look for a stray entry far from the list"
        )


def _text(cell: object, where: str) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, datetime.date | datetime.time):
        return cell.isoformat()
    return cell_text(str(cell), where)
