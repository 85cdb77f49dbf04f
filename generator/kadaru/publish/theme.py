"""The theme's files, with a user's own laid over them one file at a time."""

from __future__ import annotations

import posixpath
import re
import unicodedata
from collections.abc import Callable
from copy import copy
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from urllib.parse import quote, unquote

from ..engine.errors import KadaruError
from ..resources import THEME
from ..sources.files import Warn, files_in
from ..sources.report import unknown
from ..sources.textfile import read_text
from .addresses import named_by_content
from .old_theme import OLD_THEME, outdated
from .references import references
from .script_imports import unmet_imports

STATIC, TEMPLATES, BOOK = ("static", "templates", "book")

_LINKED = (".css", ".js", ".mjs")
_TEXT = (".html", ".typ", ".xml", *_LINKED)
FONT_SUFFIXES = (".otf", ".ttf", ".otc", ".ttc")
_ELSEWHERE = re.compile(r"(https?:)?//|data:", re.IGNORECASE)


def theme_files(own: Path, folder: str, with_old: bool = False) -> dict[str, Path]:
    """`with_old` lays the files of version 0.1.0 between the bundled ones and the user's."""
    old = files_in(OLD_THEME / folder) if with_old else {}
    return files_in(THEME / folder) | old | files_in(own / folder)


def warn_of_strays(own: Path, warn: Warn) -> None:
    """Name the misplaced or misspelled overrides, and what a stylesheet will fail to load."""
    bundled, files = files_in(THEME), files_in(own, warn)
    texts = {name: read_text(path) for name, path in files.items() if path.suffix.lower() in _TEXT}
    for name, path in files.items():
        own_name = posixpath.basename(name)
        named = any(own_name in unquote(text) for other, text in texts.items() if other != name)
        is_book_font = name.startswith(f"{BOOK}/") and path.suffix.lower() in FONT_SUFFIXES
        if name not in bundled and not named and not is_book_font:
            nearest = get_close_matches(name.lower(), bundled, 1)
            hint = "".join(f"; did you mean {near!r}?" for near in nearest)
            warn(path, f"not used: it overrides nothing, and no other file names it{hint}")
        elif path.suffix.lower() == ".css":
            for start, end in references(texts[name], ".css"):
                if cause := _unloadable(name, texts[name][start:end], bundled | files):
                    line = texts[name].count("\n", 0, start) + 1
                    warn(f"{path}:{line}", cause)
    if old := outdated(own):
        names = ", ".join(posixpath.basename(name) for name in old)
        cause = "the site keeps the search page of version 0.1.0, which reads no pictures"
        warn(own, f"{cause}, to fit {names}; to upgrade, redo your changes on today's files")
    else:
        _warn_of_unmet_imports(bundled, files, warn)


def _warn_of_unmet_imports(bundled: dict[str, Path], own: dict[str, Path], warn: Warn) -> None:
    """A script that was copied from another release may not fit the bundled ones."""
    if not any(name.endswith(".js") for name in own):
        return
    scripts = {n: read_text(path) for n, path in (bundled | own).items() if n.endswith(".js")}
    advice = "so its page will not start; copy the script afresh from this release"
    for importer, line, name, module in unmet_imports(scripts):
        if importer in own:
            warn(f"{own[importer]}:{line}", f"theme/{module} exports no {name!r}, {advice}")
        elif module in own:
            warn(own[module], f"exports no {name!r}, which theme/{importer} imports, {advice}")


def _unloadable(name: str, reference: str, files: dict[str, Path]) -> str:
    if _ELSEWHERE.match(reference):
        cause = f"the pages' security policy blocks {reference[:60]}"
        return f"{cause}; put the file in theme/{STATIC}/ and name it there"
    other = _named_file(name, reference)
    is_missing = other.startswith(f"{STATIC}/") and other not in files
    return f"there is no theme/{other}" if is_missing and reference[0] not in "#?" else ""


def _path_of(reference: str) -> str:
    return re.split("[?#]", reference)[0]


def _named_file(name: str, reference: str) -> str:
    """The file that `art/clay.png?v=3` stands for, when the file `name` says it."""
    path = unicodedata.normalize("NFC", unquote(_path_of(reference)).replace("\\ ", " "))
    return posixpath.normpath(posixpath.join(posixpath.dirname(name), path))


class Assets:
    """The static files under names made from their content, and that of the files they name."""

    def __init__(self, own: Path) -> None:
        self.files: dict[str, bytes] = {}
        self._outdated = outdated(own)
        self._own = own
        self._take(theme_files(own, STATIC, self.are_old))

    @property
    def are_old(self) -> bool:
        """Whether the scripts are those of version 0.1.0. See `old_theme`."""
        return bool(self._outdated)

    @cached_property
    def todays(self) -> Assets:
        """These assets with today's scripts, for a page that version 0.1.0 did not have."""
        own = files_in(self._own / STATIC)
        fitting = {name: path for name, path in own.items() if path not in self._outdated.values()}
        twin = copy(self)  # a shallow copy, so both add to one `files`
        twin._take(files_in(THEME / STATIC) | fitting)
        return twin

    def _take(self, sources: dict[str, Path]) -> None:
        self._sources = sources
        self._addresses: dict[str, str] = {}
        self._named: dict[str, list[str]] = {}
        for name in sources:
            self.address(name)

    def add(self, name: str, data: bytes) -> str:
        address = named_by_content(name, data)
        self.files[address] = data
        return address

    def later(self, name: str, make: Callable[[], bytes]) -> str:
        """Add a file that takes time to make. The preview makes it only when it is fetched."""
        return self.add(name, make())

    def address(self, name: str) -> str:
        if name not in self._sources:
            raise KadaruError(unknown("static file", name, self._sources))
        path = self._sources[name]
        if name not in self._addresses:
            if name in self._named:
                raise KadaruError(f"{path}: imports itself, directly or through other files")
            self._named[name] = []
            data = self._linked(name, path) if path.suffix.lower() in _LINKED else path.read_bytes()
            self._addresses[name] = self.add(name, data)
        return self._addresses[name]

    def imports(self, name: str) -> list[str]:
        """All that a module imports, so that a page can fetch it in one round."""
        direct = self._named[name]
        deeper = (address for other in direct for address in self.imports(other))
        return list(dict.fromkeys([*map(self.address, direct), *deeper]))

    def _linked(self, name: str, path: Path) -> bytes:
        text, parts, done = read_text(path), [], 0
        for start, end in references(text, path.suffix.lower()):
            parts += [text[done:start], self._renamed(name, text[start:end])]
            done = end
        return "".join([*parts, text[done:]]).encode()

    def _renamed(self, name: str, reference: str) -> str:
        """A query such as `?v=3` goes: the name now does its job, and the offline copy has none."""
        other = _named_file(name, reference)
        if other not in self._sources:
            return reference
        self._named[name].append(other)
        renamed = quote(posixpath.basename(self.address(other)))
        _, mark, fragment = reference.partition("#")
        return posixpath.join(posixpath.dirname(_path_of(reference)), renamed) + mark + fragment
