"""`kadaru render`."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from ..engine.drawing.layout import lay_out
from ..engine.drawing.svg import svg
from ..engine.errors import KadaruError
from ..engine.notation.parse import parse
from ..publish.images import export, format_of
from ..sources.report import Report
from ..sources.settings import load_settings
from .options import Decorated, chosen_look, config_option, look_options, warn


def _checked_output(_: click.Context, __: click.Parameter, path: Path | None) -> Path | None:
    try:
        if path:
            format_of(path)
    except KadaruError as error:
        raise click.BadParameter(str(error)) from None
    return path


def output_option(required: bool) -> Callable[[Decorated], Decorated]:
    return click.option(
        "-o",
        "--output",
        type=click.Path(path_type=Path),
        required=required,
        callback=_checked_output,
        metavar="FILE",
        help="The file to write: .svg, .png or .pdf.",
    )


transparent_option = click.option(
    "--transparent", is_flag=True, help="Leave out the white background of a PNG."
)


@click.command("render")
@click.argument("code")
@output_option(required=True)
@look_options
@transparent_option
@config_option
def command(code: str, output: Path, transparent: bool, config: Path | None, **look: Any) -> None:
    """Draw CODE as an SVG, PNG or PDF file."""
    report = Report()
    settings = load_settings(config, report)
    warn(report.warnings)
    drawing = svg(lay_out(parse(code)), chosen_look(settings, **look), title=code)
    export([drawing], output, code, transparent)
