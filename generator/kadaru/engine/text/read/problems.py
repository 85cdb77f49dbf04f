"""What the user is told: `unknown` is left as a gap, and `warnings` are set all the same."""

from __future__ import annotations

from ..pieces import UNKNOWN, Piece, Problem
from .written import Written

LONGEST_QUOTED = 40


class Problems:
    def __init__(self) -> None:
        self.unknown: list[Problem] = []
        self.warnings: list[Problem] = []

    def gap(self, name: Written, text: str, cause: str = "") -> Piece:
        """Without a `cause`, the name is an unknown sign."""
        self.unknown.append(Problem(name.line, name.column, text, (), cause))
        return Piece(UNKNOWN, text)

    def warn(self, name: Written, cause: str) -> None:
        self.warn_at(name.line, name.column, name.name, cause)

    def warn_at(self, line: int, column: int, text: str, cause: str) -> None:
        self.warnings.append(Problem(line, column, text, (), cause))


def quoted(text: str) -> str:
    """Short, and safe to print on a terminal."""
    short = text if len(text) <= LONGEST_QUOTED else text[:LONGEST_QUOTED] + "…"
    return "'" + "".join(c if c.isprintable() else f"<U+{ord(c):04X}>" for c in short) + "'"
