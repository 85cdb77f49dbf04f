"""Keeps missing glyphs out of the book: what its fonts lack is printed as `[U+12000]`.

Typst itself is asked which characters those are, so there is no table to keep up to date.
"""

from __future__ import annotations

import io
import json
import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cache
from pathlib import Path
from typing import Any

import typst

from ...engine.errors import KadaruError
from ...engine.spelling import is_cuneiform
from .templates import Templates

MOST_NAMED = 8  # characters in a warning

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


class Typefaces:
    """Typst's own fonts and those in the user's `theme/book`, but none of the system's."""

    def __init__(self, templates: Templates) -> None:
        self._folder = templates.folder
        self._own = {point for path in templates.fonts for point in _code_points(path)}
        folders = sorted({path.parent for path in templates.fonts})
        self.fonts = typst.Fonts(False, font_paths=folders) if folders else embedded_fonts()

    def printable(self, data: dict[str, Any], warn: Callable[[str], None]) -> dict[str, str]:
        """Each item as JSON, with nothing in its strings that cannot be set."""
        texts = {
            name: _tidied(json.dumps(item, ensure_ascii=False, separators=(",", ":")))
            for name, item in data.items()
        }
        used = {c for text in texts.values() if _may_lack(text) for c in _NOT_ASCII.findall(text)}
        lacking = sorted(_lacking({c for c in used if ord(c) not in self._own}, self.fonts))
        # A cuneiform character that is no sign of the book is best cited by its code point.
        if missed := [c for c in lacking if c.isprintable() and not is_cuneiform(c)]:
            some = " ".join(missed[:MOST_NAMED]) + (" …" if missed[MOST_NAMED:] else "")
            warn(
                f"the book has no font for {some} and prints a code point, as {_spelled(missed[0])}"
                f"; put a .ttf or .otf file that has what is missing in {self._folder}"
            )
        table = {ord(character): _spelled(character) for character in lacking}
        return {name: text.translate(table) if table else text for name, text in texts.items()}


@cache
def embedded_fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


def _code_points(path: Path) -> Iterable[int]:
    from fontTools.ttLib import TTFont  # slow to import, and few books have fonts of their own

    data = io.BytesIO(path.read_bytes())
    try:
        return list(TTFont(data, fontNumber=0, lazy=True).getBestCmap() or ())
    except Exception as error:  # fontTools has no one error for a damaged file
        raise KadaruError(f"{path}: cannot be read as a font: {error}") from None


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


def _lacking(characters: set[str], fonts: typst.Fonts) -> set[str]:
    unfit = set(filter(_unfit, characters))
    inputs = {"characters": json.dumps(sorted(characters - unfit))}
    compiler = typst.Compiler(_PROBE, font_paths=fonts, sys_inputs=inputs)
    return unfit | set(json.loads(compiler.query("<lacking>", field="value", one=True)))
