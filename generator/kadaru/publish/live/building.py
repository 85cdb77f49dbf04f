"""Runs the full build in another process, so that it does not delay a draft."""

from __future__ import annotations

import gc
import os
import pickle
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

from ...engine.errors import KadaruError, blames_memory, explained
from ...engine.signs import SignList
from ..build import OBJECTS_BETWEEN_COLLECTIONS, Built, build
from .draft import LookAlikes, look_alikes_in

_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import _work; _work()"
_NICENESS = 10


class Order(NamedTuple):
    """The arguments of `build`."""

    out: Path
    signs: tuple[str, ...]
    config: Path | None
    pdf: bool
    pyodide: str | None
    base_url: str


class Outcome(NamedTuple):
    built: Built | None = None
    error: str = ""
    look_alikes: LookAlikes | None = None
    seconds: float = 0


def build_apart(order: Order, compared: SignList | None, gives_way: bool) -> Outcome:
    """The look-alikes of `compared` come back too: work in a thread would hold up the drafts.

    A build that `gives_way` has low priority.
    """
    started = time.perf_counter()
    low_priority = getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0)  # Windows has it
    done = subprocess.run(
        [sys.executable, "-c", _START, *sys.path],
        input=pickle.dumps((order, compared, gives_way)),
        capture_output=True,
        creationflags=low_priority if gives_way else 0,
    )
    if done.returncode:
        cause = done.stderr.decode(errors="replace").strip() or "it may have run out of memory"
        if blames_memory(cause):
            cause = explained(MemoryError())
        return Outcome(error=f"the build broke off: {cause}")
    outcome: Outcome = pickle.loads(done.stdout)
    return outcome._replace(seconds=time.perf_counter() - started)


def _work() -> None:
    gc.set_threshold(OBJECTS_BETWEEN_COLLECTIONS)
    order, compared, gives_way = pickle.load(sys.stdin.buffer)
    if gives_way and sys.platform != "win32":
        os.nice(_NICENESS)
    try:
        outcome = Outcome(build(**order._asdict()), "", compared and look_alikes_in(compared))
    except (KadaruError, OSError, MemoryError) as error:
        outcome = Outcome(error=explained(error))
    pickle.dump(outcome, sys.stdout.buffer)
