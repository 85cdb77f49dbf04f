"""Lays a query over part of a form, pairs their wedges one to one, and adds up the costs."""

from __future__ import annotations

from collections.abc import Collection
from functools import lru_cache
from heapq import heappop, heappush
from itertools import combinations
from math import inf, log
from typing import NamedTuple

from ...notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, WILDCARD
from .costs import Costs
from .sketch import KINDS, Sketch

LEFT, RIGHT, TOP, BOTTOM, MIDDLE = SIDES = ("left", "right", "top", "bottom", "middle")

# An unpaired wedge of the query pays this share of its cheapest pair's cost, up to `stray`.
APART = 0.7
CLOSE = 0.1  # heads this close lie in no clear direction from each other
EDGE = 0.35  # how far in a broken side is taken to reach
BARRED = 1000.0  # a cost at which no two wedges are paired
STIFFNESS = 0.6  # in refitting a window, each old edge weighs this much and a paired point 1


class Window(NamedTuple):
    """The part of a form's unit square that the query is laid over."""

    left: float = 0.0
    width: float = 1.0
    top: float = 0.0
    height: float = 1.0


class Pairing(NamedTuple):
    """`pairs` holds the positions of a query's mark and its partner among the form's marks."""

    cost: float
    window: Window
    pairs: list[tuple[int, int]]


def _kind_cost(seen: str, written: str, costs: Costs) -> float:
    if len(seen + written) > 2:
        return min(_kind_cost(a, b, costs) for a in seen for b in written)
    kinds = {seen, written}
    if seen in (written, WILDCARD):
        return 0.0
    if kinds == {HOOK, DOWNWARD}:
        return costs.hook_for_diagonal
    if kinds in ({HORIZONTAL, DOWNWARD}, {HORIZONTAL, UPWARD}):
        return costs.horizontal_for_diagonal
    return costs.other_kind


@lru_cache(maxsize=256)
def kind_costs(kind: int, other: int, doubt: float, costs: Costs) -> list[float]:
    """What it costs to pair a mark with each of KINDS."""
    return [
        _kind_cost(KINDS[kind], written, costs) * (1 - doubt)
        + _kind_cost(KINDS[other], written, costs) * doubt
        for written in KINDS
    ]


class Comparer:
    """Compares one query with any number of forms. If `strict`, unlike kinds are never paired."""

    def __init__(
        self, query: Sketch, broken: Collection[str], costs: Costs, strict: bool = False
    ) -> None:
        self.query = query
        self.broken = broken
        self.costs = costs
        self.kind_costs = [kind_costs(m.kind, m.other, m.doubt, costs) for m in query.marks]
        if strict:
            self.kind_costs = [
                [cost if cost < costs.horizontal_for_diagonal else BARRED for cost in row]
                for row in self.kind_costs
            ]
        self._placed: dict[Window, list[tuple[complex, complex]]] = {}

    def placed(self, window: Window) -> list[tuple[complex, complex]]:
        """The query's heads and tails, laid over the window."""
        if window not in self._placed:
            left, width, top, height = window
            self._placed[window] = [
                (
                    complex(left + m.head.real * width, top + m.head.imag * height),
                    complex(left + m.tail.real * width, top + m.tail.imag * height),
                )
                for m in self.query.marks
            ]
        return self._placed[window]

    def compare(self, form: Sketch, window: Window) -> Pairing:
        """The cost under this window, before `refine` adds that of the wedges' arrangement."""
        costs, marks = self.costs, form.marks
        by_head, by_tail = costs.head_distance, costs.tail_distance
        # This is where a search spends its time, so the weights are applied outside the table.
        theirs = [(mark.kind, mark.head * by_head, mark.tail * by_tail) for mark in marks]
        table = []
        for kinds, (head, tail) in zip(self.kind_costs, self.placed(window), strict=True):
            head, tail = head * by_head, tail * by_tail
            table.append([kinds[k] + abs(head - h) + abs(tail - t) for k, h, t in theirs])
        total, pairs = _pair_up(table, costs)
        if len(pairs) < len(marks):
            total += self._left_over(form, window, pairs)
        stretch = form.aspect * window.width / (self.query.aspect * window.height)
        return Pairing(total + costs.stretch * abs(log(stretch)), window, pairs)

    def refine(self, form: Sketch, pairing: Pairing) -> Pairing:
        """The full cost, after moving and scaling the query towards its partners if that helps."""
        if not pairing.pairs:
            return pairing
        ours = [point for i, _ in pairing.pairs for point in self.query.marks[i][1:3]]
        theirs = [point for _, j in pairing.pairs for point in form.marks[j][1:3]]
        left, width, top, height = pairing.window
        left, width = _fit_line([p.real for p in ours], [p.real for p in theirs], left, width)
        top, height = _fit_line([p.imag for p in ours], [p.imag for p in theirs], top, height)
        cost, window, pairs = min(self.compare(form, Window(left, width, top, height)), pairing)
        placed = self.placed(window)
        heads = [(placed[i][0], form.marks[j].head) for i, j in pairs]
        return Pairing(cost + self.costs.arrangement * _disarray(heads), window, pairs)

    def _left_over(self, form: Sketch, window: Window, pairs: list[tuple[int, int]]) -> float:
        """The cost of the form's wedges that the query does not show."""
        costs, broken = self.costs, self.broken
        taken = {j for _, j in pairs}
        left, right = window.left, window.left + window.width
        top, bottom = window.top, window.top + window.height
        lost = beyond = overlooked = 0
        for j, mark in enumerate(form.marks):
            if j in taken:
                continue
            x, y = mark.head.real, mark.head.imag
            if broken and (
                (LEFT in broken and (x < left or x < EDGE))
                or (RIGHT in broken and (x > right or x > 1 - EDGE))
                or (TOP in broken and (y < top or y < EDGE))
                or (BOTTOM in broken and (y > bottom or y > 1 - EDGE))
                or (MIDDLE in broken and EDGE / 2 < x < 1 - EDGE / 2)
            ):
                lost += 1
            elif left <= x <= right and top <= y <= bottom:
                overlooked += 1
            else:
                beyond += 1
        total = costs.overlooked * overlooked + costs.broken_off * shrinkage(lost, len(pairs))
        if beyond:
            total += costs.partial + costs.beyond * beyond
            total += costs.inward * max(0.0, min(left, 1 - right))
        return total


