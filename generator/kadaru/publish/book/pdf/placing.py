"""A section takes its place in the book: its objects get new numbers, and its links their aim."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from .file import File
from .section import Section, number_at

# The objects that the book has once. Those of the sections follow them.
CATALOG, INFO, METADATA, PAGES, OUTLINE, STRUCTURE, DOCUMENT, FIRST_FREE = range(1, 9)

_STRING = rb"\((?:[^\\()]++|\\.|\((?:[^\\()]++|\\.)*+\))*+\)"
_LINK, _DESCRIPTION = b"/A<</Type/Action/S/URI/URI(book:", b"/Contents(book:"
# Strings are among the tokens so that what looks like a reference inside one stays text.
_TOKEN = re.compile(
    rb"(\d++ 0 R|/StructParents?+ \d++|%b[\w.:-]+\)>>|%b[\w.:-]+\)|%b)"
    % (re.escape(_LINK), re.escape(_DESCRIPTION), _STRING)
)
_CELL = re.compile(rb"\(U\d+x\d+y\d+\)")


class Placed:
    """`first_key` is where the section's keys start in the tree that leads from pages to tags."""

    def __init__(self, section: Section, first_object: int, first_key: int) -> None:
        self.section = section
        self.shift = first_object - 1
        self.first_key = first_key
        self.shared = {
            section.catalog: CATALOG,
            section.info: INFO,
            section.metadata: METADATA,
            section.page_tree: PAGES,
            section.outline: OUTLINE,
            section.structure: STRUCTURE,
            section.document: DOCUMENT,
        }
        self.bookmarks = dict.fromkeys(self._top_bookmarks(), b"")

    def number(self, own: int) -> int:
        return self.shared.get(own) or own + self.shift

    def cell(self, name: bytes) -> bytes:
        """Each section names the cells of its tables from the same start."""
        return b"%d%b" % (self.shift, name)

    def _top_bookmarks(self) -> Iterator[int]:
        own = number_at(self.section[self.section.outline], b"First")
        while own:
            yield self.number(own)
            own = number_at(re.sub(_STRING, b"", self.section[own]), b"Next")

    def copy_to(self, file: File, pages: Mapping[str, int]) -> None:
        """All but the bookmarks of the top level, which wait for their neighbours."""
        owns = range(1, self.section.size)
        parts = [(b"", None) if own in self.shared else self.section.parts(own) for own in owns]
        pieces = _TOKEN.split(b"\n".join([body for body, _ in parts]))
        tokens = pieces[1::2]
        changes = {token: self._changed(token, pages) for token in set(tokens)}
        pieces[1::2] = map(changes.__getitem__, tokens)
        bodies = b"".join(pieces).split(b"\n")
        for number, (body, (_, stream)) in enumerate(
            zip(bodies, parts, strict=True), self.shift + 1
        ):
            if number in self.bookmarks:
                self.bookmarks[number] = body
            else:
                file.add(number, body or b"null", stream)

    def _changed(self, token: bytes, pages: Mapping[str, int]) -> bytes:
        if token.endswith(b"R"):
            return b"%d 0 R" % self.number(int(token[: -len(b" 0 R")]))
        if token.startswith(b"("):
            return b"(%b)" % self.cell(token[1:-1]) if _CELL.fullmatch(token) else token
        if token.startswith(_LINK):
            return b"/Dest(" + token.removeprefix(_LINK).removesuffix(b">>")
        if token.startswith(_DESCRIPTION):
            page = pages.get(token[len(_DESCRIPTION) : -1].decode())
            return b"/Contents(%b)" % (b"Page %d" % page if page else b"A later page")
        name, key = token.split()
        return b"%b %d" % (name, int(key) + self.first_key)
