"""Checked access to TOML files, with the line of each mistake."""

from __future__ import annotations

import re
import tomllib
from collections.abc import Iterable
from pathlib import Path
from typing import Any, TypeVar

from ..engine.errors import KadaruError
from .report import Report, unknown
from .textfile import read_text

FORMAT = 1

_T = TypeVar("_T")
_TYPE_NAMES = {
    str: "text in quotes",
    bool: "true or false",
    int: "a whole number",
    float: "a number",
    list: "a list in [ ]",
    dict: "a table",
}


class Table:
    """One table of a file. A getter reports a value of the wrong type and returns its default.

    `tomllib` keeps no positions, so a key's line is found by searching from the table's start.
    """

    def __init__(
        self, values: dict[str, Any], path: Path, text: str, report: Report, start: int = 0
    ):
        self.values = values
        self.path = path
        self.report = report
        self._text = text
        self._start = start

    def _find(self, key: str, start: int) -> int:
        name = re.escape(key)
        found = re.compile(
            rf"""^[ \t]*\[+[ \t]*{name}[ \t]*\]|(?:^|[{{,.])[ \t]*["']?{name}["']?[ \t]*=""", re.M
        ).search(self._text, start)
        return found.end() - 1 if found else start

    def where(self, key: str = "") -> str:
        position = self._find(key, self._start) if key in self.values else self._start
        line = self._text.count("\n", 0, position) + 1
        return f"{self.path}:{line}"

    def error(self, key: str, cause: str) -> None:
        self.report.error(self.where(key), cause)

    def allow(self, keys: Iterable[str], what: str = "key") -> None:
        valid = list(keys)
        for key in self.values:
            if key not in valid:
                self.error(key, unknown(what, key, valid))

    def get(self, key: str, kind: type[_T], default: _T) -> _T:
        value = self.values.get(key, default)
        if kind is float and type(value) is int:
            value = float(max(-(10**9), min(value, 10**9)))
        if kind is str and type(value) is int:
            value = str(value)  # id = 302
        if isinstance(value, kind) and (kind is bool or not isinstance(value, bool)):
            return value
        self.error(key, f"{key} must be {_TYPE_NAMES[kind]}, not {value!r}")
        return default

    def text(self, key: str, default: str = "", required: bool = False) -> str:
        if required and not str(self.values.get(key, "")).strip():
            self.error(key, f"{key} is missing")
        return self.get(key, str, default).strip()

    def choice(self, key: str, valid: Iterable[str], default: str) -> str:
        value, choices = self.text(key, default), list(valid)
        found = next((choice for choice in choices if choice.lower() == value.lower()), None)
        if found is None:
            self.error(key, unknown(key, value, choices))
        return default if found is None else found

    def texts(self, key: str) -> tuple[str, ...]:
        """A list of texts; a single one may go without the brackets."""
        value = self.values.get(key, [])
        items = value if isinstance(value, list) else [value]
        if all(type(item) in (str, int) for item in items):
            return tuple(text for item in items if (text := str(item).strip()))
        self.error(key, f"{key} must be a list of texts in quotes, not {value!r}")
        return ()

    def table(self, key: str) -> Table:
        return self._inner(self.get(key, dict, {}), self._find(key, self._start))

    def tables(self, key: str) -> list[Table]:
        found = []
        position = self._find(key, self._start)
        inline = self._text[position : position + 1] == "="
        for n, item in enumerate(self.get(key, list, [])):
            if not isinstance(item, dict):
                self.error(key, f"each of {key} must be a table, not {item!r}")
                continue
            if inline:
                opening = re.compile(r"\{\s*[\w\"']+\s*=").search(self._text, position + 1)
                position = opening.start() if opening else position
            elif n:
                position = self._find(key, position)
            found.append(self._inner(item, position))
        return found

    def _inner(self, values: dict[str, Any], start: int) -> Table:
        return Table(values, self.path, self._text, self.report, start)


def read_table(path: Path, report: Report) -> Table | None:
    """The top table of a file in our format, or None if the report says why not."""
    try:
        text = read_text(path, report.warn)
        table = Table(tomllib.loads(text), path, text, report)
    except KadaruError as error:
        report.errors.append(str(error))
        return None
    except (ValueError, RecursionError) as error:
        found = re.search(r"at line (\d+)", str(error))
        line = found[1] if found else text.rstrip().count("\n") + 1
        curly = re.search(r"=\s*\[?\s*[“”‘’]", text.split("\n")[int(line) - 1])
        hint = "; TOML needs straight quotes around text" if curly else ""
        report.error(f"{path}:{line}", f"not valid TOML: {error}{hint}")
        return None
    version = table.get("format", int, FORMAT)
    if version != FORMAT:
        table.error("format", f"this is format {version}, but this kadaru reads format {FORMAT}")
        return None
    return table
