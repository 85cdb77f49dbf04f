"""Makes the book in a second process, so that it and the website each have a core.

`multiprocessing` would import the caller's script again, and so run an unguarded build twice.
"""

from __future__ import annotations

import gc
import os
import pickle
import subprocess
import sys

from ...engine.errors import KadaruError, blames_memory, explained
from ...engine.index import Index
from ...engine.signs import SignList
from ...sources.settings import Settings

_BAD_INPUT = 3
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import _work; _work()"


class Printer:
    """Made early, so that the process has its imports done by the time there is a list."""

    def __init__(self) -> None:
        command, pipe = [sys.executable, "-c", _START, *sys.path], subprocess.PIPE
        # With an arena for each of Typst's threads, glibc reuses less of what was freed.
        env = {"MALLOC_ARENA_MAX": "1", **os.environ}
        self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=env)

    def books(self, sign_list: SignList, settings: Settings) -> tuple[dict[str, bytes], list[str]]:
        """The book and the handouts by the names of their files, and the warnings."""
        made, complaint = self._process.communicate(pickle.dumps((sign_list, settings)))
        if self._process.returncode == _BAD_INPUT:
            raise KadaruError(made.decode())
        if self._process.returncode:
            cause = complaint.decode(errors="replace").strip() or "it may have run out of memory"
            if blames_memory(cause):
                cause = explained(MemoryError())
            raise KadaruError(f"the book could not be made; --no-pdf leaves it out: {cause}")
        files, warnings = pickle.loads(made)
        return files, warnings

    def __enter__(self) -> Printer:
        return self

    def __exit__(self, *_: object) -> None:
        """A build that has failed does not wait for its book."""
        self._process.kill()
        self._process.wait()


def _work() -> None:
    gc.disable()  # what this short process makes is nearly all kept to its end
    from . import make_books

    sign_list, settings = pickle.load(sys.stdin.buffer)
    warnings: list[str] = []
    try:
        files = make_books(Index(sign_list), settings, warnings.append)
        pickle.dump((files, list(dict.fromkeys(warnings))), sys.stdout.buffer)
    except (KadaruError, OSError) as error:
        sys.stdout.buffer.write(str(error).encode(errors="replace"))
        sys.exit(_BAD_INPUT)
