"""A server on loopback that behaves like GitHub Pages, to see a site before it is public."""

from __future__ import annotations

from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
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
    ".svg": "image/svg+xml",
    ".json": "application/json",
    ".webmanifest": "application/manifest+json",
}


class Handler(SimpleHTTPRequestHandler):
    extensions_map = TYPES

    def __init__(self, *args: Any, prefix: str, **kwargs: Any) -> None:
        self.prefix = prefix
        super().__init__(*args, **kwargs)

    def send_head(self) -> Any:
        if self.path.startswith(self.prefix):
            if not any(p[0] == "." or "\0" in p for p in self._inside(self.path).parts):
                del self.headers["If-Modified-Since"]  # two builds can fall within one second
                return super().send_head()
        elif self.path in ("/", self.prefix.rstrip("/")):
            self.send_response(HTTPStatus.FOUND)
            self.send_header("Location", self.prefix)
            return self.end_headers()
        return self.send_error(HTTPStatus.NOT_FOUND)

    def _inside(self, path: str) -> Path:
        return Path(self.translate_path(path)).relative_to(self.directory)

    def translate_path(self, path: str) -> str:
        return super().translate_path(path[len(self.prefix) - 1 :])

    def list_directory(self, path: Any) -> None:
        self.send_error(HTTPStatus.NOT_FOUND)

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        page = Path(self.directory, "404.html")
        if code != HTTPStatus.NOT_FOUND or not page.is_file():
            super().send_error(code, message, explain)
            return
        self.send_response(code)
        self.send_header("Content-Type", TYPES[".html"])
        self.end_headers()
        if self.command != "HEAD":
            self.wfile.write(page.read_bytes())

    def end_headers(self) -> None:
        self.send_header("Cache-Control", "no-cache")
        super().end_headers()

    def handle(self) -> None:
        try:
            super().handle()
        except ConnectionError:
            self.close_connection = True  # the browser went to another page

    def log_message(self, format: str, *args: Any) -> None:
        """A line for each of a page's requests would bury the build's messages."""


def preview_server(
    folder: Path, port: int, prefix: str = "/", handler: type[Handler] = Handler
) -> ThreadingHTTPServer:
    """`prefix` is the path under which the site is served, with a slash at each end."""
    try:
        return ThreadingHTTPServer(
            (LOOPBACK, port), partial(handler, prefix=prefix, directory=str(folder.resolve()))
        )
    except OSError as error:
        raise KadaruError(
            f"cannot serve on port {port}: {error.strerror}. Choose another with --port"
        ) from None
