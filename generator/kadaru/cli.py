"""The `kadaru` command. Exit status: 0 done, 1 bad input, 2 bad usage."""

from __future__ import annotations

import io
import sys
from importlib import import_module
from typing import Any

import click

from .engine.errors import KadaruError, blames_memory, explained

COMMANDS = (
    *("init", "copy", "serve", "check", "build", "handout", "font"),
    *("search", "inspect", "render", "typeset"),
)


class _Commands(click.Group):
    """Imports a command only when it is run, so that a search does not wait for Typst."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        command: click.Command = import_module(f".commands.{cmd_name}", __package__).command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except BrokenPipeError:
            raise  # Click ends quietly, as `kadaru search … | head` should
        except (KadaruError, OSError, MemoryError) as error:
            error.__traceback__ = None  # frees the memory of the work that was under way
            for warning in getattr(error, "warnings", ()):  # one of them may explain the error
                click.echo(f"Warning: {warning}", err=True)
            raise click.ClickException(explained(error)) from None
        except (ImportError, RuntimeError) as error:
            if blames_memory(str(error)):
                raise click.ClickException(explained(MemoryError())) from None
            raise


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="kadaru-signlist")
def kadaru() -> None:
    """Publish, search and print cuneiform sign lists."""


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a pipe on Windows has no ḫ otherwise
            stream.reconfigure(encoding="utf-8", errors="replace")
    # On Windows, Click would replace the `*` of a code by the names of files.
    kadaru(prog_name="kadaru", windows_expand_args=False)
