"""The signs and forms that `[book]` or a handout picks."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...engine.frequency import commonest_first
from ...engine.kinds import SIGN_KINDS, kinds_of
from ...engine.names import Names
from ...engine.signs import SignList
from ...engine.spelling import strict_key
from ...sources.book_settings import CHOOSING, BookSettings
from ...sources.report import Report, quoted, unknown

_RANGE = re.compile(r"(\d{1,9})\s*[-–]\s*(\d{1,9})")
_NUMBER = re.compile(r"\d{1,9}")


def subset(sign_list: SignList, book: BookSettings) -> SignList:
    """The list itself if nothing is picked. Raises one KadaruError for all that is not in it."""
    asked = [key for key in CHOOSING if getattr(book, key)]
    if not asked:
        return sign_list
    report, names = Report(), Names(sign_list)
    picked = {n for item in book.signs for n in _meant(item, names, book.where("signs"), report)}
    if book.commonest and not any(sign.frequency for sign in sign_list.signs):
        report.error(book.where("commonest"), "no sign of this list has a frequency")
    all_kinds = [*SIGN_KINDS, *(kind.id for kind in sign_list.kinds)]
    kinds = _known(book.kinds, all_kinds, "kind", book.where("kinds"), report)
    all_tags = (tag for sign in sign_list.signs for form in sign.forms for tag in form.tags)
    tags = _known(book.tags, sorted(set(all_tags)), "tag", book.where("tags"), report)
    report.raise_errors()

    signs = [
        sign._replace(forms=forms)
        for position, sign in enumerate(sign_list.signs)
        if (not picked or position in picked)
        and (not kinds or kinds & kinds_of(sign_list, sign))
        and (forms := tuple(form for form in sign.forms if not tags or tags & set(form.tags)))
    ]
    if book.commonest:
        common = {sign.id for sign in commonest_first(signs)[: book.commonest] if sign.frequency}
        signs = [sign for sign in signs if sign.id in common]
    if not signs:
        report.error(book.where(asked[-1]), f"no sign is left by {' and '.join(asked)}")
        report.raise_errors()
    return sign_list._replace(signs=tuple(signs))


def _meant(item: str, names: Names, where: str, report: Report) -> list[int]:
    """The signs meant by `302`, by `90-95`, which takes in 92B, or by a name or reading."""
    ids = [sign.id for sign in names.signs]
    if item in ids:
        return [ids.index(item)]
    if found := names.numbered(item):
        return found
    if span := _RANGE.fullmatch(item):
        first, last = int(span[1]), int(span[2])
        if first > last:
            report.error(where, f"{item!r} runs backwards; write {last}-{first}")
            return []
        numbers = (_NUMBER.match(sign_id) for sign_id in ids)
        found = [
            n for n, number in enumerate(numbers) if number and first <= int(number[0]) <= last
        ]
    elif not item.isdecimal():
        found = _named(item, names)
    if not found and item[0].isdigit():
        extent = f"it runs from {ids[0]} to {ids[-1]}"
        report.error(where, f"the list has no sign numbered {quoted(item)}; {extent}")
    elif not found:
        hint = "".join(f"; did you mean {near!r}?" for near in names.nearest(item, 1))
        report.error(where, f"the list has no sign called {quoted(item)}{hint}")
    return found


def _named(name: str, names: Names) -> list[int]:
    """A sign's own name wins over the readings of others. A shared reading picks all its signs."""
    readers = names.exactly(name)
    owners = [n for n in readers if strict_key(names.signs[n].name) == strict_key(name)]
    return owners or readers


def _known(
    names: Iterable[str], valid: list[str], what: str, where: str, report: Report
) -> set[str]:
    """The valid names that are meant, whatever their case."""
    found = set()
    for name in names:
        meant = {choice for choice in valid if choice.lower() == name.lower()}
        if not meant:
            none = f"unknown {what} {name!r}; this list has no {what}s"
            report.error(where, unknown(what, name, valid) if valid else none)
        found |= meant
    return found
