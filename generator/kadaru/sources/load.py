"""From the names of sources to one checked list."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..engine.errors import KadaruError
from ..engine.signs import Form, Sign, SignList, in_list_order
from ..resources import CONTENT
from . import stelzer
from .amend import Amendment, Source, amended
from .csv_file import read_csv
from .dat import read_dat
from .intake import Intake, unpadded
from .losses import Loss, warn_of_losses
from .merge import merge
from .passed_over import TABLES, WORKBOOKS, warn_of_lists_in
from .report import Report, quoted, unknown
from .toml_folder import LIST_FILE, read_files, read_folder
from .workbook import read_workbook

DEFAULT_SOURCE = "hittite"
BUNDLED = (DEFAULT_SOURCE, "ugaritic")
NAMED = (*BUNDLED, *stelzer.DOWNLOADS)

_CITED_ID = re.compile(r"(?<![\w&\\])#([0-9]\w*)")


class Loaded(NamedTuple):
    sign_list: SignList
    losses: list[Loss]


def load_signs(sources: Sequence[str | Path] = (), report: Report | None = None) -> SignList:
    """Read and merge sources. Raises one KadaruError that lists every error in them."""
    report = report or Report()
    intake = Intake(report)
    sign_list, losses = load_sources(sources, intake)
    report.warnings += intake.broken_references()
    warn_of_losses(losses, report)
    return sign_list


def load_sources(sources: Sequence[str | Path], intake: Intake) -> Loaded:
    """The same, for a caller that wants every loss in merging, or what the intake has noted."""
    report = intake.report
    read = _read_all(list(dict.fromkeys(sources or [DEFAULT_SOURCE])), intake)
    numberings = {name: s.sign_list.numbering for name, s, _ in read if s.sign_list.numbering}
    if len(set(numberings.values())) > 1:
        schemes = ", ".join(f"{name} by {scheme}" for name, scheme in numberings.items())
        report.error("--signs", f"lists merge by id, but these are numbered differently: {schemes}")
    report.raise_errors()

    merged = SignList((), kinds=())
    losses: list[Loss] = []
    for name, source, places in read:
        sign_list, amendments = _with_source(source, name) if len(read) > 1 else source
        merged, lost = merge(merged, sign_list)
        losses += [loss._replace(source=name, where=places[unpadded(loss.id)]) for loss in lost]
        merged = _amend(merged, amendments, intake)
    if not merged.signs and not report.errors:
        report.error(read[-1][0], "leaves no signs")
    report.raise_errors()
    return Loaded(_tidy(merged, intake), losses)


def _read_all(
    sources: list[str | Path], intake: Intake
) -> list[tuple[str, Source, dict[str, object]]]:
    """Each source's name, what it holds, and where each of its signs stands."""
    report = intake.report
    read: list[tuple[str, Source, dict[str, object]]] = []
    paths = [Path(source) for source in sources if source not in NAMED]
    folders = [path.parent if path.name.lower() == LIST_FILE else path for path in paths]
    for folder in filter(Path.is_dir, folders):
        warn_of_lists_in(folder, {path.resolve() for path in folders if path.exists()}, report)
    for name in sources:
        intake.begin_source()
        errors = len(report.errors)
        try:
            source = _read(name, intake)
        except KadaruError as error:
            report.give_up(str(error))
            continue
        if not source.sign_list.signs and not source.amendments and len(report.errors) == errors:
            if not Path(name).is_dir():
                report.error(name, "holds no signs")
            elif not read:  # after another source, it is a place for corrections yet to come
                report.error(name, "holds no sign files (*.toml)")
        intake.earlier_kinds += source.sign_list.kinds
        read.append((str(name), source, intake.places))
    return read


