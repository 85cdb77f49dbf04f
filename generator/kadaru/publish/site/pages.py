"""Every HTML page of the site, by its address."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

from ...engine.drawing.styles import STYLES
from ...engine.kinds import SIGN_KINDS, kinds_of
from ...engine.search.near.pairing import SIDES
from ...engine.signs import DETERMINATIVE, PERIODS
from .. import indexes
from ..font.text_face import face_notice
from ..theme import Assets
from .catalogue import Card, Catalogue
from .examples import sample_text, search_examples, specimens
from .lesson import lesson
from .markdown_pages import TextPage
from .notices import Notice, notices
from .places import Places
from .practice import practice

JUMP, MOST_JUMPS = 25, 24

Values = dict[str, Any]


class Page(NamedTuple):
    """`make` gives the template's variables. `python` marks the pages that run the engine."""

    address: str
    template: str
    make: Callable[[], Values] = dict
    python: bool = False

    @property
    def values(self) -> Values:
        return self.make()


def list_pages(catalogue: Catalogue, at: Places) -> list[Page]:
    """The list in each of its orders. An index with nothing in it is left out."""
    index, sign_list = catalogue.index, catalogue.sign_list
    chart, dating = indexes.syllable_chart(sign_list), indexes.dating_table(index)
    compounds = [compound for sign in index.signs for compound in sign.compounds]
    readings = [(sign_list.kind(r.kind).role, r) for sign in index.signs for r in sign.readings]
    has_meanings = any(c.meanings for c in compounds) or any(
        reading.meanings for role, reading in readings if role != DETERMINATIVE
    )

    def edge(side: str) -> Values:
        return {"side": side, "sections": indexes.edge_index(index, side)}

    def page(address: str, template: str, name: str, make: Callable[[], object]) -> Page:
        return Page(address, f"{template}.html", lambda: {name: make()})

    always = [
        page("signs/", "numbers", "milestones", lambda: _milestones(catalogue.cards)),
        page("gottstein/", "gottstein", "categories", lambda: indexes.gottstein_index(index)),
        *(Page(f"{side}-edge/", "edge.html", partial(edge, side)) for side in indexes.SIDES),
        page("readings/", "readings", "initials", lambda: indexes.reading_index(sign_list)),
    ]
    if_filled = [
        (chart.rows, page("chart/", "chart", "chart", lambda: chart)),
        (
            compounds,
            page(at.compounds, "compounds", "initials", lambda: indexes.compound_index(index)),
        ),
        (
            has_meanings,
            page(at.meanings, "meanings", "initials", lambda: indexes.meaning_index(index)),
        ),
        (
            any(role == DETERMINATIVE for role, _ in readings),
            page(
                at.determinatives, "determinatives", "rows", lambda: indexes.determinatives(index)
            ),
        ),
        (dating.rows, page(at.dating, "dating", "table", lambda: dating)),
    ]
    return always + [made for filled, made in if_filled if filled]


def _milestones(cards: list[Card]) -> list[Card]:
    """The signs of the jump bar: those with round numbers, if the list has numbers."""
    step = JUMP * (1 + len(cards) // (JUMP * MOST_JUMPS))
    wanted = {str(step * n) for n in range(1, MOST_JUMPS)}
    round_ones = [card for card in cards[1:] if card.sign.id in wanted]
    return cards[:1] + round_ones if len(round_ones) > 1 else cards[::step]


def sign_pages(catalogue: Catalogue) -> list[Page]:
    cards = catalogue.cards

    def values(n: int) -> Values:
        card = cards[n]
        return {
            "card": card,
            "previous": cards[n - 1] if n else None,
            "next": cards[n + 1] if n + 1 < len(cards) else None,
            "dated": [catalogue.forms[e.form] for e in indexes.dated_forms(catalogue.index, n)],
            "compounds": catalogue.compounds[card.sign.id] if card.sign.compounds else [],
            "in_others": catalogue.may_be_inside_others(n),
            "look_alikes": catalogue.look_alikes(n),
        }

    return [Page(card.page, "sign.html", partial(values, n)) for n, card in enumerate(cards)]


def python_pages(catalogue: Catalogue, at: Places, assets: Assets) -> list[Page]:
    def search() -> Values:
        return _controls(catalogue) | {"examples": search_examples(catalogue)}

    def typeset() -> Values:
        return _controls(catalogue) | {"sample": sample_text(catalogue)}

    return [
        Page("search/", "search.html", search, python=True),
        Page("lesson/", "lesson.html", lambda: {"lesson": lesson(catalogue)}, python=True),
        Page(at.practice, "practice.html", lambda: practice(catalogue, assets), python=True),
        Page("typeset/", "typeset.html", typeset, python=True),
    ]


def _controls(catalogue: Catalogue) -> Values:
    """Only the kinds and periods that the list has are offered."""
    kinds = set().union(*(kinds_of(catalogue.sign_list, card.sign) for card in catalogue.cards))
    tags = {tag for drawn in catalogue.forms for tag in drawn.form.tags}
    return {
        "kinds": [kind for kind in SIGN_KINDS if kind in kinds],
        "periods": [period for period in PERIODS if period in tags],
        "sides": SIDES,
        "styles": list(STYLES),
    }


def about_pages(at: Places) -> list[Page]:
    def software() -> Values:
        found = notices()
        return {"notices": found | {"own": [*found["own"], Notice(*face_notice())]}}

    return [Page(at.downloads, "downloads.html"), Page(at.notices, "notices.html", software)]


def written_pages(catalogue: Catalogue, texts: list[TextPage]) -> Iterator[Page]:
    """The home page, which takes in `index.md`, and the other Markdown pages."""
    home = next((text for text in texts if not text.address), None)
    yield Page("", "home.html", lambda: {"text": home, "specimens": specimens(catalogue)})
    for text in texts:
        if text.address:
            template = "credits.html" if text.address == "credits/" else "text.html"
            yield Page(text.address, template, partial(dict, text=text))
