"""Packs the engine for the browser, precompiled where Node.js is there to run Pyodide."""

from __future__ import annotations

import shutil
import subprocess
import tempfile
import zipfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...resources import PACKAGE, cache_folder
from ...sources.download import write_whole
from ..addresses import digest
from ..archive import zipped
from .pyodide import SHA256, find_pyodide

_HERE = Path(__file__).resolve().parent
_SCRIPTS = (_HERE / "precompile.mjs", _HERE / "precompile.py")
_ARCHIVES = ("engine.zip", "stdlib.zip")
NODE_SECONDS = 180


class Runtime(NamedTuple):
    """`pyodide` is empty if it comes from the CDN, and `stdlib` if Pyodide's own is used."""

    pyodide: dict[str, bytes]
    engine: bytes
    stdlib: bytes = b""


def prepare_runtime(choice: str | Path | None, warn: Callable[[str], None]) -> Runtime:
    sources = engine_sources()
    folder = find_pyodide(choice, warn)
    if folder is None:
        return Runtime({}, sources)
    pyodide = {name: (folder / name).read_bytes() for name in SHA256}
    key = digest(sources, *pyodide.values(), *(script.read_bytes() for script in _SCRIPTS))
    cached = [cache_folder() / "compiled" / key / name for name in _ARCHIVES]
    if all(map(zipfile.is_zipfile, cached)):
        return Runtime(pyodide, *(path.read_bytes() for path in cached))
    compiled = _precompile(folder, sources)
    if not compiled:
        warn("Node.js is missing or could not run Pyodide, so search will start more slowly")
        return Runtime(pyodide, sources)
    with suppress(OSError):  # without a cache, the next build merely does this again
        for path, data in zip(cached, compiled, strict=True):
            write_whole(path, data)
    return Runtime(pyodide, *compiled)


def engine_sources() -> bytes:
    """A zip of `kadaru.engine`, under an empty `kadaru` package."""
    files = {"kadaru/__init__.py": b""}
    for path in (PACKAGE / "engine").rglob("*.py"):
        files[path.relative_to(PACKAGE.parent).as_posix()] = path.read_text("utf-8").encode()
    return zipped(dict(sorted(files.items())))


def _precompile(pyodide: Path, sources: bytes) -> list[bytes]:
    node = shutil.which("node")
    if not node:
        return []
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "sources.zip").write_bytes(sources)
        command = [node, str(_SCRIPTS[0]), str(pyodide.resolve()), scratch]
        try:
            subprocess.run(command, check=True, capture_output=True, timeout=NODE_SECONDS)
            return [Path(scratch, name).read_bytes() for name in _ARCHIVES]
        except (subprocess.SubprocessError, OSError):
            return []
