"""One list of signs for a query, the likeliest first."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ..errors import KadaruError
from ..notation.parse import parse
from ..notation.tree import Tree
from ..signs import ROLES
from . import exact, shortlist
from .costs import COSTS, Costs
from .formsets import set_of
from .index import Index
from .narrow import Narrowed, Standing, narrow
from .near import Comparer, Pairing, Window
from .query import BY_NUMBER, BY_USAGE, LIKELIHOOD, Query, Result
from .sketch import Sketch, sketch_of_code, sketch_of_strokes

DEFAULT_LIMIT = 20  # for a ranked shape, to which every sign is a candidate
SHORTLIST = 260  # (form, window) pairs that get a near match
TIGHTEST = 30  # exact matches that join them
REFINED = 60  # forms that get a second one, refitted
SHORTLIST_WEDGES = 10  # a query with more gets a shorter list in proportion
ESTIMATE_SLACK = 0.15  # "about 10 wedges" is as true of 9 or 11


class _Hit(NamedTuple):
    place: tuple[float, ...]
    form: int
    exact: bool
    wedges: exact.Wedges


def search(index: Index, query: Query, costs: Costs = COSTS) -> list[Result]:
    """One result a sign. Raises KadaruError for a query that is not valid."""
    tree = parse(query.checked().code) if query.code.strip() else None
    return search_tree(index, query, tree, costs)


def search_tree(
    index: Index, query: Query, tree: Tree | None, costs: Costs = COSTS
) -> list[Result]:
    """As `search`, for a caller that has parsed the code in its own way."""
    narrowed = narrow(index, query.checked())
    views = exact.views(tree.root, query.mode) if tree else None
    limit = query.limit
    if views and not views.shapes:
        raise KadaruError("the code has no wedge to search for")
    if tree and views and query.exact:
        hits = _exact_hits(index, query, tree, views, narrowed)
    elif tree or query.strokes:
        limit = limit or DEFAULT_LIMIT
        sketch = sketch_of_code(tree) if tree else sketch_of_strokes(query.strokes)
        hits = _Ranking(index, query, sketch, views, narrowed, costs).hits(limit)
    else:
        hits = _shapeless_hits(index, query, narrowed)
    chosen = _one_a_sign(index, hits)[:limit]
    if query.order != LIKELIHOOD:
        chosen.sort(key=lambda hit: _place(index, index.sign_of[hit.form], query.order))
    return [_result(index, hit) for hit in chosen]


def look_alikes(index: Index, sign: int, count: int, most_cost: float) -> list[Result]:
    """The other signs that this one's main form is most easily taken for, seen whole."""
    sketch = index.sketch(index.forms_of[sign][0])
    if not sketch.marks:
        return []
    scores = index.shortlister.scores(sketch, (), whole_only=True)
    comparer = Comparer(sketch, (), COSTS)
    hits = []
    for form, window in shortlist.best(scores, None, 4 * count + len(index.forms_of[sign])):
        if index.sign_of[form] != sign:
            cost = comparer.compare(index.sketch(form), window).cost
            hits += [_Hit((cost,), form, False, ())] * (
                cost <= most_cost * len(sketch.marks) ** 0.5
            )
    return [_result(index, hit) for hit in _one_a_sign(index, hits)[:count]]


def _result(index: Index, hit: _Hit) -> Result:
    sign = index.sign_of[hit.form]
    return Result(
        index.signs[sign].id, index.forms_of[sign].index(hit.form) + 1, hit.exact, hit.wedges
    )


def _one_a_sign(index: Index, hits: Iterable[_Hit]) -> list[_Hit]:
    best: dict[int, _Hit] = {}
    for hit in sorted(hits):
        best.setdefault(index.sign_of[hit.form], hit)
    return list(best.values())


def _place(index: Index, sign: int, order: str) -> tuple[int, int]:
    if order == BY_NUMBER:
        return (0, sign)
    if order == BY_USAGE:
        kinds = index.sign_list.kinds
        used = {reading.kind for reading in index.signs[sign].readings}
        ranks = (ROLES.index(k.role) * len(kinds) + n for n, k in enumerate(kinds) if k.id in used)
        return (min(ranks, default=len(ROLES) * len(kinds)), sign)
    return (index.sizes[index.forms_of[sign][0]], sign)


def _miscount(size: int, estimate: int | None) -> float:
    return max(0.0, abs(size - estimate) - max(1, estimate * ESTIMATE_SLACK)) if estimate else 0.0


def _shapeless_hits(index: Index, query: Query, narrowed: Narrowed) -> list[_Hit]:
    forms = narrowed.forms
    if forms is None:
        if not query.wedges:
            raise KadaruError(
                "nothing to search for: give a code, a drawing, some text or a filter"
            )
        forms = dict.fromkeys(range(len(index.forms)), Standing())
    return [
        _Hit(
            (*standing, abs(index.sizes[form] - query.wedges) if query.wedges else 0),
            form,
            standing.exact,
            narrowed.wedges.get(form, ()),
        )
        for form, standing in forms.items()
        if not _miscount(index.sizes[form], query.wedges) and (standing.exact or not query.exact)
    ]


