import re
import socket
import subprocess
import sys
import threading
from http.client import HTTPConnection

import pytest

from kadaru.publish.preview import LOOPBACK, preview_server


def get(port, path):
    connection = HTTPConnection(LOOPBACK, port, timeout=30)
    connection.request("GET", path)
    response = connection.getresponse()
    return response.status, response.headers, response.read()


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


def test_serve_rebuilds_on_change_and_outlives_a_mistake(project):
    command = [sys.executable, "-m", "kadaru", "serve", "--port=0", "--no-pdf", "--pyodide=cdn"]
    output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
    with subprocess.Popen(command, cwd=project, **output) as serving:
        watchdog = threading.Timer(120, serving.kill)
        watchdog.start()

        def until(pattern):
            return next(filter(None, (re.search(pattern, line) for line in serving.stdout)))

        try:
            port = int(until(r"Serving http://127.0.0.1:(\d+)/")[1])
            (project / "pages/about.md").write_text("`draw:[`")
            until("about.md:1")
            assert b"About this list" in get(port, "/about/")[2]
            (project / "pages/about.md").write_text("# Changed")
            until("Wrote")
            assert b"Changed" in get(port, "/about/")[2]
        finally:
            watchdog.cancel()
            serving.kill()
