"""Amendments: corrections to a sign of an earlier source. What an amendment states wins."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from ..engine import prose
from ..engine.notation.parse import parse
from ..engine.signs import Compound, Form, Reading, Sign, SignList
from ..engine.spelling import key, spellings
from .report import Report, counted, quoted

REPLACEABLE = ("forms", "readings", "compounds", "notes", "aliases", "numbers")
WHOLE = frozenset(Sign._fields) - {"id"}
EARLIER_MEANINGS = ("...", "…")

_Item = TypeVar("_Item", Form, Reading, Compound)


@dataclass(frozen=True)
class Change(Generic[_Item]):
    """One form, reading or compound of an amendment. Only the `stated` fields of `item` count."""

    where: object
    item: _Item
    stated: frozenset[str]
    replaces: str = ""  # the earlier spelling
    number: int = 0  # of the earlier form, from 1
    drop: bool = False
    main: bool = False


class Amendment(NamedTuple):
    """Only the `stated` fields of `sign` count. Those in `replace` start empty."""

    where: object
    sign: Sign
    stated: frozenset[str]
    forms: Sequence[Change[Form]] = ()
    readings: Sequence[Change[Reading]] = ()
    compounds: Sequence[Change[Compound]] = ()
    replace: frozenset[str] = frozenset()
    drop: bool = False

    @property
    def is_whole(self) -> bool:
        """Whether it takes nothing from an earlier sign, and so needs none."""
        return self.replace == WHOLE


class Source(NamedTuple):
    """What one source holds."""

    sign_list: SignList
    amendments: Sequence[Amendment] = ()


def amended(earlier: Sign, amendment: Amendment, report: Report) -> Sign:
    given = amendment.sign
    blank = Sign(earlier.id, earlier.id, ())
    sign = earlier._replace(**{field: getattr(blank, field) for field in amendment.replace})
    single = amendment.stated & {"name", "unicode", "makeup", "frequency"}
    sign = sign._replace(**{field: getattr(given, field) for field in single})
    # The make-up of other signs, and texts, may still use the earlier name.
    renamed = earlier.name not in (sign.name, sign.id) and "aliases" not in amendment.replace
    aliases = (*sign.aliases, *given.aliases, *([earlier.name] if renamed else []))
    forms = _changed(sign.forms, amendment.forms, _find_form, _new_form, report)
    if not forms:
        report.error(amendment.where, f"sign {quoted(sign.id)} would be left with no form")
    return sign._replace(
        forms=forms,
        readings=_changed(sign.readings, amendment.readings, _find_reading, _new_reading, report),
        compounds=_changed(
            sign.compounds, amendment.compounds, _find_compound, _new_compound, report
        ),
        aliases=tuple(dict.fromkeys(aliases)),
        numbers=tuple(dict([*sign.numbers, *given.numbers]).items()),
        notes=tuple(dict.fromkeys([*sign.notes, *given.notes])),
    )


def _changed(
    earlier: tuple[_Item, ...],
    changes: Sequence[Change[_Item]],
    find: Callable[[tuple[_Item, ...], Change[_Item]], Iterator[int]],
    renew: Callable[[_Item, Change[_Item]], _Item | None],
    report: Report,
) -> tuple[_Item, ...]:
    """Changes name the items as they were, so dropping form 1 does not renumber form 2."""
    items: dict[int, _Item | None] = dict(enumerate(earlier))
    main = []
    for change in changes:
        place = next(find(earlier, change), None)
        if place is not None:
            items[place] = renew(items[place] or earlier[place], change)
        elif change.drop or change.replaces or change.number:
            report.error(change.where, _not_found(earlier, change))
        else:
            place = len(items)
            items[place] = change.item._replace(**_stated(change))
        if change.main:
            main.append(place)
    ordered = sorted(items, key=lambda place: place not in main)
    return tuple(item for item in map(items.get, ordered) if item)


def _stated(change: Change[_Item], earlier_meanings: tuple[str, ...] = ()) -> dict[str, Any]:
    fields = {name: getattr(change.item, name) for name in change.stated}
    if "meanings" in fields:
        runs = (earlier_meanings if m in EARLIER_MEANINGS else (m,) for m in fields["meanings"])
        fields["meanings"] = tuple(dict.fromkeys(meaning for run in runs for meaning in run))
    return fields


def _not_found(earlier: tuple[_Item, ...], change: Change[_Item]) -> str:
    item = change.item
    if isinstance(item, Form):
        asked = str(change.number or quoted(item.code))
        return f"the earlier sign has no form {asked}; it has {counted(len(earlier), 'form')}"
    if isinstance(item, Reading):
        asked = f"{item.kind} reading {quoted(change.replaces or item.value)}"
        present = [f"{reading.value} ({reading.kind})" for reading in earlier]
    else:
        asked = f"compound {quoted(change.replaces or item.spelling)}"
        present = [compound.spelling for compound in earlier]
    return f"the earlier sign has no {asked}; it has {', '.join(present) or 'none'}"


def _find_form(forms: tuple[Form, ...], change: Change[Form]) -> Iterator[int]:
    if change.number:
        return (n for n in range(len(forms)) if n + 1 == change.number)
    tree = parse(change.item.code)
    return (n for n, form in enumerate(forms) if parse(form.code) == tree)


def _new_form(form: Form, change: Change[Form]) -> Form | None:
    if change.drop:
        return None
    if "code" in change.stated and parse(change.item.code) != parse(form.code):
        form = form._replace(source=change.item.source)  # the earlier source drew something else
    return form._replace(**_stated(change))


def _keys(value: str) -> set[str]:
    return {key(spelling) for spelling in spellings(value)}


def _find_reading(readings: tuple[Reading, ...], change: Change[Reading]) -> Iterator[int]:
    value = change.replaces or change.item.value
    of_kind = [(n, r.value) for n, r in enumerate(readings) if r.kind == change.item.kind]
    yield from (n for n, other in of_kind if other == value)
    yield from (n for n, other in of_kind if _keys(other) & _keys(value))


def _new_reading(reading: Reading, change: Change[Reading]) -> Reading | None:
    """Of `KUD, KU₅` a change may name one spelling. The other stays."""
    named = _keys(change.replaces or change.item.value)
    others = [spelling for spelling in spellings(reading.value) if key(spelling) not in named]
    if change.drop:
        return reading._replace(value=", ".join(others)) if others else None
    if not others:
        value = change.item.value
    elif change.replaces:
        parts = (s if s in others else change.item.value for s in spellings(reading.value))
        value = ", ".join(dict.fromkeys(parts))
    else:
        new = (s for s in spellings(change.item.value) if key(s) not in _keys(reading.value))
        value = ", ".join([reading.value, *new])
    return reading._replace(**_stated(change, reading.meanings))._replace(value=value)


def _find_compound(compounds: tuple[Compound, ...], change: Change[Compound]) -> Iterator[int]:
    """One spelling can be read as two words, so the name decides first."""
    spelling, names = _bare(change.replaces or change.item.spelling), _keys(change.item.name)
    alike = [n for n, compound in enumerate(compounds) if _bare(compound.spelling) == spelling]
    yield from (n for n, compound in enumerate(compounds) if _keys(compound.name) & names)
    yield from (n for n in alike if change.replaces or not (names and compounds[n].name))


def _bare(spelling: str) -> str:
    return key(prose.plain(spelling))


def _new_compound(compound: Compound, change: Change[Compound]) -> Compound | None:
    if change.drop:
        return None
    fields = _stated(change, compound.meanings)
    if not change.replaces and _bare(change.item.spelling) == _bare(compound.spelling):
        del fields["spelling"]  # KU-NU names *KU-NU*, and does not undo its italics
    return compound._replace(**fields)
