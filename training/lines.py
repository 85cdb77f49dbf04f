"""Teaches the line network where signs start and end, on strips of made-up writing."""

from __future__ import annotations

from cmath import rect
from collections.abc import Iterator, Sequence
from math import exp, log
from random import Random

import torch
from PIL import Image
from torch import Tensor
from torch.nn import functional

from kadaru.engine.picture.line import ANSWERS, SIGN_ROWS, STEP, STRIP_ROWS

from .camera import photographed, pixels, without_paper
from .damage import Patch, clutter, shade
from .descent import Descent
from .forms import Model
from .hand import impressions, some_hand
from .networks import LineReader
from .scribe import written
from .sheet import Sheet, bounds, points_of, tilted

BATCH = 16
SHOWINGS = 4
LENGTH = 160  # columns of a strip
SCALE = 64  # pixels to the height of a sign, while it is drawn
EDGE_BLUR = 0.08  # how far from a sign's edge a column still counts as that edge
PLACE_WEIGHT = 0.5


def strip(random: Random, models: Sequence[Model]) -> tuple[Image.Image, Tensor]:
    """A strip, and for each column the network's answers and whether it is in a sign."""
    hand = some_hand(random)
    size = exp(random.gauss(0, random.choice((0.12, 0.12, 0.4))))  # of a sign, against the usual
    size = min(max(size, 0.5), 2.2)
    pixel = 1 / (SIGN_ROWS * size)
    width, height = LENGTH * pixel, STRIP_ROWS * pixel
    middle = 0.5 + random.gauss(0, random.choice((0.07, 0.2)))
    view = (-width / 2, middle - height / 2, width / 2, middle + height / 2)
    turn = rect(1, random.gauss(0, 0.025))
    sheet = Sheet(view, SCALE, hand.pen, turn, hand.slant)
    spacing, leading = random.uniform(-0.2, 0.1), random.uniform(1.2, 1.9)
    xs = view[0] + (torch.arange(LENGTH // STEP) + 0.5) * STEP * pixel
    answers = torch.zeros(ANSWERS + 1, len(xs))
    for drop in (-leading, 0, leading):
        if drop and (abs(drop + 0.5 - middle) > height / 2 + 0.55 or random.random() < 0.2):
            continue
        x = view[0] - random.uniform(0, 1.5)
        while x < view[2]:
            wedges = written(random, random.choice(models), hand.stretch)
            place = complex(x + 0.05, drop + random.gauss(0, 0.04))
            wedges = [w._replace(head=w.head + place, tail=w.tail + place) for w in wedges]
            sign = impressions(random, hand, wedges)
            sheet.write(hand, sign)
            points = points_of(sign)
            x = bounds(points)[2] + random.gauss(spacing, 0.06) + _space(random)
            if not drop:
                left, _, right, _ = bounds(tilted(points, turn, hand.slant))
                for n, edge in enumerate((left, right)):
                    near = torch.exp(-(((xs - edge) / max(EDGE_BLUR, pixel * 1.3)) ** 2) / 2)
                    answers[n] = torch.maximum(answers[n], near)
                answers[ANSWERS, (xs > left) & (xs < right)] = 1
    answers[2] = (0.5 + xs * turn.imag - middle) * size
    answers[3] = log(size * 1.1)  # the horns stand out of the line
    if random.random() < 0.3:
        centre = complex(random.uniform(view[0], view[2]), random.uniform(-0.3, 1.3))
        shade(random, sheet, Patch(centre, random.uniform(0.3, 0.9)))
    clutter(random, sheet, view[0], view[2])
    return sheet.image.resize((LENGTH, STRIP_ROWS), Image.Resampling.BILINEAR), answers


def _space(random: Random) -> float:
    """Between two signs: none in a word, some between words, and much at the end of a line."""
    return random.choices((0, random.uniform(0.25, 0.9), random.uniform(1, 6)), (70, 26, 4))[0]


def fit_lines(
    reader: LineReader, random: Random, listed: list[Model], steps: int
) -> Iterator[float]:
    """Yields the loss of each step."""
    models = random.choices(listed, [model.frequency**0.8 for model in listed], k=20_000)
    count = max(steps * BATCH // SHOWINGS, BATCH)
    images, answers = zip(*(strip(random, models) for _ in range(count)), strict=True)
    drawings = pixels(images)
    descent = Descent(reader, steps)
    reader.train()
    for _ in range(steps):
        chosen = torch.randint(count, (BATCH,))
        wanted = torch.stack([answers[n] for n in chosen])
        found = reader(without_paper(photographed(drawings[chosen])))
        edges = functional.binary_cross_entropy_with_logits(found[:, :2], wanted[:, :2])
        place = (found[:, 2:] - wanted[:, 2:ANSWERS]).abs() * wanted[:, ANSWERS:]
        loss = edges + PLACE_WEIGHT * place.mean()
        descent.step(loss)
        yield loss.item()
