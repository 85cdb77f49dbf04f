"""Waits until one of a project's files changes.

The system's notices only wake us. Whether anything changed is told from the files' times and sizes,
which also works for linked folders, for network drives, and while the watcher is being replaced.
"""

from __future__ import annotations

import os
import stat
import time
from collections.abc import Callable, Collection, Iterator
from contextlib import suppress
from pathlib import Path

from watchfiles import watch

from ...sources.files import MANIFEST, is_litter

_QUIET_MS = 15  # an editor saves in several steps
_LONGEST_WAIT_MS = 100
_LOOK_ANYWAY_MS = 1000

Stamps = dict[str, tuple[int, int, int]]


def changes(inputs: Callable[[], Collection[Path]]) -> Iterator[None]:
    """Yields at once, and then whenever something in the inputs differs. They may change too."""
    seen = None
    while True:
        stamps, folders = _look(inputs())
        wakings = _wakings(folders)
        while True:
            if stamps != seen:
                seen = stamps
                yield
            next(wakings)
            stamps, now = _look(inputs())
            if now != folders:
                break


def _wakings(folders: set[tuple[str, int]]) -> Iterator[object]:
    """Not recursive, or each build would wake us with every file that it writes."""
    paths = [path for path, _ in folders]
    with suppress(OSError, RuntimeError):  # a folder has just gone, or the system is out of watches
        yield from watch(
            *paths,
            watch_filter=None,
            step=_QUIET_MS,
            debounce=_LONGEST_WAIT_MS,
            rust_timeout=_LOOK_ANYWAY_MS,
            yield_on_timeout=True,
            recursive=False,
            ignore_permission_denied=True,
        )
    while True:
        time.sleep(_LOOK_ANYWAY_MS / 1000)
        yield None


def _look(inputs: Collection[Path]) -> tuple[Stamps, set[tuple[str, int]]]:
    """The stamp of each file, and the folders to watch, each with its number in the file system."""
    stamps: Stamps = {}
    folders: set[tuple[str, int]] = set()
    for path in inputs:
        _stamp(str(path), stamps, folders)
    for path in inputs:  # editors replace a file rather than write to it
        with suppress(OSError):
            parent = path.resolve().parent
            folders.add((str(parent), parent.stat().st_ino))
    return stamps, folders


def _stamp(path: str, stamps: Stamps, folders: set[tuple[str, int]]) -> None:
    with suppress(OSError):
        about = os.stat(path)
        if not stat.S_ISDIR(about.st_mode):
            stamps[path] = about.st_mtime_ns, about.st_size, about.st_ino
            return
        folder, names = (os.path.realpath(path), about.st_ino), os.listdir(path)
        if folder in folders or MANIFEST in names:
            return
        folders.add(folder)
        stamps[path] = 0, 0, 0
        for name in names:
            if not is_litter(name):
                _stamp(os.path.join(path, name), stamps, folders)
