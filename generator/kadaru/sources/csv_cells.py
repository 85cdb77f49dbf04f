"""Lists inside a CSV cell: `AN = sky | heaven; DINGIR = god`. A backslash keeps a mark literal."""

from __future__ import annotations

import re
from collections.abc import Iterable

# A spreadsheet that expects another delimiter also starts a cell after ; or a tab or a line end.
_FORMULA = r"""(?:^(?='*(?:\s*[=+\-@＝＋－＠]|[\t\r]))|(?<=[;\t\n])(?=['"]*[=+\-@＝＋－＠]))"""
_TO_DEFUSE, _DEFUSED = re.compile(_FORMULA), re.compile(_FORMULA + "'")


def defuse(cell: str) -> str:
    """An apostrophe in front keeps a spreadsheet from running the cell as a formula."""
    return _TO_DEFUSE.sub("'", cell)


def undefuse(cell: str) -> str:
    return _DEFUSED.sub("", cell)


def escape(text: str, marks: str = ";") -> str:
    return re.sub(rf"[{marks}\\\n]", r"\\\g<0>", text)


def unescape(text: str) -> str:
    return re.sub(r"\\([;=|:,\\\n ])", r"\1", text).strip()


def split(text: str, marks: str, most: int = -1) -> list[str]:
    """The parts between unescaped marks, still escaped."""
    found: list[str] = []
    start = 0
    for token in re.finditer(rf"\\.|[{marks}]", text, re.DOTALL):
        if len(token[0]) == 1 and len(found) != most:
            found.append(text[start : token.start()])
            start = token.end()
    return [*found, text[start:]]


def read_list(cell: str, marks: str = ";\n") -> tuple[str, ...]:
    return tuple(filter(None, map(unescape, split(cell, marks))))


def write_list(items: Iterable[str], marks: str = ";") -> str:
    return "; ".join(escape(item, marks) for item in items)


def read_entries(cell: str) -> list[tuple[str, tuple[str, ...]]]:
    """Each entry's head, still escaped, and its meanings."""
    entries = (split(entry, "=", 1) for entry in split(cell, ";\n") if entry.strip())
    return [(head, read_list("".join(rest), "|")) for head, *rest in entries]


def write_entry(escaped_head: str, meanings: Iterable[str]) -> str:
    glosses = " | ".join(escape(meaning, ";|") for meaning in meanings)
    return f"{escaped_head} = {glosses}" if glosses else escaped_head
