"""Runs `kadaru serve` for a test, and asks it for pages."""

import re
import subprocess
import sys
import threading
from contextlib import contextmanager
from http.client import HTTPConnection

from kadaru.publish.preview import LOOPBACK

PATIENCE_SECONDS = 240


def get(port, path):
    connection = HTTPConnection(LOOPBACK, port, timeout=PATIENCE_SECONDS)
    connection.request("GET", path)
    response = connection.getresponse()
    return response.status, response.headers, response.read()


@contextmanager
def serving(project, options=("--no-pdf", "--pyodide=cdn"), patience=PATIENCE_SECONDS):
    """The port, and a function that reads the command's output up to a pattern."""
    command = [sys.executable, "-m", "kadaru", "serve", "--port=0", *options]
    output = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    with subprocess.Popen(command, cwd=project, **output) as process:
        watchdog = threading.Timer(patience, process.kill)
        watchdog.start()

        def until(pattern):
            return next(filter(None, (re.search(pattern, line) for line in process.stdout)))

        try:
            yield int(until(r"Serving http://127.0.0.1:(\d+)/")[1]), until
        finally:
            watchdog.cancel()
            process.kill()
