"""A first visit over a slow line, to a host that compresses as GitHub Pages does."""

import gzip
import statistics
import tempfile
import threading
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import sync_playwright

from kadaru.publish.build import build
from kadaru.publish.preview import LOOPBACK, Handler, preview_server
from tests.browser.chromium import launch
from tests.support import SHARED

BYTES_A_SECOND = 1_600_000 / 8
ROUND_TRIP = 0.15
PACKET = 4096
RUNS = 3
PATIENCE_MS = 120_000
PYODIDE = "/pyodide/"


class Slow(Handler):
    """All downloads share the one line, a packet at a time."""

    def do_GET(self):
        time.sleep(ROUND_TRIP)
        path = Path(self.translate_path(self.path))
        path = path / "index.html" if path.is_dir() else path
        if path not in self.server.packed:
            return self.send_error(404)
        data = self.server.packed[path]
        self.send_response(200)
        self.send_header("Content-Type", self.guess_type(path))
        self.send_header("Content-Encoding", "gzip")
        self.send_header("Content-Length", str(len(data)))
        self.send_header("Cache-Control", "max-age=600")
        super(Handler, self).end_headers()
        for start in range(0, len(data), PACKET):
            packet = data[start : start + PACKET]
            time.sleep(self.server.book(self.path, len(packet)))
            self.wfile.write(packet)


@contextmanager
def slow_host(folder):
    """`sent` counts the compressed bytes of each address."""
    with preview_server(folder, 0, "/", Slow) as host:
        files = (path for path in folder.rglob("*") if path.is_file())
        host.packed = {path: gzip.compress(path.read_bytes(), 6) for path in files}
        host.url, host.sent = f"http://{LOOPBACK}:{host.server_port}/", {}
        lock, free_at = threading.Lock(), 0.0

        def book(address, size):
            nonlocal free_at
            with lock:
                host.sent[address] = host.sent.get(address, 0) + size
                free_at = max(free_at, time.monotonic() - 0.005) + size / BYTES_A_SECOND
                return max(0, free_at - time.monotonic())

        host.book = book
        threading.Thread(target=host.serve_forever, args=(0.02,)).start()
        try:
            yield host
        finally:
            host.shutdown()


def first_visit(browser, host, address, answer, box=None):
    """Seconds from navigation until `answer` shows. `king` is typed into `box` at once."""
    with browser.new_context() as context:
        context.set_default_timeout(PATIENCE_MS)
        page = context.new_page()
        time.sleep(1)  # the downloads of the last visit fail and leave the line
        host.sent.clear()
        page.goto(host.url + address, wait_until="domcontentloaded" if box else "commit")
        if box:
            page.fill(box, "king")
        page.wait_for_selector(answer)
        return page.evaluate("performance.now()") / 1000


def report(browser, site):
    word = ":text('LUGAL')"
    with slow_host(site) as host:
        for name, *visit in (
            ("king, on the search page", "search/", f"#results {word}", "[name=text]"),
            ("king, in the home page's box", "", f"#suggestions {word}", "[name=text]"),
            ("king, in a sign page's box", "signs/8/", f"#suggestions {word}", "[name=text]"),
        ):
            seconds = statistics.median(first_visit(browser, host, *visit) for _ in range(RUNS))
            print(f"  {name}: {seconds:.1f} s")
        seconds = first_visit(browser, host, "search/?code={ddhh}", "#results svg")
        theirs = sum(size for address, size in host.sent.items() if PYODIDE in address)
        ours = sum(host.sent.values()) - theirs
        print(f"  a search by shape: {seconds:.1f} s")
        print(f"  downloaded by then: Pyodide {theirs / 1e6:.2f} MB, ours {ours / 1e6:.2f} MB")


def main():
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        for name, source in (("bundled", "hittite"), ("Stelzer's", SHARED / "stelzer/hzl.dat")):
            print(f"{name} list")
            report(
                launch(playwright), build(Path(scratch, "site"), signs=[source], pdf=False).folder
            )


if __name__ == "__main__":
    main()
