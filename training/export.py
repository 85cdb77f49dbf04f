"""Trained networks -> the file that `kadaru.engine.picture.network` reads, and a check on it."""

from __future__ import annotations

import json
from random import Random

import torch
from torch import Tensor, nn

from kadaru.engine.picture.features import box_features, form_features
from kadaru.engine.picture.network import ZERO, Plan

from .camera import photographed, pixels, without_paper
from .forms import Model
from .lines import strip
from .networks import LineReader, Matcher
from .scenes import scene


def weights_file(matcher: Matcher, reader: LineReader) -> bytes:
    """Also rounds the networks' own weights as the file does."""
    networks = {
        "eye": matcher.eye,
        "picture": matcher.picture,
        "form": matcher.form,
        "line": reader.line,
    }
    layers = {name: [_layer(layer) for layer in network] for name, network in networks.items()}
    plans = {name: [plan for plan, _ in found] for name, found in layers.items()}
    data = b"".join(data for found in layers.values() for _, data in found)
    return json.dumps(plans, separators=(",", ":")).encode() + b"\n" + data


@torch.no_grad()
def _layer(layer: nn.Module) -> tuple[Plan, bytes]:
    first, *rest = layer if isinstance(layer, nn.Sequential) else [layer]
    assert isinstance(first, nn.Conv2d | nn.Linear)
    weight: Tensor = first.weight if first.weight.ndim == 4 else first.weight[:, :, None, None]
    scale = weight.abs().amax((1, 2, 3)).clamp(min=1e-12) / (ZERO - 1)
    rounded = (weight / scale[:, None, None, None]).round()
    weight.copy_(rounded * scale[:, None, None, None])
    bias = torch.zeros_like(scale) if first.bias is None else first.bias
    for norm in rest:
        if isinstance(norm, nn.BatchNorm1d | nn.BatchNorm2d):
            assert norm.running_var is not None and norm.running_mean is not None
            gain = norm.weight / (norm.running_var + norm.eps).sqrt()
            scale, bias = scale * gain, (bias - norm.running_mean) * gain + norm.bias
    outputs, inputs, height, width = weight.shape
    stride, pad = getattr(first, "stride", (1, 1)), getattr(first, "padding", (0, 0))
    floats = torch.cat([scale, bias]).numpy().astype("<f4").tobytes()
    whole = (rounded + ZERO).permute(2, 3, 1, 0).byte().numpy().tobytes()
    return Plan(inputs, outputs, (height, width), stride, pad, bool(rest)), floats + whole


@torch.no_grad()
def expected(random: Random, matcher: Matcher, reader: LineReader, listed: list[Model]) -> bytes:
    """Inputs and PyTorch's answers to them, for a test that needs no PyTorch."""
    matcher.eval()
    reader.eval()
    model = next(model for model in listed if len(model.wedges) > 7)
    shown = scene(random, model, listed)
    grey = photographed(pixels([shown.image])).round()
    told = box_features(shown.aspect, ["right"])
    line = photographed(pixels([strip(random, listed)[0]])[:, :, :64]).round()

    def rounded(values: Tensor) -> list[float]:
        return [round(value, 4) for value in values.flatten().tolist()]

    features = torch.tensor([form_features(model.wedges)])
    case = {
        "grey": grey.byte().numpy().tobytes().hex(),
        "aspect": shown.aspect,
        "broken": ["right"],
        "picture vector": rounded(matcher(without_paper(grey), torch.tensor([told]))[0]),
        "features": rounded(features),
        "form vector": rounded(matcher.form_vectors(features)),
        "strip": line.byte().numpy().tobytes().hex(),
        "answers": rounded(reader(without_paper(line)).transpose(1, 2)),
    }
    lines = (f"{json.dumps(name)}: {json.dumps(value)}" for name, value in case.items())
    return ("{\n" + ",\n".join(lines) + "\n}\n").encode()
