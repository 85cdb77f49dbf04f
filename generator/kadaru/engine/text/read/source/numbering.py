"""Whether the bare number that opens a line is its label or a numeral.

It is a numeral, as in `1 UDU`, unless it goes on from a label: `Vs. I 1 …`, then `2 …`. The user is
warned of numerals that keep step with their lines, or stand before a word that nothing counts.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..dialect import Dialect
from ..problems import Problems
from .labels import label_of

_LEAST_IN_STEP = 3  # lines, before that is taken for no accident
_NUMBER = re.compile(r"\s*+(\d{1,4})\s++(?=\S)")
_LAST_NUMBER = re.compile(r"(?<!\d)\d{1,4}$")
_BRACKETS = re.compile(r"[\[\]()⸢⸣⌈⌉˹˺]")
# Words that open a Hittite clause or an Akkadian letter.
_OPENER = re.compile(
    r"(?:nu(?![\w-])|nu-(?:u[ltšs]|za|k[aá]n|wa|mu)|n=|na-a[šnt]|ma-a-an|nam-ma|ták-ku"
    r"|(?i:um-ma|a-na)(?![\w-]))"
)
_ADVICE = "put a stop after each, or use the option for numbered lines"


class _Opening(NamedTuple):
    line: int
    column: int
    number: str
    counts_nothing: bool


def numbered_lines(
    lines: Iterable[tuple[int, str]], dialect: Dialect, problems: Problems
) -> set[int]:
    """The lines whose bare number is a label. Each kind of doubt is told once."""
    numbered: set[int] = set()
    doubts: dict[str, list[_Opening]] = {}
    for run, follows_label in _in_step(lines, dialect):
        uncounted = any(opening.counts_nothing for opening in run)
        if follows_label:
            numbered.update(opening.line for opening in run)
            doubts.setdefault("taken for line numbers, as they go on from a label", run)
        elif uncounted or len(run) >= _LEAST_IN_STEP:
            doubts.setdefault(f"set as numerals; if they are line numbers, {_ADVICE}", run)
    for doubt, run in doubts.items():
        numbers = ", ".join(opening.number for opening in run[:_LEAST_IN_STEP])
        cause = f"the numbers that open lines ({numbers}) are {doubt}"
        problems.warn_at(run[0].line, run[0].column, run[0].number, cause)
    return numbered


def _in_step(
    lines: Iterable[tuple[int, str]], dialect: Dialect
) -> Iterator[tuple[list[_Opening], bool]]:
    """Runs such as 1, 2, 3 or 5, 10, 15, and whether each goes on from a label like `Vs. I 1`."""
    runs: dict[int, list[_Opening]] = {}  # by how far the numbers are from the count of lines
    labelled: set[int] = set()
    for count, (line, source) in enumerate(lines):
        label, end = label_of(source, dialect)
        if label:
            last = _LAST_NUMBER.search(source[:end])
            if last and source[end : end + 1] == " " and int(last[0]) - count not in runs:
                labelled.add(int(last[0]) - count)
        elif found := _NUMBER.match(source):
            words = _BRACKETS.sub("", source[found.end() : found.end() + 30])
            opening = _Opening(line, found.start(1) + 1, found[1], bool(_OPENER.match(words)))
            runs.setdefault(int(found[1]) - count, []).append(opening)
    return ((run, offset in labelled) for offset, run in runs.items())
