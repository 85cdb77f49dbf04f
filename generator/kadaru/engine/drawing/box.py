"""The room that a node is given."""

from __future__ import annotations

from typing import NamedTuple

from .placed import Quad
from .proportions import margin

_HALF_ROOT = 0.5**0.5
_EIGHTH_TURN = complex(_HALF_ROOT, -_HALF_ROOT)  # anticlockwise, as y runs downwards


class Box(NamedTuple):
    """A rectangle, by its top left corner and the direction of its top edge."""

    corner: complex
    width: float
    height: float
    turn: complex = 1 + 0j
    tenu: bool = False

    def at(self, x: float, y: float) -> complex:
        return self.corner + complex(x, y) * self.turn

    def part(self, x: float, y: float, width: float, height: float) -> Box:
        return Box(self.corner + complex(x, y) * self.turn, width, height, self.turn, self.tenu)

    @property
    def quad(self) -> Quad:
        w, h = self.width, self.height
        return (self.corner, self.at(w, 0), self.at(w, h), self.at(0, h))

    def inside_margin(self) -> Box:
        gap = margin(self.width, self.height)
        return self.part(gap, gap, self.width - 2 * gap, self.height - 2 * gap)

    def diamond(self) -> Box:
        """The box of a tenû, standing on a corner inside the largest centred square."""
        square = min(self.width, self.height)
        left_point = self.at((self.width - square) / 2, self.height / 2)
        side = square * _HALF_ROOT
        return Box(left_point, side, side, self.turn * _EIGHTH_TURN, tenu=True)
