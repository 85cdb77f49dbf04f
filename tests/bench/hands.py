"""Redraws lines and hooks as the tracks that people leave, in each of their ways."""

import cmath
from itertools import pairwise
from math import pi, sin
from typing import NamedTuple

from kadaru.engine.search.pen.track import bounds


class Hand(NamedTuple):
    """`head` and `hook` are keys of HEADS and HOOKS. Sizes are shares of the drawing's height."""

    head: str = "none"
    hook: str = "one stroke"
    shake: float = 0.006
    head_width: float = 0.17


# The tracks of a wedge, from its back, its two horns, the point of its head and its tip.
HEADS = {
    "none": lambda back, a, b, point, tip: [[back, tip]],
    "triangle": lambda back, a, b, point, tip: [[a, b, point, a], [point, tip]],
    "triangle on the line": lambda back, a, b, point, tip: [[point, a, b, point], [back, tip]],
    "triangle of three": lambda back, a, b, point, tip: [
        [a, b],
        [a, point],
        [b, point],
        [point, tip],
    ],
    "vee": lambda back, a, b, point, tip: [[a, point, b], [point, tip]],
    "crossbar": lambda back, a, b, point, tip: [[a, b], [back, tip]],
    "triangle and tail": lambda back, a, b, point, tip: [[point, a, b, point, tip]],
    "open triangle and tail": lambda back, a, b, point, tip: [[a, b, point, tip]],
    "closed triangle and tail": lambda back, a, b, point, tip: [[back, a, point, b, back, tip]],
    "crossbar and tail": lambda back, a, b, point, tip: [[a, b, back, tip]],
    "outline": lambda back, a, b, point, tip: [[a, b, tip, a]],
}
# The tracks of a hook, from the end of its upper arm, its point and the end of its lower arm.
HOOKS = {
    "tap": lambda top, point, bottom: [[(top + bottom) / 4 + point / 2]],
    "one stroke": lambda top, point, bottom: [[top, point, bottom]],
    "two strokes": lambda top, point, bottom: [[top, point], [point, bottom]],
    "closed": lambda top, point, bottom: [[top, point, bottom, top]],
    "round": lambda top, point, bottom: [
        [
            top,
            (5 * top + 12 * point - bottom) / 16,
            (top + 14 * point + bottom) / 16,
            (5 * bottom + 12 * point - top) / 16,
            bottom,
        ]
    ],
}
HANDS = {
    **{f"hook: {hook}": Hand(hook=hook) for hook in HOOKS},
    **{f"head: {head}": Hand(head=head) for head in HEADS if head != "none"},
    "crossbars, hooks of two strokes": Hand("crossbar", "two strokes"),
    "triangles, closed hooks": Hand("triangle", "closed"),
    "large triangles": Hand("triangle", head_width=0.28),
    "small crossbars": Hand("crossbar", head_width=0.1),
    "shaky lines": Hand(shake=0.015),
    "shaky triangles": Hand("triangle", "two strokes", shake=0.012),
    "shaky crossbars": Hand("crossbar", shake=0.012),
    "shaky, in one stroke": Hand("triangle and tail", shake=0.012),
}


def redrawn(strokes, hand, rng):
    """Paths for plain strokes, in any order and each from either end."""
    corners = [
        corner
        for x, y, *rest in strokes
        for corner in (
            (complex(x, y), complex(*rest))
            if len(rest) == 2
            else (complex(x, y - rest[0] / 2), complex(x, y + rest[0] / 2))
        )
    ]
    size = bounds(corners)[1]
    unit = max(size.imag, size.real / 2)
    tracks = [track for stroke in strokes for track in _tracks(stroke, hand, unit, rng)]
    rng.shuffle(tracks)
    return tuple(path(_unsteady(t[:: rng.choice([1, -1])], hand, unit, rng)) for t in tracks)


def path(points):
    return ("path", *(value for point in points for value in (point.real, point.imag)))


def _tracks(stroke, hand, unit, rng):
    start = complex(*stroke[:2])
    if len(stroke) == 3:
        half = stroke[2] / 2
        depth, lean = half * rng.uniform(0.6, 1.4) / 2, cmath.rect(1, rng.gauss(0, 0.1))
        corners = (complex(depth, -half), -depth, complex(depth, half))
        return HOOKS[hand.hook](*(start + corner * lean for corner in corners))
    tip = complex(*stroke[2:])
    length = abs(tip - start)
    axis = (tip - start) / length
    width = min(hand.head_width * unit * rng.uniform(0.8, 1.2), 0.6 * length)
    horn = axis * cmath.rect(width / 2, rng.choice([1, -1]) * pi / 2 + rng.gauss(0, 0.1))
    point = start + axis * width * rng.uniform(0.6, 1.0)
    return HEADS[hand.head](start, start + horn, start - horn, point, tip)


def _unsteady(corners, hand, unit, rng):
    """Corners are missed a little, legs bow, and the pen trembles along them."""

    def off(sigma):
        return complex(rng.gauss(0, sigma * unit), rng.gauss(0, sigma * unit))

    corners = [corner + off(hand.shake) for corner in corners]
    points = corners[:1]
    for start, end in pairwise(corners):
        steps, bow = 2 + int(abs(end - start) / unit * 40), (end - start) * 1j * rng.gauss(0, 0.025)
        points += [
            start + (end - start) * n / steps + bow * sin(pi * n / steps) + off(hand.shake / 2)
            for n in range(1, steps + 1)
        ]
    return points
