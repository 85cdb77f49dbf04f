"""SetPiece rows -> SVG, without ids or CSS, so that any number can share a page."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby

from ...drawing.hatching import hatch
from ...drawing.placed import Quad
from ...drawing.svg import HATCH_PEN, UNITS, Look, escape, path_data, pen
from ...signs import SignList
from ..pieces import ILLEGIBLE, LOST, MARK, NOTE, REMARK, RULING, SIGN, UNKNOWN, VERSE_POINT, Styled
from . import lettering
from . import measures as m
from .rows import Block, SetPiece, TextRow

RED = "#d1402e"  # clear on both paper and a dark page
RESTORED_OPACITY = ".45"
ERASED_OPACITY = ".6"
MARK_PEN = 0.022
DOT_PEN = 0.08
STIPPLE_PEN = 0.035
STIPPLE_STEP = 0.16
FLAG_SIZE = 0.5
NUMBER_SIZE = 0.6  # of the n for a number that cannot be read
TITLE = "Cuneiform text"

Link = Callable[[str], str]
Frame = tuple[float, float, float, float]  # left, top, width, height

_MIDDLE = ' text-anchor="middle"'
_TOUCHING = 0.02
# The points of each angle bracket, as shares of its width.
_ANGLES: dict[str, list[tuple[float, float]]] = {
    "⟨": [(1, 0)],
    "⟩": [(0, 1)],
    "«": [(0.55, 0), (1, 0.45)],
    "»": [(0, 0.55), (0.45, 1)],
}


class Painter:
    def __init__(self, sign_list: SignList, look: Look, link: Link | None = None) -> None:
        self.sign_list = sign_list
        self.look = look
        self.link = link
        self.colour = escape(look.colour)

    def document(self, block: Block, view: Frame | None = None, extra: str = "") -> str:
        """`view` is the part to show, if not the block and a narrow margin."""
        view = view or frame(block)
        scale = m.pixels(self.look)
        # An image has no parts that a screen reader could reach, and links are such parts.
        label = (
            f'role="group" aria-label="{TITLE}">'
            if self.link
            else f'role="img"><title>{TITLE}</title>'
        )
        parts = [
            '<svg xmlns="http://www.w3.org/2000/svg" '
            f'viewBox="{" ".join(f"{n * UNITS:.0f}" for n in view)}" '
            f'width="{view[2] * scale:.1f}" height="{view[3] * scale:.1f}" {label}'
            f'<g fill="{self.colour}" font-family="{lettering.FONTS}">'
        ]
        y = -block.rows[0].above if block.rows else 0.0
        for row in block.rows:
            y += row.above
            parts.append(f'<g transform="translate(0 {y * UNITS:.0f})">')
            parts += self.row(row, block)
            parts.append("</g>")
            y += row.height
        return "".join([*parts, extra, "</g></svg>"])

    def row(self, row: TextRow, block: Block) -> Iterator[str]:
        if row.kind == RULING:
            how = pen(self.colour, m.RULING_PEN * self.look.weight)
            yield f'<path class="ruling" {how} d="M0 0h{block.width * UNITS:.0f}"/>'
        elif row.kind == REMARK:
            yield lettering.text([Styled(row.label, italic=True)], 0, 0.4, m.REMARK_SIZE)
        elif row.label:
            how = ' class="line-number" text-anchor="end"'
            yield lettering.text([Styled(row.label)], -m.LABEL_GAP, 0.64, m.LABEL_SIZE, how)
        if lines := hatch(self.damage(row)):
            data = path_data([(start,), (end,)] for start, end in lines)
            yield f'<path class="damage" {pen(self.colour, HATCH_PEN)} opacity=".55" d="{data}"/>'
        if stipple := self.erasures(row):
            yield stipple
        yield from map(self.piece, row.placed)
        for runs, centre in row.captions:
            how = ' class="transliteration"' + _MIDDLE
            yield lettering.text(runs, centre, 1 + m.CAPTION_DROP, m.CAPTION_SIZE, how)

    def damage(self, row: TextRow) -> list[Quad]:
        """Hatching runs on from one piece to the next, across the gap between them."""
        spans: list[list[float]] = []
        areas: list[Quad] = []
        reaches_on = False
        for piece, x, width in row.placed:
            own = [(x + a * width, x + b * width) for a, b in piece.hatched]
            drawn = m.glyph(piece.code, self.look) if piece.code else None
            for quad in drawn.damage if drawn and not own else ():
                shift = x - drawn.left if drawn else 0.0
                a, b, c, d = (corner + shift for corner in quad)
                if abs(a.imag) + abs(b.imag) + abs(c.imag - 1) < _TOUCHING:
                    own.append((a.real, b.real))
                else:
                    areas.append((a, b, c, d))
            for start, end in sorted(own):
                if (reaches_on and start - x < _TOUCHING) or (spans and start <= spans[-1][1]):
                    spans[-1][1] = max(end, spans[-1][1])
                else:
                    spans.append([start, end])
            reaches_on = bool(own) and x + width - spans[-1][1] < _TOUCHING
        return areas + [(a + 0j, b + 0j, b + 1j, a + 1j) for a, b in spans if b > a]

    def erasures(self, row: TextRow) -> str:
        """Stipple, as on hand copies. It runs on across the gaps within a word."""
        lines: list[list[tuple[complex, ...]]] = []
        for erased, alike in groupby(row.placed, lambda placed: placed.piece.erased):
            first, *rest = alike
            last = rest[-1] if rest else first
            for n in range(round(1 / STIPPLE_STEP) + 1) if erased else ():
                y, offset = n * STIPPLE_STEP + 0.02, (n % 2 - 1) * STIPPLE_STEP / 2
                lines.append(
                    [(complex(first.x + offset, y),), (complex(last.x + last.width + 0.08, y),)]
                )
        if not lines:
            return ""
        how = f'{pen(self.colour, STIPPLE_PEN)} stroke-dasharray="1 {STIPPLE_STEP * UNITS - 1:.0f}"'
        return f'<path class="erasure" {how} opacity=".55" d="{path_data(lines)}"/>'

    def piece(self, placed: SetPiece) -> str:
        piece, x, width = placed
        if piece.code:
            return self.sign(placed)
        if piece.kind == UNKNOWN:
            name = [Styled(m.shown_in_gap(piece.text))]
            return (
                f'<g class="unknown"><rect {_rectangle(x, width)} rx="20" {pen(RED, MARK_PEN)} '
                'stroke-dasharray="22 20"/>'
                + lettering.text(
                    name, x + width / 2, 0.61, m.UNKNOWN_SIZE, f' fill="{RED}"{_MIDDLE}'
                )
                + "</g>"
            )
        centre = complex(x + width / 2, 0.5)
        if piece.kind == NOTE or piece.text == "n":
            size = m.NOTE_SIZE if piece.kind == NOTE else NUMBER_SIZE
            how = ' class="note"' + _MIDDLE
            return lettering.text([Styled(piece.text, italic=True)], centre.real, 0.62, size, how)
        if piece.text == VERSE_POINT:
            return self.dots([centre - 0.35j], 2 * DOT_PEN)
        if piece.kind == ILLEGIBLE:
            return self.strokes(
                [[centre - arm, centre + arm] for arm in (0.14 + 0.14j, 0.14 - 0.14j)]
            )
        if piece.kind == LOST:
            return self.dots([centre + n for n in ((0,) if piece.length == 1 else (-0.3, 0, 0.3))])
        if piece.text in _ANGLES:
            return self.strokes(
                [
                    [
                        complex(x + ends * width, 0),
                        complex(x + tip * width, 0.5),
                        x + ends * width + 1j,
                    ]
                    for ends, tip in _ANGLES[piece.text]
                ]
            )
        if piece.kind == MARK:
            return lettering.text(
                [Styled(piece.text)], centre.real - 0.03, 0.28, FLAG_SIZE, _MIDDLE
            )
        return ""

    def dots(self, points: list[complex], thickness: float = DOT_PEN) -> str:
        return self.strokes([[point, point + 0.004] for point in points], thickness)

    def strokes(self, lines: list[list[complex]], thickness: float = MARK_PEN) -> str:
        data = path_data([(point,) for point in line] for line in lines)
        return f'<path {pen(self.colour, thickness)} d="{data}"/>'

    def sign(self, placed: SetPiece) -> str:
        piece, x, width = placed
        drawn = m.glyph(piece.code, self.look)
        faint = f' class="erased" opacity="{ERASED_OPACITY}"' if piece.erased else ""
        faint = f' class="restored" opacity="{RESTORED_OPACITY}"' if piece.restored else faint
        markup = (
            f'<g transform="translate({(x - drawn.left) * UNITS:.0f})"{faint}>{drawn.markup}</g>'
        )
        if piece.kind != SIGN or not self.link:
            return markup
        sign = self.sign_list.signs[piece.sign]
        title = escape(f"{sign.name}, {self.sign_list.label(sign)}")
        # The rectangle takes the clicks that fall between the wedges. Without `color`, Firefox
        # draws a sign in the blue of a link wherever no stylesheet says otherwise.
        return (
            f'<a href="{escape(self.link(sign.id))}" color="inherit"><title>{title}</title>'
            f'<rect {_rectangle(x, width)} fill="none" pointer-events="all"/>{markup}</a>'
        )


def frame(block: Block) -> Frame:
    """The block, its line numbers and a narrow margin."""
    placed = (placed for row in block.rows for placed in row.placed[-1:])
    width = max([block.width, *(x + width for _, x, width in placed)])  # a sign may be wider
    return (
        -block.gutter - m.MARGIN,
        -m.MARGIN,
        block.gutter + width + 2 * m.MARGIN,
        block.height + 2 * m.MARGIN,
    )


def _rectangle(x: float, width: float) -> str:
    return f'x="{x * UNITS:.0f}" width="{width * UNITS:.0f}" height="{UNITS}"'
