"""Figures above or across each other: all get one width, and keep clear of each other's heads."""

from __future__ import annotations

from itertools import chain

from ...notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VOID, Group, Node
from ..proportions import TOUCHING
from .figure import Figure, Piece, kind_of, modifiers_of, moved
from .heights import stack_of
from .rows import tails_of
from .stacks import CLUSTER, INSCRIBED, RAMP, Stack

# For the length of the heads that it keeps clear of: how far a figure is set in when it stands on
# a horizontal, when it crosses one, and when it is inscribed between two.
STANDING_INDENT, CROSSING_INDENT, INSCRIBED_INDENT = 0.75, 0.9, 0.95
RAMP_INDENT = 0.2  # and when it stands on a ramp
# In head widths: how far tails run on past an inscribed sign, and past what crosses them.
INSCRIBED_END, CROSSING_END = 0.25, 0.3
RAMP_END, CLUSTER_END = 0.4, 1.0  # the same for a ramp, past a row of wedges and past a tenû

Margins = tuple[float, float]  # left and right


def join_column(column: Group, figures: list[Figure], head: float) -> Figure:
    stack = stack_of(column)
    margins = [_margins(child, stack, figures, n, head) for n, child in enumerate(column.children)]
    placed, width, growth = _aligned(column.children, figures, margins)
    for n, part in enumerate(stack.parts):
        if part == RAMP and stack.heights[n - 1].bottom != CLUSTER:
            placed[n - 1] = _up_the_ramp(placed[n - 1], placed[n][0])
    return Figure(tuple(chain(*placed)), width, growth, max([figure.lead for figure in figures]))


def _margins(child: Node, stack: Stack, figures: list[Figure], n: int, head: float) -> Margins:
    """What the nth child of a column leaves free, for the heads and tails of its neighbours."""
    heights, last = stack.heights, len(figures) - 1
    on_ramp = n < last and stack.parts[n + 1] == RAMP
    lead = figures[n - 1].lead if n and heights[n - 1].bottom == HORIZONTAL else 0.0
    if on_ramp or (n < last and heights[n + 1].top == HORIZONTAL):
        lead = max(lead, figures[n + 1].lead)
    if stack.parts[n] == INSCRIBED:
        return lead * INSCRIBED_INDENT, 0.0 if tails_of(figures[n]) else head * INSCRIBED_END
    if on_ramp:
        end = CLUSTER_END if heights[n].bottom == CLUSTER else RAMP_END
        return lead * RAMP_INDENT, head * end
    if heights[n].start or _is_clear(child, n):
        return 0.0, 0.0
    return lead * STANDING_INDENT, 0.0


def _is_clear(child: Node, n: int) -> bool:
    """Whether the nth child of a column is a diagonal whose head is clear of a horizontal's."""
    kind = kind_of(child)
    return (kind in (DOWNWARD, UPWARD) and "'" in modifiers_of(child)) or (
        kind == DOWNWARD and n > 0
    )


def join_crossing(crossing: Group, figures: list[Figure], head: float) -> Figure:
    lead = max([figure.lead for figure in figures])
    end = max([head * CROSSING_END, *[_hooked_end(figure) for figure in figures if figure.lead]])
    behind_heads = (lead * CROSSING_INDENT, end) if lead else (0.0, 0.0)
    margins = [(0.0, 0.0) if figure.lead else behind_heads for figure in figures]
    placed, width, growth = _aligned(crossing.children, figures, margins)
    return Figure(tuple(chain(*placed)), width, growth, lead)


def _hooked_end(figure: Figure) -> float:
    """The width that hooks take up at the right end of a figure."""
    points = [p.head.real for p in figure.pieces if p.kind == HOOK and p.head_share > 1 - TOUCHING]
    return figure.width - min(points, default=figure.width)


def _aligned(
    children: tuple[Node, ...], figures: list[Figure], margins: list[Margins]
) -> tuple[list[list[Piece]], float, float]:
    """Each figure's pieces between its margins, filling that width or centred in it.

    The width and the growth of the whole come with them.
    """
    inked = [n for n, child in enumerate(children) if kind_of(child) != VOID] or range(len(figures))
    width = max([figures[n].width + margins[n][0] + margins[n][1] for n in inked])
    growth = max([figures[n].growth for n in inked])
    parts = []
    for figure, (left, right) in zip(figures, margins, strict=True):
        spare = width - left - right - figure.width
        if figure.growth:
            parts.append(moved(figure.pieces, left, spare, 0.0, 1.0))
        else:
            share = figure.width / width if width and not growth else 0.0
            parts.append(moved(figure.pieces, left + spare / 2, 0.0, (1 - share) / 2, share))
    return parts, width, growth


def _up_the_ramp(pieces: list[Piece], ramp: Piece) -> list[Piece]:
    """Wedges raised or lowered one by one, so that their row runs along an upward diagonal."""
    run = ramp.tail - ramp.head
    ends = [piece.tail.real for piece in pieces if piece.width]
    if not ends or not run.real:
        return pieces
    middle = (min(ends) + max(ends)) / 2
    level_tails = len({piece.tail.imag for piece in pieces if piece.width}) == 1
    standing = level_tails and all(p.tail.imag > p.head.imag for p in pieces if p.width)
    lifted = []
    for piece in pieces:
        lift = (piece.tail.real - middle) * run.imag / run.real * 1j if piece.width else 0j
        if piece.width and standing:
            level = ramp.head.imag + (piece.tail.real - ramp.head.real) * run.imag / run.real
            lift = (level - piece.tail.imag) * 1j
        highest = min(piece.width / 3 - piece.head.imag, 0.0)  # its head stays on the canvas
        head = piece.head + max(lift.imag, highest) * 1j
        tail = piece.tail + (head - piece.head if piece.kind == HOOK else lift)
        lifted.append(piece._replace(head=head, tail=tail))
    return lifted
