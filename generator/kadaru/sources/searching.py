"""Search where there are files: it opens a query's picture, and the recogniser's weights.

Pillow and the recogniser are imported only for a query that has a picture.
"""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from ..engine.index import Index
from ..engine.search import run
from ..engine.search.near.costs import Costs
from ..engine.search.query import Query, Result

if TYPE_CHECKING:
    from ..engine.picture.grey import Picture
    from ..engine.picture.recogniser import Recogniser


def search(index: Index, query: Query, costs: Costs | None = None) -> list[Result]:
    """One result a sign, the likeliest first. Raises KadaruError for a query that is not valid."""
    if query.picture is None:
        return run.search(index, query, costs)
    if isinstance(query.picture, str | os.PathLike):
        path = os.fspath(query.picture)
        query = query.checked()._replace(picture=_opened(path, _stamp(path)))
    return run.search(index, query, costs, _recogniser())


def warm_up(index: Index) -> Iterator[None]:
    """The work that the first search for a picture would otherwise do."""
    yield from _recogniser().warm_up(index)


@cache
def _recogniser() -> Recogniser:
    from ..engine.picture.recogniser import Recogniser
    from .pictures import weights

    return Recogniser(weights())


@lru_cache(maxsize=1)  # a batch asks for one sign after another on the same page
def _opened(path: str, stamp: tuple[int, ...]) -> Picture:
    from .pictures import read_picture

    return read_picture(path)


def _stamp(path: str) -> tuple[int, ...]:
    """It changes when the file does."""
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return ()  # `read_picture` says what is wrong
    return status.st_ino, status.st_size, status.st_mtime_ns
