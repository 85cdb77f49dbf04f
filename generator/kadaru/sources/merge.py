"""Several lists -> one, by sign id. Where they differ on a single value, the earlier one wins."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from typing import TypeVar

from ..engine import prose
from ..engine.notation.parse import parse
from ..engine.notation.shape import shape_of
from ..engine.signs import PERIODS, Compound, Form, Reading, Sign, SignList
from ..engine.spelling import key, spellings

_T = TypeVar("_T", bound=Hashable)


def merge(first: SignList, second: SignList) -> SignList:
    signs = {sign.id: sign for sign in first.signs}
    for sign in second.signs:
        signs[sign.id] = _merge_signs(signs[sign.id], sign) if sign.id in signs else sign
    known = {kind.id for kind in first.kinds}
    return SignList(
        tuple(signs.values()),
        first.title or second.title,
        first.numbering or second.numbering,
        first.kinds + tuple(kind for kind in second.kinds if kind.id not in known),
        _union(first.credits, second.credits),
    )


def _union(*groups: Iterable[_T]) -> tuple[_T, ...]:
    return tuple(dict.fromkeys(item for group in groups for item in group))


def _merge_signs(first: Sign, second: Sign) -> Sign:
    schemes = dict(first.numbers)
    aliases = _union(first.aliases, [second.name], second.aliases)
    return Sign(
        id=first.id,
        name=first.name,
        forms=_merge_forms(first.forms, second.forms),
        readings=_merge_readings(first.readings, second.readings),
        aliases=tuple(alias for alias in aliases if alias not in (first.name, first.id)),
        numbers=first.numbers + tuple(pair for pair in second.numbers if pair[0] not in schemes),
        unicode=first.unicode or second.unicode,
        makeup=first.makeup or second.makeup,
        compounds=_merge_compounds(first.compounds, second.compounds),
        notes=_union(first.notes, second.notes),
    )


def _merge_forms(first: tuple[Form, ...], second: tuple[Form, ...]) -> tuple[Form, ...]:
    """A form that differs from an earlier list's only in its proportions is the same form.

    Each earlier form absorbs one at most: two forms in one list were told apart on purpose.
    """
    forms, rest = list(first), list(second)
    shapes = {form.code: shape_of(parse(form.code).root).code for form in (*first, *second)}
    unpaired = set(range(len(first)))
    for identity in (str, shapes.__getitem__):
        for n in sorted(unpaired):
            twin = next((f for f in rest if identity(f.code) == identity(forms[n].code)), None)
            if twin:
                rest.remove(twin)
                unpaired.remove(n)
                dated = any(tag in PERIODS for tag in forms[n].tags)
                periods = [] if dated else [tag for tag in twin.tags if tag in PERIODS]
                sources = filter(None, _union(forms[n].source.split("; "), [twin.source]))
                forms[n] = Form(forms[n].code, _union(forms[n].tags, periods), "; ".join(sources))
    return (*forms, *rest)


def _merge_readings(first: tuple[Reading, ...], second: tuple[Reading, ...]) -> tuple[Reading, ...]:
    readings = list(first)
    owners = {(r.kind, key(s)): n for n, r in enumerate(first) for s in spellings(r.value)}
    for reading in second:
        values = spellings(reading.value)
        shared = [owners[reading.kind, key(s)] for s in values if (reading.kind, key(s)) in owners]
        if not shared:
            readings += [] if reading in readings else [reading]
            continue
        kept = readings[shared[0]]
        added = [s for s in values if (reading.kind, key(s)) not in owners]
        meanings = kept.meanings or reading.meanings
        readings[shared[0]] = Reading(kept.kind, ", ".join([kept.value, *added]), meanings)
    return tuple(readings)


def _merge_compounds(
    first: tuple[Compound, ...], second: tuple[Compound, ...]
) -> tuple[Compound, ...]:
    compounds = list(first)
    spelled = {key(prose.plain(compound.spelling)): n for n, compound in enumerate(first)}
    named = {key(compound.name): n for n, compound in enumerate(first) if compound.name}
    for compound in second:
        spelling = key(prose.plain(compound.spelling))
        n = named.get(key(compound.name) or spelling, spelled.get(spelling))
        if n is None or (compound.name and compounds[n].name and key(compound.name) not in named):
            compounds.append(compound)
        else:
            kept = compounds[n]
            meanings = kept.meanings or compound.meanings
            compounds[n] = Compound(kept.spelling, meanings, kept.name or compound.name)
    return tuple(compounds)
