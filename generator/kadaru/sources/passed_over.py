"""Names the lists in a sign folder that are not read, such as a CSV file or a subfolder."""

from __future__ import annotations

import os
from collections.abc import Collection
from pathlib import Path

from .files import MANIFEST, files_in, is_litter
from .report import Report
from .stelzer import REPLACEMENTS
from .toml_folder import LIST_FILE, SETTINGS_FILE

TABLES = (".csv", ".tsv")
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")

_LISTS = (".toml", ".dat", *TABLES, *WORKBOOKS)
_ADVICE = f"to use it, add it to signs in {SETTINGS_FILE}, or name it with --signs"


def warn_of_lists_in(folder: Path, sources: Collection[Path], report: Report) -> None:
    """`sources` are resolved. Drafts are often kept in a subfolder, so none is read unasked."""
    in_project = (folder / SETTINGS_FILE).exists()
    for name in sorted(os.listdir(folder)):
        path = folder / name
        if is_litter(name) or (in_project and name in ("pages", "theme")):
            continue
        if name.lower().endswith(".toml.txt"):  # as Notepad saves it
            report.warn(path, "passed over, because its name does not end in .toml")
        elif path.is_dir():
            _warn_of_subfolder(path, sources, report)
        elif not path.exists() and path.suffix.lower() != ".toml":
            report.warn(path, "passed over: this link leads nowhere")
        elif path.suffix.lower() != ".toml" and _is_unread_list(path, sources):
            report.warn(path, f"passed over, as a folder gives only its .toml files; {_ADVICE}")


def _warn_of_subfolder(folder: Path, sources: Collection[Path], report: Report) -> None:
    if folder.resolve() in sources or (folder / MANIFEST).exists():
        return
    try:
        unread = [path for path in files_in(folder).values() if _is_unread_list(path, sources)]
    except OSError as error:
        report.warn(error.filename, f"passed over: {error.strerror}")
        return
    if unread:
        more = f" and {len(unread) - 1:,} more" if len(unread) > 1 else ""
        report.warn(folder, f"passed over this subfolder, with {unread[0]}{more}; {_ADVICE}")


def _is_unread_list(path: Path, sources: Collection[Path]) -> bool:
    if path.suffix.lower() not in _LISTS or path.name.lower() in (LIST_FILE, REPLACEMENTS):
        return False
    by_folder = path.suffix.lower() == ".toml" and path.parent.resolve() in sources
    return not by_folder and path.resolve() not in sources
