"""What a user may ask, and what comes back."""

from __future__ import annotations

from typing import Any, NamedTuple

from ..errors import MAX_STROKES, MAX_WEDGES, KadaruError
from ..notation.shape import MODES, STANDARD
from .near.pairing import SIDES

LIKELIHOOD, BY_NUMBER, BY_USAGE, BY_WEDGES = ORDERS = ("likelihood", "number", "usage", "wedges")
MOST_TEXT = 200
MOST_COORDINATE = 1e9

_STROKE_SIZES = {"line": 4, "hook": 3}


class Query(NamedTuple):
    """A shape (`code` or `strokes`), and anything else that narrows the search.

    A stroke is a line (head x, head y, tail x, tail y) or a hook (x, y, height).
    """

    code: str = ""
    strokes: tuple[tuple[float, ...], ...] = ()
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
            ("limit", self.limit, MOST_COORDINATE),
            ("wedges", self.wedges, MAX_WEDGES),
        ):
            if number is not None and not 0 < number <= most:
                raise KadaruError(f"{name} must be from 1 to {most:,.0f}")
        if max(map(len, (self.text, self.gottstein, self.contains))) > MOST_TEXT:
            raise KadaruError(f"the text of a search may have at most {MOST_TEXT} characters")
        if len(self.strokes) > MAX_STROKES:
            raise KadaruError(f"a drawing may have at most {MAX_STROKES} strokes")
        if self.strokes and (self.code or self.exact):
            raise KadaruError("a drawing cannot be combined with a code or with an exact search")
        return self


class Result(NamedTuple):
    """A sign's id, its best form counted from 1, and the wedges of that form that matched."""

    sign: str
    form: int
    exact: bool
    wedges: tuple[int, ...] = ()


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


def strokes_from_json(strokes: object) -> tuple[tuple[float, ...], ...]:
    if not isinstance(strokes, list):
        raise KadaruError("strokes must be a list")
    for n, stroke in enumerate(strokes, 1):
        if not (
            isinstance(stroke, list)
            and stroke
            and _STROKE_SIZES.get(str(stroke[0])) == len(stroke) - 1
            and all(type(v) in (int, float) and abs(v) <= MOST_COORDINATE for v in stroke[1:])
            and (stroke[0] == "line" or stroke[3] >= 0)
        ):
            raise KadaruError(
                f'stroke {n}: expected ["line", head x, head y, tail x, tail y] '
                'or ["hook", x, y, height]'
            )
    return tuple(tuple(map(float, stroke[1:])) for stroke in strokes)
