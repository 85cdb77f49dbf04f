"""Checked access to TOML files, with the line of each mistake."""

from __future__ import annotations

import re
import tomllib
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any, TypeVar

from ..engine.errors import KadaruError
from .report import Report, quoted, unknown
from .textfile import CONTROL, read_data
from .toml_lines import KeyPath, key_lines

FORMAT = 1

_T = TypeVar("_T")
_LARGEST = 10**18  # TOML allows integers that Python refuses to print
_TYPE_NAMES = {
    str: "text in quotes",
    bool: "true or false",
    int: "a whole number",
    float: "a number",
    list: "a list in [ ]",
    dict: "a table",
}
_HINTS = (
    (r"=\s*\[?\s*[“”„‘’]", "TOML needs straight quotes around text"),
    (r"\bcode\s*=", "put a code between ''' and ''', so that it may hold both kinds of quote"),
    (r'"[^"]*\\', "write a backslash twice, or put the text in single quotes"),
    (r"=\s*[^\W\d]", "text needs quotes around it"),
)


@dataclass
class _File:
    path: Path
    text: str

    @cached_property
    def lines(self) -> dict[KeyPath, int]:
        return key_lines(self.text)


@dataclass
class Place:
    """Prints as `file:line`. The line is only looked for then, as most files have no mistake."""

    file: _File
    keys: KeyPath

    def __str__(self) -> str:
        keys = self.keys
        while keys and keys not in self.file.lines:  # a missing key is its table's fault
            keys = keys[:-1]
        return f"{self.file.path}:{self.file.lines.get(keys, 1)}"


class Table:
    """One table of a file. A getter reports a value of the wrong type and returns its default."""

    def __init__(self, values: dict[str, Any], place: Place, report: Report) -> None:
        self.values = values
        self.path = place.file.path
        self.report = report
        self._place = place

    def where(self, *keys: str | int) -> Place:
        return Place(self._place.file, self._place.keys + keys)

    def error(self, key: str, cause: str) -> None:
        self.report.error(self.where(key), cause)

    def allow(
        self,
        keys: Iterable[str],
        what: str = "key",
        outer: Iterable[str] = (),
        hints: Mapping[str, str] = {},
    ) -> None:
        """`outer` are the keys of the file's top, which land here if written below a header.

        `hints` say what is wrong with other keys that people are likely to write.
        """
        valid = list(keys)
        for key in self.values:
            if key in valid:
                continue
            if key in hints:
                self.error(key, f"{key} {hints[key]}")
            elif key in outer:
                self.error(key, f"{key} belongs at the top of the file, above the first [header]")
            else:
                self.error(key, unknown(what, key, valid))

    def get(self, key: str, kind: type[_T], default: _T) -> _T:
        value = self.values.get(key, default)
        if kind in (float, str) and _is_integer(value):
            value = float(value) if kind is float else str(value)  # id = 302
        if isinstance(value, kind) and (kind is not int or _is_integer(value)):
            return value
        self.error(key, f"{key} must be {_TYPE_NAMES[kind]}, not {_described(value)}")
        return default

    def text(self, key: str, default: str = "", required: bool = False) -> str:
        value = self.values.get(key, "")
        if required and isinstance(value, str) and not value.strip():
            self.error(key, f"{key} is missing")
        return self._clean(key, self.get(key, str, default))

    def choice(self, key: str, valid: Iterable[str], default: str) -> str:
        value, choices = self.text(key, default), list(valid)
        found = next((choice for choice in choices if choice.lower() == value.lower()), None)
        if found is None and value != default:
            self.error(key, unknown(key, value, choices))
        return default if found is None else found

    def texts(self, key: str) -> tuple[str, ...]:
        """A list of texts; a single one may go without the brackets."""
        value = self.values.get(key, [])
        found = []
        for n, item in enumerate(value if isinstance(value, list) else [value]):
            if isinstance(item, str) or _is_integer(item):
                found.append(self._clean(key, str(item)))
            else:
                cause = f"each of {key} must be text in quotes, not {_described(item)}"
                self.report.error(self.where(key, n), cause)
        return tuple(filter(None, found))

    def table(self, key: str) -> Table:
        return Table(self.get(key, dict, {}), self.where(key), self.report)

    def tables(self, key: str) -> list[Table]:
        """A list of tables; a single one may be headed [key] rather than [[key]]."""
        if isinstance(self.values.get(key), dict):
            return [self.table(key)]
        found = []
        for n, item in enumerate(self.get(key, list, [])):
            if isinstance(item, dict):
                found.append(Table(item, self.where(key, n), self.report))
            else:
                cause = f"each of {key} must be a table, not {_described(item)}"
                self.report.error(self.where(key, n), cause)
        return found

    def _clean(self, key: str, text: str) -> str:
        """Escapes can spell what `read_data` keeps out of a file."""
        if control := CONTROL.search(text):
            self.error(key, f"{key} holds the control character U+{ord(control[0]):04X}")
        return unicodedata.normalize("NFC", text.strip())


def _is_integer(value: object) -> bool:
    return type(value) is int and abs(value) < _LARGEST


def _described(value: object) -> str:
    if isinstance(value, str):
        return f"the text {quoted(value)}"
    if isinstance(value, list | dict):
        return _TYPE_NAMES[type(value)]
    if type(value) is int and not _is_integer(value):
        return "so large a number"
    return str(value).lower()


def read_table(path: Path, report: Report) -> Table | None:
    """The top table of a file in our format, or None if the report says why not."""
    try:
        file = _File(path, read_data(path, report.warn))
        table = Table(_parse(file), Place(file, ()), report)
    except KadaruError as error:
        report.give_up(str(error))
        return None
    version = table.get("format", int, FORMAT)
    if version != FORMAT:
        advice = "upgrade kadaru-signlist" if version > FORMAT else f"write format = {FORMAT}"
        cause = f"this is format {version}, but this kadaru reads format {FORMAT}; {advice}"
        report.give_up(f"{table.where('format')}: {cause}")
        return None
    return table


_loads = lru_cache(maxsize=1 << 12)(tomllib.loads)  # for `kadaru serve`; nothing changes a table


def _parse(file: _File) -> dict[str, Any]:
    try:
        return _loads(file.text)
    except RecursionError:  # tomllib raises this also for a key of too many parts
        lines = file.text.split("\n")
        line = max(range(len(lines)), key=lambda n: sum(map(lines[n].count, ".[{"))) + 1
        raise KadaruError(f"{file.path}:{line}: not valid TOML: nested too deeply") from None
    except ValueError as error:
        lines = file.text.rstrip().split("\n")
        found = re.search(r" \(at line (\d+), column \d+\)$", str(error))
        line = min(int(found[1]), len(lines)) if found else len(lines)
        cause = str(error)[: found.start()] if found else str(error)
        hints = (f"; {hint}" for sign, hint in _HINTS if re.search(sign, lines[line - 1][:500]))
        hint = "" if "overwrite" in cause else next(hints, "")
        raise KadaruError(f"{file.path}:{line}: not valid TOML: {cause}{hint}") from None
