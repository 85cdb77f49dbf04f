"""Placed wedges or drawn strokes -> a sketch: the wedges in a unit square, ready to compare."""

from __future__ import annotations

from cmath import phase
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import degrees
from typing import NamedTuple

from ...drawing.layout import lay_out
from ...drawing.placed import Layout, Wedge
from ...drawing.proportions import HEAD_WIDTH, HOOK_ASPECT
from ...notation.tree import (
    DOWNWARD,
    HOOK,
    HORIZONTAL,
    ROW,
    UPWARD,
    VERTICAL,
    WEDGE_KINDS,
    WILDCARD,
    Adjusted,
    Node,
    Stroke,
    Tree,
)

# A form's diagonal may be so flat or so steep that it passes for a horizontal or a vertical too.
# Its kind then has two letters, such as `dh`.
TWO_FACED = tuple(a + b for a in (DOWNWARD, UPWARD) for b in (HORIZONTAL, VERTICAL))
KINDS = (*WEDGE_KINDS, *TWO_FACED, WILDCARD)
COLUMN_WIDTH = 0.4  # for each wedge that stands beside another in a typed code
HEAD_ROOM = 0.16  # what a head adds to either side of its stem, for a sign 1 high
NARROWEST = 0.3  # the least width or height that is stretched to the square, for a sign 1 high
HOOK_ARM = 0.4j  # how far a hook reaches above and below its point, for a hook 1 high
HOOK_RUN = 0.2 + 0.2j  # the short diagonal that a hook is compared as, for a hook 1 high
DIAGONAL_SHIFT = 0.25  # how far along a diagonal is the spot where a hook would stand for it
# A drawn line is of one kind up to these slopes (in degrees, downwards), and shades into the next.
_SLOPES = (
    (-70, VERTICAL),
    (-50, UPWARD),
    (-28, UPWARD),
    (-8, HORIZONTAL),
    (8, HORIZONTAL),
    (28, DOWNWARD),
    (55, DOWNWARD),
    (76, VERTICAL),
)


class Mark(NamedTuple):
    """A wedge in a sketch. `kind` and `other` are positions in KINDS.

    A drawn line may slope between two kinds. `doubt` is then the chance, up to 0.5, that it was
    meant as the `other` one.
    """

    kind: int
    head: complex
    tail: complex
    number: int
    other: int = 0
    doubt: float = 0.0


class Sketch(NamedTuple):
    """`aspect` is the width, for height 1, that the marks had before they were squared."""

    marks: tuple[Mark, ...]
    aspect: float


def sketch_of_layout(layout: Layout) -> Sketch:
    marked = []
    for wedge in layout.wedges:
        both = wedge.kind + _kinds_of_line(wedge.tail - wedge.head)[0]
        mark = _mark(wedge)
        marked.append((wedge, mark._replace(kind=KINDS.index(both)) if both in TWO_FACED else mark))
    return _squared(marked)


def sketch_of_code(tree: Tree) -> Sketch:
    """A typed code rarely states a width, so it is given one that suits its wedges."""
    if tree.width == 1:
        tree = tree._replace(width=max(1.0, _columns(tree.root) * COLUMN_WIDTH))
    return _squared([(wedge, _mark(wedge)) for wedge in lay_out(tree).wedges])


def _columns(node: Node) -> int:
    if isinstance(node, Stroke):
        return node.heads if node.kind == HORIZONTAL else 1
    if isinstance(node, Adjusted):
        return _columns(node.child)
    widths = [_columns(child) for child in node.children]
    return sum(widths) if node.kind == ROW else max(widths, default=0)


def sketch_of_strokes(strokes: Iterable[Sequence[float]]) -> Sketch:
    """The same sketch whatever the order in which the strokes were drawn."""
    marked = []
    for wedge in wedges_of_strokes(sorted(map(tuple, strokes))):
        mark = _mark(wedge)
        if wedge.kind != HOOK:
            _, other, doubt = _kinds_of_line(wedge.tail - wedge.head)
            mark = mark._replace(other=KINDS.index(other), doubt=doubt)
        marked.append((wedge, mark))
    return _squared(marked)


