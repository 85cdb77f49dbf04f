"""Gives each promising form one cost, from the near match, the exact match and the hints."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import chain, islice
from math import ceil
from typing import NamedTuple

from ...index import Index, Priors
from ...notation.shape import GOTTSTEIN
from .. import exact
from ..bitsets import flags, lanes, set_of
from ..query import Query
from .costs import Costs
from .pairing import Comparer, Pairing, Window, shrinkage
from .shortlist import WHOLE, WINDOWS, points
from .sketch import Sketch

SHORTLIST = 150  # (form, window) pairs that get a near match
REFINED = 50  # forms that are then compared again, with the window refitted
TIGHTEST = 10  # the smallest exact matches join the shortlist, however they are laid out
MOST_A_FORM, MOST_A_SIGN = 2, 5  # the most places on the shortlist that one may take
# A query of more than SHORT_QUERY wedges is slower to compare and fits fewer forms. SHORTLIST and
# REFINED are divided for it, by its length in SHORT_QUERYs to the power of SHRINKING.
SHORT_QUERY, SHRINKING = 7, 1.2
FOR_DRAWING = 4 / 3  # and multiplied for a drawing, whose shortlist no exact match guides
ESTIMATE_SLACK = 0.15  # "about 10 wedges" is as true of 9 or 11
FAITHFUL = 0.5  # a drawing that costs no more than this a wedge is taken for a copy of the form

# A form that is just what was typed or drawn goes first. Forms that were not refined go last,
# since their costs are incomplete.
_SAME_SHAPE, _REFINED, _FOLLOWING = range(3)


class Hit(NamedTuple):
    """Hits sort by `place`."""

    place: tuple[float, ...]
    form: int
    exact: bool
    wedges: exact.Wedges


def miscount(size: int, estimate: int | None) -> float:
    """By how many wedges an estimate is clearly off."""
    return max(0.0, abs(size - estimate) - max(1, estimate * ESTIMATE_SLACK)) if estimate else 0.0


class Ranking:
    """`views` is None for a drawing. With a picture, `priors` are the costs that it gives."""

    def __init__(
        self,
        index: Index,
        query: Query,
        sketch: Sketch,
        views: exact.Views | None,
        costs: Costs,
        priors: Priors | None = None,
    ) -> None:
        if query.mode == GOTTSTEIN:
            costs = costs._replace(hook_for_diagonal=0.0)
        self.index = index
        self.query = query
        self.views = views
        self.costs = costs
        self.size = len(sketch.marks)
        self.priors = priors or index.priors(costs.variant, costs.rarity)
        self.comparer = Comparer(sketch, query.broken, costs)
        self.budget = exact.new_budget(len(index.forms))
        self.likely = index.may_encompass(views, query.mode) if views else 0
        self.is_likely = flags(self.likely).ljust(len(index.forms), b"\0")

    def hits(self, allowed: set[int] | None, limit: int) -> list[Hit]:
        """The best forms among those allowed, for at least `limit` signs if there are so many.

        The same forms are refined whatever the limit, so a short list is the start of a long one.
        """
        index = self.index
        share = min(1.0, SHORT_QUERY / self.size) ** SHRINKING * (1 if self.views else FOR_DRAWING)
        candidates = self._shortlist(self._estimates(allowed), allowed, ceil(SHORTLIST * share))
        pairings: dict[int, Pairing] = {}
        for form, window in dict.fromkeys(chain(candidates, self._tightest(allowed))):
            pairing = self.comparer.compare(index.sketch(form), window)
            pairings[form] = min(pairing, pairings.get(form, pairing))

        def promise(form: int) -> tuple[bool, float, int]:
            cost = self._cost(form, pairings[form], bool(self.is_likely[form]))
            return not self._is_whole(form, pairings[form]), cost, form

        ordered = sorted(pairings, key=promise)
        best = ordered[: ceil(REFINED * share)]
        hits = [
            self._hit(form, self.comparer.refine(index.sketch(form), pairings[form]))
            for form in best
        ]
        seen = {index.sign_of[form] for form in best}
        signs = index.signs if allowed is None else {index.sign_of[form] for form in allowed}
        wanted = min(limit, len(signs))
        rest = chain(((form, WHOLE) for form in ordered), self._estimates(allowed))
        while len(seen) < wanted:
            form, window = next(rest)
            if index.sign_of[form] not in seen and (allowed is None or form in allowed):
                seen.add(index.sign_of[form])
                pairing = pairings.get(form) or self.comparer.compare(index.sketch(form), window)
                hits.append(self._hit(form, pairing)._replace(place=(_FOLLOWING, len(seen))))
        return hits

    def _estimates(self, allowed: set[int] | None) -> Iterator[tuple[int, Window]]:
        index, costs, shortlister = self.index, self.costs, self.index.shortlister
        ones = shortlister.lanes.ones
        known = self.priors.lanes + (ones - lanes(self.is_likely)) * points(costs.inexact)
        if self.query.wedges:
            off = [points(costs.miscount * miscount(n, self.query.wedges)) for n in range(256)]
            known += lanes(index.sizes.translate(bytes(off)))
        barred = 0 if allowed is None else ones - lanes(flags(set_of(list(allowed))))
        yield from shortlister.estimates(
            self.comparer.query, self.query.broken, costs, known, barred
        )

    def _shortlist(
        self, estimates: Iterator[tuple[int, Window]], allowed: set[int] | None, count: int
    ) -> list[tuple[int, Window]]:
        forms: Counter[int] = Counter()
        signs: Counter[int] = Counter()
        found = []
        for form, window in islice(estimates, count * len(WINDOWS)):
            sign = self.index.sign_of[form]
            has_room = forms.get(form, 0) < MOST_A_FORM and signs.get(sign, 0) < MOST_A_SIGN
            if has_room and (allowed is None or form in allowed):
                found.append((form, window))
                if len(found) == count:
                    break
                forms[form] += 1
                signs[sign] += 1
        return found

    def _tightest(self, allowed: set[int] | None) -> Iterator[tuple[int, Window]]:
        forms = self.index.smallest_first(self.likely)
        for n, form in enumerate(f for f in forms if allowed is None or f in allowed):
            if n >= TIGHTEST and self.index.sizes[form] > self.size:
                break
            yield form, WHOLE

    def _is_whole(self, form: int, pairing: Pairing) -> bool:
        """Whether the query is this very form, and the user has given no reason to doubt it."""
        query = self.query
        is_doubted = query.broken or query.picture or miscount(self.size, query.wedges)
        if self.index.sizes[form] != self.size or is_doubted:
            return False
        if self.views is None:
            return len(pairing.pairs) == self.size and pairing.cost <= FAITHFUL * self.size
        return bool(
            self.is_likely[form] and self.views.normal & self.index.views(form, query.mode).normal
        )

    def _cost(self, form: int, pairing: Pairing, encompasses: bool) -> float:
        costs, size = self.costs, self.index.sizes[form]
        if encompasses:
            lost = shrinkage(max(0, size - self.size), self.size)
            cost = min(pairing.cost, costs.scattered + costs.broken_off * lost)
        else:
            cost = pairing.cost + costs.inexact
        cost += self.priors.costs[form] + costs.miscount * miscount(size, self.query.wedges)
        # Rounded, so that the last bits of a float cannot order two machines' lists differently.
        return round(cost, 6)

    def _hit(self, form: int, pairing: Pairing) -> Hit:
        matched = None
        if self.views and self.is_likely[form]:
            views = self.index.views(form, self.query.mode)
            matched = exact.encompass(views, self.views, self.budget)
        cost = self._cost(form, pairing, bool(matched))
        place = (_REFINED, cost, 0.0)
        if self._is_whole(form, pairing):
            # Between copies of one drawing, the closer one wins however rare its sign.
            place = (_SAME_SHAPE, 0.0 if self.views else round(pairing.cost, 1), cost)
        marks = self.index.sketch(form).marks
        wedges = matched or tuple(sorted({marks[j].number for _, j in pairing.pairs}))
        return Hit(place, form, bool(matched), wedges)
