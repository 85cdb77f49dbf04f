"""What the page asks about a picture.

Each request brings its own upright cut-out of the picture, and gives places in the pixels of that.
"""

from __future__ import annotations

from binascii import a2b_base64

from ..picture.grey import Picture
from ..search.query import query_from_json
from . import Json, Service
from .search import listed


def search_picture(service: Service, asked: Json) -> Json:
    """As `search`, for the sign in the query's box."""
    query = query_from_json(asked["query"])._replace(picture=_picture(asked))
    return listed(service, asked, query, None)


def next_box(service: Service, asked: Json) -> Json:
    """A box round the sign that follows the one in a box, or None at the end of the line."""
    return {"box": service.recogniser.next_box(_picture(asked), tuple(asked["box"]))}


def box_at(service: Service, asked: Json) -> Json:
    """A box round the sign at a point, or None on blank paper."""
    x, y = asked["point"]
    return {"box": service.recogniser.box_at(_picture(asked), x, y, asked.get("height"))}


def _picture(asked: Json) -> Picture:
    cutout = asked["picture"]
    return Picture(cutout["width"], cutout["height"], a2b_base64(cutout["grey"]))
