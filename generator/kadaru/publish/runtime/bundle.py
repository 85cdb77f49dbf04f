"""Packs the engine for the browser, precompiled where Node.js is there to run Pyodide."""

from __future__ import annotations

import subprocess
import tempfile
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...resources import PACKAGE, cache_folder
from ...sources.files import write_whole
from ..addresses import digest
from ..archive import zipped
from .node import node_command
from .pyodide import SHA256, STDLIB, find_pyodide

_HERE = Path(__file__).resolve().parent
_INSIDE = _HERE / "inside"
_DRIVER = _HERE / "precompile.mjs"
NODE_SECONDS = 180

ENGINE, LIBRARY = "engine", "stdlib"
# The folders of the engine that only some visitors need. Each is an archive of its own.
PARTS = {"text": "kadaru/engine/text/", "pictures": "kadaru/engine/picture/"}
# A query names the type of its picture, so this much of that folder is in the engine itself.
IN_ENGINE = ("kadaru/engine/picture/__init__.py", "kadaru/engine/picture/grey.py")
# Modules that the site does not use, and whose imports are half of its library.
STAND_INS = {
    "pyodide/webloop.py": _INSIDE / "stand_ins/webloop.py",
    "pyodide/_package_loader.py": _INSIDE / "stand_ins/package_loader.py",
    "asyncio/__init__.py": _INSIDE / "stand_ins/asyncio.py",
}


class Runtime(NamedTuple):
    """`pyodide` is empty if it comes from the CDN.

    `archives` has the engine and its parts by name, and LIBRARY unless Pyodide's own is used.
    """

    pyodide: dict[str, bytes]
    archives: dict[str, bytes]

    @property
    def engine(self) -> bytes:
        return self.archives[ENGINE]

    @property
    def stdlib(self) -> bytes:
        return self.archives.get(LIBRARY, b"")


def prepare_runtime(choice: str | Path | None, warn: Callable[[str], None]) -> Runtime:
    sources = engine_sources()
    folder = find_pyodide(choice, warn)
    if folder is None:
        return Runtime({}, sources)
    pyodide = {name: (folder / name).read_bytes() for name in SHA256}
    scripts = (path.read_bytes() for path in (_DRIVER, *sorted(_INSIDE.rglob("*.py"))))
    key = digest(*sources.values(), *pyodide.values(), *scripts)
    cached = {n: cache_folder() / "compiled" / key / f"{n}.zip" for n in (*sources, LIBRARY)}
    if all(map(zipfile.is_zipfile, cached.values())):
        return Runtime(pyodide, {name: path.read_bytes() for name, path in cached.items()})
    compiled = _precompile(folder, sources)
    if not compiled:
        warn("Node.js is missing or could not run Pyodide, so search will start more slowly")
        return Runtime(pyodide, sources)
    with suppress(OSError):  # without a cache, the next build merely does this again
        for name, path in cached.items():
            write_whole(path, compiled[name])
    return Runtime(pyodide, compiled)


def engine_sources() -> dict[str, bytes]:
    """Zips of `kadaru.engine`, under an empty `kadaru` package: the engine, then its parts."""
    files: dict[str, dict[str, bytes]] = {name: {} for name in (ENGINE, *PARTS)}
    files[ENGINE] = {"kadaru/__init__.py": b"", "boot.py": _source(_INSIDE / "boot.py")}
    for path in (PACKAGE / "engine").rglob("*.py"):
        name = path.relative_to(PACKAGE.parent).as_posix()
        part = next((part for part, folder in PARTS.items() if name.startswith(folder)), ENGINE)
        files[ENGINE if name in IN_ENGINE else part][name] = _source(path)
    return {part: zipped(dict(sorted(own.items()))) for part, own in files.items()}


def _source(path: Path) -> bytes:
    """With the same line ends on every system."""
    return path.read_text("utf-8").encode()


def _precompile(pyodide: Path, sources: dict[str, bytes]) -> dict[str, bytes]:
    node = node_command("node")
    if not node:
        return {}
    with tempfile.TemporaryDirectory() as scratch:
        work = Path(scratch)
        (work / "sources").mkdir()
        for name, archive in sources.items():
            (work / "sources" / f"{name}.zip").write_bytes(archive)
        command = [*node, str(_DRIVER), str(pyodide.resolve()), scratch]
        try:
            _write_library(pyodide / STDLIB, work / "library.zip")
            subprocess.run(command, check=True, capture_output=True, timeout=NODE_SECONDS)
            return {name: (work / f"{name}.zip").read_bytes() for name in (*sources, LIBRARY)}
        except (subprocess.SubprocessError, zipfile.BadZipFile, OSError):
            return {}


def _write_library(stock: Path, target: Path) -> None:
    """Pyodide's standard library with the stand-ins, so that it starts here as in the browser."""
    with zipfile.ZipFile(stock) as source, zipfile.ZipFile(target, "w") as library:
        for name in source.namelist():
            library.writestr(
                name, _source(STAND_INS[name]) if name in STAND_INS else source.read(name)
            )
