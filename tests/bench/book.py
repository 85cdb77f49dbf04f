"""The time, size and peak memory of the book, for a list and for four times that list.

Run as `python -m tests.bench.book [SOURCE]`. Each book is made in a fresh process, and its time
includes laying out the forms but not reading the list.
"""

import os
import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from time import perf_counter, process_time

from kadaru.engine.index import Index
from kadaru.publish.book import make_book
from kadaru.sources.load import load_signs
from kadaru.sources.settings import Settings
from tests.support import SHARED

RUNS = 3
TIMES = 4


def multiplied(sign_list, times):
    """Each copy spells its codes differently, so that nothing is saved by a cache."""
    signs = (
        sign._replace(
            id=f"{sign.id}-{copy}" if copy else sign.id,
            forms=tuple(form._replace(code=form.code + " " * copy) for form in sign.forms),
        )
        for copy in range(times)
        for sign in sign_list.signs
    )
    return sign_list._replace(signs=tuple(signs))


def once(source, times):
    index = Index(multiplied(load_signs([source]), times))
    clock, processor = perf_counter(), process_time()
    size = len(make_book(index, Settings()))
    clock, processor = perf_counter() - clock, process_time() - processor
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return (
        clock,
        processor,
        len(index.forms),
        size,
        peak * (1 if sys.platform == "darwin" else 1024),
    )


def measured(source, times):
    os.environ.setdefault("MALLOC_ARENA_MAX", "1")  # as a build sets it for the book's process
    with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
        return fresh.submit(once, source, times).result()


def main(source=SHARED / "stelzer/hzl.dat"):
    best = min(measured(source, 1) for _ in range(RUNS))
    large = measured(source, TIMES)
    for clock, processor, forms, size, peak in (best, large):
        print(
            f"{forms:>7,} forms  {clock:5.1f} s  {processor:5.1f} s of processor time  "
            f"{size / 1e6:5.1f} MB  {peak / 1e6:5.0f} MB of memory"
        )
    time, memory = large[1] / best[1], large[4] / best[4]
    print(f"{TIMES} times the list: {time:.1f} times the processor time, {memory:.1f} the memory")


if __name__ == "__main__":
    main(*sys.argv[1:2])
