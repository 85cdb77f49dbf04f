"""One list of signs for a query, the likeliest first."""

from __future__ import annotations

from collections.abc import Iterable

from ..errors import KadaruError
from ..index import Index
from ..notation.parse import parse
from ..notation.tree import Tree
from ..signs import ROLES
from . import exact
from .filters import Narrowed, Standing, narrow
from .near.costs import DRAWN, TYPED, Costs, over_picture
from .near.ranking import Hit, Ranking, miscount
from .near.sketch import sketch_of_code, sketch_of_strokes
from .pen.read import plain_strokes
from .pictured import PictureRanking, Recognising, as_priors, picture_costs
from .query import BY_NUMBER, BY_USAGE, LIKELIHOOD, Query, Result

DEFAULT_LIMIT = 20  # for a ranked shape, to which every sign is a candidate


def search(
    index: Index, query: Query, costs: Costs | None = None, recogniser: Recognising | None = None
) -> list[Result]:
    """One result a sign. Raises KadaruError for a query that is not valid."""
    query = query.checked()
    tree = parse(query.code) if query.code.strip() else None
    return search_tree(index, query, tree, costs, recogniser)


def search_tree(
    index: Index,
    query: Query,
    tree: Tree | None,
    costs: Costs | None = None,
    recogniser: Recognising | None = None,
) -> list[Result]:
    """As `search`, for a caller that has parsed the code in its own way."""
    query = query.checked()
    narrowed = narrow(index, query._replace(picture=None, box=None))
    views = exact.views(tree.root, query.mode) if tree else None
    limit = query.limit
    if views and not views.shapes:
        raise KadaruError("the code has no wedge to search for")
    seen = None if query.picture is None else picture_costs(index, query, recogniser)
    if tree and views and query.exact:
        hits = _exact_hits(index, query, tree, views, narrowed)
    elif tree or query.strokes:
        limit = limit or DEFAULT_LIMIT
        sketch = sketch_of_code(tree) if tree else sketch_of_strokes(plain_strokes(query.strokes))
        costs = costs or (TYPED if tree else DRAWN)
        if seen is None:
            ranking = Ranking(index, query, sketch, views, costs)
        else:
            ranking = Ranking(index, query, sketch, views, over_picture(costs), as_priors(seen))
        hits = _ranked_hits(ranking, narrowed, limit)
    elif seen is not None:
        limit = limit or DEFAULT_LIMIT
        hits = _ranked_hits(PictureRanking(index, query, seen), narrowed, limit)
    else:
        hits = _shapeless_hits(index, query, narrowed)
    chosen = _one_a_sign(index, hits)[:limit]
    if query.order != LIKELIHOOD:
        chosen.sort(key=lambda hit: _place(index, index.sign_of[hit.form], query.order))
    matched = narrowed.matched
    return [_result(index, hit).matching(matched.get(index.sign_of[hit.form])) for hit in chosen]


def _result(index: Index, hit: Hit) -> Result:
    sign = index.sign_of[hit.form]
    return Result(
        index.signs[sign].id, index.forms_of[sign].index(hit.form) + 1, hit.exact, hit.wedges
    )


def _one_a_sign(index: Index, hits: Iterable[Hit]) -> list[Hit]:
    best: dict[int, Hit] = {}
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


def _ranked_hits(ranking: Ranking | PictureRanking, narrowed: Narrowed, limit: int) -> list[Hit]:
    """The signs that the text names come before those that it merely resembles."""
    if narrowed.forms is None:
        return ranking.hits(None, limit)
    hits: list[Hit] = []
    for named in (True, False):
        forms = {form for form, standing in narrowed.forms.items() if standing.exact == named}
        if forms and len({ranking.index.sign_of[hit.form] for hit in hits}) < limit:
            hits += [h._replace(place=(not named, *h.place)) for h in ranking.hits(forms, limit)]
    return hits


def _shapeless_hits(index: Index, query: Query, narrowed: Narrowed) -> list[Hit]:
    forms = narrowed.forms
    if forms is None:
        if not query.wedges:
            raise KadaruError(
                "nothing to search for: give a code, a drawing, a picture, some text or a filter"
            )
        forms = dict.fromkeys(range(len(index.forms)), Standing())
    return [
        Hit(
            (*standing, abs(index.sizes[form] - query.wedges) if query.wedges else 0),
            form,
            standing.exact,
            narrowed.wedges.get(form, ()),
        )
        for form, standing in forms.items()
        if not miscount(index.sizes[form], query.wedges) and (standing.exact or not query.exact)
    ]


def _exact_hits(
    index: Index, query: Query, tree: Tree, views: exact.Views, narrowed: Narrowed
) -> list[Hit]:
    """Every sign that encompasses the code, those with the fewest other wedges first."""
    budget = exact.new_budget(len(index.forms))
    hits: dict[int, Hit] = {}
    wanted = exact.size(views)
    matches: dict[exact.Views, exact.Wedges | None] = {}  # forms with one code share their views
    for form in index.smallest_first(index.may_encompass(views, query.mode)):
        sign, size = index.sign_of[form], index.sizes[form]
        if narrowed.forms is not None and form not in narrowed.forms:
            continue
        same = size <= wanted and index.tree(form) == tree
        place = (miscount(size, query.wedges), size, not same)
        if sign not in hits or place < hits[sign].place:
            theirs = index.views(form, query.mode)
            if theirs not in matches:
                matches[theirs] = exact.encompass(theirs, views, budget)
            if wedges := matches[theirs]:
                hits[sign] = Hit(place, form, True, wedges)
    return list(hits.values())
