"""`kadaru handout`."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path

import click

from ..engine.index import Index
from ..publish.book import make_book, subset
from ..sources.book_settings import HANDOUT_PARTS, PAPERS, PARTS, BookSettings, split_items
from ..sources.files import write_whole
from ..sources.report import unknown
from .options import config_option, load, signs_option, warn
from .output_file import file_option

_FLAGS = {key: f"--{key}" for key in ("commonest", "kinds", "tags", "parts")} | {"signs": "--only"}


def _items(_: click.Context, __: click.Parameter, texts: tuple[str, ...]) -> tuple[str, ...]:
    return split_items(texts)


def _parts(_: click.Context, __: click.Parameter, texts: tuple[str, ...]) -> tuple[str, ...]:
    parts = split_items(map(str.lower, texts))
    for part in parts:
        if part not in PARTS:
            raise click.BadParameter(unknown("part", part, PARTS))
    return parts or HANDOUT_PARTS


@click.command("handout")
@file_option(".pdf")
@click.option(
    "--only",
    multiple=True,
    callback=_items,
    metavar="SIGNS",
    help='Numbers, ranges, names and readings, such as "1-20, LUGAL, wa".',
)
@click.option(
    "--kinds", multiple=True, callback=_items, metavar="KINDS", help='Such as "CV, logogram".'
)
@click.option(
    "--tags", multiple=True, callback=_items, metavar="TAGS", help="Only forms tagged so, as old."
)
@click.option(
    "--commonest", type=click.IntRange(1), metavar="N", help="The N commonest of those signs."
)
@click.option(
    "--parts",
    multiple=True,
    callback=_parts,
    metavar="PARTS",
    help=f"Some of {', '.join(PARTS)}. The default is {', '.join(HANDOUT_PARTS)}.",
)
@click.option("--title", default="", help="Its heading, if not the list's title.")
@click.option("--paper", type=click.Choice(PAPERS, False), help="If not that of the book.")
@signs_option
@config_option
def command(
    output: Path,
    only: tuple[str, ...],
    kinds: tuple[str, ...],
    tags: tuple[str, ...],
    commonest: int | None,
    parts: tuple[str, ...],
    title: str,
    paper: str | None,
    sources: tuple[str, ...],
    config: Path | None,
) -> None:
    """Print some of the signs as a PDF, for a class."""
    settings, sign_list = load(sources, config)
    handout = BookSettings(
        title=title.strip() or settings.title_for(sign_list),
        paper=paper or settings.book.paper,
        parts=parts,
        signs=only,
        kinds=kinds,
        tags=tags,
        commonest=commonest or 0,
        origins=_FLAGS,
    )
    warnings: list[str] = []
    pdf = make_book(Index(sign_list), replace(settings, book=handout), warnings.append)
    write_whole(output, pdf)
    warn(warnings)
    click.echo(f"Wrote {len(subset(sign_list, handout).signs):,} signs to {output}")
