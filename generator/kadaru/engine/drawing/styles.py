"""Placed wedge -> outline, in each style.

A style draws a wedge lying along the x axis with its head at 0; `outline` turns it its own way.
Holes run against their outline, so all of a sign can be one path under the nonzero rule.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..errors import KadaruError
from .placed import Wedge
from .proportions import HEAD_DEPTH

# A contour is a start point, then segments: (end,) is a line and (control, end) a curve.
Contour = list[tuple[complex, ...]]

STEM = 0.052  # the thickness of a full-sized wedge just below its head
THINNEST_STEM = 0.031
TIP_SHARE = 0.6  # the thickness left at the end of a tail
HEAD_SPREAD = 1.06  # horns of neighbours just touch, as in printed sign lists
BACK_SET = 0.014  # so that the back of a head shares its ink with a stem it stands on
HOOK_SPREAD = 0.94  # so that a column of hooks reads as hooks and not as one zigzag
HOOK_FLANK = 0.36  # 0.5 would make the sides of a hook straight
HOOK_WALL = 0.56  # round the hole of a hook, in stems
PEN = 0.03  # the line of the `lines` style
SMALLEST_HOLE = 0.012  # a smaller hole would only print as a speck


class Style(NamedTuple):
    """Outlines for a straight wedge and a hook, from their length, width and weight."""

    straight: Callable[[float, float, float], list[Contour]]
    hook: Callable[[float, float, float], list[Contour]]
    filled: bool = True
    waver: float = 0.0


def _stem(width: float, weight: float) -> float:
    # Small wedges are a little lighter, or inscribed signs would clot.
    return min(THINNEST_STEM + width * 0.065, STEM, width / 3.5) * weight


def _hole(a: complex, b: complex, c: complex, wall: float) -> list[Contour]:
    """The triangle left inside a, b, c when `wall` is taken off each side."""
    bc, ca, ab = abs(b - c), abs(c - a), abs(a - b)
    around = bc + ca + ab
    radius = abs(((b - a).conjugate() * (c - a)).imag) / around if around else 0.0
    if radius - wall < SMALLEST_HOLE / 2:
        return []
    centre = (a * bc + b * ca + c * ab) / around
    return [[(centre + (point - centre) * (1 - wall / radius),) for point in (a, c, b)]]


def _wedge_body(length: float, width: float, stem: float, fullness: float) -> Contour:
    half = width / 2 * HEAD_SPREAD
    depth = min(width * HEAD_DEPTH, length * 0.95)
    horn, neck, tip = stem * 0.4, stem / 2, stem * TIP_SHARE / 2
    shoulder = complex(depth * 0.36, -neck - half * fullness)
    end = max(length, depth)
    return [
        (complex(-horn * 0.4, -half + horn * 0.5),),
        (complex(-horn * 0.5, -half - horn * 0.5), complex(horn * 0.6, -half)),
        (shoulder, complex(depth, -neck)),
        (complex(end, -tip),),
        (complex(end + tip * 2, 0), complex(end, tip)),
        (complex(depth, neck),),
        (shoulder.conjugate(), complex(horn * 0.6, half)),
        (complex(-horn * 0.5, half + horn * 0.5), complex(-horn * 0.4, half - horn * 0.5)),
        (complex(width * 0.09, 0), complex(-horn * 0.4, -half + horn * 0.5)),
    ]


def _open_wedge(length: float, width: float, weight: float) -> list[Contour]:
    stem = _stem(width, weight)
    depth = min(width * HEAD_DEPTH, length * 0.95)
    back = complex(width * 0.04, -width * 0.37)
    hole = _hole(back, complex(depth * 0.86, 0), back.conjugate(), stem * 0.54)
    return [_wedge_body(length, width, stem, 0.08), *hole]


def _solid_wedge(length: float, width: float, weight: float) -> list[Contour]:
    return [_wedge_body(length, width * 0.88, _stem(width, weight), 0.0)]


def _hook_body(length: float, width: float, stem: float, hollow: float) -> Contour:
    half, horn = width / 2 * HOOK_SPREAD, stem * 0.3
    flank = complex(length * 0.52, -half * HOOK_FLANK)
    return [
        (complex(0, -horn),),
        (flank, complex(length - horn, -half)),
        (complex(length + horn, -half - horn), complex(length + horn * 0.6, -half + horn * 1.4)),
        (complex(length * hollow, 0), complex(length + horn * 0.6, half - horn * 1.4)),
        (complex(length + horn, half + horn), complex(length - horn, half)),
        (flank.conjugate(), complex(0, horn)),
        (complex(-horn * 1.6, 0), complex(0, -horn)),
    ]


def _open_hook(length: float, width: float, weight: float) -> list[Contour]:
    stem = _stem(width * 0.8, weight)
    half = width / 2 * HOOK_SPREAD
    body = _hook_body(length, width, stem, 0.42)
    # The triangle whose sides touch the three hollow sides of the body at their middles.
    back = length * 0.71 + stem * 0.09
    flank = complex(length * 0.51 - stem * 0.08, half * (0.25 + HOOK_FLANK / 2) + stem * 0.08)
    slope = half / length
    arm = complex(back, flank.imag + (back - flank.real) * slope)
    point = complex(flank.real - flank.imag / slope)
    return [body, *_hole(point, arm.conjugate(), arm, stem * HOOK_WALL)]


def _solid_hook(length: float, width: float, weight: float) -> list[Contour]:
    return [_hook_body(length, width, _stem(width * 0.8, weight), 0.1)]


def _line_wedge(length: float, width: float, weight: float) -> list[Contour]:
    horn = complex(0, width * 0.42)
    neck = complex(min(width * 0.5, length * 0.7), 0)
    return [[(neck,), (-horn,), (horn,), (neck,), (complex(length, 0),)]]


def _line_hook(length: float, width: float, weight: float) -> list[Contour]:
    arm = complex(length * 0.9, width * 0.4)
    return [[(arm.conjugate(),), (0j,), (arm,)]]


def _ink_wedge(length: float, width: float, weight: float) -> list[Contour]:
    # A pen leans: one horn trails behind the other.
    return _lean(_open_wedge(length, width * 1.08, weight * 0.8), 0.16)


def _ink_hook(length: float, width: float, weight: float) -> list[Contour]:
    return _lean(_open_hook(length, width, weight * 0.8), -0.2)


def _lean(contours: list[Contour], slant: float) -> list[Contour]:
    return [[tuple(p + p.imag * slant for p in segment) for segment in c] for c in contours]


DEFAULT_STYLE = "open"
STYLES = {
    DEFAULT_STYLE: Style(_open_wedge, _open_hook),
    "solid": Style(_solid_wedge, _solid_hook),
    "lines": Style(_line_wedge, _line_hook, filled=False),
    "ink": Style(_ink_wedge, _ink_hook, waver=0.028),
}


def style_named(name: str) -> Style:
    if name not in STYLES:
        raise KadaruError(f"unknown style {name!r}: expected one of {', '.join(STYLES)}")
    return STYLES[name]


def pose(wedge: Wedge, style: Style) -> tuple[complex, complex]:
    """Where a style starts a wedge, and the run from there to its tail."""
    head, tail = wedge.head, wedge.tail
    if style.waver:
        reach = style.waver * min(1.0, 2 * abs(tail - head))
        head, tail = head + _wobble(tail, head) * reach / 2, tail + _wobble(head, tail) * reach
    return head, tail - head


def outline(hook: bool, run: complex, width: float, style: Style, weight: float) -> list[Contour]:
    """The contours of a wedge whose head is at 0."""
    if not run or not width:
        return []
    turn = run / abs(run)
    start = -BACK_SET if style.filled and not hook else 0.0
    draw = style.hook if hook else style.straight
    return [
        [tuple([(start + point) * turn for point in segment]) for segment in contour]
        for contour in draw(abs(run) - start, width, weight)
    ]


def _wobble(a: complex, b: complex) -> complex:
    """An irregular offset within ±1 that depends on position alone, so builds repeat exactly."""
    seed = round(a.real * 97) * 31 + round(a.imag * 89) * 17 + round((b.real + b.imag) * 83) * 13
    return complex(seed * 7 % 23 / 11 - 1, seed * 11 % 19 / 9 - 1)
