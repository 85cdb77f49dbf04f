"""The strokes of a drawing as they are given, checked and brought to one form.

A *line* is (head x, head y, tail x, tail y) and a *hook* is (x, y, height): each states one wedge.
A *path* is ("path", x, y, x, y, …): the track of a pen, which `pen` has to make sense of.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from ..errors import MAX_STROKES, KadaruError

LINE, HOOK, PATH = "line", "hook", "path"
MOST_POINTS = 2_000  # of a path
MOST_COORDINATE = 1e9

Plain = tuple[float, ...]  # a line or a hook
Given = tuple[Any, ...]  # one of those, or a path

_EXPECTED = (
    'expected ["line", head x, head y, tail x, tail y], ["hook", x, y, height] '
    'or ["path", x, y, x, y, …]'
)


def checked_strokes(strokes: object) -> tuple[Given, ...]:
    """Strokes from Python, which may leave out the word that opens a stroke in JSON."""
    listed = _items(strokes)
    if listed is None:
        raise KadaruError("strokes must be a list")
    if len(listed) > MAX_STROKES:
        raise KadaruError(f"a drawing may have at most {MAX_STROKES} strokes")
    return tuple([_checked(_items(stroke) or [], n) for n, stroke in enumerate(listed, 1)])


def strokes_from_json(strokes: object) -> tuple[Given, ...]:
    if not isinstance(strokes, list):
        raise KadaruError("strokes must be a list")
    for n, stroke in enumerate(strokes, 1):
        if not (isinstance(stroke, list) and stroke and isinstance(stroke[0], str)):
            raise KadaruError(f"stroke {n}: {_EXPECTED}")
    return checked_strokes(strokes)


def stroke_to_json(stroke: Plain) -> list[str | float]:
    return [HOOK if len(stroke) == 3 else LINE, *stroke]


def are_coordinates(values: Iterable[Any]) -> bool:
    """Whether all are real numbers, and neither vast nor NaN."""
    try:
        return all(
            not isinstance(value, bool) and -MOST_COORDINATE <= value <= MOST_COORDINATE
            for value in values
        )
    except (TypeError, ValueError, ArithmeticError):
        return False


def _items(value: object) -> list[Any] | None:
    is_list = isinstance(value, Iterable) and not isinstance(value, str | bytes | dict)
    return list(value) if is_list else None  # type: ignore[call-overload]


def _checked(values: list[Any], n: int) -> Given:
    if values and isinstance(values[0], str):
        kind, *values = values
    else:
        kind = HOOK if len(values) <= 3 else LINE if len(values) == 4 else PATH
    if kind == PATH and len(values) > 2 * MOST_POINTS:
        raise KadaruError(f"stroke {n}: a path may have at most {MOST_POINTS:,} points")
    if are_coordinates(values):
        if kind == PATH and values and len(values) % 2 == 0:
            return (PATH, *map(float, values))
        if (kind, len(values)) == (LINE, 4) or (
            (kind, len(values)) == (HOOK, 3) and values[2] >= 0
        ):
            return tuple(map(float, values))
    raise KadaruError(f"stroke {n}: {_EXPECTED}")
