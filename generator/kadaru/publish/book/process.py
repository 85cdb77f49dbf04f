"""Makes the font and the book in a second process, so that they and the website each have a core.

The process is sent one pickled job at a time, and answers each with a pickled result or error.
`multiprocessing` would import the caller's script again, and so run an unguarded build twice.
"""

from __future__ import annotations

import gc
import os
import pickle
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from tempfile import TemporaryFile
from typing import Any

from ...engine.errors import KadaruError, blames_memory, explained
from ...engine.index import Index
from ...engine.signs import SignList
from ...sources.settings import Settings

_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import _work; _work()"

Books = tuple[dict[str, bytes], list[str]]


class Printer:
    """Made early, so that the process has its imports done by the time there is a list."""

    def __init__(self) -> None:
        command, pipe = [sys.executable, "-c", _START, *sys.path], subprocess.PIPE
        # With an arena for each of Typst's threads, glibc reuses less of what was freed.
        env = {"MALLOC_ARENA_MAX": "1", **os.environ}
        self._complaints = errors = TemporaryFile()  # noqa: SIM115 (closed by __exit__)
        self._process = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=errors, env=env)

    def font(self, sign_list: SignList, settings: Settings) -> bytes:
        font: bytes = self._run(_font, sign_list, settings)
        return font

    def books(self, sign_list: SignList, settings: Settings) -> Books:
        """The book and the handouts by the names of their files, and the warnings."""
        books: Books = self._run(_books, sign_list, settings)
        return books

    def _run(self, job: Callable[..., Any], sign_list: SignList, settings: Settings) -> Any:
        jobs, answers = self._process.stdin, self._process.stdout
        assert jobs and answers
        try:
            jobs.write(pickle.dumps((job, sign_list, settings)))
            jobs.flush()
            made, error = pickle.load(answers)
        except (OSError, EOFError, pickle.UnpicklingError):
            made, error = None, f"the book could not be made; --no-pdf leaves it out: {self._end()}"
        if error:
            raise KadaruError(error)
        return made

    def _end(self) -> str:
        """Why the process gave no answer."""
        self._process.kill()
        self._process.wait()
        self._complaints.seek(0)
        cause = self._complaints.read().decode(errors="replace").strip()
        if blames_memory(cause):
            return explained(MemoryError())
        return cause or "it may have run out of memory"

    def __enter__(self) -> Printer:
        return self

    def __exit__(self, *_: object) -> None:
        """A build that has failed does not wait for its book."""
        self._process.kill()
        self._process.wait()
        for stream in filter(None, (self._process.stdin, self._process.stdout, self._complaints)):
            with suppress(OSError):
                stream.close()


def _font(index: Index, settings: Settings) -> bytes:
    from ..font.assemble import make_font

    return make_font(index, settings)


def _books(index: Index, settings: Settings) -> Books:
    from . import make_books

    warnings: list[str] = []
    return make_books(index, settings, warnings.append), list(dict.fromkeys(warnings))


def _work() -> None:
    index = None  # kept from job to job, with the layouts that it has made
    while sys.stdin.buffer.peek():  # type: ignore[union-attr]
        gc.collect()
        gc.disable()  # what a job makes is nearly all kept to its end
        job, sign_list, settings = pickle.load(sys.stdin.buffer)
        if index is None or index.sign_list != sign_list:
            index = Index(sign_list)
        try:
            answer = job(index, settings), ""
        except (KadaruError, OSError) as error:
            answer = None, str(error)
        sys.stdout.buffer.write(pickle.dumps(answer))
        sys.stdout.buffer.flush()
