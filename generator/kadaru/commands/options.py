"""Options that several commands share, and what they load."""

from __future__ import annotations

import json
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
from ..sources.settings import Settings, load_settings

Decorated = TypeVar("Decorated", bound=Callable[..., Any])

signs_option = click.option(
    "--signs",
    "sources",
    multiple=True,
    metavar="SOURCE",
    help=f"{', '.join(NAMED)}, a folder of TOML files, or a .dat or .csv file. "
    "Repeat it to merge lists.",
)
config_option = click.option(
    "--config",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="The settings, if not site.toml in this folder.",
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
    settings = load_settings(config, report)
    sign_list = load_signs(sources or settings.signs, report)
    warn([*report.faults, *report.warnings])
    return settings, sign_list


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        click.echo(f"Warning: {warning}", err=True)


def print_json(data: object) -> None:
    click.echo(json.dumps(data, ensure_ascii=False))
