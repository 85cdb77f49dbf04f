"""What each difference between a query and a form costs. A lower total is a likelier sign.

The unit is one wedge of the query that the form does not have.
"""

from __future__ import annotations

from typing import NamedTuple


class Costs(NamedTuple):
    # A pair of wedges: how far apart they are, in heights of the sign, and their kinds.
    head_distance: float = 1.0
    tail_distance: float = 0.4
    hook_for_diagonal: float = 0.15
    straight_for_diagonal: float = 0.5
    other_kind: float = 0.9
    # A wedge with no partner.
    repeat: float = 0.5  # it is one more of a row of like wedges: this, and its distance from them
    overlooked: float = 0.4  # where the query shows the sign
    beyond: float = 0.15  # outside the part that the query covers
    broken_off: float = 0.05  # on a side that the user called broken
    # The form as a whole.
    partial: float = 0.3  # the query covers only part of it, and no broken side explains that
    stretch: float = 0.2  # for each factor e between the two's proportions
    inexact: float = 0.3  # it does not encompass the typed code
    exact_anywhere: float = 1.0  # it does, though not where the query was laid: this and `beyond`
    miscount: float = 0.25  # for each wedge by which the user's estimate is clearly off


COSTS = Costs()
