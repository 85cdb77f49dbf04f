"""`kadaru serve`."""

from __future__ import annotations

import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import click
from watchfiles import Change, DefaultFilter, watch

from ..engine.errors import KadaruError
from ..publish.output import STAGE
from ..publish.preview import LOOPBACK, preview_server
from ..resources import CONTENT, THEME
from ..sources.settings import Settings, checked_base_url, load_settings
from .build import build_and_tell, build_options
from .options import output_folder


@click.command("serve")
@build_options
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
def command(port: int, **options: Any) -> None:
    """Build, serve on this machine alone, and build again on every change."""
    options["out"] = output_folder(options["out"], options["config"])
    settings = load_settings(options["config"])
    prefix = urlsplit(checked_base_url(options["base_url"]) or settings.base_url).path or "/"
    with preview_server(options["out"], port, prefix) as server:
        build_and_tell(**options)
        threading.Thread(target=server.serve_forever, daemon=True).start()
        address = f"http://{LOOPBACK}:{server.server_port}{prefix}"
        try:
            _rebuild_on_change(settings, options, f"Serving {address} (Ctrl+C stops)")
        except KeyboardInterrupt:
            server.shutdown()


def _rebuild_on_change(settings: Settings, options: dict[str, Any], greeting: str) -> None:
    while True:
        inputs = _inputs(settings, options["sources"])
        for changed in _changes(inputs, options["out"].resolve()):
            if greeting:  # only now is no change missed
                click.echo(greeting)
                greeting = ""
            if not changed:
                continue
            try:
                settings = load_settings(options["config"])
                build_and_tell(**options)
            except (KadaruError, OSError) as error:
                click.echo(f"Error: {error}\nStill serving the last good build.", err=True)
            if _inputs(settings, options["sources"]) != inputs:
                break


def _changes(inputs: list[Path], out: Path) -> Iterator[set[tuple[Change, str]]]:
    """What has changed, or nothing, a few times a second."""
    usual = DefaultFilter()

    def matters(change: Change, name: str) -> bool:
        path = Path(name)
        ours = path.is_relative_to(out) or STAGE in name
        return usual(change, name) and not ours and any(map(path.is_relative_to, inputs))

    # Editors replace a file rather than write to it, so it is the folders that are watched.
    folders = {path if path.is_dir() else path.parent for path in inputs}
    return watch(
        *filter(Path.exists, folders),
        watch_filter=matters,
        rust_timeout=250,
        yield_on_timeout=True,
        ignore_permission_denied=True,
    )


def _inputs(settings: Settings, sources: tuple[str, ...]) -> list[Path]:
    signs = [Path(source) for source in sources or settings.signs]
    found = [path for path in signs if path.exists() or path.suffix]
    own = (settings.path, settings.pages, settings.theme)
    return [path.resolve() for path in (*own, *found, CONTENT, THEME)]
