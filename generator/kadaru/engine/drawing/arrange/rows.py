"""Figures side by side: each moves left until it touches the ones before, so hooks nest."""

from __future__ import annotations

from itertools import groupby
from math import fsum, inf
from operator import sub

from ...notation.tree import COLUMN, DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL, VOID, Group, Node
from ..proportions import (
    CLOSE_HOOK,
    HEADROOM_HEADS,
    MORE_VERTICALS,
    SHORT_RUN,
    THREE_VERTICALS,
    TOUCHING,
)
from .figure import Figure, Piece, Room, kind_of, letters_of, moved
from .heights import height_of
from .sides import BANDS, Sides, band_at, sides_of

# In head widths.
MOST_OVERLAP = 1.0  # between neighbours, or their order could not be read
FREE_OVERLAP = 0.4  # between neighbours that pass each other without touching
STEM_OVERLAP = 0.2  # of the horns of two verticals whose heads are not level
KERN = 0.35  # how much further K lets a neighbour in
STOP = 0.1  # the gap at a void without width
# How far a tail grows to meet what follows it: anything, verticals that stand on a horizontal, and
# what does not grow (a vertical, a hook, a tenû).
REACH, REACH_TO_STANDING, REACH_TO_FIXED = 0.55, 1.1, 2.0

OVERLAP_SHARE = 0.62  # of the narrower neighbour, at most
MOST_SNAP = 0.14  # how far up or down a hook moves to lie at the end of a tail; several, twice that


def with_headroom(group: Group, room: Room) -> Room:
    """The room of the children of a row or a crossing, whose verticals stand above the rest."""
    if height_of(group).top != VERTICAL:
        return room
    headroom = max(room.headroom, min(room.head * HEADROOM_HEADS, room.height / 4))
    return room if headroom == room.headroom else room._replace(headroom=headroom)


def row_rooms(row: Group, room: Room) -> list[Room]:
    room = with_headroom(row, room)
    kinds = ["", *map(kind_of, row.children), ""]
    rooms = []
    runs = [len(run) for run in [list(like) for _, like in groupby(row.children)] for _ in run]
    for before, kind, after, run in zip(kinds, kinds[1:], kinds[2:], runs, strict=False):
        if kind == HOOK and (before not in ("", VOID) or after == HOOK):
            rooms.append(room.scaled(CLOSE_HOOK))
        elif kind in (DOWNWARD, UPWARD) and kind in (before, after):
            rooms.append(room._replace(run=SHORT_RUN))
        elif kind == VERTICAL and run > 2:
            rooms.append(room.scaled(THREE_VERTICALS if run == 3 else MORE_VERTICALS))
        else:
            rooms.append(room)
    return rooms


def join_row(children: tuple[Node, ...], figures: list[Figure], head: float) -> Figure:
    growth = fsum([figure.growth for figure in figures])
    pieces: list[Piece] = []
    right, last_stem = [-inf] * BANDS, -inf
    tails: list[int] = []  # the pieces whose tails end at the right edge of the last figure
    loose: list[int] = []  # those, and earlier ones that have met nothing yet
    edge = share = 0.0
    for n, (child, figure) in enumerate(zip(children, figures, strict=True)):
        if tails:
            figure = _snapped(figure, [pieces[i].tail.imag for i in tails])
        sides = sides_of(figure.pieces)
        x = edge
        own = figure.growth / growth if growth else 0.0
        if kind_of(child) == VOID:
            x += 0.0 if figure.width else STOP * head
        elif n and kind_of(children[n - 1]) != VOID:
            touching = max(map(sub, right, sides.left))
            overlap = min(figure.width, figures[n - 1].width) * OVERLAP_SHARE
            overlap = min(overlap, head * (MOST_OVERLAP if touching > -inf else FREE_OVERLAP))
            x = max(touching, edge - overlap, last_stem - sides.first_stem - STEM_OVERLAP * head)
            if "K" in letters_of(child) + letters_of(children[n - 1]):
                x -= min(KERN * head, overlap)
            reach = head * _most_reach(child, figure)
            for i in loose:
                pieces[i] = _reaching(pieces[i], sides, x, (share, own), reach)

        # If nothing in the row grows, a width that is forced on it goes to the gaps.
        start = share if growth else n / (len(figures) - 1)
        if n + 1 < len(figures):
            tails = [len(pieces) + i for i in tails_of(figure)]
            if figure.growth or not figure.pieces:
                loose = tails
            else:
                loose = [
                    i for i in loose if sides.left[band_at(pieces[i].tail.imag)] == inf
                ] + tails
            for band, most in enumerate(sides.right):
                if most + x > right[band]:
                    right[band] = most + x
        pieces += moved(figure.pieces, x, 0.0, start, own)
        last_stem = max(last_stem, sides.last_stem + x)
        edge = max(edge, x + figure.width)
        share += own
    return Figure(tuple(pieces), edge, growth, figures[0].lead)


def _most_reach(node: Node, figure: Figure) -> float:
    if not figure.growth:
        return REACH_TO_FIXED
    standing = kind_of(node) == COLUMN and height_of(node).top == VERTICAL
    return REACH_TO_STANDING if standing else REACH


def tails_of(figure: Figure) -> list[int]:
    """The positions of the pieces whose tails end at the right edge of a figure."""
    edge = figure.width - TOUCHING
    return [
        n
        for n, piece in enumerate(figure.pieces)
        if piece.tail.real > edge
        and piece.tail_share > 1 - TOUCHING
        and piece.kind in (HORIZONTAL, DOWNWARD, UPWARD)
    ]


def _reaching(
    piece: Piece, sides: Sides, x: float, shares: tuple[float, float], most: float
) -> Piece:
    """A horizontal made longer to meet the figure at `x`, if that is near."""
    if piece.kind != HORIZONTAL:
        return piece
    met = sides.left[band_at(piece.tail.imag)]
    gap = x + met - piece.tail.real
    share, own = shares
    if met >= sides.first_stem:
        share += own * sides.first_share
    if not 0 <= gap < most:
        return piece
    return Piece(
        HORIZONTAL, piece.head, piece.tail + gap, piece.width, piece.head_share, share, piece.heads
    )


def _snapped(figure: Figure, levels: list[float]) -> Figure:
    """A column of hooks, moved so that each lies at the end of a tail, if there is one for each."""
    hooks = [piece for piece in figure.pieces if piece.kind == HOOK]
    if not hooks:
        return figure
    others = any(piece.width and piece.kind != HOOK for piece in figure.pieces)
    levels = sorted({round(level, 6) for level in levels})
    if others or len(hooks) != len(levels):
        return figure
    shifts = {hook: level - hook.head.imag for hook, level in zip(hooks, levels, strict=True)}
    if not TOUCHING / 10 < max(map(abs, shifts.values())) < MOST_SNAP * min(len(hooks), 2):
        return figure
    pieces = [
        p._replace(head=p.head + shifts[p] * 1j, tail=p.tail + shifts[p] * 1j) if p in shifts else p
        for p in figure.pieces
    ]
    return figure._replace(pieces=tuple(pieces))
