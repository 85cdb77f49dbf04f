"""Written tree -> placed wedges. `arrange` explains rooms and figures."""

from __future__ import annotations

from functools import lru_cache
from math import sqrt

from ..notation.tree import (
    COLUMN,
    CROSS,
    CURSOR,
    DOWNWARD,
    HOOK,
    HORIZONTAL,
    NO_WEDGE,
    UPWARD,
    VOID,
    Adjusted,
    Group,
    Node,
    Stroke,
    Tree,
)
from .arrange import adjustments, columns, rows
from .arrange.figure import CACHED, DAMAGE, WALL, Figure, Piece, Room, bare, letters_of, moved
from .arrange.jaws import jaws_of, jaws_rooms, join_jaws
from .arrange.strokes import each_head, stroke_figure
from .arrange.tiers import tiers_of
from .placed import Layout, Wedge
from .proportions import EASE, HEAD_WIDTH, HEADROOM_HEADS, OVERHANG, SHORTEST_SIGN, WIDEST_CANVAS

# Every sign leaves headroom, with or without a vertical, so that a line of text has one middle.
_CANVAS = Room(0.0, 1.0, HEAD_WIDTH, HEAD_WIDTH * HEADROOM_HEADS, OVERHANG)
_CURSOR_LETTERS = {
    COLUMN: (adjustments.BAR_ABOVE, adjustments.BAR_BELOW),
    CROSS: (adjustments.BARS_ACROSS, adjustments.BARS_ACROSS),
}


def lay_out(tree: Tree) -> Layout:
    written: list[Stroke] = []
    root = _plain(tree.root, written)
    figure = adjustments.in_row(root, _figure(root, _CANVAS), HEAD_WIDTH)
    width = _natural_width(figure) if tree.width == 1 and not tree.square else tree.width
    canvas = max(width, tree.width)
    strokes = iter(written)
    wedges, edges, cursors = [], [], []
    for piece in _fitted(figure, width, canvas, spread=tree.width > 1):
        if piece.kind == DAMAGE:
            edges.append(piece)
        elif piece.kind == CURSOR:
            cursors.append((piece.head, piece.tail))
        elif piece.kind != WALL:
            _, number, modifiers = next(strokes)
            for head, tail, girth in each_head(piece):
                wedges.append(Wedge(piece.kind, number, head, tail, girth, "!" in modifiers))
    damage = [
        (top.head, top.tail, bottom.tail, bottom.head)
        for top, bottom in zip(edges[::2], edges[1::2], strict=True)
    ]
    return Layout(canvas, tuple(wedges), tuple(damage), tuple(cursors))


def _plain(node: Node, written: list[Stroke]) -> Node:
    """The tree without what cannot move a wedge, so that like parts are equal and laid out once.

    The wedges, with their numbers, go to `written`. A cursor becomes a letter on its neighbour, a
    group of one becomes that child, and an empty group becomes a void.
    """
    if isinstance(node, Stroke):
        if node.kind == CURSOR:
            return Adjusted(Stroke(VOID), adjustments.BARS_ACROSS)
        if node.kind != VOID:
            written.append(node)
        return _unnumbered(node.kind, node.modifiers)
    if isinstance(node, Adjusted):
        return _lettered(_plain(node.child, written), node.letters)
    before, after = _CURSOR_LETTERS.get(node.kind, (adjustments.BAR_BEFORE, adjustments.BAR_AFTER))
    children: list[Node] = []
    cursor_waits = False
    for child in node.children:
        if bare(child).kind == CURSOR:
            cursor_waits = True
        else:
            plain = _plain(child, written)
            children.append(_lettered(plain, before) if cursor_waits else plain)
            cursor_waits = False
    if not children:
        children.append(Stroke(VOID))
        after = before
    if cursor_waits:
        children[-1] = _lettered(children[-1], after)
    return Group(node.kind, tuple(children)) if len(children) > 1 else children[0]


@lru_cache(maxsize=CACHED)
def _unnumbered(kind: str, modifiers: str) -> Stroke:
    return Stroke(kind, NO_WEDGE, modifiers.replace("!", ""))


def _lettered(node: Node, letters: str) -> Adjusted:
    return Adjusted(bare(node), letters_of(node) + letters)


@lru_cache(maxsize=CACHED)
def _figure(node: Node, room: Room) -> Figure:
    if isinstance(node, Stroke):
        return stroke_figure(node, room)
    if isinstance(node, Adjusted):
        inner = _figure(node.child, adjustments.inner_room(node, room))
        return adjustments.adjust(node, inner, room)
    children = node.children
    if jaws := jaws_of(node):
        return join_jaws(jaws, list(map(_figure, jaws.parts, jaws_rooms(jaws, room))))
    if node.kind == CROSS:
        shared = rows.with_headroom(node, room)
        figures = [_figure(child, shared) for child in children]
        return columns.join_crossing(node, figures, room.head)
    if node.kind != COLUMN:
        figures = [
            adjustments.in_row(child, _figure(child, own), room.head)
            for child, own in zip(children, rows.row_rooms(node, room), strict=True)
        ]
        return rows.join_row(children, figures, room.head)
    return columns.join_column(node, list(map(_figure, children, tiers_of(node, room))), room.head)


def _natural_width(figure: Figure) -> float:
    """The width of a sign whose code names no canvas."""
    if not figure.growth:
        return min(figure.width, WIDEST_CANVAS)
    return min(max(figure.width + figure.growth * EASE, SHORTEST_SIGN), WIDEST_CANVAS)


def _fitted(figure: Figure, width: float, canvas: float, spread: bool) -> list[Piece]:
    """The pieces of the whole sign, widened or squeezed to `width`, in the middle of the canvas.

    With `spread`, wedges that do not grow move apart to fill that width.
    """
    spare = width - figure.width
    if spare >= 0:
        wider = spare if figure.growth or spread else 0.0
        return moved(figure.pieces, (canvas - figure.width - wider) / 2, wider, 0.0, 1.0)
    squeeze = width / figure.width
    # What lies along the squeeze gives up less of its girth than what stands across it.
    girths = dict.fromkeys((HORIZONTAL, HOOK, DOWNWARD, UPWARD), sqrt(squeeze))
    return [
        piece._replace(
            head=complex(piece.head.real * squeeze, piece.head.imag),
            tail=complex(piece.tail.real * squeeze, piece.tail.imag),
            width=piece.width * girths.get(piece.kind, squeeze),
        )
        for piece in figure.pieces
    ]
