"""The `pages/` folder: where each file goes in the site."""

from __future__ import annotations

import posixpath
from collections import Counter
from collections.abc import Callable, Collection
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ...resources import CONTENT
from ...sources.files import files_in
from ...sources.report import Report
from ..addresses import page_slug, script_slug

MARKDOWN = (".md", ".markdown")
PAGE_FILE = "index.html"


class Source(NamedTuple):
    """`name` is the file's path within `pages/`."""

    name: str
    path: Path


class PageFolder:
    """The user's files laid over the bundled ones: `pages` by address, and the rest."""

    def __init__(self, own: Path, report: Report) -> None:
        self.report = report
        self.pages: dict[str, Source] = {}
        self.attached: dict[str, Path] = {}
        self._addresses: dict[str, str] = {}
        for folder in (CONTENT / "pages", own):
            seen: dict[str, Path] = {}
            files = files_in(folder, report.warn)
            addresses = _addresses([name for name in files if name.lower().endswith(MARKDOWN)])
            self._addresses |= addresses
            for name, path in files.items():
                if name not in addresses:
                    self._attach(name, path)
                    continue
                address = addresses[name]
                if seen.setdefault(address, path) != path:
                    report.error(path, f"has the same address as {seen[address]}; rename one")
                self.pages[address] = Source(name, path)

    def _attach(self, name: str, path: Path) -> None:
        if path.stem.lower().endswith(MARKDOWN):
            self.report.warn(path, f"not published; to make it a page, rename it {path.stem}")
        else:
            self.attached[name] = path

    def address_of(self, name: str) -> str | None:
        """Where a file of the folder is published. A page may be named without its `.md`."""
        if name in self.attached:
            return name
        stem = name.rstrip("/")
        meant = (name, f"{stem}.md", f"{stem}/index.md", f"{stem}/README.md")
        return next((self._addresses[n] for n in meant if n in self._addresses), None)

    def refuse_clashes(self, generated: Collection[str]) -> None:
        """`generated` are the names of the files that the site has of its own."""
        tops = {name.split("/")[0].lower() for name in generated}
        placed = {address + PAGE_FILE: page.path for address, page in self.pages.items() if address}
        taken = {*placed, *map(posixpath.dirname, placed)}
        for name, path in (*placed.items(), *self.attached.items()):
            top = name.split("/")[0].lower()
            if top in tops:
                self.report.error(path, f"the site has its own {top}; rename this")
            elif name.lower() in taken and placed.get(name) != path:
                self.report.error(path, "a Markdown page has the same address; rename one")


def _addresses(names: list[str]) -> dict[str, str]:
    """Accents are dropped, unless they alone tell two pages apart, as `ša.md` and `sa.md`."""
    plain = {name: address_by(page_slug, name) for name in names}
    uses = Counter(plain.values())
    return {
        name: address if uses[address] == 1 or name.isascii() else address_by(script_slug, name)
        for name, address in plain.items()
    }


def address_by(slug: Callable[[str], str], name: str) -> str:
    """`Week 1/Read me.md` -> `week-1/read-me/`. An `index.md` stands for its folder."""
    parts = list(map(slug, PurePosixPath(name).with_suffix("").parts))
    return "".join(f"{part}/" for part in (parts[:-1] if parts[-1] == "index" else parts))
