"""`kadaru init`."""

from __future__ import annotations

from pathlib import Path

import click

from ..publish.starter import start_project
from ..sources.load import BUNDLED
from .options import expand_home

_OWN_LIST = """\
This list has four sample signs. To publish the bundled Hittite list with your corrections
instead, change the line signs = … in site.toml, as the comment above it shows.
"""


@click.command("init")
@click.argument(
    "folder", metavar="[DIR]", default=".", type=click.Path(path_type=Path), callback=expand_home
)
@click.option(
    "--from",
    "bundled",
    type=click.Choice(BUNDLED),
    help="Start from this bundled list, to correct and extend it.",
)
def command(folder: Path, bundled: str | None) -> None:
    """Start a sign list of your own in DIR, or here."""
    for name in start_project(folder, bundled):
        click.echo(folder / name)
    example = "a" if bundled == "ugaritic" else "KU"
    place = "" if folder == Path() else f" in {folder}"
    click.echo(
        f"\n{'' if bundled else _OWN_LIST}Next{place}:\n"
        f"  kadaru serve    shows the site, and each change as you save it\n"
        f"  kadaru copy {example:2}  copies a bundled sign to signs/, for you to correct\n"
        f"  kadaru build    writes the site and the book to site/\n"
        "README.md says how to put it online.",
        err=True,
    )
