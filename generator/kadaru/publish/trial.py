"""Tries all that could stop a build, in one run, and writes nothing."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from ..engine.errors import KadaruError
from ..engine.index import Index
from ..engine.signs import SignList
from ..sources.intake import Intake
from ..sources.load import load_sources
from ..sources.losses import Loss, warn_of_losses
from ..sources.report import Report, ReportedError
from ..sources.settings import Settings
from .book import check_book
from .project import check_output, open_project
from .runtime.bundle import Runtime, engine_sources
from .site.catalogue import Catalogue, Drawn
from .site.website import Website
from .theme import TEMPLATES, Assets

_FORMS_THAT_FIT_A_FONT = 10_000  # well within its 65,535 glyphs


class Tried(NamedTuple):
    sign_list: SignList
    faults: list[str]
    losses: list[Loss]


def trial(
    out: Path, out_is_given: bool, config: Path | None, sources: Sequence[str], report: Report
) -> Tried:
    """Raises one KadaruError for every error. The faults then come with them."""
    settings = open_project(out if out_is_given else None, config, "", sources, report)
    if not out_is_given:
        try:
            check_output(out, settings)
        except KadaruError as error:
            report.warnings.append(str(error))  # the build may be given another folder
    intake = Intake(report)
    try:
        sign_list, losses = load_sources(sources or settings.signs, intake)
    except KadaruError:
        report.errors += report.faults + (intake.broken_references() if report.complete else [])
        report.raise_errors()
        raise
    warn_of_losses(losses, report)
    faults = [*report.faults, *intake.broken_references()]
    if not settings.is_bundled:
        _try_publishing(Index(sign_list), settings, report)
    if report.errors:
        report.errors += faults
        report.raise_errors()
    return Tried(sign_list, faults, losses)


def _try_publishing(index: Index, settings: Settings, report: Report) -> None:
    with _reported(report) as part:
        _try_website(index, settings, part)
    with _reported(report) as part:
        check_book(index, settings, part)


def _try_website(index: Index, settings: Settings, report: Report) -> None:
    """Leaves out the slow work that no input can make fail."""
    has_templates = (settings.theme / TEMPLATES).exists()  # they may stumble on a look-alike
    catalogue = (Catalogue if has_templates else _NoLookAlikes)(index, settings.look)
    runtime, assets = Runtime({}, engine_sources()), _NoSlowAssets(settings.theme)
    site = Website(catalogue, settings, lambda: runtime, True, report, assets)
    if len(index.forms) <= _FORMS_THAT_FIT_A_FONT:
        site.fonts.ttf = b""
    site.files()


class _NoLookAlikes(Catalogue):
    def look_alikes(self, position: int) -> list[Drawn]:
        return []


class _NoSlowAssets(Assets):
    def later(self, name: str, make: Callable[[], bytes]) -> str:
        return self.add(name, b"")


@contextmanager
def _reported(report: Report) -> Iterator[Report]:
    """A report for one part of the build. What stops that part does not stop the next."""
    part = Report()
    try:
        yield part
    except KadaruError as error:
        report.errors += error.errors if isinstance(error, ReportedError) else [str(error)]
    else:
        report.errors += part.errors
    report.warnings += part.warnings
