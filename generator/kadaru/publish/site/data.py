"""The site's data files: for anyone's programs, for the go-to box and for the engine."""

from __future__ import annotations

import json
import unicodedata
from collections.abc import Iterator
from typing import Any

from ...engine import prose
from ...engine.names import names_of
from ...engine.spelling import key, loose_key, strict_key
from .catalogue import Card, Catalogue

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
        "readings": [
            {"kind": r.kind, "value": r.value, "meanings": _plain(r.meanings)}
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
    """Spellings worked out ahead, so that a plain look-up can find a sign without Python.

    `exact` and `loose` lead from what is typed, in lower case and NFKC, to places in `names`;
    each name is a spelling and a place in `signs`.
    """
    cards, numbering = catalogue.cards, catalogue.sign_list.numbering
    names: list[tuple[str, int]] = []
    exact: dict[str, list[int]] = {}
    loose: dict[str, list[int]] = {}

    def enter(table: dict[str, list[int]], spellings: list[str]) -> None:
        for typed in dict.fromkeys(unicodedata.normalize("NFKC", s).lower() for s in spellings):
            if typed:
                table.setdefault(typed, []).append(len(names) - 1)

    for position, card in enumerate(cards):
        names.append((card.sign.name, position))
        enter(exact, list(_citations(card, numbering)))
    for position, card in enumerate(cards):
        for name in names_of(card.sign):
            names.append((name, position))
            enter(exact, [name, strict_key(name), key(name), _ascii(key(name))])
            enter(loose, [loose_key(name)])
    for position, card in enumerate(cards):
        for makeup in card.sign.makeup:
            names.append((makeup, position))
            enter(exact, [makeup, makeup.replace("×", "x")])
    signs = [[c.sign.id, c.sign.name, c.label, c.page, c.gloss] for c in cards]
    return compact({"signs": signs, "names": names, "exact": exact, "loose": loose})


def _citations(card: Card, numbering: str) -> Iterator[str]:
    yield from (card.sign.id, f"#{card.sign.id}", card.sign.unicode)
    for scheme, number in ((numbering, card.sign.id), *card.sign.numbers):
        yield from (f"{scheme} {number}".strip(), f"{scheme}{number}")


def _ascii(spelling: str) -> str:
    return spelling.replace("š", "sz").replace("ṣ", "s,").replace("ṭ", "t,")
