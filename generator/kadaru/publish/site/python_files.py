"""The files that run the engine in a browser, and what the worker is told about them."""

from __future__ import annotations

from typing import Any

from ...sources.pictures import weights
from ..addresses import digest
from ..runtime import pyodide
from ..runtime.bundle import ENGINE, LIBRARY, PARTS, Runtime
from ..theme import Assets

PYODIDE_FOLDER = f"pyodide/{pyodide.VERSION}/"
JSON_PACKS_BY = 4  # roughly; it only serves the progress bar until the server names the size


def python_files(
    index: bytes, runtime: Runtime, assets: Assets
) -> tuple[dict[str, Any], dict[str, bytes]]:
    """What the worker is told, and Pyodide's files. Addresses are from the top of the site."""
    home = PYODIDE_FOLDER if runtime.pyodide else pyodide.CDN_URL
    sizes = {home + name: size for name, size in pyodide.SIZES.items()}

    def add(name: str, data: bytes) -> str:
        address = assets.add(name, data)
        packed = len(data) // JSON_PACKS_BY if name.endswith(".json") else len(data)
        sizes[address] = (len(data), packed)
        return address

    archives = {name: add(f"{name}.zip", data) for name, data in runtime.archives.items()}
    start = {
        "stdlib": archives.get(LIBRARY, home + pyodide.STDLIB),
        "engine": archives[ENGINE],
        "index": add("index.json", index),
    }
    parts = {name: [archives[name]] for name in PARTS}
    parts["pictures"].append(add("weights.bin", weights()))
    own = [home + name for name in pyodide.SIZES if name != pyodide.STDLIB]
    offline = [*own, *start.values(), *parts["text"]]
    told = {
        **start,
        "pyodide": home,
        "abi": pyodide.ABI,
        "origin": "" if runtime.pyodide else pyodide.CDN_ORIGIN,
        "trimmed": LIBRARY in archives,
        "parts": parts,
        "files": offline,
        "sizes": sizes,
        # A snapshot holds the engine and the index, so it is good for these very files alone.
        "key": digest(*map(str.encode, [*sizes, assets.address("worker.js")])),
    }
    return told, {home + name: content for name, content in runtime.pyodide.items()}
