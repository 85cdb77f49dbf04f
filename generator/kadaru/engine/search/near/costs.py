"""What each difference between a query and a form costs. A lower total is a likelier sign.

A cost of 1 makes a form about e times less likely. A drawing shows where its wedges are, while a
code tells only how they stand to each other, so each has its own weights.
"""

from __future__ import annotations

from typing import NamedTuple


class Costs(NamedTuple):
    # A pair of wedges. Distances are in shares of the form's width and height.
    head_distance: float
    tail_distance: float
    hook_for_diagonal: float
    horizontal_for_diagonal: float
    other_kind: float
    # A wedge of the query with no partner.
    extra: float  # the least that it costs, as when a row of like wedges has one too many
    stray: float  # up to this much more if the form has nothing like it nearby
    # A wedge of the form with no partner.
    overlooked: float  # where the query shows the sign
    beyond: float  # outside the part that the query covers
    broken_off: float  # on a broken side, for each factor e by which the loss shrinks the sign
    # The match as a whole.
    arrangement: float  # paired wedges lie in other directions from each other
    partial: float  # the query covers only part of the form, and no broken side explains that
    inward: float  # for the distance of that part from the nearer end of the form
    stretch: float  # for each factor e between the two's proportions
    inexact: float  # the form does not match the code exactly
    scattered: float  # the most that the pairs cost if it does, however far apart they lie
    # What is known beforehand.
    variant: float = 2.3  # the form is not its sign's main one
    rarity: float = 0.5  # for each factor e by which the sign is rarer than the commonest
    miscount: float = 1.5  # for each wedge by which the user's estimate is clearly off


TYPED = Costs(
    head_distance=1.0,
    tail_distance=2.4,
    hook_for_diagonal=0.3,
    horizontal_for_diagonal=2.7,
    other_kind=3.5,
    extra=3.2,
    stray=3.0,
    overlooked=1.5,
    beyond=0.3,
    broken_off=3.0,
    arrangement=3.2,
    partial=1.2,
    inward=13.0,
    stretch=0.5,
    inexact=2.4,
    scattered=7.0,
)
DRAWN = Costs(
    head_distance=4.0,
    tail_distance=4.6,
    hook_for_diagonal=0.4,
    horizontal_for_diagonal=0.8,
    other_kind=4.0,
    extra=5.0,
    stray=1.0,
    overlooked=2.1,
    beyond=0.8,
    broken_off=5.2,
    arrangement=5.0,
    partial=2.85,
    inward=13.0,
    stretch=1.4,
    inexact=0.0,
    scattered=0.0,
    variant=1.3,
    rarity=0.3,
)


class PictureCosts(NamedTuple):
    """What is added to the costs that the recogniser gives."""

    variant: float = 0.3
    rarity: float = 0.45
    miscount: float = 1.0
    shape: float = 0.5  # the weight of strokes or a code, which repeat much that the picture shows


PICTURED = PictureCosts()


def over_picture(costs: Costs) -> Costs:
    """For a shape that may be any few wedges of the sign."""
    return costs._replace(
        overlooked=0.3,
        beyond=0.1,
        partial=0.0,
        inward=0.0,
        broken_off=0.5,
        stretch=costs.stretch / 2,
    )
