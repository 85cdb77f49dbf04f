"""One build, from the sources to the output folder."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from pathlib import Path
from typing import NamedTuple

from ..engine.index import Index
from ..sources.load import load_signs
from ..sources.report import Report
from .book.process import Printer
from .output import write_site
from .project import open_project
from .runtime.bundle import prepare_runtime
from .site.website import website

STEPS = ("Reading signs", "Making pages", "Setting the book", "Writing files")
OBJECTS_BETWEEN_COLLECTIONS = 200_000  # a build makes millions, and hardly a cycle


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
    settings = open_project(folder, config, base_url, sources, report)

    with (
        ThreadPoolExecutor() as beside,
        ThreadPoolExecutor(1) as in_turn,
        Printer() if pdf else nullcontext() as printer,
    ):
        index = Index(load_signs(sources or settings.signs, report))
        font = in_turn.submit(printer.font, index.sign_list, settings).result if printer else None
        books = in_turn.submit(printer.books, index.sign_list, settings) if printer else None
        runtime = beside.submit(prepare_runtime, pyodide, report.warnings.append)
        progress(paging)
        files = website(index, settings, runtime.result, pdf, report, font)
        signs_and_forms = len(index.signs), len(index.forms)
        del index  # the book may need the memory
        if books:
            progress(setting)
            printed, warnings = books.result()
            files |= printed
            report.warnings += warnings
    progress(writing)
    write_site(folder, files)
    return Built(folder, *signs_and_forms, (*report.faults, *report.warnings))
