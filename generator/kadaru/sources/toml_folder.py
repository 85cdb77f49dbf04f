"""Our own format: one TOML file a sign, and `list.toml` for what holds for the whole list."""

from __future__ import annotations

import os
from pathlib import Path

from ..engine.signs import ROLES, STANDARD_KINDS, SYLLABLE, Credit, Kind, Sign, SignList
from .amend import Amendment, Source
from .intake import Intake
from .report import quoted
from .tables import Table, read_table
from .toml_sign import SignFile

LIST_FILE = "list.toml"
SETTINGS_FILE = "site.toml"
NO_SIGN_FILES = (LIST_FILE, SETTINGS_FILE)

_LIST_KEYS = ("format", "title", "numbering", "kinds", "credits")


def read_folder(folder: Path, intake: Intake) -> Source:
    names = sorted(name for name in os.listdir(folder) if name.lower().endswith(".toml"))
    files = [folder / n for n in names if n[0] != "." and n.lower() not in NO_SIGN_FILES]
    return read_files(folder, files, intake)


def read_files(folder: Path, files: list[Path], intake: Intake) -> Source:
    """Some sign files of a folder, with what its `list.toml` says."""
    about: SignList | None = SignList(())
    for name in os.listdir(folder):
        if name.lower() == LIST_FILE:
            table = read_table(folder / name, intake.report)
            about = _about(table) if table else None
    known = (*about.kinds, *intake.earlier_kinds) if about else ()
    kinds = list(dict.fromkeys(kind.id for kind in known)) or None
    tables = (read_table(path, intake.report) for path in files)
    found = [SignFile(table, kinds, intake).read() for table in tables if table]
    signs = tuple(entry for entry in found if isinstance(entry, Sign))
    amendments = [entry for entry in found if isinstance(entry, Amendment)]
    amendments.sort(key=lambda one: not one.is_whole)  # or a whole sign would undo the others
    return Source((about or SignList(()))._replace(signs=signs), amendments)


def _about(table: Table) -> SignList:
    table.allow(_LIST_KEYS)
    kinds: dict[str, Kind] = {}
    for entry in table.tables("kinds"):
        entry.allow(Kind._fields, outer=_LIST_KEYS)
        name = entry.text("id", required=True)
        if name in kinds:
            entry.error("id", f"the kind {quoted(name)} is defined twice")
        role = entry.choice("role", ROLES, SYLLABLE)
        kinds[name] = Kind(name, entry.text("label") or name.capitalize(), role)
    for kind in STANDARD_KINDS:
        kinds.setdefault(kind.id, kind)
    credits = tuple(map(_credit, table.tables("credits")))
    return SignList(
        (), table.text("title"), table.text("numbering"), tuple(kinds.values()), credits
    )


def _credit(table: Table) -> Credit:
    table.allow(Credit._fields, outer=_LIST_KEYS)
    title, summary = table.text("title", required=True), table.text("summary", required=True)
    return Credit(title, summary, table.texts("text"), table.text("licence"))
