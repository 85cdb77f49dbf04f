"""Puts the files of the website together."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import Any

from ...engine.drawing.svg import DEFAULT_LOOK
from ...engine.index import Index
from ...sources.csv_file import write_csv
from ...sources.report import Report
from ...sources.settings import Settings
from ..addresses import way_up
from ..deck import make_deck
from ..font.web import SiteFonts
from ..runtime.bundle import Runtime
from ..theme import Assets
from . import data, offline, old_scripts, pages
from .catalogue import Catalogue
from .forwarding import forwarding_pages
from .markdown_pages import text_pages
from .page_folder import PAGE_FILE, PageFolder
from .page_links import Links, warn_of_dead_links
from .places import BOOK, free_places
from .python_files import python_files
from .templates import Templates

OWN_NAMES = (
    *("assets", "pyodide", "signs.json", "signs.csv", "404.html", "sitemap.xml"),
    *(BOOK, PAGE_FILE, offline.MANIFEST, offline.WORKER),
)
_END_OF_SHEETS = re.compile(rb"<link [^>]*assets/custom\.|</head>")  # the user's rules come last


def website(
    index: Index,
    settings: Settings,
    runtime: Callable[[], Runtime],
    with_book: bool,
    report: Report,
    font: Callable[[], bytes] | None = None,
) -> dict[str, bytes]:
    """Every file but the book and the handouts. `font` gives the font, if it is made elsewhere."""
    site = Website(Catalogue(index, settings.look), settings, runtime, with_book, report)
    site.fonts = SiteFonts(index, settings, font)
    return site.files()


class Website:
    """Reads `pages/` and raises its errors. The rest waits, so that a preview can make one page.

    `runtime` is asked for as late as possible, since it may still be in the making.
    """

    def __init__(
        self,
        catalogue: Catalogue,
        settings: Settings,
        runtime: Callable[[], Runtime],
        with_book: bool,
        report: Report,
        assets: Assets | None = None,
    ) -> None:
        self.catalogue, self.settings, self.report = catalogue, settings, report
        self._runtime, self._with_book = runtime, with_book
        self.title = settings.title_for(catalogue.sign_list)
        self.assets = assets or Assets(settings.theme)
        self.fonts = SiteFonts(catalogue.index, settings)

        folder = PageFolder(settings.pages, report)
        self.attached, self.at = folder.attached, free_places(folder)
        self._lists = pages.list_pages(catalogue, self.at)
        made = [
            *self._lists,
            *pages.sign_pages(catalogue),
            *pages.about_pages(self.at),
            *pages.python_pages(catalogue, self.at, self.assets),
        ]
        files = (self.at.font, self.at.deck, *(handout.file for handout in settings.handouts))
        generated = [*(page.address for page in made), *OWN_NAMES, *files]
        folder.refuse_clashes(generated)
        self._forwarding = forwarding_pages(folder, generated)
        self.texts = text_pages(Links(folder, generated, settings.base_url), catalogue, report)
        report.raise_errors()
        written = pages.written_pages(catalogue, self.texts)
        self._pages = {page.address: page for page in (*written, *made)}
        self.addresses = list(self._pages)

    def page(self, address: str) -> bytes:
        page, root, templates = self._pages[address], way_up(address), self.templates
        values = {"page": page, "root": root, **page.values}
        if self.assets.are_old and address == self.at.practice:
            # Practice runs today's worker, which cannot restore the old worker's snapshot.
            # Another key gives it a snapshot of its own.
            python = self._python[0]
            values |= {
                "assets": self.assets.todays,
                "python": python | {"key": python["key"] + "+"},
            }
        html = templates.render(page.template, **values)
        own = map(self.assets.address, templates.own_sheets(page.template, **values))
        return _with_stylesheets(html, [root + sheet for sheet in (*own, self._site["fonts"])])

    def files(self) -> dict[str, bytes]:
        catalogue, templates = self.catalogue, self.templates
        files = {drawn.file: drawn.svg.encode() + b"\n" for drawn in catalogue.forms}
        files[self.at.deck] = make_deck(catalogue.index, self.settings)
        files["signs.json"] = data.signs_json(catalogue, self.title)
        files["signs.csv"] = write_csv(catalogue.sign_list).encode()
        files["404.html"] = templates.render("404.html")
        files[offline.MANIFEST] = offline.manifest(self.title, self.assets)
        files[".nojekyll"] = b""
        if self.settings.base_url:
            files["sitemap.xml"] = templates.render("sitemap.xml", addresses=sorted(self.addresses))
        html = {address: self.page(address) for address in self.addresses}
        files[self.at.font] = self.fonts.ttf
        python, pyodide_files = self._python
        attached = {name: path.read_bytes() for name, path in self.attached.items()}
        files |= {address + PAGE_FILE: text for address, text in html.items()}
        files |= self.assets.files | pyodide_files | attached | self._forwarding

        printed = [BOOK, *(each.file for each in self.settings.handouts)] if self._with_book else []
        links = (link for text in self.texts for link in text.links)
        warn_of_dead_links(links, files | dict.fromkeys(printed, b""), self.report)
        return files | offline.service_worker(html, self.assets, python, attached, templates)

    @cached_property
    def _python(self) -> tuple[dict[str, Any], dict[str, bytes]]:
        index, runtime = data.engine_json(self.catalogue), self._runtime()
        make = old_scripts.python_files if self.assets.are_old else python_files
        return make(index, runtime, self.assets)

    @cached_property
    def templates(self) -> Templates:
        shared = {
            "site": self._site,
            "catalogue": self.catalogue,
            "assets": self.assets,
            "python": _OnDemand(lambda: self._python[0]),
        }
        return Templates(self.settings.theme, self.catalogue, shared, self.assets.are_old)

    @cached_property
    def _site(self) -> dict[str, Any]:
        settings, assets = self.settings, self.assets
        scale = settings.look.size / DEFAULT_LOOK.size
        sizing = f":root {{ --sign-scale: {scale:.3g}; }}\n".encode()
        indexes = [page.address for page in self._lists]
        words = "".join(text.title + str(text.html) for text in self.texts)
        names_json = old_scripts.names_json if assets.are_old else data.names_json
        return {
            "title": self.title,
            "description": settings.description,
            "base_url": settings.base_url,
            "edition": settings.edition,
            "citation": settings.edition.citation(self.title, settings.base_url),
            "book": BOOK if self._with_book else "",
            "handouts": settings.handouts if self._with_book else (),
            "at": self.at,
            "indexes": indexes,
            # A theme's own list.html may have a label for each of `lists`, and for no others.
            "lists": [address for address in indexes if address not in self.at],
            "texts": [text for text in self.texts if text.address],
            "names": assets.later("names.json", lambda: names_json(self.catalogue)),
            "fonts": self.fonts.stylesheet(assets, words),
            "scale": assets.add("scale.css", sizing) if scale != 1 else "",
        }


def _with_stylesheets(html: bytes, addresses: list[str]) -> bytes:
    """A `base.html` of version 0.1.0 links neither the fonts nor a page's own stylesheets."""
    missing = (address for address in addresses if address.encode() not in html)
    links = "".join(f'<link rel="stylesheet" href="{address}">\n' for address in missing).encode()
    return _END_OF_SHEETS.sub(lambda end: links + end[0], html, count=1) if links else html


class _OnDemand(Mapping[str, Any]):
    """A mapping that is made only for the templates that read it."""

    def __init__(self, make: Callable[[], Mapping[str, Any]]) -> None:
        self._make = make

    def __getitem__(self, name: str) -> Any:
        return self._make()[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._make())

    def __len__(self) -> int:
        return len(self._make())
