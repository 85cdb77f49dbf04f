"""The three networks, as plain runs of convolutions that the engine can repeat."""

from __future__ import annotations

import torch
from torch import Tensor, nn

from kadaru.engine.notation.tree import WEDGE_KINDS
from kadaru.engine.picture.features import BOX_FEATURES, FORM_FEATURES
from kadaru.engine.picture.ink import HEIGHT, WIDTH
from kadaru.engine.picture.line import ANSWERS, STEP, STRIP_ROWS

VECTOR = 128
SPOT_PLANES = 2 * len(WEDGE_KINDS) - 1  # heads and tails; a hook has no tail
SPOT_ROWS, SPOT_COLUMNS = HEIGHT // 4, WIDTH // 4
_SEEN = 24  # channels that the last convolution hands on

Pair = tuple[int, int]


def convolution(
    inputs: int, outputs: int, size: Pair = (3, 3), stride: Pair = (1, 1), pad: Pair | None = None
) -> nn.Sequential:
    padding = (size[0] // 2, size[1] // 2) if pad is None else pad
    layer = nn.Conv2d(inputs, outputs, size, stride, padding, bias=False)
    layer.weight.data = layer.weight.data.contiguous(memory_format=torch.channels_last)
    return nn.Sequential(layer, nn.BatchNorm2d(outputs), nn.ReLU(inplace=True))


def dense(inputs: int, outputs: int) -> nn.Sequential:
    return nn.Sequential(nn.Linear(inputs, outputs, bias=False), nn.BatchNorm1d(outputs), nn.ReLU())


class Matcher(nn.Module):
    """`eye` and `picture` give a picture its vector, and `form` gives a form its own.

    `spots` is for training only: made to say where the heads and tails are, `eye` learns sooner.
    """

    def __init__(self) -> None:
        super().__init__()
        self.eye = nn.Sequential(
            convolution(1, 16, (5, 5), (2, 2)),
            convolution(16, 24),
            convolution(24, 48, stride=(2, 2)),
            convolution(48, 48),
            convolution(48, 96, stride=(2, 2)),
            convolution(96, 96),
            convolution(96, 96),
            convolution(96, _SEEN, (1, 1)),
        )
        self.spots = nn.Sequential(nn.Conv2d(96, SPOT_PLANES * 4, 1), nn.PixelShuffle(2))
        seen = _SEEN * (HEIGHT // 8) * (WIDTH // 8)
        self.picture = nn.Sequential(dense(seen + BOX_FEATURES, 256), nn.Linear(256, VECTOR))
        self.form = nn.Sequential(
            nn.Sequential(nn.Linear(FORM_FEATURES, 256), nn.ReLU()), nn.Linear(256, VECTOR)
        )

    def forward(self, ink: Tensor, told: Tensor) -> tuple[Tensor, Tensor]:
        """`told` is the aspect of the box and the broken sides."""
        middle = self.eye[:-2](ink[:, None].contiguous(memory_format=torch.channels_last))
        seen = self.eye[-2:](middle).permute(0, 2, 3, 1).flatten(1)
        return self.picture(torch.cat([seen, told], 1)), self.spots(middle)

    def form_vectors(self, features: Tensor) -> Tensor:
        return nn.functional.normalize(self.form(features), dim=1)


class LineReader(nn.Module):
    """A strip -> the answers that `kadaru.engine.picture.line` reads, for each step along it."""

    def __init__(self) -> None:
        super().__init__()
        self.line = nn.Sequential(
            convolution(1, 16, (5, 5), (2, 2)),
            convolution(16, 32, stride=(2, 2)),
            convolution(32, 40, stride=(2, 1)),
            convolution(40, 64, (STRIP_ROWS // 8, 3), pad=(0, 1)),
            convolution(64, 64, (1, 5)),
            convolution(64, 64, (1, 5)),
            nn.Conv2d(64, ANSWERS * 4 // STEP, 1),
        )

    def forward(self, ink: Tensor) -> Tensor:
        found: Tensor = self.line(ink[:, None].contiguous(memory_format=torch.channels_last))
        return found.permute(0, 2, 3, 1).reshape(len(ink), -1, ANSWERS).transpose(1, 2)
