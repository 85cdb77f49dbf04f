"""The separate readings in a value as a list prints it."""

from __future__ import annotations

import re

from ...engine.spelling import spellings

_REMARK = re.compile(r"\(\w+ [^()]*\)|\[[^\[\]]*\]")
_CONSONANTS = "[bdgkpqstzšṣṭ](?:/[bdgkpqstzšṣṭ])++"
_SHORTHAND = re.compile(
    rf"(?<![\w/])(?:(?P<first>{_CONSONANTS})(?P<rest>\w+)"
    rf"|(?P<stem>\w+?)(?P<last>{_CONSONANTS})(?P<index>[\d₀-₉ₓ]*+))(?![\w/])"
)


def values(printed: str) -> list[str]:
    """`ag/k/q` is ag, ak and aq, `d/tim` is dim and tim, and `ì (only in ì-lí)` is just ì."""
    return spellings(_SHORTHAND.sub(_in_full, _REMARK.sub("", printed)))


def _in_full(found: re.Match[str]) -> str:
    consonants = (found["first"] or found["last"]).split("/")
    before, after = found["stem"] or "", found["rest"] or found["index"]
    return " ".join(before + consonant + after for consonant in consonants)
