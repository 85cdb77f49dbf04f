"""The `[book]` table of `site.toml`."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from .report import unknown
from .tables import Table

PAPERS = ("a4", "letter", "a5")
PARTS = (
    "title",
    "credits",
    "contents",
    "guide",
    "catalogue",
    "gottstein",
    "left",
    "right",
    "readings",
    "chart",
)
_KEYS = ("paper", "subtitle", "parts", "signs", "kinds", "tags")


@dataclass(frozen=True)
class BookSettings:
    """`signs`, `kinds` and `tags` choose a subset; each that is given narrows it.

    They can only be checked against a list, so `origins` keeps the `file:line` of each key.
    """

    paper: str = PAPERS[0]
    subtitle: str = ""
    parts: tuple[str, ...] = PARTS
    signs: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    origins: Mapping[str, str] = field(default_factory=dict, compare=False)

    def where(self, key: str) -> str:
        return self.origins.get(key, f"[book] {key}")


def read_book(table: Table, outer: tuple[str, ...] = ()) -> BookSettings:
    table.allow(_KEYS, "setting", outer)
    return BookSettings(
        paper=table.choice("paper", PAPERS, BookSettings.paper),
        subtitle=table.text("subtitle"),
        parts=_parts(table),
        signs=_items(table, "signs"),
        kinds=_items(table, "kinds"),
        tags=table.texts("tags"),
        origins={key: str(table.where(key)) for key in _KEYS if key in table.values},
    )


def _items(table: Table, key: str) -> tuple[str, ...]:
    """`"1-20, 302"` is as good as `["1-20", "302"]`."""
    items = (item.strip() for text in table.texts(key) for item in text.split(","))
    return tuple(dict.fromkeys(filter(None, items)))


def _parts(table: Table) -> tuple[str, ...]:
    errors = len(table.report.errors)
    parts = tuple(dict.fromkeys(part.lower() for part in _items(table, "parts")))
    if "parts" in table.values and not parts and len(table.report.errors) == errors:
        table.error("parts", f"parts is empty; expected some of: {', '.join(PARTS)}")
    for part in parts:
        if part not in PARTS:
            table.error("parts", unknown("part", part, PARTS))
    return parts or PARTS
