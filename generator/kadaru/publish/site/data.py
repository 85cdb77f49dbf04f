"""The site's data files: for anyone's programs, for the go-to box and for the engine."""

from __future__ import annotations

import json
from typing import Any

from ...engine import prose
from .catalogue import Card, Catalogue
from .word_table import word_table

FORMAT = 1


def compact(data: object) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()


def signs_json(catalogue: Catalogue, title: str) -> bytes:
    sign_list = catalogue.sign_list
    return compact(
        {
            "format": FORMAT,
            "title": title,
            "numbering": sign_list.numbering,
            "kinds": [kind._asdict() for kind in sign_list.kinds],
            "credits": [credit._asdict() for credit in sign_list.credits],
            "signs": [_sign(card) for card in catalogue.cards],
        }
    )


def _sign(card: Card) -> dict[str, Any]:
    sign = card.sign
    return {
        "id": sign.id,
        "name": sign.name,
        "page": card.page,
        "aliases": sign.aliases,
        "numbers": dict(sign.numbers),
        "unicode": sign.unicode,
        "makeup": sign.makeup,
        **_if_given(frequency=sign.frequency),
        "readings": [
            {"kind": r.kind, "value": r.value, "meanings": _plain(r.meanings)}
            | _if_given(frequency=r.frequency, doubtful=r.doubtful)
            for r in sign.readings
        ],
        "compounds": [
            {"spelling": prose.plain(c.spelling), "name": c.name, "meanings": _plain(c.meanings)}
            for c in sign.compounds
        ],
        "notes": _plain(sign.notes),
        "forms": [
            {
                "code": drawn.form.code,
                "gottstein": drawn.counts.code,
                "extended": drawn.counts.extended,
                "svg": drawn.file,
                "tags": drawn.form.tags,
                "source": drawn.form.source,
            }
            for drawn in card.forms
        ],
    }


def _if_given(**fields: int) -> dict[str, int]:
    return {name: value for name, value in fields.items() if value}


def _plain(texts: tuple[str, ...]) -> list[str]:
    return [prose.plain(text) for text in texts]


def engine_json(catalogue: Catalogue) -> bytes:
    """What `engine.browser.Service` starts from."""
    return compact(
        {
            "index": catalogue.index.to_json(),
            "pages": [card.page for card in catalogue.cards],
            "glosses": [card.gloss for card in catalogue.cards],
        }
    )


def names_json(catalogue: Catalogue) -> bytes:
    return compact(word_table(catalogue))
