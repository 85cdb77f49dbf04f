"""Figures above or across each other: all get one width, and keep clear of each other's heads."""

from __future__ import annotations

from ...notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VOID, Group, Node, Stroke
from .figure import Figure, Piece, bare, kind_of, moved
from .heights import CLUSTER, is_ramp, stack_of
from .rows import tails_of

# For the length of the heads that it keeps clear of: how far a figure is set in when it stands on
# a horizontal, when it crosses one, and when it is inscribed between two.
STANDING_INDENT, CROSSING_INDENT, INSCRIBED_INDENT = 0.75, 0.9, 0.95
# In head widths: how far tails run on past an inscribed sign, and past what crosses them.
INSCRIBED_END, CROSSING_END = 0.25, 0.3
# The same for what stands on an upward diagonal: its indent, and how far the diagonal runs on past
# a row of wedges and past a tenû.
RAMP_INDENT, RAMP_END, CLUSTER_END = 0.2, 0.4, 1.0


def join_column(column: Group, figures: list[Figure], head: float) -> Figure:
    stack = stack_of(column)
    heights = stack.heights
    margins = []
    for n, (height, figure) in enumerate(zip(heights, figures, strict=True)):
        lead = 0.0
        if n and heights[n - 1].bottom == HORIZONTAL:
            lead = figures[n - 1].lead
        if n + 1 < len(figures) and (
            heights[n + 1].top == HORIZONTAL or is_ramp(column.children, n + 1)
        ):
            lead = max(lead, figures[n + 1].lead)
        if stack.inscribed[n]:
            end = 0.0 if tails_of(figure) else head * INSCRIBED_END
            margins.append((lead * INSCRIBED_INDENT, end))
        elif n + 1 < len(figures) and is_ramp(column.children, n + 1):
            margins.append(
                (lead * RAMP_INDENT, head * (CLUSTER_END if height.bottom == CLUSTER else RAMP_END))
            )
        else:
            margins.append(
                (
                    0.0
                    if height.start or _starts_flush(column.children[n], n)
                    else lead * STANDING_INDENT,
                    0.0,
                )
            )
    parts, joined = _aligned(column.children, figures, margins)
    for n in range(1, len(parts)):
        if is_ramp(column.children, n) and heights[n - 1].bottom != CLUSTER:
            parts[n - 1] = _up_the_ramp(parts[n - 1], parts[n][0])
    return joined._replace(pieces=tuple([piece for part in parts for piece in part]))


def _starts_flush(node: Node, n: int) -> bool:
    """Whether the nth child of a column is a diagonal whose head is clear of a horizontal's."""
    stroke = bare(node)
    if not isinstance(stroke, Stroke) or stroke.kind not in (DOWNWARD, UPWARD):
        return False
    return "'" in stroke.modifiers or (stroke.kind == DOWNWARD and n > 0)


def join_crossing(crossing: Group, figures: list[Figure], head: float) -> Figure:
    lead = max([figure.lead for figure in figures])
    end = max([head * CROSSING_END, *[_hooked_end(figure) for figure in figures if figure.lead]])
    behind_heads = (lead * CROSSING_INDENT, end) if lead else (0.0, 0.0)
    margins = [(0.0, 0.0) if figure.lead else behind_heads for figure in figures]
    parts, joined = _aligned(crossing.children, figures, margins)
    return joined._replace(pieces=tuple([piece for part in parts for piece in part]))


def _hooked_end(figure: Figure) -> float:
    """The width that hooks take up at the right end of a figure."""
    points = [p.head.real for p in figure.pieces if p.kind == HOOK and p.head_share == 1]
    return figure.width - min(points, default=figure.width)


def _aligned(
    children: tuple[Node, ...], figures: list[Figure], margins: list[tuple[float, float]]
) -> tuple[list[list[Piece]], Figure]:
    """Each figure's pieces between its margins, filling that width or centred in it."""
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
    return parts, Figure((), width, growth, max([figure.lead for figure in figures]))


def _up_the_ramp(pieces: list[Piece], ramp: Piece) -> list[Piece]:
    """Wedges raised or lowered one by one, so that their row runs along an upward diagonal."""
    run = ramp.tail - ramp.head
    ends = [piece.tail.real for piece in pieces if piece.width]
    if not ends or not run.real:
        return pieces
    middle = (min(ends) + max(ends)) / 2
    standing = len({piece.tail.imag for piece in pieces if piece.width}) == 1
    standing &= all(piece.kind != HOOK for piece in pieces)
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
