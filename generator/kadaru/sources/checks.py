"""What is wrong with a list that loads, and what its editor may want to know."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..engine.names import Names
from ..engine.notation.normalize import normal_form
from ..engine.notation.parse import parse
from ..engine.notation.tree import Tree
from ..engine.signs import Sign, SignList
from ..engine.spelling import parts, spellings, strict_key
from .intake import unpadded
from .losses import Loss


class Findings(NamedTuple):
    """One kind of finding. A row is what it is about, then the detail."""

    heading: str
    rows: list[tuple[str, str]]


def notes(sign_list: SignList) -> list[Findings]:
    """Things that may well be right, as KU and MA do have the same wedges."""
    trees = {form.code: parse(form.code) for sign in sign_list.signs for form in sign.forms}
    found = (
        Findings("Readings claimed by more than one sign", list(_shared_readings(sign_list))),
        Findings("Unknown parts in a make-up", list(_unknown_parts(sign_list))),
        Findings("Signs whose forms cannot be told apart", list(_lookalikes(sign_list, trees))),
        Findings("Signs that list one code twice", list(_repeated_forms(sign_list, trees))),
    )
    return [findings for findings in found if findings.rows]


def merging_notes(sign_list: SignList, losses: Iterable[Loss]) -> list[Findings]:
    names = {unpadded(sign.id): cited(sign) for sign in sign_list.signs}
    rows = [(names.get(unpadded(loss.id), loss.id), loss.detail) for loss in losses]
    return [Findings("What merging left out", rows)] if rows else []


def cited(sign: Sign) -> str:
    return sign.id if sign.name == sign.id else f"{sign.id} {sign.name}"


def _all_cited(signs: Iterable[Sign]) -> str:
    return ", ".join(map(cited, signs))


def _shared_readings(sign_list: SignList) -> Iterator[tuple[str, str]]:
    owners: dict[tuple[str, str], dict[str, Sign]] = defaultdict(dict)
    printed: dict[tuple[str, str], str] = {}
    for sign in sign_list.signs:
        for reading in sign.readings:
            for value in spellings(reading.value):
                claim = (reading.kind, strict_key(value))
                owners[claim][sign.id] = sign
                printed.setdefault(claim, f"{value} ({reading.kind})")
    claims: dict[str, list[str]] = defaultdict(list)
    for claim, signs in owners.items():
        if len(signs) > 1:
            claims[_all_cited(signs.values())].append(printed[claim])
    return ((signs, ", ".join(values)) for signs, values in claims.items())


def _unknown_parts(sign_list: SignList) -> Iterator[tuple[str, str]]:
    names = Names(sign_list)
    for sign in sign_list.signs:
        for makeup in sign.makeup:
            missing = [part for part in dict.fromkeys(parts(makeup)) if not names.exactly(part)]
            if missing:
                yield cited(sign), f"{', '.join(missing)} in {makeup}"


def _lookalikes(sign_list: SignList, trees: dict[str, Tree]) -> Iterator[tuple[str, str]]:
    """Signs that share a normal form, which is all that a search by shape compares."""
    normal = {code: normal_form(tree.root).code for code, tree in trees.items()}
    owners: dict[str, dict[str, Sign]] = defaultdict(dict)
    for sign in sign_list.signs:
        for form in sign.forms:
            owners[normal[form.code]][sign.id] = sign
    shared: dict[str, list[str]] = defaultdict(list)
    for code, signs in owners.items():
        if len(signs) > 1:
            shared[_all_cited(signs.values())].append(code or "no wedges")
    for signs_cited, (code, *more) in shared.items():
        yield signs_cited, f"{code} and {len(more)} more" if more else code


def _repeated_forms(sign_list: SignList, trees: dict[str, Tree]) -> Iterator[tuple[str, str]]:
    for sign in sign_list.signs:
        first: dict[Tree, int] = {}
        for n, form in enumerate(sign.forms, 1):
            earlier = first.setdefault(trees[form.code], n)
            if earlier != n:
                yield cited(sign), f"forms {earlier} and {n} are both {form.code}"
