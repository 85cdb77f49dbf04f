"""How copyists show damage: hatching, stipple, the outline of a break, and rings of dots."""

from __future__ import annotations

from cmath import rect
from math import pi, sqrt
from random import Random
from typing import NamedTuple

from .hand import Line
from .sheet import PAPER, Sheet


class Patch(NamedTuple):
    """A round area. A large one that lies mostly beyond a sign is a broken edge."""

    centre: complex
    radius: float

    def holds(self, point: complex) -> bool:
        return abs(point - self.centre) < self.radius


def wipe(random: Random, sheet: Sheet, patch: Patch) -> Line:
    """Rubs out what is in a patch, and returns its outline."""
    corners = 10 + round(patch.radius * 12)
    outline = [
        patch.centre + rect(patch.radius + random.gauss(0, 0.035), 2 * pi * n / corners)
        for n in range(corners)
    ]
    sheet.fill(outline, PAPER)
    return [*outline, outline[0]]


def shade(random: Random, sheet: Sheet, patch: Patch) -> None:
    (_hatch if random.random() < 0.85 else _stipple)(random, sheet, patch)


def _hatch(random: Random, sheet: Sheet, patch: Patch) -> None:
    uniform = random.uniform
    along = rect(1, -uniform(0.65, 1.25) if random.random() < 0.93 else uniform(0.6, 1.2))
    weight = uniform(0.5, 0.95)
    gap = max(uniform(0.08, 0.22), sheet.pen * weight * 2)
    longest = random.choice((0.4, 0.8, 1.5, 3))
    offset = -patch.radius + gap / 2
    while offset < patch.radius:
        half = sqrt(patch.radius**2 - offset**2)
        middle = patch.centre + along * 1j * offset
        start = -half + random.gauss(0, 0.07)
        while start < half:
            end = min(start + longest * uniform(0.5, 1.2), half + random.gauss(0, 0.07))
            astray = 1j * random.gauss(0, gap * 0.18)
            sheet.line([middle + along * start, middle + along * (end + astray)], weight)
            start = max(end, start + 0.1) + uniform(0, 0.12)
        offset += gap * uniform(0.75, 1.3)


def _stipple(random: Random, sheet: Sheet, patch: Patch) -> None:
    count = min(round(patch.radius**2 * random.uniform(30, 300)), 500)
    places = [
        patch.centre + rect(patch.radius * sqrt(random.random()), random.uniform(0, 2 * pi))
        for _ in range(count)
    ]
    sheet.dots(places, random.uniform(0.7, 1.4))


def clutter(random: Random, sheet: Sheet, left: float, right: float) -> None:
    """What else stands near a sign that reaches from `left` to `right`."""
    uniform = random.uniform
    for y in (uniform(-0.3, 0.03), uniform(1.0, 1.3)):
        if random.random() < 0.12:
            ends = [complex(x, y + uniform(-0.06, 0.06)) for x in (left - 2, right + 2)]
            sheet.line(ends, uniform(0.8, 1.6))
        elif random.random() < 0.02:
            steps = range(round((right - left + 1) / 0.16))
            sheet.dots([complex(left - 0.5 + n * 0.16, y + uniform(0, 0.04)) for n in steps], 1.2)
    if random.random() < 0.05:
        x = random.choice((left - uniform(0, 0.2), right + uniform(-0.1, 0.2)))
        sheet.line([complex(x, -1), complex(x + uniform(-0.1, 0.1), 2)], uniform(0.8, 1.6))
    if random.random() < 0.2:
        count = random.randint(1, 14)
        specks = [
            complex(uniform(left - 0.3, right + 0.3), uniform(-0.2, 1.2)) for _ in range(count)
        ]
        sheet.dots(specks, uniform(0.5, 1.4))
