"""Binds sections into one book, with one tree each of pages, bookmarks, tags and destinations.

A link to the address `book:NAME` becomes a link to the destination NAME, in whichever section.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from .file import File
from .section import Section, array, named, number_at, references

# The objects that the book has once. Those of the sections are renumbered to follow them.
CATALOG, INFO, METADATA, PAGES, OUTLINE, STRUCTURE, DOCUMENT, FIRST_FREE = range(1, 9)

# A string is matched only to be passed over: what looks like a reference in it is text.
_STRING = rb"\((?:\\.|[^\\()]|\((?:\\.|[^\\()])*+\))*+\)"
_TO_CHANGE = re.compile(
    rb"(?P<object>\d++) 0 R"
    rb"|/StructParents?+ (?P<key>\d+)"
    rb"|/A<</Type/Action/S/URI/URI\(book:(?P<link>[\w.:-]+)\)>>"
    rb"|/Contents\(book:(?P<described>[\w.:-]+)\)"
    rb"|\((?P<cell>U\d+x\d+y\d+)\)"
    rb"|" + _STRING
)
_OF_ONE_SECTION = re.compile(rb"<(xmpTPg:NPages|xmpMM:\w+)>[^<]*</\1>")


def bind(sections: Sequence[Section], pages: Mapping[str, int]) -> bytes:
    """`pages` gives the page of each destination, for the spoken description of links to it."""
    placed = []
    first_object, first_key = FIRST_FREE, 0
    for section in sections:
        placed.append(_Placed(section, first_object, first_key, pages))
        first_object += section.size - 1
        first_key += number_at(section[section.structure], b"ParentTreeNextKey")
    file = File(first_object)

    bookmarks = [number for section in placed for number in section.bookmarks()]
    neighbours = dict.fromkeys(bookmarks, b"")
    for before, after in pairwise(bookmarks):
        neighbours[before] += b"/Next %d 0 R" % after
        neighbours[after] += b"/Prev %d 0 R" % before
    for each in placed:
        each.copy_to(file, neighbours)

    ends = b"/First %d 0 R/Last %d 0 R" % (bookmarks[0], bookmarks[-1]) if bookmarks else b""
    file.add(OUTLINE, b"<</Type/Outlines%b/Count %d>>" % (ends, len(bookmarks)))
    kids = [each.number(page) for each in placed for page in each.section.pages]
    file.add(PAGES, b"<</Type/Pages/Count %d/Kids[%b]>>" % (len(kids), _array(kids)))
    _add_structure(file, placed, first_key)
    _add_catalog(file, placed)
    return file.finish(CATALOG, INFO)


class _Placed:
    """A section, and how its numbers change in the book."""

    def __init__(
        self, section: Section, first_object: int, first_key: int, pages: Mapping[str, int]
    ) -> None:
        self.section = section
        self.shift = first_object - 1
        self.first_key = first_key
        self.pages = pages
        self.shared = {
            section.catalog: CATALOG,
            section.info: INFO,
            section.metadata: METADATA,
            section.page_tree: PAGES,
            section.outline: OUTLINE,
            section.structure: STRUCTURE,
            section.document: DOCUMENT,
        }

    def number(self, own: int) -> int:
        return self.shared.get(own) or own + self.shift

    def cell(self, name: bytes) -> bytes:
        """Each section counts the cells of its tables from the same start."""
        return b"%d%b" % (self.shift, name)

    def bookmarks(self) -> list[int]:
        """Those of the top level."""
        found = []
        own = number_at(self.section[self.section.outline], b"First")
        while own:
            found.append(self.number(own))
            own = number_at(re.sub(_STRING, b"", self.section[own]), b"Next")
        return found

    def copy_to(self, file: File, neighbours: Mapping[int, bytes]) -> None:
        for own in range(1, self.section.size):
            number = own + self.shift
            body, stream = (b"", None) if own in self.shared else self.section.parts(own)
            body = _TO_CHANGE.sub(self._changed, body)
            if number in neighbours:
                unlinked = re.sub(rb"^(<</Parent \d+ 0 R)(/(Prev|Next) \d+ 0 R)*", rb"\1", body)
                body = b"<<" + neighbours[number] + unlinked[2:]
            file.add(number, body or b"null", stream)

    def _changed(self, found: re.Match[bytes]) -> bytes:
        match found.lastgroup:
            case "object":
                return b"%d 0 R" % self.number(int(found["object"]))
            case "key":
                return b"%b %d" % (found[0].split()[0], int(found["key"]) + self.first_key)
            case "link":
                return b"/Dest(%b)" % found["link"]
            case "described":
                return b"/Contents(Page %d)" % self.pages.get(found["described"].decode(), 0)
            case "cell":
                return b"(%b)" % self.cell(found["cell"])
        return found[0]


def _add_structure(file: File, placed: list[_Placed], keys: int) -> None:
    children: list[int] = []
    parents: list[bytes] = []
    cells: dict[bytes, int] = {}
    for each in placed:
        root = each.section[each.section.structure]
        children += map(each.number, references(array(each.section[each.section.document], b"/K")))
        parents += (
            b"%d %d 0 R" % (int(key) + each.first_key, each.number(int(own)))
            for key, own in re.findall(rb"(\d+) (\d+) 0 R", array(root, b"/Nums"))
        )
        for name, own in named(array(root, b"/IDTree<</Names")).items():
            cells[each.cell(name)] = each.number(own)
    first = placed[0].section
    roles = re.search(rb"/RoleMap<<[^>]*>>", first[first.structure])
    file.add(
        STRUCTURE,
        b"<</Type/StructTreeRoot%b/K[%d 0 R]" % (roles[0] if roles else b"", DOCUMENT)
        + b"/ParentTree<</Nums[%b]>>/ParentTreeNextKey %d" % (b" ".join(parents), keys)
        + b"/IDTree%b>>" % _name_tree(cells),
    )
    kids = _array(children)
    file.add(DOCUMENT, b"<</Type/StructElem/S/Document/P %d 0 R/K[%b]>>" % (STRUCTURE, kids))


def _add_catalog(file: File, placed: list[_Placed]) -> None:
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
