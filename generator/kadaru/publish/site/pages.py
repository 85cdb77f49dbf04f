"""Every HTML page of the site, by its address."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, NamedTuple

from ...engine.drawing.styles import STYLES
from ...engine.kinds import SIGN_KINDS, kinds_of
from ...engine.search.near.pairing import SIDES
from ...engine.signs import PERIODS
from .. import indexes
from .catalogue import Card, Catalogue
from .examples import sample_text, search_examples
from .lesson import lesson
from .markdown_pages import TextPage

SPECIMENS = 9
JUMP, MOST_JUMPS = 25, 24


class Page(NamedTuple):
    """`python` marks the pages that run the engine."""

    address: str
    template: str
    values: dict[str, Any]
    python: bool = False


def list_pages(catalogue: Catalogue) -> list[Page]:
    """The list in each of its orders. An index with nothing in it is left out."""
    index, sign_list = catalogue.index, catalogue.sign_list
    chart = indexes.syllable_chart(sign_list)
    pages = [
        Page("signs/", "numbers.html", {"milestones": _milestones(catalogue.cards)}),
        Page("gottstein/", "gottstein.html", {"categories": indexes.gottstein_index(index)}),
    ]
    for side in indexes.SIDES:
        values = {"side": side, "sections": indexes.edge_index(index, side)}
        pages.append(Page(f"{side}-edge/", "edge.html", values))
    pages.append(Page("readings/", "readings.html", {"initials": indexes.reading_index(sign_list)}))
    return pages + [Page("chart/", "chart.html", {"chart": chart})] * bool(chart.rows)


def _milestones(cards: list[Card]) -> list[Card]:
    """The signs of the jump bar: those with round numbers, if the list has numbers."""
    step = JUMP * (1 + len(cards) // (JUMP * MOST_JUMPS))
    wanted = {str(step * n) for n in range(1, MOST_JUMPS)}
    round_ones = [card for card in cards[1:] if card.sign.id in wanted]
    return cards[:1] + round_ones if len(round_ones) > 1 else cards[::step]


def sign_pages(catalogue: Catalogue) -> Iterator[Page]:
    cards = catalogue.cards
    for n, card in enumerate(cards):
        values = {
            "card": card,
            "previous": cards[n - 1] if n else None,
            "next": cards[n + 1] if n + 1 < len(cards) else None,
            "in_others": catalogue.may_be_inside_others(n),
            "look_alikes": catalogue.look_alikes(n),
        }
        yield Page(card.page, "sign.html", values)


def python_pages(catalogue: Catalogue) -> list[Page]:
    """Their controls offer only the kinds and periods that the list has."""
    kinds = set().union(*(kinds_of(catalogue.sign_list, card.sign) for card in catalogue.cards))
    tags = {tag for drawn in catalogue.forms for tag in drawn.form.tags}
    controls = {
        "kinds": [kind for kind in SIGN_KINDS if kind in kinds],
        "periods": [period for period in PERIODS if period in tags],
        "sides": SIDES,
        "styles": list(STYLES),
    }
    return [
        Page(
            "search/",
            "search.html",
            controls | {"examples": search_examples(catalogue)},
            python=True,
        ),
        Page("lesson/", "lesson.html", {"lesson": lesson(catalogue)}, python=True),
        Page(
            "typeset/", "typeset.html", controls | {"sample": sample_text(catalogue)}, python=True
        ),
    ]


def written_pages(catalogue: Catalogue, texts: list[TextPage]) -> Iterator[Page]:
    """The home page, which takes in `index.md`, and the other Markdown pages."""
    cards = [card for card in catalogue.cards if card.forms[0].counts.category < 12]
    specimens = cards[:: max(1, len(cards) // SPECIMENS)][:SPECIMENS]
    home = next((text for text in texts if not text.address), None)
    yield Page("", "home.html", {"text": home, "specimens": specimens})
    for text in texts:
        if text.address:
            template = "credits.html" if text.address == "credits/" else "text.html"
            yield Page(text.address, template, {"text": text})
