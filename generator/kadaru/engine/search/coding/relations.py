"""For each two wedges of a drawing, how well they fit a row, a column or a crossing.

Bounding boxes cannot settle it: a tail reaches in between two hooks, and a hook may stand on a stem
or behind it. So a very small network judges each pair from its kinds and distances. It learned
from our own layouts of codes (`python -m training.relations`), and works in whole numbers, so that
every machine writes the same code.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations
from operator import mul
from struct import Struct
from typing import NamedTuple

from ...notation.tree import WEDGE_KINDS
from .drawn import Drawn, runs_into

LEFT_OF, RIGHT_OF, ABOVE, BELOW, CROSSING = RELATIONS = range(5)
ONE = 32  # what stands for 1, in a weight and in a feature
CLOSE = 0.1  # distances are told apart most finely below this
HOOK_BOX = 0.3 + 0.4j  # how far a hook reaches from its centre, for a height of 1
_MIDDLE = 1 << 31  # added to each sum, so that a negative one borrows nothing from the next

Costs = list[list[Sequence[int]]]


class _Measured(NamedTuple):
    """`low` and `high` are the top left and bottom right corners of a wedge's box."""

    wedge: Drawn
    low: complex
    high: complex
    features: list[float]


def relation_costs(wedges: Sequence[Drawn]) -> Costs:
    """`[i][j][ABOVE]` is the cost of writing wedge i above wedge j. The best relation costs 0."""
    costs: Costs = [[(0,) * len(RELATIONS)] * len(wedges) for _ in wedges]
    for i, j, features in pair_features(wedges):
        scores = _scores(features)
        left, right, above, below, crossing = costs[i][j] = [max(scores) - n for n in scores]
        costs[j][i] = (right, left, below, above, crossing)
    return costs


def pair_features(wedges: Sequence[Drawn]) -> Iterator[tuple[int, int, list[int]]]:
    """Each two wedges once, in an order that depends only on their kinds and places."""
    measured = [_measured(wedge, wedges) for wedge in wedges]

    def place(n: int) -> tuple[str, float]:
        return wedges[n].kind, wedges[n].head.real + wedges[n].head.imag

    for i, j in combinations(sorted(range(len(wedges)), key=place), 2):
        a, b = measured[i], measured[j]
        features = [*a.features, *b.features, _fine(_crossing(a.wedge, b.wedge))]
        for gap in (b.low - a.high, a.low - b.high, b.low - a.low, b.high - a.high):
            features += [_fine(gap.real), _fine(gap.imag)]
        step = b.wedge.head - a.wedge.head
        features += [step.real / (1 + abs(step.real)), step.imag, _fine(step.real + step.imag)]
        features.append(_fine(step.real - step.imag))
        yield i, j, [round(value * ONE) for value in features]


def _measured(wedge: Drawn, wedges: Sequence[Drawn]) -> _Measured:
    kind, head, tail, height = wedge
    low = complex(min(head.real, tail.real), min(head.imag, tail.imag)) - HOOK_BOX * height
    high = complex(max(head.real, tail.real), max(head.imag, tail.imag)) + HOOK_BOX * height
    ahead = max([other.length for other in wedges if runs_into(wedge, other)], default=0.0)
    behind = max([other.length for other in wedges if runs_into(other, wedge)], default=0.0)
    features = [float(kind == other) for other in WEDGE_KINDS]
    features += [(high - low).real, low.imag, high.imag, ahead, behind]
    return _Measured(wedge, low, high, features)


def _fine(distance: float) -> float:
    return 2 * distance / (abs(distance) + CLOSE)


def _crossing(one: Drawn, other: Drawn) -> float:
    """How far the nearest of the four ends lies beyond the point where two stems cross."""
    a, b, between = one.tail - one.head, other.tail - other.head, other.head - one.head
    turn = (a.conjugate() * b).imag
    if abs(turn) < 1e-9:
        return 0.0
    s, t = (between.conjugate() * b).imag / turn, (between.conjugate() * a).imag / turn
    return max(0.0, min(min(s, 1 - s) * abs(a), min(t, 1 - t) * abs(b)))


def _scores(values: list[int]) -> list[int]:
    """How likely each relation is, in nats times ONE."""
    for n, (rows, start, sums) in enumerate(_layers()):
        if n:
            values = [value if value > 0 else 0 for value in values]
        total = sum(map(mul, values, rows), start).to_bytes(sums.size, "little")
        values = [(value - _MIDDLE) // ONE for value in sums.unpack(total)]
    return values


@cache
def _layers() -> list[tuple[list[int], int, Struct]]:
    """An input's weights stand side by side in one integer, so that one product serves them all."""
    from .weights import LAYERS

    layers = []
    for outputs, text in LAYERS:
        weights = list(map(int, text.split()))
        lanes = [1 << 32 * n for n in range(outputs)]
        starts = range(0, len(weights), outputs)
        *rows, biases = (sum(map(mul, weights[n : n + outputs], lanes)) for n in starts)
        layers.append((rows, biases * ONE + _MIDDLE * sum(lanes), Struct(f"<{outputs}I")))
    return layers