def wedges_of_strokes(strokes: Iterable[Sequence[float]]) -> list[Wedge]:
    """Lines are (head x, head y, tail x, tail y) and hooks (centre x, centre y, height)."""
    wedges = []
    for number, (x, y, *rest) in enumerate(strokes):
        start = complex(x, y)
        if len(rest) == 1:
            reach = rest[0] / HOOK_ASPECT / 2
            wedges.append(Wedge(HOOK, number, start - reach, start + reach, rest[0]))
        else:
            end = complex(rest[0], rest[1])
            wedges.append(Wedge(_kinds_of_line(end - start)[0], number, start, end, HEAD_WIDTH))
    return wedges


def strokes_of(wedges: Iterable[Wedge]) -> tuple[tuple[float, ...], ...]:
    """A faithful tracing of placed wedges: the inverse of `wedges_of_strokes`."""
    return tuple(
        (((w.head + w.tail) / 2).real, ((w.head + w.tail) / 2).imag, w.width)
        if w.kind == HOOK
        else (w.head.real, w.head.imag, w.tail.real, w.tail.imag)
        for w in wedges
    )


def _kinds_of_line(run: complex) -> tuple[str, str, float]:
    slope = (degrees(phase(run)) + 90) % 180 - 90
    for (low, below), (high, above) in pairwise(_SLOPES):
        if low <= slope < high:
            share = (slope - low) / (high - low)
            return (below, above, share) if share < 0.5 else (above, below, 1 - share)
    return VERTICAL, VERTICAL, 0.0


def _mark(wedge: Wedge) -> Mark:
    head, tail = wedge.head, wedge.tail
    if wedge.kind == HOOK:
        # A hook is compared as a short diagonal, since the two are so easily confused.
        centre = (head + tail) / 2
        head, tail = centre, centre + wedge.width * HOOK_RUN
    else:
        # A line is judged by its slope and not by its kind, as a tracing of it would be.
        looks, other, doubt = _kinds_of_line(tail - head)
        if (tail.imag < head.imag) if looks == VERTICAL else (tail.real < head.real):
            head, tail = tail, head  # drawn from the wrong end, or reversed with `?`
        downward = (1 - doubt if looks == DOWNWARD else 0) + (doubt if other == DOWNWARD else 0)
        head += (tail - head) * DIAGONAL_SHIFT * downward
    kind = KINDS.index(wedge.kind)
    return Mark(kind, head, tail, wedge.number, kind)


def _squared(marked: list[tuple[Wedge, Mark]]) -> Sketch:
    """Head widths play no part, as a drawing has none: a tracing of a form equals the form."""
    if not marked:
        return Sketch((), 1.0)
    points = []
    for wedge, _ in marked:
        arm = wedge.width * HOOK_ARM if wedge.kind in (HOOK, WILDCARD) else 0
        points += [wedge.head + arm, wedge.tail - arm]
    corner, width, height = _bounds(points)
    unit = max(height, width / 2) or 1.0
    for wedge, _ in marked:
        if wedge.kind in (HORIZONTAL, VERTICAL):
            horn = unit * HEAD_ROOM * (1j if wedge.kind == HORIZONTAL else 1)
            points += [wedge.head - horn, wedge.head + horn]
    corner, width, height = _bounds(points)
    centre = corner + complex(width, height) / 2
    width, height = max(width, unit * NARROWEST), max(height, unit * NARROWEST)

    def square(point: complex) -> complex:
        point -= centre
        return complex(round(point.real / width + 0.5, 3), round(point.imag / height + 0.5, 3))

    marks = (mark._replace(head=square(mark.head), tail=square(mark.tail)) for _, mark in marked)
    return Sketch(tuple(marks), round(width / height, 3))


def _bounds(points: list[complex]) -> tuple[complex, float, float]:
    xs, ys = [p.real for p in points], [p.imag for p in points]
    return complex(min(xs), min(ys)), max(xs) - min(xs), max(ys) - min(ys)
