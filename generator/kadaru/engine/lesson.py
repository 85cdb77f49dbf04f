"""Feedback for a learner: on a code that is being written, and on a finished drawing."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from .index import Index
from .notation.gottstein import gottstein
from .notation.shape import STANDARD, shape_of
from .notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL, Tree
from .search import exact
from .search.near.costs import DRAWN
from .search.near.pairing import Comparer, Pairing
from .search.near.shortlist import WHOLE, WINDOWS
from .search.near.sketch import KINDS, Mark, sketch_of_strokes
from .search.pen.read import understand
from .search.strokes import Given

ASTRAY = 2.3  # a drawing that costs more than this a wedge has its wedges in the wrong places
CLEARLY_BETTER = 0.45  # another sign is named if it fits at this share of the cost, or less

# In the order of a Gottstein code.
_NAMES = {
    VERTICAL: "vertical",
    HORIZONTAL: "horizontal",
    DOWNWARD: "downward diagonal",
    UPWARD: "upward diagonal",
    HOOK: "hook",
}
# A learner draws the whole sign, so a wedge that is left out counts alike wherever it belongs.
_MARKING = DRAWN._replace(beyond=DRAWN.overlooked, partial=0.0, inward=0.0, stretch=0.5)


class Feedback(NamedTuple):
    """`wedges` are those of the shown sign that the code has so far."""

    solved: bool
    message: str
    wedges: tuple[int, ...] = ()


def feedback(shown: Tree, written: Tree) -> Feedback:
    wanted, given = (gottstein(shape_of(tree.root)) for tree in (shown, written))
    if not given.category:
        return Feedback(False, "")
    for name, have, need in zip(_NAMES.values(), given, wanted, strict=True):
        if have > need:
            return Feedback(False, f"This sign has {need or 'no'} {name}{'s' * (need != 1)}.")
    whole, part = (exact.views(tree.root, STANDARD) for tree in (shown, written))
    found = exact.encompass(whole, part)
    if not found:
        return Feedback(
            False,
            "The sign has these wedges, but they stand otherwise. Check the brackets and order.",
        )
    missing = wanted.category - given.category
    if missing:
        return Feedback(False, f"Right so far; {missing} more to go.", found)
    return Feedback(True, "That is the sign.", found)


class Marked(NamedTuple):
    """A drawing, marked against the sign's nearest `form`, which is counted from 1.

    `missing` are wedges of that form, numbered as in a search result. `extra` are positions among
    the strokes that were given.
    """

    right: bool
    form: int
    missing: tuple[int, ...]
    extra: tuple[int, ...]
    message: str


def mark_drawing(index: Index, position: int, strokes: Sequence[Given]) -> Marked:
    """Any form of the sign at `position` will do, and a hook may stand for a downward diagonal."""
    forms = index.forms_of[position]
    drawn = sorted(understand(strokes))  # a sketch numbers its marks in this order
    if not drawn:
        return Marked(False, 1, (), (), "Draw the sign first.")
    sketch = sketch_of_strokes(wedge.stroke for wedge in drawn)
    comparer = Comparer(sketch, (), _MARKING, strict=True)
    fits = {form: _best_fit(index, comparer, form) for form in forms}

    def faults(form: int) -> tuple[int, float]:
        unpaired = len(drawn) + len(index.sketch(form).marks) - 2 * len(fits[form].pairs)
        return unpaired, fits[form].cost

    form = min(forms, key=faults)
    fit, number = fits[form], forms.index(form) + 1
    missing = _unpaired(index.sketch(form).marks, [j for _, j in fit.pairs])
    extra = _unpaired(sketch.marks, [i for i, _ in fit.pairs])
    if missing or extra:
        return Marked(
            False,
            number,
            tuple(sorted({mark.number for mark in missing})),
            tuple(sorted({n for mark in extra for n in drawn[mark.number].made_by})),
            _difference(missing, extra),
        )
    if other := _clearly_better(index, comparer, fit.cost):
        return Marked(False, number, (), (), f"That is more like {other}.")
    if fit.cost > ASTRAY * len(drawn):
        return Marked(False, number, (), (), "The sign has these wedges, but they stand otherwise.")
    return Marked(True, number, (), (), "That is the sign.")


def _best_fit(index: Index, comparer: Comparer, form: int) -> Pairing:
    sketch = index.sketch(form)
    windows = [WHOLE] if len(sketch.marks) == len(comparer.query.marks) else WINDOWS
    return comparer.refine(sketch, min(comparer.compare(sketch, window) for window in windows))


def _unpaired(marks: Sequence[Mark], paired: Sequence[int]) -> list[Mark]:
    return [mark for n, mark in enumerate(marks) if n not in paired]


def _clearly_better(index: Index, comparer: Comparer, cost: float) -> str:
    """The name of a sign that the drawing shows far better than the one that cost so much."""
    size = len(comparer.query.marks)
    rivals = [form for form, wedges in enumerate(index.sizes) if wedges == size]
    least, rival = min(
        ((_best_fit(index, comparer, form).cost, form) for form in rivals), default=(cost, 0)
    )
    is_better = least < CLEARLY_BETTER * cost and cost - least > DRAWN.hook_for_diagonal
    return index.signs[index.sign_of[rival]].name if is_better else ""


def _difference(missing: Sequence[Mark], extra: Sequence[Mark]) -> str:
    lacking, spare = _counted(missing), _counted(extra)
    if lacking == spare:
        return f"In the wrong place: {spare}."
    sentences = (("Missing", lacking), ("Too many", spare))
    return " ".join(f"{fault}: {wedges}." for fault, wedges in sentences if wedges)


def _counted(marks: Iterable[Mark]) -> str:
    """Such as `2 verticals and 1 hook`."""
    counts = Counter(KINDS[mark.kind][0] for mark in marks)
    parts = [
        f"{counts[kind]} {name}{'s' * (counts[kind] > 1)}"
        for kind, name in _NAMES.items()
        if counts[kind]
    ]
    return " and ".join(filter(None, [", ".join(parts[:-1]), *parts[-1:]]))
