"""Which signs are easily confused with which. If A is listed for B, then B is listed for A.

Each form is laid whole over the forms most like it, and they over it. Two signs are as far apart
as their closest forms, and count as further the rarer they are, since a reader seldom meets the
doubt. The closest pairs of the list are then taken, for as long as both signs have room.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from operator import sub
from typing import NamedTuple

from ..frequency import common_ids, rarities
from ..index import Index
from .near.costs import DRAWN
from .near.pairing import Comparer
from .near.shortlist import WHOLE

ROOM = 6  # look-alikes that a sign has room for
MORE_ROOM = 12  # for one sign of a pair, if both are common and differ by a wedge at most
TRIED = 16  # forms of other signs that each form is compared with
VARIANT = 0.2  # added to a distance for each form that is not its sign's first
RARITY = 0.3  # and for each factor e by which either sign is rarer than the commonest
FARTHEST = 3.6  # signs whose forms are further apart than this look nothing alike

# At a glance, one wedge more in a bunch goes unseen, and so does the exact place of each.
_AT_A_GLANCE = DRAWN._replace(
    head_distance=3.0, tail_distance=3.0, extra=1.6, overlooked=1.6, stray=2.5, stretch=1.0
)


class _Pair(NamedTuple):
    distance: float
    form: int
    other: int


def look_alikes(index: Index) -> list[list[int]]:
    """For each sign, the closest form of each sign that it is taken for, the likeliest first."""
    rare, common = rarities(index.signs), common_ids(index.signs)

    def place(pair: _Pair) -> tuple[float, _Pair]:
        both = rare[index.sign_of[pair.form]] + rare[index.sign_of[pair.other]]
        return round(pair.distance + RARITY * both, 6), pair

    found: list[dict[int, int]] = [{} for _ in index.signs]
    for _, form, other in sorted(_close_pairs(index), key=place):
        a, b = index.sign_of[form], index.sign_of[other]
        are_common = {index.signs[a].id, index.signs[b].id} <= common
        differ_by = sum(map(abs, map(sub, index.counts[form], index.counts[other])))
        fewer, more = sorted((len(found[a]), len(found[b])))
        if fewer < ROOM and more < (MORE_ROOM if are_common and differ_by <= 1 else ROOM):
            found[a].setdefault(b, other)
            found[b].setdefault(a, form)
    return [list(forms.values()) for forms in found]


def _close_pairs(index: Index) -> Iterator[_Pair]:
    forms = [form for form, size in enumerate(index.sizes) if size]
    comparers = {form: Comparer(index.sketch(form), (), _AT_A_GLANCE) for form in forms}
    tried = {(min(f, other), max(f, other)) for f in forms for other in _candidates(index, f)}

    def cost(seen: int, form: int) -> float:
        return comparers[seen].compare(index.sketch(form), WHOLE).cost

    for form, other in tried:
        distance = (cost(form, other) + cost(other, form)) / 2
        distance /= max(index.sizes[form], index.sizes[other]) ** 0.5
        distance += VARIANT * sum(f != index.forms_of[index.sign_of[f]][0] for f in (form, other))
        if distance <= FARTHEST:
            yield _Pair(distance, form, other)


def _candidates(index: Index, form: int) -> Iterator[int]:
    own, known = index.forms_of[index.sign_of[form]], index.priors(VARIANT, 2 * RARITY).lanes
    estimates = index.shortlister.estimates(
        index.sketch(form), (), _AT_A_GLANCE, known, windows=[WHOLE]
    )
    return islice((f for f, _ in estimates if f not in own and index.sizes[f]), TRIED)
