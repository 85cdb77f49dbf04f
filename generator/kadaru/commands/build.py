"""`kadaru build`."""

from __future__ import annotations

import gc
import time
from pathlib import Path
from typing import Any

import click
from rich.console import Console

from ..publish.build import STEPS, build
from ..sources.report import counted
from .options import Decorated, config_option, out_option, output_folder, signs_option, warn

OBJECTS_BETWEEN_COLLECTIONS = 200_000  # a build makes millions, and hardly a cycle


def build_options(command: Decorated) -> Decorated:
    for option in (
        click.option("--base-url", default="", metavar="URL", help="Where the site will be."),
        click.option(
            "--pyodide",
            metavar="DIR|cdn",
            help="Copy Pyodide from this folder, or load it from its CDN.",
        ),
        click.option("--no-pdf", is_flag=True, help="Leave out the book."),
        config_option,
        out_option,
        signs_option,
    ):
        command = option(command)
    return command


def build_and_tell(
    sources: tuple[str, ...], no_pdf: bool, out: Path | None, **options: Any
) -> None:
    started = time.perf_counter()
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    console = Console(stderr=True, highlight=False, markup=False)
    steps = [step for step in STEPS if not (no_pdf and "book" in step)]
    with console.status("") as status:

        def progress(step: str) -> None:
            line = f"{steps.index(step) + 1}/{len(steps)} {step}"
            status.update(line) if console.is_terminal else console.print(line)

        folder = output_folder(out, options["config"])
        built = build(folder, signs=sources, pdf=not no_pdf, progress=progress, **options)
    warn(built.warnings)
    click.echo(
        f"Wrote {counted(built.signs, 'sign')} and {counted(built.forms, 'form')} "
        f"to {built.folder} in {time.perf_counter() - started:.1f} s"
    )


@click.command("build")
@build_options
def command(**options: Any) -> None:
    """Write the website and the book."""
    build_and_tell(**options)
