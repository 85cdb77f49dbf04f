"""`kadaru font`."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from ..engine.drawing.svg import WEIGHTS
from ..engine.index import Index
from ..publish.font.assemble import FILLED_STYLES, filled, make_font, packed
from ..sources.files import write_whole
from .options import chosen_look, config_option, load, signs_option, warn
from .output_file import file_option


@click.command("font")
@file_option(".ttf", ".woff2")
@signs_option
@click.option("--style", type=click.Choice(FILLED_STYLES), help="How wedges are drawn.")
@click.option("--weight", type=click.FloatRange(*WEIGHTS), help="Line weight; 1 is normal.")
@config_option
def command(output: Path, sources: tuple[str, ...], config: Path | None, **given: Any) -> None:
    """Make a font of the list, with every form of every sign."""
    settings, sign_list = load(sources, config)
    look = chosen_look(settings, **given)
    if filled(look) != look:
        warn([f"a font needs a filled style, so it is {filled(look).style}, not {look.style}"])
    index = Index(sign_list)
    font = make_font(index, replace(settings, look=look))
    write_whole(output, packed(font, "woff2") if output.suffix.lower() == ".woff2" else font)
    click.echo(f"Wrote {len(index.signs):,} signs and {len(index.forms):,} forms to {output}")
