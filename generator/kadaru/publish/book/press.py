"""Runs Typst on the templates and the data, one part of the book at a time.

Typst holds all that it lays out in memory, and lays it out again for every cross-reference that
moves. Set apart and then bound, the book costs only as much memory as its largest part.
"""

from __future__ import annotations

import json
import re
import shutil
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from ...engine.errors import KadaruError
from ...resources import THEME
from ...sources.textfile import read_text
from .glyphs import embedded_fonts, printable
from .pdf import Section, bind

TEMPLATES = THEME / "book"
MAIN = "book.typ"

CITING_PAGES = ("contents", "guide")  # set again once the pages of later parts are known
CACHE_LIFE = 11  # the runs after which Typst forgets a layout; it offers no other way to free one

_PACKAGE = re.compile(r'\b(?:import|include)\s*\(?\s*"(@[^"]*)"')


def press(data: dict[str, Any], overrides: Path) -> bytes:
    """Each item of `data` becomes a JSON file, and `book` among them lists the parts.

    A file in `overrides` takes the place of the bundled one of that name, or joins them.
    """
    files = _files(TEMPLATES) | _files(overrides)
    with TemporaryDirectory(prefix="kadaru-book-") as temporary:
        folder = Path(temporary)
        for name, path in files.items():
            _copy(path, folder / name)
        _write(data, folder)
        try:
            return _set(data["book"]["parts"], folder)
        except typst.TypstError as error:
            raise KadaruError(_explained(error, files)) from None


def _set(parts: list[str], folder: Path) -> bytes:
    sections: dict[str, Section] = {}
    starts: dict[str, int] = {}
    pages: dict[str, int] = {}

    def set_part(part: str) -> None:
        cited = json.dumps(pages if part in CITING_PAGES else {})
        inputs = {"part": part, "first-page": str(starts[part]), "pages": cited}
        fonts = embedded_fonts()
        pdf = typst.compile(folder / MAIN, root=folder, font_paths=fonts, sys_inputs=inputs)
        sections[part] = Section(pdf)
        pages.update((name, starts[part] + n) for name, n in sections[part].page_of().items())
        for _ in range(CACHE_LIFE * (len(sections[part].pages) > 1)):
            typst.compile(b"", font_paths=fonts)

    for part in parts:
        starts[part] = 1 + sum(len(section.pages) for section in sections.values())
        set_part(part)
    for part in CITING_PAGES:
        if part in parts:
            set_part(part)
    return bind(list(sections.values()), pages)


def _write(data: dict[str, Any], folder: Path) -> None:
    lines = (json.dumps(item, ensure_ascii=False, separators=(",", ":")) for item in data.values())
    for name, line in zip(data, printable("\n".join(lines)).split("\n"), strict=True):
        (folder / f"{name}.json").write_text(line, encoding="utf-8")


def _files(folder: Path) -> dict[str, Path]:
    found = (path for path in sorted(folder.rglob("*")) if path.is_file())
    return {path.relative_to(folder).as_posix(): path for path in found}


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