def shrinkage(lost: int, kept: int) -> float:
    """By how many factors e a break has shrunk a sign. Each further lost wedge adds less."""
    return log(1 + lost / (kept + 1))


def _pair_up(table: list[list[float]], costs: Costs) -> tuple[float, list[tuple[int, int]]]:
    """The cost of all the query's wedges, and their pairs.

    The cheapest pair goes first. That is nearly always the best assignment, and far quicker.
    """
    if not table[0]:
        return (costs.extra + costs.stray) * len(table), []
    nearest = list(map(min, table))
    waiting = sorted(zip(nearest, range(len(table)), strict=True))
    dearest = costs.extra + costs.overlooked  # what two wedges cost if both are left unpaired
    taken: list[int] = []
    struck = [0] * len(table)  # for each row, how many of `taken` are already set to inf in it
    pairs = []
    total = 0.0
    while waiting:
        cost, i = heappop(waiting)
        row = table[i]
        if len(taken) == len(row):
            cost = inf
        if cost >= dearest:
            apart = min(costs.stray, nearest[i] * APART)
            if cost >= dearest + apart:
                total += costs.extra + apart
                continue
        j = row.index(cost)
        if j in taken[struck[i] :]:
            for j in taken[struck[i] :]:
                row[j] = inf
            struck[i] = len(taken)
            heappush(waiting, (min(row), i))
        else:
            taken.append(j)
            pairs.append((i, j))
            total += cost
    return total, pairs


def _disarray(heads: list[tuple[complex, complex]]) -> float:
    """How differently each two heads lie from each other in the query and in the form."""
    total = 0.0
    for (ours, theirs), (our_other, their_other) in combinations(heads, 2):
        ours -= our_other
        theirs -= their_other
        total += abs(ours / (abs(ours) + CLOSE) - theirs / (abs(theirs) + CLOSE))
    return total / (len(heads) + 1)


def _fit_line(xs: list[float], ys: list[float], start: float, scale: float) -> tuple[float, float]:
    """Least squares for y = start + scale * x, with both ends of the old line as extra points."""
    n = len(xs) + 2 * STIFFNESS
    sum_x, sum_y = sum(xs) + STIFFNESS, sum(ys) + STIFFNESS * (2 * start + scale)
    sum_xx = sum([x * x for x in xs]) + STIFFNESS
    sum_xy = sum([x * y for x, y in zip(xs, ys, strict=True)]) + STIFFNESS * (start + scale)
    scale = max(0.1, (n * sum_xy - sum_x * sum_y) / (n * sum_xx - sum_x * sum_x))
    return (sum_y - scale * sum_x) / n, scale
