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
from .report import Report, unknown
from .tables import Table, read_table

LIST_FILE = "list.toml"


def read_folder(folder: Path, report: Report) -> SignList:
    files = sorted(
        path
        for path in folder.iterdir()
        if path.suffix.lower() == ".toml" and path.name != LIST_FILE and path.name[0] != "."
    )
    if not files:
        report.error(folder, "holds no sign files (*.toml)")
    return read_files(files, report)


def read_files(files: list[Path], report: Report) -> SignList:
    about = SignList(())
    if files and (files[0].parent / LIST_FILE).exists():
        table = read_table(files[0].parent / LIST_FILE, report)
        about = _about(table) if table else about
    tables = (read_table(path, report) for path in files)
    return about._replace(signs=tuple(_sign(table, about) for table in tables if table))


def _about(table: Table) -> SignList:
    table.allow(("format", "title", "numbering", "kinds", "credits"))
    kinds = []
    for entry in table.tables("kinds"):
        entry.allow(("id", "label", "role"))
        name = entry.text("id", required=True)
        role = entry.choice("role", ROLES, SYLLABLE)
        kinds.append(Kind(name, entry.text("label", name.capitalize()), role))
    credits = []
    for entry in table.tables("credits"):
        entry.allow(Credit._fields)
        title, summary = entry.text("title", required=True), entry.text("summary", required=True)
        credits.append(Credit(title, summary, entry.texts("text"), entry.text("licence")))
    own = {kind.id for kind in kinds}
    kinds += [kind for kind in STANDARD_KINDS if kind.id not in own]
    return SignList((), table.text("title"), table.text("numbering"), tuple(kinds), tuple(credits))


def _sign(table: Table, about: SignList) -> Sign:
    table.allow(("format", *Sign._fields))
    sign_id, numbers = table.text("id"), table.table("numbers")
    sign = Sign(
        id=sign_id,
        name=table.text("name") or sign_id,
        forms=tuple(map(_form, table.tables("forms"))),
        readings=tuple(_reading(entry, about) for entry in table.tables("readings")),
        aliases=table.texts("aliases"),
        numbers=tuple((name, numbers.text(name)) for name in numbers.values if numbers.text(name)),
        unicode=characters(table.text("unicode"), table.where("unicode"), table.report),
        makeup=table.texts("makeup"),
        compounds=tuple(map(_compound, table.tables("compounds"))),
        notes=table.texts("notes"),
    )
    return table.report.sign(table.where("id"), sign)


def _form(table: Table) -> Form:
    table.allow(Form._fields)
    code, tags, source = table.text("code"), table.texts("tags"), table.text("source")
    return table.report.form(table.where("code"), code, tags, source)


def _reading(table: Table, about: SignList) -> Reading:
    table.allow(Reading._fields)
    kind, kinds = table.text("kind", required=True), [kind.id for kind in about.kinds]
    if kind and kind not in kinds:
        table.error("kind", unknown("kind of reading", kind, kinds))
    return Reading(kind, table.text("value", required=True), table.texts("meanings"))


def _compound(table: Table) -> Compound:
    table.allow(Compound._fields)
    spelling = table.text("spelling", required=True)
    return Compound(spelling, table.texts("meanings"), table.text("name"))
