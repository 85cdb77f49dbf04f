"""A name as it stands in the text, and how much of it the editor's brackets cover."""

from __future__ import annotations

from itertools import groupby

from ..pieces import Spans

INTACT, DAMAGED, BROKEN = range(3)
# Unicode's raised letters have no š and no accents, so such a name may be spelled loosely.
ON_THE_LINE, RAISED, RAISED_LETTERS = range(3)


class Written:
    """It grows as the line is read, since brackets may fall anywhere within it."""

    def __init__(self, kind: str, column: int, raised: int = ON_THE_LINE) -> None:
        self.kind = kind
        self.column = column
        self.raised = raised
        self.name = ""
        self.states: list[int] = []  # one for each letter
        self.aside = ""  # in round brackets, as in wa(a) and 3(diš)
        self.actual = ""  # the sign on the tablet, as in ki!(DI)
        self.form: list[str] = []
        self.before = self.after = ""  # marks
        self.joiner = ""  # to the name before: - . or =

    def mark(self, before: str = "", after: str = "") -> None:
        self.before = "".join(dict.fromkeys(self.before + before))
        self.after = "".join(dict.fromkeys(self.after + after))

    def absorb(self, other: Written, joiner: str = "") -> None:
        self.name += joiner + other.name
        self.states += other.states
        self.form += other.form
        self.actual = self.actual or other.actual
        self.mark(other.before, other.after)

    def part(self, start: int, end: int) -> Written:
        """Some of a run of cuneiform characters."""
        part = Written(self.kind, self.column + start)
        part.name, part.states = self.name[start:end], self.states[:1]
        part.before = "" if start else self.before
        if end == len(self.name):
            part.after, part.form = self.after, self.form
        return part

    def hatched(self, n: int, count: int) -> Spans:
        """For the nth of the signs that the name stands for, the shares that are in brackets."""
        spans, end = [], 0.0
        for intact, letters in groupby(self.states, lambda state: state == INTACT):
            start, end = end, end + len(list(letters)) * count / len(self.states)
            first, last = max(0.0, start - n), min(1.0, end - n)
            if not intact and last - first > 0.01:
                spans.append((round(first, 3), round(last, 3)))
        return tuple(spans)
