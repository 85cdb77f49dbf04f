"""The forms to learn from: the bundled ones, and others invented from their parts.

The invented ones keep the networks from learning one list by heart.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from random import Random
from typing import NamedTuple

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.drawing.placed import Wedge
from kadaru.engine.errors import KadaruError
from kadaru.engine.notation.parse import parse
from kadaru.engine.notation.tree import (
    COLUMN,
    ROW,
    WEDGE_KINDS,
    Adjusted,
    Group,
    Node,
    Stroke,
    Tree,
    strokes,
    write,
)
from kadaru.sources.load import load_signs

Wedges = tuple[Wedge, ...]

INVENTED_SHARE = 0.3  # of the pictures
FREQUENCY_POWER = 0.4  # common signs are drawn more often, but far less so than they occur
RARE = 60  # added to every count
LESSER_FORM = 0.6  # how often a variant is drawn, against the main form
MOST_WEDGES = 30
SLIPS = 8


class Model(NamedTuple):
    """A form as listed, the same with the slips of scribes, and how often it is drawn."""

    wedges: Wedges
    slips: tuple[Wedges, ...]
    share: float
    frequency: float = 0.0


def models(random: Random, invented: int) -> tuple[list[Model], list[Model]]:
    """The bundled forms and the invented ones."""
    trees, counts, shares = [], [], []
    for name in ("hittite", "ugaritic"):
        for sign in load_signs([name]).signs:
            for n, form in enumerate(sign.forms):
                weight = LESSER_FORM if n else 1.0
                trees.append(parse(form.code))
                counts.append((sign.frequency + RARE) * weight / len(sign.forms))
                shares.append((sign.frequency + RARE) ** FREQUENCY_POWER * weight)
    scale = (1 - INVENTED_SHARE) / sum(shares)
    seen = {_letters(tree) for tree in trees}
    listed = [
        Model(_placed(tree), _slips(random, tree, seen), share * scale, count)
        for tree, share, count in zip(trees, shares, counts, strict=True)
    ]
    made: list[Model] = []
    while len(made) < invented:
        tree = _invent(random, *random.choices(trees, shares, k=2))
        if _letters(tree) not in seen and 0 < len(wedges := _placed(tree)) <= MOST_WEDGES:
            seen.add(_letters(tree))
            made.append(Model(wedges, (), INVENTED_SHARE / invented))
    return listed, made


def _placed(tree: Tree) -> Wedges:
    try:
        wedges = lay_out(parse(write(tree))).wedges
    except KadaruError:
        return ()
    return tuple(w for w in wedges if w.kind in WEDGE_KINDS and abs(w.tail - w.head) > 1e-3)


def _letters(tree: Tree) -> str:
    return "".join(s.kind * s.heads for s in strokes(tree.root) if s.kind in WEDGE_KINDS)


def _nodes(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Adjusted):
        yield from _nodes(node.child)
    elif isinstance(node, Group):
        for child in node.children:
            yield from _nodes(child)


def _changed(random: Random, tree: Tree, change: Callable[[Node], Node | None]) -> Tree:
    """Changes one node, of those for which `change` has an answer."""
    nodes = list(_nodes(tree.root))
    random.shuffle(nodes)
    for old in nodes:
        if (new := change(old)) is not None:
            return tree._replace(root=_replaced(tree.root, old, new))
    return tree


def _replaced(node: Node, old: Node, new: Node) -> Node:
    if node is old:
        return new
    if isinstance(node, Adjusted):
        child = _replaced(node.child, old, new)
        return child if isinstance(child, Adjusted) else node._replace(child=child)
    if isinstance(node, Group):
        return node._replace(children=tuple(_replaced(c, old, new) for c in node.children))
    return node


def _slips(random: Random, tree: Tree, taken: set[str]) -> tuple[Wedges, ...]:
    """What a scribe may write and still mean the same sign. `taken` are the listed forms."""

    def one_more_or_fewer(node: Node) -> Node | None:
        if not isinstance(node, Group):
            return None
        wedges = [c for c in node.children if isinstance(c, Stroke) and c.kind in WEDGE_KINDS]
        if not wedges:
            return None
        chosen = random.choice(wedges)
        alike = sum(wedge.kind == chosen.kind for wedge in wedges)
        if alike < 2 or len(_letters(tree)) < 6:
            return None
        n = node.children.index(chosen)
        run = () if alike > 2 and random.random() < 0.5 else (chosen, chosen)
        return node._replace(children=(*node.children[:n], *run, *node.children[n + 1 :]))

    def other_length(node: Node) -> Node | None:
        if not isinstance(node, Stroke) or node.kind not in WEDGE_KINDS:
            return None
        cut = random.choice("''\"")
        had = node.modifiers
        return node._replace(modifiers=had.replace(cut, "") if cut in had else had + cut)

    def more_room(node: Node) -> Node | None:
        return Adjusted(node, "E") if isinstance(node, Group) else None

    changes = (one_more_or_fewer, other_length, other_length, more_room)
    slips = []
    for _ in range(SLIPS):
        slip = tree
        for _ in range(random.choice((1, 1, 2))):
            slip = _changed(random, slip, random.choice(changes))
        if _letters(slip) == _letters(tree) or _letters(slip) not in taken:
            slips.append(_placed(slip))
    return tuple(filter(None, slips))


def _invent(random: Random, tree: Tree, other: Tree) -> Tree:
    if random.random() < 0.45:
        first, second = _side_by_side(tree), _side_by_side(other)
        start, end = random.randint(1, len(first)), random.randint(0, len(second))
        return Tree(Group(ROW, first[:start] + second[end:]))
    parts = list(_nodes(other.root))

    def graft(node: Node) -> Node | None:
        part = random.choice(parts)
        if abs(len(_letters(Tree(part))) - len(_letters(Tree(node)))) > 3:
            return None
        if random.random() < 0.3:
            return Group(random.choice((ROW, COLUMN)), tuple(random.sample((node, part), 2)))
        return part

    for _ in range(random.randint(1, 3)):
        tree = _changed(random, tree, graft)
    return tree


def _side_by_side(tree: Tree) -> tuple[Node, ...]:
    root = tree.root
    return root.children if isinstance(root, Group) and root.kind == ROW else (root,)
