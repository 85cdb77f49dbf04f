"""Keeps missing glyphs out of the book: what Typst's own fonts lack is printed as `[U+12000]`.

Typst itself is asked which characters those are, so there is no table to keep up to date.
"""

from __future__ import annotations

import json
import re
import unicodedata
from collections.abc import Iterable
from functools import cache

import typst

_NO_GLYPH = ("Cc", "Cs", "Co", "Cn")  # control, surrogate, private, unassigned
_NOT_ASCII = re.compile(r"[^\x00-\x7e]")
# JSON escapes nothing but control characters, quotes and backslashes.
_ESCAPE = re.compile(r"\\(?:u....|.)")

# One font must supply a letter and its combining marks. That is only sure for these.
_COMMON_MARKS = "\u0300-\u0331"
_HEBREW_POINTS = range(0x5B0, 0x5C8)
_SAFE_OR_MARK = re.compile(
    f"(?P<safe>[A-Za-z\u00c0-\u017f\u0259\u1e00-\u1eff][{_COMMON_MARKS}]++)|[\u0300-\u036f]"
)

# A missing character is drawn as the same box as a private one that no font has.
_PROBE = rb"""
#set text(top-edge: "bounds", bottom-edge: "bounds")
#context {
  let box = measure("\u{10FFFD}")
  let lacking = json(bytes(sys.inputs.characters)).filter(it => measure(it) == box)
  [#metadata(lacking) <lacking>]
}
"""


@cache
def embedded_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def printable(documents: Iterable[str]) -> list[str]:
    """JSON documents, with nothing in their strings that cannot be set."""
    tidied = list(map(_tidied, documents))
    used = {c for text in tidied if _may_lack(text) for c in _NOT_ASCII.findall(text)}
    table = {ord(character): _spelled(character) for character in _lacking(used)}
    return [text.translate(table) if table and _may_lack(text) else text for text in tidied]


def _may_lack(text: str) -> bool:
    return not text.isascii() or "\x7f" in text


def _spelled(character: str) -> str:
    return f"[U+{ord(character):04X}]"


def _tidied(document: str) -> str:
    """With spaces for control characters, and no marks that may find no font."""
    if re.search(r'\\[^"]', document):
        document = _ESCAPE.sub(lambda found: found[0] if found[0][1] in '"\\' else " ", document)
    if document.isascii():
        return document
    composed = unicodedata.normalize("NFC", document)
    composed = composed.replace("\u3008", "⟨").replace("\u3009", "⟩")  # editors' angle brackets
    return _SAFE_OR_MARK.sub(lambda found: found["safe"] or _spelled(found[0]), composed)


def _unfit(character: str) -> bool:
    """What measuring cannot judge: wide punctuation is squeezed, and a mark needs its letter."""
    category = unicodedata.category(character)
    rare_mark = category[0] == "M" and character > "\u036f" and ord(character) not in _HEBREW_POINTS
    return category in _NO_GLYPH or rare_mark or unicodedata.east_asian_width(character) in "WF"


def _lacking(characters: set[str]) -> set[str]:
    unfit = set(filter(_unfit, characters))
    inputs = {"characters": json.dumps(sorted(characters - unfit))}
    compiler = typst.Compiler(_PROBE, font_paths=embedded_fonts(), sys_inputs=inputs)
    return unfit | set(json.loads(compiler.query("<lacking>", field="value", one=True)))
