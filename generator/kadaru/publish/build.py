"""One build, from the sources to the output folder."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..engine.errors import KadaruError
from ..engine.index import Index
from ..sources.load import load_signs
from ..sources.report import Report
from ..sources.settings import checked_base_url, load_settings
from .book.process import Printer
from .output import check_folder, write_site
from .runtime.bundle import prepare_runtime
from .site.website import BOOK, website
from .theme import warn_of_strays

STEPS = ("Reading signs", "Making pages", "Setting the book", "Writing files")


class Built(NamedTuple):
    folder: Path
    signs: int
    forms: int
    warnings: tuple[str, ...]


def build(
    out: str | Path = "site",
    *,
    signs: str | Path | Sequence[str | Path] = (),
    config: str | Path | None = None,
    pdf: bool = True,
    pyodide: str | Path | None = None,
    base_url: str = "",
    progress: Callable[[str], None] = lambda step: None,
) -> Built:
    """Write the site into `out`, or raise KadaruError and leave `out` as it was."""
    folder, report = Path(out), Report()
    sources = [signs] if isinstance(signs, str | Path) else signs
    reading, paging, setting, writing = STEPS
    progress(reading)
    settings = load_settings(None if config is None else Path(config), report)
    settings = replace(settings, base_url=checked_base_url(base_url) or settings.base_url)
    check_folder(folder)
    for own in (settings.pages, settings.theme):
        if folder.resolve().is_relative_to(own.resolve()):
            raise KadaruError(f"{folder}: lies in {own}, so each build would publish the last")
    warn_of_strays(settings.theme, report.warnings.append)

    with ThreadPoolExecutor() as beside, Printer() if pdf else nullcontext() as printer:
        index = Index(load_signs(sources or settings.signs, report))
        book = beside.submit(printer.book, index.sign_list, settings) if printer else None
        runtime = beside.submit(prepare_runtime, pyodide, report.warnings.append)
        progress(paging)
        files = website(index, settings, runtime.result, pdf, report)
        signs_and_forms = len(index.signs), len(index.forms)
        del index  # the book may need the memory
        if book:
            progress(setting)
            files[BOOK] = book.result()
    progress(writing)
    write_site(folder, files)
    return Built(folder, *signs_and_forms, (*report.faults, *report.warnings))
