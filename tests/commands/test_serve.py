import socket
import threading
from types import SimpleNamespace

import pytest

from kadaru.publish import preview
from kadaru.publish.preview import LOOPBACK, preview_server
from tests.serving import get, serving


@pytest.fixture
def port(hittite_site):
    with preview_server(hittite_site, 0, "/list/") as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server.server_port
        server.shutdown()


def test_the_server_sets_the_types_that_pyodide_needs(port):
    for name, kind in (
        ("pyodide.mjs", "text/javascript"),
        ("pyodide.asm.wasm", "application/wasm"),
    ):
        assert get(port, f"/list/pyodide/314.0.8/{name}")[1]["Content-Type"] == kind


def test_the_server_leads_to_the_sub_path(port):
    assert get(port, "/")[1]["Location"] == "/list/"
    assert get(port, "/list/search?code=h")[1]["Location"] == "/list/search/?code=h"


@pytest.mark.parametrize(
    "path", ["/signs.json", "/list/no/such/", "/list/assets/", "/list/.nojekyll", "/list/%00"]
)
def test_anything_else_gets_the_sites_own_404(port, path):
    status, _, body = get(port, path)
    assert (status, b"There is no page" in body) == (404, True)


def test_a_port_in_use_is_named(kadaru):
    with socket.create_server((LOOPBACK, 0)) as taken:
        result = kadaru("serve", "--port", taken.getsockname()[1])
    assert result.exit_code == 1
    assert "Choose another with --port" in result.stderr


def test_on_windows_a_port_is_not_shared_with_another_server(tmp_path, monkeypatch):
    monkeypatch.setattr(preview, "sys", SimpleNamespace(platform="win32"))
    with preview_server(tmp_path, 0) as server:
        assert not server.socket.getsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR)


def test_serve_follows_edits_and_outlives_a_mistake(project):
    with serving(project) as (port, until):
        (project / "pages/about.md").write_text("`draw:[`")
        until("about.md:1")
        page = get(port, "/about/")[2]
        assert (b"About this list" in page, b"about.md:1" in page) == (True, True)
        (project / "pages/about.md").write_text("# Changed")
        until("Wrote")
        page = get(port, "/about/")[2]
        assert (b"Changed" in page, b"about.md:1" in page) == (True, False)
    written = (project / "site/about/index.html").read_bytes()
    assert (b"Changed" in written, b"kadaru-preview" in written) == (True, False)
