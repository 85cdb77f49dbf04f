"""Finding the files in a user's folder, and writing one safely."""

from __future__ import annotations

import os
import re
import time
import unicodedata
from collections.abc import Callable, Iterator
from pathlib import Path

MANIFEST = ".kadaru-files.json"  # marks a folder as a built site

Warn = Callable[[object, str], None]

_WAITS_FOR_OPEN_FILE = (0.05, 0.2, 0.5, 1.0)  # seconds
_UNDECODED = re.compile("[\udc80-\udcff]")  # how Python keeps the bytes of a name it cannot read
_LITTER = re.compile(r"^(\.|~\$|#)|(~|\.bak|\.swp|Thumbs\.db|desktop\.ini)$")


def is_litter(name: str) -> bool:
    """Hidden files, and what editors and file managers leave behind."""
    return bool(_LITTER.search(name))


def files_in(folder: Path, warn: Warn = lambda where, cause: None) -> dict[str, Path]:
    """All files but litter, by relative name. Links are followed, or named in a warning."""
    if not folder.is_dir():
        if folder.is_symlink():
            warn(folder, "passed over: this link leads to no folder")
        return {}
    names = ((path.relative_to(folder).as_posix(), path) for path in _walk(folder, (), warn))
    return {unicodedata.normalize("NFC", name): path for name, path in names}  # macOS decomposes


def _walk(folder: Path, above: tuple[Path, ...], warn: Warn) -> Iterator[Path]:
    inside = (*above, folder.resolve())
    for name in sorted(os.listdir(folder)):
        path = folder / name
        if is_litter(name):
            continue
        if _UNDECODED.search(name):
            warn(folder / _UNDECODED.sub("?", name), "passed over: its name is not in UTF-8")
        elif path.is_file():
            yield path
        elif not path.is_dir():
            cause = "this link leads nowhere" if path.is_symlink() else "this is no ordinary file"
            warn(path, f"passed over: {cause}")
        elif any(outer.is_relative_to(path.resolve()) for outer in inside):
            warn(path, "passed over: this link leads to a folder that holds it")
        elif (path / MANIFEST).exists():
            warn(path, "passed over: this folder is a built site")
        else:
            yield from _walk(path, inside, warn)


def move(source: Path, target: Path) -> None:
    """Replace `target`. Windows refuses while it is open, as a virus scanner briefly has it."""
    for wait in _WAITS_FOR_OPEN_FILE if os.name == "nt" else ():
        try:
            source.replace(target)
            return
        except PermissionError:
            time.sleep(wait)
    source.replace(target)


def write_whole(path: Path, data: bytes) -> None:
    """Write a file so that nobody ever finds half of it."""
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        partial.write_bytes(data)
        move(partial, path)
    finally:
        partial.unlink(missing_ok=True)
