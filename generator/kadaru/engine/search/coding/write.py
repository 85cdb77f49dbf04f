"""A drawing -> a plain code with the same wedges and arrangement."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...errors import MAX_LEVELS
from ...notation.tree import (
    CLOSERS,
    COLUMN,
    CROSS,
    DOWNWARD,
    HOOK,
    HORIZONTAL,
    ROW,
    TENU_KINDS,
    UPWARD,
    VERTICAL,
)
from ..pen.read import plain_strokes
from ..pen.track import angle, bounds
from ..strokes import Given
from .drawn import Drawn, drawn_wedges, runs_into
from .nesting import Nest, nested
from .relations import relation_costs

TENU = "T"
MOST_HEADS = 3
FURTHER_HEAD = 0.75  # a wedge this short for the one that it runs into is a head of that one
TENU_SLOPES = (28, 62)  # degrees, for the wedges of a tenû
TENU_LEAN = 22  # degrees by which the parts of a tenû may stand off its slanting line

_UPRIGHT = {turned: kind for kind, turned in TENU_KINDS.items()}
_DOUBLED_IN = {HORIZONTAL: ROW, UPWARD: ROW, VERTICAL: COLUMN, DOWNWARD: COLUMN}
_TENU_LINES = {ROW: 1 - 1j, COLUMN: 1 + 1j}


def code_of_strokes(strokes: Sequence[Given]) -> str:
    """The same code whatever the order of the strokes; empty if there are none."""
    plain = plain_strokes(strokes)
    if not plain:
        return ""
    wedges = sorted(drawn_wedges(plain), key=_place)
    return _Writer(wedges).written(nested(relation_costs(wedges)), levels=0, turned=False)


def _place(wedge: Drawn) -> tuple[float, ...]:
    return wedge.head.real, wedge.head.imag, wedge.tail.real, wedge.tail.imag, wedge.height


class _Writer:
    def __init__(self, wedges: list[Drawn]) -> None:
        self.wedges = wedges

    def written(self, nest: Nest, levels: int, turned: bool) -> str:
        """`levels` brackets are open already, and `turned` tells that one of them is a tenû."""
        if nest.bracket == TENU:
            return self.written(nest.parts[0], levels, turned=True) + TENU
        if not nest.parts:
            kind = self.wedges[nest.wedges[0]].kind
            return _UPRIGHT.get(kind, kind) if turned else kind
        parts = list(nest.parts if turned else self.with_tenu(nest))
        if levels == MAX_LEVELS - 1:  # only a heap of strokes gets so deep
            parts = [Nest(0, "", (), (n,)) for n in nest.wedges]
        codes = [
            self.written(part, levels + 1, turned) + (str(heads) if heads > 1 else "")
            for part, heads in self.doubled(nest.bracket, parts)
        ]
        if len(codes) == 1:
            return codes[0]
        return nest.bracket + "".join(codes) + CLOSERS[nest.bracket]

    def doubled(self, bracket: str, parts: Sequence[Nest]) -> list[tuple[Nest, int]]:
        """Each part and its number of heads, without the wedges that are merely further heads."""
        found: list[tuple[Nest, int]] = []
        following = None
        for part in reversed(parts):
            wedge = None if part.parts else self.wedges[part.wedges[0]]
            if wedge and following and _DOUBLED_IN.get(wedge.kind) == bracket:
                last, heads = found[-1]
                is_short = wedge.length <= FURTHER_HEAD * self.wedges[last.wedges[0]].length
                if is_short and heads < MOST_HEADS and runs_into(wedge, following):
                    found[-1], following = (last, heads + 1), wedge
                    continue
            found.append((part, 1))
            following = wedge
        return found[::-1]

    def with_tenu(self, nest: Nest) -> Iterator[Nest]:
        """The parts, with each run of them that stands along a slanting line made a tenû."""
        runs = [[nest.parts[0]]]
        for part in nest.parts[1:]:
            if self.is_slanting(nest.bracket, runs[-1][-1], part):
                runs[-1].append(part)
            else:
                runs.append([part])
        for run in runs:
            if len(self.doubled(nest.bracket, run)) == 1:
                yield from run
            else:
                held = tuple([n for part in run for n in part.wedges])
                yield Nest(0, TENU, (Nest(0, nest.bracket, tuple(run), held),), held)

    def is_slanting(self, bracket: str, part: Nest, following: Nest) -> bool:
        if bracket == CROSS or not (self.may_turn(part) and self.may_turn(following)):
            return False
        step = self.centre(following) - self.centre(part)
        return abs(angle(_TENU_LINES[bracket], step)) <= TENU_LEAN

    def may_turn(self, part: Nest) -> bool:
        lines = [w for n in part.wedges if (w := self.wedges[n]).kind != HOOK]
        least, most = TENU_SLOPES
        return bool(lines) and all(least <= abs(angle(1, w.tail - w.head)) <= most for w in lines)

    def centre(self, part: Nest) -> complex:
        return bounds([end for n in part.wedges for end in self.wedges[n][1:3]])[0]
