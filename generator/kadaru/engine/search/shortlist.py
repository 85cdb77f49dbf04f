"""Picks the forms, and the parts of them, that are worth a near match.

Every form is scored at once (see `formsets`): points for each wedge of the query that has one of
its family nearby, fewer for each wedge that the form has too many.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator

from ..notation.tree import DOWNWARD, HOOK, WILDCARD
from .formsets import lanes, lanes_of_set, read_lanes
from .near import BOTTOM, LEFT, RIGHT, TOP, Window
from .sketch import KINDS, Mark, Sketch

COLUMNS, ROWS = 12, 8
RADII = (0.13, 0.25, 0.4)  # a wedge earns NEARBY points within each
NEARBY, PRESENT, LIKELY_EXACT, ESTIMATED = 2, 4, 3, 8
SPARE_IN_WHOLE, SPARE_IN_PART, UNEXPLAINED_PART = 2.0, 0.8, 4
_MOST_LOST = 100

WHOLE = Window()
# Each window, and the broken sides that would explain it.
_WINDOWS: tuple[tuple[Window, set[str]], ...] = (
    # The query has a wedge too many at one end.
    (Window(-0.3, 1.3), set()),
    (Window(0.0, 1.3), set()),
    (Window(0.0, 0.7), {RIGHT}),
    (Window(0.3, 0.7), {LEFT}),
    (Window(0.0, 0.45), {RIGHT}),
    (Window(0.55, 0.45), {LEFT}),
    (Window(0.25, 0.5), {LEFT, RIGHT}),
    (Window(0.0, 1.0, 0.0, 0.6), {BOTTOM}),
    (Window(0.0, 1.0, 0.4, 0.6), {TOP}),
)


def _family(kind: int) -> str:
    return HOOK if KINDS[kind] == DOWNWARD else KINDS[kind]


def _cell(point: complex) -> tuple[int, int]:
    column, row = int(point.real * COLUMNS), int(point.imag * ROWS)
    return min(max(column, 0), COLUMNS - 1), min(max(row, 0), ROWS - 1)


def features(form: Sketch) -> Iterator[str]:
    """`h3,1` is a horizontal with its head in that cell; `h*2` is a second horizontal."""
    seen: Counter[str] = Counter()
    for mark in form.marks:
        family = _family(mark.kind)
        seen[family] += 1
        yield f"{family}*{seen[family]}"
        yield "{}{},{}".format(family, *_cell(mark.head))


class Shortlister:
    def __init__(self, sets: dict[str, int], sizes: bytes) -> None:
        self.sets = sets
        self.sizes = sizes
        self._nearby: dict[tuple[frozenset[str], int, int], int] = {}

    def scores(
        self,
        query: Sketch,
        broken: Collection[str],
        likely: int = 0,
        estimated: int = 0,
        whole_only: bool = False,
    ) -> dict[Window, list[int]]:
        """For each window, a score for every form.

        Two sets of forms are favoured: those `likely` to match exactly, and those of the size
        that the user `estimated`.
        """
        marks = [mark for mark in query.marks if KINDS[mark.kind] != WILDCARD]
        base = LIKELY_EXACT * lanes_of_set(likely) + ESTIMATED * lanes_of_set(estimated)
        for family, count in Counter(_family(mark.kind) for mark in marks).items():
            for n in range(1, count + 1):
                base += PRESENT * lanes_of_set(self.sets.get(f"{family}*{n}", 0))
        scores = {}
        for window, sides in ((WHOLE, set()), *(() if whole_only else _WINDOWS)):
            total = base + self._size_points(len(query.marks), window, sides.issubset(broken))
            for mark in marks:
                total += self._points_near(mark, window)
            scores[window] = read_lanes(total, len(self.sizes))
        return scores

    def _size_points(self, wedges: int, window: Window, explained: bool) -> int:
        whole = window.width >= 1 and window.height >= 1
        each = SPARE_IN_WHOLE if whole else SPARE_IN_PART
        flat = 0 if explained else UNEXPLAINED_PART
        # A form with nothing to spare is no larger than the query, so the query is not its part.
        lost = (
            flat + each * (size - wedges) if size > wedges else 2 * UNEXPLAINED_PART * (not whole)
            for size in range(max(self.sizes) + 1)
        )
        table = bytes([max(0, _MOST_LOST - round(points)) for points in lost])
        return lanes(self.sizes.translate(table.ljust(256, b"\0")))

    def _points_near(self, mark: Mark, window: Window) -> int:
        families = frozenset(map(_family, [mark.kind, mark.other][: 1 + (mark.doubt > 0.2)]))
        x = window.left + mark.head.real * window.width
        column, row = _cell(complex(x, window.top + mark.head.imag * window.height))
        if (families, column, row) not in self._nearby:
            within = [0] * len(RADII)
            for c in range(COLUMNS):
                for r in range(ROWS):
                    distance = abs(complex((c - column) / COLUMNS, (r - row) / ROWS))
                    for family in families if distance <= RADII[-1] else ():
                        forms = self.sets.get(f"{family}{c},{r}", 0)
                        within = [
                            w | forms * (distance <= d) for w, d in zip(within, RADII, strict=True)
                        ]
            self._nearby[families, column, row] = NEARBY * sum(map(lanes_of_set, within))
        return self._nearby[families, column, row]


def best(
    scores: dict[Window, list[int]], forms: list[int] | None, count: int
) -> list[tuple[int, Window]]:
    """The `count` highest (form, window) pairs, among `forms` if given."""
    if forms is not None:
        scores = {window: [values[n] for n in forms] for window, values in scores.items()}
    everything = sorted([value for values in scores.values() for value in values])
    if not everything:
        return []
    least = everything[-min(count, len(everything))]
    found = [
        (-value, n, window)
        for window, values in scores.items()
        for n, value in enumerate(values)
        if value >= least
    ]
    return [(n if forms is None else forms[n], window) for _, n, window in sorted(found)[:count]]
