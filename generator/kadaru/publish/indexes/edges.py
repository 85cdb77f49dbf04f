"""The edge indexes: forms by the wedges at their left or right edge, and those next to them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ...engine.drawing.placed import Layout
from ...engine.index import Index
from ...engine.notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL
from .entry import Entry, entries
from .layers import ways_to_peel

LEFT, RIGHT = SIDES = ("left", "right")

# The kinds of wedge in the traditional order, each with its name.
EDGE_KEY = {
    HORIZONTAL: "horizontal",
    DOWNWARD: "downward diagonal",
    UPWARD: "upward diagonal",
    HOOK: "hook",
    VERTICAL: "vertical",
}
_ORDER = "".join(EDGE_KEY)

GLANCE = 24  # the most forms in a group
FEW = 3  # the fewest that earn a heading of their own inside a larger group
MOST_LAYERS = 3  # a heading that says more is slower to read than the group is to scan


class EdgeGroup(NamedTuple):
    """Forms with the same edge, fewest wedges first. In `code`, `*` is the rest of the sign."""

    code: str
    label: str
    entries: tuple[Entry, ...]


class EdgeSection(NamedTuple):
    """The forms whose edge has this kind of wedge, and none that comes earlier in the order."""

    code: str
    label: str
    groups: tuple[EdgeGroup, ...]


class _Peeled(NamedTuple):
    entry: Entry
    wedges: int
    layers: tuple[str, ...]

    def kinds(self, depth: int) -> str:
        """The wedges of a layer, whatever their arrangement; empty past the last layer."""
        return "".join(sorted("".join(self.layers[depth : depth + 1]), key=_ORDER.index))


def edge_index(index: Index, side: str) -> tuple[EdgeSection, ...]:
    """Every form that has a wedge. `side` is "left" or "right".

    An edge that may be taken for another kind of wedge is filed under both.
    A group too large to take in is divided by the next wedges inwards, and at last by size.
    """
    if side not in SIDES:
        raise ValueError(f"side must be one of {SIDES}, not {side!r}")
    forms = [
        _Peeled(entry, index.sizes[entry.form], peeled)
        for entry in entries(index)
        for peeled in _peel(index.layout(entry.form), side)
    ]
    forms.sort(key=lambda form: form.wedges)
    sections: dict[str, list[EdgeGroup]] = {}
    for kinds, alike in _by_layer(forms, 0).items():
        sections.setdefault(kinds[0], []).extend(_groups(alike, 1, side))
    return tuple(
        EdgeSection(_code([kind], side, open_ended=False), f"{name.capitalize()}s", tuple(groups))
        for kind, name in EDGE_KEY.items()
        if (groups := sections.get(kind))
    )


def _peel(layout: Layout, side: str) -> list[tuple[str, ...]]:
    """The outer layers, once for each section in which a reader may look for the form."""
    by_section: dict[str, tuple[str, ...]] = {}
    for layers in ways_to_peel(layout, from_left=side == LEFT):
        outer = tuple("".join(w.kind for w in layer) for layer in islice(layers, MOST_LAYERS))
        if outer:
            by_section.setdefault(min(outer[0], key=_ORDER.index), outer)
    return list(by_section.values())


def _by_layer(forms: list[_Peeled], depth: int) -> dict[str, list[_Peeled]]:
    found: dict[str, list[_Peeled]] = {}
    for form in forms:
        found.setdefault(form.kinds(depth), []).append(form)
    return {kinds: found[kinds] for kinds in sorted(found, key=_place)}


def _place(kinds: str) -> tuple[list[int], list[int]]:
    """One kind before mixtures with it, and few wedges before many."""
    counts = Counter(kinds)
    return [_ORDER.index(kind) for kind in counts], list(counts.values())


def _groups(forms: list[_Peeled], depth: int, side: str) -> Iterator[EdgeGroup]:
    """The groups of forms that agree in their first `depth` layers."""
    label = ", then ".join(_in_words(forms[0].kinds(n)) for n in range(depth))
    rest = forms
    if len(forms) > GLANCE and depth < MOST_LAYERS:
        rest = []
        for kinds, alike in _by_layer(forms, depth).items():
            if kinds and len(alike) < FEW:
                rest += alike
            elif kinds:
                yield from _groups(alike, depth + 1, side)
            else:
                code = _code(_usual(alike, depth), side, open_ended=False)
                yield from _by_size(alike, code, f"{label} alone")
        rest.sort(key=lambda form: (form.wedges, form.entry.form))
    if rest:
        others = ", then others" if len(rest) < len(forms) else ""
        yield from _by_size(rest, _code(_usual(rest, depth), side), label + others)


def _by_size(forms: list[_Peeled], code: str, label: str) -> Iterator[EdgeGroup]:
    """Runs of equal length, each labelled with the sizes of its forms if there are several."""
    count = -(-len(forms) // GLANCE)
    for n in range(count):
        run = forms[n * len(forms) // count : (n + 1) * len(forms) // count]
        sizes = "–".join(map(str, sorted({run[0].wedges, run[-1].wedges})))
        within = f" ({sizes} in all)" if count > 1 else ""
        yield EdgeGroup(code, label + within, tuple(form.entry for form in run))


def _in_words(kinds: str) -> str:
    counted = [f"{n} {EDGE_KEY[kind]}{'s' if n > 1 else ''}" for kind, n in Counter(kinds).items()]
    return " and ".join(filter(None, [", ".join(counted[:-1]), counted[-1]]))


def _usual(forms: list[_Peeled], depth: int) -> list[str]:
    """The commonest arrangement of the layers that the forms share."""
    return list(Counter(form.layers[:depth] for form in forms).most_common(1)[0][0])


def _code(peeled: list[str], side: str, open_ended: bool = True) -> str:
    columns = [f"{{{layer}}}" if len(layer) > 1 else layer for layer in peeled]
    if open_ended:
        columns.append("*")
    canvas = ("P", "P", "", "L", "W")[len(columns)]
    return f"{canvas}[{''.join(columns if side == LEFT else reversed(columns))}]"
