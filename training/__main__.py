"""`python -m training` trains the networks and replaces the weights in the engine."""

from __future__ import annotations

import time
from collections.abc import Iterable
from pathlib import Path
from random import Random
from statistics import fmean

import click
import torch

from kadaru.sources.files import write_whole
from kadaru.sources.pictures import WEIGHTS

from .export import expected, weights_file
from .fit import fit
from .forms import models
from .lines import fit_lines
from .networks import LineReader, Matcher

EXPECTED = Path(__file__).resolve().parent.parent / "tests" / "cases" / "networks.json"
STEPS, LINE_STEPS = 10_000, 3_000
INVENTED_FORMS = 8_000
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
def train(seed: int, effort: float, out: Path | None) -> None:
    """Train the recogniser on pictures drawn from the bundled lists."""
    torch.set_num_threads(1)  # with more, sums are taken in another order and the result differs
    torch.set_flush_denormal(True)
    torch.manual_seed(seed)
    random = Random(seed)
    listed, invented = models(random, round(INVENTED_FORMS * min(effort, 1)))
    matcher, reader = Matcher(), LineReader()
    _follow("share named rightly", fit(matcher, random, listed, invented, round(STEPS * effort)))
    _follow("loss on lines", fit_lines(reader, random, listed, round(LINE_STEPS * effort)))
    weights = weights_file(matcher, reader)
    for path, data in ((WEIGHTS, weights), (EXPECTED, expected(matcher, reader, listed))):
        target = out / path.name if out else path
        write_whole(target, data)
        click.echo(f"Wrote {target}, {len(data):,} bytes")


def _follow(name: str, figures: Iterable[float]) -> None:
    recent = []
    for step, figure in enumerate(figures, 1):
        recent.append(figure)
        if step % REPORT_EVERY == 0:
            click.echo(f"step {step}, {time.process_time():.0f} s: {name} {fmean(recent):.3f}")
            recent.clear()


if __name__ == "__main__":
    train()
