"""Everything that the templates print, as data for JSON: the book's own, and each part's."""

from __future__ import annotations

from typing import Any

from ...engine.errors import KadaruError
from ...engine.index import Index
from ...engine.signs import Credit, Sign
from ...engine.spelling import subscripted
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
from . import guide, listings
from .catalogue import catalogue
from .drawings import Drawings
from .runs import Writer


def document(index: Index, settings: Settings) -> dict[str, Any]:
    sign_list, book = index.sign_list, settings.book
    drawings, writer = Drawings(settings.look), Writer(sign_list)
    edges = {side: edge_index(index, side) for side in SIDES if side in book.parts}
    initials = reading_index(sign_list) if "readings" in book.parts else ()
    chart = syllable_chart(sign_list)
    empty = {"readings": not initials, "chart": not chart.rows}
    empty |= {side: not sections for side, sections in edges.items()}
    parts = _parts(settings, empty, sign_list.credits)
    about = {
        "title": settings.title_for(sign_list),
        "subtitle": book.subtitle,
        "description": settings.description,
        "url": settings.base_url,
        "paper": book.paper,
        "numbering": sign_list.numbering,
        "parts": parts,
        "credits": [_credit(credit, writer) for credit in sign_list.credits],
        "signs": [
            {"id": sign.id, "name": _name(sign), "form": forms[0]}
            for sign, forms in zip(index.signs, index.forms_of, strict=True)
        ],
        "forms": [_form(index, entry, drawings) for entry in entries(index)],
        "key": guide.key(drawings),
        "sections": {side: [section.label for section in edges[side]] for side in edges},
    }
    return {
        "book": about,
        "guide": guide.guide(index, edges, initials, drawings),
        "catalogue": catalogue(index, writer) if "catalogue" in parts else [],
        "gottstein": listings.gottstein(gottstein_index(index)) if "gottstein" in parts else [],
        **{side: listings.edges(edges.get(side, ()), drawings) for side in SIDES},
        "readings": listings.readings(initials, writer),
        "chart": listings.chart(chart, writer),
        "drawings": drawings.pictures,
    }


def _parts(settings: Settings, empty: dict[str, bool], credits: tuple[Credit, ...]) -> list[str]:
    """The parts that have something to show. A licence notice cannot be left out."""
    parts = [part for part in settings.book.parts if not empty.get(part)]
    if not parts:
        asked = " or ".join(settings.book.parts)
        raise KadaruError(f"{settings.book.where('parts')}: these signs give nothing for {asked}")
    if "credits" not in parts and any(credit.licence for credit in credits):
        parts.append("credits")
    return parts


def _name(sign: Sign) -> str:
    return "" if sign.name == sign.id else subscripted(sign.name)


def _form(index: Index, entry: Entry, drawings: Drawings) -> dict[str, Any]:
    sign, code = entry.sign, index.forms[entry.form].code
    called = " ".join(filter(None, [index.sign_list.label(sign), _name(sign)]))
    return {
        "sign": index.sign_of[entry.form],
        "drawing": drawings.of_code(code, index.layout(entry.form)),
        "alt": f"{called}, form {entry.variant}: {listings.wedges(index.sizes[entry.form])}",
    }


def _credit(credit: Credit, writer: Writer) -> dict[str, Any]:
    return {
        "title": credit.title,
        "summary": writer.prose(credit.summary),
        "text": [writer.prose(paragraph) for paragraph in credit.text],
        "licence": [" ".join(p.split()) for p in credit.licence.split("\n\n") if p.strip()],
    }
