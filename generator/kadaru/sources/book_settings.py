"""The `[book]` table of `site.toml`."""

from __future__ import annotations

from dataclasses import dataclass

from .tables import Table

PAPERS = ("a4", "letter", "a5")


@dataclass(frozen=True)
class BookSettings:
    paper: str = PAPERS[0]


def read_book(table: Table) -> BookSettings:
    table.allow(("paper",), "setting")
    return BookSettings(paper=table.choice("paper", PAPERS, BookSettings.paper))
