"""The addresses of the pages and files that give way to a project's own."""

from __future__ import annotations

from itertools import count
from typing import NamedTuple

from ..deck import DECK
from ..font.web import FONT
from .page_folder import PageFolder

BOOK = "sign-list.pdf"


class Places(NamedTuple):
    """Templates have these as `site.at`. With a `pages/dating.md`, ours is `dating-2/`."""

    compounds: str = "compounds/"
    meanings: str = "meanings/"
    determinatives: str = "determinatives/"
    dating: str = "dating/"
    practice: str = "practice/"
    downloads: str = "downloads/"
    notices: str = "notices/"
    font: str = FONT
    deck: str = DECK


def free_places(folder: PageFolder) -> Places:
    taken = {name.split("/")[0].lower() for name in (*folder.pages, *folder.attached)}

    def free(address: str) -> str:
        stem, dot, suffix = address.rstrip("/").partition(".")
        numbered = (f"{stem}-{n}{dot}{suffix}" if n > 1 else stem + dot + suffix for n in count(1))
        name = next(name for name in numbered if name not in taken)
        return f"{name}/" if address.endswith("/") else name

    return Places(*map(free, Places()))
