"""The `[edition]` table of `site.toml`: what a reader needs in order to cite the list."""

from __future__ import annotations

import datetime
from collections.abc import Iterable
from typing import NamedTuple

from .tables import Table


class Edition(NamedTuple):
    """Nothing here comes from the clock, so the same input gives the same bytes."""

    author: str = ""
    version: str = ""
    date: str = ""
    licence: str = ""
    cite: str = ""

    def citation(self, title: str, address: str) -> str:
        """`cite` if it is given, and otherwise a citation put together from the rest."""
        version = self.version and f"version {self.version}"
        parts = (self.author, title, version, self.date, address)
        return self.cite or ", ".join(filter(None, parts))


def read_edition(table: Table, outer: Iterable[str]) -> Edition:
    table.allow(Edition._fields, "setting", outer=outer)

    def text(key: str) -> str:
        value = table.values.get(key)
        if isinstance(value, datetime.date):  # date = 2026-03-01, without quotes
            return value.isoformat()
        if isinstance(value, float):  # 1.10 would come out as 1.1
            table.error(key, f'{key} needs quotes around it, as in {key} = "{value}"')
            return ""
        return table.text(key)

    return Edition(*map(text, Edition._fields))
