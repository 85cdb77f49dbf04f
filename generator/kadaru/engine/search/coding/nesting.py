"""The costs of the relations between wedges -> the brackets that cost least in all."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...notation.tree import COLUMN, CROSS, ROW
from .relations import ABOVE, BELOW, CROSSING, LEFT_OF, ONE, RIGHT_OF, Costs

TRIED = 4  # ways of cutting a group in two
MARGIN = 6 * ONE  # a cut that costs this much more than the best is not tried
MOST_GROUPS = 300  # after so many, only the best cut of each is
LARGE = 48  # a group of more wedges than any sign has is cut near its middle, which is quick

Some = tuple[int, ...]  # positions of wedges


class Nest(NamedTuple):
    """A bracket and its parts, or one wedge. `wedges` are all that it holds."""

    cost: int
    bracket: str
    parts: tuple[Nest, ...]
    wedges: Some


class _Cut(NamedTuple):
    cost: int
    bracket: str
    first: Some
    second: Some


def nested(costs: Costs) -> Nest:
    """Cuts the wedges in two, again and again. A cut decides the relation of each pair it parts."""
    known: dict[Some, Nest] = {}

    def best(some: Some) -> Nest:
        if len(some) == 1:
            return Nest(0, "", (), some)
        if some not in known:
            found: Nest | None = None
            cuts = sorted(set(_cuts(costs, some)))
            for cost, bracket, first, second in cuts[: TRIED if len(some) <= LARGE else 1]:
                is_done = len(known) > MOST_GROUPS or cost > cuts[0].cost + MARGIN
                if found and (is_done or cost >= found.cost):
                    break
                halves = best(first), best(second)
                cost += halves[0].cost + halves[1].cost
                if not found or cost < found.cost:
                    parts = [p for h in halves for p in (h.parts if h.bracket == bracket else (h,))]
                    found = Nest(cost, bracket, tuple(parts), some)
            assert found
            known[some] = found
        return known[some]

    return best(tuple(range(len(costs))))


def _cuts(costs: Costs, some: Some) -> Iterator[_Cut]:
    for bracket, before, after in ((ROW, LEFT_OF, RIGHT_OF), (COLUMN, ABOVE, BELOW)):
        order = _in_order(costs, some, before, after)
        cost, cuts = 0, []
        for at, moved in enumerate(order[:-1], 1):
            cost += sum([costs[moved][j][before] for j in order[at:]])
            cost -= sum([costs[i][moved][before] for i in order[: at - 1]])
            if len(some) <= LARGE or len(some) <= 4 * at <= 3 * len(some):
                cuts.append((cost, at))
        for cost, at in sorted(cuts)[:TRIED]:
            yield _Cut(cost, bracket, tuple(sorted(order[:at])), tuple(sorted(order[at:])))
    if len(some) > LARGE:
        return
    # One side of a crossing is all that some wedge of the other side crosses.
    crossed = {
        tuple([j for j in some if j != i and costs[i][j][CROSSING] <= most])
        for i in some
        for most in (0, MARGIN // 2, MARGIN)
    }
    for first in crossed - {()}:
        second = tuple([j for j in some if j not in first])
        cost = sum([costs[i][j][CROSSING] for i in first for j in second])
        yield _Cut(cost, CROSS, min(first, second), max(first, second))


def _in_order(costs: Costs, some: Some, before: int, after: int) -> list[int]:
    """Any wedge of a first part is before more of the others than any wedge of a second part."""

    def lag(i: int) -> int:
        pairs = map(costs[i].__getitem__, some)
        return sum([min(pair[before], MARGIN) - min(pair[after], MARGIN) for pair in pairs])

    return sorted(some, key=lag)
