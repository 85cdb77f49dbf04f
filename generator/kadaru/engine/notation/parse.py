"""Code -> written tree, strictly for stored codes and forgivingly for live typing."""

from __future__ import annotations

from ..errors import MAX_CODE_LENGTH, MAX_LEVELS, MAX_WEDGES, NotationError
from .tree import (
    CANVAS_WIDTHS,
    CLOSERS,
    CURSOR,
    HOOK,
    NO_WEDGE,
    ROW,
    VOID,
    WEDGE_KINDS,
    WILDCARD,
    Adjusted,
    Group,
    Node,
    Stroke,
    Tree,
)

_STROKES = frozenset((*WEDGE_KINDS, VOID, WILDCARD, CURSOR))
_MODIFIERS = frozenset("'\"23#!?")
_ADJUSTMENTS = frozenset("TEMRAK")
_CLOSING = frozenset(CLOSERS.values())
# Word processors and phone keyboards curl quotes.
_STRAIGHT = str.maketrans(dict.fromkeys("‘’‚‛′´ʼ", "'") | dict.fromkeys("“”„‟″", '"'))
_A_NODE = "a wedge (h v d u c), 0, * or an opening bracket"


def straighten(code: str) -> str:
    return code.translate(_STRAIGHT)


def parse(code: str) -> Tree:
    """The tree of a complete code. Raises NotationError."""
    return _Parser(code, forgiving=False).read()


def parse_live(code: str, selection: tuple[int, int] | None = None) -> Tree:
    """The tree of a code that is still being typed.

    Open brackets are closed, and nodes side by side make a row. An empty `selection` becomes a
    cursor in the tree; the wedges inside any other are highlighted.
    """
    return _Parser(code, forgiving=True, selection=selection).read()


class _Parser:
    def __init__(self, code: str, forgiving: bool, selection: tuple[int, int] | None = None):
        self.code = code
        self.forgiving = forgiving
        self.selected = range(*sorted(selection)) if selection else range(0)
        self.cursor = min(selection[0], len(code)) if selection and not self.selected else None
        self.position = 0
        self.width: float | None = None
        self.wedges = 0
        self.heads = 0
        self.nodes: list[Node] = []
        # For each open bracket: the bracket, its position and the nodes that came before it.
        self.opened: list[tuple[str, int, list[Node]]] = []

    def read(self) -> Tree:
        if len(self.code) > MAX_CODE_LENGTH:
            self.position = MAX_CODE_LENGTH
            raise self.error(f"a code may have at most {MAX_CODE_LENGTH:,} characters")
        for position, char in enumerate(straighten(self.code).replace("w", HOOK)):
            self.position = position
            self.take(char)
        self.position = len(self.code)
        self.place_cursor()
        if not self.forgiving and (self.opened or not self.nodes):
            raise self.error(f"expected {self.closer() or _A_NODE}, but the code ends here")
        while self.opened:
            self.close()
        root = self.nodes[0] if len(self.nodes) == 1 else Group(ROW, tuple(self.nodes))
        return Tree(root, self.width or 1.0, square=self.width == 1)

    def take(self, char: str) -> None:
        if char in _STROKES:
            self.begin_node(char)
            self.add_stroke(char)
        elif char in CLOSERS:
            self.begin_node(char)
            if len(self.opened) == MAX_LEVELS:
                raise self.error(f"a code may have at most {MAX_LEVELS} levels of brackets")
            self.opened.append((char, self.position, self.nodes))
            self.nodes = []
        elif char in _CLOSING:
            if not self.opened:
                expected = "the end of the code" if self.nodes else _A_NODE
                raise self.error(f"expected {expected}, but found an unopened {char}")
            if char != CLOSERS[self.opened[-1][0]]:
                raise self.error(f"expected {self.closer()}, but found {char}")
            self.place_cursor()
            self.close()
        elif char in _MODIFIERS:
            self.modify(char)
        elif char in _ADJUSTMENTS:
            self.adjust(char)
        elif char in CANVAS_WIDTHS:
            if self.width or self.nodes or self.opened:
                raise self.error(f"expected {_A_NODE}; a canvas size such as {char} comes first")
            self.width = CANVAS_WIDTHS[char]
        elif char != "," and not char.isspace():
            hint = "; wedges are written in lower case" if char.lower() in WEDGE_KINDS else ""
            raise self.error(f"expected {_A_NODE}, but found {char!r}{hint}")

    def begin_node(self, char: str) -> None:
        at_top = not (self.forgiving or self.opened or char == CURSOR)
        if at_top and any(node != Stroke(CURSOR) for node in self.nodes):
            raise self.error(
                "expected the end of the code; put wedges side by side in [ ], "
                "one above another in { } or crossing in ( )"
            )
        self.place_cursor()

    def place_cursor(self) -> None:
        # Only called between nodes, so a cursor inside `h'2` waits until that node has ended.
        if self.cursor is not None and self.cursor <= self.position:
            self.nodes.append(Stroke(CURSOR))
            self.cursor = None

    def add_stroke(self, kind: str) -> None:
        if kind in (VOID, CURSOR):
            self.nodes.append(Stroke(kind))
            return
        self.count_heads(1)
        self.nodes.append(Stroke(kind, self.wedges, "!" if self.position in self.selected else ""))
        self.wedges += 1

    def count_heads(self, more: int) -> None:
        self.heads += more
        if self.heads > MAX_WEDGES:
            raise self.error(f"a code may have at most {MAX_WEDGES} wedges")

    def modify(self, char: str) -> None:
        last = self.nodes[-1] if self.nodes else None
        stroke = last.child if isinstance(last, Adjusted) else last
        if not isinstance(stroke, Stroke) or stroke.kind == CURSOR:
            raise self.error(f"expected a wedge before the modifier {char}")
        if char in "23":
            if stroke.wedge == NO_WEDGE or stroke.heads > 1:
                raise self.error(f"expected a wedge with one head before {char}")
            self.count_heads(int(char) - 1)
        if char not in stroke.modifiers:
            stroke = stroke._replace(modifiers=stroke.modifiers + char)
        self.nodes[-1] = last._replace(child=stroke) if isinstance(last, Adjusted) else stroke

    def adjust(self, char: str) -> None:
        if not self.nodes or self.nodes[-1] == Stroke(CURSOR):
            raise self.error(f"expected a wedge or a closing bracket before the adjustment {char}")
        last = self.nodes[-1]
        self.nodes[-1] = (
            Adjusted(last.child, last.letters + char)
            if isinstance(last, Adjusted)
            else Adjusted(last, char)
        )

    def close(self) -> None:
        bracket, _, outer = self.opened.pop()
        outer.append(Group(bracket, tuple(self.nodes)))
        self.nodes = outer

    def closer(self) -> str:
        if not self.opened:
            return ""
        bracket, position, _ = self.opened[-1]
        return f"{CLOSERS[bracket]} to close the {bracket} at character {position + 1}"

    def error(self, reason: str) -> NotationError:
        return NotationError(reason, self.code, self.position)
