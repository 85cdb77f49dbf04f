"""Trains the network of `kadaru.engine.search.coding.relations`: `python -m training.relations`.

It learns from layouts of the bundled codes and of others spliced from them, traced by hands from
steady to sloppy. It takes about four minutes on one core.
"""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations, pairwise, product
from pathlib import Path
from random import Random

import numpy as np
import torch

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.drawing.placed import Wedge
from kadaru.engine.drawing.proportions import HOOK_RISE
from kadaru.engine.errors import KadaruError
from kadaru.engine.notation.parse import parse
from kadaru.engine.notation.shape import Shape, shape_of
from kadaru.engine.notation.tree import CLOSERS, COLUMN, CROSS, HOOK, ROW, WEDGE_KINDS, Tree, write
from kadaru.engine.search.coding import relations
from kadaru.engine.search.coding.drawn import drawn_wedges
from kadaru.engine.search.coding.relations import ONE, RELATIONS, pair_features
from kadaru.engine.search.near.sketch import strokes_of
from kadaru.engine.search.pen.read import TAPPED_HOOK
from kadaru.sources.load import load_signs

from .forms import _invent

SEED = 1
HIDDEN = (46, 22)
SHAKES = (0, 0, 0, 0.005, 0.005, 0.01, 0.01, 0.015, 0.02, 0.02, 0.03, 0.04)  # a tracing for each
INVENTED = 2500
MOST_WEDGES = 22  # of an invented form
PLAIN_PARTS = (
    *("h", "h2", "{hh}", "{hh}", "{hhh}", "{hhh}", "{hhhh}", "v", "v", "v", "v2", "{vv}"),
    *("c", "c", "c", "{cc}", "{cc}", "{ccc}", "d", "{du}", "{dh}", "{ch}", "{chc}", "(hv)"),
    *("({hh}v)", "(h[vv])", "({hh}[vv])", "{[vv]h}", "{h[vvv]h}", "{[cc]h}", "{[vvv]v}T"),
)
STEPS, BATCH, RATE = 40_000, 512, 0.012
OUT = Path(relations.__file__).with_name("weights.py")

_RELATIONS = {
    ROW: (relations.LEFT_OF, relations.RIGHT_OF),
    COLUMN: (relations.ABOVE, relations.BELOW),
    CROSS: (relations.CROSSING, relations.CROSSING),
}

Example = tuple[list[int], int, float]  # the features of a pair, its relation, and its weight


def true_relations(tree: Tree, wedges: Sequence[Wedge]) -> dict[tuple[int, int], int]:
    """By the positions of two placed wedges."""
    places = {
        (w.number, [v.number for v in wedges[:n]].count(w.number)): n for n, w in enumerate(wedges)
    }
    heads: Counter[int] = Counter()
    found = {}

    def held(shape: Shape) -> list[int]:
        if not shape.children:
            heads[shape.wedge] += 1
            return [places[shape.wedge, heads[shape.wedge] - 1]]
        parts = list(map(held, shape.children))
        for first, second in combinations(parts, 2):
            for i, j in product(first, second):
                found[i, j], found[j, i] = _RELATIONS[shape.kind]
        return [n for part in parts for n in part]

    held(shape_of(tree.root))
    return found


def traced(wedges: Sequence[Wedge], shake: float, random: Random) -> list[Wedge]:
    def off(sigma: float) -> complex:
        return complex(random.gauss(0, sigma), random.gauss(0, sigma))

    stretch, slant = random.lognormvariate(2 * shake, 6 * shake), random.gauss(shake, 2 * shake)
    is_tapped = random.random() < 15 * shake
    rise = (
        random.choice((0, 0, HOOK_RISE - 0.5)) * 1j
    )  # a hook is marked at its point or its middle
    moved = []
    for wedge in wedges:
        head = wedge.head + off(shake) - (rise * wedge.width if wedge.kind == HOOK else 0)
        tail = head + (wedge.tail - wedge.head) * random.gauss(1, 2.5 * shake) + off(shake / 3)
        head, tail = (complex(p.real * stretch + p.imag * slant, p.imag) for p in (head, tail))
        width = TAPPED_HOOK if is_tapped else wedge.width * random.lognormvariate(0, 6 * shake)
        moved.append(wedge._replace(head=head, tail=tail, width=width))
    return moved


