"""`kadaru build`."""

from __future__ import annotations

import gc
import time
from pathlib import Path
from typing import Any

import click
from rich.console import Console

from ..publish.build import OBJECTS_BETWEEN_COLLECTIONS, STEPS, Built, build
from ..sources.report import counted
from .options import Decorated, config_option, out_option, output_folder, signs_option, warn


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


@click.command("build")
@build_options
def command(sources: tuple[str, ...], no_pdf: bool, out: Path | None, **options: Any) -> None:
    """Write the website and the book."""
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
    tell_built(built, time.perf_counter() - started)


def tell_built(built: Built, seconds: float) -> None:
    size = f"{counted(built.signs, 'sign')} and {counted(built.forms, 'form')}"
    click.echo(f"Wrote {size} to {built.folder} in {seconds:.1f} s")
