"""The figure of one stroke, after its modifiers."""

from __future__ import annotations

from ...notation.tree import DOWNWARD, HOOK, HORIZONTAL, VERTICAL, VOID, WILDCARD, Stroke
from .. import proportions as size
from .figure import DAMAGE, Figure, Piece, Room


def stroke_figure(stroke: Stroke, room: Room) -> Figure:
    figure = _MAKERS.get(stroke.kind, _diagonal)(stroke, room)
    if not stroke.modifiers:
        return figure
    pieces = [piece._replace(heads=stroke.heads) for piece in figure.pieces]
    if "?" in stroke.modifiers:
        pieces = [
            Piece(kind, tail, head, width, at_tail, at_head, heads)
            for kind, head, tail, width, at_head, at_tail, heads in pieces
        ]
    if "#" in stroke.modifiers:
        for y in (room.top, room.bottom):
            pieces.append(Piece(DAMAGE, complex(0, y), complex(figure.width, y), 0.0, 0.0, 1.0))
    return figure._replace(pieces=tuple(pieces))


def each_head(piece: Piece) -> list[tuple[complex, complex, float]]:
    """The head, tail and width of each wedge of a stroke. A tail ends at the next head."""
    kind, head, tail, width, _, _, heads = piece
    length = abs(tail - head)
    if heads == 1:
        straight = kind not in (HOOK, WILDCARD)
        return [(head, tail, min(width, length * size.HEAD_TO_LENGTH) if straight else width)]
    step = 1 / heads
    if kind not in (HOOK, WILDCARD):
        width = min(width, length * size.HEAD_TO_LENGTH / (1 + size.DOUBLE_CROWDING * (heads - 1)))
        apart = (
            size.VERTICAL_STEP_HEADS if (kind, heads) == (VERTICAL, 2) else size.DOUBLE_STEP_HEADS
        )
        step = width * apart / length if length else 0.0
    points = [head + (tail - head) * step * n for n in range(heads)] + [tail]
    return [(points[n], points[n + 1], width) for n in range(heads)]


def _horizontal(stroke: Stroke, room: Room) -> Figure:
    top = room.top + room.headroom
    y = (top + room.bottom) / 2
    width = room.girth or min(room.head, room.bottom - top)
    indent, indent_share = 0.0, 0.0
    if "'" in stroke.modifiers:
        indent, indent_share = room.head * size.LEAD_HEADS, size.INDENT_SHARE
    last_head = indent + width * size.DOUBLE_STEP_HEADS * (stroke.heads - 1)
    end = last_head + (room.head + width) / 2 * size.LEAST_LENGTH_HEADS
    kept = 1 - size.STRAIGHT_CUT if '"' in stroke.modifiers else 1.0
    piece = Piece(HORIZONTAL, complex(indent, y), complex(end, y), width, indent_share, kept)
    return Figure((piece,), end / kept, 1.0, last_head + width * size.LEAD_HEADS)


def _vertical(stroke: Stroke, room: Room) -> Figure:
    top, bottom = room.stems or (room.top, room.bottom)
    cut, width = (bottom - top) * size.STRAIGHT_CUT, room.head
    if "'" in stroke.modifiers:
        top += cut
        width *= size.CUT_VERTICAL_HEAD
    if '"' in stroke.modifiers:
        bottom -= cut
    piece = Piece(VERTICAL, complex(0, top), complex(0, bottom), width, heads=stroke.heads)
    _, _, width = each_head(piece)[0]
    x = width * size.HORN_HEADS
    return Figure((Piece(VERTICAL, piece.head + x, piece.tail + x, width),), 2 * x)


def _hook(stroke: Stroke, room: Room) -> Figure:
    y = (room.top + room.headroom + room.bottom) / 2
    height = min(room.head * size.HOOK_HEADS, (y - room.top + room.spill) / size.HOOK_RISE)
    height *= size.HOOK_SCALES["".join(cut for cut in "'\"" if cut in stroke.modifiers)]
    squat = min(height, room.head * size.TALL_HOOK_HEADS)
    length = (squat / size.HOOK_ASPECT + (height - squat) * size.TALL_HOOK_WIDENING) * stroke.heads
    piece = Piece(HOOK, complex(0, y), complex(length, y), height)
    return Figure((piece,), length * (1 + size.HOOK_LEAN))


def _diagonal(stroke: Stroke, room: Room) -> Figure:
    width = room.girth or room.head * size.DIAGONAL_HEAD
    tuck = min(width * size.DIAGONAL_TUCK, room.height / 3)
    start, end = room.top + tuck, room.bottom
    if stroke.kind != DOWNWARD:
        start, end = room.bottom - tuck, room.top
    right = tuck + min(max(abs(end - start), width) * room.run, room.head * size.DIAGONAL_HEADS)
    head, tail = complex(tuck, start), complex(right, end)
    cuts = [cut for cut in "'\"" if cut in stroke.modifiers]
    at_head = size.DIAGONAL_CUT / len(cuts) if "'" in cuts else 0.0
    at_tail = 1 - size.DIAGONAL_CUT / len(cuts) if '"' in cuts else 1.0
    head, tail = head + (tail - head) * at_head, head + (tail - head) * at_tail
    piece = Piece(stroke.kind, head, tail, width, at_head, at_tail)
    return Figure(
        (piece,),
        right,
        0.0 if room.run == size.SHORT_RUN else 1.0,
        head.real + width * size.LEAD_HEADS / 2,
    )


def _void(stroke: Stroke, room: Room) -> Figure:
    if "'" in stroke.modifiers:
        return Figure((), 0.0)
    return Figure((), room.head * size.VOID_HEADS, 1.0)


def _wildcard(stroke: Stroke, room: Room) -> Figure:
    width = min(room.height, size.WILDCARD_WIDTH * room.scale)
    centre = complex(width / 2, (room.top + room.headroom + room.bottom) / 2)
    return Figure((Piece(WILDCARD, centre, centre, width),), width, 1.0)


_MAKERS = {
    HORIZONTAL: _horizontal,
    VERTICAL: _vertical,
    HOOK: _hook,
    VOID: _void,
    WILDCARD: _wildcard,
}