def _read(source: str | Path, intake: Intake) -> Source:
    if source in BUNDLED:
        return read_folder(CONTENT / "signs" / source, intake)
    if isinstance(source, str) and source in stelzer.DOWNLOADS:
        return Source(read_dat(stelzer.download(source), intake))
    path = Path(source)
    suffix = path.suffix.lower()
    if path.is_dir():
        return read_folder(path, intake)
    if not path.exists():
        hint = "" if suffix else f", and {unknown('list', path.name, NAMED)}"
        raise KadaruError(f"{path}: no such file or folder{hint}")
    if suffix == ".dat":
        return Source(read_dat(path, intake))
    if suffix in (*TABLES, ".txt"):  # Excel calls its tab-separated files .txt
        return read_csv(path, intake)
    if suffix in WORKBOOKS:
        return read_workbook(path, intake)
    if path.name.lower() == LIST_FILE:
        return read_folder(path.parent, intake)
    if suffix == ".toml":
        return read_files(path.parent, [path], intake)
    raise KadaruError(
        f"{path}: expected a folder of sign files, or a .toml, .csv, .tsv, .xlsx, .ods or .dat file"
    )


def _with_source(source: Source, name: str) -> Source:
    """In a merged list every form says where it is from."""
    file_name = Path(name).resolve().name

    def credited(form: Form) -> Form:
        return form._replace(source=form.source or file_name)

    signs = (s._replace(forms=tuple(map(credited, s.forms))) for s in source.sign_list.signs)
    amendments = [
        one._replace(forms=[replace(change, item=credited(change.item)) for change in one.forms])
        for one in source.amendments
    ]
    return Source(source.sign_list._replace(signs=tuple(signs)), amendments)


def _amend(sign_list: SignList, amendments: Iterable[Amendment], intake: Intake) -> SignList:
    signs = {unpadded(sign.id): sign for sign in sign_list.signs}
    for amendment in amendments:
        sign_id = unpadded(amendment.sign.id)
        if amendment.is_whole:
            signs.setdefault(sign_id, amendment.sign)
        if sign_id not in signs:
            cause = f"amends sign {quoted(amendment.sign.id)}, which no earlier source has"
            advice = f'; name its list first, as in signs = ["{DEFAULT_SOURCE}", "signs"]'
            is_alone = not signs or sign_id in intake.origins
            intake.report.error(amendment.where, cause + advice if is_alone else cause)
        elif amendment.drop:
            del signs[sign_id]
            intake.origins.pop(sign_id, None)
        else:
            signs[sign_id] = amended(signs[sign_id], amendment, intake.report)
    return sign_list._replace(signs=tuple(signs.values()))


def _tidy(sign_list: SignList, intake: Intake) -> SignList:
    """One order for signs, readings and numbers, and only the kinds of reading in use."""
    used = {reading.kind for sign in sign_list.signs for reading in sign.readings}
    kinds = tuple(kind for kind in sign_list.kinds if kind.id in used)
    order = {kind.id: n for n, kind in enumerate(kinds)}
    signs = [
        sign._replace(
            readings=tuple(sorted(sign.readings, key=lambda r: order[r.kind])),
            numbers=tuple(sorted(sign.numbers)),
        )
        for sign in sign_list.signs
    ]
    ids = {unpadded(sign.id): sign.id for sign in signs}
    if any(ids.get(unpadded(cited), cited) != cited for _, cited in intake.references):
        signs = [_recited(sign, ids) for sign in signs]
    return sign_list._replace(signs=in_list_order(signs), kinds=kinds)


def _recited(sign: Sign, ids: dict[str, str]) -> Sign:
    """`#008` becomes `#8`, if that is how the list writes the id."""

    def cite(texts: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(_CITED_ID.sub(lambda m: f"#{ids.get(unpadded(m[1]), m[1])}", t) for t in texts)

    return sign._replace(
        notes=cite(sign.notes),
        readings=tuple(r._replace(meanings=cite(r.meanings)) for r in sign.readings),
        compounds=tuple(c._replace(meanings=cite(c.meanings)) for c in sign.compounds),
    )
