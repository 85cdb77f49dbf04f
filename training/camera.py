"""Clean drawings -> photographs of them -> the ink that the engine would find there."""

from __future__ import annotations

from collections.abc import Iterable

import numpy
import torch
from PIL import Image
from torch import Tensor
from torch.nn import functional

from kadaru.engine.picture.ink import DARKEST_PAPER, FAINTEST_PEN, GRAIN, PAPER_REACH, PEN_SHARE


def pixels(images: Iterable[Image.Image]) -> Tensor:
    return torch.from_numpy(numpy.stack([numpy.asarray(image) for image in images]))


def photographed(drawings: Tensor) -> Tensor:
    """From bytes of ink, shaped (pictures, height, width), to greys from 0 to 255."""
    count, height, width = drawings.shape

    def uniform(least: float, most: float) -> Tensor:
        return torch.empty(count, 1, 1).uniform_(least, most)

    def sometimes(chance: float, amount: Tensor) -> Tensor:
        return torch.where(uniform(0, 1) < chance, amount, 0.0)

    def cloud(rows: int, columns: int) -> Tensor:
        coarse = torch.rand(count, 1, rows, columns)
        return functional.interpolate(coarse, (height, width), mode="bilinear")[:, 0]

    ink = drawings.float() / 255
    ink = ink.lerp(_blurred(ink), sometimes(0.4, uniform(0, 1)))
    ink = (ink * uniform(1, 1.7)).clamp(max=1)
    ink = ink * (1 - sometimes(0.5, uniform(0, 0.6)) * cloud(height // 5, width // 5))
    y, x = torch.linspace(-1, 1, height)[:, None], torch.linspace(-1, 1, width)
    # A shadow with a straight edge, and the dark corners that a lens or a spotlight leaves.
    edge = x * uniform(-1, 1) + y * uniform(-1, 1) + uniform(-0.7, 0.7)
    shadow = sometimes(0.2, uniform(0.1, 0.6)) * torch.sigmoid(edge * uniform(3, 25))
    rim = (x + uniform(-0.1, 0.1)) ** 2 + (y + uniform(-0.1, 0.1)) ** 2 - uniform(0.75, 1.4)
    corners = sometimes(0.15, uniform(0.3, 0.85)) * torch.sigmoid(rim * uniform(6, 25))
    paper = uniform(150, 255) * (1 - shadow) * (1 - corners)
    paper = paper * (1 - sometimes(0.3, uniform(0, 0.12)) * cloud(height // 4, width // 4))
    noise = sometimes(0.5, uniform(0, 5)) * torch.randn(count, height, width)
    return (paper * (1 - ink * uniform(0.45, 1)) + noise).clamp(0, 255)


def without_paper(grey: Tensor) -> Tensor:
    """What `kadaru.engine.picture.ink` does, for many pictures at once."""
    paper = -_lightest(
        -_lightest(functional.pad(grey[None], [2 * PAPER_REACH] * 4, "replicate")[0])
    )
    dark = (paper - grey) / paper.clamp(min=DARKEST_PAPER)
    darkest = dark.flatten(1).topk(int(dark[0].numel() * PEN_SHARE) + 1).values
    pen = darkest[:, -1].clamp(min=FAINTEST_PEN)[:, None, None]
    return ((dark / pen - GRAIN) / (1 - GRAIN)).clamp(0, 1)


def _lightest(grey: Tensor) -> Tensor:
    for _ in range(2):
        grey = functional.max_pool1d(grey, 2 * PAPER_REACH + 1, 1)
        grey = grey.transpose(1, 2).contiguous()
    return grey


def _blurred(ink: Tensor) -> Tensor:
    for axis in (1, 2):
        ink = (ink + ink.roll(1, axis) + ink.roll(-1, axis)) / 3
    return ink
