"""One sign among its neighbours, perhaps broken, in the box that a user might put round it."""

from __future__ import annotations

from cmath import rect
from collections.abc import Sequence
from math import pi
from random import Random
from typing import NamedTuple

from PIL import Image

from kadaru.engine.drawing.placed import Wedge
from kadaru.engine.notation.tree import HOOK, WEDGE_KINDS
from kadaru.engine.picture.features import SIDES
from kadaru.engine.picture.grey import Bounds
from kadaru.engine.picture.ink import HEIGHT, MARGIN, WIDTH

from .damage import Patch, clutter, shade, wipe
from .forms import Model
from .hand import Hand, Impression, impressions, some_hand
from .scribe import written
from .sheet import Sheet, bounds, points_of, tilted

SCALE = 90  # pixels to the height of a sign, while it is drawn
BROKEN_CHANCE = 0.3
SCUFFED_CHANCE = 0.12
TOLD_CHANCE, MISTOLD_CHANCE = 0.5, 0.006  # that the user names a broken side, and a whole one
_SIDE_CHANCES = {"left": 3, "right": 4, "top": 1, "bottom": 1.5, "middle": 1}
# How much room a user leaves round a sign, and by how much each side errs.
_BOX_HABITS = ((0.0, 0.04), (0.02, 0.05), (0.04, 0.07), (0.09, 0.09), (0.18, 0.13))
_DIRECTIONS = {"left": pi, "right": 0.0, "top": -pi / 2, "bottom": pi / 2}


class Scene(NamedTuple):
    """`spots` are the heads and tails in view: a plane, and shares of the width and height."""

    image: Image.Image
    aspect: float
    broken: list[str]
    spots: list[tuple[int, float, float]]


def scene(random: Random, model: Model, neighbours: Sequence[Model]) -> Scene:
    hand = some_hand(random)
    turn = rect(1, random.gauss(0, random.choice((0.025, 0.025, 0.08))))
    wedges = written(random, model, hand.stretch)
    sign = impressions(random, hand, wedges)
    points = points_of(sign)
    whole = bounds(points)
    side, lost = "", None
    if len(wedges) > 2 and random.random() < BROKEN_CHANCE:
        side = random.choices(list(_SIDE_CHANCES), list(_SIDE_CHANCES.values()))[0]
        lost = _break(random, whole, side)
        left_over = [point for point in points if not lost.holds(point)]
        if len(left_over) < len(points) * 0.18:
            side, lost = "", None
        elif random.random() < 0.45:
            points = left_over
    box = _careless(random, bounds(tilted(points, turn, hand.slant)))
    sheet = Sheet(_grown(box, MARGIN * (box[3] - box[1])), SCALE, hand.pen, turn, hand.slant)
    _neighbours(random, sheet, hand, whole, neighbours)
    sheet.write(hand, sign)
    if lost:
        _show_break(random, sheet, lost, hand, sign)
    if random.random() < SCUFFED_CHANCE:
        centre = complex(random.uniform(whole[0] - 0.3, whole[2] + 0.3), random.uniform(-0.2, 1.2))
        shade(random, sheet, Patch(centre, random.uniform(0.2, 0.8)))
    clutter(random, sheet, whole[0], whole[2])
    seen, aspect = _trimmed(random, sheet, box)
    return Scene(
        _scanned(random, sheet.image.crop(seen)),
        aspect,
        [
            name
            for name in SIDES
            if random.random() < (TOLD_CHANCE if name == side else MISTOLD_CHANCE)
        ],
        _spots(sheet, seen, wedges, lost),
    )


def _break(random: Random, whole: Bounds, side: str) -> Patch:
    left, top, right, bottom = whole
    centre = complex(left + right, top + bottom) / 2
    if side == "middle":
        place = complex(random.gauss(0, 0.15 * (right - left)), random.gauss(0, 0.25))
        return Patch(centre + place, random.uniform(0.2, 0.45))
    size = right - left if side in ("left", "right") else bottom - top
    radius = random.uniform(0.6, 1.6)
    edge = centre + rect(size * (0.5 - random.triangular(0.1, 0.8, 0.3)), _DIRECTIONS[side])
    return Patch(edge + rect(radius, _DIRECTIONS[side] + random.gauss(0.1, 0.4)), radius)


