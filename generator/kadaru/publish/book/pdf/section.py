"""One PDF as Typst writes it: a plain table of objects, with nothing but content compressed."""

from __future__ import annotations

import re
from functools import cached_property

_TABLE = re.compile(rb"xref\s+0 \d+\s+(.*?)trailer(.*)startxref", re.S)
_NAMED = re.compile(rb"\(((?:\\.|[^\\()])*)\)\s*(\d+) 0 R")


class Section:
    """Objects are given by number. What a file lacks has the number 0, and is empty."""

    def __init__(self, pdf: bytes) -> None:
        table = _TABLE.match(pdf, int(pdf[pdf.rindex(b"startxref") :].split()[1]))
        if not table:
            raise ValueError("expected a PDF with a plain cross-reference table")
        self._pdf = pdf
        self._starts = [int(row[:10]) * (row[17:18] == b"n") for row in table[1].splitlines()]
        self.size = len(self._starts)
        self.info = number_at(table[2], b"Info")
        self.catalog = number_at(table[2], b"Root")
        self.metadata, self.page_tree, self.outline, self.structure = (
            number_at(self[self.catalog], key)
            for key in (b"Metadata", b"Pages", b"Outlines", b"StructTreeRoot")
        )
        self.pages = references(array(self[self.page_tree], b"/Kids"))
        self.document = next(iter(references(array(self[self.structure], b"/K"))), 0)

    def __getitem__(self, number: int) -> bytes:
        return self.parts(number)[0]

    def parts(self, number: int) -> tuple[bytes, bytes | None]:
        """An object without its stream, and the stream if it has one. Each is on its own line."""
        if not self._starts[number]:
            return b"", None
        start = self._pdf.index(b"\n", self._starts[number]) + 1
        end = self._pdf.index(b"\n", start) + 1
        body = self._pdf[start : end - 1]
        if not self._pdf.startswith(b"stream\n", end):
            return body, None
        start = end + len(b"stream\n")
        return body, self._pdf[start : start + number_at(body, b"Length")]

    @cached_property
    def destinations(self) -> dict[bytes, int]:
        """Typst names a destination after each heading that has a label."""
        return named(array(self[self.catalog], b"/Dests<</Names"))

    def page_of(self) -> dict[str, int]:
        """The page of each destination, counted from 0."""
        pages = {page: n for n, page in enumerate(self.pages)}
        return {
            name.decode("latin-1"): pages[references(self[number])[0]]
            for name, number in self.destinations.items()
        }


def number_at(body: bytes, key: bytes) -> int:
    found = re.search(rb"/%b (\d+)" % key, body)
    return int(found[1]) if found else 0


def references(body: bytes) -> list[int]:
    return [int(number) for number in re.findall(rb"(\d+) 0 R", body)]


def array(body: bytes, key: bytes) -> bytes:
    """The inside of the array after a key. It must hold no other array."""
    return body.partition(key + b"[")[2].partition(b"]")[0]


def named(names: bytes) -> dict[bytes, int]:
    """The objects of a name tree's array, by name."""
    return {name: int(number) for name, number in _NAMED.findall(names)}
