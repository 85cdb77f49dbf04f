"""Gives the heads that were drawn by themselves to their tails.

A triangle or a `V` at the start of a line is its head. So is a crossbar, but a crossbar may also be
a wedge: ME is a vertical with a horizontal that starts at its middle. A bar that is not plainly
short therefore counts as a head only in a drawing in which most lines have one.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from math import inf
from typing import NamedTuple

from .figures import HEAD_STEP, LINE, TRIANGLE, VEE, WEDGE, Figure
from .track import angle, direction

TAIL_ANGLES = (-80, 125)  # the directions in which tails run, in degrees clockwise from the right
HOOK_BACK = 25  # degrees by which the back of a closed hook may lean

# How well a head fits a tail, in widths of the head. A misfit of 1 is the most that is allowed.
ASIDE = 0.55  # from the middle of the head to the line of the tail
BAR_ASIDE = 0.33
APART = 0.6  # from the head to the start of the tail
BAR_APART = 0.4
SKEW = 0.7  # how far one horn is ahead of the other
SLACK = 0.035  # of the unit, added to that width: a hand misses a small head by as much
STRICTNESS = 1.3  # a head that could also be a hook or a few wedges must fit this much better
DOUBLE_REACH = 1.8  # how far a further head may stand behind the first
LAST_HEAD = 0.75  # the share of a tail along which further heads may stand

# The longest line that counts as a crossbar head, as a share of its tail's length.
SHORT_BAR = 0.4  # in any drawing, provided that the bar is short for the unit too
SHORT_BAR_TO_UNIT = 0.3
LONE_BAR = 0.6  # where the drawing has no other line
LONG_BAR = 1.5  # where most lines have a head
LONG_BAR_TO_UNIT = 0.55
LIKE_HEADS = 1.6  # the larger head of a double to the smaller, at most


class Fit(NamedTuple):
    """A head on a tail. `back` is the middle of its back edge, and `tip` the tail's far end."""

    misfit: float
    head: Figure
    tail: Figure
    back: complex
    tip: complex
    width: float


def is_closed_hook(figure: Figure) -> bool:
    """Whether it is a triangle that has an upright back and points to the left."""
    if figure.kind != TRIANGLE:
        return False
    point, *back = sorted(figure.points, key=lambda p: p.real)
    top, bottom = sorted(back, key=lambda p: p.imag)
    return abs(angle(1j, bottom - top)) <= HOOK_BACK and top.imag < point.imag < bottom.imag


def with_heads(
    heads: Sequence[Figure], tails: Sequence[Figure], unit: float, headed: int = 0
) -> list[Figure]:
    """A WEDGE for each tail that gets a head. No stroke is used twice.

    `headed` counts the wedges of the drawing that are already known to have heads.
    """
    fits = [fit for head in heads for tail in tails for fit in _fits(head, tail, unit)]
    fits.sort(key=_precedence)
    chosen = _chosen(
        fit
        for fit in fits
        if _is_short(fit, LONG_BAR, LONG_BAR_TO_UNIT * unit) or _is_short(fit, SHORT_BAR)
    )
    used = {n for fit in chosen for n in fit.head.made_by + fit.tail.made_by}
    bare = [tail for tail in tails if tail.kind == LINE and used.isdisjoint(tail.made_by)]
    sure = [
        fit
        for fit in chosen
        if _is_short(fit, SHORT_BAR, SHORT_BAR_TO_UNIT * unit) and not is_closed_hook(fit.head)
    ]
    with_head = len(chosen) + headed
    if with_head == 1 and not bare:
        chosen = [fit for fit in chosen if _is_short(fit, LONE_BAR)]
    elif with_head <= len(bare) or not (sure or headed or with_head > 2 * len(bare)):
        chosen = sure
    used = {n for fit in chosen for n in fit.head.made_by + fit.tail.made_by}
    spare = [head for head in heads if used.isdisjoint(head.made_by)]
    return list(_doubled(chosen, spare, unit))


def _precedence(fit: Fit) -> tuple[bool, float]:
    """A whole triangle goes before one side of it, and of two lines the shorter is the bar."""
    return fit.head.kind != TRIANGLE, fit.misfit + fit.width / abs(fit.tip - fit.back)


