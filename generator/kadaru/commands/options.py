"""Options that several commands share, and what they load."""

from __future__ import annotations

import json
import os
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import Any, TypeVar

import click

from ..engine.drawing.styles import STYLES
from ..engine.drawing.svg import SIZES, WEIGHTS, Look
from ..engine.notation.shape import MODES
from ..engine.signs import SignList
from ..sources.load import NAMED, load_signs
from ..sources.report import Report
from ..sources.settings import Settings, find_settings, load_settings

Decorated = TypeVar("Decorated", bound=Callable[..., Any])


def expand_home(_: click.Context, __: click.Parameter, path: Path | None) -> Path | None:
    """No shell expands the `~` of `--out=~/site`, and those of Windows expand none."""
    return path and Path(os.path.expanduser(path))


signs_option = click.option(
    "--signs",
    "sources",
    multiple=True,
    metavar="SOURCE",
    callback=lambda _, __, sources: tuple(map(os.path.expanduser, sources)),
    help=f"{', '.join(NAMED)}, a folder of sign files, or a .csv, .xlsx, .ods or .dat file. "
    "Repeat it to merge lists.",
)
config_option = click.option(
    "--config",
    type=click.Path(path_type=Path),
    metavar="FILE",
    callback=expand_home,
    help="The settings, if not the site.toml of this folder or one above it.",
)
out_option = click.option(
    "--out",
    type=click.Path(path_type=Path),
    callback=expand_home,
    metavar="DIR",
    help="The folder of the site, if not site.",
)
mode_option = click.option(
    "--mode",
    type=click.Choice(MODES),
    default=MODES[0],
    help="In Gottstein mode a hook and a downward diagonal are the same.",
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def look_options(command: Decorated) -> Decorated:
    """--style, --colour, --weight and --size. Each is None unless given; see `chosen_look`."""
    for option in (
        click.option("--size", type=click.FloatRange(*SIZES), help="Height of a sign in pixels."),
        click.option("--weight", type=click.FloatRange(*WEIGHTS), help="Line weight; 1 is normal."),
        click.option("--colour", "--color", help="A CSS colour name, or #rrggbb."),
        click.option("--style", type=click.Choice(list(STYLES)), help="How wedges are drawn."),
    ):
        command = option(command)
    return command


def chosen_look(settings: Settings, **given: Any) -> Look:
    """The look of the settings, overruled by the options that were given."""
    return settings.look._replace(**{k: v for k, v in given.items() if v is not None}).checked()


def load(sources: Sequence[str], config: Path | None = None) -> tuple[Settings, SignList]:
    """The settings, and the list that --signs or else they name. Warnings are printed."""
    report = Report()
    settings = load_settings(config, report).for_sources(sources)
    sign_list = load_signs(sources or settings.signs, report)
    warn([*report.faults, *report.warnings])
    return settings, sign_list


def output_folder(out: Path | None, config: Path | None) -> Path:
    """The folder of --out. From a project's subfolder the default is the project's `site`."""
    found = None if out or config else find_settings()
    return out or (found.parent if found else Path()) / "site"


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        click.echo(f"Warning: {warning}", err=True)


def print_json(data: object) -> None:
    click.echo(json.dumps(data, ensure_ascii=False))
