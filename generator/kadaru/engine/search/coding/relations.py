"""Drawn wedges -> the kind of each, and how well each two fit a row, a column or a crossing."""

from __future__ import annotations

from cmath import rect
from collections.abc import Sequence
from math import pi
from typing import NamedTuple

from ...notation.tree import COLUMN, CROSS, DOWNWARD, HOOK, HORIZONTAL, ROW, UPWARD, VERTICAL
from ..pen.track import angle, bounds, direction
from ..strokes import Plain

UNTURN = rect(1, pi / 4)  # sets a tenû upright
UPRIGHT_KINDS = {UPWARD: HORIZONTAL, DOWNWARD: VERTICAL, HOOK: HOOK}  # what they then are

FLAT_LEAST = 6
FLAT_MOST = 19
SLOPPY = 5
STEEP = 66
HOOK_W = 0.12
HOOK_H = 0.22
D_FROM = 0.1
D_TO = 0.6
OVERLAP = 0.1
MOST = 3.0
COLUMN_COST = 0.15
CROSS_COST = 0.8
CROSS_GAP = 3.0
CROSSED = 1.5
TAIL = 0.03
OFFSET = 0.6
THRU = 0.08
STEP = 0.4
STEP_SHARE = 0.8
ASIDE = 0.07
DGAP = 0.08


class Drawn(NamedTuple):
    """A wedge in a drawing that is 1 high. A hook's `head` and `tail` are both its centre."""

    kind: str
    head: complex
    tail: complex
    height: float = 0.0
    heads: int = 1


class Spans(NamedTuple):
    left: float
    right: float
    top: float
    bottom: float


Table = list[list[float]]


def drawn_wedges(strokes: Sequence[Plain]) -> list[Drawn]:
    lines = [(complex(*s[:2]), complex(*s[2:])) for s in strokes if len(s) == 4]
    hooks = [(complex(*s[:2]), s[2]) for s in strokes if len(s) == 3]
    points = [p for line in lines for p in line]
    points += [centre + arm * height for centre, height in hooks for arm in (-0.5j, 0.5j)]
    centre, size = bounds(points)
    unit = max(size.imag, size.real / 3) or 1.0
    slopes = [(angle(1, tail - head) + 90) % 180 - 90 for head, tail in lines]
    off = sorted(min(abs(slope), 90 - abs(slope)) for slope in slopes)
    off = [n for n in off if n < FLAT_MOST]
    flat = (
        min(FLAT_MOST, FLAT_LEAST + SLOPPY * off[(len(off) - 1) // 3])
        if len(off) > 1
        else FLAT_MOST
    )
    wedges = [Drawn(HOOK, (c - centre) / unit, (c - centre) / unit, h / unit) for c, h in hooks]
    for (head, tail), slope in zip(lines, slopes, strict=True):
        kind = DOWNWARD if slope > 0 else UPWARD
        if abs(slope) > max(STEEP, 90 - 2 * flat):
            kind = VERTICAL
        elif abs(slope) < flat:
            kind = HORIZONTAL
        if tail.imag < head.imag if kind == VERTICAL else tail.real < head.real:
            head, tail = tail, head
        wedges.append(Drawn(kind, (head - centre) / unit, (tail - centre) / unit))
    wedges.sort(key=lambda w: (w.head.real, w.head.imag, w.tail.real, w.tail.imag))
    return _with_doubles(wedges)


def _with_doubles(wedges: list[Drawn]) -> list[Drawn]:
    """A short wedge that runs into the head of a longer one is a further head of that one."""
    found = list(wedges)
    for long in sorted(wedges, key=lambda w: -abs(w.tail - w.head)):
        while long in found and long.kind != HOOK and long.heads < 3:
            fits = [(m, n) for n, w in enumerate(found) if (m := _misfit(w, long)) < 1]
            if not fits:
                break
            short = found.pop(min(fits)[1])
            found[found.index(long)] = long = long._replace(head=short.head, heads=long.heads + 1)
    return found


def _misfit(short: Drawn, long: Drawn) -> float:
    if short.kind != long.kind or short.heads > 1 or long.head == long.tail:
        return 1.0
    back = direction(long.tail - long.head).conjugate()
    head, tail = (short.head - long.head) * back, (short.tail - long.head) * back
    if not 0.03 < -head.real < min(STEP, STEP_SHARE * abs(long.tail - long.head)):
        return 1.0
    return max(abs(head.imag) / ASIDE, -tail.real / DGAP)


def upright(wedge: Drawn) -> Drawn:
    """As it would be if its tenû were turned back."""
    kind = UPRIGHT_KINDS.get(wedge.kind, wedge.kind)
    return Drawn(kind, wedge.head * UNTURN, wedge.tail * UNTURN, wedge.height, wedge.heads)


def spans(wedge: Drawn) -> Spans:
    kind, head, tail, height, _ = wedge
    if kind == HOOK:
        x, y = height * HOOK_W, height * HOOK_H
        return Spans(head.real - x, head.real + x, head.imag - y, head.imag + y)
    run = tail - head
    if kind == HORIZONTAL:
        y = (head + run / 3).imag
        return Spans(head.real, max(head.real, tail.real - TAIL), y, y)
    if kind == VERTICAL:
        x = (head + run / 3).real
        return Spans(x, x, head.imag, max(head.imag, tail.imag - TAIL))
    a, b = head + run * D_FROM, head + run * D_TO
    return Spans(a.real, b.real, min(a.imag, b.imag), max(a.imag, b.imag))


def relations(wedges: Sequence[Drawn]) -> dict[str, Table]:
    """`[ROW][i][j]` is what it costs to put wedge i left of wedge j, and so on."""
    boxes = list(map(spans, wedges))
    count = len(wedges)
    row, column, cross = ([[0.0] * count for _ in wedges] for _ in range(3))
    for i, a in enumerate(boxes):
        for j in range(i):
            b = boxes[j]
            depth = _crossing(wedges[i], wedges[j])
            crossed = CROSSED * min(1.0, depth / THRU) ** 2
            into = (a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top)
            ij, ji, over, under = (crossed + min(MOST, max(0.0, n) / OVERLAP) for n in into)
            across = down = 0.0
            if wedges[i].kind == wedges[j].kind:
                step = wedges[i].head - wedges[j].head
                share = abs(step.imag) / (abs(step.real) + abs(step.imag) or 1)
                near = OFFSET / (1 + 4 * abs(step))
                across, down = near * share, near * (1 - share)
            row[i][j], row[j][i] = ij + across, ji + across
            column[i][j], column[j][i] = over + COLUMN_COST + down, under + COLUMN_COST + down
            gap = max(0.0, -min(into))
            cross[i][j] = cross[j][i] = CROSS_COST + CROSS_GAP * gap + max(across, down)
    return {ROW: row, COLUMN: column, CROSS: cross}


def _crossing(one: Drawn, other: Drawn) -> float:
    """How far the nearest of the four ends lies beyond the point where two stems cross."""
    a, b, between = one.tail - one.head, other.tail - other.head, other.head - one.head
    turn = (a.conjugate() * b).imag
    if abs(turn) < 1e-9:
        return 0.0
    s, t = (between.conjugate() * b).imag / turn, (between.conjugate() * a).imag / turn
    return max(0.0, min(min(s, 1 - s) * abs(a), min(t, 1 - t) * abs(b)))
