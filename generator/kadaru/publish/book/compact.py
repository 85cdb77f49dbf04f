"""Packs a PDF's small objects into compressed object streams, which Typst does not do.

Tags and links are tens of thousands of small objects, and half the file until they are packed.
"""

from __future__ import annotations

import re
import zlib
from itertools import pairwise

OBJECTS_TO_A_STREAM = 200  # a viewer unpacks a whole stream to read one of them

_END = re.compile(rb"startxref\s+(\d+)\s+%%EOF\s*$")
_TABLE = re.compile(rb"xref\s+0 \d+\s+(.*?)trailer\s*<<\s*/Size \d+(.*)>>\s*startxref", re.S)
_IN_FILE, _IN_STREAM = 1, 2


def compact(pdf: bytes) -> bytes:
    """The same document. One that has anything but a single plain table is returned as it is."""
    end = _END.search(pdf[-64:])
    table = end and _TABLE.match(pdf, int(end[1]))
    if not table or b"/Prev" in table[2]:
        return pdf
    rows = table[1].splitlines()
    used = sorted((int(row[:10]), n) for n, row in enumerate(rows) if row[17:18] == b"n")
    out = bytearray(pdf[: used[0][0]])
    places = [(0, 0, 0)] * len(rows)
    small = []
    for (start, number), (stop, _) in pairwise([*used, (table.start(), 0)]):
        body = pdf[pdf.index(b"obj", start) + 3 : pdf.rindex(b"endobj", start, stop)].strip()
        if body.endswith(b"endstream"):
            places[number] = (_IN_FILE, len(out), 0)
            out += pdf[start:stop]
        else:
            small.append((number, body))

    def add_stream(entries: bytes, data: bytes) -> None:
        packed = zlib.compress(data, 4)
        out.extend(b"%d 0 obj\n<<%b/Filter/FlateDecode" % (len(places) - 1, entries))
        out.extend(b"/Length %d>>\nstream\n%b\nendstream\nendobj\n" % (len(packed), packed))

    for first in range(0, len(small), OBJECTS_TO_A_STREAM):
        batch = small[first : first + OBJECTS_TO_A_STREAM]
        head, bodies = bytearray(), bytearray()
        for n, (number, body) in enumerate(batch):
            places[number] = (_IN_STREAM, len(places), n)
            head += b"%d %d " % (number, len(bodies))
            bodies += body + b"\n"
        places.append((_IN_FILE, len(out), 0))
        add_stream(b"/Type/ObjStm/N %d/First %d" % (len(batch), len(head)), bytes(head + bodies))

    start = len(out)
    places.append((_IN_FILE, start, 0))
    add_stream(
        b"/Type/XRef/W[1 4 1]/Size %d%b" % (len(places), table[2]),
        b"".join((kind << 40 | at << 8 | n).to_bytes(6) for kind, at, n in places),
    )
    return bytes(out + b"startxref\n%d\n%%%%EOF\n" % start)