def examples(tree: Tree, shakes: Sequence[float], random: Random) -> Iterator[Example]:
    wedges = lay_out(tree).wedges
    if len(wedges) < 2 or any(wedge.kind not in WEDGE_KINDS for wedge in wedges):
        return
    truth = true_relations(tree, wedges)
    for shake in shakes:
        drawn = drawn_wedges(strokes_of(traced(wedges, shake, random)))
        drawn = [seen._replace(kind=w.kind) for seen, w in zip(drawn, wedges, strict=True)]
        for i, j, features in pair_features(drawn):
            # Far more pairs are far apart than close, and they are soon learned.
            nearness = 1 / (1 + 4 * abs((drawn[i].head - drawn[j].head).real) ** 2)
            yield features, truth[i, j], nearness / len(wedges) ** 0.5


def all_examples(trees: list[Tree], random: Random) -> Iterator[Example]:
    for tree in trees:
        yield from examples(tree, SHAKES, random)
        yield from examples(parse(shape_of(tree.root).code), random.choices(SHAKES), random)
    for _ in range(INVENTED):
        yield from examples(parse(plain_code(random)), random.choices(SHAKES), random)
        with suppress(KadaruError):
            tree = parse(write(_invent(random, *random.choices(trees, k=2))))
            if sum(map(shape_of(tree.root).code.count, WEDGE_KINDS)) <= MOST_WEDGES:
                yield from examples(tree._replace(width=1.0), random.choices(SHAKES), random)


def plain_code(random: Random) -> str:
    """Such as a learner writes: a few of the usual parts, side by side."""
    return ROW + "".join(random.choices(PLAIN_PARTS, k=random.randint(2, 4))) + CLOSERS[ROW]


def trained(found: Iterator[Example]) -> list[torch.Tensor]:
    """Each layer's weights by input and output, with its biases as a last row."""
    rows, answers, weights = zip(
        *((np.array(f, np.int16), *rest) for f, *rest in found), strict=True
    )
    inputs, targets = torch.from_numpy(np.stack(rows)), torch.tensor(answers)
    sizes = (inputs.shape[1], *HIDDEN, len(RELATIONS))
    layers = [(torch.randn(a + 1, b) / a**0.5).requires_grad_() for a, b in pairwise(sizes)]
    optimizer = torch.optim.AdamW(layers, weight_decay=0.01)
    schedule = torch.optim.lr_scheduler.OneCycleLR(optimizer, RATE, total_steps=STEPS)
    chosen = torch.multinomial(torch.tensor(weights), STEPS * BATCH, replacement=True)
    for batch in torch.split(chosen, BATCH):
        values = inputs[batch] / ONE
        for n, layer in enumerate(layers):
            rounded = layer + ((layer * ONE).round() / ONE - layer).detach()  # as it is stored
            values = (values.relu() if n else values) @ rounded[:-1] + rounded[-1]
        optimizer.zero_grad()
        torch.nn.functional.cross_entropy(values, targets[batch]).backward()  # type: ignore[no-untyped-call]
        optimizer.step()
        schedule.step()
    return layers


def module(layers: list[torch.Tensor]) -> str:
    text = '"""Written by `python -m training.relations`."""\n\n'
    text += "# For each layer, its outputs and their weights: from each input, then the biases.\n"
    text += "LAYERS = (\n"
    for layer in layers:
        numbers = " ".join(str(round(value * ONE)) for value in layer.flatten().tolist())
        lines = textwrap.fill(numbers, 100)
        text += f'    (\n        {layer.shape[1]},\n        """\n{lines}\n""",\n    ),\n'
    return text + ")\n"


def main() -> None:
    torch.manual_seed(SEED)
    torch.set_num_threads(1)
    signs = [sign for name in ("hittite", "ugaritic") for sign in load_signs([name]).signs]
    trees = [parse(form.code) for sign in signs for form in sign.forms]
    OUT.write_text(module(trained(all_examples(trees, Random(SEED)))), "utf-8")


if __name__ == "__main__":
    main()
