"""A copyist's habits, and wedges -> the lines of that copyist's pen.

A copyist draws every impression as a hollow triangle whose corners run out into lines: the tail,
and two horns. Hands differ in how large, lopsided and hollow the triangle is.
"""

from __future__ import annotations

from cmath import rect
from math import exp
from random import Random
from typing import NamedTuple

from kadaru.engine.drawing.placed import Wedge
from kadaru.engine.drawing.proportions import HOOK_RISE
from kadaru.engine.notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL

from .scribe import USUAL_HEAD

Line = list[complex]

FORKED_CHANCE = 0.22  # of a hand whose heads are so small, and horns so long, that a wedge is a Y


class Head(NamedTuple):
    """How one kind of head is drawn. "First" is the upper side, or the right of a vertical."""

    size: float
    depth: float  # for its size
    lopsided: float  # 0.5 puts the whole head on the first side of the stem
    lean: float  # of the back edge, in radians clockwise
    first_horn: float
    second_horn: float


class Hand(NamedTuple):
    pen: float
    stretch: float
    slant: float
    rise: float  # of the horizontals
    heads: dict[str, Head]
    evenness: float  # 1 gives crowded wedges the same head as free ones
    last_head: float  # how much larger the head of a free-standing vertical is
    hollow: float  # how far the sides of a head curve inwards
    hook_size: float
    hook_upper: complex  # from the point to the end of each arm
    hook_lower: complex
    hook_back: float  # how far along the arms the closing line starts; 0 leaves a hook open
    hook_hollow: float
    covers: bool  # whether a head hides what was drawn before it
    filled: bool
    headless: float  # the chance that a crowded wedge is a bare line
    tremor: float


class Impression(NamedTuple):
    head: Line
    lines: list[Line]


def some_hand(random: Random) -> Hand:
    uniform, gauss = random.uniform, random.gauss
    # Most Hittite copies show the slanting heads of the clay; some are as upright as print.
    lively = uniform(0.5, 1.2) if random.random() < 0.8 else uniform(0, 0.3)
    horns, size, deep = uniform(0, 1), uniform(0.9, 1.45), exp(gauss(-0.05, 0.22))
    hollow, hook_back = uniform(0, 0.4), uniform(0.25, 0.75)
    if random.random() < FORKED_CHANCE:
        horns, size, deep = uniform(0.9, 1.7), uniform(0.65, 1.05), uniform(0.65, 1)
        hollow, hook_back = uniform(0.25, 0.65), uniform(0.15, 0.45)

    def head(width: float, depth: float, lopsided: float, lean: float, *horn: float) -> Head:
        return Head(
            width * size * uniform(0.85, 1.15),
            depth * deep * uniform(0.75, 1.25),
            lopsided * lively + gauss(0, 0.06),
            lean * lively + gauss(0, 0.07),
            horn[0] * horns * uniform(0.4, 1.5),
            horn[1] * horns * uniform(0.4, 1.5),
        )

    upper = rect(uniform(0.6, 0.95), -uniform(0.6, 1.0))
    lower = rect(uniform(0.5, 0.8), uniform(0.6, 1.0) - uniform(0, 0.3) * lively)
    return Hand(
        pen=exp(random.triangular(-3.7, -2.5, -2.95)),
        stretch=exp(gauss(0.08, 0.15)),
        slant=gauss(0, 0.05),
        rise=gauss(0.01, 0.04),
        heads={
            HORIZONTAL: head(0.26, 0.72, uniform(-0.25, 0.15), uniform(0, 0.3), 0.4, 0.65),
            VERTICAL: head(0.3, 0.85, uniform(0.2, 0.6), uniform(0, 0.35), 0.5, 0.6),
            DOWNWARD: head(0.26, 0.8, uniform(-0.2, 0.2), uniform(-0.1, 0.35), 0.8, 0.4),
            UPWARD: head(0.26, 0.85, uniform(-0.25, 0.1), uniform(0, 0.6), 0.4, 0.6),
        },
        evenness=uniform(0.1, 0.9),
        last_head=uniform(1, 1.6),
        hollow=hollow,
        hook_size=uniform(0.95, 1.6),
        hook_upper=upper,
        hook_lower=lower,
        hook_back=hook_back if random.random() < 0.92 else 0,
        hook_hollow=uniform(0.05, 0.4),
        covers=random.random() < 0.55,
        filled=random.random() < 0.05,
        headless=random.choice((0, 0.15, 0.5)),
        tremor=uniform(0.002, 0.013),
    )


