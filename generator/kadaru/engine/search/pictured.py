"""Ranks the forms for a box in a picture, with whatever else the user has said of the sign.

The recogniser gives each form a cost. To that are added how rare the sign is, and how far off an
estimate of its wedges is. Strokes or a code go through the near match as always, except that it
starts from those costs, and that it expects wedges to be left out: over a picture, a user draws
only the ones that are hard to see.
"""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING, Protocol

from ..errors import KadaruError
from ..index import Index, Priors
from .near.costs import PICTURED
from .near.ranking import Hit, miscount
from .near.shortlist import lanes_of_costs
from .query import Query

if TYPE_CHECKING:
    from ..picture.grey import Bounds, Picture


class Recognising(Protocol):
    """What search needs of `picture.recogniser`, which a browser fetches only for a picture."""

    def costs(
        self, index: Index, picture: Picture, box: Bounds | None, broken: Collection[str]
    ) -> list[float]: ...


def picture_costs(index: Index, query: Query, recogniser: Recognising | None) -> list[float]:
    """For each form, its cost by the picture and by what is known beforehand."""
    if recogniser is None or not isinstance(query.picture, tuple):
        raise KadaruError("picture must be the path of a picture file")
    seen = recogniser.costs(index, query.picture, query.box, query.broken)
    known = index.priors(PICTURED.variant, PICTURED.rarity).costs
    return [a + b for a, b in zip(seen, known, strict=True)]


def as_priors(costs: list[float]) -> Priors:
    """The costs of a picture as the near match takes them, in its own measure."""
    least = min(costs, default=0.0)
    scaled = [(cost - least) / PICTURED.shape for cost in costs]
    return Priors(scaled, lanes_of_costs(scaled))


class PictureRanking:
    """For a picture with no strokes and no code."""

    def __init__(self, index: Index, query: Query, costs: list[float]) -> None:
        self.index = index
        self.costs = [
            round(cost + PICTURED.miscount * miscount(size, query.wedges), 6)
            for cost, size in zip(costs, index.sizes, strict=True)
        ]

    def hits(self, allowed: set[int] | None, limit: int) -> list[Hit]:
        forms = range(len(self.costs)) if allowed is None else allowed
        return [Hit((self.costs[form],), form, False, ()) for form in forms]
