"""Binds sections into one book, with one tree each of pages, bookmarks, tags and destinations.

A link to the address `book:NAME` becomes a link to the destination NAME, in whichever section.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

from .file import File
from .placing import (
    CATALOG,
    DOCUMENT,
    FIRST_FREE,
    INFO,
    METADATA,
    OUTLINE,
    PAGES,
    STRUCTURE,
    Placed,
)
from .section import Section, array, named, number_at, references

_OF_ONE_SECTION = re.compile(rb"<(xmpTPg:NPages|xmpMM:\w+)>[^<]*</\1>")


class Binder:
    def __init__(self) -> None:
        self._file = File()
        self._file.reserve(FIRST_FREE - 1)
        self._keys = 0
        self._by_page: dict[int, Placed] = {}

    def add(self, section: Section, first_page: int, pages: Mapping[str, int]) -> None:
        """In any order. `pages` has the pages of destinations, for describing the links to them."""
        placed = Placed(section, self._file.reserve(section.size - 1), self._keys)
        placed.copy_to(self._file, pages)
        self._keys += number_at(section[section.structure], b"ParentTreeNextKey")
        self._by_page[first_page] = placed

    def finish(self) -> bytes:
        file, placed = self._file, [self._by_page[page] for page in sorted(self._by_page)]
        kids = [each.number(page) for each in placed for page in each.section.pages]
        file.add(PAGES, b"<</Type/Pages/Count %d/Kids[%b]>>" % (len(kids), _array(kids)))
        _add_outline(file, placed)
        _add_structure(file, placed, self._keys)
        _add_catalog(file, placed)
        return file.finish(CATALOG, INFO)


def _add_outline(file: File, placed: list[Placed]) -> None:
    bodies = {number: body for each in placed for number, body in each.bookmarks.items()}
    numbers = list(bodies)
    for n, number in enumerate(numbers):
        before = b"/Prev %d 0 R" % numbers[n - 1] if n else b""
        after = b"/Next %d 0 R" % numbers[n + 1] if numbers[n + 1 :] else b""
        alone = re.sub(rb"^<<(/Parent \d+ 0 R)(/(Prev|Next) \d+ 0 R)*", rb"\1", bodies[number])
        file.add(number, b"<<" + before + after + alone)
    ends = b"/First %d 0 R/Last %d 0 R" % (numbers[0], numbers[-1]) if numbers else b""
    file.add(OUTLINE, b"<</Type/Outlines%b/Count %d>>" % (ends, len(numbers)))


def _add_structure(file: File, placed: list[Placed], keys: int) -> None:
    children: list[int] = []
    parents: dict[int, int] = {}
    cells: dict[bytes, int] = {}
    for each in placed:
        root = each.section[each.section.structure]
        children += map(each.number, references(array(each.section[each.section.document], b"/K")))
        for key, tags in re.findall(rb"(\d+) (\d+) 0 R", array(root, b"/Nums")):
            parents[int(key) + each.first_key] = each.number(int(tags))
        for name, own in named(array(root, b"/IDTree<</Names")).items():
            cells[each.cell(name)] = each.number(own)
    by_key = b" ".join(b"%d %d 0 R" % item for item in sorted(parents.items()))
    first = placed[0].section
    roles = re.search(rb"/RoleMap<<[^>]*>>", first[first.structure])
    file.add(
        STRUCTURE,
        b"<</Type/StructTreeRoot%b/K[%d 0 R]" % (roles[0] if roles else b"", DOCUMENT)
        + b"/ParentTree<</Nums[%b]>>/ParentTreeNextKey %d" % (by_key, keys)
        + b"/IDTree%b>>" % _name_tree(cells),
    )
    kids = _array(children)
    file.add(DOCUMENT, b"<</Type/StructElem/S/Document/P %d 0 R/K[%b]>>" % (STRUCTURE, kids))


def _add_catalog(file: File, placed: list[Placed]) -> None:
    """The title and the language are those of the first section."""
    first = placed[0].section
    file.add(INFO, first[first.info] or b"<<>>")
    xmp = _OF_ONE_SECTION.sub(b"", first.parts(first.metadata)[1] or b"")
    file.add(METADATA, b"<</Type/Metadata/Subtype/XML/Length %d>>" % len(xmp), xmp)
    language = re.search(rb"/Lang\([\w-]*\)", first[first.catalog])
    destinations = {
        name: each.number(own) for each in placed for name, own in each.section.destinations.items()
    }
    file.add(
        CATALOG,
        b"<</Type/Catalog/Pages %d 0 R/Metadata %d 0 R" % (PAGES, METADATA)
        + b"/Outlines %d 0 R/PageMode/UseOutlines" % OUTLINE
        + b"/StructTreeRoot %d 0 R/MarkInfo<</Marked true>>" % STRUCTURE
        + (language[0] if language else b"")
        + b"/ViewerPreferences<</DisplayDocTitle true>>"
        + b"/Names<</Dests%b>>>>" % _name_tree(destinations),
    )


def _array(numbers: Iterable[int]) -> bytes:
    return b" ".join(b"%d 0 R" % number for number in numbers)


def _name_tree(objects: Mapping[bytes, int]) -> bytes:
    return b"<</Names[%b]>>" % b"".join(b"(%b)%d 0 R" % item for item in sorted(objects.items()))