def impressions(random: Random, hand: Hand, wedges: list[Wedge]) -> list[Impression]:
    """In the order of writing, from left to right."""
    drawn = []
    for wedge in sorted(wedges, key=lambda w: w.head.real + 0.3 * w.head.imag):
        if wedge.kind == HOOK:
            drawn.append(_hook(random, hand, wedge))
        else:
            room = min(
                (
                    abs(other.head - wedge.head)
                    for other in wedges
                    if other.kind == wedge.kind
                    and other is not wedge
                    and (wedge.kind != VERTICAL or other.head.real > wedge.head.real - 0.05)
                ),
                default=1.0,
            )
            drawn.append(_wedge(random, hand, wedge, room))
    return drawn


def _wedge(random: Random, hand: Hand, wedge: Wedge, room: float) -> Impression:
    gauss, habit = random.gauss, hand.heads[wedge.kind]
    back, tail = wedge.head, wedge.tail
    if wedge.kind == HORIZONTAL:
        tail -= 1j * hand.rise * min((tail - back).real, 1)
    length = abs(tail - back) or 1e-3
    along = (tail - back) / length
    size = habit.size * (wedge.width / USUAL_HEAD) ** (1 - hand.evenness) * exp(gauss(0, 0.13))
    if wedge.kind == VERTICAL and room > 0.35 and length > 0.6:
        size *= hand.last_head
    elif room < size:
        size *= (max(room, 0.1) / size) ** 0.4
    across = along * -1j * rect(size, habit.lean + gauss(0, 0.08))
    lopsided = min(habit.lopsided + gauss(0, 0.06), 0.5)
    first, second = back + across * (0.5 + lopsided), back - across * (0.5 - lopsided)
    if room < 0.22 and random.random() < hand.headless:
        return Impression([], [[first, second], _shaky(random, hand, back, tail)])
    neck = back + along * min(size * habit.depth * exp(gauss(0, 0.12)), length * 0.95)
    lines = [_shaky(random, hand, neck, tail)]
    for corner, other, horn in (
        (first, second, habit.first_horn),
        (second, first, habit.second_horn),
    ):
        away = corner - other * 0.65 - neck * 0.35
        lines.append([corner, corner + away * horn * random.uniform(0.4, 1.3)])
    return Impression(_triangle(random, hand, first, second, neck), lines)


def _triangle(random: Random, hand: Hand, a: complex, b: complex, c: complex) -> Line:
    centre = (a + b + c) / 3
    outline = []
    for start, end in ((a, b), (b, c), (c, a)):
        middle = (start + end) / 2
        outline += [start, middle + (centre - middle) * hand.hollow * random.uniform(0.3, 1.5)]
    return [*outline, a]


def _hook(random: Random, hand: Hand, wedge: Wedge) -> Impression:
    gauss = random.gauss
    run = wedge.tail - wedge.head
    size = wedge.width * (0.5 / wedge.width) ** (hand.evenness * 0.6) * hand.hook_size
    turn = run / (abs(run) or 1)
    upper, lower = (
        arm * turn * rect(size * exp(gauss(0, 0.14)), gauss(0, 0.09))
        for arm in (hand.hook_upper, hand.hook_lower)
    )
    point = wedge.head + (run - (upper + lower) / 2) * 0.3
    point -= turn * 1j * wedge.width * (HOOK_RISE - 0.5) * random.random()
    lines = [_shaky(random, hand, point, point + arm) for arm in (upper, lower)]
    if not hand.hook_back:
        return Impression([], lines)
    a, b = (
        point + arm * min(hand.hook_back * random.uniform(0.8, 1.2), 1) for arm in (upper, lower)
    )
    notch = (a + b) / 2 + (point - (a + b) / 2) * hand.hook_hollow * random.uniform(0.6, 1.3)
    return Impression([point, a, notch, b, point], [[a, lines[0][-1]], [b, lines[1][-1]]])


def _shaky(random: Random, hand: Hand, start: complex, end: complex) -> Line:
    wobble = (end - start) * 1j * random.gauss(0, hand.tremor * 2)
    return [start, (start + end) / 2 + wobble, end]
