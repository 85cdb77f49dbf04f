"""Lines of pieces -> rows in which everything has its place. Lengths are in sign heights."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ...drawing.svg import Look
from .. import limits
from ..pieces import BLANK, FILL, MARK, REMARK, RULING, TEXT, Line, Piece, Run, Word
from . import measures as m
from .lettering import as_printed, shortened, width_of, width_of_runs
from .setting import CENTRE, JUSTIFY, LEFT, RIGHT, WIDTHS, Setting

_ROUNDING = 1e-6


class Placed(NamedTuple):
    piece: Piece
    x: float
    width: float


class Caption(NamedTuple):
    runs: list[Run]
    centre: float


class Row(NamedTuple):
    """`above` is the space before the row, unless it is the first on its page."""

    kind: str
    above: float
    height: float
    label: str = ""
    placed: tuple[Placed, ...] = ()
    captions: tuple[Caption, ...] = ()


class Block(NamedTuple):
    """Rows of one width, with a gutter to their left for line numbers."""

    rows: list[Row]
    width: float
    gutter: float

    @property
    def height(self) -> float:
        rows = self.rows
        return sum(row.above + row.height for row in rows) - rows[0].above if rows else 1.0


class _Box(NamedTuple):
    """A word, or as much of one as fits in a row."""

    pieces: list[Piece]
    widths: list[float]
    caption: list[Run]
    signs_width: float
    caption_width: float  # less what may hang into the spaces at either side

    @property
    def width(self) -> float:
        return max(self.signs_width, self.caption_width)


def arrange(
    lines: list[Line[Piece]], setting: Setting, look: Look, most: float = WIDTHS[1]
) -> Block:
    """Without a set width, the block is as wide as its longest line, up to `most`."""
    return _Arranger(setting, look).arrange(lines, most)


class _Arranger:
    def __init__(self, setting: Setting, look: Look) -> None:
        self.setting = setting
        self.look = look
        self.sign_gap = m.SIGN_GAP * setting.spacing
        self.word_gap = m.WORD_GAP * setting.spacing
        self.leading = m.LEADING * setting.leading
        self.hatched = limits.budget(limits.MAX_FILL_WIDTH, "sign heights of hatched fills")
        self.width = 0.0

    def arrange(self, lines: list[Line[Piece]], most: float) -> Block:
        boxed = [[self.box(word) for word in line.words] for line in lines]
        natural = [self.length(boxes) for boxes in boxed]
        natural += [width_of(line.label) * m.REMARK_SIZE for line in lines if line.kind == REMARK]
        least = WIDTHS[0] if any(line.kind == RULING for line in lines) else 0.5
        self.width = self.setting.width or min(most, max([least, *natural]))
        rows: list[Row] = []
        pause = 0.0
        for line, boxes in zip(lines, boxed, strict=True):
            if line.kind == BLANK:
                pause = m.BLANK_HEIGHT + self.leading
                continue
            for row in self.rows(line, boxes):
                rows.append(row._replace(above=self.space(rows[-1], row, pause) if rows else 0.0))
                pause = 0.0
        labels = [width_of(row.label) for row in rows if row.kind == TEXT and row.label]
        return Block(rows, self.width, max(labels) * m.LABEL_SIZE + m.LABEL_GAP if labels else 0.0)

    def space(self, previous: Row, row: Row, pause: float) -> float:
        if previous.kind == row.kind == RULING:
            return m.DOUBLE_RULING_GAP
        return self.leading * 0.75 if RULING in (previous.kind, row.kind) else self.leading + pause

    def box(self, word: Word[Piece]) -> _Box:
        widths = [m.width_of_piece(piece, self.look) for piece in word.pieces]
        caption = as_printed(word.caption) if self.setting.transliteration else []
        return self.boxed(word.pieces, widths, caption)

    def boxed(self, pieces: list[Piece], widths: list[float], caption: list[Run]) -> _Box:
        overhang = min(self.word_gap - m.CAPTION_GAP, 2 * m.MARGIN)
        return _Box(
            pieces,
            widths,
            caption,
            sum(widths) + self.sign_gap * (len(widths) - 1),
            width_of_runs(caption) * m.CAPTION_SIZE - overhang if caption else 0.0,
        )

    def length(self, boxes: list[_Box]) -> float:
        return sum(box.width for box in boxes) + self.word_gap * (len(boxes) - 1)

    def rows(self, line: Line[Piece], boxes: list[_Box]) -> Iterator[Row]:
        if line.kind == RULING:
            yield Row(RULING, 0.0, 0.0)
        elif line.kind == REMARK:
            yield from (Row(REMARK, 0.0, m.REMARK_HEIGHT, part) for part in self.wrap(line.label))
        else:
            indent = m.TURNOVER if self.setting.align in (LEFT, JUSTIFY) else 0.0
            broken = self.broken(boxes, indent)
            for n, part in enumerate(broken):
                last = n == len(broken) - 1
                row = self.row(part, indent if n else 0.0, full=not last, end=last and n > 0)
                yield row if n else row._replace(label=line.label)

    def wrap(self, remark: str) -> Iterator[str]:
        room = self.width / m.REMARK_SIZE + _ROUNDING
        words: list[str] = []
        used = 0.0
        for word in remark.split():
            if width_of(word) > room:
                word = "".join(run.text for run in shortened([Run(word)], room))
            if words and used + width_of(word) > room:
                yield " ".join(words)
                words, used = [], 0.0
            words.append(word)
            used += width_of(word + " ")
        yield " ".join(words)

    def broken(self, boxes: list[_Box], indent: float) -> list[list[_Box]]:
        """A line's rows. It breaks between words, and within one only if no row could hold it."""
        if self.length(boxes) <= self.width + _ROUNDING:
            return [boxes]
        rows: list[list[_Box]] = [[]]
        room = self.width + _ROUNDING
        for word in boxes:
            for box in self.split(word, self.width - indent):
                # A fill can shrink to nothing, and never takes a row to itself.
                if rows[-1] and box.width > room and any(p.kind != FILL for p in box.pieces):
                    rows.append([])
                    room = self.width - indent + _ROUNDING
                rows[-1].append(box)
                room -= box.width + self.word_gap
        return rows

    def split(self, word: _Box, room: float) -> Iterator[_Box]:
        if word.width <= room + _ROUNDING:
            yield word
            return
        caption = word.caption
        if word.caption_width > room:
            caption = shortened(caption, room / m.CAPTION_SIZE)
        start, used = 0, 0.0
        for n, width in enumerate(word.widths):
            if n > start and used + width > room and word.pieces[n].kind != FILL:
                yield self.boxed(word.pieces[start:n], word.widths[start:n], caption)
                start, used, caption = n, 0.0, []
            used += width + self.sign_gap
        yield self.boxed(word.pieces[start:], word.widths[start:], caption)

    def row(self, boxes: list[_Box], indent: float, full: bool, end: bool) -> Row:
        """`full` rows were broken off a longer line, and an `end` is what was left of one."""
        slack = self.width - indent - self.length(boxes)
        fills = sum(piece.kind == FILL for box in boxes for piece in box.pieces)
        x, align = indent, self.setting.align
        between = within = 0.0
        if slack > 0 and not fills:
            x += {RIGHT: slack, CENTRE: slack / 2}.get(align, 0.0)
            if align == JUSTIFY and not end:
                between, within = _stretch(
                    boxes, slack, full or slack < self.width * (1 - m.LEAST_FILLED)
                )
        placed: list[Placed] = []
        captions = []
        for box in boxes:
            spare = (box.width - box.signs_width) / 2
            x += spare
            start = end_of_signs = x
            for n, (piece, width) in enumerate(zip(box.pieces, box.widths, strict=True)):
                if n:
                    opens = MARK not in (piece.kind, box.pieces[n - 1].kind)
                    x += self.sign_gap + within * opens
                if piece.kind == FILL:
                    width = max(0.0, width + slack / fills)
                    self.hatched.spend(int(width) if piece.hatched else 0)
                    start = start if n else x + width
                else:
                    end_of_signs = x + width
                placed.append(Placed(piece, x, width))
                x += width
            if box.caption:
                captions.append(Caption(box.caption, self.centre(box, start, end_of_signs)))
            x += spare + self.word_gap + between
        height = 1 + m.CAPTION_DROP * self.setting.transliteration
        return Row(TEXT, 0.0, height, "", tuple(placed), tuple(captions))

    def centre(self, box: _Box, start: float, end: float) -> float:
        half = box.caption_width / 2
        return max(half, min((start + end) / 2, self.width - half))


def _stretch(boxes: list[_Box], slack: float, always: bool) -> tuple[float, float]:
    """What justifying adds to each gap between words, and to each within a word."""
    spaces = len(boxes) - 1
    # A mark stays with its sign.
    gaps = sum(MARK not in (a.kind, b.kind) for box in boxes for a, b in pairwise(box.pieces))
    if not spaces:
        return 0.0, slack / gaps if slack <= gaps * m.MOST_SIGN_STRETCH else 0.0
    within = min(slack * m.SIGN_STRETCH / (spaces + gaps * m.SIGN_STRETCH), m.MOST_SIGN_STRETCH)
    between = (slack - within * gaps) / spaces
    return (between, within) if always or between <= m.MOST_WORD_STRETCH else (0.0, 0.0)
