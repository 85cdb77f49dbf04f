"""What the site's worker calls. Requests and answers are JSON text, and so hold no JS object."""

from __future__ import annotations

import json
from collections.abc import Iterator
from importlib import import_module
from itertools import chain
from typing import TYPE_CHECKING, Any

from ..drawing.svg import DEFAULT_LOOK, Look
from ..errors import KadaruError, NotationError
from ..index import Index

if TYPE_CHECKING:
    from ..picture.recogniser import Recogniser

Json = dict[str, Any]

# The module of each method. It is imported on first use, so a page loads only what it needs.
METHODS = {
    "search": "search",
    "variants": "search",
    "draw": "search",
    "read": "pen",
    "encode": "pen",
    "search_picture": "picture",
    "next_box": "picture",
    "box_at": "picture",
    "line": "line",
    "check": "lesson",
    "mark": "practice",
    "typeset": "typeset",
}


class Service:
    """`data` holds an Index, and for each sign its page and a few words that gloss it."""

    recogniser: Recogniser  # there once `take_weights` has been called

    def __init__(self, data: str) -> None:
        loaded = json.loads(data)
        self.index = Index.from_json(loaded["index"])
        self.pages: list[str] = loaded["pages"]
        self.glosses: list[str] = loaded["glosses"]
        self.positions = {sign.id: n for n, sign in enumerate(self.index.signs)}
        self._warming: Iterator[bool] = self._warm_up()

    def answer(self, request: str) -> str:
        asked = json.loads(request)
        name = asked["method"]
        method = getattr(import_module(f"{__name__}.{METHODS[name]}"), name)
        try:
            return json.dumps(method(self, asked))
        except NotationError as error:
            return json.dumps({"error": error.summary, "position": error.position})
        except KadaruError as error:
            return json.dumps({"error": str(error)})

    def take_weights(self, weights: bytes) -> None:
        """Set up the picture reader, whose modules and weights come only when they are needed."""
        from ..picture.recogniser import Recogniser

        self.recogniser = Recogniser(weights)
        self._warming = chain((True for _ in self.recogniser.warm_up(self.index)), self._warming)

    def warm(self) -> bool:
        """Do a small step of the work that searches would otherwise do. False once all is done."""
        return next(self._warming, False)

    def _warm_up(self) -> Iterator[bool]:
        for _ in self.index.warm_up():
            yield True
        for form in range(len(self.index.forms)):
            self.index.layout(form)
            yield True


def look_of(asked: Json) -> Look:
    return DEFAULT_LOOK._replace(**asked.get("look", {})).checked()
