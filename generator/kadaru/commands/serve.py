"""`kadaru serve`."""

from __future__ import annotations

import gc
import threading
import webbrowser
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlsplit

import click

from ..publish.build import OBJECTS_BETWEEN_COLLECTIONS
from ..publish.live.building import Order, Outcome
from ..publish.live.server import LiveHandler
from ..publish.live.session import Session, State
from ..publish.live.watching import changes
from ..publish.output import check_folder
from ..publish.preview import LOOPBACK, preview_server
from ..sources.settings import checked_base_url, load_settings
from .build import build_options, tell_built
from .options import output_folder, warn


@click.command("serve")
@build_options
@click.option("--port", type=click.IntRange(0, 65535), default=8000, show_default=True)
@click.option("--open", "opens", is_flag=True, help="Open the site in your browser.")
def command(
    port: int, opens: bool, out: Path | None, sources: tuple[str, ...], no_pdf: bool, **rest: Any
) -> None:
    """Show the site on this machine alone, and each change as you save it."""
    order = Order(output_folder(out, rest["config"]), sources, pdf=not no_pdf, **rest)
    check_folder(order.out)
    if order.config and not order.config.exists():
        load_settings(order.config)  # raises; any other mistake is for the page to show
    base_url = checked_base_url(order.base_url)
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    teller = _Teller(opens)
    session = Session(order, teller.drafted, teller.built)
    path = urlsplit(base_url or session.settings.base_url).path
    prefix = quote(path, safe="/%~!$&()*+,;=:@") or "/"
    with preview_server(order.out, port, prefix, partial(LiveHandler, session=session)) as server:
        teller.address = f"http://{LOOPBACK}:{server.server_port}{prefix}"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        with suppress(KeyboardInterrupt):
            for _ in changes(session.inputs):
                session.refresh()
        server.shutdown()


class _Teller:
    """Tells the terminal what the session does. A warning is not repeated while it stands."""

    def __init__(self, opens: bool) -> None:
        self.address = ""
        self.opens = opens
        self.has_greeted = False
        self.told: set[str] = set()

    def drafted(self, state: State) -> None:
        self._warn(state.warnings)
        if state.error:
            self._fail(state.error, has_site=bool(state.draft))
        else:
            click.echo(
                "Changed; the full build follows" if self.has_greeted else "Building…", err=True
            )

    def built(self, outcome: Outcome) -> None:
        if not outcome.built:
            self._fail(outcome.error, has_site=True)
            return
        self._warn(outcome.built.warnings)
        self.told = set(outcome.built.warnings)
        tell_built(outcome.built, outcome.seconds)
        self._greet()

    def _warn(self, warnings: tuple[str, ...]) -> None:
        warn(warning for warning in warnings if warning not in self.told)
        self.told |= set(warnings)

    def _fail(self, error: str, has_site: bool) -> None:
        click.echo(f"Error: {error}", err=True)
        if has_site and self.has_greeted:
            click.echo("Still serving the last good build.", err=True)
        self._greet()

    def _greet(self) -> None:
        if not self.has_greeted:
            self.has_greeted = True
            click.echo(f"Serving {self.address} (Ctrl+C stops)")
            if self.opens:
                webbrowser.open(self.address)
