"""Placed wedge -> outline, in each style.

A style draws a wedge lying along the x axis with its head at 0; `outline` turns it its own way.
Holes run against their outline, so all of a sign can be one path under the nonzero rule.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from ..errors import KadaruError
from .placed import Wedge
from .proportions import HEAD_DEPTH, HOOK_LEAN, HOOK_RISE

# A contour is a start point, then segments: (end,) is a line and (control, end) a curve.
Contour = list[tuple[complex, ...]]

STEM = 0.052  # the thickness of a full-sized wedge just below its head
THINNEST_STEM = 0.016
STEM_TO_HEAD = 0.11  # what a stem adds to that, for the width of its head
TIP_SHARE = 0.6  # the thickness left at the end of a tail
HEAD_SPREAD = 1.06  # horns of neighbours just touch, as in printed sign lists
BACK_SET = 0.014  # so that the back of a head shares its ink with a stem it stands on
HOOK_FLANK = 0.37  # 0.5 would make the sides of a hook straight
HOOK_AS_HEAD = 0.8  # a hook has the weight of a head of this share of its height
OPEN_HOOK_BACK = 0.26  # 1 would make the back of a hook straight
SOLID_HOOK_BACK = 0.1
OPEN_FULLNESS = 0.1  # how far the sides of a head swell to make room for its hole
SOLID_HEAD = 0.88  # a filled head looks larger than an open one
WALL = 0.54  # round the hole of a head, in stems
INK_WEIGHT = 0.85
INK_HEAD = 1.08
INK_LEAN = 0.18
PEN = 0.03  # the line of the `lines` style
LINE_HOOK = (0.74, 0.54)  # the share of a hook's width and height that it draws, or arms would join
SMALLEST_HOLE = 0.012  # a smaller hole would only print as a speck


class Style(NamedTuple):
    """Outlines for a straight wedge and a hook, from their length, width and weight."""

    straight: Callable[[float, float, float], list[Contour]]
    hook: Callable[[float, float, float], list[Contour]]
    filled: bool = True
    waver: float = 0.0


def _stem(width: float, weight: float) -> float:
    # Small wedges are a little lighter, or inscribed signs would clot.
    return min(THINNEST_STEM + width * STEM_TO_HEAD, STEM, width / 3.5) * weight


class _Body(NamedTuple):
    """An outline, with the lower flank and the back of its head as (start, control, end)."""

    contour: Contour
    flank: tuple[complex, complex, complex]
    back: tuple[complex, complex, complex]


def _opened(body: _Body, wall: float) -> list[Contour]:
    """A body with a triangular hole, which keeps `wall` from the middle of each hollow side."""
    flank, back = ((a + 2 * control + b) / 4 for a, control, b in (body.flank, body.back))
    # At its middle, a curve runs parallel to the line between its ends.
    along = body.flank[2] - body.flank[0]
    if not along.real or not along.imag:
        return [body.contour]
    point = flank - along * flank.imag / along.imag
    horn = flank + along * (back.real - flank.real) / along.real
    height, side = abs(horn.real - point.real), abs(horn - point)
    radius = height * horn.imag / (side + horn.imag) if horn.imag > 0 else 0.0
    if radius - wall < SMALLEST_HOLE / 2:
        return [body.contour]
    centre = back.real + (point.real - back.real) * radius / height
    corners = [horn.conjugate(), horn, point]
    if point.real < back.real:
        corners.reverse()
    return [body.contour, [(centre + (c - centre) * (1 - wall / radius),) for c in corners]]


def _wedge_body(length: float, width: float, stem: float, fullness: float) -> _Body:
    half = width / 2 * HEAD_SPREAD
    depth = min(width * HEAD_DEPTH, length * 0.95)
    horn, tip = stem * 0.4, stem * TIP_SHARE / 2
    # The lower half, from the tail back to the head; the upper half mirrors it.
    end, neck = complex(max(length, depth), tip), complex(depth, stem / 2)
    shoulder = complex(depth * 0.36, stem / 2 + half * fullness)
    front, peak = complex(horn * 0.6, half), complex(-horn * 0.5, half + horn * 0.5)
    rear, hollow = complex(-horn * 0.4, half - horn * 0.5), complex(width * 0.09)
    contour: Contour = [
        (rear.conjugate(),),
        (peak.conjugate(), front.conjugate()),
        (shoulder.conjugate(), neck.conjugate()),
        (end.conjugate(),),
        (complex(end.real + tip * 2), end),
        (neck,),
        (shoulder, front),
        (peak, rear),
        (hollow, rear.conjugate()),
    ]
    return _Body(contour, (neck, shoulder, front), (rear, hollow, rear.conjugate()))


def _open_wedge(length: float, width: float, weight: float) -> list[Contour]:
    stem = _stem(width, weight)
    return _opened(_wedge_body(length, width, stem, OPEN_FULLNESS), stem * WALL)


def _solid_wedge(length: float, width: float, weight: float) -> list[Contour]:
    return [_wedge_body(length, width * SOLID_HEAD, _stem(width, weight), 0.0).contour]


def _hook_body(length: float, width: float, stem: float, back: float) -> _Body:
    half, horn = width / 2, stem * 0.3
    point, flank = complex(0, horn), complex(length * 0.52, half * HOOK_FLANK)
    front, peak = complex(length - horn, half), complex(length + horn, half + horn)
    rear, hollow = complex(length + horn * 0.6, half - horn * 1.4), complex(length * back)
    contour: Contour = [
        (point.conjugate(),),
        (flank.conjugate(), front.conjugate()),
        (peak.conjugate(), rear.conjugate()),
        (hollow, rear),
        (peak, front),
        (flank, point),
        (complex(-horn * 1.6), point.conjugate()),
    ]
    return _Body(contour, (point, flank, front), (rear, hollow, rear.conjugate()))


def _open_hook(length: float, width: float, weight: float) -> list[Contour]:
    stem = _stem(width * HOOK_AS_HEAD, weight)
    body = _hook_body(length, width, stem, OPEN_HOOK_BACK)
    return _leaning(_opened(body, stem * WALL), length, width)


def _solid_hook(length: float, width: float, weight: float) -> list[Contour]:
    body = _hook_body(length, width, _stem(width * HOOK_AS_HEAD, weight), SOLID_HOOK_BACK)
    return _leaning([body.contour], length, width)


def _leaning(contours: list[Contour], length: float, width: float) -> list[Contour]:
    """An upright hook, sheared so that its arms end where a leaning hook's do."""
    rise, lean = width * (HOOK_RISE - 0.5) / length, 2 * length * HOOK_LEAN / width
    return [
        [tuple([p - complex(p.imag * lean, p.real * rise) for p in segment]) for segment in contour]
        for contour in contours
    ]


def _line_wedge(length: float, width: float, weight: float) -> list[Contour]:
    horn = complex(0, width * 0.42)
    neck = complex(min(width * 0.5, length * 0.7), 0)
    return [[(neck,), (-horn,), (horn,), (neck,), (complex(length, 0),)]]


def _line_hook(length: float, width: float, weight: float) -> list[Contour]:
    arm = complex(length * LINE_HOOK[0], width / 2 * LINE_HOOK[1])
    return _leaning([[(arm.conjugate(),), (0j,), (arm,)]], length, width)


def _ink_wedge(length: float, width: float, weight: float) -> list[Contour]:
    # A pen leans: one horn trails behind the other.
    return _lean(_open_wedge(length, width * INK_HEAD, weight * INK_WEIGHT), INK_LEAN)


def _ink_hook(length: float, width: float, weight: float) -> list[Contour]:
    return _lean(_open_hook(length, width, weight * INK_WEIGHT), -INK_LEAN)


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
