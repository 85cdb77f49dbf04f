"""Where the links of Markdown pages lead in the site, and which of them lead nowhere."""

from __future__ import annotations

import posixpath
import re
import unicodedata
from collections.abc import Collection, Iterable, Mapping
from difflib import get_close_matches
from html import unescape
from typing import NamedTuple
from urllib.parse import quote, unquote, urlsplit

from ...sources.report import Report
from ..addresses import way_up
from .markup.headings import beside_theme
from .page_folder import PAGE_FILE, PageFolder

# \x02 opens the disguise that Markdown gives an e-mail address.
ELSEWHERE = re.compile(r"(?!javascript:|vbscript:|data:)[a-z][a-z0-9+-]+:|//|\x02", re.IGNORECASE)

_TARGET = re.compile(r"([^?#]*)([^#]*)#?(.*)", re.DOTALL)
_ID = re.compile(r'\sid="([^"]*)"')


class Link(NamedTuple):
    """From `file:line` to an address in the site, and perhaps to an id on that page."""

    where: object
    address: str
    fragment: str


class Links:
    """`generated` are the addresses and names of what the site has of its own."""

    def __init__(self, folder: PageFolder, generated: Collection[str], base_url: str) -> None:
        self.folder = folder
        self._base = unquote(urlsplit(base_url).path) or "/"
        names = ("", *generated, *folder.pages, *folder.attached)
        self._tops = {name.split("/")[0] for name in names}

    def follow(self, page: str, target: str, where: object) -> tuple[str, Link]:
        """What to write for `target` on the page at this address, and where that leads."""
        parts = _TARGET.match(target)
        assert parts
        path, fragment = (unicodedata.normalize("NFC", unquote(parts[n])) for n in (1, 3))
        address = self._address(page, path) if path else page
        written = parts[3]
        if address in self.folder.pages and fragment != (meant := beside_theme(fragment.lower())):
            written = fragment = fragment if ":" in fragment else meant  # a footnote's has a colon
        stays = not path or address.startswith("/")
        href = parts[1] if stays else way_up(page) + quote(address)
        mark = "#" if "#" in target else ""
        return href + parts[2] + mark + written, Link(where, address, fragment)

    def _address(self, page: str, path: str) -> str:
        """A file beside the page, or else whatever is at that address from the top of the site."""
        if not path.startswith("/"):
            beside = posixpath.join("pages", posixpath.dirname(self.folder.pages[page].name), path)
            names = (posixpath.normpath(beside).removeprefix("pages/"), posixpath.normpath(path))
            return self._own_file(names, path.removeprefix("./"))
        # On GitHub a link from the root names a file of the repository, such as /pages/a.md.
        inside = path[len(self._base) :] if f"{path}/".startswith(self._base) else path[1:]
        address = self._own_file((inside, inside.removeprefix("pages/")), inside)
        return address if address.split("/")[0] in self._tops else path

    def _own_file(self, names: Iterable[str], otherwise: str) -> str:
        found = (self.folder.address_of(name) for name in names)
        return next((address for address in found if address is not None), otherwise)


def warn_of_dead_links(links: Iterable[Link], files: Mapping[str, bytes], report: Report) -> None:
    for where, address, fragment in links:
        name = address if address in files else posixpath.join(address, PAGE_FILE)
        if name not in files:
            report.warn(where, f"the link to {address} leads to nothing in the site")
        elif fragment not in ("", "top") and name.endswith(".html") and "=" not in fragment:
            ids = [unescape(found) for found in _ID.findall(files[name].decode(errors="replace"))]
            if fragment not in ids:
                nearest = get_close_matches(fragment, ids, 1, 0.75)
                hint = "".join(f"; did you mean #{near}?" for near in nearest)
                report.warn(where, f"the link to {address}#{fragment} leads to no heading{hint}")
