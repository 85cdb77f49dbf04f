"""Time and memory of the whole build, on the bundled list and on Stelzer's.

Run as `python -m tests.bench.build [CLONE]`. CLONE is a checkout of another version, whose build of
the bundled list then takes turns with this one's.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from tests.support import ROOT, SHARED

RUNS = 3


def measure(clone, source, out):
    """Seconds and peak megabytes of the command and its other processes, start-up included."""
    command = [sys.executable, "-m", "kadaru", "build", "--signs", source, "--out", out]
    env = {**os.environ, "PYTHONPATH": str(Path(clone, "generator").resolve())}
    quiet = subprocess.DEVNULL
    started = time.perf_counter()
    process = psutil.Popen(command, stdout=quiet, stderr=quiet, env=env, cwd=out.parent)
    peak = 0
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children())))
        time.sleep(0.05)
    if process.returncode:
        sys.exit(f"failed: {command}")
    return time.perf_counter() - started, peak / 1e6


def medians(clones, source):
    """For each clone. The first round only fills the caches."""
    with tempfile.TemporaryDirectory() as scratch:
        rounds = [
            [measure(clone, source, Path(scratch, str(n))) for n, clone in enumerate(clones)]
            for _ in range(1 + RUNS)
        ]
    by_clone = zip(*rounds[1:], strict=True)
    return [tuple(map(statistics.median, zip(*runs, strict=True))) for runs in by_clone]


def main(*others):
    (seconds, memory), *theirs = medians([ROOT, *others], "hittite")
    print(f"the bundled list: {seconds:.1f} s, {memory:.0f} MB")
    for clone, (their_seconds, _) in zip(others, theirs, strict=True):
        print(f"  {seconds / their_seconds:.2f} times the {their_seconds:.1f} s of {clone}")
    [(seconds, memory)] = medians([ROOT], SHARED.resolve() / "stelzer/hzl.dat")
    print(f"Stelzer's list: {seconds:.1f} s, {memory:.0f} MB")


if __name__ == "__main__":
    main(*sys.argv[1:])
