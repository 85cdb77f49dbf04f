"""The book's pictures, each drawn once and cited by its number."""

from __future__ import annotations

from collections.abc import Collection

from ...engine.drawing.layout import lay_out
from ...engine.drawing.placed import Layout, Wedge
from ...engine.drawing.svg import GREEN, PADDING, UNITS, Look, ink
from ...engine.index import Index
from ...engine.notation.parse import parse

# Whatever the site's colour, the book must survive a photocopier.
BLACK, RARE, GREY = "#000", "#787878", "#b0b0b0"


class Drawings:
    """`pictures` holds an SVG document and its width, for a height of 1."""

    def __init__(self, look: Look) -> None:
        self.look = look
        self.pictures: list[tuple[str, float]] = []
        self._by_code: dict[tuple[str, str], int] = {}

    def of_code(self, code: str, layout: Layout | None = None, colour: str = BLACK) -> int:
        if (code, colour) not in self._by_code:
            self._by_code[code, colour] = self._add(layout or lay_out(parse(code)), colour)
        return self._by_code[code, colour]

    def of_form(self, index: Index, form: int, colour: str = BLACK) -> int:
        return self.of_code(index.forms[form].code, index.layout(form), colour)

    def stressing(self, layout: Layout, wedges: Collection[Wedge]) -> int:
        """A form in grey, with these wedges in black."""
        marked = tuple(wedge._replace(highlighted=wedge in wedges) for wedge in layout.wedges)
        return self._add(layout._replace(wedges=marked), GREY)

    def _add(self, layout: Layout, colour: str) -> int:
        drawn = ink(layout, self.look._replace(colour=colour))
        padding = round(PADDING * UNITS)
        top = min(-padding, drawn.top)
        width, height = drawn.right - drawn.left, max(UNITS + padding, drawn.bottom) - top
        svg = (
            f'<svg xmlns="http://www.w3.org/2000/svg" '
            f'viewBox="{drawn.left} {top} {width} {height}">'
            f"{drawn.markup.replace(GREEN, BLACK)}</svg>"
        )
        self.pictures.append((svg, round(width / height, 4)))
        return len(self.pictures) - 1
