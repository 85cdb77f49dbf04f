"""The Gottstein index: forms by how many wedges of each type they have."""

from __future__ import annotations

from itertools import groupby
from typing import NamedTuple

from ...engine.index import Index
from .entry import Entry, entries


class CodeGroup(NamedTuple):
    """The forms of one code, such as `a2b1` with the designation `AB`, in the list's order."""

    code: str
    designation: str
    entries: tuple[Entry, ...]


class Category(NamedTuple):
    """The forms that have this many wedges."""

    wedges: int
    groups: tuple[CodeGroup, ...]


def gottstein_index(index: Index) -> tuple[Category, ...]:
    """Each form under its own code: by category, then a3, a2b1, a2c1 and so on."""
    counts = index.counts
    by_order: dict[tuple[int, ...], list[Entry]] = {}
    for entry in entries(index):
        by_order.setdefault(counts[entry.form].order, []).append(entry)

    def group(order: tuple[int, ...]) -> CodeGroup:
        count = counts[by_order[order][0].form]
        return CodeGroup(count.code, count.designation, tuple(by_order[order]))

    return tuple(
        Category(wedges, tuple(map(group, orders)))
        for wedges, orders in groupby(sorted(by_order), key=lambda order: order[0])
    )
