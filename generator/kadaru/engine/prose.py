"""The little markup of meanings and notes: `*italic*`, `#123` for a sign, `\\*` for a star."""

from __future__ import annotations

import re

PLAIN, ITALIC, REFERENCE = "plain", "italic", "reference"

_MARKUP = re.compile(
    r"\\([*#\\])|\*(?!\s)((?:\\.|[^*\\])+)(?<!\s)\*|(?<![\w&])#([0-9]+(?:[A-Z][0-9]?)?)\b"
)


def runs(text: str) -> list[tuple[str, str]]:
    """The text as (kind, text) pairs. The text of a reference is the sign's id."""
    found = []
    position = 0
    for match in _MARKUP.finditer(text):
        escaped, italic, reference = match.groups()
        found.append((PLAIN, text[position : match.start()] + (escaped or "")))
        if italic:
            found += [(ITALIC if kind == PLAIN else kind, part) for kind, part in runs(italic)]
        elif reference:
            found.append((REFERENCE, reference))
        position = match.end()
    found.append((PLAIN, text[position:]))
    return [run for run in found if run[1]]


def plain(text: str) -> str:
    return "".join(f"#{part}" if kind == REFERENCE else part for kind, part in runs(text))
