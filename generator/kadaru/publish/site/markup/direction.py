"""Marks the blocks of a page that run from right to left."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from .headings import HEADINGS

_BLOCKS = (*HEADINGS, "p", "ul", "ol", "li", "dl", "dt", "dd", "table", "th", "td", "blockquote")
_DIRECTIONS = {"L": "ltr", "R": "rtl", "AL": "rtl"}
_NOT_LETTERS = re.compile("\x02.*?\x03|&#?\\w+;")  # Markdown's placeholders, and entities


def mark_directions(parent: Element, outer: str = "ltr") -> None:
    """A block runs as its first letter does, and a code always from left to right.

    `dir="auto"` would not do for a list: it passes over items that have a `dir` themselves.
    """
    for element in parent:
        own = outer
        if element.tag == "code":
            own = "ltr"
        elif element.tag in _BLOCKS:
            kinds = map(unicodedata.bidirectional, _letters(element))
            own = next((_DIRECTIONS[kind] for kind in kinds if kind in _DIRECTIONS), outer)
        if own != outer:
            element.set("dir", own)
        mark_directions(element, own)


def _letters(element: Element) -> Iterator[str]:
    yield from _NOT_LETTERS.sub("", element.text or "")
    for child in element:
        if child.tag != "code":
            yield from _letters(child)
        yield from _NOT_LETTERS.sub("", child.tail or "")
