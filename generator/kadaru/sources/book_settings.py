"""The `[book]` table of `site.toml`, and the `[[handouts]]` that are printed beside the book."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from .papers import PAPER_SIZES
from .report import quoted, unknown
from .tables import Table

PAPERS = tuple(PAPER_SIZES)
PART_TITLES = {
    "title": "Title page",
    "credits": "Colophon and credits",
    "contents": "Contents",
    "guide": "How to find a sign",
    "key": "Key",
    "glance": "All signs at a glance",
    "catalogue": "Catalogue",
    "gottstein": "Gottstein index",
    "left": "Index by left edge",
    "right": "Index by right edge",
    "readings": "Index of readings",
    "compounds": "Index of compounds",
    "meanings": "Index of meanings",
    "concordance": "Concordance",
    "determinatives": "Determinatives",
    "dating": "Signs that date a tablet",
    "chart": "Syllable chart",
    "cvc": "Syllable chart: CVC",
}
PARTS = tuple(PART_TITLES)
HANDOUT_PARTS = ("catalogue",)
BOOK_NAME = "sign-list"
CHOOSING = ("signs", "kinds", "tags", "commonest")  # the keys that choose a subset, in turn

_KEYS = ("paper", "subtitle", "parts", *CHOOSING)
_HANDOUT_KEYS = ("name", "title", *_KEYS)
_FILE_NAME = re.compile(r"(?!(con|prn|aux|nul|com\d|lpt\d)$)[a-z0-9][a-z0-9_-]{0,47}", re.I | re.A)


@dataclass(frozen=True)
class BookSettings:
    """Each of CHOOSING that is given narrows what the others leave.

    They can only be checked against a list, so `origins` keeps the `file:line` of each key.
    """

    paper: str = PAPERS[0]
    subtitle: str = ""
    parts: tuple[str, ...] = PARTS
    signs: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    origins: Mapping[str, str] = field(default_factory=dict, compare=False)
    commonest: int = 0
    name: str = BOOK_NAME
    title: str = ""  # a handout's; the book has that of the site

    @property
    def file(self) -> str:
        return f"{self.name}.pdf"

    def where(self, key: str) -> str:
        return self.origins.get(key, f"[book] {key}")


def read_book(table: Table, outer: tuple[str, ...] = ()) -> BookSettings:
    table.allow(_KEYS, "setting", outer)
    return _read(table, BookSettings())


def read_handouts(
    tables: Iterable[Table], book: BookSettings, outer: tuple[str, ...] = ()
) -> tuple[BookSettings, ...]:
    """A handout takes only its default paper from the book: it chooses from the whole list."""
    found = [book]
    for table in tables:
        table.allow(_HANDOUT_KEYS, "setting", outer)
        name = table.text("name", required=True).removesuffix(".pdf")
        if name and not _FILE_NAME.fullmatch(name):
            cause = f"{quoted(name)} cannot name a file; use a to z, digits and hyphens, as week-1"
            table.error("name", cause)
        elif name and name.lower() in (other.name.lower() for other in found):
            table.error("name", f"there is already a {name}.pdf; choose another name")
        handout = _read(table, BookSettings(paper=book.paper, parts=HANDOUT_PARTS))
        found.append(replace(handout, name=name, title=table.text("title") or name))
    return tuple(found[1:])


def split_items(texts: Iterable[str]) -> tuple[str, ...]:
    """`"1-20, 302"` is as good as `["1-20", "302"]`."""
    items = (item.strip() for text in texts for item in text.split(","))
    return tuple(dict.fromkeys(filter(None, items)))


def _read(table: Table, default: BookSettings) -> BookSettings:
    commonest = table.get("commonest", int, 1)
    if commonest < 1:
        table.error("commonest", f"commonest must be 1 or more, not {commonest}")
    return BookSettings(
        paper=table.choice("paper", PAPERS, default.paper),
        subtitle=table.text("subtitle"),
        parts=_parts(table) or default.parts,
        signs=split_items(table.texts("signs")),
        commonest=commonest if "commonest" in table.values else 0,
        kinds=split_items(table.texts("kinds")),
        tags=table.texts("tags"),
        origins={key: str(table.where(key)) for key in _HANDOUT_KEYS},
    )


def _parts(table: Table) -> tuple[str, ...]:
    errors = len(table.report.errors)
    parts = split_items(part.lower() for part in table.texts("parts"))
    if "parts" in table.values and not parts and len(table.report.errors) == errors:
        table.error("parts", f"parts is empty; expected some of: {', '.join(PARTS)}")
    for part in parts:
        if part not in PARTS:
            table.error("parts", unknown("part", part, PARTS))
    return parts
