"""Runs a trained network in plain Python.

Every layer is a convolution in whole numbers. The weights from one input to all of a layer's
outputs lie side by side in one long integer, 32 bits to each, so that a single multiplication
serves them all, and a pixel is `sum(map(mul, inputs, weights))`.

A file of weights starts with a line of JSON, which gives each network's name and the `Plan` of its
layers. Then come, for each layer, a 32-bit float for each output's scale, one for each output's
bias, and the weights as bytes from 1 to 255 with 128 for zero, by row, column, input and output.
"""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import cached_property
from itertools import chain, compress, cycle
from operator import mul
from struct import Struct
from typing import NamedTuple

from ..errors import KadaruError

Planes = list[list[float]]  # rows, in which the channels of each pixel stand together

ZERO = 128
_LEVELS = 4095  # of an input; 4,000 inputs at this level cannot overflow an output's 32 bits
_MIDDLE = 1 << 31  # added to each output, so that a negative one borrows nothing from the next


class Plan(NamedTuple):
    """`size`, `stride` and `pad` are down and across. A `rectified` layer's outputs stop at 0."""

    inputs: int
    outputs: int
    size: tuple[int, int]
    stride: tuple[int, int]
    pad: tuple[int, int]
    rectified: bool

    @property
    def length(self) -> int:
        return self.outputs * (8 + self.inputs * self.size[0] * self.size[1])


class Layer:
    def __init__(self, plan: Plan, data: bytes) -> None:
        self.plan = plan
        floats = Struct(f"<{2 * plan.outputs}f")
        both = floats.unpack_from(data)
        self._scales, self._biases = both[: plan.outputs], both[plan.outputs :]
        self._bytes = data[floats.size :]
        self._ones = int.from_bytes(b"\1\0\0\0" * plan.outputs, "little")

    @cached_property
    def weights(self) -> list[int]:
        spread = bytearray(4 * len(self._bytes))
        spread[::4] = self._bytes
        step, zeros = 4 * self.plan.outputs, ZERO * self._ones
        starts = range(0, len(spread), step)
        return [int.from_bytes(spread[n : n + step], "little") - zeros for n in starts]

    def __call__(self, planes: Planes) -> Planes:
        """No input may be negative."""
        unit = max(map(max, planes)) / _LEVELS or 1.0
        scales = [scale * unit for scale in self._scales]
        weights, middle = self.weights, _MIDDLE * self._ones
        sums = Struct(f"<{self.plan.outputs}I")
        result = []
        for patches in self._patches(planes, 1 / unit):
            packed = (sum(map(mul, filter(None, p), compress(weights, p)), middle) for p in patches)
            totals = chain.from_iterable(
                sums.unpack(n.to_bytes(sums.size, "little")) for n in packed
            )
            row = [
                (total - _MIDDLE) * scale + bias
                for total, scale, bias in zip(totals, cycle(scales), cycle(self._biases))
            ]
            result.append([v if v > 0 else 0.0 for v in row] if self.plan.rectified else row)
        return result

    def _patches(self, planes: Planes, gain: float) -> Iterator[list[list[int]]]:
        """For each row of outputs, the inputs that each of its pixels sees."""
        inputs, _, (height, width), (down, across), (above, beside), _ = self.plan
        edge = [0] * (beside * inputs)
        rows = [edge + [int(v * gain + 0.5) if v else 0 for v in row] + edge for row in planes]
        blank = [[0] * len(rows[0])] * above
        rows = blank + rows + blank
        span = width * inputs
        starts = range(0, len(rows[0]) - span + 1, across * inputs)
        for top in range(0, len(rows) - height + 1, down):
            patches: list[list[int]] = [[] for _ in starts]
            for row in rows[top : top + height]:
                for patch, start in zip(patches, starts, strict=True):
                    patch += row[start : start + span]
            yield patches


class Network(NamedTuple):
    layers: list[Layer]

    def __call__(self, planes: Planes) -> Planes:
        for layer in self.layers:
            planes = layer(planes)
        return planes


def read_networks(weights: bytes) -> dict[str, Network]:
    heading, _, data = weights.partition(b"\n")
    try:
        plans = {name: [Plan(*p) for p in found] for name, found in json.loads(heading).items()}
        whole = len(data) == sum(plan.length for plan in chain(*plans.values()))
    except (ValueError, TypeError, AttributeError):
        whole = False
    if not whole:
        raise KadaruError("the recogniser's weights are damaged or incomplete")
    networks, start = {}, 0
    for name, found in plans.items():
        networks[name] = Network([])
        for plan in found:
            networks[name].layers.append(Layer(plan, data[start : start + plan.length]))
            start += plan.length
    return networks
