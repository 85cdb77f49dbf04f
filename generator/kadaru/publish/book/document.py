"""Everything that the templates print, as data for JSON: the book's own, and each part's."""

from __future__ import annotations

from collections.abc import Callable
from importlib.metadata import version
from typing import Any

from ...engine.errors import KadaruError
from ...engine.frequency import common_ids, known_as
from ...engine.index import Index
from ...engine.signs import Credit, Sign
from ...engine.spelling import subscripted
from ...resources import DISTRIBUTION
from ...sources.book_settings import PART_TITLES, BookSettings
from ...sources.settings import Settings
from ..indexes import (
    SIDES,
    Entry,
    edge_index,
    entries,
    gottstein_index,
    reading_index,
    syllable_chart,
)
from . import guide, listings, tables, words
from .catalogue import catalogue
from .drawings import Drawings
from .key import key
from .runs import Writer, breakable, directed
from .subset import subset


def document(whole: Index, settings: Settings) -> dict[str, Any]:
    book = settings.book
    sign_list = subset(whole.sign_list, book)
    index = whole if sign_list is whole.sign_list else Index(sign_list)
    drawings, writer = Drawings(settings.look), Writer(sign_list)
    common = common_ids(whole.signs)
    edges = {side: edge_index(index, side) for side in SIDES if side in book.parts}
    initials = reading_index(sign_list) if "readings" in book.parts else ()
    chart = syllable_chart(sign_list)
    makers: dict[str, Callable[[], Any]] = {
        "guide": lambda: guide.guide(index, edges, initials, drawings),
        "catalogue": lambda: catalogue(index, writer),
        "gottstein": lambda: listings.gottstein(gottstein_index(index)),
        "left": lambda: listings.edges(edges["left"], drawings),
        "right": lambda: listings.edges(edges["right"], drawings),
        "readings": lambda: initials and words.readings(initials, writer),
        "compounds": lambda: words.compounds(index, writer),
        "meanings": lambda: words.meanings(index, writer),
        "concordance": lambda: tables.concordance(writer),
        "determinatives": lambda: tables.determinative_rows(whole, writer, drawings),
        "dating": lambda: tables.dating(index, writer),
        "chart": lambda: tables.chart(chart, index, writer, drawings),
        "cvc": lambda: tables.cvc(chart, index, writer, drawings),
    }
    made = {part: make() for part, make in makers.items() if part in book.parts}
    parts = _parts(book, made, sign_list.credits)
    shared = {
        **_front(index, settings, writer),
        "paper": book.paper,
        "numbering": sign_list.numbering,
        "parts": parts,
        "titles": _titles(book, parts, made.get("concordance", [])),
        "signs": [
            _sign(sign, forms[0], sign.id in common, writer)
            for sign, forms in zip(index.signs, index.forms_of, strict=True)
        ],
        "forms": [_form(index, entry, drawings) for entry in entries(index)],
        "key": guide.key(drawings),
        "marks": key(index, writer, len(common)),
        "sections": {side: [section.label for section in edges[side]] for side in edges},
    }
    return {"book": shared, **made, "drawings": drawings.pictures}


def _parts(book: BookSettings, made: dict[str, Any], credits: tuple[Credit, ...]) -> list[str]:
    """The parts that have something to show. A licence notice cannot be left out."""
    parts = [part for part in book.parts if made.get(part, True)]
    if not parts:
        asked = " or ".join(book.parts)
        raise KadaruError(f"{book.where('parts')}: these signs give nothing for {asked}")
    if "credits" not in parts and any(credit.licence for credit in credits):
        parts.append("credits")
    return parts


def _titles(book: BookSettings, parts: list[str], others: list[dict[str, Any]]) -> dict[str, str]:
    """A handout without a title page has its title at the head of its first part."""
    titles = dict(PART_TITLES)
    if len(others) == 1:
        titles["concordance"] = f"{others[0]['scheme']} concordance"
    if book.title and "title" not in parts:
        titles[parts[0]] = _shown(book.title)
    return titles


def _front(index: Index, settings: Settings, writer: Writer) -> dict[str, Any]:
    """A handout is cited as the list that it comes from."""
    edition, cited_title = settings.edition, settings.title_for(index.sign_list)
    title = settings.book.title or cited_title
    colophon = {
        "Author": edition.author,
        "Version": edition.version,
        "Date": edition.date,
        "Address": settings.base_url,
        "Licence": edition.licence,
        "Cite as": edition.citation(cited_title, settings.base_url),
    }
    return {
        "about": {"title": title, "description": settings.description, "author": edition.author},
        "title": _shown(title),
        "subtitle": _shown(settings.book.subtitle),
        "description": _shown(settings.description),
        "url": settings.base_url,
        "colophon": {label: directed(text) for label, text in colophon.items() if text},
        "generator": f"{DISTRIBUTION} {version(DISTRIBUTION)}",
        "credits": [_credit(credit, writer) for credit in index.sign_list.credits],
    }


def _shown(text: str) -> str:
    return directed(breakable(text))


def _name(sign: Sign) -> str:
    return "" if sign.name == sign.id else subscripted(sign.name)


def _sign(sign: Sign, form: int, common: bool, writer: Writer) -> dict[str, Any]:
    known = known_as(sign)
    return {
        "id": sign.id,
        "name": directed(_name(sign)),
        "form": form,
        "common": common,
        "known": directed(subscripted(known)),
        "known-is-italic": writer.is_syllable(sign, known) if known else False,
    }


def _form(index: Index, entry: Entry, drawings: Drawings) -> dict[str, Any]:
    called = " ".join(filter(None, [index.sign_list.label(entry.sign), _name(entry.sign)]))
    return {
        "sign": index.sign_of[entry.form],
        "drawing": drawings.of_form(index, entry.form),
        "alt": f"{called}, form {entry.variant}: {listings.wedges(index.sizes[entry.form])}",
    }


def _credit(credit: Credit, writer: Writer) -> dict[str, Any]:
    return {
        "title": _shown(credit.title),
        "summary": writer.prose(credit.summary),
        "text": [writer.prose(paragraph) for paragraph in credit.text],
        "licence": [
            directed(" ".join(p.split())) for p in credit.licence.split("\n\n") if p.strip()
        ],
    }
