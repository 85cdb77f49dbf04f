"""The tree of a code as it was written. Trees are plain, immutable data."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

HORIZONTAL, VERTICAL, DOWNWARD, UPWARD, HOOK = WEDGE_KINDS = ("h", "v", "d", "u", "c")
VOID, WILDCARD, CURSOR = "0", "*", "|"

ROW, COLUMN, CROSS, EITHER = "[", "{", "(", "⟦"
CLOSERS = {ROW: "]", COLUMN: "}", CROSS: ")", EITHER: "⟧"}

CANVAS_WIDTHS = {"N": 1 / 3, "P": 2 / 3, "S": 1.0, "L": 1.5, "W": 2.0, "X": 3.0}

# What a wedge counts as under tenû. Diagonals and hooks stay what they are.
TENU_KINDS = {HORIZONTAL: UPWARD, VERTICAL: DOWNWARD}

NO_WEDGE = -1


class Stroke(NamedTuple):
    """A leaf. `wedge` counts wedge letters and wildcards from 0; a double has one number."""

    kind: str
    wedge: int = NO_WEDGE
    modifiers: str = ""

    @property
    def heads(self) -> int:
        return 3 if "3" in self.modifiers else 2 if "2" in self.modifiers else 1


class Group(NamedTuple):
    """A composition, known by its opening bracket."""

    kind: str
    children: tuple[Node, ...]


class Adjusted(NamedTuple):
    """A node with the adjustment letters that follow it, in written order."""

    child: Stroke | Group
    letters: str


Node = Stroke | Group | Adjusted


class Tree(NamedTuple):
    """A whole code: its root, and the width of a canvas that is 1 high.

    A code that names no canvas has a `width` of 1 and is drawn as wide as it needs. `square` tells
    one that begins with S from it.
    """

    root: Node
    width: float = 1.0
    square: bool = False


def strokes(node: Node) -> Iterator[Stroke]:
    """The leaves in written order."""
    if isinstance(node, Stroke):
        yield node
    elif isinstance(node, Adjusted):
        yield from strokes(node.child)
    else:
        for child in node.children:
            yield from strokes(child)


def write(tree: Tree) -> str:
    """The code of a tree, without delimiters."""
    canvas = next(letter for letter, width in CANVAS_WIDTHS.items() if width == tree.width)
    return (canvas if tree.square else canvas.replace("S", "")) + _write(tree.root)


def _write(node: Node) -> str:
    if isinstance(node, Stroke):
        return node.kind + node.modifiers
    if isinstance(node, Adjusted):
        return _write(node.child) + node.letters
    return node.kind + "".join(map(_write, node.children)) + CLOSERS[node.kind]