def _is_short(fit: Fit, to_tail: float, most: float = inf) -> bool:
    """Lines that make a head must be short; a triangle or a `V` in one stroke may be any size."""
    if fit.head.kind != LINE and len(fit.head.made_by) == 1:
        return True
    return fit.width <= min(to_tail * abs(fit.tip - fit.back), most)


def _chosen(fits: Iterable[Fit]) -> list[Fit]:
    used: set[int] = set()
    chosen = []
    for fit in fits:
        strokes = fit.head.made_by + fit.tail.made_by
        if used.isdisjoint(strokes):
            used.update(strokes)
            chosen.append(fit)
    return chosen


def _doubled(firsts: list[Fit], spare: list[Figure], unit: float) -> Iterator[Figure]:
    """Spare heads in line with a wedge make it a double, unless they only go over its head."""
    further = [
        fit
        for first in firsts
        for head in spare
        if (head.kind == LINE) == (first.head.kind == LINE)
        for fit in _fits(head, first.tail, unit, first=False)
        if fit.tip == first.tip and 1 / LIKE_HEADS <= fit.width / first.width <= LIKE_HEADS
    ]
    heads = {first.tail: [first] for first in firsts}
    used: set[int] = set()
    for fit in sorted(further, key=_precedence):
        if used.isdisjoint(fit.head.made_by):
            used.update(fit.head.made_by)
            heads[fit.tail].append(fit)
    for tail, fits in heads.items():
        tip, step = fits[0].tip, HEAD_STEP * fits[0].width / 2
        backs = [fit.back for fit in fits] + list(tail.points[:-1] if tail.kind == WEDGE else ())
        points: list[complex] = []
        for back in sorted(backs, key=lambda p: -abs(p - tip)):
            if not points or abs(points[-1] - tip) - abs(back - tip) > step:
                points.append(back)
        made_by = {n for fit in fits for n in fit.head.made_by}.union(tail.made_by)
        yield Figure(WEDGE, (*points, tip), tuple(sorted(made_by)))


def _fits(head: Figure, tail: Figure, unit: float, first: bool = True) -> Iterator[Fit]:
    """How a head fits at the start of a tail, or else anywhere that a double has one."""
    ends = (tail.points[0], tail.points[-1])
    if tail.made_by[0] in head.made_by or ends[0] == ends[1]:
        return
    for start, tip in (ends, ends[::-1]) if tail.kind == LINE else (ends,):
        if not TAIL_ANGLES[0] <= angle(1, tip - start) <= TAIL_ANGLES[1]:
            continue
        # Seen from the start of the tail, which then runs along the real axis.
        axis, length = direction(tip - start), abs(tip - start)
        seen = [(p - start) * axis.conjugate() for p in head.points]
        is_joined_vee = head.kind == VEE and len(head.made_by) > 1
        front = seen[1] if is_joined_vee else max(seen, key=lambda p: p.real)
        if head.kind != LINE:
            seen.remove(front)
        back, across = (seen[0] + seen[1]) / 2, seen[0] - seen[1]
        width = abs(across)
        if not width or front.real < back.real or front.real >= length:
            continue
        aside, apart = (BAR_ASIDE, BAR_APART) if head.kind == LINE else (ASIDE, APART)
        if first:
            gap = max(0.0, back.real, -(back if head.kind == LINE else front).real) / apart
        elif -DOUBLE_REACH * width <= back.real <= LAST_HEAD * length:
            gap = 0.0
        else:
            continue
        misfit = abs(complex(gap, back.imag / aside)) / (width + SLACK * unit)
        skew = abs(across.real) / (width + SLACK * unit) / SKEW
        may_be_hook = is_closed_hook(head)
        if may_be_hook and width > LONG_BAR_TO_UNIT * unit:
            continue
        if head.kind != LINE and len(head.made_by) == 1 and not may_be_hook:
            misfit += skew / 4  # a small triangle comes out any way up
        else:
            if head.kind != LINE:
                skew = max(skew, abs((front - back).imag) / width / ASIDE)
            misfit = abs(complex(misfit, skew)) * (1 if head.kind == LINE else STRICTNESS)
        if misfit <= 1:
            yield Fit(misfit, head, tail, start + back.real * axis, tip, width)
