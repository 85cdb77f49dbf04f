"""Named downloads, from a server on this machine."""

import hashlib
import socket
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest

from kadaru.sources import download
from kadaru.sources import stelzer as published
from kadaru.sources.load import load_signs
from tests.sources.samples import DAT
from tests.support import shared

BY_HAND = "in one folder and pass --signs FOLDER/hzl.dat"


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        name = self.path.lstrip("/")
        self.server.asked.append(name)
        if name not in self.server.files:
            self.send_error(404)
            return
        self.send_response(200)
        self.end_headers()
        self.wfile.write(self.server.files[name])

    def log_message(self, *_):
        pass


@pytest.fixture(autouse=True)
def server(tmp_path, monkeypatch):
    """Every test here gets it, so that none can reach the real address."""
    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        server.files, server.asked = {}, []
        monkeypatch.setenv("KADARU_STELZER_URL", f"http://127.0.0.1:{server.server_port}/")
        monkeypatch.setenv("KADARU_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        yield server
        server.shutdown()


@pytest.fixture
def small(server, monkeypatch):
    """A list of our own in the place of his."""
    server.files |= {"hzl.dat": DAT.encode(), "replacements.dat": "SISI ANŠE.KUR.RA".encode()}
    for name, content in server.files.items():
        monkeypatch.setitem(published.SHA256, name, hashlib.sha256(content).hexdigest())
    return server


def cached(tmp_path):
    return sorted(path for path in (tmp_path / "cache").rglob("*") if path.is_file())


def test_a_list_is_downloaded_once_with_its_replacements(small):
    first = load_signs(["stelzer-hzl"])
    assert first.signs[0].compounds[0].name == "SISI"
    assert load_signs(["stelzer-hzl"]) == first
    assert small.asked == ["hzl.dat", "replacements.dat"]


def test_a_damaged_copy_in_the_cache_is_fetched_again(small, tmp_path):
    first = load_signs(["stelzer-hzl"])
    cached(tmp_path)[0].write_text("damaged")
    assert load_signs(["stelzer-hzl"]) == first
    assert small.asked == ["hzl.dat", "replacements.dat", "hzl.dat"]


def refusal(kadaru):
    result = kadaru("check", "--signs", "stelzer-hzl")
    assert result.exit_code == 1
    assert BY_HAND in result.stderr
    return result.stderr


def test_a_file_with_the_wrong_sum_is_not_kept(small, kadaru, tmp_path):
    small.files["hzl.dat"] = b"<html>Sign in to this network</html>"
    assert "SHA-256" in refusal(kadaru)
    assert cached(tmp_path) == []


def test_a_missing_file_is_not_blamed_on_the_network(kadaru):
    message = refusal(kadaru)
    assert "404" in message
    assert "offline" not in message


@pytest.mark.parametrize("listening", [False, True], ids=["refused", "silent"])
def test_offline_the_message_says_how_to_pass_the_file(kadaru, monkeypatch, listening):
    monkeypatch.setattr(download, "TIMEOUT_SECONDS", 0.05)
    with socket.socket() as dead:
        dead.bind(("127.0.0.1", 0))
        if listening:
            dead.listen()
        monkeypatch.setenv("KADARU_STELZER_URL", f"http://127.0.0.1:{dead.getsockname()[1]}")
        assert "Are you offline?" in refusal(kadaru)


def test_a_cache_that_cannot_be_written_is_named(small, kadaru, tmp_path):
    (tmp_path / "cache").write_text("a file")
    assert "Set KADARU_CACHE" in refusal(kadaru)


@pytest.mark.parametrize(("source", "name"), published.DOWNLOADS.items())
def test_stelzers_own_files_pass_the_sums_and_carry_his_credit(server, source, name):
    server.files |= {file: shared(f"stelzer/{file}").read_bytes() for file in published.SHA256}
    found = load_signs([source])
    assert found == load_signs([shared(f"stelzer/{name}")])
    assert "Daniel Stelzer" in found.credits[0].summary
    assert "Permission is hereby granted" in found.credits[0].licence
