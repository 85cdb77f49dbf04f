"""Compiles the engine, and the part of the standard library that it uses, into small archives.

It reads /sources/NAME.zip, one for the engine and one for each of its parts, and writes
/compiled/NAME.zip and /compiled/stdlib.zip. A standard module that only parts import goes into
their archives.
"""

import ast
import marshal
import os
import sys
from collections.abc import Iterable, Mapping
from importlib import import_module
from importlib.util import MAGIC_NUMBER
from types import CodeType

# What the standard library imports only once it has an error to report.
ON_DEMAND = ("traceback", "linecache", "warnings", "encodings.ascii", "encodings.latin_1")
UNCHECKED_HEADER = MAGIC_NUMBER + b"\x01" + bytes(11)  # PEP 552: no source to compare with
# An entry of a line table covers up to 8 code units. This one says "same line, no columns".
SAME_LINE, MOST_UNITS = 0x80 | 13 << 3, 8


def imported_by(source: bytes) -> Iterable[str]:
    """Also the imports inside functions, which importing the module would not reveal."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module


def without_positions(code: CodeType) -> CodeType:
    """Line tables are a third of an archive. A traceback then names a function's first line."""
    units = len(code.co_code) // 2
    lengths = (min(MOST_UNITS, units - start) for start in range(0, units, MOST_UNITS))
    return code.replace(
        co_linetable=b"".join(bytes([SAME_LINE | length - 1, 0]) for length in lengths),
        co_consts=tuple(
            without_positions(value) if isinstance(value, CodeType) else value
            for value in code.co_consts
        ),
    )


def forget_all_but(modules: set[str]) -> None:
    for name in set(sys.modules) - modules:
        del sys.modules[name]


def main() -> None:
    at_start = set(sys.modules)
    from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

    def read(path: str) -> dict[str, bytes]:
        with ZipFile(path) as archive:
            return {name: archive.read(name) for name in archive.namelist()}

    def write(name: str, sources: Mapping[str, bytes]) -> None:
        with ZipFile(f"/compiled/{name}", "w") as compiled:
            for file, source in sorted(sources.items()):
                code = compile(source, file, "exec", dont_inherit=True, optimize=2)
                data = UNCHECKED_HEADER + marshal.dumps(without_positions(code))
                compiled.writestr(ZipInfo(file + "c"), data, ZIP_DEFLATED, 9)

    def library_for(sources: Mapping[str, bytes]) -> dict[str, bytes]:
        """The standard modules that are loaded once the imports of `sources` have run."""
        wanted = {module for source in sources.values() for module in imported_by(source)}
        for module in sorted({*wanted, *ON_DEMAND}):
            if module.partition(".")[0] in sys.stdlib_module_names:
                import_module(module)
        files = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
        return {name: source for name, source in stdlib.items() if f"{library}/{name}" in files}

    library = next(entry for entry in sys.path if entry.endswith(".zip"))
    stdlib = read(library)
    parts = {name: read(f"/sources/{name}") for name in os.listdir("/sources")}
    engine = parts.pop("engine.zip")
    forget_all_but(at_start)
    common = library_for(engine)
    write("stdlib.zip", common)
    write("engine.zip", engine)
    with_engine = set(sys.modules)
    for name, sources in parts.items():
        forget_all_but(with_engine)
        own = {file: source for file, source in library_for(sources).items() if file not in common}
        write(name, sources | own)


if __name__ == "__main__":
    main()
