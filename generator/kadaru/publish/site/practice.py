"""The practice page's cards, in graded sets."""

from __future__ import annotations

from typing import Any, NamedTuple

from ...engine.drawing.svg import svg
from ...engine.frequency import commonest_first, known_as
from ..theme import Assets
from .catalogue import Card, Catalogue
from .data import compact

SET_SIZE = 20


class GradedSet(NamedTuple):
    """`first` and `last` count from 1. `share` is of all text, with the sets before this one."""

    first: int
    last: int
    share: float


def practice(catalogue: Catalogue, assets: Assets) -> dict[str, Any]:
    """The values of `practice.html`. A list without counts is drilled in its own order."""
    signs = commonest_first(catalogue.sign_list.signs)
    counts = [sign.frequency for sign in signs]
    ends = [min(start + SET_SIZE, len(signs)) for start in range(0, len(signs), SET_SIZE)]
    sets = [
        GradedSet(n * SET_SIZE + 1, end, sum(counts[:end]) / (sum(counts) or 1))
        for n, end in enumerate(ends)
    ]
    cards = [_card(catalogue, catalogue.by_id[sign.id]) for sign in signs]
    return {"sets": sets, "cards": assets.add("cards.json", compact(cards))}


def _card(catalogue: Catalogue, card: Card) -> dict[str, str]:
    return {
        "sign": card.sign.id,
        "name": card.sign.name,
        "value": known_as(card.sign) or card.sign.name,
        "label": card.label,
        "gloss": card.gloss,
        "page": card.page,
        # Without a title, which would give the answer away.
        "svg": svg(catalogue.index.layout(card.forms[0].number), catalogue.look),
    }
