"""What the site's worker calls. Requests and answers are JSON text, and so hold no JS object."""

from __future__ import annotations

import json
from collections.abc import Iterator
from typing import Any

from .drawing.layout import lay_out
from .drawing.svg import DEFAULT_LOOK, Look, svg
from .errors import KadaruError, NotationError
from .index import Index
from .lesson import feedback
from .notation.gottstein import gottstein
from .notation.parse import parse, parse_live
from .notation.shape import shape_of
from .notation.tree import Tree
from .search.query import Result, query_from_json
from .search.run import DEFAULT_LIMIT, search_tree

Json = dict[str, Any]

NARROWEST_TABLET = 8  # sign heights; on a phone it is better to shrink than to break every word


class Service:
    """`data` holds an Index, and for each sign its page and a few words that gloss it."""

    def __init__(self, data: str) -> None:
        loaded = json.loads(data)
        self.index = Index.from_json(loaded["index"])
        self.pages: list[str] = loaded["pages"]
        self.glosses: list[str] = loaded["glosses"]
        self.positions = {sign.id: n for n, sign in enumerate(self.index.signs)}
        self._warming = self._warm_up()

    def answer(self, request: str) -> str:
        asked = json.loads(request)
        methods = (self.search, self.variants, self.draw, self.check, self.typeset)
        method = next(method for method in methods if method.__name__ == asked["method"])
        try:
            return json.dumps(method(asked))
        except NotationError as error:
            return json.dumps({"error": error.summary, "position": error.position})
        except KadaruError as error:
            return json.dumps({"error": str(error)})

    def warm(self) -> bool:
        """Do a small step of the work that searches would otherwise do. False once all is done."""
        return next(self._warming, False)

    def _warm_up(self) -> Iterator[bool]:
        for _ in self.index.warm_up():
            yield True
        for form in range(len(self.index.forms)):
            self.index.layout(form)
            yield True

    def search(self, asked: Json) -> Json:
        """The first `count` results, each drawn with its matching wedges highlighted."""
        query, count = query_from_json(asked["query"]), asked.get("count") or DEFAULT_LIMIT
        tree = _live_tree(query.code)
        if tree is None:
            query = query._replace(code="")
        words = (query.text.strip(), query.gottstein.strip(), query.contains.strip(), query.period)
        if not (tree or query.strokes or query.kinds or query.wedges or any(words)):
            return {"results": [], "idle": True}
        ranked = bool(query.strokes or (tree and not query.exact))
        results = search_tree(self.index, query._replace(limit=count if ranked else None), tree)
        if not results and query.contains.strip() and not self.index.names.look_up(query.contains):
            raise KadaruError(f"no sign is called {query.contains.strip()!r}")
        look = _look(asked)
        return {
            "is_code": not results and _is_code(query.text),
            "results": [self._shown(result, look) for result in results[:count]],
            "total": None if ranked else len(results),
            "more": len(results) == count if ranked else len(results) > count,
        }

    def _shown(self, result: Result, look: Look) -> Json:
        position = self.positions[result.sign]
        sign, forms = self.index.signs[position], self.index.forms_of[position]
        return result._asdict() | {
            "name": sign.name,
            "label": self.index.sign_list.label(sign),
            "page": self.pages[position],
            "gloss": self.glosses[position],
            "svg": svg(self.index.layout(forms[result.form - 1]), look, result.wedges),
        }

    def variants(self, asked: Json) -> Json:
        """Every form of the sign of a result."""
        result, look, index = asked["result"], _look(asked), self.index
        return {
            "forms": [
                {
                    "tags": index.forms[form].tags,
                    "svg": svg(index.layout(form), look, result["wedges"] * (n == result["form"])),
                }
                for n, form in enumerate(index.forms_of[self.positions[result["sign"]]], 1)
            ]
        }

    def draw(self, asked: Json) -> Json:
        """A code as it is being typed, with its cursor or selection."""
        selection = asked.get("selection")
        tree = parse_live(asked["code"], (selection[0], selection[1]) if selection else None)
        counts = gottstein(shape_of(tree.root))
        return {"svg": svg(lay_out(tree), _look(asked)), "gottstein": counts.code}

    def check(self, asked: Json) -> Json:
        """A step of the lesson."""
        shown = parse(asked["shown"])
        verdict = feedback(shown, parse_live(asked["code"]))
        return verdict._asdict() | {"svg": svg(lay_out(shown), _look(asked), verdict.wedges)}

    def typeset(self, asked: Json) -> Json:
        from .text.typeset import Setting, typeset  # the search page starts without it

        setting = Setting(**asked["setting"]).checked()
        look = _look(asked)
        tablet = typeset(asked["text"], self.index, setting, look)
        if not setting.width and tablet.extent[0] > asked["room"]:  # in pixels: break to fit it
            setting = setting._replace(width=max(NARROWEST_TABLET, asked["room"] / look.size))
            tablet = typeset(asked["text"], self.index, setting, look)
        return {
            "svg": tablet.svg(lambda sign: asked["root"] + self.pages[self.positions[sign]]),
            "problems": [problem.message for problem in (*tablet.unknown, *tablet.warnings)],
            "cuneiform": tablet.cuneiform,
        }


def _live_tree(code: str) -> Tree | None:
    """None while there are only brackets."""
    tree = parse_live(code)
    return tree if shape_of(tree.root).kind else None


def _is_code(text: str) -> bool:
    try:
        return _live_tree(text) is not None
    except NotationError:
        return False


def _look(asked: Json) -> Look:
    return DEFAULT_LOOK._replace(**asked.get("look", {})).checked()
