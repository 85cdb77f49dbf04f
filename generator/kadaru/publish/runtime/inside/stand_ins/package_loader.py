"""Stands in for `pyodide._package_loader`, which would import zipfile, shutil and tempfile.

The site installs no packages. These are the names that Pyodide reads as it starts.
"""

# For the same reason as in webloop.py.
from pyodide_js import loadedPackages  # type: ignore[import-not-found]  # noqa: F401


class _Folder:
    """Pyodide calls `__str__` on a folder, which a plain string would not have in JavaScript."""

    def __str__(self) -> str:
        return "/usr/lib"


SITE_PACKAGES = DSO_DIR = _Folder()


def init_loaded_packages() -> None:
    pass
