"""Several lists -> one, by sign id. Where they differ on a single value, the earlier one wins."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Hashable, Iterable
from typing import TypeVar

from ..engine.notation.parse import parse
from ..engine.notation.shape import shape_of
from ..engine.notation.tree import Tree
from ..engine.signs import PERIODS, Form, Reading, Sign, SignList
from ..engine.spelling import key, spellings
from .compounds import unite
from .intake import unpadded
from .losses import FORM, Loss, lost_in

_T = TypeVar("_T", bound=Hashable)
_SOURCES = "; "


def merge(first: SignList, second: SignList) -> tuple[SignList, list[Loss]]:
    signs = {unpadded(sign.id): sign for sign in first.signs}
    losses: list[Loss] = []
    for sign in second.signs:
        sign_id = unpadded(sign.id)
        if sign_id not in signs:
            signs[sign_id] = sign
            continue
        forms, folded = _merge_forms(signs[sign_id].forms, sign.forms)
        signs[sign_id] = _merge_signs(signs[sign_id], sign, forms)
        for later, kept in folded:
            detail = f"the form {later} is folded into {kept}, which differs only in proportions"
            losses.append(Loss(FORM, sign.id, detail))
        losses += lost_in(signs[sign_id], sign)
    known = {kind.id for kind in first.kinds}
    merged = SignList(
        tuple(signs.values()),
        first.title or second.title,
        first.numbering or second.numbering,
        first.kinds + tuple(kind for kind in second.kinds if kind.id not in known),
        first.credits + tuple(c for c in second.credits if c not in first.credits),
    )
    return merged, losses


def _union(*groups: Iterable[_T]) -> tuple[_T, ...]:
    return tuple(dict.fromkeys(item for group in groups for item in group))


def _merge_signs(first: Sign, second: Sign, forms: tuple[Form, ...]) -> Sign:
    schemes = dict(first.numbers)
    later_name = first.id if second.name == second.id else second.name  # the id stands for no name
    name = later_name if first.name == first.id else first.name
    aliases = _union(first.aliases, [later_name], second.aliases)
    return Sign(
        id=first.id,
        name=name,
        forms=forms,
        readings=_merge_readings(first.readings, second.readings),
        aliases=tuple(a for a in aliases if a in first.aliases or a not in (name, first.id)),
        numbers=first.numbers + tuple(pair for pair in second.numbers if pair[0] not in schemes),
        unicode=first.unicode or second.unicode,
        makeup=first.makeup or second.makeup,
        compounds=unite(first.compounds, second.compounds),
        notes=_union(first.notes, second.notes),
        frequency=first.frequency or second.frequency,
    )


def _merge_forms(
    first: tuple[Form, ...], second: tuple[Form, ...]
) -> tuple[tuple[Form, ...], list[tuple[str, str]]]:
    """Equal codes are one form. So are two that differ only in proportions, one from each list.

    An earlier form absorbs one at most: two forms in one list were told apart on purpose.
    Also returns the code of each form that was absorbed, with the code that was kept.
    """
    forms, later = _by_tree(first), _by_tree(second)
    folded = []
    unpaired: dict[str, deque[Tree]] = defaultdict(deque)
    for tree in forms:
        if tree not in later:
            unpaired[shape_of(tree.root).code].append(tree)
    for tree, form in later.items():
        if tree in forms:
            forms[tree] = _joined(forms[tree], form, form.tags)
            continue
        alike = unpaired[shape_of(tree.root).code]
        dates = _periods(forms[alike[0]]) if alike else ()
        if alike and (not dates or set(_periods(form)) <= set(dates)):
            twin = alike.popleft()
            folded.append((form.code, forms[twin].code))
            # Its other tags, such as `ugly`, may describe the code that is dropped.
            forms[twin] = _joined(forms[twin], form, _periods(form))
        else:
            forms[tree] = form
    return tuple(forms.values()), folded


def _by_tree(forms: Iterable[Form]) -> dict[Tree, Form]:
    found: dict[Tree, Form] = {}
    for form in forms:
        tree = parse(form.code)
        found[tree] = _joined(found[tree], form, form.tags) if tree in found else form
    return found


def _periods(form: Form) -> tuple[str, ...]:
    return tuple(tag for tag in form.tags if tag in PERIODS)


def _joined(kept: Form, other: Form, tags: Iterable[str]) -> Form:
    sources = _union(kept.source.split(_SOURCES), other.source.split(_SOURCES))
    return Form(kept.code, _union(kept.tags, tags), _SOURCES.join(filter(None, sources)))


def _merge_readings(first: tuple[Reading, ...], second: tuple[Reading, ...]) -> tuple[Reading, ...]:
    """A reading that shares a spelling with an earlier one adds its other spellings to that."""
    readings = list(first)
    owners = {(r.kind, key(s)): n for n, r in enumerate(first) for s in spellings(r.value)}
    present = set(first)
    for reading in second:
        values = {(reading.kind, key(s)): s for s in spellings(reading.value)}
        shared = next((owners[value] for value in values if value in owners), None)
        if shared is None:
            readings += [] if reading in present else [reading]
            continue
        kept = readings[shared]
        added = {value: s for value, s in values.items() if value not in owners}
        owners |= dict.fromkeys(added, shared)
        value = ", ".join([kept.value, *added.values()])
        readings[shared] = kept._replace(
            value=value,
            meanings=kept.meanings or reading.meanings,
            frequency=kept.frequency or reading.frequency,
        )
    return tuple(readings)
