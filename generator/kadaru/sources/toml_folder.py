"""Our own format: one TOML file a sign, and `list.toml` for what holds for the whole list."""

from __future__ import annotations

from pathlib import Path

from ..engine.signs import (
    ROLES,
    STANDARD_KINDS,
    SYLLABLE,
    Compound,
    Credit,
    Form,
    Kind,
    Reading,
    Sign,
    SignList,
)
from .fields import characters
from .report import Report, quoted
from .tables import Table, read_table

LIST_FILE = "list.toml"
SETTINGS_FILE = "site.toml"

_SIGN_KEYS = ("format", *Sign._fields)
_LIST_KEYS = ("format", "title", "numbering", "kinds", "credits")


def read_folder(folder: Path, report: Report) -> SignList:
    files = []
    for path in sorted(folder.iterdir()):
        name = path.name.lower()
        if name.startswith(".") or name in (LIST_FILE, SETTINGS_FILE):
            continue
        if name.endswith(".toml"):
            files.append(path)
        elif name.endswith(".toml.txt"):  # as Notepad saves it
            report.warn(path, "passed over, because its name does not end in .toml")
    if not files:
        report.error(folder, "holds no sign files (*.toml)")
        return SignList(())
    return read_files(files, report)


def read_files(files: list[Path], report: Report) -> SignList:
    about: SignList | None = SignList(())
    for path in files[0].parent.iterdir():
        if path.name.lower() == LIST_FILE:
            table = read_table(path, report)
            about = _about(table) if table else None
    kinds = [kind.id for kind in about.kinds] if about else None
    tables = (read_table(path, report) for path in files)
    signs = tuple(_sign(table, kinds) for table in tables if table)
    return (about or SignList(()))._replace(signs=signs)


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


def _sign(table: Table, kinds: list[str] | None) -> Sign:
    """`kinds` is None when the file that defines them cannot be read."""
    table.allow(_SIGN_KEYS)
    sign_id, forms = table.text("id"), table.tables("forms")
    table.report.count_forms(table.path, len(forms))
    sign = Sign(
        id=sign_id,
        name=table.text("name") or sign_id,
        numbers=_numbers(table.table("numbers")),
        unicode=characters(" ".join(table.texts("unicode")), table.where("unicode"), table.report),
        aliases=table.texts("aliases"),
        makeup=table.texts("makeup"),
        readings=tuple(_reading(entry, kinds) for entry in table.tables("readings")),
        compounds=tuple(map(_compound, table.tables("compounds"))),
        notes=_prose(table, "notes"),
        forms=tuple(map(_form, forms)),
        frequency=_frequency(table),
    )
    return table.report.sign(table.where("id"), sign)


def _numbers(table: Table) -> tuple[tuple[str, str], ...]:
    for name in table.values:
        if name in _SIGN_KEYS:
            table.allow(set(table.values) - {name}, outer=_SIGN_KEYS)
        elif not name[:1].isalnum() or not name.isprintable():
            table.error(name, f"{quoted(name)} cannot be the name of a numbering")
    numbers = ((name.strip(), table.text(name)) for name in table.values)
    return tuple(pair for pair in numbers if pair[1])


def _form(table: Table) -> Form:
    table.allow(Form._fields, outer=_SIGN_KEYS)
    code, tags, source = table.text("code"), table.texts("tags"), table.text("source")
    return table.report.form(table.where("code"), code, tags, source)


def _reading(table: Table, kinds: list[str] | None) -> Reading:
    table.allow(Reading._fields, outer=_SIGN_KEYS)
    kind = table.text("kind", required=True)
    if kind and kinds and kind not in kinds:
        kind = table.choice("kind", kinds, "")
    value, doubtful = table.text("value", required=True), table.get("doubtful", bool, False)
    return Reading(kind, value, _prose(table, "meanings"), _frequency(table), doubtful)


def _frequency(table: Table) -> int:
    count = table.get("frequency", int, 0)
    if count < 0:
        table.error("frequency", "frequency is a count, and cannot be negative")
    return max(count, 0)


def _compound(table: Table) -> Compound:
    table.allow(Compound._fields, outer=_SIGN_KEYS)
    spelling = table.report.prose(table.where("spelling"), table.text("spelling", required=True))
    return Compound(spelling, _prose(table, "meanings"), table.text("name"))


def _prose(table: Table, key: str) -> tuple[str, ...]:
    texts = enumerate(table.texts(key))
    return tuple(table.report.prose(table.where(key, n), text) for n, text in texts)
