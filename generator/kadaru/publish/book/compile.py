"""Runs Typst on the templates and the data, one part of the book at a time.

Typst holds all that it lays out in memory, and lays it out again for every cross-reference that
moves. Set apart and then bound, the book costs only as much memory as its largest part.
"""

from __future__ import annotations

import json
import re
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from ...engine.errors import KadaruError
from ...sources.textfile import read_text
from ..theme import BOOK, theme_files
from .glyphs import embedded_fonts, printable
from .pdf import Binder, Section

MAIN = "book.typ"

CITING_PAGES = ("contents", "guide")  # set again once the pages of later parts are known
LARGE = ("catalogue", "gottstein", "left", "right", "readings")  # the parts to make room for
PAGES_KEPT = 20  # freeing layouts takes time, which a few are not worth
CACHE_LIFE = 11  # runs

_PACKAGE = re.compile(r'\b(?:import|include)\s*\(?\s*"(@[^"]*)"')


def press(data: dict[str, Any], theme: Path) -> bytes:
    """Each item of `data` becomes a JSON file, and `book` among them lists the parts.

    `data` is left empty, so that Typst can have its memory.
    A file in `theme/book` takes the place of the bundled one of that name, or joins them.
    """
    files = theme_files(theme, BOOK)
    with TemporaryDirectory(prefix="kadaru-book-") as temporary:
        folder = Path(temporary)
        for name, path in files.items():
            _copy(path, folder / name)
        _write(data, folder)
        parts = data["book"]["parts"]
        data.clear()
        try:
            return _set(parts, folder)
        except typst.TypstError as error:
            raise KadaruError(_explained(error, files)) from None


def _set(parts: list[str], folder: Path) -> bytes:
    binder = Binder()
    starts: dict[str, int] = {}
    pages: dict[str, int] = {}
    # Typst lets go of the interpreter, so one part is bound while the next is set.
    with ThreadPoolExecutor(max_workers=1) as bindery:
        jobs = []
        page = forgotten = 1
        for part in parts:
            if part in LARGE and page - forgotten > PAGES_KEPT:
                _forget()
                forgotten = page
            section = _section(folder, part, page, {})
            pages = pages | {name: page + n for name, n in section.page_of().items()}
            starts[part] = page
            if part not in CITING_PAGES:
                jobs.append(bindery.submit(binder.add, section, page, pages))
            page += len(section.pages)
        for part in filter(starts.__contains__, CITING_PAGES):
            section = _section(folder, part, starts[part], pages)
            jobs.append(bindery.submit(binder.add, section, starts[part], pages))
    for job in jobs:
        job.result()
    return binder.finish()


def _section(folder: Path, part: str, first_page: int, pages: dict[str, int]) -> Section:
    inputs = {"part": part, "first-page": str(first_page), "pages": json.dumps(pages)}
    fonts = embedded_fonts()
    return Section(typst.compile(folder / MAIN, root=folder, font_paths=fonts, sys_inputs=inputs))


def _forget() -> None:
    """Typst keeps a layout until it has gone unused for some runs, and has no call to free it."""
    for _ in range(CACHE_LIFE):
        typst.compile(b"", font_paths=embedded_fonts())


def _write(data: dict[str, Any], folder: Path) -> None:
    lines = (json.dumps(item, ensure_ascii=False, separators=(",", ":")) for item in data.values())
    for name, line in zip(data, printable(lines), strict=True):
        (folder / f"{name}.json").write_text(line, encoding="utf-8")


def _copy(path: Path, to: Path) -> None:
    to.parent.mkdir(parents=True, exist_ok=True)
    if path.suffix != ".typ":
        shutil.copyfile(path, to)
        return
    text = read_text(path)
    if package := _PACKAGE.search(text):
        line = text.count("\n", 0, package.start()) + 1
        raise KadaruError(
            f"{path}:{line}: the book is made without the network, so it cannot use the package "
            f"{package[1]}; copy the package's files beside this one and import those"
        )
    to.write_text(text, encoding="utf-8")


def _explained(error: typst.TypstError, files: dict[str, Path]) -> str:
    """The cause, at the line of the user's file rather than of its copy."""
    place = re.search(r"┌─ (.+):(\d+):\d+", error.diagnostic)
    named = place[1].replace("\\", "/") if place else MAIN
    name = max((n for n in files if f"/{named}".endswith(f"/{n}")), key=len, default=MAIN)
    where = f"{files[name]}:{place[2]}" if place else files[name]
    return "; ".join([f"{where}: {error.message}", *error.hints])
