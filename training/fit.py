"""Teaches the picture network and the form network to agree."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import accumulate
from random import Random
from typing import NamedTuple

import torch
from torch import Tensor
from torch.nn import functional

from kadaru.engine.picture.features import box_features, form_features

from .camera import photographed, pixels, without_paper
from .descent import Descent
from .forms import Model
from .networks import SPOT_COLUMNS, SPOT_PLANES, SPOT_ROWS, Matcher
from .scenes import scene
from .scribe import warped

BATCH = 64
ROUND = 100  # batches that are drawn at a time
KEPT_ROUNDS = 12
SHOWINGS = 3  # of each picture: drawing one takes half as long as learning from it
RIVALS = 128  # invented forms that each batch must be told from, besides its own
LAYOUTS = 4  # of each form, so that another list's proportions do no harm
SPOT_WEIGHT = 0.25
SMOOTHING = 0.05


class Lessons(NamedTuple):
    """Pictures, what the user tells of each, where its wedges are, and which form it shows."""

    ink: Tensor
    told: Tensor
    spots: Tensor
    answers: Tensor


def lessons(random: Random, listed: list[Model], invented: list[Model], count: int) -> Lessons:
    models = listed + invented
    shares = list(accumulate(model.share for model in models))
    answers = random.choices(range(len(models)), cum_weights=shares, k=count)
    neighbours = random.choices(listed, [model.frequency for model in listed], k=1000)
    scenes = [scene(random, models[answer], neighbours) for answer in answers]
    drawings = pixels(one.image for one in scenes)
    ink = torch.cat([without_paper(photographed(some)) for some in torch.split(drawings, BATCH)])
    told = [box_features(one.aspect, one.broken) for one in scenes]
    spots = torch.tensor([(n, *spot) for n, one in enumerate(scenes) for spot in one.spots])
    return Lessons(ink.half(), torch.tensor(told), _planes(spots, count), torch.tensor(answers))


def _planes(spots: Tensor, count: int) -> Tensor:
    """Each spot is shared among the four cells nearest to it."""
    planes = torch.zeros(count, SPOT_PLANES, SPOT_ROWS, SPOT_COLUMNS)
    picture, plane = spots[:, 0].long(), spots[:, 1].long()
    x, y = spots[:, 2] * SPOT_COLUMNS - 0.5, spots[:, 3] * SPOT_ROWS - 0.5
    for row in (y.floor(), y.floor() + 1):
        for column in (x.floor(), x.floor() + 1):
            cell = (row.long().clamp(0, SPOT_ROWS - 1), column.long().clamp(0, SPOT_COLUMNS - 1))
            share = (1 - (y - row).abs()) * (1 - (x - column).abs())
            planes.index_put_((picture, plane, *cell), share, accumulate=True)
    return (planes.clamp(max=1) * 255).byte()


def _batches(random: Random, listed: list[Model], invented: list[Model]) -> Iterator[Lessons]:
    kept: list[Lessons] = []
    while True:
        kept = [lessons(random, listed, invented, BATCH * ROUND), *kept[: KEPT_ROUNDS - 1]]
        for showing in range(SHOWINGS):
            shown = kept[showing * len(kept) // SHOWINGS]
            for chosen in torch.split(torch.randperm(BATCH * ROUND), BATCH):
                yield Lessons(*(column[chosen] for column in shown))


def fit(
    matcher: Matcher, random: Random, listed: list[Model], invented: list[Model], steps: int
) -> Iterator[float]:
    """Yields the loss of each step."""
    models = listed + invented
    features = torch.stack([_layouts(random, model) for model in models])
    # With these added to the scores, the networks need not learn how often each form is drawn.
    # The few invented forms in a batch stand for them all.
    priors = torch.tensor([model.share for model in models])
    priors[len(listed) :] *= len(invented) / RIVALS
    descent = Descent(matcher, steps)
    matcher.train()
    for _, batch in zip(range(steps), _batches(random, listed, invented), strict=False):
        rivals = torch.randint(len(listed), len(models), (RIVALS,))
        everyone = torch.cat([batch.answers, torch.arange(len(listed)), rivals])
        forms, places = torch.unique(everyone, return_inverse=True)
        shown = features[forms, torch.randint(LAYOUTS, forms.shape)]
        vectors, spots = matcher(batch.ink.float(), batch.told)
        scores = vectors @ matcher.form_vectors(shown).T + priors[forms].log()
        answers = places[:BATCH]
        loss = functional.cross_entropy(scores, answers, label_smoothing=SMOOTHING)
        misplaced = functional.binary_cross_entropy_with_logits(
            spots - 4, batch.spots / 255, reduction="sum"
        )
        descent.step(loss + SPOT_WEIGHT * misplaced / BATCH)
        yield loss.item()


def _layouts(random: Random, model: Model) -> Tensor:
    others = [warped(random, model.wedges, 1.0, 0.4) for _ in range(LAYOUTS - 1)]
    return torch.tensor([form_features(wedges) for wedges in (model.wedges, *others)])
