"""What the scripts of version 0.1.0 need from the build. `old_theme` says when they are used."""

from __future__ import annotations

import io
import unicodedata
import zipfile
from collections.abc import Iterable
from typing import Any

from ...engine.names import names_of
from ...engine.spelling import key, loose_key, strict_key
from ..archive import zipped
from ..runtime.bundle import ENGINE, Runtime
from ..theme import Assets
from . import python_files as today
from .catalogue import Catalogue
from .data import compact
from .word_table import word_table

_AS_ATF = str.maketrans({"š": "sz", "ṣ": "s,", "ṭ": "t,"})


def python_files(
    index: bytes, runtime: Runtime, assets: Assets
) -> tuple[dict[str, Any], dict[str, bytes]]:
    """The old worker loads no parts, so the typesetter goes into the engine's own archive."""
    modules: dict[str, bytes] = {}
    for name in (ENGINE, "text"):
        with zipfile.ZipFile(io.BytesIO(runtime.archives[name])) as archive:
            modules |= {path: archive.read(path) for path in archive.namelist()}
    whole = runtime._replace(archives=runtime.archives | {ENGINE: zipped(modules)})
    told, files = today.python_files(index, whole, assets)
    counted = (f"{told['pyodide']}pyodide.asm.wasm", told["stdlib"], told["engine"], told["index"])
    told["bytes"] = sum(told["sizes"][address][0] for address in counted)
    told["files"].append(f"{told['pyodide']}pyodide-lock.json")
    return told, files


def names_json(catalogue: Catalogue) -> bytes:
    """Today's table of words, and beside it the three fields that the old `names.js` reads.

    `exact` and `loose` lead from what is typed, in lower case and NFKC, to places in `names`.
    Each name is a spelling and a place in `signs`.
    """
    signs = list(enumerate(card.sign for card in catalogue.cards))
    names: list[tuple[str, int]] = []
    exact: dict[str, list[int]] = {}
    loose: dict[str, list[int]] = {}

    def enter(table: dict[str, list[int]], spellings: Iterable[str]) -> None:
        for typed in dict.fromkeys(unicodedata.normalize("NFKC", s).lower() for s in spellings):
            if typed:
                table.setdefault(typed, []).append(len(names) - 1)

    for position, sign in signs:
        names.append((sign.name, position))
        numbers = ((catalogue.sign_list.numbering, sign.id), *sign.numbers)
        cited = (gap.join(number).strip() for number in numbers for gap in (" ", ""))
        enter(exact, [sign.id, f"#{sign.id}", sign.unicode, *cited])
    for position, sign in signs:
        for name in names_of(sign):
            names.append((name, position))
            enter(exact, [name, strict_key(name), key(name), key(name).translate(_AS_ATF)])
            enter(loose, [loose_key(name)])
    for position, sign in signs:
        for makeup in sign.makeup:
            names.append((makeup, position))
            enter(exact, [makeup, makeup.replace("×", "x")])
    return compact(word_table(catalogue) | {"names": names, "exact": exact, "loose": loose})
