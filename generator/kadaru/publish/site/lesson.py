"""Picks the lesson's signs from whatever list is being published."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from markupsafe import Markup

from ...engine.drawing.placed import Layout, Wedge
from ...engine.drawing.svg import svg
from ...engine.frequency import commonest_first
from ...engine.notation.shape import Shape, shape_of
from ...engine.notation.tree import COLUMN, CROSS, EITHER, HOOK, HORIZONTAL, ROW, VERTICAL, WILDCARD
from ...engine.search.near.sketch import strokes_of
from ...engine.search.query import Query
from ...engine.search.run import search
from ...engine.signs import SYLLABLE
from .catalogue import Card, Catalogue
from .lesson_picture import LessonPicture, lesson_picture

LOST_SHARE = 0.3  # of a damaged sign's width
LEAST_LEFT = 4  # wedges
FOUND_WITHIN = 3
MOST_TRIED = 8
DRAWN_SIZES = range(3, 6)  # of a sign that is to be drawn whole, in heads


class Build(NamedTuple):
    """A sign to write, the idea that it teaches, and a code that is right."""

    idea: str
    card: Card
    answer: str


class Copy(NamedTuple):
    """A sign to draw, and the idea that it teaches."""

    idea: str
    card: Card


class Damaged(NamedTuple):
    side: str
    card: Card
    svg: Markup


class Lesson(NamedTuple):
    builds: list[Build]
    damaged: list[Damaged]
    copies: list[Copy]
    picture: LessonPicture


def _flat(kind: str) -> Callable[[Shape], bool]:
    return lambda shape: shape.kind == kind and _depth(shape) == 1 and len(set(shape.code)) > 3


def _depth(shape: Shape) -> int:
    return 1 + max(map(_depth, shape.children)) if shape.children else 0


_IDEAS: dict[str, Callable[[Shape], bool]] = {
    "wedge": lambda shape: _depth(shape) == 0,
    "row": _flat(ROW),
    "column": lambda shape: shape.kind == COLUMN and _depth(shape) == 1,
    "cross": _flat(CROSS),
    "nest": lambda shape: shape.kind == ROW and _depth(shape) == 2 and CROSS not in shape.code,
}


def lesson(catalogue: Catalogue) -> Lesson:
    """Small syllabic signs come first, since a beginner will meet them on every tablet."""
    cards = sorted(
        catalogue.cards,
        key=lambda card: (
            not any(kind.role == SYLLABLE for kind, _ in card.readings),
            card.forms[0].counts.category,
        ),
    )
    builds, damaged = list(_builds(catalogue, cards)), list(_damaged(catalogue, cards))
    return Lesson(builds, damaged, list(_copies(catalogue)), lesson_picture(catalogue))


def _copies(catalogue: Catalogue) -> Iterator[Copy]:
    """For each thing that the pen must learn, the commonest small sign that a tracing finds."""
    cards = [catalogue.by_id[sign.id] for sign in commonest_first(catalogue.index.signs)]
    shown = [(card, catalogue.index.layout(card.forms[0].number).wedges) for card in cards]
    for idea in ("wedges", "hooks", "doubles"):
        fitting = [(card, wedges) for card, wedges in shown if _teaches(wedges) == idea]
        for card, wedges in fitting[:MOST_TRIED]:
            if _is_found(catalogue, card, wedges):
                yield Copy(idea, card)
                break


def _teaches(wedges: tuple[Wedge, ...]) -> str:
    kinds = {wedge.kind for wedge in wedges}
    if len(wedges) not in DRAWN_SIZES or not kinds <= {HORIZONTAL, VERTICAL, HOOK}:
        return ""
    if len({wedge.number for wedge in wedges}) < len(wedges):
        return "" if HOOK in kinds else "doubles"
    if len(kinds) == 1:
        return ""
    return "hooks" if HOOK in kinds else "wedges"


def _is_found(
    catalogue: Catalogue, card: Card, wedges: tuple[Wedge, ...], broken: tuple[str, ...] = ()
) -> bool:
    query = Query(strokes=strokes_of(wedges), broken=broken, limit=FOUND_WITHIN)
    return any(result.sign == card.sign.id for result in search(catalogue.index, query))


def _builds(catalogue: Catalogue, cards: list[Card]) -> Iterator[Build]:
    plain = [c for c in cards if not set(c.forms[0].form.code) & set(f"23T?{EITHER}{WILDCARD}")]
    for idea, shows in _IDEAS.items():
        for card in plain:
            shape = shape_of(catalogue.index.tree(card.forms[0].number).root)
            if shape.kind and shows(shape):
                yield Build(idea, card, shape.code)
                break


def _damaged(catalogue: Catalogue, cards: list[Card]) -> Iterator[Damaged]:
    """Signs of growing size that a tracing of what is left does find."""
    used = set()
    for side, size in (("left", 6), ("right", 7)):
        large = [c for c in cards if c.forms[0].counts.category >= size and c not in used]
        for card in large[:MOST_TRIED]:
            whole = catalogue.index.layout(card.forms[0].number)
            rest = _broken(whole, side)
            telling = len({wedge.kind for wedge in rest.wedges}) > 1
            if not (telling and LEAST_LEFT <= len(rest.wedges) < len(whole.wedges)):
                continue
            if _is_found(catalogue, card, rest.wedges, (side,)):
                used.add(card)
                drawing = svg(rest, catalogue.look, title=f"A sign broken at the {side}")
                yield Damaged(side, card, Markup(drawing))
                break


def _broken(layout: Layout, side: str) -> Layout:
    """The wedges whose heads lie on one side are lost, and hatching takes their place."""
    lost = layout.width * LOST_SHARE
    start, end = (0.0, lost) if side == "left" else (layout.width - lost, layout.width)
    kept = tuple(wedge for wedge in layout.wedges if not start <= wedge.head.real <= end)
    hatched = (complex(start, 0), complex(end, 0), complex(end, 1), complex(start, 1))
    return layout._replace(wedges=kept, damage=(hatched,))
