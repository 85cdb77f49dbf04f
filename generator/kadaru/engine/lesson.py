"""Feedback for a learner who is writing the code of a sign that is shown."""

from __future__ import annotations

from typing import NamedTuple

from .notation.gottstein import gottstein
from .notation.shape import STANDARD, shape_of
from .notation.tree import Tree
from .search import exact

_COUNTED = ("vertical", "horizontal", "downward diagonal", "upward diagonal", "hook")


class Feedback(NamedTuple):
    """`wedges` are those of the shown sign that the code has so far."""

    solved: bool
    message: str
    wedges: tuple[int, ...] = ()


def feedback(shown: Tree, written: Tree) -> Feedback:
    wanted, given = (gottstein(shape_of(tree.root)) for tree in (shown, written))
    if not given.category:
        return Feedback(False, "")
    for name, have, need in zip(_COUNTED, given, wanted, strict=True):
        if have > need:
            return Feedback(False, f"This sign has {need or 'no'} {name}{'s' * (need != 1)}.")
    whole, part = (exact.views(tree.root, STANDARD) for tree in (shown, written))
    found = exact.encompass(whole, part)
    if not found:
        return Feedback(
            False,
            "The sign has these wedges, but they stand otherwise. Check the brackets and order.",
        )
    missing = wanted.category - given.category
    if missing:
        return Feedback(False, f"Right so far; {missing} more to go.", found)
    return Feedback(True, "That is the sign.", found)
