"""The signs and forms that `[book]` picks for a handout."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ...engine.kinds import SIGN_KINDS, kinds_of
from ...engine.signs import SignList
from ...sources.book_settings import BookSettings
from ...sources.report import Report, unknown

_RANGE = re.compile(r"(\d{1,9})\s*[-–]\s*(\d{1,9})")
_NUMBER = re.compile(r"\d{1,9}")


def subset(sign_list: SignList, book: BookSettings) -> SignList:
    """The list itself if nothing is picked. Raises one KadaruError for all that is not in it."""
    asked = [key for key in ("signs", "kinds", "tags") if getattr(book, key)]
    if not asked:
        return sign_list
    report = Report()
    ids = {found for item in book.signs for found in _ids(item, sign_list, book, report)}
    all_kinds = [*SIGN_KINDS, *(kind.id for kind in sign_list.kinds)]
    kinds = _known(book.kinds, all_kinds, "kind", book.where("kinds"), report)
    all_tags = (tag for sign in sign_list.signs for form in sign.forms for tag in form.tags)
    tags = _known(book.tags, sorted(set(all_tags)), "tag", book.where("tags"), report)
    report.raise_errors()

    signs = tuple(
        sign._replace(forms=forms)
        for sign in sign_list.signs
        if (not ids or sign.id in ids)
        and (not kinds or kinds & kinds_of(sign_list, sign))
        and (forms := tuple(form for form in sign.forms if not tags or tags & set(form.tags)))
    )
    if not signs:
        report.error(book.where(asked[-1]), f"no sign is left by {' and '.join(asked)} in [book]")
        report.raise_errors()
    return sign_list._replace(signs=signs)


def _ids(item: str, sign_list: SignList, book: BookSettings, report: Report) -> list[str]:
    """The ids meant by `302`, or by `90-95`, which takes in 92B."""
    ids = [sign.id for sign in sign_list.signs]
    found = [item] if item in ids else [i for i in ids if i.lower() == item.lower()]
    span = _RANGE.fullmatch(item)
    if span and not found:
        first, last = int(span[1]), int(span[2])
        found = [i for i in ids if (n := _NUMBER.match(i)) and first <= int(n[0]) <= last]
        if first > last:
            report.error(book.where("signs"), f"{item!r} runs backwards; write {last}-{first}")
            return []
    if not found:
        named = [sign.id for sign in sign_list.signs if sign.name.lower() == item.lower()]
        hint = f"give its number, {named[0]}" if named else f"it runs from {ids[0]} to {ids[-1]}"
        report.error(book.where("signs"), f"the list has no sign numbered {item!r}; {hint}")
    return found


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
