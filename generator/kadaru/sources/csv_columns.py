"""The columns of a CSV list, and the cells that describe the whole list."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..engine.signs import ROLES, STANDARD_KINDS, SYLLABLE, Credit, Kind, SignList
from . import csv_cells as cells
from . import csv_counts
from .report import Report, quoted, unknown

REQUIRED = ("id", "name", "code")
OF_FORM = ("code", "tags", "source")
OF_SIGN = ("name", "unicode", "aliases", "makeup", "compounds", "notes", *csv_counts.COLUMNS)
TITLE, NUMBERING, CREDITS = OF_LIST = ("list:title", "list:numbering", "list:credits")
NUMBER, READING = "number:", "reading:"

_KNOWN = ("id", *OF_FORM, *OF_SIGN, *OF_LIST)
_STANDARD = {kind.id: kind for kind in STANDARD_KINDS}
_SYNONYMS = {
    "mzl": "number:MZL",
    "number:mzl": "number:MZL",
    "make-up": "makeup",
    "note": "notes",
    "tag": "tags",
}
_NAME_A_KIND = "head a column of readings with their kind, such as syllable, hittite or logogram"
_IN_A_READING = "a meaning follows its reading in the same cell, as in: A = water"
_HINTS = {
    **dict.fromkeys(("reading", "readings", "value", "values"), _NAME_A_KIND),
    **dict.fromkeys(("meaning", "meanings", "translation", "gloss"), _IN_A_READING),
    **dict.fromkeys(("number", "hzl"), "a number in another list is headed number:NAME"),
    "amend": "a sign with no code amends the earlier one",
}


def column_of(heading: str) -> str:
    """The field that a column holds, or nothing if its heading is unknown."""
    prefix, colon, rest = (part.strip() for part in heading.partition(":"))
    column = prefix.lower() + colon + rest
    if column.lower() in _KNOWN:
        return column.lower()
    if column in _STANDARD:
        return READING + column
    column = _SYNONYMS.get(column.lower(), column)
    return column if column in _KNOWN or re.match(rf"({NUMBER}|{READING})[^:]", column) else ""


def read_header(header: list[str], where: str, report: Report) -> list[str]:
    """The field that each column holds, or nothing for a column that is passed over."""
    columns = []
    seen = set()
    for cell in header:
        column = column_of(cell)
        if not column and cell.lower() in _HINTS:
            cause = f"unknown column {quoted(cell)}; {_HINTS[cell.lower()]}"
            report.warn(where, f"passed over the {cause}")
        elif not column and cell:
            cause = unknown("column", cell, [*_KNOWN, *_STANDARD, "mzl"])
            report.warn(where, f"passed over the {cause}")
        elif column and column in seen:
            report.error(where, f"the column {quoted(cell)} appears twice")
        elif column.startswith(READING) and kind_of(column).role not in ROLES:
            report.error(where, unknown("role", kind_of(column).role, ROLES))
        columns.append(column)
        seen.add(column)
    return columns


def kind_of(column: str) -> Kind:
    """`reading:ID`, or `reading:ID:ROLE:LABEL` for a kind that a list defines itself."""
    fields = [*cells.split(column.removeprefix(READING), ":", 2), "", ""]
    name, role, label = map(cells.unescape, fields[:3])
    if name.lower() in _STANDARD and not role:
        return _STANDARD[name.lower()]
    return Kind(name, label or name.capitalize(), role.lower() or SYLLABLE)


def read_kinds(columns: Iterable[str]) -> tuple[Kind, ...]:
    """The order of the columns matters only to a list that defines kinds of its own."""
    headings = [column for column in columns if column.startswith(READING)]
    if all(heading.removeprefix(READING).lower() in _STANDARD for heading in headings):
        return STANDARD_KINDS
    kinds: dict[str, Kind] = {}
    for kind in (*map(kind_of, headings), *STANDARD_KINDS):
        kinds.setdefault(kind.id, kind)
    return tuple(kinds.values())


def kind_headings(kinds: tuple[Kind, ...]) -> dict[str, str]:
    """The heading for each kind's id."""
    if kinds == tuple(kind for kind in STANDARD_KINDS if kind in kinds):
        return {kind.id: kind.id for kind in kinds}
    return {
        kind.id: READING + ":".join(cells.escape(f, ":") for f in (kind.id, kind.role, kind.label))
        for kind in kinds
    }


def list_cells(sign_list: SignList) -> dict[str, str]:
    """A credit is `title | summary | licence | paragraph | …`."""
    credits = (
        " | ".join(cells.escape(field, ";|") for field in (c.title, c.summary, c.licence, *c.text))
        for c in sign_list.credits
    )
    return {TITLE: sign_list.title, NUMBERING: sign_list.numbering, CREDITS: "; ".join(credits)}


def read_list_cells(row: dict[str, str]) -> SignList:
    credits = []
    for entry in filter(str.strip, cells.split(row.get(CREDITS, ""), ";\n")):
        title, summary, licence, *text = map(cells.unescape, [*cells.split(entry, "|"), "", ""])
        credits.append(Credit(title, summary, tuple(filter(None, text)), licence))
    return SignList((), row.get(TITLE, ""), row.get(NUMBERING, ""), credits=tuple(credits))
