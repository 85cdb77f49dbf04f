"""Writes a PDF with its small objects packed into compressed streams, which Typst does not do.

Tags and links are tens of thousands of small objects, and half the file until they are packed.
"""

from __future__ import annotations

import hashlib
import zlib

OBJECTS_TO_A_STREAM = 200  # a viewer unpacks a whole stream to read one of them

_HEADER = b"%PDF-1.7\n%\x80\x80\x80\x80\n"
_IN_FILE, _IN_STREAM = 1, 2


class File:
    """Every number that is reserved must be given its object, in any order."""

    def __init__(self) -> None:
        self._out = bytearray(_HEADER)
        self._rows = [_row(0, 0, 0xFFFF)]
        self._waiting: list[tuple[int, bytes]] = []

    def reserve(self, count: int) -> int:
        """The first of so many new numbers."""
        self._rows += [b""] * count
        return len(self._rows) - count

    def add(self, number: int, body: bytes, stream: bytes | None = None) -> None:
        if stream is None:
            self._waiting.append((number, body))
            if len(self._waiting) == OBJECTS_TO_A_STREAM:
                self._pack()
        else:
            self._rows[number] = _row(_IN_FILE, len(self._out), 0)
            self._out += b"%d 0 obj\n%b\nstream\n%b\nendstream\nendobj\n" % (number, body, stream)

    def finish(self, catalog: int, info: int) -> bytes:
        self._pack()
        start = len(self._out)
        self._rows.append(_row(_IN_FILE, start, 0))
        name = hashlib.sha256(self._out).hexdigest()[:32].encode()
        trailer = b"/Root %d 0 R/Info %d 0 R/ID[<%b><%b>]" % (catalog, info, name, name)
        entries = b"/Type/XRef/W[1 4 2]/Size %d%b" % (len(self._rows), trailer)
        self._add_last(entries, b"".join(self._rows))
        self._out += b"startxref\n%d\n%%%%EOF\n" % start
        return bytes(self._out)

    def _pack(self) -> None:
        if not self._waiting:
            return
        head, bodies = bytearray(), bytearray()
        for n, (number, body) in enumerate(self._waiting):
            self._rows[number] = _row(_IN_STREAM, len(self._rows), n)
            head += b"%d %d " % (number, len(bodies))
            bodies += body + b"\n"
        self.reserve(1)
        entries = b"/Type/ObjStm/N %d/First %d" % (len(self._waiting), len(head))
        self._add_last(entries, bytes(head + bodies))
        self._waiting.clear()

    def _add_last(self, entries: bytes, data: bytes) -> None:
        packed = zlib.compress(data, 4)
        body = b"<<%b/Filter/FlateDecode/Length %d>>" % (entries, len(packed))
        self.add(len(self._rows) - 1, body, packed)


def _row(kind: int, place: int, within: int) -> bytes:
    return (kind << 48 | place << 16 | within).to_bytes(7)
