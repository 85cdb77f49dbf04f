"""Lines of pieces -> rows in which everything has its place. Lengths are in sign heights."""

from __future__ import annotations

from collections.abc import Iterator
from math import fsum

from ...drawing.svg import Look
from .. import limits
from ..pieces import BLANK, FILL, LOST, MARK, NOTE, REMARK, RULING, TEXT, Line, Piece, Styled, Word
from . import measures as m
from .lettering import as_printed, shortened, width_of, width_of_runs
from .rows import Block, Caption, SetPiece, SetWord, TextRow, stretch
from .setting import CENTRE, JUSTIFY, LEFT, RIGHT, WIDTHS, Setting

_ROUNDING = 1e-6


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
        self.hatched = limits.budget(
            limits.MAX_FILL_WIDTH, "sign heights of hatched fills and gaps"
        )
        self.width = 0.0

    def arrange(self, lines: list[Line[Piece]], most: float) -> Block:
        boxed = [[self.box(word) for word in line.words] for line in lines]
        lengths = tuple(self.length(boxes) for boxes in boxed)
        remarks = [width_of(line.label) * m.REMARK_SIZE for line in lines if line.kind == REMARK]
        least = WIDTHS[0] if any(line.kind == RULING for line in lines) else 0.5
        self.width = self.setting.width or min(most, max([least, *lengths, *remarks]))
        rows: list[TextRow] = []
        pause = 0.0
        for line, boxes in zip(lines, boxed, strict=True):
            if line.kind == BLANK:
                pause = m.BLANK_HEIGHT + self.leading
                continue
            for row in self.rows(line, boxes):
                rows.append(row._replace(above=self.space(rows[-1], row, pause) if rows else 0.0))
                pause = 0.0
        labels = [width_of(row.label) for row in rows if row.kind == TEXT and row.label]
        gutter = max(labels) * m.LABEL_SIZE + m.LABEL_GAP if labels else 0.0
        return Block(rows, self.width, gutter, lengths)

    def space(self, previous: TextRow, row: TextRow, pause: float) -> float:
        if previous.kind == row.kind == RULING:
            return m.DOUBLE_RULING_GAP
        return self.leading * 0.75 if RULING in (previous.kind, row.kind) else self.leading + pause

    def box(self, word: Word[Piece]) -> SetWord:
        widths = [m.width_of_piece(piece, self.look) for piece in word.pieces]
        caption = as_printed(word.caption) if self.setting.transliteration else []
        return self.boxed(word.pieces, widths, caption)

    def boxed(self, pieces: list[Piece], widths: list[float], caption: list[Styled]) -> SetWord:
        overhang = min(self.word_gap - m.CAPTION_GAP, 2 * m.MARGIN)
        return SetWord(
            pieces,
            widths,
            caption,
            fsum(widths) + self.sign_gap * (len(widths) - 1),
            width_of_runs(caption) * m.CAPTION_SIZE - overhang if caption else 0.0,
        )

    def length(self, boxes: list[SetWord]) -> float:
        return fsum(box.width for box in boxes) + self.word_gap * (len(boxes) - 1)

    def rows(self, line: Line[Piece], boxes: list[SetWord]) -> Iterator[TextRow]:
        if line.kind == RULING:
            yield TextRow(RULING, 0.0, 0.0)
        elif line.kind == REMARK:
            yield from (
                TextRow(REMARK, 0.0, m.REMARK_HEIGHT, part) for part in self.wrap(line.label)
            )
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
                word = "".join(run.text for run in shortened([Styled(word)], room))
            if words and used + width_of(word) > room:
                yield " ".join(words)
                words, used = [], 0.0
            words.append(word)
            used += width_of(word + " ")
        yield " ".join(words)

    def broken(self, boxes: list[SetWord], indent: float) -> list[list[SetWord]]:
        """A line's rows. It breaks between words, and within one only if no row could hold it."""
        if self.length(boxes) <= self.width + _ROUNDING:
            return [boxes]
        rows: list[list[SetWord]] = [[]]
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

    def split(self, word: SetWord, room: float) -> Iterator[SetWord]:
        if word.width <= room + _ROUNDING:
            yield word
            return
        word = self.narrowed(word, room)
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

    def narrowed(self, word: SetWord, room: float) -> SetWord:
        """A gap or a remark that no row could hold is cut short."""
        pieces, widths = list(word.pieces), list(word.widths)
        for n, piece in enumerate(pieces):
            if piece.kind in (LOST, NOTE) and widths[n] > room:
                widths[n] = room
                if piece.kind == NOTE:
                    kept = shortened([Styled(piece.text)], room / m.NOTE_SIZE)
                    pieces[n] = piece._replace(text="".join(part.text for part in kept))
        return word._replace(pieces=pieces, widths=widths)

    def row(self, boxes: list[SetWord], indent: float, full: bool, end: bool) -> TextRow:
        """`full` rows were broken off a longer line, and an `end` is what was left of one."""
        slack = self.width - indent - self.length(boxes)
        fills = sum(piece.kind == FILL for box in boxes for piece in box.pieces)
        x, align = indent, self.setting.align
        between = within = 0.0
        if slack > 0 and not fills:
            x += {RIGHT: slack, CENTRE: slack / 2}.get(align, 0.0)
            if align == JUSTIFY and not end:
                between, within = stretch(
                    boxes, slack, full or slack < self.width * (1 - m.LEAST_FILLED)
                )
        placed: list[SetPiece] = []
        captions = []
        for box in boxes:
            spare = (box.width - box.signs_width) / 2
            x += spare
            start = end_of_signs = x
            for n, (piece, width) in enumerate(zip(box.pieces, box.widths, strict=True)):
                if n:
                    opens = MARK not in (piece.kind, box.pieces[n - 1].kind)
                    x += self.sign_gap + (within if opens else 0.0)
                if piece.kind == FILL:
                    width = max(0.0, width + slack / fills)
                    start = start if n else x + width
                else:
                    end_of_signs = x + width
                if piece.hatched and (piece.kind in (FILL, NOTE) or piece.length):
                    self.hatched.spend(int(width))
                placed.append(SetPiece(piece, x, width))
                x += width
            if box.caption:
                captions.append(Caption(box.caption, self.centre(box, start, end_of_signs)))
            x += spare + self.word_gap + between
        height = 1 + (m.CAPTION_DROP if self.setting.transliteration else 0.0)
        return TextRow(TEXT, 0.0, height, "", tuple(placed), tuple(captions))

    def centre(self, box: SetWord, start: float, end: float) -> float:
        half = box.caption_width / 2
        return max(half, min((start + end) / 2, self.width - half))
