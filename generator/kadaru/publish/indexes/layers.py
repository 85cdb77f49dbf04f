"""Peels a placed form from one side: the wedges at the edge, those behind them, and so on."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ...engine.drawing.placed import Layout, Wedge
from ...engine.notation.tree import HOOK, HORIZONTAL, VERTICAL, WEDGE_KINDS

# On a canvas 1 high.
EDGE_DEPTH = 0.3  # a wedge set further in than this is not at the edge, even with nothing before it
LEVEL = 0.07  # wedges whose depths differ by less stand side by side
NARROW_EDGE = 0.15  # the same, for a reader who looks at the outermost wedges alone
OVERRUN = 0.45  # a tail that passes the last vertical by less is easily overlooked
GRAZE = 0.03  # an overlap in height that hides nothing


class _Seen(NamedTuple):
    """A wedge from the side: how far in it starts, the heights it blocks, and those it shows at."""

    depth: float
    blocks: tuple[float, float]
    shows: tuple[float, float]
    wedge: Wedge


def layers(layout: Layout, from_left: bool, depth: float = EDGE_DEPTH) -> Iterator[list[Wedge]]:
    """The wedges of each layer, top to bottom: two horizontals, then a vertical, for `[{hh}v]`."""
    facing = 1 if from_left else -1
    rest = [_seen(wedge, facing) for wedge in layout.wedges if wedge.kind in WEDGE_KINDS]
    rest.sort(key=lambda seen: seen.depth)
    while rest:
        front: list[_Seen] = []
        behind: list[_Seen] = []
        for n, seen in enumerate(rest):
            deep = seen.depth > rest[0].depth + depth
            hidden = deep or any(_hides(other, seen) for other in rest[:n])
            (behind if hidden else front).append(seen)
        yield [seen.wedge for seen in sorted(front, key=lambda seen: sum(seen.blocks))]
        rest = behind


def ways_to_peel(layout: Layout, from_left: bool) -> Iterator[Iterator[list[Wedge]]]:
    """The layers as they are, then as a reader may take them."""
    yield layers(layout, from_left)
    yield layers(layout, from_left, NARROW_EDGE)
    if not from_left:
        yield layers(_without_overruns(layout), from_left)


def _without_overruns(layout: Layout) -> Layout:
    """Tails that end near the last vertical are cut off: RU's horizontal runs under its three."""
    stems = [wedge.head.real for wedge in layout.wedges if wedge.kind == VERTICAL]
    if not stems:
        return layout
    last = max(stems)

    def cut(wedge: Wedge) -> Wedge:
        overruns = wedge.head.real < last and wedge.tail.real < last + OVERRUN
        if wedge.kind in (HOOK, VERTICAL) or not overruns:
            return wedge
        return wedge._replace(tail=complex(wedge.head.real, wedge.tail.imag))

    return layout._replace(wedges=tuple(map(cut, layout.wedges)))


def _seen(wedge: Wedge, facing: int) -> _Seen:
    near = min(wedge.head, wedge.tail, key=lambda point: point.real * facing)
    depth, level = near.real * facing, near.imag
    top, bottom = sorted((wedge.head.imag, wedge.tail.imag))
    if wedge.kind == VERTICAL:
        # Its head overhangs the tails that end on its stem.
        return _Seen(depth - wedge.width / 2, (top, bottom), (top, bottom), wedge)
    if wedge.kind in (HOOK, HORIZONTAL):
        top, bottom = top - wedge.width / 2, bottom + wedge.width / 2
    return _Seen(depth, (top, bottom), (level, level), wedge)


def _hides(front: _Seen, back: _Seen) -> bool:
    return (
        front.depth < back.depth - LEVEL
        and front.blocks[0] + GRAZE < back.shows[1]
        and back.shows[0] < front.blocks[1] - GRAZE
    )
