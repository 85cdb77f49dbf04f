"""The width at which to break the lines of a text that is shown in a window."""

from __future__ import annotations

from ...drawing.svg import Look
from . import measures as m
from .rows import Block
from .setting import WIDTHS

# The drawing shrinks to its window. This is how far, if a line can then stay in one row.
MOST_SHRINKING = 0.5
SMALLEST_SIGN = 24  # pixels; the transliteration under a smaller one cannot be read
# In sign heights. On a phone it is better to shrink than to give each word a row.
NARROWEST, NARROWEST_UNSHRUNK = 8, 16


def width_for_window(block: Block, look: Look, window: float) -> float:
    """0 if no line of the unbroken `block` has to be broken. `window` is in pixels."""
    usual = m.pixels(look)
    least = min(usual, max(usual * MOST_SHRINKING, SMALLEST_SIGN))
    beside = block.gutter + 2 * m.MARGIN
    widest = window / least - beside
    if block.width <= widest:
        return 0.0
    kept_whole = [length for length in block.lengths if length <= widest]
    roomy = max(window / usual - beside, min(widest, NARROWEST_UNSHRUNK))
    return min(WIDTHS[1], max([NARROWEST, roomy, *kept_whole]))
