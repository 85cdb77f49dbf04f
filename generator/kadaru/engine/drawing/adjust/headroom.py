"""Lets the heads of verticals stand above their neighbours, as scribes write them.

A stack gives every child the same height, so the top wedge of `[{hhhh}v]` would end in the head of
the vertical. All but those heads is then pressed down evenly, and wedges that met still meet.
"""

from __future__ import annotations

from typing import NamedTuple

from ...notation.tree import HOOK, HORIZONTAL, UPWARD, VERTICAL, WILDCARD
from ..placed import Wedge
from ..proportions import HORN_HEADROOM, MOST_HEADROOM, STEM_HEADROOM, TOUCHING


class Press(NamedTuple):
    """What lay between `top` and `bottom` gives up the upper `share` of that height."""

    top: float
    bottom: float
    share: float

    def point(self, point: complex) -> complex:
        return point + 1j * self.share * (self.bottom - point.imag)

    def below_top(self, point: complex) -> complex:
        return point if point.imag < self.top + TOUCHING else self.point(point)

    def wedges(self, wedges: list[Wedge]) -> list[Wedge]:
        standing = {w.number for w in _standing(wedges, self.top)}
        ends = {w.number: w for w in wedges}
        pressed = []
        for wedge in wedges:
            kind, number, head, tail, width, highlighted = wedge
            if _rises(wedge, self.top):
                head = self.point(head)
            elif number not in standing:
                head, tail = self.point(head), self.point(tail)
                if kind in (HOOK, WILDCARD):
                    width *= 1 - self.share
            elif wedge is ends[number]:
                tail = self.point(tail)
            pressed.append(Wedge(kind, number, head, tail, width, highlighted))
        return pressed


def press_for_headroom(wedges: list[Wedge], top: float, bottom: float) -> Press | None:
    """The least press that clears the heads along `top`, or None if they are clear."""
    standing = _standing(wedges, top)
    if not standing:
        return None
    others = [w for w in wedges if w.kind not in (VERTICAL, WILDCARD) and not _rises(w, top)]
    share = 0.0
    for vertical in standing:
        for other in others:
            y, headroom = _intrusion(other, vertical)
            if headroom and y < (wanted := min(top + headroom * vertical.width, bottom)):
                share = max(share, (wanted - y) / (bottom - y))
    return Press(top, bottom, min(share, MOST_HEADROOM)) if share > TOUCHING else None


def _standing(wedges: list[Wedge], top: float) -> list[Wedge]:
    line = top + TOUCHING
    return [w for w in wedges if w.kind == VERTICAL and w.head.imag < line < w.tail.imag]


def _rises(wedge: Wedge, top: float) -> bool:
    """Whether a wedge runs up to the tier above, where its tail meets another."""
    return wedge.kind == UPWARD and top > TOUCHING and wedge.tail.imag < top + TOUCHING


def _intrusion(wedge: Wedge, vertical: Wedge) -> tuple[float, float]:
    """How high a wedge comes under a vertical's head, and the headroom that calls for."""
    x, reach = vertical.head.real, vertical.width / 2 - TOUCHING
    head, tail = wedge.head, wedge.tail
    horns = tail if wedge.kind == HOOK else head
    if abs(horns.real - x) < reach:
        return horns.imag - wedge.width / 2, HORN_HEADROOM
    if head.real < x < tail.real + reach:
        if wedge.kind == HORIZONTAL:
            return head.imag, STEM_HEADROOM
        if tail.real > head.real:
            along = min(1.0, (x - head.real) / (tail.real - head.real))
            return head.imag + (tail.imag - head.imag) * along, STEM_HEADROOM
    return 0.0, 0.0
