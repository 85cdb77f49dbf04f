"""Layouts as pictures in text, so that a test can show what it expects.

A canvas 1 high is 7 lines, and 1 wide is 13 columns. Heads are > V \\ / and hooks <; their tails
are - | and dots. An inverted head is marked ?.
"""

from textwrap import dedent

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.notation.parse import parse

LINES, COLUMNS = 6, 12
HEADS = {"h": ">", "v": "V", "d": "\\", "u": "/", "c": "<", "*": "*"}
TAILS = {"h": "-", "v": "|", "d": ".", "u": "."}


def wedges(code):
    return lay_out(parse(code)).wedges


def picture(code):
    cells = {}
    placed = wedges(code)
    for wedge in placed:
        if wedge.kind in TAILS:
            run = wedge.tail - wedge.head
            steps = max(1, round(abs(run.real) * COLUMNS), round(abs(run.imag) * LINES))
            for n in range(steps + 1):
                cells[_cell(wedge.head + run * n / steps)] = TAILS[wedge.kind]
    for wedge in placed:
        run = wedge.tail - wedge.head
        inverted = (run.imag if wedge.kind == "v" else run.real) < 0
        cells[_cell(wedge.head)] = "?" if inverted else HEADS[wedge.kind]
    width = max(column for _, column in cells) + 1
    lines = ("".join(cells.get((y, x), " ") for x in range(width)) for y in range(LINES + 1))
    return "\n".join(f":{line}".rstrip() for line in lines)


def drawn(text):
    """A picture as a test writes it: indented, with a colon for the canvas's left edge."""
    return dedent(text).strip()


def _cell(point):
    # A hair over a half, so that a point on the border of two cells always takes the later.
    return int(point.imag * LINES + 0.501), int(point.real * COLUMNS + 0.501)
