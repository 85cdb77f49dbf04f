"""A form's drawing code -> the code that one would type to find it."""

from __future__ import annotations

from ...notation.shape import shape_of
from ...notation.tree import Tree


def short_code(tree: Tree) -> str:
    """The wedges and brackets alone: `L[{0hh'}EAv]` gives `[{hh}v]`."""
    return shape_of(tree.root).code
