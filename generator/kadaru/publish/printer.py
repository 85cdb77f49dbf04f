"""Makes the book in a second process, so that it and the website each have a core.

`multiprocessing` would import the caller's script again, and so run an unguarded build twice.
"""

from __future__ import annotations

import gc
import pickle
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from ..engine.errors import KadaruError
from ..engine.search.index import Index
from ..engine.signs import SignList
from ..sources.settings import Settings

_BAD_INPUT = 3
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import _work; _work()"


@contextmanager
def printing(sign_list: SignList, settings: Settings) -> Iterator[Callable[[], bytes]]:
    """Starts the book, and gives a function that waits for it. Leaving early stops the work."""
    command = [sys.executable, "-c", _START, *sys.path]
    pipe = subprocess.PIPE
    with (
        subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe) as process,
        ThreadPoolExecutor() as waiter,
    ):
        talk = waiter.submit(process.communicate, pickle.dumps((sign_list, settings)))

        def book() -> bytes:
            made, complaint = talk.result()
            if process.returncode == _BAD_INPUT:
                raise KadaruError(made.decode())
            if process.returncode:
                cause = complaint.decode(errors="replace").strip() or "it may have run out of memory"
                raise KadaruError(f"the book could not be made; --no-pdf leaves it out: {cause}")
            return made

        try:
            yield book
        finally:
            process.kill()


def _work() -> None:
    gc.disable()  # what this short process makes is nearly all kept to its end
    from .book import make_book

    sign_list, settings = pickle.load(sys.stdin.buffer)
    try:
        sys.stdout.buffer.write(make_book(Index(sign_list), settings))
    except (KadaruError, OSError) as error:
        sys.stdout.buffer.write(str(error).encode(errors="replace"))
        sys.exit(_BAD_INPUT)
