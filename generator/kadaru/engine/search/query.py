"""What a user may ask, and what comes back."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, NamedTuple

from ..errors import MAX_WEDGES, KadaruError
from ..notation.shape import MODES, STANDARD
from .near.pairing import SIDES
from .strokes import Given, are_coordinates, checked_strokes, strokes_from_json

if TYPE_CHECKING:
    from ..picture.grey import Bounds, Picture
from .words.found import Matched

LIKELIHOOD, BY_NUMBER, BY_USAGE, BY_WEDGES = ORDERS = ("likelihood", "number", "usage", "wedges")
MOST_TEXT = 200
MOST_RESULTS = 1_000_000_000


class Query(NamedTuple):
    """A shape (`code` or `strokes`), a picture, and anything else that narrows the search.

    A stroke is a line (head x, head y, tail x, tail y), a hook (x, y, height) or the track of a
    pen ("path", x, y, x, y, …). The engine opens no files: `kadaru.search` and the command put a
    Picture in the place of its path.
    """

    code: str = ""
    strokes: tuple[Given, ...] = ()
    text: str = ""
    gottstein: str = ""
    mode: str = STANDARD
    exact: bool = False
    broken: tuple[str, ...] = ()
    limit: int | None = None
    wedges: int | None = None
    contains: str = ""
    kinds: tuple[str, ...] = ()
    period: str = ""
    order: str = LIKELIHOOD
    picture: Picture | str | None = None
    box: Bounds | None = None

    def checked(self) -> Query:
        for name, several in (("broken", self.broken), ("kinds", self.kinds)):
            if isinstance(several, str):
                raise KadaruError(f"{name} must be a tuple, such as ({several!r},)")
        for name, values, valid in (
            ("mode", [self.mode], MODES),
            ("order", [self.order], ORDERS),
            ("broken side", self.broken, SIDES),
        ):
            for value in values:
                if value not in valid:
                    raise KadaruError(f"unknown {name} {value!r}: expected {', '.join(valid)}")
        for name, number, most in (
            ("limit", self.limit, MOST_RESULTS),
            ("wedges", self.wedges, MAX_WEDGES),
        ):
            if number is not None and not 0 < number <= most:
                raise KadaruError(f"{name} must be from 1 to {most:,}")
        if max(map(len, (self.text, self.gottstein, self.contains))) > MOST_TEXT:
            raise KadaruError(f"the text of a search may have at most {MOST_TEXT} characters")
        strokes = checked_strokes(self.strokes)
        if strokes and (self.code or self.exact):
            raise KadaruError("a drawing cannot be combined with a code or with an exact search")
        if self.picture is None and self.box is not None:
            raise KadaruError("a box needs a picture")
        if self.picture is not None and self.exact:
            raise KadaruError("a picture cannot be combined with an exact search")
        box = None if self.box is None else _checked_box(self.box)
        return self._replace(strokes=strokes, box=box)


def _checked_box(box: Any) -> Bounds:
    if not (isinstance(box, tuple | list) and len(box) == 4 and are_coordinates(box)):
        raise KadaruError("box must be four numbers: left, top, right, bottom")
    left, top, right, bottom = map(float, box)
    return left, top, right, bottom


class _Found(NamedTuple):
    sign: str
    form: int
    exact: bool
    wedges: tuple[int, ...] = ()


class Result(_Found):
    """A sign's id, its best form counted from 1, and the wedges of that form that matched.

    `matched` is an attribute and no part of the tuple, since callers unpack a result into four.
    """

    matched: Matched | None = None

    def matching(self, matched: Matched | None) -> Result:
        result = Result(*self)
        result.matched = matched
        return result

    def to_json(self) -> dict[str, Any]:
        return self._asdict() | ({"matched": self.matched._asdict()} if self.matched else {})


def label(query: Query, result: Result) -> str:
    """`exact`, `near`, or nothing where the word would tell the user nothing.

    A drawing or a picture is never exact, however good. A word is expected to be found as typed.
    """
    if query.strokes or query.exact or (query.picture and not query.code.strip()):
        return ""
    if not result.exact:
        return "near"
    return "exact" if query.code.strip() else ""


def query_from_json(data: object) -> Query:
    """Fields that are null or not a query's are passed over, so a line may carry its own labels."""
    if not isinstance(data, dict):
        raise KadaruError("expected a JSON object")
    fields: dict[str, Any] = {}
    for name, default in Query._field_defaults.items():
        value = data.get(name)
        if value is None:
            continue
        if name == "strokes":
            value = strokes_from_json(value)
        elif name == "box":
            value = _checked_box(value)
        elif name == "picture":
            if not isinstance(value, str) or not value:
                raise KadaruError("picture must be the path of a picture file")
        elif isinstance(default, tuple):
            value = [value] if isinstance(value, str) else value
            if not isinstance(value, list) or not all(isinstance(item, str) for item in value):
                raise KadaruError(f"{name} must be a list of strings")
            value = tuple(value)
        elif type(value) is not (int if default is None else type(default)):
            wanted = {str: "a string", bool: "true or false"}.get(type(default), "a whole number")
            raise KadaruError(f"{name} must be {wanted}")
        fields[name] = value
    return Query(**fields)
