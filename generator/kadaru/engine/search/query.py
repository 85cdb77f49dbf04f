"""What a user may ask, and what comes back."""

from __future__ import annotations

from typing import Any, NamedTuple

from ..errors import MAX_WEDGES, KadaruError
from ..notation.shape import MODES, STANDARD
from .near.pairing import SIDES
from .strokes import Given, checked_strokes, strokes_from_json

LIKELIHOOD, BY_NUMBER, BY_USAGE, BY_WEDGES = ORDERS = ("likelihood", "number", "usage", "wedges")
MOST_TEXT = 200
MOST_RESULTS = 1_000_000_000


class Query(NamedTuple):
    """A shape (`code` or `strokes`), and anything else that narrows the search.

    A stroke is a line (head x, head y, tail x, tail y), a hook (x, y, height) or the track of a
    pen ("path", x, y, x, y, …).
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
        return self._replace(strokes=strokes)


class Matched(NamedTuple):
    """The reading or compound that a text search found. `signs` are the ids of a compound's run."""

    spelling: str
    meanings: tuple[str, ...] = ()
    signs: tuple[str, ...] = ()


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

    A drawing is never exact, however good it is. A word is expected to be found as it was typed.
    """
    if query.strokes or query.exact:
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
