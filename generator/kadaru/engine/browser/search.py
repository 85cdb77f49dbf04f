"""What the search page asks."""

from __future__ import annotations

from ..drawing.layout import lay_out
from ..drawing.svg import Look, svg
from ..errors import NotationError
from ..frequency import known_as
from ..notation.gottstein import gottstein
from ..notation.parse import parse_live
from ..notation.shape import shape_of
from ..notation.tree import Tree
from ..search.query import Query, Result, label, query_from_json
from ..search.run import DEFAULT_LIMIT, search_tree
from ..search.words.suggest import suggestions
from ..signs import PERIOD_LABELS
from . import Json, Service, look_of


def search(service: Service, asked: Json) -> Json:
    """The first `count` results, each drawn with its matching wedges highlighted."""
    query = query_from_json(asked["query"])
    tree = _live_tree(query.code)
    if tree is None:
        query = query._replace(code="")
    words = (query.text.strip(), query.gottstein.strip(), query.contains.strip(), query.period)
    if not (tree or query.strokes or query.kinds or query.wedges or any(words)):
        return {"results": [], "idle": True}
    return listed(service, asked, query, tree)


def listed(service: Service, asked: Json, query: Query, tree: Tree | None) -> Json:
    """The answer to a query that asks for something. A ranked list has no `total`."""
    count = asked.get("count") or DEFAULT_LIMIT
    ranked = bool(query.picture or query.strokes or (tree and not query.exact))
    query = query._replace(limit=count if ranked else None)
    recogniser = service.recogniser if query.picture else None
    results = search_tree(service.index, query, tree, recogniser=recogniser)
    look = look_of(asked)
    return {
        "is_code": not any(result.exact for result in results) and _is_code(query.text, results),
        "suggestions": [] if results else _suggestions(service, query.text),
        "results": [_shown(service, query, result, look) for result in results[:count]],
        "total": None if ranked else len(results),
        "more": len(results) == count if ranked else len(results) > count,
    }


def _shown(service: Service, query: Query, result: Result, look: Look) -> Json:
    position = service.positions[result.sign]
    sign, forms = service.index.signs[position], service.index.forms_of[position]
    shown: Json = result.to_json() | {
        "name": sign.name,
        "known": known_as(sign),
        "badge": label(query, result),
        "label": service.index.sign_list.label(sign),
        "page": service.pages[position],
        "gloss": service.glosses[position],
        "svg": svg(service.index.layout(forms[result.form - 1]), look, result.wedges),
    }
    if result.matched:
        shown["matched"]["signs"] = [_in_run(service, one, look) for one in result.matched.signs]
    return shown


def _in_run(service: Service, sign_id: str, look: Look) -> Json:
    """A sign of a compound."""
    index, position = service.index, service.positions[sign_id]
    return {
        "name": index.signs[position].name,
        "page": service.pages[position],
        "svg": svg(index.layout(index.forms_of[position][0]), look),
    }


def variants(service: Service, asked: Json) -> Json:
    """Every form of the sign of a result."""
    result, look, index = asked["result"], look_of(asked), service.index
    matching = {result["form"]: result["wedges"]}
    return {
        "forms": [
            {
                "tags": [PERIOD_LABELS.get(tag, tag) for tag in index.forms[form].tags],
                "svg": svg(index.layout(form), look, matching.get(n, ())),
            }
            for n, form in enumerate(index.forms_of[service.positions[result["sign"]]], 1)
        ]
    }


def draw(service: Service, asked: Json) -> Json:
    """A code as it is being typed, with its cursor or selection."""
    selection = asked.get("selection")
    tree = parse_live(asked["code"], (selection[0], selection[1]) if selection else None)
    counts = gottstein(shape_of(tree.root))
    return {"svg": svg(lay_out(tree), look_of(asked)), "gottstein": counts.code}


def _live_tree(code: str) -> Tree | None:
    """None while there are only brackets."""
    tree = parse_live(code)
    return tree if shape_of(tree.root).kind else None


def _suggestions(service: Service, text: str) -> list[str]:
    """None for a word that is known, and that the rest of the query has ruled out."""
    index = service.index
    if not text.strip() or search_tree(index, Query(text=text, limit=1), None):
        return []
    return suggestions(index.names, text)


def _is_code(text: str, results: list[Result]) -> bool:
    """`du` and `h` parse as codes, but are more likely the start of a word that was found."""
    if results and text.isalnum():
        return False
    try:
        return _live_tree(text) is not None
    except NotationError:
        return False
