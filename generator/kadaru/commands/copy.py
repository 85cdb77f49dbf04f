"""`kadaru copy`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import click

from ..publish.copying import copy_signs
from ..sources.checks import cited
from ..sources.load import BUNDLED, DEFAULT_SOURCE
from ..sources.settings import load_settings
from .options import config_option


@click.command("copy")
@click.argument("names", metavar="SIGN...", nargs=-1, required=True)
@click.option(
    "--from",
    "bundled",
    type=click.Choice(BUNDLED),
    help=f"The bundled list, if not {DEFAULT_SOURCE} or the one that the project uses.",
)
@config_option
def command(names: Sequence[str], bundled: str | None, config: Path | None) -> None:
    """Copy a bundled sign into your project, to correct it.

    SIGN is a number, name or reading, such as 206 or KU. The copy takes the sign's place.
    """
    copied = copy_signs(names, bundled, load_settings(config))
    for sign, path in copied.files:
        click.echo(f"Copied {cited(sign)} to {path}")
    if copied.settings:
        click.echo(f"Added that folder to signs in {copied.settings}")
    if copied.alone:
        click.echo(
            "Your list has only its own signs. For the whole bundled list with your corrections,\n"
            f'put "{bundled or DEFAULT_SOURCE}" first in the signs of site.toml.',
            err=True,
        )