def _exact_hits(
    index: Index, query: Query, tree: Tree, views: exact.Views, narrowed: Narrowed
) -> list[_Hit]:
    """Every sign that encompasses the code, those with the fewest other wedges first."""
    budget = exact.new_budget()
    hits: dict[int, _Hit] = {}
    for form in index.smallest_first(index.may_encompass(views, query.mode)):
        sign, size = index.sign_of[form], index.sizes[form]
        if narrowed.forms is not None and form not in narrowed.forms:
            continue
        same = index.tree(form) == tree
        place = (_miscount(size, query.wedges), size, not same)
        if sign not in hits or place < hits[sign].place:
            wedges = exact.encompass(index.views(form, query.mode), views, budget)
            if wedges:
                hits[sign] = _Hit(place, form, True, wedges)
    return list(hits.values())


class _Ranking:
    """Shortlist, near match, exact match and the user's hints, brought to one cost a form."""

    def __init__(
        self,
        index: Index,
        query: Query,
        sketch: Sketch,
        views: exact.Views | None,
        narrowed: Narrowed,
        costs: Costs,
    ) -> None:
        self.index = index
        self.query = query
        self.views = views
        self.standings = narrowed.forms
        self.costs = costs
        self.size = len(sketch.marks)
        self.comparer = Comparer(sketch, query.broken, costs)
        self.budget = exact.new_budget()
        self.likely = index.may_encompass(views, query.mode) if views else 0
        self.scores = index.shortlister.scores(sketch, query.broken, self.likely, self._estimated())

    def _estimated(self) -> int:
        sizes, estimate = self.index.sizes, self.query.wedges
        if not estimate:
            return 0
        return set_of([n for n, size in enumerate(sizes) if not _miscount(size, estimate)])

    def hits(self, limit: int) -> list[_Hit]:
        index = self.index
        allowed = None if self.standings is None else sorted(self.standings)
        share = min(1.0, SHORTLIST_WEDGES / self.size)
        candidates = shortlist.best(self.scores, allowed, round(SHORTLIST * share))
        pairings = self._pairings(candidates + [(n, shortlist.WHOLE) for n in self._tightest()])
        for form in sorted(pairings, key=lambda n: pairings[n].cost)[: round(REFINED * share)]:
            pairings[form] = self.comparer.refine(index.sketch(form), pairings[form])
        hits = [self._hit(form, pairing) for form, pairing in pairings.items()]

        # Signs that missed the shortlist follow it, so a list starts alike whatever its length.
        seen = {index.sign_of[form] for form in pairings}
        if len(seen) < limit:
            tops = [max(values) for values in zip(*self.scores.values(), strict=True)]
            for form in sorted(
                range(len(tops)) if allowed is None else allowed, key=lambda n: -tops[n]
            ):
                if len(seen) < limit and index.sign_of[form] not in seen:
                    seen.add(index.sign_of[form])
                    window = max(self.scores, key=lambda w: self.scores[w][form])
                    pairing = self.comparer.compare(index.sketch(form), window)
                    hits.append(self._hit(form, pairing)._replace(place=(3, len(seen))))
        return hits

    def _tightest(self) -> list[int]:
        """The smallest forms that may encompass the code, however differently they are laid out."""
        forms = self.index.smallest_first(self.likely)
        forms = [form for form in forms if self.standings is None or form in self.standings]
        return [f for n, f in enumerate(forms) if n < TIGHTEST or self.index.sizes[f] == self.size]

    def _pairings(self, candidates: list[tuple[int, Window]]) -> dict[int, Pairing]:
        best: dict[int, Pairing] = {}
        for form, window in dict.fromkeys(candidates):
            pairing = self.comparer.compare(self.index.sketch(form), window)
            if form not in best or pairing.cost < best[form].cost:
                best[form] = pairing
        return best

    def _hit(self, form: int, pairing: Pairing) -> _Hit:
        index, query = self.index, self.query
        costs, size = self.costs, index.sizes[form]
        matched, whole = None, False
        if self.views and self.likely >> form & 1:
            views = index.views(form, query.mode)
            matched = exact.encompass(views, self.views, self.budget)
            whole = bool(views.normal & self.views.normal) and not _miscount(
                self.size, query.wedges
            )
        if matched:
            cost = min(pairing.cost, costs.exact_anywhere + costs.beyond * (size - self.size))
        else:
            cost = pairing.cost + costs.inexact
        cost += costs.miscount * _miscount(size, query.wedges)
        marks = index.sketch(form).marks
        wedges = matched or tuple(sorted({marks[j].number for _, j in pairing.pairs}))
        unnamed = self.standings is not None and not self.standings[form].exact
        # Rounded, so that the last bits of a float cannot order two machines' lists differently.
        return _Hit(
            (unnamed, not (whole and not query.broken), round(cost, 6), round(pairing.cost, 6)),
            form,
            bool(matched),
            wedges,
        )
