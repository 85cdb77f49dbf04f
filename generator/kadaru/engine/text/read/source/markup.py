"""XML -> its tags and the text between them, each with its place.

An XML parser would refuse a few lines copied from a file, and a file whose tags overlap. This
reads both. It has no DTD, so no entity can grow or name a file.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

from ....errors import KadaruError

OPEN, CLOSE, EMPTY, CHARACTERS = "open", "close", "empty", "characters"

_NEXT = re.compile(
    r"(?P<text>[^<]++)"
    r"|<(?P<close>/?)(?P<tag>[^\W\d][\w:.-]*+)(?P<attributes>(?:[^<>\"']++|\"[^\"]*+\"|'[^']*+')*+)>"
    r"|<!\[CDATA\[(?P<data>.*?)\]\]>|<!--.*?-->|<\?.*?\?>|<!DOCTYPE[^<>\[]*+>",
    re.S,
)
_ATTRIBUTE = re.compile(r"""(?<![\w:.-])([\w:.-]++)\s*+=\s*+(?:"([^"]*+)"|'([^']*+)')""")
_ENTITY = re.compile(r"&(?:#(\d{1,7})|#x([0-9a-fA-F]{1,6})|(lt|gt|amp|quot|apos));")
_NAMED = {"lt": "<", "gt": ">", "amp": "&", "quot": '"', "apos": "'"}
_LONGEST_VALUE = 1000


class Markup(NamedTuple):
    """`text` is the name of a tag, or the characters themselves."""

    kind: str
    text: str
    place: tuple[int, int]
    attributes: str = ""

    def get(self, name: str) -> str:
        for found in _ATTRIBUTE.finditer(self.attributes):
            if found[1] == name:
                return _unescaped((found[2] or found[3] or "")[:_LONGEST_VALUE])
        return ""


def read_markup(xml: str) -> Iterator[Markup]:
    position = line_start = 0
    line = 1
    while position < len(xml):
        place = (line, position - line_start + 1)
        found = _NEXT.match(xml, position)
        if not found:
            declares = xml.startswith("<!DOCTYPE", position)
            cause = "declares entities, which are not read" if declares else "has an unfinished tag"
            raise KadaruError(f"line {line}, column {place[1]}: the XML {cause}")
        if found["tag"]:
            empty = found["attributes"].endswith("/")
            kind = CLOSE if found["close"] else EMPTY if empty else OPEN
            yield Markup(kind, found["tag"], place, found["attributes"])
        elif found["text"] or found["data"]:
            yield Markup(CHARACTERS, found["data"] or _unescaped(found["text"]), place)
        if breaks := xml.count("\n", position, found.end()):
            line, line_start = line + breaks, xml.rindex("\n", position, found.end()) + 1
        position = found.end()


def _unescaped(text: str) -> str:
    if "&" not in text:
        return text
    # Each word on its own, and not a long one: normalizing piled accents takes quadratic time.
    parts = re.split(r"(\s+)", _ENTITY.sub(_character, text))
    return "".join(unicodedata.normalize("NFC", p) if len(p) < 200 else p for p in parts)


def _character(entity: re.Match[str]) -> str:
    if entity[3]:
        return _NAMED[entity[3]]
    code = int(entity[1]) if entity[1] else int(entity[2], 16)
    return chr(code) if 0 < code < 0xD800 or 0xE000 <= code <= 0x10FFFF else "\ufffd"
