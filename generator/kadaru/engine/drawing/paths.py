"""Outlines -> SVG path data: relative commands in whole units, which keeps the files small."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ..notation.tree import HOOK
from .placed import Wedge
from .styles import Contour, Style, outline, pose

UNITS = 300  # SVG units to the canvas height: whole numbers are then fine enough for print


class Trace(NamedTuple):
    """Path data, and the box that holds its points, in SVG units."""

    data: str
    left: int
    top: int
    right: int
    bottom: int


# Each contour as its start and the commands that follow, then the box round them all.
_Stamp = tuple[list[tuple[int, int, str]], int, int, int, int]


def path_data(contours: Iterable[Contour]) -> str:
    return "".join(f"M{x} {y}{rest}" for x, y, rest in map(_commands, contours)).replace(" -", "-")


def trace_lines(lines: Iterable[tuple[complex, complex]]) -> list[Trace]:
    return [_stamped(_stamp([[(start,), (end,)]]), 0, 0) for start, end in lines]


def trace_wedge(wedge: Wedge, style: Style, weight: float) -> Trace:
    head, run = pose(wedge, style)
    size = round(run.real * UNITS), round(run.imag * UNITS), round(wedge.width * UNITS)
    stamp = _wedge_stamp(wedge.kind == HOOK, *size, style, weight)
    return _stamped(stamp, round(head.real * UNITS), round(head.imag * UNITS))


# Most wedges of a sign list differ only in where they stand.
@lru_cache(maxsize=4096)
def _wedge_stamp(hook: bool, x: int, y: int, width: int, style: Style, weight: float) -> _Stamp:
    return _stamp(outline(hook, complex(x, y) / UNITS, width / UNITS, style, weight))


def _stamp(contours: list[Contour]) -> _Stamp:
    # A curve never leaves the hull of its points.
    points = [point for contour in contours for segment in contour for point in segment] or [0j]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    left, top, right, bottom = (round(n * UNITS) for n in (min(xs), min(ys), max(xs), max(ys)))
    return list(map(_commands, contours)), left, top, right, bottom


def _stamped(stamp: _Stamp, x: int, y: int) -> Trace:
    contours, left, top, right, bottom = stamp
    data = "".join([f"M{x + dx} {y + dy}{rest}" for dx, dy, rest in contours])
    return Trace(data.replace(" -", "-"), x + left, y + top, x + right, y + bottom)


def _commands(contour: Contour) -> tuple[int, int, str]:
    start = contour[0][0]
    first_x, first_y = x, y = round(start.real * UNITS), round(start.imag * UNITS)
    parts = []
    for segment in contour[1:]:
        end = segment[-1]
        to_x, to_y = round(end.real * UNITS), round(end.imag * UNITS)
        if len(segment) == 1:
            parts.append(f"l{to_x - x} {to_y - y}")
        else:
            via_x, via_y = round(segment[0].real * UNITS), round(segment[0].imag * UNITS)
            parts.append(f"q{via_x - x} {via_y - y} {to_x - x} {to_y - y}")
        x, y = to_x, to_y
    return first_x, first_y, "".join(parts)
