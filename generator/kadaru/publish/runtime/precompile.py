"""Runs inside Pyodide: compiles the engine, and the part of the standard library that it uses."""

import ast
import marshal
import sys
from collections.abc import Iterable
from importlib import import_module
from importlib.util import MAGIC_NUMBER

# What the standard library imports only once it has an error to report.
ON_DEMAND = ("traceback", "linecache", "warnings", "encodings.ascii", "encodings.latin_1")
UNCHECKED_HEADER = MAGIC_NUMBER + b"\x01" + bytes(11)  # PEP 552: no source to compare with


def imported_by(source: bytes) -> Iterable[str]:
    """Also the imports inside functions, which importing the module would not reveal."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module


def main() -> None:
    at_start = set(sys.modules)
    import zipfile

    # The modules that only this script needs are forgotten, to be found again if in use.
    for name in set(sys.modules) - at_start:
        del sys.modules[name]

    def write(target: str, archive: zipfile.ZipFile, names: Iterable[str]) -> None:
        with zipfile.ZipFile(target, "w") as compiled:
            for name in sorted(names):
                code = compile(archive.read(name), name, "exec", dont_inherit=True, optimize=2)
                data = UNCHECKED_HEADER + marshal.dumps(code)
                compiled.writestr(zipfile.ZipInfo(name + "c"), data, zipfile.ZIP_DEFLATED, 9)

    library = next(entry for entry in sys.path if entry.endswith(".zip"))
    sys.path.append("/sources.zip")
    with zipfile.ZipFile("/sources.zip") as engine, zipfile.ZipFile(library) as stdlib:
        for name in engine.namelist():
            own = name.removesuffix(".py").removesuffix("/__init__").replace("/", ".")
            for module in (own, *imported_by(engine.read(name)), *ON_DEMAND):
                import_module(module)
        files = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
        write("/stdlib.zip", stdlib, (n for n in stdlib.namelist() if f"{library}/{n}" in files))
        write("/engine.zip", engine, engine.namelist())


if __name__ == "__main__":
    main()
