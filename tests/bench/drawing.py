"""How long Stelzer's Hittite list takes to draw, and how large its drawings are.

Run as `python -m tests.bench.drawing [SOURCE]`.
"""

import sys
from statistics import mean
from time import process_time

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.drawing.styles import STYLES
from kadaru.engine.drawing.svg import Look, svg
from kadaru.engine.notation.parse import parse
from kadaru.sources.load import load_signs
from tests.support import SHARED


def timed(job, inputs, *arguments):
    """The results and the processor time. One run only, as a second would find caches filled."""
    start = process_time()
    results = [job(item, *arguments) for item in inputs]
    return results, process_time() - start


def main(source=SHARED / "stelzer/hzl.dat"):
    trees = [parse(form.code) for sign in load_signs([source]).signs for form in sign.forms]
    layouts, seconds = timed(lay_out, trees)
    print(f"{len(trees):,} forms, processor time")
    print(f"{'layout':<12}{seconds:.3f} s")
    for style in STYLES:
        drawings, seconds = timed(svg, layouts, Look(style))
        sizes = [len(drawing.encode()) for drawing in drawings]
        print(f"SVG {style:<8}{seconds:.3f} s   mean {mean(sizes):,.0f} B   most {max(sizes):,} B")


if __name__ == "__main__":
    main(*sys.argv[1:2])
