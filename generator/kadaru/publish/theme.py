"""The theme's files, with a user's own laid over them one file at a time."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable
from difflib import get_close_matches
from pathlib import Path
from urllib.parse import quote, unquote

from ..engine.errors import KadaruError
from ..resources import THEME
from ..sources.report import unknown
from ..sources.textfile import read_text
from .addresses import named_by_content

STATIC, TEMPLATES, BOOK = ("static", "templates", "book")

# How a script or a stylesheet names another file of the theme: "./pad.js", url(clay.png).
_REFERENCE = re.compile(
    r"""(?<=["'])\.\.?/[^"'\n]+(?=["'])|(?<=url\()[^"')\n]+|(?<=url\(["'])[^"'\n]+"""
)
_LITTER = re.compile(r"(^|/)(\.|~\$|#)|(~|\.bak|\.swp|Thumbs\.db|desktop\.ini)$")
_TEXT = (".html", ".css", ".js", ".typ", ".xml")


def files_in(folder: Path) -> dict[str, Path]:
    """By relative name, without hidden files and what editors and file managers leave behind."""
    names = {path.relative_to(folder).as_posix(): path for path in sorted(folder.rglob("*"))}
    return {
        name: path for name, path in names.items() if path.is_file() and not _LITTER.search(name)
    }


def theme_files(own: Path, folder: str) -> dict[str, Path]:
    return files_in(THEME / folder) | files_in(own / folder)


def warn_of_strays(own: Path, warn: Callable[[str], None]) -> None:
    """A misplaced or misspelled override would otherwise be passed over without a word."""
    bundled, files = files_in(THEME), files_in(own)
    texts = {name: read_text(path) for name, path in files.items() if path.suffix in _TEXT}
    for name, path in files.items():
        named = any(path.name in unquote(text) for other, text in texts.items() if other != name)
        if name not in bundled and not named:
            nearest = get_close_matches(name.lower(), bundled, 1)
            hint = "".join(f"; did you mean {near!r}?" for near in nearest)
            warn(f"{path}: not used: it overrides nothing, and no other file names it{hint}")


class Assets:
    """The static files under names made from their content, and that of the files they name."""

    def __init__(self, own: Path) -> None:
        self.files: dict[str, bytes] = {}
        self._sources = theme_files(own, STATIC)
        self._addresses: dict[str, str] = {}
        self._named: dict[str, list[str]] = {}
        for name in self._sources:
            self.address(name)

    def add(self, name: str, data: bytes) -> str:
        address = named_by_content(name, data)
        self.files[address] = data
        return address

    def address(self, name: str) -> str:
        if name not in self._sources:
            raise KadaruError(unknown("static file", name, self._sources))
        path = self._sources[name]
        if name not in self._addresses:
            if name in self._named:
                raise KadaruError(f"{path}: imports itself, directly or through other files")
            self._named[name] = []
            if path.suffix in (".js", ".css"):
                data = _REFERENCE.sub(lambda m: self._link(name, m[0]), read_text(path)).encode()
            else:
                data = path.read_bytes()
            self._addresses[name] = self.add(name, data)
        return self._addresses[name]

    def imports(self, name: str) -> list[str]:
        """All that a module imports, so that a page can fetch it in one round."""
        direct = self._named[name]
        deeper = (address for other in direct for address in self.imports(other))
        return list(dict.fromkeys([*map(self.address, direct), *deeper]))

    def _link(self, name: str, reference: str) -> str:
        other = posixpath.normpath(posixpath.join(posixpath.dirname(name), unquote(reference)))
        if other not in self._sources:
            return reference
        self._named[name].append(other)
        renamed = quote(posixpath.basename(self.address(other)))
        return posixpath.join(posixpath.dirname(reference), renamed)
