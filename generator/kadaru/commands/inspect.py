"""`kadaru inspect`."""

from __future__ import annotations

import click

from ..engine.notation.gottstein import gottstein
from ..engine.notation.normalize import normal_form
from ..engine.notation.parse import parse
from .options import json_option, mode_option, print_json


@click.command("inspect")
@click.argument("code")
@mode_option
@json_option
def command(code: str, mode: str, as_json: bool) -> None:
    """Show the normal form and Gottstein code of CODE."""
    root = parse(code).root
    counts = gottstein(normal_form(root))  # the extended code tells hooks apart in either mode
    facts = {
        "normal": normal_form(root, mode).code,
        "gottstein": counts.code,
        "extended": counts.extended,
        "category": counts.category,
        "designation": counts.designation,
    }
    if as_json:
        print_json(facts)
    else:
        click.echo("\n".join(f"{name:12} {value}" for name, value in facts.items()))
