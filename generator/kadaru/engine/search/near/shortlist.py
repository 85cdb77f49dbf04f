"""Picks the forms, and the parts of them, that are worth a near match.

It estimates the near match's cost for every form at once (see `bitsets`), in whole points: each
wedge of the query goes to the nearest like it, and wedges are only counted, never paired.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import lru_cache
from math import log

from ...notation.tree import WEDGE_KINDS, WILDCARD
from ..bitsets import Lanes, lanes
from .costs import Costs
from .grid import ANY, CELLS, COLUMNS, FAMILIES, HEADS, TAILS, Grid, cell
from .pairing import BOTTOM, LEFT, RIGHT, TOP, Window, kind_costs
from .sketch import KINDS, Sketch

POINT = 0.25  # the cost that one point stands for
# A wedge of the query that the form lacks is charged this share of `extra`. It also pays for the
# distance to the nearest wedge like it, which stands in for the rest.
MISSING_SHARE = 0.4
# Lanes cannot take the logarithm in the cost of a break. This share of `broken_off` is charged
# once in its place, and again in proportion to the wedges that are lost.
BROKEN_SHARE = 0.2
LONG_QUERY = 9  # from this many wedges on, points are halved so that they still fit a byte
UNCUT = 0.18  # a window may leave out this much of a side that the user has not called broken
ASPECT_STEPS = 16  # proportions are held in a byte, with this many steps to a factor e

WHOLE = Window()
WINDOWS = (
    WHOLE,
    *(Window(left, width) for width in (0.8, 0.6, 0.4) for left in (0.0, 1 - width)),
    Window(0.2, 0.6),
    Window(0.3, 0.4),
    # The query has a wedge too many at one end.
    Window(-0.25, 1.25),
    Window(0.0, 1.25),
    *(
        Window(left, width, top, height)
        for left, width in ((0.0, 1.0), (0.0, 0.6), (0.4, 0.6))
        for top, height in ((0.0, 0.65), (0.35, 0.65), (0.15, 0.7))
    ),
)


def points(cost: float) -> int:
    return min(255, round(cost / POINT))


def lanes_of_costs(costs: Iterable[float]) -> int:
    return lanes(bytes(map(points, costs)))


class Shortlister:
    def __init__(self, grid: Grid, sizes: bytes, aspects: Sequence[float]) -> None:
        self.grid = grid
        self.lanes = Lanes(len(sizes))
        self.sizes = lanes(sizes)
        self.aspects = bytes(map(_aspect_step, aspects))

    def estimates(
        self,
        query: Sketch,
        broken: Collection[str],
        costs: Costs,
        known: int = 0,
        barred: int = 0,
        windows: Sequence[Window] = WINDOWS,
    ) -> Iterator[tuple[int, Window]]:
        """Every form under every window, the cheapest first.

        `known` is lanes of points to add, and `barred` has a 1 for each form that is to come last.
        """
        halvings = (len(query.marks) // LONG_QUERY).bit_length()
        known += barred * (255 << halvings)
        # The grid caches a table for each doubt, so doubts are rounded to 0, 0.25 or 0.5.
        wedges = [
            (
                _handicaps(mark.kind, mark.other, round(mark.doubt * 4) / 4, costs),
                mark.head,
                mark.tail,
            )
            for mark in query.marks
            if KINDS[mark.kind] != WILDCARD
        ]
        wanted = Counter([FAMILIES[k] for m in query.marks if (k := KINDS[m.kind]) != WILDCARD])
        scores = bytearray()
        for window in windows:
            total = known + self._distances(wedges, window, costs)
            total += self._counts(wanted, window, broken, costs)
            step = _aspect_step(query.aspect * window.height / window.width)
            total += lanes(self.aspects.translate(_stretches(costs)[255 - step : 511 - step]))
            scores += self.lanes.to_bytes(total, halvings)
        for score in range(256):
            found = scores.find(score)
            while found >= 0:
                number, form = divmod(found, self.lanes.count)
                yield form, windows[number]
                found = scores.find(score, found + 1)

    def warm_up(self, costs: Costs) -> Iterator[None]:
        for window in WINDOWS:
            self.grid.within(window)
            yield
        for kind in range(len(WEDGE_KINDS)):
            for end in (HEADS, TAILS):
                for at in range(CELLS):
                    self.grid.steps(_handicaps(kind, kind, 0.0, costs), end, at)
                yield

    def _distances(
        self, wedges: list[tuple[tuple[int, ...], complex, complex]], window: Window, costs: Costs
    ) -> int:
        left, width, top, height = window
        steps = self.grid.steps
        heads = tails = 0
        for kinds, head, tail in wedges:
            heads += steps(kinds, HEADS, cell(left + head.real * width, top + head.imag * height))
            tails += steps(kinds, TAILS, cell(left + tail.real * width, top + tail.imag * height))
        by_head, by_tail = _step_costs(costs)
        return heads * points(by_head) + tails * points(by_tail)

    def _counts(
        self, wanted: Counter[str], window: Window, broken: Collection[str], costs: Costs
    ) -> int:
        """Points for the wedges that the window has too many or too few, and those outside it."""
        ones, size = self.lanes.ones, wanted.total()
        within, excess = self.grid.within(window), self.lanes.excess
        inside, spare = sum(within.values()), 0
        for family, counts in within.items():
            if family != ANY:
                spare += excess(counts, ones * wanted[family]) if wanted[family] else counts
        spare += excess(inside - spare, ones * size)
        total = spare * points(costs.overlooked)
        total += (ones * size + spare - inside) * points(costs.extra * MISSING_SHARE)
        left, width, top, height = window
        if width >= 1 and height >= 1:
            return total
        gaps = {LEFT: left, RIGHT: 1 - left - width, TOP: top, BOTTOM: 1 - top - height}
        cut = {side for side, gap in gaps.items() if gap > UNCUT}
        if cut and cut.issubset(broken):
            flat = costs.broken_off * BROKEN_SHARE
            each = flat / (size + 1)
        else:
            flat = costs.partial + costs.inward * min(gaps[LEFT], gaps[RIGHT]) / 2
            each = costs.beyond
        return total + (self.sizes - inside) * points(each) + ones * points(flat)


def _step_costs(costs: Costs) -> tuple[float, float]:
    """For a head and a tail that are one cell off. A head out of place spoils the arrangement."""
    return (costs.head_distance + costs.arrangement / 2) / COLUMNS, costs.tail_distance / COLUMNS


@lru_cache(maxsize=256)
def _handicaps(kind: int, other: int, doubt: float, costs: Costs) -> tuple[int, ...]:
    """The cost of each kind of partner, as a number of cells."""
    each = kind_costs(kind, other, doubt, costs)[: KINDS.index(WILDCARD)]
    return tuple([round(cost / sum(_step_costs(costs))) for cost in each])


@lru_cache(maxsize=16)
def _stretches(costs: Costs) -> bytes:
    return bytes([points(costs.stretch * abs(n) / ASPECT_STEPS) for n in range(-255, 256)])


def _aspect_step(aspect: float) -> int:
    return max(0, min(255, 128 + round(log(aspect) * ASPECT_STEPS)))
