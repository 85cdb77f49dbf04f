"""The `-o` option of a command that writes one file."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import click

from .options import Decorated, expand_home


def file_option(*suffixes: str) -> Callable[[Decorated], Decorated]:
    choices = " or ".join(suffixes)

    def checked(context: click.Context, option: click.Parameter, path: Path) -> Path | None:
        if path.suffix.lower() not in suffixes:
            raise click.BadParameter(f"{path}: the name must end in {choices}")
        return expand_home(context, option, path)

    return click.option(
        "-o",
        "--output",
        type=click.Path(dir_okay=False, path_type=Path),
        required=True,
        callback=checked,
        metavar="FILE",
        help=f"The file to write: {choices}.",
    )
