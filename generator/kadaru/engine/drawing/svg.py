"""Placed wedges -> SVG. A drawing uses no ids and no CSS, so any number can share a page."""

from __future__ import annotations

import re
from collections.abc import Collection
from math import ceil
from typing import NamedTuple

from ..errors import KadaruError
from ..notation.tree import WILDCARD
from .colours import is_colour
from .hatching import hatch
from .paths import UNITS as UNITS
from .paths import Trace, trace_lines, trace_wedge
from .paths import path_data as path_data
from .placed import Layout, Wedge
from .styles import DEFAULT_STYLE, PEN, style_named

PADDING = 0.08  # above and below the canvas, for horns that reach over its edge
SIDE_BEARING = 0.04
GREEN = "#12904f"  # clear on both paper and a dark page
HATCH_PEN = 0.012
CURSOR_PEN = 0.035
STAR_RADIUS = 0.36  # of a wildcard, for its width
WEIGHTS = (0.3, 2.0)
SIZES = (4, 4000)

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Look(NamedTuple):
    """How signs are drawn. `size` is the height of a drawing in pixels."""

    style: str = DEFAULT_STYLE
    colour: str = "currentColor"
    weight: float = 1.0
    size: float = 96

    def checked(self) -> Look:
        style_named(self.style)
        if not is_colour(self.colour):
            raise KadaruError(f"{self.colour!r} is no colour: expected a CSS name or #rrggbb")
        for name, value, (least, most) in (
            ("weight", self.weight, WEIGHTS),
            ("size", self.size, SIZES),
        ):
            if not least <= value <= most:
                raise KadaruError(f"{name} must be from {least} to {most}, not {value}")
        return self


DEFAULT_LOOK = Look()


class Ink(NamedTuple):
    """SVG elements, and the box that holds all they draw, in SVG units."""

    markup: str
    left: int
    top: int
    right: int
    bottom: int


def escape(text: str) -> str:
    """Text for an XML element or attribute."""
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return _NOT_XML.sub("\ufffd", text.replace('"', "&quot;"))


def svg(
    layout: Layout, look: Look = DEFAULT_LOOK, highlight: Collection[int] = (), title: str = ""
) -> str:
    """A whole SVG document, as wide as its ink. Without a title it is marked as decoration."""
    drawn = ink(layout, look, highlight)
    bearing, padding = round(SIDE_BEARING * UNITS), round(PADDING * UNITS)
    left, width = drawn.left - bearing, drawn.right - drawn.left + 2 * bearing
    top = min(-padding, drawn.top)
    height = max(UNITS + padding, drawn.bottom) - top
    label = f'role="img"><title>{escape(title)}</title>' if title else 'aria-hidden="true">'
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{left} {top} {width} {height}" '
        f'width="{look.size * width / height:.1f}" height="{look.size:g}" {label}'
        f"{drawn.markup}</svg>"
    )


def ink(layout: Layout, look: Look = DEFAULT_LOOK, highlight: Collection[int] = ()) -> Ink:
    """The elements of one form, with the canvas's top left corner at the origin."""
    style, colour = style_named(look.style), escape(look.colour)
    plain: list[Trace] = []
    marked: list[Trace] = []
    wildcards: list[Trace] = []
    for wedge in layout.wedges:
        if wedge.kind == WILDCARD:
            wildcards += trace_lines(star(wedge))
        else:
            lit = wedge.highlighted or wedge.number in highlight
            (marked if lit else plain).append(trace_wedge(wedge, style, look.weight))
    hatching = trace_lines(hatch(layout.damage))
    cursors = trace_lines(layout.cursors)

    def paint(paint_colour: str) -> str:
        return f'fill="{paint_colour}"' if style.filled else pen(paint_colour, PEN * look.weight)

    layers = [
        (hatching, f'class="damage" {pen(colour, HATCH_PEN)} opacity=".6"'),
        (wildcards, f'class="wildcard" {pen(colour, PEN)} opacity=".55"'),
        (plain, paint(colour)),
        (marked, f'class="match" {paint(GREEN)}'),
        (cursors, f'class="cursor" {pen(GREEN, CURSOR_PEN)}'),
    ]
    data = [("".join([trace.data for trace in traces]), how) for traces, how in layers]
    markup = "".join([f'<path {how} d="{what}"/>' for what, how in data if what])
    extents = [trace for traces, _ in layers for trace in traces]
    extents += trace_lines(side for quad in layout.damage for side in (quad[:2], quad[2:]))
    _, lefts, tops, rights, bottoms = zip(
        *extents or trace_lines([(0j, complex(layout.width, 1))]), strict=True
    )
    reach = ceil(max(PEN * look.weight, CURSOR_PEN) / 2 * UNITS)
    return Ink(
        markup, min(lefts) - reach, min(tops) - reach, max(rights) + reach, max(bottoms) + reach
    )


def pen(colour: str, width: float) -> str:
    """The attributes of an unfilled line."""
    return (
        f'fill="none" stroke="{colour}" stroke-width="{width * UNITS:.1f}" '
        'stroke-linecap="round" stroke-linejoin="round"'
    )


def star(wedge: Wedge) -> list[tuple[complex, complex]]:
    """The three lines that stand for a wildcard."""
    arms = (1j, 0.866 + 0.5j, 0.866 - 0.5j)
    radius = wedge.width * STAR_RADIUS
    return [(wedge.head - arm * radius, wedge.head + arm * radius) for arm in arms]
