"""`kadaru init`."""

from __future__ import annotations

from pathlib import Path

import click

from ..publish.starter import start_project


@click.command("init")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def command(folder: Path) -> None:
    """Start a sign list of your own in DIR."""
    for name in start_project(folder):
        click.echo(folder / name)
    click.echo(f"\nTo see it, go to {folder} and run: kadaru serve", err=True)
