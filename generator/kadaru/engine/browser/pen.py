"""What the drawing pad asks."""

from __future__ import annotations

from ..search.coding.write import code_of_strokes
from ..search.pen.read import understand
from ..search.strokes import stroke_to_json, strokes_from_json
from . import Json, Service


def read(service: Service, asked: Json) -> Json:
    """The wedges that some strokes show, in whole numbers, since the page's address holds them."""
    return {
        "wedges": [
            {"stroke": stroke_to_json(tuple(map(round, wedge.stroke))), "made_by": wedge.made_by}
            for wedge in understand(strokes_from_json(asked["strokes"]))
        ]
    }


def encode(service: Service, asked: Json) -> Json:
    """A drawing as a code."""
    return {"code": code_of_strokes(strokes_from_json(asked["strokes"]))}
