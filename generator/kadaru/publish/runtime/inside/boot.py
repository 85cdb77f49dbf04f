"""The worker's way into the engine, and the only code in the browser that reads files."""

import gc
import sys
from importlib.machinery import ModuleSpec
from zipimport import zipimporter

# A collection in the middle of a search would be felt.
ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000


class Parts:
    """Finds the modules that come in archives of their own, such as those for typesetting."""

    def __init__(self) -> None:
        self.archives: list[str] = []

    def find_spec(self, name: str, path: object, target: object = None) -> ModuleSpec | None:
        folders = name.split(".")[:-1]
        specs = (zipimporter("/".join([file, *folders])).find_spec(name) for file in self.archives)
        return next((spec for spec in specs if spec and spec.loader), None)


class Runner:
    def __init__(self) -> None:
        from kadaru.engine.browser import Service

        gc.set_threshold(ALLOCATIONS_BETWEEN_COLLECTIONS)
        self._parts = Parts()
        sys.meta_path.append(self._parts)
        with open("/index.json", encoding="utf-8") as file:
            self.service = Service(file.read())

    def forget_files(self) -> None:
        """A snapshot holds Python's memory but not its files, so each visit adds its own parts."""
        self._parts.archives.clear()

    def add(self, path: str) -> None:
        """Take a file that the worker has written: an archive of modules, or the weights."""
        if path.endswith(".zip"):
            self._parts.archives.append(path)
        else:
            with open(path, "rb") as file:
                self.service.take_weights(file.read())
