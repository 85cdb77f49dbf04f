"""Gradient descent for a short run: Muon for the convolutions, and AdamW for the rest.

Muon (Keller Jordan and others, 2024) makes each step orthogonal. PyTorch's own takes no
convolutions, and computes in bfloat16, which most processors are slow at.
"""

from __future__ import annotations

import torch
from torch import Tensor, nn

MUON_RATE, ADAM_RATE = 0.02, 0.004
MOMENTUM = 0.9
MUON_DECAY, ADAM_DECAY = 0.02, 0.05
WARM_UP, COOL_DOWN = 0.02, 0.7  # shares of the run


class Descent:
    def __init__(self, network: nn.Module, steps: int) -> None:
        self.network, self.steps, self.taken = network, steps, 0
        weights = list(network.parameters())
        self.speeds = {w: torch.zeros_like(w) for w in weights if w.ndim == 4 and w[0].numel() > 99}
        rest = [w for w in weights if w not in self.speeds]
        groups = [
            {"params": [w for w in rest if w.ndim > 1], "weight_decay": ADAM_DECAY},
            {"params": [w for w in rest if w.ndim == 1], "weight_decay": 0.0},
        ]
        self.adam = torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)

    def step(self, loss: Tensor) -> None:
        self.network.zero_grad()
        torch.autograd.backward(loss)
        self.taken += 1
        done = self.taken / (self.steps + 1)
        pace = min(done / WARM_UP, 1, (1 - done) / COOL_DOWN)
        for group in self.adam.param_groups:
            group["lr"] = ADAM_RATE * pace
        self.adam.step()
        with torch.no_grad():
            for weight, speed in self.speeds.items():
                assert weight.grad is not None
                speed.lerp_(weight.grad, 1 - MOMENTUM)
                step = _orthogonal(weight.grad.lerp(speed, MOMENTUM).flatten(1))
                weight.mul_(1 - MUON_RATE * pace * MUON_DECAY)
                weight.sub_(step.view(weight.shape), alpha=MUON_RATE * pace)


def _orthogonal(matrix: Tensor) -> Tensor:
    """Newton-Schulz iteration, with Muon's coefficients."""
    matrix = matrix / (matrix.norm() + 1e-7)
    for _ in range(4):
        gram = matrix @ matrix.T
        matrix = 3.4445 * matrix + (-4.775 * gram + 2.0315 * gram @ gram) @ matrix
    return matrix
