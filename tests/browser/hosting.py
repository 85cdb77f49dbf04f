"""A site served under a sub-path, by a server that can be made to fail."""

import threading
from contextlib import contextmanager

from kadaru.publish.preview import LOOPBACK, Handler, preview_server

PREFIX = "/any/sub-path/"


class Faulty(Handler):
    def do_GET(self):
        host = self.server
        host.asked.append(self.path)
        fault = next((how for part, how in host.faults.items() if part in self.path), None)
        if fault == "held":
            host.released.wait()
        if fault in (None, "held"):
            super().do_GET()
        elif fault in ("cut", "garbled"):
            self.send_response(200)
            self.send_header("Content-Type", self.guess_type(self.path))
            self.send_header("Content-Length", "100000" if fault == "cut" else "8")
            self.end_headers()
            self.wfile.write(b"\0asm\1\0\0\0" if fault == "cut" else b"nonsense")
        elif fault != "down":
            self.send_error(fault)

    def copyfile(self, source, outputfile):
        data = source.read()
        self.server.sent[self.path] = data
        outputfile.write(data)

    def end_headers(self):
        self.send_header("Access-Control-Allow-Origin", "*")
        # As GitHub Pages does.
        self.send_header("Cache-Control", "max-age=600")
        super(Handler, self).end_headers()


@contextmanager
def hosted(folder):
    """`faults` maps a part of a path to a status, or to held, cut, garbled or down."""
    with preview_server(folder, 0, PREFIX, Faulty) as host:
        host.origin = f"http://{LOOPBACK}:{host.server_port}"
        host.url = host.origin + PREFIX
        host.asked, host.sent, host.faults, host.released = [], {}, {}, threading.Event()
        threading.Thread(target=host.serve_forever, args=(0.02,)).start()
        try:
            yield host
        finally:
            host.released.set()
            host.shutdown()