def _show_break(
    random: Random, sheet: Sheet, lost: Patch, hand: Hand, sign: list[Impression]
) -> None:
    outline = wipe(random, sheet, lost)
    traces = random.choice((0, 0, 0.3, 0.7, 0.95))
    for head, lines in sign:
        if random.random() < traces:
            sheet.write(hand, [Impression(head if random.random() < 0.5 else [], lines)])
    style = random.random()
    if style < 0.17:
        sheet.line(outline, random.uniform(0.9, 1.4))
    if 0.1 < style < 0.95:
        shade(random, sheet, lost._replace(radius=lost.radius + random.uniform(-0.03, 0.25)))


def _careless(random: Random, tight: Bounds) -> Bounds:
    left, top, right, bottom = tight
    if random.random() < 0.6:  # as high as the line
        top, bottom = min(top, random.gauss(0, 0.05)), max(bottom, random.gauss(1, 0.05))
    room, error = random.choice(_BOX_HABITS)
    across, down = -0.15 * (right - left), -0.1 * (bottom - top)
    return (
        left - max(random.gauss(room, error), across / 2),
        top - max(random.gauss(room, error * 0.7), down),
        right + max(random.gauss(room, error * 1.5), across),
        bottom + max(random.gauss(room, error * 0.7), down),
    )


def _grown(box: Bounds, margin: float) -> Bounds:
    return box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin


def _neighbours(
    random: Random, sheet: Sheet, hand: Hand, whole: Bounds, models: Sequence[Model]
) -> None:
    """Those to the left and right, and in the lines above and below."""
    left, top, right, bottom = sheet.view
    for place, chance in (("left", 0.65), ("right", 0.65), ("above", 0.3), ("below", 0.3)):
        if random.random() > chance:
            continue
        wedges = random.choice(models).wedges
        width = max(max(wedge.tail.real, wedge.head.real + 0.15) for wedge in wedges)
        gap, drop = random.gauss(-0.07, 0.11), random.gauss(0, 0.06)
        shift = {
            "left": complex(whole[0] - width - gap - 0.05, drop),
            "right": complex(whole[2] + gap, drop),
            "above": complex(random.uniform(-0.5, 0.7), -random.uniform(1.05, 1.5)),
            "below": complex(random.uniform(-0.5, 0.7), random.uniform(1.1, 1.5)),
        }[place]
        near = []
        for wedge in wedges:
            head, tail = wedge.head + shift, wedge.tail + shift
            a, b, c, d = _grown(bounds([head, tail]), 0.25)
            if a < right and c > left and b < bottom and d > top:
                near.append(wedge._replace(head=head, tail=tail))
        sheet.write(hand, impressions(random, hand, near))


def _trimmed(random: Random, sheet: Sheet, box: Bounds) -> tuple[tuple[int, int, int, int], float]:
    """The pixels that the engine would look at, and the aspect of the inked part of the box."""
    width, height = sheet.image.size
    edge = round(MARGIN * (box[3] - box[1]) * sheet.scale)
    inner = (edge, edge, max(width - edge, edge + 1), max(height - edge, edge + 1))
    inked = sheet.image.crop(inner).getbbox() if random.random() < 0.9 else None
    left, top, right, bottom = (side + edge for side in inked) if inked else inner
    # There is no margin where the box is the whole picture.
    margin = round(MARGIN * (bottom - top)) if random.random() < 0.92 else 0
    seen = (left - margin, top - margin, right + margin, bottom + margin)
    return seen, (right - left) / (bottom - top)


def _scanned(random: Random, image: Image.Image) -> Image.Image:
    if random.random() < 0.5:
        shrink = random.uniform(22, 50) / SCALE
        size = (max(round(image.width * shrink), 2), max(round(image.height * shrink), 2))
        image = image.resize(size, random.choice((Image.Resampling.BOX, Image.Resampling.BILINEAR)))
    return image.resize((WIDTH, HEIGHT), Image.Resampling.BILINEAR)


def _spots(
    sheet: Sheet, seen: tuple[int, int, int, int], wedges: list[Wedge], lost: Patch | None
) -> list[tuple[int, float, float]]:
    left, top, right, bottom = seen
    spots = []
    for wedge in wedges:
        run = wedge.tail - wedge.head
        head = wedge.head + (run / 2 if wedge.kind == HOOK else run / (abs(run) or 1) * 0.07)
        kind = WEDGE_KINDS.index(wedge.kind)
        ends = [head] if wedge.kind == HOOK else [head, wedge.tail]
        for n, (end, (x, y)) in enumerate(zip(ends, sheet.pixels(ends), strict=True)):
            if not (lost and lost.holds(end)):
                plane = kind + n * len(WEDGE_KINDS)
                spots.append((plane, (x - left) / (right - left), (y - top) / (bottom - top)))
    return spots
