"""What the lesson asks."""

from __future__ import annotations

from ..drawing.layout import lay_out
from ..drawing.svg import svg
from ..lesson import feedback
from ..notation.parse import parse, parse_live
from . import Json, Service, look_of


def check(service: Service, asked: Json) -> Json:
    """A step of the lesson."""
    shown = parse(asked["shown"])
    verdict = feedback(shown, parse_live(asked["code"]))
    return verdict._asdict() | {"svg": svg(lay_out(shown), look_of(asked), verdict.wedges)}
