"""Where the wedges of every form lie, on a coarse grid, as lanes (see `bitsets`)."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

from ...notation.tree import DOWNWARD, HOOK, WILDCARD
from ..bitsets import lanes
from .pairing import Window
from .sketch import KINDS, TWO_FACED, Sketch

COLUMNS, ROWS = 10, 8
CELLS = COLUMNS * ROWS
HEADS, TAILS = 0, 1
FARTHEST = 7  # steps from cell to cell; a wedge that is farther off is as good as absent
# Diagonals and hooks are counted together, since they are so often taken for each other.
FAMILIES = {kind: HOOK if kind == DOWNWARD else kind for kind in KINDS if kind != WILDCARD}
ANY = "any"  # flat and steep diagonals, which may make up the count of any family
FAMILIES |= dict.fromkeys(TWO_FACED, ANY)

# A distance is held in a byte as a run of set bits that loses one with each step. The nearer of
# two distances is then their `or`, for all forms at once.
_HERE = (1 << FARTHEST) - 1
_PRESENT = bytes([0] + [_HERE] * 255)
_STEPS = bytes([max(0, FARTHEST - value.bit_count()) for value in range(256)])
_MOST_KEPT = 50_000_000  # lanes in the cache of `Grid.steps`, at two bytes each


def cell(x: float, y: float) -> int:
    column = 0 if x <= 0 else COLUMNS - 1 if x >= 1 else int(x * COLUMNS)
    return column + COLUMNS * (0 if y <= 0 else ROWS - 1 if y >= 1 else int(y * ROWS))


def places(form: Sketch) -> list[int]:
    """A number for each head and each tail, from which a Grid is made."""
    return [
        _place(mark.kind, end, cell(point.real, point.imag))
        for mark in form.marks
        for end, point in ((HEADS, mark.head), (TAILS, mark.tail))
    ]


def _place(kind: int, end: int, at: int) -> int:
    return (kind * 2 + end) * CELLS + at


class Grid:
    def __init__(self, places_of_forms: Sequence[Sequence[int]]) -> None:
        self.count = len(places_of_forms)
        counts: dict[int, bytearray] = defaultdict(lambda: bytearray(self.count))
        for form, numbers in enumerate(places_of_forms):
            for place in numbers:
                counts[place][form] += 1
        self._counts = dict(counts)
        self._mask = int.from_bytes(bytes([_HERE]) * self.count, "little")
        self._fields: dict[tuple[int, int], list[int]] = {}
        self._steps: dict[tuple[tuple[int, ...], int, int], int] = {}
        self._heads_in_cells: dict[int, list[int]] = {}
        self._within: dict[Window, dict[str, int]] = {}

    def steps(self, handicaps: tuple[int, ...], end: int, at: int) -> int:
        """Lanes of the steps from cell `at` to each form's nearest head or tail.

        `handicaps` holds, for each kind of wedge, how many steps further away it is taken to be.
        """
        found = self._steps.get((handicaps, end, at))
        if found is None:
            if len(self._steps) * self.count > _MOST_KEPT:
                self._steps.clear()
            nearest = 0
            for kind, handicap in enumerate(handicaps):
                if handicap < FARTHEST:
                    field = self._field(kind, end)[at]
                    for _ in range(handicap):
                        field = field >> 1 & self._mask
                    nearest |= field
            steps = nearest.to_bytes(self.count, "little").translate(_STEPS)
            found = self._steps[handicaps, end, at] = lanes(steps)
        return found

    def _field(self, kind: int, end: int) -> list[int]:
        """For each cell, how far each form's nearest head or tail of this kind is.

        Distances spread from cell to cell: both ways along the rows, then along the columns.
        """
        if (kind, end) not in self._fields:
            held = self._held(kind, end)
            field = [int.from_bytes(counts.translate(_PRESENT), "little") for counts in held]
            across = [(at, at + 1) for at in range(CELLS) if (at + 1) % COLUMNS]
            down = [(at, at + COLUMNS) for at in range(CELLS - COLUMNS)]
            for moves in (across, down):
                for source, target in moves + [(b, a) for a, b in reversed(moves)]:
                    field[target] |= field[source] >> 1 & self._mask
            self._fields[kind, end] = field
        return self._fields[kind, end]

    def within(self, window: Window) -> dict[str, int]:
        """For each family, how many heads each form has in the window."""
        if window not in self._within:
            left, width, top, height = window
            cells = [
                at
                for at in range(CELLS)
                if left < (at % COLUMNS + 0.5) / COLUMNS < left + width
                and top < (at // COLUMNS + 0.5) / ROWS < top + height
            ]
            sums = dict.fromkeys(FAMILIES.values(), 0)
            for kind, family in FAMILIES.items():
                sums[family] += sum(map(self._heads(KINDS.index(kind)).__getitem__, cells))
            self._within[window] = {
                family: lanes(n.to_bytes(self.count, "little")) for family, n in sums.items()
            }
        return self._within[window]

    def _heads(self, kind: int) -> list[int]:
        if kind not in self._heads_in_cells:
            self._heads_in_cells[kind] = [
                int.from_bytes(counts, "little") for counts in self._held(kind, HEADS)
            ]
        return self._heads_in_cells[kind]

    def _held(self, kind: int, end: int) -> list[bytearray]:
        return [self._counts.get(_place(kind, end, at), bytearray()) for at in range(CELLS)]
