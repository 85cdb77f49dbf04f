"""Runs Typst on the templates and the data."""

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

TEMPLATES = THEME / "book"
MAIN, DATA = "book.typ", "book.json"

_PACKAGE = re.compile(r'\b(?:import|include)\s*\(?\s*"(@[^"]*)"')


def press(document: dict[str, Any], overrides: Path) -> bytes:
    """A file in `overrides` takes the place of the bundled one of that name, or joins them."""
    files = _files(TEMPLATES) | _files(overrides)
    data = printable(json.dumps(document, ensure_ascii=False, separators=(",", ":")))
    with TemporaryDirectory(prefix="kadaru-book-") as temporary:
        folder = Path(temporary)
        for name, path in files.items():
            _copy(path, folder / name)
        (folder / DATA).write_text(data, encoding="utf-8")
        try:
            return typst.compile(folder / MAIN, root=folder, font_paths=embedded_fonts())
        except typst.TypstError as error:
            raise KadaruError(_explained(error, files)) from None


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
