"""The pictures of the page on how to find a sign. Its example is a form of the list itself."""

from __future__ import annotations

from typing import Any

from ...engine.index import Index
from ...engine.notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL
from ..indexes import EDGE_KEY, EdgeSection, Initial, ReadingEntry, entries
from ..indexes.layers import layers
from .drawings import Drawings
from .listings import unbroken
from .words import reading_line

EXAMPLE_WEDGES = 6  # enough to be worth looking up, few enough to count at a glance

_GOTTSTEIN_LETTERS = {VERTICAL: "a", HORIZONTAL: "b", DOWNWARD: "c", HOOK: "c", UPWARD: "d"}
_COMPOSITIONS = {"[hv]": "side by side", "{hh}": "stacked", "(hv)": "crossing", "h2": "doubled"}


def key(drawings: Drawings) -> list[dict[str, Any]]:
    """The kinds of wedge, in the traditional order."""
    return [
        {
            "name": name,
            "code": kind,
            "gottstein": _GOTTSTEIN_LETTERS[kind],
            "drawing": drawings.of_code(f"P{kind}" if kind == HOOK else kind),
        }
        for kind, name in EDGE_KEY.items()
    ]


def guide(
    index: Index,
    edges: dict[str, tuple[EdgeSection, ...]],
    initials: tuple[Initial[ReadingEntry], ...],
    drawings: Drawings,
) -> dict[str, Any]:
    example = min(entries(index), key=lambda entry: (_unfitness(index, entry.form), entry.variant))
    layout, count = index.layout(example.form), index.counts[example.form]
    readings = (entry for letter in initials for entry in letter.entries)
    found: dict[str, Any] = {
        "form": example.form,
        "sign": index.sign_of[example.form],
        "code": index.forms[example.form].code,
        "gottstein": count.code,
        "wedges": count.category,
        "reading": next((reading_line(e) for e in readings if e.sign is example.sign), None),
        "compositions": [
            {"code": code, "name": name, "drawing": drawings.of_code(code)}
            for code, name in _COMPOSITIONS.items()
        ],
    }
    for side, sections in edges.items():
        edge = next(layers(layout, from_left=side == "left"), [])
        # A doubtful edge is filed twice. The section to show is that of the wedges in black.
        kind = next((kind for kind in EDGE_KEY if kind in {wedge.kind for wedge in edge}), "")
        groups = (g for section in sections if kind in section.code for g in section.groups)
        for group in (group for group in groups if example in group.entries):
            found[side] = {
                "drawing": drawings.stressing(layout, edge),
                "heading": drawings.of_code(group.code),
                "label": unbroken(group.label),
            }
    return found


def _unfitness(index: Index, form: int) -> tuple[int, ...]:
    """A good example has a few wedges of three kinds, and a short code."""
    count, code = index.counts[form], index.forms[form].code
    kinds = sum(map(bool, count.plain))
    return (max(0, 3 - kinds) + abs(count.category - EXAMPLE_WEDGES), "(" in code, len(code))
