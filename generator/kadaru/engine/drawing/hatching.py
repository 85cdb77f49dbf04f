"""Damage is shown as on hand copies: thin diagonal lines over the damaged area."""

from __future__ import annotations

from collections.abc import Iterable
from math import ceil, floor

from .placed import Quad

HATCH_STEP = 0.125


def hatch(areas: Iterable[Quad]) -> list[tuple[complex, complex]]:
    """Lines x + y = n steps, cut to the areas. One grid serves all, so neighbours join up."""
    lines = []
    for quad in areas:
        levels = [point.real + point.imag for point in quad]
        for n in range(ceil(min(levels) / HATCH_STEP), floor(max(levels) / HATCH_STEP) + 1):
            level = n * HATCH_STEP
            hits = []
            for i in range(4):
                a, b = levels[i - 1], levels[i]
                if a != b and min(a, b) <= level <= max(a, b):
                    hits.append(quad[i - 1] + (quad[i] - quad[i - 1]) * (level - a) / (b - a))
            hits.sort(key=lambda point: point.real)
            if hits and abs(hits[-1] - hits[0]) > 0.01:
                lines.append((hits[0], hits[-1]))
    return lines
