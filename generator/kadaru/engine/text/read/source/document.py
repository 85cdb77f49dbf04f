"""A whole text, in any notation -> its lines."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterator

from ....errors import KadaruError
from ... import limits
from ...pieces import BLANK, Line
from ..dialect import Dialect, is_xml
from ..problems import Problems
from ..written import Written
from .lines import text_lines
from .tlhdig import tlhdig_lines

_PILED_ACCENTS = re.compile("[\u0300-\u036f]{31}")  # normalizing them takes quadratic time


def checked(text: str) -> str:
    """The text in NFC, if it is within the limits."""
    text = text.lstrip("\ufeff")
    if is_xml(text):
        if len(text) > limits.MAX_XML_CHARACTERS:
            raise KadaruError(limits.XML_TOO_LONG)
    elif len(text) > limits.MAX_CHARACTERS:
        raise KadaruError(limits.TOO_LONG)
    if _PILED_ACCENTS.search(text):
        raise KadaruError("a letter may have at most 30 accents")
    return unicodedata.normalize("NFC", text)


def read_lines(text: str, dialect: Dialect, problems: Problems) -> Iterator[Line[Written]]:
    """Several empty lines count as one, and those at the start as none."""
    count = limits.budget(limits.MAX_LINES, "lines")
    work = limits.budget(limits.MAX_TOKENS, "names, joiners and brackets")
    previous = BLANK
    for line in (tlhdig_lines if dialect.xml else text_lines)(text, dialect, problems, work):
        if line.kind != BLANK or previous != BLANK:
            count.spend()
            yield line
        previous = line.kind
