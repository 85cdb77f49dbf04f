"""Written tree -> placed wedges.

Each node gets a box, stacks divide theirs (`spacing`), and strokes fill theirs (`strokes`). What
boxes cannot see is put right on the wedges themselves: `headroom`, `crowding` and `contacts`.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import cast

from ..notation.tree import CURSOR, NO_WEDGE, VOID, Adjusted, Group, Node, Stroke, Tree
from .adjust.contacts import clear_hooks, reach_tenu, trim_tails
from .adjust.crowding import broaden_heads, ease_heads, swell_hooks
from .adjust.headroom import press_for_headroom
from .box import Box
from .measure import BARE_CURSOR, CACHED, STACK_AXIS, X, is_tenu
from .placed import Layout, Quad, Wedge
from .proportions import LOWEST_TIER, TENU_FILL, TOUCHING
from .stacks import share_out
from .strokes import wedges_of

_bare_stroke = lru_cache(maxsize=CACHED)(Stroke)


def lay_out(tree: Tree) -> Layout:
    numbers: list[int] = []
    root = _unnumbered(tree.root, numbers)
    placer = _Placer(iter(numbers))
    placer.place_tier(root, Box(0j, tree.width, 1.0))
    wedges = placer.wedges
    for refine in (ease_heads, broaden_heads, swell_hooks, clear_hooks, trim_tails):
        wedges = refine(wedges)
    return Layout(tree.width, tuple(wedges), tuple(placer.damage), tuple(placer.cursors))


def _unnumbered(node: Node, numbers: list[int]) -> Node:
    """Moves the wedges' numbers to a list, so that like parts are equal and are measured once."""
    if isinstance(node, Stroke):
        numbers.append(node.wedge)
        return _bare_stroke(node.kind, NO_WEDGE, node.modifiers)
    if isinstance(node, Adjusted):
        return Adjusted(cast("Stroke | Group", _unnumbered(node.child, numbers)), node.letters)
    return Group(node.kind, tuple([_unnumbered(child, numbers) for child in node.children]))


class _Placer:
    def __init__(self, numbers: Iterator[int]) -> None:
        self.numbers = numbers
        self.wedges: list[Wedge] = []
        self.damage: list[Quad] = []
        self.cursors: list[tuple[complex, complex]] = []

    def place(self, node: Node, box: Box) -> None:
        if isinstance(node, Stroke):
            self.place_stroke(node, box)
        elif isinstance(node, Adjusted):
            self.place_adjusted(node, box)
        elif node.kind not in STACK_AXIS:
            for child in node.children:
                self.place(child, box)
        elif STACK_AXIS[node.kind] == X:
            self.place_row(node, box)
        else:
            self.place_column(node, box)

    def place_tier(self, node: Node, box: Box) -> None:
        """Places a node that has a top line of its own, on which the heads of verticals stand."""
        wedges, damage, cursors = len(self.wedges), len(self.damage), len(self.cursors)
        self.place(node, box)
        if box.tenu or box.height < LOWEST_TIER or len(self.wedges) - wedges < 2:
            return
        top = box.corner.imag
        press = press_for_headroom(self.wedges[wedges:], top, top + box.height)
        if press:
            move = press.below_top
            self.wedges[wedges:] = press.wedges(self.wedges[wedges:])
            self.damage[damage:] = [
                (move(a), move(b), move(c), move(d)) for a, b, c, d in self.damage[damage:]
            ]
            self.cursors[cursors:] = [(move(a), move(b)) for a, b in self.cursors[cursors:]]

    def place_adjusted(self, node: Adjusted, box: Box) -> None:
        for letter in reversed(node.letters):
            if letter == "M":
                box = box.inside_margin()
            elif letter == "T":
                box = box.diamond()
        (self.place_tier if "M" in node.letters else self.place)(node.child, box)

    def place_row(self, row: Group, box: Box) -> None:
        before = len(self.wedges)  # where the wedges of the neighbour to the left begin
        slots = share_out(row.children, X, box.width, box.height)
        for child, (start, room) in zip(row.children, slots, strict=True):
            part = box.part(start, 0, room, box.height)
            if is_tenu(child) and not box.tenu:
                part = part._replace(width=max(room, min(room / TENU_FILL, box.height)))
                self.wedges[before:] = [reach_tenu(wedge, part) for wedge in self.wedges[before:]]
            if child != BARE_CURSOR:
                before = len(self.wedges)
            self.place(child, part)

    def place_column(self, column: Group, box: Box) -> None:
        slots = share_out(column.children, STACK_AXIS[column.kind], box.height, box.width)
        for child, (start, room) in zip(column.children, slots, strict=True):
            # The first child shares the top line of the column.
            place = self.place_tier if start > TOUCHING else self.place
            place(child, box.part(0, start, box.width, room))

    def place_stroke(self, stroke: Stroke, box: Box) -> None:
        number = next(self.numbers)
        if "#" in stroke.modifiers:
            self.damage.append(box.quad)
        if stroke.kind == CURSOR:
            # A bar where a stack has left it no length, and a cross in a crossing.
            w, h = box.width, box.height
            if h:
                self.cursors.append((box.at(w / 2, 0), box.at(w / 2, h)))
            if w:
                self.cursors.append((box.at(0, h / 2), box.at(w, h / 2)))
        elif stroke.kind != VOID:
            self.wedges += wedges_of(stroke, number, box)
