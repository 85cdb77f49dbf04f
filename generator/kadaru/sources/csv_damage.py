"""What a spreadsheet does to cells that were meant as text: decimals, dates and error values."""

from __future__ import annotations

import re

from .csv_columns import NUMBER, READING
from .report import Report, quoted

Rows = dict[str, dict[str, str]]  # the filled cells of each row, by `file:line` and column

_DECIMAL = re.compile(r"([0-9]+)[.,]([0-9]+)")
_EXPONENT = re.compile(r"([0-9])(?:[.,]([0-9]+))?[Ee]\+([0-9]{1,3})")
_FULL_WIDTH = str.maketrans("０１２３４５６７８９", "0123456789")
_MONTH = (
    "(?:jan|janv|ene|gen|feb|févr|mar|mars|mär|mrz|apr|avr|abr|may|mai|mag|jun|juin|giu|jul|juil"
    "|lug|aug|août|ago|sep|sept|set|oct|okt|ott|nov|dec|dez|déc|dic)"
)
_DATE = re.compile(
    rf"\d\d?(?:-|/|\. ?){_MONTH}\.?(?:[-/ ]\d\d(?:\d\d)?)?|{_MONTH}[- ]\d\d"
    r"|(?:\d\d?([-/.])\d\d?\1\d\d(?:\d\d)?|\d{4}([-/])\d\d?\2\d\d?)(?:[ T][\d:]+)?|\d\d:\d\d:\d\d",
    re.IGNORECASE,
)
# #NAME? and #REF! in any of Excel's languages, and LibreOffice's Err:509.
_ERROR_VALUE = re.compile(r"#[¿¡]?[^\W\d]{3,}(?:/0)?[!?]|#N/[AD]|#NV|#{4,}|Err:\d{3}")
_LOST_LETTER = re.compile(r"\?[^\W\d]")  # ?a, as ḫa is saved in a Windows code page
_AS_TEXT = "format the column as text and type it again"


def mend(rows: Rows, report: Report) -> None:
    """Undo what can be undone, and name the rest."""
    for where, row in rows.items():
        for column, value in list(row.items()):
            is_value = column in ("name", "aliases") or column.startswith(READING)
            if _ERROR_VALUE.fullmatch(value) and column != "code":
                cause = f"a spreadsheet took the cell for a formula; {_AS_TEXT}"
                report.warn(where, f"passed over {value} in {column}: {cause}")
                del row[column]
            elif (is_value or _is_number(column)) and _DATE.fullmatch(value):
                cause = f"{column} {quoted(value)} looks like a spreadsheet's date"
                report.warn(where, f"{cause}; if so, {_AS_TEXT}")
            elif is_value and _LOST_LETTER.search(value.partition("=")[0]):
                cause = f"a ? in {column} {quoted(value)} may be a letter that was lost, such as ḫ"
                report.warn(where, f"{cause}; save the file as CSV UTF-8")
    for column in dict.fromkeys(c for row in rows.values() for c in row if _is_number(c)):
        _restore_numbers({w: row for w, row in rows.items() if column in row}, column, report)


def _is_number(column: str) -> bool:
    return column == "id" or column.startswith(NUMBER)


def _restore_numbers(rows: Rows, column: str, report: Report) -> None:
    """A spreadsheet may write 302 as 302.0 or 302,0. Beside 302.1 that is a number of its own."""
    decimals = []
    for where, row in rows.items():
        value = row[column] = row[column].translate(_FULL_WIDTH)
        if found := _EXPONENT.fullmatch(value):
            digits, length = found[1] + (found[2] or ""), int(found[3]) + 1
            if len(digits.rstrip("0")) <= length <= len(digits):  # 5.52E+02 has all its digits
                row[column] = digits[:length]
            else:
                report.error(where, f"{column} {value} may be rounded; format the column as text")
        elif found := _DECIMAL.fullmatch(value):
            decimals.append((row, found))
    if not any(found[2].strip("0") for _, found in decimals):
        for row, found in decimals:
            row[column] = found[1]
