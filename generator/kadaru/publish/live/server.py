"""Serves pages from the draft until the full build is done, each with a script that reloads it."""

from __future__ import annotations

import io
import json
import re
from contextlib import suppress
from http import HTTPStatus
from pathlib import Path
from typing import Any
from urllib.parse import parse_qs, unquote, urlsplit

from markupsafe import Markup

from ...engine.errors import KadaruError, explained
from ...sources.report import counted
from ..preview import Handler
from ..site.offline import WORKER
from ..site.page_folder import PAGE_FILE
from .session import Session, State

OWN = "/.kadaru/"  # no file of a site starts with a dot
POLL_SECONDS = 25

_HERE = Path(__file__).resolve().parent
_EMPTY_PAGE = (
    b'<!doctype html><html lang="en"><meta charset="utf-8"><title>Preview</title><body></body>'
)
_POLICY = re.compile(rb'(<meta http-equiv="Content-Security-Policy" content="[^"]*")')
_NAMED_BY_CONTENT = re.compile(r"assets/.*\.[0-9a-f]{12}\b|pyodide/")


class LiveHandler(Handler):
    def __init__(self, *args: Any, session: Session, **kwargs: Any) -> None:
        self.session = session
        self.state = session.state
        super().__init__(*args, **kwargs)

    def send_head(self) -> Any:
        url, self.state = urlsplit(self.path), self.session.state
        if url.path == f"{OWN}changes":
            return self._send("changes.json", self._changes(parse_qs(url.query).get("turn", [])))
        if url.path in (f"{OWN}reload.js", f"{OWN}notice.css"):
            return self._send(url.path, (_HERE / url.path.removeprefix(OWN)).read_bytes())
        if not url.path.startswith(self.prefix):
            return super().send_head()
        name = unquote(url.path.removeprefix(self.prefix))
        name += PAGE_FILE if url.path.endswith("/") else ""
        if name == WORKER:
            return self._send(name, (_HERE / "stand-down.js").read_bytes())
        return self._drafted(name) or self._built(name)

    def _changes(self, turn: list[str]) -> bytes:
        """Answers when there is news for a page that has seen this turn."""
        state = self.state
        if turn == [f"{state.edit}-{state.turn}"]:
            state = self.session.wait_for_turn_after(state.turn, POLL_SECONDS)
        news = {"edit": state.edit, "turn": f"{state.edit}-{state.turn}", "notice": _notice(state)}
        return json.dumps(news).encode()

    def _drafted(self, name: str) -> io.BytesIO | None:
        """A page that was drafted may ask for the draft's assets after the build is done."""
        draft = self.state.draft
        if not draft or (self.state.is_built and not name.startswith("assets/")):
            return None
        try:
            data = draft.file(name)
        except (KadaruError, OSError, MemoryError) as error:
            self.state = self.state._replace(error=explained(error))
            return None
        if data is None and draft.has_page(f"{name}/"):
            self.send_response(HTTPStatus.FOUND)
            self.send_header(
                "Location", self.path.replace("?", "/?", 1) if "?" in self.path else f"{self.path}/"
            )
            self.end_headers()
            return io.BytesIO()
        return None if data is None else self._send(name, data)

    def _built(self, name: str) -> Any:
        path = Path(self.translate_path(self.path))
        is_page = name.endswith(".html") or "." not in name
        if not is_page and not (_NAMED_BY_CONTENT.match(name) and path.exists()):
            self.session.wait_for_build()  # an outdated book would mislead
        if name.endswith(".html") and not self.is_hidden():
            page = path / PAGE_FILE if path.name != Path(name).name else path
            with suppress(OSError):
                if self.state.is_built or self.state.error or not self.state.draft:
                    return self._send(name, page.read_bytes())
            return self.send_error(HTTPStatus.NOT_FOUND)
        return super().send_head()

    def not_found_page(self) -> bytes:
        """It reloads too, for the page may be about to be written."""
        page = super().not_found_page() or _EMPTY_PAGE
        return self._with_script(_POLICY.sub(rb"<meta", page))

    def _send(self, name: str, data: bytes) -> io.BytesIO:
        data = self._with_script(data) if name.endswith(".html") else data
        self.lasts = bool(_NAMED_BY_CONTENT.match(name))
        self.send_response(HTTPStatus.OK)
        self.send_header("Content-Type", self.guess_type(name))
        self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        return io.BytesIO(data)

    def _with_script(self, page: bytes) -> bytes:
        state = self.state
        added = Markup(
            '<link rel="stylesheet" href="{own}notice.css">'
            '<aside id="kadaru-preview" data-edit="{edit}" data-turn="{edit}-{turn}">'
            "{notice}</aside>"
            '<script type="module" src="{own}reload.js"></script>'
        ).format(own=OWN, edit=state.edit, turn=state.turn, notice=_notice(state))
        before, end, after = page.rpartition(b"</body>")
        return before + added.encode() + end + after if end else page + added.encode()


def _notice(state: State) -> Markup:
    warnings = Markup("<pre>{}</pre>").format("\n".join(state.warnings)) if state.warnings else ""
    if state.error:
        return Markup(
            '<details open class="failed"><summary>The build failed</summary>'
            '<pre role="alert">{}</pre>{}<p>Correct it and save. This page follows by itself.</p>'
            "</details>"
        ).format(state.error, warnings)
    if not warnings:
        return Markup()
    count = counted(len(state.warnings), "warning")
    return Markup("<details><summary>{}</summary>{}</details>").format(count, warnings)
