"""Latin text in a drawing. No font is at hand here, so widths are estimates for a book face."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from math import fsum

from ...drawing.svg import UNITS, escape
from ...spelling import subscripted
from ..pieces import Styled

# The first is the one that Typst carries; the others are about as wide.
FONTS = "'Libertinus Serif','Linux Libertine','Times New Roman','Liberation Serif',Times,serif"
RAISED_SIZE = 0.7
RAISED_BY = 0.36
LOWERED_BY = 0.16

_SUBSCRIPT_LETTERS = re.compile("((?:[ₐ-ₜᵢ-ᵥ][\u0300-\u036f]*)+)")
_WIDTHS = {
    **dict.fromkeys(" .,:;'′|ijlt", 0.28),
    **dict.fromkeys("-()[]˹˺!/IJfr₀₁₂₃₄₅₆₇₈₉ₓ", 0.35),
    **dict.fromkeys("⟨⟩sz?", 0.41),
    **dict.fromkeys("mw", 0.75),
    **dict.fromkeys("MW…%@", 0.95),
}


def width_of(text: str) -> float:
    """In ems."""
    return fsum(map(_width_of_character, text))


@lru_cache(maxsize=1024)
def _width_of_character(char: str) -> float:
    base = unicodedata.normalize("NFD", char)[0]
    if unicodedata.combining(base):
        return 0.0
    return _WIDTHS.get(base) or (1.0 if ord(base) > 0x2E7F else 0.7 if base.isupper() else 0.51)


def width_of_runs(runs: Iterable[Styled]) -> float:
    return fsum(width_of(run.text) * (RAISED_SIZE if run.raised else 1) for run in runs)


def shortened(runs: list[Styled], room: float) -> list[Styled]:
    """As much as fits in so many ems."""
    kept: list[Styled] = []
    for run in runs:
        for n, char in enumerate(run.text):
            room -= _width_of_character(char) * (RAISED_SIZE if run.raised else 1)
            if room < 1:
                return [*kept, run._replace(text=run.text[:n]), Styled("…")]
        kept.append(run)
    return kept


def text(runs: Iterable[Styled], x: float, y: float, size: float, attributes: str = "") -> str:
    """A `<text>` element. It takes its font and colour from the drawing."""
    spans, height = [], 0
    for (italic, level), alike in groupby(_levelled(runs), lambda part: part[:2]):
        rise = round(size * level * UNITS)
        how = ' font-style="italic"' if italic else ""
        how += f' font-size="{size * RAISED_SIZE * UNITS:.0f}"' if level else ""
        how += f' dy="{height - rise}"' if height != rise else ""  # Firefox has no baseline-shift
        height = rise
        letters = escape("".join(part for _, _, part in alike))
        spans.append(f"<tspan{how}>{letters}</tspan>" if how else letters)
    return (
        f'<text x="{x * UNITS:.0f}" y="{y * UNITS:.0f}" font-size="{size * UNITS:.0f}"'
        f"{attributes}>{''.join(spans)}</text>"
    )


def _levelled(runs: Iterable[Styled]) -> Iterator[tuple[bool, float, str]]:
    """Whether each part is italic, how far above the line it stands, and its text.

    The ᵢ of wiᵢ becomes a small, low i. Italic faces lack it, and Typst would then set the whole
    word upright.
    """
    for run in runs:
        level = RAISED_BY if run.raised else 0.0
        for n, part in enumerate(_SUBSCRIPT_LETTERS.split(run.text)):
            if n % 2:
                yield run.italic, level - LOWERED_BY, unicodedata.normalize("NFKC", part)
            elif part:
                yield run.italic, level, part


def as_printed(caption: Iterable[Styled]) -> list[Styled]:
    """With index numbers lowered, as they are in print."""
    return [
        run if len(run.text) < 2 or run.text.isalpha() else run._replace(text=subscripted(run.text))
        for run in caption
    ]
