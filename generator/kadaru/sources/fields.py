"""Fields that read the same in every format."""

from __future__ import annotations

import re
import unicodedata

from .report import Report, quoted
from .textfile import CONTROL

_CODE_POINT = r"(?:U\+?|0x)?([0-9A-F]{4,6})"


def characters(text: str, where: object, report: Report) -> str:
    """The characters meant by `U+12137 U+122DB`, or the characters themselves."""
    tokens = re.split(r"[\s,]+|(?<=[0-9A-F]{4})\+", text, flags=re.I)
    found = ""
    for token in filter(None, tokens):
        number = re.fullmatch(_CODE_POINT, token, re.I)
        point = int(number[1], 16) if number else -1
        if 0 <= point <= 0x10FFFF and _is_character(chr(point)):
            found += chr(point)
        elif not any(char.isascii() for char in token):
            found += token
        else:
            report.error(where, f"{quoted(token)} is no character or code point such as U+1202D")
    return found


def _is_character(char: str) -> bool:
    return unicodedata.category(char) not in ("Cc", "Cs") and not CONTROL.match(char)
