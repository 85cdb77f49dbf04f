"""Shape -> normal form, so that codes for the same arrangement on clay spell alike.

`shape.compose` already removes empty, single and nested compositions and sorts crossings. The
rules here are the paper's remaining special cases.
"""

from __future__ import annotations

from .shape import STANDARD, Shape, compose, shape_of
from .tree import COLUMN, CROSS, HOOK, HORIZONTAL, ROW, VERTICAL, Node


def normal_form(node: Node, mode: str = STANDARD) -> Shape:
    return normalize(shape_of(node, mode))


def normalize(shape: Shape) -> Shape:
    """Rewrite until a shape repeats.

    One rule can make room for another, so a single pass is not enough. The wedges have finitely
    many arrangements, so one must repeat; taking the least of a cycle makes the result the same
    from whichever member it is entered.
    """
    seen = [shape]
    while True:
        shape = _rewrite(shape, parent="")
        for start, earlier in enumerate(seen):
            if earlier.code == shape.code:
                return min(seen[start:])
        seen.append(shape)


def _rewrite(shape: Shape, parent: str) -> Shape:
    if not shape.children:
        return shape
    shape = compose(shape.kind, [_rewrite(child, shape.kind) for child in shape.children])
    if shape.kind == COLUMN:
        grid = _transpose(shape, ROW) if parent != COLUMN else None
        return grid or _lift_hooks(shape) or _enter_crossing(shape, HORIZONTAL, VERTICAL) or shape
    if shape.kind == ROW:
        grid = _transpose(shape, COLUMN) if parent == COLUMN else None
        return grid or _enter_crossing(shape, VERTICAL, HORIZONTAL) or shape
    return shape


def _transpose(stack: Shape, inner: str) -> Shape | None:
    """A grid read the other way: `{[vv][vv]}` <-> `[{vv}{vv}]`."""
    size = len(stack.children[0].children)
    if any(child.kind != inner or len(child.children) != size for child in stack.children):
        return None
    lines = zip(*(child.children for child in stack.children), strict=True)
    return compose(inner, [compose(stack.kind, line) for line in lines])


def _lift_hooks(column: Shape) -> Shape | None:
    """Hooks at the ends of horizontals leave the column: `{[hc]h}` -> `[{hh}c]`."""
    left, middle, right = [], [], []
    for child in column.children:
        if child.kind == ROW and any(part.kind == HORIZONTAL for part in child.children):
            parts = list(child.children)
            if parts[0].kind == HOOK:
                left.append(parts.pop(0))
            if parts[-1].kind == HOOK:
                right.append(parts.pop())
            child = compose(ROW, parts)
        middle.append(child)
    if not left and not right:
        return None
    return compose(ROW, [compose(COLUMN, parts) for parts in (left, middle, right)])


def _enter_crossing(stack: Shape, parallel: str, crossing: str) -> Shape | None:
    """Parallels beside a crossing join it: `{hh(hv)}` -> `(v{hhh})`."""
    others = [child for child in stack.children if set(child.code) - set("[]{}()⟦⟧") != {parallel}]
    if len(others) != 1 or others[0].kind != CROSS or crossing not in others[0].code:
        return None
    cross = others[0]
    along = [c for c in cross.children if parallel in c.code and crossing not in c.code]
    if not along:
        return None
    joined = [compose(CROSS, along) if child is cross else child for child in stack.children]
    rest = [child for child in cross.children if child not in along]
    return compose(CROSS, [compose(stack.kind, joined), *rest])
