"""How a stack shares its length among its children: expansion and kerning."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from ..notation.tree import HOOK, Adjusted, Node, Stroke
from .measure import BARE_CURSOR, CACHED, Fit, X, fit, is_tenu, last_of, shares_of
from .proportions import HEAD_WIDTH, TENU_FILL, hook_scale


class Slot(NamedTuple):
    """The stretch of a stack in which one child centres itself."""

    start: float
    size: float


@lru_cache(maxsize=CACHED)
def share_out(
    children: tuple[Node, ...], axis: int, length: float, across: float
) -> Sequence[Slot]:
    shares = [shares_of(child, axis) for child in children]
    total = sum(shares)
    if not total:
        return [Slot(length / 2, 0.0)] * len(children)
    unit = length / total
    fits = [fit(c, axis, n * unit, across) for c, n in zip(children, shares, strict=True)]
    takers = [
        n > 0 and _takes_leftover(c, f) for c, f, n in zip(children, fits, shares, strict=True)
    ]
    if not any(takers):
        return _line_up([n * unit for n in shares], [n * unit for n in shares], [0.0] * len(fits))

    kerns = _kerns(children, fits, shares)
    if any(kerns) and unit < HEAD_WIDTH:
        # In a crowded stack, the room won by kerning goes first to making the heads full size.
        unit = min(HEAD_WIDTH, length / max(total - sum(kerns) / unit, total / 2))
        fits = [fit(c, axis, n * unit, across) for c, n in zip(children, shares, strict=True)]
        kerns = _kerns(children, fits, shares)
    leftover = (length + sum(kerns) - sum(f.size for f in fits)) / sum(takers)
    sizes = [max(0.0, f.size + leftover * taker) for f, taker in zip(fits, takers, strict=True)]
    if any(map(is_tenu, children)):
        _hold_tenu(children, sizes, takers, across * TENU_FILL if axis == X else across)
        takers = [taker or is_tenu(child) for child, taker in zip(children, takers, strict=True)]
    offered = [
        size if taker or _fills(child) else n * unit
        for child, size, taker, n in zip(children, sizes, takers, shares, strict=True)
    ]
    return _line_up(sizes, offered, kerns)


def _hold_tenu(
    children: Sequence[Node], sizes: list[float], takers: list[bool], most: float
) -> None:
    """A tenû has no use for more than a square, and leaves the rest to the others that grow."""
    full = [i for i, size in enumerate(sizes) if size > most and is_tenu(children[i])]
    others = [i for i, taker in enumerate(takers) if taker and not is_tenu(children[i])]
    if full and others:
        spare = sum(sizes[i] - most for i in full) / len(others)
        for i in full:
            sizes[i] = most
        for i in others:
            sizes[i] += spare


def _line_up(sizes: list[float], offered: list[float], kerns: list[float]) -> list[Slot]:
    slots = []
    position = 0.0
    for size, room, kern in zip(sizes, offered, kerns, strict=True):
        position -= kern
        slots.append(Slot(position + (size - room) / 2, room))
        position += size
    return slots


def _kerns(children: Sequence[Node], fits: list[Fit], shares: list[int]) -> list[float]:
    """For each child, how far it overlaps the one before. A void without size stops kerning."""
    kerns = [0.0] * len(fits)
    present = [i for i, child in enumerate(children) if child != BARE_CURSOR]
    for i, j in pairwise(present):
        end, start = fits[i].end, fits[j].start
        collide = (end.stem and start.stem) or (end.arms and start.double)
        if shares[i] and shares[j] and not collide:
            # A cursor between the two stays off the stem that is kerned into.
            kerns[i + 1 if start.depth > end.depth else j] = max(end.depth, start.depth)
    return kerns


def _fills(node: Node) -> bool:
    """Whether a node is the same in a slot of its own size, which its hatching then keeps to."""
    return isinstance(node, Stroke) and (node.kind != HOOK or hook_scale(node.modifiers) == 1)


def _takes_leftover(node: Node, measured: Fit) -> bool:
    return measured.grows and not (
        isinstance(node, Adjusted) and last_of(node.letters, "EAR") == "E"
    )
