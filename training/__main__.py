"""`python -m training` trains the networks and replaces the weights in the engine."""

from __future__ import annotations

import time
from collections.abc import Iterable
from pathlib import Path
from random import Random
from statistics import fmean

import click
import torch
from torch import nn

from kadaru.sources.files import write_whole
from kadaru.sources.pictures import WEIGHTS

from .export import expected, weights_file
from .fit import fit
from .forms import models
from .lines import fit_lines
from .networks import LineReader, Matcher

EXPECTED = Path(__file__).resolve().parent.parent / "tests" / "cases" / "networks.json"
STEPS, LINE_STEPS = 3_200, 2_500
INVENTED_FORMS = 4_000
REPORT_EVERY = 250


@click.command()
@click.option("--seed", default=1, show_default=True)
@click.option(
    "--effort",
    type=click.FloatRange(0.001),
    default=1.0,
    show_default=True,
    help="The share of the usual number of steps.",
)
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    help="A folder for the weights and the test case, to leave the project's own alone.",
)
@click.option(
    "--checkpoints",
    type=click.Path(file_okay=False, path_type=Path),
    help="A folder to save the networks in. One that is finished there is not trained again.",
)
def train(seed: int, effort: float, out: Path | None, checkpoints: Path | None) -> None:
    """Train the recogniser on pictures drawn from the bundled lists."""
    torch.set_num_threads(1)  # with more, sums are taken in another order and the result differs
    torch.set_flush_denormal(True)
    listed, invented = models(_seeded(seed), round(INVENTED_FORMS * min(effort, 1)))

    random, matcher = _seeded(seed), Matcher()
    lessons = fit(matcher, random, listed, invented, round(STEPS * effort))
    _follow("signs", matcher, lessons, checkpoints)

    random, reader = _seeded(seed), LineReader()
    lessons = fit_lines(reader, random, listed, round(LINE_STEPS * effort))
    _follow("lines", reader, lessons, checkpoints)

    weights = weights_file(matcher, reader)
    case = expected(_seeded(seed), matcher, reader, listed)
    for path, data in ((WEIGHTS, weights), (EXPECTED, case)):
        target = out / path.name if out else path
        write_whole(target, data)
        click.echo(f"Wrote {target}, {len(data):,} bytes")


def _seeded(seed: int) -> Random:
    torch.manual_seed(seed)
    return Random(seed)


def _follow(name: str, network: nn.Module, losses: Iterable[float], folder: Path | None) -> None:
    """Takes the steps of a network's training, and reports on them."""
    if folder and (folder / f"{name}.pt").exists():
        network.load_state_dict(torch.load(folder / f"{name}.pt"))
        return

    def save(file: str) -> None:
        if folder:
            folder.mkdir(parents=True, exist_ok=True)
            torch.save(network.state_dict(), folder / file)

    recent = []
    for step, loss in enumerate(losses, 1):
        recent.append(loss)
        if step % REPORT_EVERY == 0:
            click.echo(
                f"{name}, step {step}, {time.process_time():.0f} s: loss {fmean(recent):.3f}"
            )
            recent.clear()
            save(f"{name}-unfinished.pt")
    save(f"{name}.pt")


if __name__ == "__main__":
    train()
