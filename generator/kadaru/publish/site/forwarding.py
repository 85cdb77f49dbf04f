"""Keeps the addresses that version 0.1.0 gave to pages named in another script than Latin.

It dropped their letters, so `Урок 1.md` was at `1/`. Links to that address lead on to `урок-1/`.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection
from urllib.parse import quote

from markupsafe import Markup

from ..addresses import ascii_slug, way_up
from .page_folder import PAGE_FILE, PageFolder, address_by

_PAGE = Markup(
    '<!doctype html><html lang="en"><meta charset="utf-8"><title>Moved</title>'
    '<meta name="robots" content="noindex"><meta http-equiv="refresh" content="0; url={0}">'
    '<p>This page <a href="{0}">has moved</a>.</p></html>\n'
)


def forwarding_pages(folder: PageFolder, generated: Collection[str]) -> dict[str, bytes]:
    """An old address is left out where two pages would share it, or where anything else is."""
    former = {address: address_by(ascii_slug, page.name) for address, page in folder.pages.items()}
    uses = Counter(former.values())
    tops = {name.split("/")[0].lower() for name in generated}
    files = {name.lower().removesuffix(PAGE_FILE).rstrip("/") + "/" for name in folder.attached}
    taken = {*folder.pages, *files}
    return {
        old + PAGE_FILE: _PAGE.format(way_up(old) + quote(new)).encode()
        for new, old in former.items()
        if uses[old] == 1 and old.split("/")[0] not in tops and old not in taken
    }
