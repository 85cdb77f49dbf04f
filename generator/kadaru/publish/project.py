"""What a build, a check and a preview all do first: read the settings and look round the folder."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..engine.errors import KadaruError
from ..resources import THEME
from ..sources.files import files_in
from ..sources.report import Report
from ..sources.settings import Settings, checked_base_url, load_settings
from ..sources.toml_folder import SETTINGS_FILE
from .output import check_folder
from .theme import warn_of_strays

SIGNS_FOLDER = "signs"


def open_project(
    out: Path | None,
    config: str | Path | None,
    base_url: str,
    sources: Sequence[str | Path],
    report: Report,
) -> Settings:
    """The settings, with `base_url` laid over them. Refuses an `out` that cannot take the site."""
    settings = load_settings(None if config is None else Path(config), report).for_sources(sources)
    settings = replace(settings, base_url=checked_base_url(base_url) or settings.base_url)
    if out is not None:
        check_output(out, settings)
    warn_of_strays(settings.theme, report.warn)
    if settings.is_bundled:
        _warn_of_missing_settings(report)
    if not sources:
        _warn_of_unused_signs(settings, report)
    return settings


def check_output(out: Path, settings: Settings) -> None:
    check_folder(out)
    for own in (settings.pages, settings.theme):
        if out.resolve().is_relative_to(own.resolve()):
            raise KadaruError(f"{out}: lies in {own}, so each build would publish the last")


def _warn_of_missing_settings(report: Report) -> None:
    """A folder called `pages` may be anything, so it is not published unasked."""
    for folder in (Path("pages"), Path("theme")):
        if folder.is_dir() and folder.resolve() != THEME:
            advice = f"to use it, put a {SETTINGS_FILE} beside it; an empty one will do"
            report.warn(folder, f"passed over, as there is no {SETTINGS_FILE}; {advice}")
    misnamed = Path(f"{SETTINGS_FILE}.txt")  # as Notepad saves it
    if misnamed.exists():
        report.warn(misnamed, "passed over, because its name does not end in .toml")


def _warn_of_unused_signs(settings: Settings, report: Report) -> None:
    folder = settings.folder / SIGNS_FOLDER
    used = (source.resolve() for source in settings.signs if isinstance(source, Path))
    if settings.folder.resolve() == Settings.path.parent or any(
        path.is_relative_to(folder.resolve()) for path in used
    ):
        return
    if any(path.suffix.lower() == ".toml" for path in files_in(folder).values()):
        advice = f'to use it, add "{SIGNS_FOLDER}" to signs in {SETTINGS_FILE}'
        report.warn(folder, f"passed over, as no setting names this folder; {advice}")
