"""`kadaru typeset`."""

from __future__ import annotations

import sys
from pathlib import Path
from typing import Any

import click

from ..engine.drawing.svg import DEFAULT_LOOK
from ..engine.errors import KadaruError
from ..engine.index import Index
from ..engine.signs import PERIODS
from ..engine.text import limits
from ..engine.text.set.setting import ALIGNMENTS, SPACINGS, WIDTHS, Setting
from ..engine.text.typeset import Tablet, typeset
from ..publish.images import PAPERS, PDF, PNG, export, format_of, png_scale
from ..sources.textfile import decode
from .options import (
    chosen_look,
    config_option,
    json_option,
    load,
    look_options,
    print_json,
    signs_option,
    warn,
)
from .render import output_option, transparent_option

STANDARD_INPUT = "-"
MAX_BYTES = 2 * limits.MAX_XML_CHARACTERS + 4
MAX_REPORTED = 200
SMALLEST_PNG_SIZE = 16


@click.command("typeset")
@click.argument("file", type=click.Path(allow_dash=True, readable=False))
@output_option(required=False)
@json_option
@signs_option
@click.option(
    "--align",
    type=click.Choice([*ALIGNMENTS, "center"]),
    default=ALIGNMENTS[0],
    metavar=f"[{'|'.join(ALIGNMENTS)}]",
    help="How lines stand in the width.",
)
@click.option(
    "--width",
    type=float,
    default=0,
    help=f"Break lines at this many sign heights, {WIDTHS[0]} to {WIDTHS[1]}.",
)
@click.option("--period", type=click.Choice(PERIODS), help="Prefer the forms of this period.")
@click.option("--transliteration", is_flag=True, help="Print it under each word.")
@click.option("--numbered", is_flag=True, help="A bare number that opens a line is its number.")
@click.option(
    "--spacing", type=click.FloatRange(*SPACINGS), default=1, help="Scale the gaps in a line."
)
@click.option(
    "--leading", type=click.FloatRange(*SPACINGS), default=1, help="Scale the gaps between lines."
)
@look_options
@click.option("--paper", type=click.Choice(list(PAPERS)), help="The page size of a PDF.")
@click.option("--landscape", is_flag=True, help="Turn the pages of a PDF.")
@transparent_option
@config_option
def command(
    file: str,
    output: Path | None,
    as_json: bool,
    sources: tuple[str, ...],
    paper: str | None,
    landscape: bool,
    transparent: bool,
    config: Path | None,
    **options: Any,
) -> None:
    """Set the transliteration in FILE as cuneiform.

    FILE is plain text as in an edition, ATF, or XML from TLHdig. For standard input, it is -.
    """
    if as_json == (output is not None):
        raise click.UsageError("give either -o FILE or --json")
    setting = _setting(options)
    name = "<stdin>" if file == STANDARD_INPUT else file
    text = _read(file, name, output)
    settings, sign_list = load(sources, config)
    look = chosen_look(settings, **options)
    try:
        tablet = typeset(text, Index(sign_list), setting, look)
    except KadaruError as error:
        raise KadaruError(f"{name}: {error}") from None
    warn(f"{name}:{p.line}:{p.column}: {p.cause}" for p in tablet.warnings[:MAX_REPORTED])
    if (unlisted := len(tablet.warnings) - MAX_REPORTED) > 0:
        warn([f"{name}: {unlisted:,} more warnings are not listed"])
    if output is None:
        warn([] if tablet.lines else [f"{name}: holds no text"])
        print_json(tablet.to_json())
    elif not tablet.lines:
        raise KadaruError(f"{name}: holds no text to set")
    else:
        sized = options["size"] is not None or look.size != DEFAULT_LOOK.size
        if format_of(output) == PDF:
            across, down = PAPERS[paper or settings.book.paper]
            sheet = (down, across) if landscape else (across, down)
            pages = tablet.pages(sheet, look.size if sized else None)
        else:
            if format_of(output) == PNG and not sized:
                _fit_png(tablet)
            pages = [tablet.svg()]
        export(pages, output, "" if file == STANDARD_INPUT else Path(file).stem, transparent)
    _report(tablet, name)


def _setting(options: dict[str, Any]) -> Setting:
    """Takes its fields out of `options`, which leaves those of the look."""
    given = {field: options.pop(field) for field in Setting._fields}
    try:
        return Setting(**{k: v for k, v in given.items() if v is not None}).checked()
    except KadaruError as error:
        raise click.UsageError(str(error)) from None


def _read(file: str, name: str, output: Path | None) -> str:
    try:
        if file == STANDARD_INPUT:
            data = sys.stdin.buffer.read(MAX_BYTES + 1)
        else:
            if output and output.exists() and output.samefile(file):
                raise KadaruError(f"{name}: the output would overwrite the text")
            with open(file, "rb") as stream:
                data = stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise KadaruError(f"{name}: cannot be read: {error.strerror}") from None
    if len(data) > MAX_BYTES:
        raise KadaruError(f"{name}: {limits.TOO_LONG}")
    if data.startswith((b"{\\rtf", b"%PDF-")):
        raise KadaruError(f"{name}: this is an RTF or PDF document; save it as UTF-8 text")
    return decode(data, name, lambda where, what: warn([f"{where}: {what}"]))


def _fit_png(tablet: Tablet) -> None:
    """Where no size was asked for, a long text gets smaller signs rather than a refusal."""
    size = int(tablet.look.size * png_scale(*tablet.extent) * 0.999)
    if SMALLEST_PNG_SIZE <= size < tablet.look.size:
        warn([f"the signs are {size} pixels high, so that the text fits in one PNG"])
        tablet.look = tablet.look._replace(size=size)


def _report(tablet: Tablet, name: str) -> None:
    for problem in tablet.unknown[:MAX_REPORTED]:
        click.echo(f"{name}:{problem.line}:{problem.column}: {problem.cause}", err=True)
    if count := len(tablet.unknown):
        shown = f"; the first {MAX_REPORTED} are listed" if count > MAX_REPORTED else ""
        raise KadaruError(f"{count:,} {'sign' if count == 1 else 'signs'} could not be set{shown}")
