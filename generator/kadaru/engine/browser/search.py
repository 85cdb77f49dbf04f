"""What the search page asks."""

from __future__ import annotations

from ..drawing.layout import lay_out
from ..drawing.svg import Look, svg
from ..errors import KadaruError, NotationError
from ..notation.gottstein import gottstein
from ..notation.parse import parse_live
from ..notation.shape import shape_of
from ..notation.tree import Tree
from ..search.query import Result, query_from_json
from ..search.run import DEFAULT_LIMIT, search_tree
from . import Json, Service, look_of


def search(service: Service, asked: Json) -> Json:
    """The first `count` results, each drawn with its matching wedges highlighted."""
    query, count = query_from_json(asked["query"]), asked.get("count") or DEFAULT_LIMIT
    tree = _live_tree(query.code)
    if tree is None:
        query = query._replace(code="")
    words = (query.text.strip(), query.gottstein.strip(), query.contains.strip(), query.period)
    if not (tree or query.strokes or query.kinds or query.wedges or any(words)):
        return {"results": [], "idle": True}
    ranked = bool(query.strokes or (tree and not query.exact))
    results = search_tree(service.index, query._replace(limit=count if ranked else None), tree)
    if not results and query.contains.strip() and not service.index.names.look_up(query.contains):
        raise KadaruError(f"no sign is called {query.contains.strip()!r}")
    look = look_of(asked)
    return {
        "is_code": not results and _is_code(query.text),
        "results": [_shown(service, result, look) for result in results[:count]],
        "total": None if ranked else len(results),
        "more": len(results) == count if ranked else len(results) > count,
    }


def _shown(service: Service, result: Result, look: Look) -> Json:
    position = service.positions[result.sign]
    sign, forms = service.index.signs[position], service.index.forms_of[position]
    return result._asdict() | {
        "name": sign.name,
        "label": service.index.sign_list.label(sign),
        "page": service.pages[position],
        "gloss": service.glosses[position],
        "svg": svg(service.index.layout(forms[result.form - 1]), look, result.wedges),
    }


def variants(service: Service, asked: Json) -> Json:
    """Every form of the sign of a result."""
    result, look, index = asked["result"], look_of(asked), service.index
    return {
        "forms": [
            {
                "tags": index.forms[form].tags,
                "svg": svg(index.layout(form), look, result["wedges"] * (n == result["form"])),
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


def _is_code(text: str) -> bool:
    try:
        return _live_tree(text) is not None
    except NotationError:
        return False
