"""Gottstein's classification: how many wedges of each type a form has."""

from __future__ import annotations

from typing import NamedTuple

from .shape import Shape
from .tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL


class Gottstein(NamedTuple):
    """Wedge counts, in the order of the extended code's letters a, b, c, d, w."""

    verticals: int = 0
    horizontals: int = 0
    downward: int = 0
    upward: int = 0
    hooks: int = 0

    @property
    def plain(self) -> tuple[int, int, int, int]:
        """The counts a, b, c, d, with hooks among the downward diagonals."""
        return (self.verticals, self.horizontals, self.downward + self.hooks, self.upward)

    @property
    def category(self) -> int:
        return sum(self)

    @property
    def designation(self) -> str:
        return "".join(letter for letter, n in zip("ABCD", self.plain, strict=True) if n)

    @property
    def code(self) -> str:
        return _spell(self.plain)

    @property
    def extended(self) -> str:
        return _spell(self)

    @property
    def order(self) -> tuple[int, ...]:
        """The place in the list: by category, then a3, a2b1, a2c1, …"""
        return (self.category, *(-n for n in self.plain))


def gottstein(shape: Shape) -> Gottstein:
    """Count a shape in standard mode. Normalizing moves wedges but never changes the counts."""
    return Gottstein(*map(shape.code.count, (VERTICAL, HORIZONTAL, DOWNWARD, UPWARD, HOOK)))


def _spell(counts: tuple[int, ...]) -> str:
    return "".join(f"{letter}{n}" for letter, n in zip("abcdw", counts, strict=False) if n)
