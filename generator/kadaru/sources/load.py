"""From the names of sources to one checked list."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce
from pathlib import Path

from ..engine.errors import KadaruError
from ..engine.signs import SignList, in_list_order
from ..resources import CONTENT
from . import stelzer
from .csv_file import read_csv
from .dat import read_dat
from .merge import merge
from .report import Report, unknown
from .toml_folder import LIST_FILE, read_files, read_folder

DEFAULT_SOURCE = "hittite"
BUNDLED = (DEFAULT_SOURCE, "ugaritic")
NAMED = (*BUNDLED, *stelzer.DOWNLOADS)


def load_signs(sources: Sequence[str | Path] = (), report: Report | None = None) -> SignList:
    """Read and merge sources. Raises one KadaruError that lists every error in them."""
    report = report or Report()
    loaded: dict[str, SignList] = {}
    for source in dict.fromkeys(sources or [DEFAULT_SOURCE]):
        report.begin_source()
        errors = len(report.errors)
        try:
            loaded[str(source)] = found = _read(source, report)
            if not found.signs and len(report.errors) == errors:
                report.error(source, "holds no signs")
        except KadaruError as error:
            report.give_up(str(error))
    numberings = {name: found.numbering for name, found in loaded.items() if found.numbering}
    if len(set(numberings.values())) > 1:
        schemes = ", ".join(f"{name} by {scheme}" for name, scheme in numberings.items())
        report.error("--signs", f"lists merge by id, but these are numbered differently: {schemes}")
    report.raise_errors()
    lists = [_with_source(s, name) if len(loaded) > 1 else s for name, s in loaded.items()]
    return _tidy(reduce(merge, lists))


def _read(source: str | Path, report: Report) -> SignList:
    if source in BUNDLED:
        return read_folder(CONTENT / "signs" / source, report)
    if isinstance(source, str) and source in stelzer.DOWNLOADS:
        return read_dat(stelzer.download(source), report)
    path = Path(source)
    suffix = path.suffix.lower()
    if path.is_dir():
        return read_folder(path, report)
    if not path.exists():
        hint = "" if suffix else f", and {unknown('list', path.name, NAMED)}"
        raise KadaruError(f"{path}: no such file or folder{hint}")
    if suffix == ".dat":
        return read_dat(path, report)
    if suffix in (".csv", ".tsv"):
        return read_csv(path, report)
    if path.name.lower() == LIST_FILE:
        return read_folder(path.parent, report)
    if suffix == ".toml":
        return read_files([path], report)
    raise KadaruError(f"{path}: expected a folder of sign files, or a .dat, .csv or .toml file")


def _with_source(sign_list: SignList, source: str) -> SignList:
    """In a merged list every form says where it is from."""
    name = Path(source).resolve().name
    signs = (
        sign._replace(forms=tuple(form._replace(source=form.source or name) for form in sign.forms))
        for sign in sign_list.signs
    )
    return sign_list._replace(signs=tuple(signs))


def _tidy(sign_list: SignList) -> SignList:
    """One order for signs, readings and numbers, and only the kinds of reading in use."""
    used = {reading.kind for sign in sign_list.signs for reading in sign.readings}
    kinds = tuple(kind for kind in sign_list.kinds if kind.id in used)
    order = {kind.id: n for n, kind in enumerate(kinds)}
    signs = (
        sign._replace(
            readings=tuple(sorted(sign.readings, key=lambda r: order[r.kind])),
            numbers=tuple(sorted(sign.numbers)),
        )
        for sign in sign_list.signs
    )
    return sign_list._replace(signs=in_list_order(signs), kinds=kinds)
