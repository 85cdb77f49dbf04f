"""A server on loopback that behaves like GitHub Pages, to see a site before it is public."""

from __future__ import annotations

import sys
from collections.abc import Callable
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from socketserver import TCPServer
from typing import Any

from ..engine.errors import KadaruError

LOOPBACK = "127.0.0.1"
# The system's own table may lack these, or on Windows have them wrong.
TYPES = {
    ".html": "text/html; charset=utf-8",
    ".css": "text/css; charset=utf-8",
    ".csv": "text/csv; charset=utf-8",
    ".js": "text/javascript",
    ".mjs": "text/javascript",
    ".wasm": "application/wasm",
    ".woff": "font/woff",
    ".woff2": "font/woff2",
    ".pdf": "application/pdf",
    ".svg": "image/svg+xml",
    ".json": "application/json",
    ".webmanifest": "application/manifest+json",
}


class Handler(SimpleHTTPRequestHandler):
    extensions_map = TYPES
    lasts = False  # whether the browser may keep the answer

    def __init__(self, *args: Any, prefix: str, **kwargs: Any) -> None:
        self.prefix = prefix
        super().__init__(*args, **kwargs)

    def send_head(self) -> Any:
        if self.path.startswith(self.prefix):
            if not self.is_hidden():
                del self.headers["If-Modified-Since"]  # two builds can fall within one second
                return super().send_head()
        elif self.path in ("/", self.prefix.rstrip("/")):
            self.send_response(HTTPStatus.FOUND)
            self.send_header("Location", self.prefix)
            return self.end_headers()
        return self.send_error(HTTPStatus.NOT_FOUND)

    def is_hidden(self) -> bool:
        inside = Path(self.translate_path(self.path)).relative_to(self.directory)
        return any(part[0] == "." or "\0" in part for part in inside.parts)

    def translate_path(self, path: str) -> str:
        return super().translate_path(path[len(self.prefix) - 1 :])

    def list_directory(self, path: Any) -> None:
        self.send_error(HTTPStatus.NOT_FOUND)

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        page = self.not_found_page() if code == HTTPStatus.NOT_FOUND else b""
        if not page:
            super().send_error(code, message, explain)
            return
        self.send_response(code)
        self.send_header("Content-Type", TYPES[".html"])
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(page)

    def not_found_page(self) -> bytes:
        page = Path(self.directory, "404.html")
        return page.read_bytes() if page.is_file() else b""

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "max-age=86400, immutable" if self.lasts else "no-cache")
        super().end_headers()

    def handle(self) -> None:
        try:
            super().handle()
        except ConnectionError:
            self.close_connection = True  # the browser went to another page

    def log_message(self, format: str, *args: Any) -> None:
        """A line for each of a page's requests would bury the build's messages."""


class _Server(ThreadingHTTPServer):
    request_queue_size = 64  # a page asks for all its modules at once

    def server_bind(self) -> None:
        """Leaves out the usual look-up of the host's name, which can take seconds on macOS."""
        # On Windows, reusing an address means sharing a port that another server listens on.
        self.allow_reuse_address = sys.platform != "win32"
        TCPServer.server_bind(self)
        self.server_name, self.server_port = LOOPBACK, self.server_address[1]


def preview_server(
    folder: Path, port: int, prefix: str = "/", handler: Callable[..., Handler] = Handler
) -> ThreadingHTTPServer:
    """`prefix` is the path under which the site is served, with a slash at each end."""
    try:
        return _Server(
            (LOOPBACK, port), partial(handler, prefix=prefix, directory=str(folder.resolve()))
        )
    except OSError as error:
        raise KadaruError(
            f"cannot serve on port {port}: {error.strerror}. Choose another with --port"
        ) from None
