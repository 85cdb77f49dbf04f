"""Finds where a stylesheet or a script names another file, so that the name can be changed."""

from __future__ import annotations

import re
from collections.abc import Iterator

_STRING = r"""(?P<quote>["'])(?P<quoted>(?:(?!(?P=quote))[^\n])*)(?P=quote)"""
_CSS_TOKEN = re.compile(
    rf"/\*.*?(?:\*/|\Z)|{_STRING}|\burl\(\s*(?P<bare>[^\"')\s][^)\n]*?)\s*\)"
    r"|(?P<opens>@import\b|\b(?:url|image-set)\()|(?P<closes>[;{}])",
    re.DOTALL | re.IGNORECASE,
)
_RELATIVE_STRING = re.compile(r"""(?<=["'])\.\.?/[^"'\n]+(?=["'])""")
_MEDIA_TYPE = re.compile(r"image/[a-z+]+|[a-z0-9-]+")  # in type("image/avif") or format("woff2")

Span = tuple[int, int]


def references(text: str, suffix: str) -> Iterator[Span]:
    """In CSS: `url(a.png)`, `@import "a.css"`, `image-set("a.png" 1x)`. In a script: `"./a.js"`."""
    if suffix != ".css":
        yield from (found.span() for found in _RELATIVE_STRING.finditer(text))
        return
    names_files = False
    for token in _CSS_TOKEN.finditer(text):
        if token["bare"]:
            yield token.span("bare")
        elif token["quoted"] and names_files and not _MEDIA_TYPE.fullmatch(token["quoted"]):
            yield token.span("quoted")
        elif token["opens"] or token["closes"]:
            names_files = bool(token["opens"])
