"""`site.toml`: what to publish and how it looks."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from ..engine.drawing.styles import STYLES
from ..engine.drawing.svg import DEFAULT_LOOK, Look
from ..engine.errors import KadaruError
from ..engine.signs import SignList
from ..resources import CONTENT
from .book_settings import BookSettings, read_book, read_handouts
from .edition import Edition, read_edition
from .load import NAMED
from .report import Report
from .tables import Table, read_table
from .textfile import read_text
from .toml_folder import SETTINGS_FILE

_KEYS = (
    *("format", "title", "description", "base_url", "signs"),
    *("drawing", "book", "handouts", "edition"),
)
# Enough of TOML to recognise our settings even when they have a mistake.
_KEY = re.compile(r"^(\w+)[ .=]", re.MULTILINE)
_HEADER = re.compile(r"^\[+(\w+)", re.MULTILINE)
_BASE_URL = re.compile(r"https?://[^\s/?#<>\"'\\]+(/[^\s?#<>\"'\\]*)?")


@dataclass(frozen=True)
class Settings:
    """`pages/` and `theme/` are looked for beside the file at `path`."""

    path: Path = CONTENT / SETTINGS_FILE
    title: str = ""
    description: str = ""
    base_url: str = ""  # ends in a slash
    signs: tuple[str | Path, ...] = ()
    look: Look = DEFAULT_LOOK
    book: BookSettings = field(default_factory=BookSettings)
    edition: Edition = field(default_factory=Edition)
    handouts: tuple[BookSettings, ...] = ()

    def title_for(self, sign_list: SignList) -> str:
        return self.title or sign_list.title or "Sign List"

    def for_sources(self, sources: Sequence[str | Path]) -> Settings:
        """The bundled edition is that of the bundled list. Another list is not cited as it."""
        is_other = self.is_bundled and bool(sources) and tuple(sources) != self.signs
        return replace(self, edition=Edition()) if is_other else self

    @property
    def is_bundled(self) -> bool:
        """Whether these are the settings that apply where there is no project."""
        return self.path == Settings.path

    @property
    def folder(self) -> Path:
        """The project's folder, or else the working folder."""
        return Path() if self.is_bundled else self.path.parent

    @property
    def pages(self) -> Path:
        return self.path.parent / "pages"

    @property
    def theme(self) -> Path:
        return self.path.parent / "theme"


def load_settings(path: Path | None = None, report: Report | None = None) -> Settings:
    """The given file, else that of the project round the working folder, else the bundled one."""
    report = report or Report()
    table = read_table(find_settings(path) or Settings.path, report)
    settings = _settings(table) if table else Settings()
    report.raise_errors()
    return settings


def find_settings(given: Path | None = None) -> Path | None:
    """A given folder stands for its `site.toml`. With nothing given, look here and then upwards."""
    if given is not None:
        return given / SETTINGS_FILE if given.is_dir() else given
    if os.path.lexists(SETTINGS_FILE):
        return Path(SETTINGS_FILE)
    for steps in range(1, len(Path.cwd().parents) + 1):
        path = Path(*[os.pardir] * steps, SETTINGS_FILE)
        if _is_project_above(path):
            return path
    return None


def _is_project_above(path: Path) -> bool:
    """Other programs have a `site.toml` too. And a theme runs code, so no other user's is taken."""
    try:
        if path.stat().st_uid != Path().stat().st_uid:
            return False
        text = read_text(path)
    except (OSError, KadaruError):
        return False
    keys = set(_KEY.findall(text.partition("\n[")[0]) + _HEADER.findall(text))
    return "signs" in keys or keys <= set(_KEYS)


def _settings(table: Table) -> Settings:
    table.allow(_KEYS, "setting")
    try:
        base_url = checked_base_url(table.text("base_url"))
    except KadaruError as error:
        base_url = ""
        table.error("base_url", str(error))
    return Settings(
        path=table.path,
        title=table.text("title"),
        description=table.text("description"),
        base_url=base_url,
        signs=tuple(_source(name, table.path.parent) for name in table.texts("signs")),
        look=_look(table.table("drawing")),
        book=(book := read_book(table.table("book"), _KEYS)),
        handouts=read_handouts(table.tables("handouts"), book, _KEYS),
        edition=read_edition(table.table("edition"), _KEYS),
    )


def _source(name: str, folder: Path) -> str | Path:
    """A path written on Windows must also work where the site is built."""
    return name if name in NAMED else folder / name.replace("\\", "/")


def checked_base_url(url: str) -> str:
    if url and not _BASE_URL.fullmatch(url):
        raise KadaruError(f"the base URL must be like https://example.org/signs/, not {url!r}")
    return url and url.rstrip("/") + "/"


def _look(table: Table) -> Look:
    table.allow(Look._fields, "setting", outer=_KEYS)
    look = Look(
        style=table.choice("style", STYLES, DEFAULT_LOOK.style),
        colour=table.text("colour", DEFAULT_LOOK.colour),
        weight=table.get("weight", float, DEFAULT_LOOK.weight),
        size=table.get("size", float, DEFAULT_LOOK.size),
    )
    for key, value in look._asdict().items():
        try:
            DEFAULT_LOOK._replace(**{key: value}).checked()
        except KadaruError as error:
            table.error(key, str(error))
    return look
