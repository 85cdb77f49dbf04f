"""A piece of paper to draw on, which shows a given part of the line of writing."""

from __future__ import annotations

from collections.abc import Iterable

from PIL import Image, ImageDraw

from kadaru.engine.picture.grey import Bounds

from .hand import Hand, Impression, Line

INK, PAPER = 255, 0


class Sheet:
    """`turn` and `slant` are how the writing lies on the sheet; `view` is measured after both."""

    def __init__(self, view: Bounds, scale: float, pen: float, turn: complex, slant: float) -> None:
        left, top, right, bottom = self.view = view
        self.scale, self.pen, self.turn, self.slant = scale, pen, turn, slant
        size = (max(round((right - left) * scale), 2), max(round((bottom - top) * scale), 2))
        self.image = Image.new("L", size, PAPER)
        self._draw = ImageDraw.Draw(self.image)

    def pixels(self, line: Iterable[complex]) -> list[tuple[float, float]]:
        corner, scale = complex(*self.view[:2]), self.scale
        points = [(p - corner) * scale for p in tilted(line, self.turn, self.slant)]
        return [(point.real, point.imag) for point in points]

    def line(self, line: Line, weight: float = 1.0) -> None:
        self._draw.line(self.pixels(line), INK, max(round(self.pen * weight * self.scale), 1))

    def fill(self, outline: Line, colour: int) -> None:
        self._draw.polygon(self.pixels(outline), colour)

    def dots(self, places: Line, weight: float) -> None:
        r = self.pen * weight * self.scale / 2
        for x, y in self.pixels(places):
            self._draw.ellipse((x - r, y - r, x + r, y + r), INK)

    def write(self, hand: Hand, sign: Iterable[Impression]) -> None:
        for head, lines in sign:
            if head:
                if hand.filled or hand.covers:
                    self.fill(head, INK if hand.filled else PAPER)
                self.line(head)
            for line in lines:
                self.line(line)


def tilted(line: Iterable[complex], turn: complex, slant: float) -> Line:
    return [(point - slant * point.imag) * turn for point in line]


def bounds(points: Line) -> Bounds:
    xs, ys = [point.real for point in points], [point.imag for point in points]
    return min(xs), min(ys), max(xs), max(ys)


def points_of(sign: Iterable[Impression]) -> Line:
    return [point for head, lines in sign for line in (head, *lines) for point in line]
