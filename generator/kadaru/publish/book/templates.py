"""The book's templates, with a user's own laid over them, copied to where Typst will read them.

In version 0.1 each part was set by itself, and a template could be written for that. Such a
template still works, in two ways:

- One that asks which part it is setting gets a folder for each part, with a copy of all the
  templates in which `sys.inputs` gives that part. A main file includes the folders in turn.
- One that reads the plain dictionary `pages` has the book laid out once beforehand to fill it.
"""

from __future__ import annotations

import re
import shutil
from functools import cached_property
from pathlib import Path

import typst

from ...engine.errors import KadaruError
from ...resources import THEME
from ...sources.textfile import read_text
from ..theme import BOOK, FONT_SUFFIXES, theme_files

MAIN = "book.typ"

_PACKAGE = re.compile(r'\b(?:import|include)\s*\(?\s*"(@[^"]*)"')
_COMMENT = re.compile(r"(?<!:)//.*")
_ASKS_FOR_PART = re.compile(r"\bthis-part\b|\bsys\.inputs\b")
_ASKS_FOR_PAGES = re.compile(r"(?<![\w-])pages(?![\w-])")
_ROOTED_PATH = re.compile(r'(?:(?<=\(")|(?<=import ")|(?<=include "))/')
_OWN_TITLES = "#let part-titles = ("
_ALL_PARTS = """
#show link: it => if type(it.dest) == str and it.dest.starts-with("book:") {
  let name = label(it.dest.slice(5))
  context if query(name) == () { it.body } else { link(name, it.body) }
} else { it }
#for part in json(bytes(sys.inputs.parts)) { include part + "/book.typ" }
"""


class Templates:
    """A file in `theme/book` takes the place of the bundled one of that name, or joins them."""

    def __init__(self, theme: Path) -> None:
        self.folder = theme / BOOK
        self.files = theme_files(theme, BOOK)
        self.own = {name: p for name, p in self.files.items() if p != THEME / BOOK / name}
        self.fonts = [path for path in self.own.values() if path.suffix.lower() in FONT_SUFFIXES]

    @cached_property
    def _own_code(self) -> str:
        texts = (read_text(path) for path in self.own.values() if path.suffix == ".typ")
        return _COMMENT.sub("", "\n".join(texts))

    @property
    def ask_for_pages(self) -> bool:
        return bool(_ASKS_FOR_PAGES.search(self._own_code))

    def write(self, folder: Path, data: dict[str, str], parts: list[str]) -> Path:
        """Writes the templates and the JSON of `data`, and returns the file to compile."""
        if not _ASKS_FOR_PART.search(self._own_code):
            self._copy(folder, data, None)
            return folder / MAIN
        for part in parts:
            self._copy(folder / part, data, part)
        main = folder / "all-parts.typ"
        main.write_text(_ALL_PARTS, encoding="utf-8")
        return main

    def explained(self, error: typst.TypstError) -> str:
        """The cause, at the line of the user's file rather than of its copy."""
        place = re.search(r"┌─ (.+):(\d+):\d+", error.diagnostic)
        named = "/" + place[1].replace("\\", "/") if place else ""
        name = max((n for n in self.files if named.endswith(f"/{n}")), key=len, default=None)
        where = f"{self.files[name]}:{place[2]}" if place and name else self.folder
        return "; ".join([f"{where}: {error.message}", *error.hints])

    def _copy(self, folder: Path, data: dict[str, str], part: str | None) -> None:
        for name, path in self.files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            if path.suffix == ".typ":
                code = _checked(path)
                (folder / name).write_text(_for_part(code, part) if part else code, "utf-8")
            else:
                shutil.copyfile(path, folder / name)
        for name, text in data.items():
            (folder / f"{name}.json").write_text(text, encoding="utf-8")


def _checked(path: Path) -> str:
    code = read_text(path)
    if package := _PACKAGE.search(code):
        line = code.count("\n", 0, package.start()) + 1
        raise KadaruError(
            f"{path}:{line}: the book is made without the network, so it cannot use the package "
            f"{package[1]}; copy the package's files beside this one and import those"
        )
    return code


def _for_part(code: str, part: str) -> str:
    """Nothing here adds a line, so errors keep their line numbers."""
    inputs = f'(sys.inputs + (part: "{part}", first-page: "1"))'
    code = _ROOTED_PATH.sub(f"/{part}/", code).replace("sys.inputs", inputs)
    return code.replace(_OWN_TITLES, f'#let part-titles = json("/{part}/book.json").titles + (')
