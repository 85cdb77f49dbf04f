"""Copies signs into a project as sign files, and makes sure that the project reads them."""

from __future__ import annotations

import os
import textwrap
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple

import tomlkit

from ..engine import prose
from ..engine.errors import KadaruError
from ..engine.names import Names
from ..engine.signs import Sign, SignList
from ..sources.checks import cited
from ..sources.files import write_whole
from ..sources.intake import Intake, unpadded
from ..sources.load import DEFAULT_SOURCE, load_signs
from ..sources.report import Report, quoted
from ..sources.settings import Settings
from ..sources.tables import FORMAT
from ..sources.textfile import read_text
from ..sources.toml_folder import NO_SIGN_FILES, SETTINGS_FILE, read_folder
from ..sources.toml_writer import sign_lines
from .addresses import slugs
from .project import SIGNS_FOLDER

_COMMENT_WIDTH = 96
_HEAD = f"""format = {FORMAT}
amend = true
replace = true  # this file is the whole sign: what you delete here is gone from your list
"""


class Copied(NamedTuple):
    """`settings` is the file that had to be changed, if any. `alone`: the list is not in use."""

    files: list[tuple[Sign, Path]]
    settings: Path | None
    alone: bool


def copy_signs(names: Sequence[str], bundled: str | None, settings: Settings) -> Copied:
    """Each sign as the project has it so far, or else as `bundled` has it. Replaces no file."""
    sources = list(settings.signs or [DEFAULT_SOURCE])
    if settings.is_bundled:
        sources = [bundled or DEFAULT_SOURCE]
    folder = _own_folder(sources) or _new_folder(settings.folder, sources)
    before = sources[: sources.index(folder)] if folder in sources else sources
    earlier = load_signs(before) if before else SignList(())
    bundled = bundled or (None if any(isinstance(s, str) for s in before) else DEFAULT_SOURCE)
    lists = [earlier, load_signs([bundled])] if bundled and bundled not in before else [earlier]

    report, places = Report(), _places(folder, earlier)
    taken = {unpadded(sign.id): sign for sign in earlier.signs}
    chosen = dict(_find(name, lists) for name in names)
    for sign, origin in chosen.items():
        if where := places.get(unpadded(sign.id)):
            report.error(where, f"already has sign {sign.id}; edit that file, or delete it first")
        elif origin is not earlier and (other := taken.get(unpadded(sign.id))):
            report.error(cited(sign), f"your list has another sign of this number, {other.name}")
    report.raise_errors()

    files = []
    for sign, origin in chosen.items():
        files.append((sign, _free_path(folder, sign)))
        write_whole(files[-1][1], _text(sign, origin).encode())
    changed = None if folder in sources else _add_source(folder, sources, settings)
    return Copied(files, changed, any(origin is not earlier for origin in chosen.values()))


def _own_folder(sources: list[str | Path]) -> Path | None:
    """The last folder, unless a named list follows it, which would bring deleted forms back."""
    for source in reversed(sources):
        if isinstance(source, str):
            break
        if source.is_dir() or not (source.exists() or source.suffix):
            return source
    return None


def _new_folder(project: Path, sources: list[str | Path]) -> Path:
    names = (f"{SIGNS_FOLDER}-{n}" if n > 1 else SIGNS_FOLDER for n in count(1))
    folders = (project / name for name in names)
    return next(f for f in folders if f not in sources and not any(f.glob("*.toml")))


def _places(folder: Path, earlier: SignList) -> dict[str, object]:
    """Where the folder defines or amends each sign."""
    if not folder.is_dir():
        return {}
    intake = Intake(Report())
    intake.earlier_kinds = earlier.kinds
    amendments = read_folder(folder, intake).amendments
    return {unpadded(one.sign.id): one.where for one in amendments} | intake.places


def _find(name: str, lists: list[SignList]) -> tuple[Sign, SignList]:
    for sign_list in lists:
        names = Names(sign_list)
        called = [n for n, sign in enumerate(sign_list.signs) if sign.name == name.upper()]
        if found := names.numbered(name) or called or names.exactly(name):
            return sign_list.signs[found[0]], sign_list
    hint = "".join(f"; did you mean {near!r}?" for near in names.nearest(name, 1))
    raise KadaruError(f"no sign is called or numbered {quoted(name)}{hint}")


def _free_path(folder: Path, sign: Sign) -> Path:
    stem = slugs([sign.id])[sign.id]
    paths = (folder / (f"{stem}-{n}.toml" if n > 1 else f"{stem}.toml") for n in count(1))
    return next(
        path
        for path in paths
        if not os.path.lexists(path) and path.name.lower() not in NO_SIGN_FILES
    )


def _text(sign: Sign, origin: SignList) -> str:
    return "".join(_remarks(sign, origin)) + _HEAD + "\n".join(sign_lines(sign)) + "\n"


def _remarks(sign: Sign, origin: SignList) -> Iterator[str]:
    credits = " ".join(prose.plain(credit.summary) for credit in origin.credits)
    text = f"{sign.name}, copied from: {origin.title or 'an earlier source'}. {credits}"
    return (f"# {line}\n" for line in textwrap.wrap(text, _COMMENT_WIDTH))


def _add_source(folder: Path, sources: list[str | Path], settings: Settings) -> Path:
    """The rest of the file stays as it is, with its comments."""
    path = Path(SETTINGS_FILE) if settings.is_bundled else settings.path
    document = tomlkit.parse(f"format = {FORMAT}\n" if settings.is_bundled else read_text(path))
    written = document.get("signs") or sources
    if isinstance(written, tomlkit.items.Array):
        written.append(folder.name)
    else:
        document["signs"] = [*([written] if isinstance(written, str) else written), folder.name]
    write_whole(path.resolve(), tomlkit.dumps(document).encode())
    return path
