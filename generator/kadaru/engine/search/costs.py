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
    extra: float  # it is one more in a row of like wedges
    stray: float  # this much more if the form has nothing like it nearby
    # A wedge of the form with no partner.
    overlooked: float  # where the query shows the sign
    beyond: float  # outside the part that the query covers
    broken_off: float  # on a broken side, for each factor e by which the loss shrinks the sign
    # The match as a whole.
    arrangement: float  # paired wedges lie in other directions from each other
    partial: float  # the query covers only part of the form, and no broken side explains that
    inward: float  # for the distance of that part from the nearer end of the form
    stretch: float  # for each factor e between the two's proportions
    inexact: float  # the form does not encompass the code
    scattered: float  # it does, so however far apart the wedges lie, their places cost only this
    # What is known beforehand.
    variant: float = 1.6  # the form is not its sign's main one
    rarity: float = 0.5  # for each factor e fewer readings and compounds than the richest sign
    miscount: float = 1.0  # for each wedge by which the user's estimate is clearly off


TYPED = Costs(
    head_distance=1.2,
    tail_distance=2.0,
    hook_for_diagonal=0.3,
    horizontal_for_diagonal=2.2,
    other_kind=3.5,
    extra=2.5,
    stray=3.0,
    overlooked=1.3,
    beyond=0.25,
    broken_off=2.5,
    arrangement=4.2,
    partial=1.5,
    inward=8.0,
    stretch=0.8,
    inexact=1.2,
    scattered=5.0,
)
DRAWN = Costs(
    head_distance=5.0,
    tail_distance=3.8,
    hook_for_diagonal=0.3,
    horizontal_for_diagonal=1.0,
    other_kind=3.5,
    extra=3.8,
    stray=2.2,
    overlooked=1.7,
    beyond=0.7,
    broken_off=4.5,
    arrangement=4.5,
    partial=1.9,
    inward=6.5,
    stretch=1.9,
    inexact=0.0,
    scattered=0.0,
)
