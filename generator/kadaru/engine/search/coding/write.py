"""A drawing -> a plain code with the same wedges and arrangement."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import fsum
from typing import NamedTuple

from ...notation.tree import (
    CLOSERS,
    COLUMN,
    CROSS,
    HOOK,
    ROW,
)
from ..pen.read import plain_strokes
from ..strokes import Given
from .relations import UPRIGHT_KINDS, Drawn, drawn_wedges, relations, spans, upright

TENU = "T"
TENU_COST = 0.05
BEAM = 4
MARGIN = 3.0
TOFF = 1.0
THOOK = 0.2
Some = tuple[int, ...]


class Part(NamedTuple):
    cost: float
    kind: str
    parts: tuple[Part, ...] = ()
    wedge: Drawn | None = None


class Split(NamedTuple):
    regret: float
    cost: float
    kind: str
    first: Some
    second: Some


def code_of_strokes(strokes: Sequence[Given]) -> str:
    plain = plain_strokes(strokes)
    if not plain:
        return ""
    wedges = drawn_wedges(plain)
    return _written(_Arranger(wedges, True).best(tuple(range(len(wedges)))))


class _Arranger:
    def __init__(self, wedges: list[Drawn], may_turn: bool) -> None:
        self.wedges = wedges
        self.spans = list(map(spans, wedges))
        self.costs = t = relations(wedges)
        n = range(len(wedges))
        self.least = [
            [
                min(t[ROW][i][j], t[ROW][j][i], t[COLUMN][i][j], t[COLUMN][j][i], t[CROSS][i][j])
                for j in n
            ]
            for i in n
        ]
        self.known: dict[Some, Part] = {}
        self.turned = (
            _Arranger(list(map(upright, wedges)), False)
            if may_turn and any(w.kind in "du" for w in wedges)
            else None
        )

    def best(self, some: Some) -> Part:
        if len(some) == 1:
            return Part(0.0, self.wedges[some[0]].kind, (), self.wedges[some[0]])
        if some not in self.known:
            splits = sorted(set(self.splits(some)))
            options = []
            for split in splits[:BEAM]:
                if split.regret > splits[0].regret + MARGIN:
                    break
                a, b = self.best(split.first), self.best(split.second)
                parts = [p for x in (a, b) for p in (x.parts if x.kind == split.kind else (x,))]
                options.append(Part(split.cost + a.cost + b.cost, split.kind, tuple(parts)))
            kinds = [self.wedges[n].kind for n in some]
            if (
                self.turned
                and all(k in UPRIGHT_KINDS for k in kinds)
                and kinds.count(HOOK) < len(kinds) - 1
            ):
                inner = self.turned.best(some)
                off = fsum(
                    abs(abs((w.tail - w.head).real) - abs((w.tail - w.head).imag))
                    / abs(w.tail - w.head)
                    if w.tail != w.head
                    else THOOK
                    for w in (self.wedges[n] for n in some)
                )
                options.append(Part(inner.cost + TENU_COST + TOFF * off, TENU, (inner,)))
            self.known[some] = min(options, key=lambda part: round(part.cost, 9))
        return self.known[some]

    def splits(self, some: Some) -> Iterator[Split]:
        s = self.spans
        for kind, orders in (
            (ROW, (lambda n: s[n].left, lambda n: s[n].right)),
            (COLUMN, (lambda n: s[n].top, lambda n: s[n].bottom)),
        ):
            for order in {tuple(sorted(some, key=key)) for key in orders}:
                for at in range(1, len(order)):
                    yield self.split(kind, order[:at], order[at:])
        groups = {tuple(n for n in some if self.wedges[n].kind == kind) for kind in "hvduc"}
        groups |= {(n,) for n in some}
        for group in groups:
            if 0 < len(group) < len(some):
                yield self.split(CROSS, *sorted((group, tuple(n for n in some if n not in group))))

    def split(self, kind: str, first: Some, second: Some) -> Split:
        table = self.costs[kind]
        cost = fsum([table[i][j] for i in first for j in second])
        least = fsum([self.least[i][j] for i in first for j in second])
        return Split(
            round(cost - least, 9), cost, kind, tuple(sorted(first)), tuple(sorted(second))
        )


def _written(part: Part) -> str:
    if part.kind == TENU:
        return _written(part.parts[0]) + TENU
    if part.wedge:
        return part.kind + (str(part.wedge.heads) if part.wedge.heads > 1 else "")
    return part.kind + "".join(map(_written, part.parts)) + CLOSERS[part.kind]
