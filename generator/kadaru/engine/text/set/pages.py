"""A text on sheets of paper: how large its signs can be, and where the pages break."""

from __future__ import annotations

from collections.abc import Iterator
from math import fsum

from ...drawing.svg import Look
from ...errors import KadaruError
from ...signs import SignList
from ..pieces import REMARK, RULING, Line, Piece, Styled
from . import lettering
from . import measures as m
from .arrange import arrange
from .draw import Painter
from .rows import TextRow
from .setting import WIDTHS, Setting

# Lengths on paper are in CSS pixels, 96 to the inch.
MARGIN = 76
FOLIO_SIZE = 13
USUAL_SIZE = 34.0
# Lines are broken rather than made smaller than this. Transliteration needs more to be legible.
SMALLEST_SIZE = 22.0
SMALLEST_SIZE_WITH_CAPTIONS = 29.0


def pages(
    lines: list[Line[Piece]],
    sign_list: SignList,
    setting: Setting,
    look: Look,
    paper: tuple[float, float],
    size: float | None = None,
) -> list[str]:
    """An SVG document for each page. Without a `size`, the signs are sized to suit the paper."""
    across, down = paper[0] - 2 * MARGIN, paper[1] - 2 * MARGIN
    unit = m.pixels(look._replace(size=1))
    block = arrange(lines, setting, look)
    fitting = across / (block.gutter + block.width) / unit
    if size is None:
        least = SMALLEST_SIZE_WITH_CAPTIONS if setting.transliteration else SMALLEST_SIZE
        size = min(USUAL_SIZE, fitting if setting.width else max(fitting, least))
        on_one_page = down / block.height / unit * 0.999
        if least <= on_one_page < size:
            size = on_one_page
    scale = size * unit
    if size > fitting * 1.0001:
        room = across / scale - block.gutter
        if setting.width or room < WIDTHS[0]:
            raise KadaruError(
                f"at size {size:g} the lines are wider than the page: "
                "give a smaller size or width, or leave the size out"
            )
        block = arrange(lines, setting, look, room)
    sheets = list(_sheets(block.rows, down / scale))
    painter = Painter(sign_list, look._replace(size=size))
    width, height = paper[0] / scale, paper[1] / scale
    left = -(width - block.gutter - block.width) / 2 - block.gutter
    view = (left, -MARGIN / scale, width, height)

    def folio(number: int) -> str:
        y = (down + MARGIN / 2) / scale
        how = ' text-anchor="middle"'
        return lettering.text([Styled(str(number))], left + width / 2, y, FOLIO_SIZE / scale, how)

    return [
        painter.document(block._replace(rows=rows), view, folio(n) if len(sheets) > 1 else "")
        for n, rows in enumerate(sheets, 1)
    ]


def _sheets(rows: list[TextRow], room: float) -> Iterator[list[TextRow]]:
    """A ruling stays under the line it closes, and a remark above the line it introduces."""
    sheet: list[TextRow] = []
    used = 0.0
    for row in rows:
        closing = row.kind == RULING and used < room + 1  # it may hang into the margin
        if sheet and used + row.above + row.height > room and not closing:
            carried = [sheet.pop()] if len(sheet) > 1 and sheet[-1].kind == REMARK else []
            yield sheet
            sheet, used = carried, fsum(row.height for row in carried)
        used += row.height + (row.above if sheet else 0.0)
        sheet.append(row)
    yield sheet
