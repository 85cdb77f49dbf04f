"""The `pages/` folder: where each file goes in the site, and where links among them lead."""

from __future__ import annotations

import posixpath
import unicodedata
from collections.abc import Collection
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from ...resources import CONTENT
from ...sources.files import files_in
from ...sources.report import Report
from ..addresses import page_slug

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
            for written, path in files_in(folder).items():
                name = unicodedata.normalize("NFC", written)
                if path.suffix.lower() not in MARKDOWN:
                    self._attach(name, path)
                    continue
                address = self._addresses[name] = _address(name)
                if seen.setdefault(address, path) != path:
                    report.error(path, f"has the same address as {seen[address]}; rename one")
                self.pages[address] = Source(name, path)

    def _attach(self, name: str, path: Path) -> None:
        if path.stem.lower().endswith(MARKDOWN):
            self.report.warn(path, f"not published; to make it a page, rename it {path.stem}")
        else:
            self.attached[name] = path

    def leads_to(self, page: Source, target: str) -> str:
        """A file beside the page, or else whatever is at that address from the top of the site."""
        target = unicodedata.normalize("NFC", target)
        beside = posixpath.normpath(posixpath.join(posixpath.dirname(page.name), target))
        for name in (beside, posixpath.normpath(target)):
            if name in self._addresses or name in self.attached:
                return self._addresses.get(name, name)
        return target.removeprefix("./")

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


def _address(name: str) -> str:
    """`Week 1/Read me.md` -> `week-1/read-me/`. An `index.md` stands for its folder."""
    parts = list(map(page_slug, PurePosixPath(name).with_suffix("").parts))
    return "".join(f"{part}/" for part in (parts[:-1] if parts[-1] == "index" else parts))
