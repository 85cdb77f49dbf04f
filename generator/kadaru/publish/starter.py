"""A new project: the files of `content/starter`, and this generator for its workflow to install."""

from __future__ import annotations

import base64
import hashlib
import os
import re
from importlib.metadata import distribution
from pathlib import Path

from ..engine.errors import KadaruError
from ..resources import CONTENT, DISTRIBUTION, PACKAGE, THEME
from ..sources.files import files_in
from ..sources.load import DEFAULT_SOURCE
from .archive import zipped

# Stored without the dot, so that they do not act on our own repository.
_HIDDEN = ("github", "gitignore")


def start_project(folder: Path, bundled: str | None = None) -> list[str]:
    """The names of the files written. No file is ever replaced.

    With `bundled`, the project has no sample signs, and starts from that list.
    """
    files = {
        (f".{name}" if name.startswith(_HIDDEN) else name): path.read_bytes()
        for name, path in files_in(CONTENT / "starter").items()
    }
    list_file = files.pop("from-bundled/list.toml")
    if bundled:
        files = {name: data for name, data in files.items() if not name.startswith("signs/")}
        files["signs/list.toml"] = list_file
        files["site.toml"] = _starting_from(bundled, files["site.toml"].decode()).encode()
        if bundled != DEFAULT_SOURCE:
            del files["pages/about.md"]  # its examples are Hittite
    name, wheel = _own_wheel()
    files[f".github/{name}"] = wheel
    for name in (".gitignore", "README.md"):  # which a repository fresh from GitHub may have
        if os.path.lexists(folder / name):
            del files[name]
    taken = [name for name in files if os.path.lexists(folder / name)]
    if taken:
        raise KadaruError(f"{folder}: already has {', '.join(taken)}. Nothing was changed")
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return sorted(files)


def _starting_from(bundled: str, settings: str) -> str:
    settings = re.sub(r"(?m)^(description =|# For the bundled).*\n", "", settings)
    return settings.replace('signs = ["signs"]', f'signs = ["{bundled}", "signs"]')


def _own_wheel() -> tuple[str, bytes]:
    """The installed package, packed again. No index has it, so a project carries its own."""
    installed = distribution(DISTRIBUTION)
    stem = f"{DISTRIBUTION.replace('-', '_')}-{installed.version}"
    files = {
        f"kadaru/{inside}{name}": path.read_bytes()
        for inside, folder in (("", PACKAGE), ("content/", CONTENT), ("theme/", THEME))
        for name, path in files_in(folder).items()
        if "__pycache__" not in name
    }
    for name in ("METADATA", "WHEEL", "entry_points.txt", "licenses/LICENSE"):
        files[f"{stem}.dist-info/{name}"] = (installed.read_text(name) or "").encode()
    record = [f"{name},sha256={_sum(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{stem}.dist-info/RECORD"] = "".join([*record, f"{stem}.dist-info/RECORD,,\n"]).encode()
    return f"{stem}-py3-none-any.whl", zipped(files)


def _sum(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).decode().rstrip("=")
