"""A drawing is the same, byte for byte, on every version of Python."""

from hashlib import sha256

from kadaru import Look, render
from kadaru.engine.drawing.styles import STYLES

# Long rows and columns, whose lengths `sum` would add up differently before and after Python 3.12.
CODES = [
    "[{hh}R{[vvvv]v}T0'{ch(du)Ehc}Ev2{hhh}]",
    "X[{[cc]h'h'h'h}v{[vv'v'v{ch[vvv]}]Eh[0c]}{h2c}]",
    "{hhhhhhh0EEE[vvvvvvv]}",
    "[c'{d[({hh}[vv])(hv)]u}c'{[ddd]u}]",
]


def test_drawings_have_their_known_bytes():
    """After a deliberate change to the layout or to a style, put the new digest here."""
    drawings = "".join(render(code, Look(style)) for code in CODES for style in STYLES)
    assert sha256(drawings.encode()).hexdigest()[:16] == "49ed4f6c42065306"
