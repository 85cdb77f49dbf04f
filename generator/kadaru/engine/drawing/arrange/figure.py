"""What goes down the tree (a room) and what comes back up (a figure)."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

from ...notation.tree import Adjusted, Group, Node, Stroke
from ..proportions import DIAGONAL_RUN, HEAD_WIDTH

CACHED = 4096  # answers kept: the forms of a sign list are made of the same few parts

# Pieces that are no wedges. Two DAMAGE lines in turn are the top and bottom of a hatched area, and
# a WALL is an unseen line that neighbours keep off.
DAMAGE, WALL = "#", "wall"

_new_tuple = tuple.__new__  # makes a Piece in half the time that its own constructor takes


class Room(NamedTuple):
    """The band of the canvas that a node is given.

    `head` is the width of a full head here. Horizontals and hooks leave the top `headroom` to the
    heads of verticals. A hook's upper arm may reach `spill` above the top. `girth`, if set, is the
    widest head for a horizontal, which is otherwise no wider than the room is high. `run` is the
    least width of a diagonal for its height. `stems`, if set, are the top and bottom of verticals.
    """

    top: float
    bottom: float
    head: float = HEAD_WIDTH
    headroom: float = 0.0
    spill: float = 0.0
    girth: float = 0.0
    run: float = DIAGONAL_RUN
    stems: tuple[float, float] | None = None

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def scale(self) -> float:
        return self.head / HEAD_WIDTH

    def scaled(self, share: float) -> Room:
        """The same band, with smaller or larger heads."""
        return Room(self.top, self.bottom, self.head * share, *self[3:])


class Piece(NamedTuple):
    """A stroke with all its heads, or a line that marks something.

    When its figure is widened by 1, its head moves right by `head_share`, its tail by `tail_share`.
    """

    kind: str
    head: complex
    tail: complex
    width: float = 0.0
    head_share: float = 0.5
    tail_share: float = 0.5
    heads: int = 1


class Figure(NamedTuple):
    """The pieces of a node in written order, from x = 0 to `width`.

    `growth` is its claim on spare width. `lead` is where the heads at its left edge end.
    """

    pieces: tuple[Piece, ...]
    width: float
    growth: float = 0.0
    lead: float = 0.0


def moved(
    pieces: Iterable[Piece], offset: complex, wider: float, start: float, share: float
) -> list[Piece]:
    """Pieces widened, then moved. Their shares of 0 to 1 become `start` to `start + share`."""
    return [
        _new_tuple(
            Piece,
            (
                kind,
                head + offset + wider * at_head,
                tail + offset + wider * at_tail,
                width,
                start + share * at_head,
                start + share * at_tail,
                heads,
            ),
        )
        for kind, head, tail, width, at_head, at_tail, heads in pieces
    ]


def bare(node: Node) -> Stroke | Group:
    """A node without its adjustments."""
    return node.child if isinstance(node, Adjusted) else node


def letters_of(node: Node) -> str:
    return node.letters if isinstance(node, Adjusted) else ""


def modifiers_of(node: Node) -> str:
    stroke = bare(node)
    return stroke.modifiers if isinstance(stroke, Stroke) else ""


def kind_of(node: Node) -> str:
    """The letter of a stroke or the bracket of a group, and T for either under tenû."""
    if isinstance(node, Adjusted):
        return "T" if "T" in node.letters else node.child.kind
    return node.kind


def growth_after(letters: str, growth: float) -> float:
    """A claim on spare room after E, and after the last of A and R."""
    if letters.rfind("R") > letters.rfind("A"):
        return 0.0
    return (max(growth, 1.0) if "A" in letters else growth) * (1 + letters.count("E"))
