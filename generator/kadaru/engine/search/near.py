"""Near match: lay a sketch over part of a form and pair their wedges one to one."""

from __future__ import annotations

from collections.abc import Collection
from math import inf, log
from typing import NamedTuple

from ..notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL, WILDCARD
from .costs import Costs
from .sketch import KINDS, Sketch

LEFT, RIGHT, TOP, BOTTOM, MIDDLE = SIDES = ("left", "right", "top", "bottom", "middle")

UNPAIRED = 1.0
WILLING = 0.2  # a pair may cost this much more than no pair, as it accounts for two wedges
EDGE = 0.35  # how far in a broken side is taken to reach
SLACK = 0.06  # a head this close to the query's part of the form lies within it
STIFFNESS = 0.6  # how strongly a refitted window holds to where it was, against one pair's pull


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


def _kind_cost(a: str, b: str, costs: Costs) -> float:
    kinds = {a, b}
    if a in (b, WILDCARD):
        return 0.0
    if kinds == {HOOK, DOWNWARD}:
        return costs.hook_for_diagonal
    if kinds & {DOWNWARD, UPWARD} and kinds & {HORIZONTAL, VERTICAL, HOOK}:
        return costs.straight_for_diagonal
    return costs.other_kind


class Comparer:
    """Compares one query with any number of forms."""

    def __init__(self, query: Sketch, broken: Collection[str], costs: Costs) -> None:
        self.query = query
        self.broken = broken
        self.costs = costs
        self.kind_costs = [
            [
                _kind_cost(KINDS[mark.kind], kind, costs) * (1 - mark.doubt)
                + _kind_cost(KINDS[mark.other], kind, costs) * mark.doubt
                for kind in KINDS
            ]
            for mark in query.marks
        ]
        self._placed: dict[Window, list[tuple[complex, complex]]] = {}

    def compare(self, form: Sketch, window: Window) -> Pairing:
        costs, marks = self.costs, form.marks
        if window not in self._placed:
            left, width, top, height = window
            self._placed[window] = [
                (
                    complex(left + m.head.real * width, top + m.head.imag * height),
                    complex(left + m.tail.real * width, top + m.tail.imag * height),
                )
                for m in self.query.marks
            ]
        by_head, by_tail = costs.head_distance, costs.tail_distance
        table = [
            [kinds[m[0]] + abs(head - m[1]) * by_head + abs(tail - m[2]) * by_tail for m in marks]
            for kinds, (head, tail) in zip(self.kind_costs, self._placed[window], strict=True)
        ]
        total, pairs = _pair_up(table, costs.repeat)
        total += self._left_over(form, window, pairs)
        stretch = form.aspect * window.width / (self.query.aspect * window.height)
        return Pairing(total + costs.stretch * abs(log(stretch)), window, pairs)

    def refine(self, form: Sketch, pairing: Pairing) -> Pairing:
        """Move and scale the query towards its partners, and keep the result if it is better."""
        if not pairing.pairs:
            return pairing
        ours = [self.query.marks[i].head for i, _ in pairing.pairs]
        theirs = [form.marks[j].head for _, j in pairing.pairs]
        left, width, top, height = pairing.window
        left, width = _fit_line([p.real for p in ours], [p.real for p in theirs], left, width)
        top, height = _fit_line([p.imag for p in ours], [p.imag for p in theirs], top, height)
        refitted = self.compare(form, Window(left, width, top, height))
        return refitted if refitted.cost < pairing.cost else pairing

    def _left_over(self, form: Sketch, window: Window, pairs: list[tuple[int, int]]) -> float:
        """The cost of the form's wedges that the query does not show."""
        if len(pairs) == len(form.marks):
            return 0.0
        costs, broken = self.costs, self.broken
        taken = {j for _, j in pairs}
        left, right = window.left - SLACK, window.left + window.width + SLACK
        top, bottom = window.top - SLACK, window.top + window.height + SLACK
        total = unexplained = 0.0
        for j, mark in enumerate(form.marks):
            if j in taken:
                continue
            x, y = mark.head.real, mark.head.imag
            outside = x < left or x > right or y < top or y > bottom
            if broken and (
                (LEFT in broken and x < max(left, EDGE))
                or (RIGHT in broken and x > min(right, 1 - EDGE))
                or (TOP in broken and y < max(top, EDGE))
                or (BOTTOM in broken and y > min(bottom, 1 - EDGE))
                or (MIDDLE in broken and EDGE / 2 < x < 1 - EDGE / 2)
            ):
                total += costs.broken_off if outside else costs.beyond
            elif outside:
                total += costs.beyond
                unexplained = costs.partial
            else:
                total += costs.overlooked
        return total + unexplained


def _pair_up(table: list[list[float]], repeat: float) -> tuple[float, list[tuple[int, int]]]:
    """The cost of all the query's wedges, and their pairs.

    The cheapest pair goes first. That is nearly always the best assignment, and far quicker.
    """
    nearest = [min(row, default=UNPAIRED) for row in table]
    waiting = sorted([(cost, i) for i, cost in enumerate(nearest)], reverse=True)
    taken: set[int] = set()
    pairs = []
    total = 0.0
    while waiting:
        cost, i = waiting.pop()
        row = table[i]
        alone = min(UNPAIRED, nearest[i] + repeat)
        if cost >= alone + WILLING or not row:
            total += alone
        elif (j := row.index(cost)) in taken:
            for j in taken:
                row[j] = inf
            waiting.append((min(row), i))
            waiting.sort(reverse=True)
        else:
            taken.add(j)
            pairs.append((i, j))
            total += cost
    return total, pairs


def _fit_line(xs: list[float], ys: list[float], start: float, scale: float) -> tuple[float, float]:
    """Least squares for y = start + scale * x, with both ends of the old line as extra points."""
    n = len(xs) + 2 * STIFFNESS
    sum_x, sum_y = sum(xs) + STIFFNESS, sum(ys) + STIFFNESS * (2 * start + scale)
    sum_xx = sum([x * x for x in xs]) + STIFFNESS
    sum_xy = sum([x * y for x, y in zip(xs, ys, strict=True)]) + STIFFNESS * (start + scale)
    scale = max(0.1, (n * sum_xy - sum_x * sum_y) / (n * sum_xx - sum_x * sum_x))
    return (sum_y - scale * sum_x) / n, scale
