"""Finds the names that one script imports and another lacks, which stop a page from starting."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

_IMPORT = re.compile(r"""^import\s*\{([^}]*)\}\s*from\s*["'](\.[^"']*)["']""", re.MULTILINE)
# An export in any form, up to where its value begins: `export const a`, `export { a, b as c }`.
_EXPORT = re.compile(r"\bexport\s*(?:(?:const|let|var)?\s*\{[^}]*\}|[^=({;]*)")


class Unmet(NamedTuple):
    importer: str
    line: int
    name: str
    module: str


def unmet_imports(scripts: Mapping[str, str]) -> Iterator[Unmet]:
    """`scripts` has the text of each file by its path."""
    for importer, text in scripts.items():
        for found in _IMPORT.finditer(text):
            module = posixpath.normpath(posixpath.join(posixpath.dirname(importer), found[2]))
            exports = " ".join(_EXPORT.findall(scripts.get(module, "export *")))
            if "*" in exports:
                continue  # its names cannot be known from its text
            line = text.count("\n", 0, found.start()) + 1
            for name in (part.split()[0] for part in found[1].split(",") if part.strip()):
                if name not in re.findall(r"[\w$]+", exports):
                    yield Unmet(importer, line, name, module)
