"""Time and memory of the whole build, on Stelzer's list and on ten times as much."""

import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from kadaru.sources.csv_file import write_csv
from kadaru.sources.load import load_signs
from tests.support import SHARED

HZL = SHARED / "stelzer/hzl.dat"


def measure(source, out):
    """Seconds and peak megabytes of the command and its second process, start-up included."""
    command = [sys.executable, "-m", "kadaru", "build", "--signs", source, "--out", out]
    started = time.perf_counter()
    process = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    peak = 0
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(p.memory_info().rss for p in (process, *process.children())))
        time.sleep(0.05)
    if process.returncode:
        sys.exit(f"failed: {command}")
    return time.perf_counter() - started, peak / 1e6


def tenfold(path):
    """Each copy's codes end in commas of their own, so that nothing cached by code is shared."""
    whole = load_signs([HZL])
    signs = [
        sign._replace(
            id=sign.id + f"-{copy}" * bool(copy),
            forms=tuple(form._replace(code=form.code + "," * copy) for form in sign.forms),
        )
        for copy in range(10)
        for sign in whole.signs
    ]
    path.write_text(write_csv(whole._replace(signs=tuple(signs))), "utf-8")
    return path


def main():
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch, "site")
        measure(HZL, out)  # fills the cache
        runs = [measure(HZL, out) for _ in range(5)]
        seconds, memory = (statistics.median(values) for values in zip(*runs, strict=True))
        print(f"build, 1,321 forms: {seconds:.1f} s (target 5), {memory:.0f} MB (target 500)")
        large, memory = measure(tenfold(Path(scratch, "tenfold.csv")), Path(scratch, "large"))
        print(f"ten times the list: {large / seconds:.1f} times as long (target 12), ", end="")
        print(f"{memory:.0f} MB (target 2,000)")


if __name__ == "__main__":
    main()
