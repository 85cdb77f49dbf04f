"""What the capital letters after a node do to its room and to its figure."""

from __future__ import annotations

from ...notation.tree import CROSS, CURSOR, HOOK, TENU_KINDS, Adjusted, Node
from ..proportions import EXPANDED_HOOK, HEAD_WIDTH
from .figure import WALL, Figure, Piece, Room, growth_after, kind_of, moved
from .heights import height_of
from .sides import skeleton

MARGIN_SHARE, MOST_MARGIN = 1 / 8, 0.08  # for the height of its room, and at most
MARGIN_HEAD = 0.72  # the scale of heads inside a margin
SPREAD_HEADS = 0.45  # what E adds to the least width of a node in a row

# A tenû is laid out upright in a room of its own, then turned and scaled as a whole.
UPRIGHT_HEIGHTS = (0.56, 1.0)
UPRIGHT_SHARE = 0.88  # of its natural height, for wedges in a cluster are stubby
UPRIGHT_CROSSING = 1.15  # the height of a crossing, whose wedges are long
UPRIGHT_WIDTH = 1.1  # for its height, the width of what would grow
UPRIGHT_HEAD = 0.46
TENU_HEADROOM = 0.5  # the share of the headroom that it leaves free
TENU_FILL = 0.96  # the share of its room's height that it takes
MOST_TENU_SCALE = 1.3
MOST_TENU_HEAD = 1.15  # in head widths
_EIGHTH_TURN = complex(0.5**0.5, -(0.5**0.5))  # anticlockwise, as y runs downwards

# `layout` takes cursors out of the tree, and leaves one of these letters on a neighbour of each.
BAR_BEFORE, BAR_AFTER, BAR_ABOVE, BAR_BELOW, BARS_ACROSS = "<", ">", "^", "_", "+"


def inner_room(node: Adjusted, room: Room) -> Room:
    if "T" in node.letters:
        if node.child.kind == CROSS:
            return Room(0.0, UPRIGHT_CROSSING, HEAD_WIDTH)
        least, most = UPRIGHT_HEIGHTS
        return Room(
            0.0, min(max(height_of(node.child).natural * UPRIGHT_SHARE, least), most), UPRIGHT_HEAD
        )
    if "E" in node.letters and kind_of(node) == HOOK:
        room = room.scaled(EXPANDED_HOOK ** node.letters.count("E"))
    return _inside_margins(room, node.letters)


def _inside_margins(room: Room, letters: str) -> Room:
    for _ in range(letters.count("M")):
        gap = min(room.height * MARGIN_SHARE, MOST_MARGIN)
        headroom = min(room.headroom, room.height / 4)
        room = Room(room.top + gap, room.bottom - gap, room.head * MARGIN_HEAD, headroom)
    return room


def adjust(node: Adjusted, figure: Figure, room: Room) -> Figure:
    """The figure of a node, from that of its child in `inner_room`."""
    letters = node.letters
    inside = _inside_margins(room, letters)
    for _ in range(letters.count("T")):
        figure = _turned(figure, inner_room(node, room).height, inside)
    if "M" in letters:
        figure = _with_margins(figure, inside.top - room.top, room)
    return figure._replace(pieces=figure.pieces + _cursors(letters, figure, room))


def in_row(node: Node, figure: Figure, head: float) -> Figure:
    """A figure after E, A and R, which act along a row on width and along a column on height."""
    if not isinstance(node, Adjusted):
        return figure
    pieces, width, growth, lead = figure
    if "E" in node.letters and kind_of(node) not in (HOOK, "T"):
        wider = node.letters.count("E") * head * SPREAD_HEADS
        pieces, width = tuple(moved(pieces, 0.0, wider, 0.0, 1.0)), width + wider
    return Figure(pieces, width, growth_after(node.letters, growth), lead)


def _turned(figure: Figure, upright_height: float, room: Room) -> Figure:
    wider = max(UPRIGHT_WIDTH * upright_height - figure.width, 0.0) if figure.growth else 0.0
    pieces = moved(figure.pieces, 0.0, wider, 0.5, 0.0)
    points = [
        point * _EIGHTH_TURN
        for piece in pieces
        if piece.kind != CURSOR
        for point in skeleton(*piece[:4])
    ] or [0j]
    xs, ys = [point.real for point in points], [point.imag for point in points]
    top = room.top + room.headroom * TENU_HEADROOM
    scale = MOST_TENU_SCALE * room.scale
    if max(ys) > min(ys):
        scale = min(scale, (room.bottom - top) * TENU_FILL / (max(ys) - min(ys)))
    turn = _EIGHTH_TURN * scale
    offset = complex(-min(xs) * scale, (top + room.bottom - (min(ys) + max(ys)) * scale) / 2)
    widest = room.head * MOST_TENU_HEAD
    turned = [
        Piece(
            TENU_KINDS.get(kind, kind),
            head * turn + offset,
            tail * turn + offset,
            width * scale if kind == HOOK else min(width * scale, widest),
            heads=heads,
        )
        for kind, head, tail, width, _, _, heads in pieces
    ]
    return Figure(tuple(turned), (max(xs) - min(xs)) * scale)


def _with_margins(figure: Figure, gap: float, room: Room) -> Figure:
    width = figure.width + 2 * gap
    walls = (_upright(WALL, 0.0, 0.0, room), _upright(WALL, width, 1.0, room))
    return Figure((*moved(figure.pieces, gap, 0.0, 0.0, 1.0), *walls), width, figure.growth)


def _cursors(letters: str, figure: Figure, room: Room) -> tuple[Piece, ...]:
    bars = []
    for letter, share in ((BAR_BEFORE, 0.0), (BARS_ACROSS, 0.5), (BAR_AFTER, 1.0)):
        if letter in letters:
            bars.append(_upright(CURSOR, figure.width * share, share, room))
    for letter, share in ((BAR_ABOVE, 0.0), (BARS_ACROSS, 0.5), (BAR_BELOW, 1.0)):
        if letter in letters:
            y = room.top + room.height * share
            bars.append(Piece(CURSOR, complex(0, y), complex(figure.width, y), 0.0, 0.0, 1.0))
    return tuple(bars)


def _upright(kind: str, x: float, share: float, room: Room) -> Piece:
    return Piece(kind, complex(x, room.top), complex(x, room.bottom), 0.0, share, share)
