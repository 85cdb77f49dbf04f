"""The practice page's request: mark a drawing of a given sign."""

from __future__ import annotations

from ..drawing.svg import svg
from ..lesson import mark_drawing
from ..search.strokes import strokes_from_json
from . import Json, Service, look_of


def mark(service: Service, asked: Json) -> Json:
    """`svg` is the nearest form, with the wedges that the drawing lacks picked out."""
    index, position = service.index, service.positions[asked["sign"]]
    marked = mark_drawing(index, position, strokes_from_json(asked["strokes"]))
    layout = index.layout(index.forms_of[position][marked.form - 1])
    return {
        "right": marked.right,
        "message": marked.message,
        "extra": marked.extra,
        "svg": svg(layout, look_of(asked), highlight=marked.missing),
    }
