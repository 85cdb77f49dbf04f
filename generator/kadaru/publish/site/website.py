"""Puts the files of the website together."""

from __future__ import annotations

from collections.abc import Callable

from ...engine.drawing.svg import DEFAULT_LOOK
from ...engine.index import Index
from ...sources.csv_file import write_csv
from ...sources.report import Report
from ...sources.settings import Settings
from ..addresses import way_up
from ..runtime.bundle import Runtime
from ..theme import Assets
from . import data, offline, pages
from .catalogue import Catalogue
from .markdown_pages import text_pages
from .page_folder import PAGE_FILE, PageFolder
from .page_links import Links, warn_of_dead_links
from .python_files import python_files
from .templates import Templates

BOOK = "sign-list.pdf"
OWN_NAMES = (
    *("assets", "pyodide", "signs.json", "signs.csv", "404.html", "sitemap.xml"),
    *(BOOK, PAGE_FILE, offline.MANIFEST, offline.WORKER),
)


def website(
    index: Index,
    settings: Settings,
    runtime: Callable[[], Runtime],
    with_book: bool,
    report: Report,
) -> dict[str, bytes]:
    """Every file but the book. `runtime` is asked for last, as it may still be in the making."""
    catalogue = Catalogue(index, settings.look)
    title = settings.title_for(index.sign_list)
    folder = PageFolder(settings.pages, report)
    lists = pages.list_pages(catalogue)
    made = [*lists, *pages.sign_pages(catalogue), *pages.python_pages(catalogue)]
    generated = [*(page.address for page in made), *OWN_NAMES]
    folder.refuse_clashes(generated)
    texts = text_pages(Links(folder, generated, settings.base_url), catalogue, report)
    report.raise_errors()
    made += pages.written_pages(catalogue, texts)

    assets = Assets(settings.theme)
    scale = settings.look.size / DEFAULT_LOOK.size
    sizing = f":root {{ --sign-scale: {scale:.3g}; }}\n".encode()
    site = {
        "title": title,
        "description": settings.description,
        "base_url": settings.base_url,
        "book": BOOK * with_book,
        "lists": [page.address for page in lists],
        "texts": [text for text in texts if text.address],
        "names": assets.add("names.json", data.names_json(catalogue)),
        "scale": assets.add("scale.css", sizing) if scale != 1 else "",
    }
    python, pyodide_files = python_files(data.engine_json(catalogue), runtime(), assets)
    shared = {"site": site, "catalogue": catalogue, "assets": assets, "python": python}
    templates = Templates(settings.theme, catalogue, shared)

    html = {page.address: _render(templates, page) for page in made}
    files = {address + PAGE_FILE: text for address, text in html.items()}
    files |= assets.files | pyodide_files
    files |= {drawn.file: drawn.svg.encode() + b"\n" for drawn in catalogue.forms}
    files["signs.json"] = data.signs_json(catalogue, title)
    files["signs.csv"] = write_csv(index.sign_list).encode()
    files["404.html"] = templates.render("404.html")
    files[offline.MANIFEST] = offline.manifest(title, assets)
    files[".nojekyll"] = b""
    if settings.base_url:
        files["sitemap.xml"] = templates.render("sitemap.xml", addresses=sorted(html))
    attached = {name: path.read_bytes() for name, path in folder.attached.items()}
    linked = files | attached | dict.fromkeys([BOOK] if with_book else [], b"")
    warn_of_dead_links((link for text in texts for link in text.links), linked, report)
    return files | attached | offline.service_worker(html, assets, python, attached, templates)


def _render(templates: Templates, page: pages.Page) -> bytes:
    return templates.render(page.template, page=page, root=way_up(page.address), **page.values)
