"""The CSV cells that count a sign and its readings, and that name the doubtful readings.

They are columns of their own, so a cell of readings needs no further marks. An entry names a
reading by its value, or as `kind: value` where the sign has that value in two kinds:

    frequencies   an = 5210; logogram: A = 310
    doubtful      ìl

Where one kind has the same value twice, the entry has an answer for each: `a = 12 | 0`.
"""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from ..engine.signs import Reading, Sign
from . import csv_cells as cells
from .report import Report, quoted

FREQUENCY, FREQUENCIES, DOUBTFUL = COLUMNS = ("frequency", "frequencies", "doubtful")

_YES, _NO = "yes", "no"
_GROUPED = re.compile(r"[0-9]{1,3}(?:[,.' ][0-9]{3}){1,5}")  # 12,345
_WHOLE = re.compile(r"([0-9]{1,18})(?:[.,]0{1,2})?")


def with_counts(
    sign: Sign, row: Mapping[str, str], places: Mapping[str, str], report: Report
) -> Sign:
    """The sign, with what these columns of its row say."""
    readings = list(sign.readings)
    for column in (FREQUENCIES, DOUBTFUL):
        for head, answers in cells.read_entries(row.get(column, "")):
            named = _named(head, readings)
            if not named:
                cause = f"{quoted(cells.unescape(head))} in {column}: the sign has no such reading"
                report.warn(places[column], f"passed over {cause}")
            for n, answer in zip(named, _one_each(answers, len(named)), strict=False):
                if column == DOUBTFUL:
                    readings[n] = readings[n]._replace(doubtful=answer.lower() != _NO)
                else:
                    count = _count(answer, places[column], report)
                    readings[n] = readings[n]._replace(frequency=count)
    total = _count(row[FREQUENCY], places[FREQUENCY], report) if FREQUENCY in row else 0
    return sign._replace(readings=tuple(readings), frequency=total)


def _named(head: str, readings: Sequence[Reading]) -> list[int]:
    *kind, value = map(cells.unescape, cells.split(head, ":", 1))
    return [n for n, r in enumerate(readings) if r.value == value and kind in ([], [r.kind])]


def _one_each(answers: tuple[str, ...], readings: int) -> Sequence[str]:
    return answers if len(answers) > 1 else ["".join(answers)] * readings


def _count(text: str, where: str, report: Report) -> int:
    if _GROUPED.fullmatch(text):
        return int(re.sub(r"\D", "", text))
    if whole := _WHOLE.fullmatch(text):
        return int(whole[1])
    report.warn(where, f"passed over the frequency {quoted(text)}, which is no whole number")
    return 0


def count_cells(sign: Sign) -> dict[str, str]:
    counts, doubts = [], []
    for head, same in _heads(sign.readings):
        if any(reading.frequency for reading in same):
            counts.append(cells.write_entry(head, (str(reading.frequency) for reading in same)))
        if all(reading.doubtful for reading in same):
            doubts.append(head)
        elif any(reading.doubtful for reading in same):
            doubts.append(cells.write_entry(head, (_YES if r.doubtful else _NO for r in same)))
    return {
        FREQUENCY: str(sign.frequency or ""),
        FREQUENCIES: "; ".join(counts),
        DOUBTFUL: "; ".join(doubts),
    }


def _heads(readings: Sequence[Reading]) -> Iterator[tuple[str, list[Reading]]]:
    alike: dict[tuple[str, str], list[Reading]] = defaultdict(list)
    for reading in readings:
        alike[reading.kind, reading.value].append(reading)
    kinds_with = Counter(value for _, value in alike)
    for (kind, value), same in alike.items():
        parts = (kind, value) if kinds_with[value] > 1 else (value,)
        yield ": ".join(cells.escape(part, ";=:") for part in parts), same
