"""Where two lists disagree about the sign with one id. What only one of them states is no clash."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ..engine.names import names_of
from ..engine.notation.gottstein import gottstein
from ..engine.notation.parse import parse
from ..engine.notation.shape import shape_of
from ..engine.signs import Sign, SignList
from ..engine.spelling import key
from .checks import Findings, cited


class Comparison(NamedTuple):
    common: int  # ids in both lists
    same_wedges: int  # of those, the signs with a Gottstein code in both
    findings: list[Findings]


def compare(ours: SignList, theirs: SignList, other: str) -> Comparison:
    """`other` names the second list."""
    by_id = {sign.id: sign for sign in theirs.signs}
    our_ids = {sign.id for sign in ours.signs}
    pairs = [(sign, by_id[sign.id]) for sign in ours.signs if sign.id in by_id]
    wedges, names, numbers = (
        [(cited(a), f"{here} here; {there} there") for a, b in pairs for here, there in test(a, b)]
        for test in (_wedges, _names, _numbers)
    )
    only_ours = [(cited(sign), "") for sign in ours.signs if sign.id not in by_id]
    only_theirs = [(cited(sign), "") for sign in theirs.signs if sign.id not in our_ids]
    findings = (
        Findings(f"No Gottstein code in common with {other}", wedges),
        Findings(f"No name or reading in common with {other}", names),
        Findings(f"Another character or number in {other}", numbers),
        Findings(f"Not in {other}", only_ours),
        Findings(f"Only in {other}", only_theirs),
    )
    return Comparison(len(pairs), len(pairs) - len(wedges), [f for f in findings if f.rows])


def _wedges(ours: Sign, theirs: Sign) -> Iterator[tuple[str, str]]:
    here, there = (
        dict.fromkeys(gottstein(shape_of(parse(f.code).root)).code or "none" for f in sign.forms)
        for sign in (ours, theirs)
    )
    if here.keys().isdisjoint(there):
        yield " ".join(here), " ".join(there)


def _names(ours: Sign, theirs: Sign) -> Iterator[tuple[str, str]]:
    here, there = ({key(n) for n in names_of(sign) if n != sign.id} for sign in (ours, theirs))
    if here and there and here.isdisjoint(there):
        yield ours.name, theirs.name


def _numbers(ours: Sign, theirs: Sign) -> Iterator[tuple[str, str]]:
    if ours.unicode and theirs.unicode and ours.unicode != theirs.unicode:
        yield ours.code_points, theirs.code_points
    their_numbers = dict(theirs.numbers)
    for scheme, number in ours.numbers:
        if their_numbers.get(scheme, number) != number:
            yield f"{scheme} {number}", their_numbers[scheme]
