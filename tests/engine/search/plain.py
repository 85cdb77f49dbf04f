"""The definition of an exact match, as plainly as it can be run. It shares no code with `exact`.

A shape is its wedges and, for each pair, how they stand at their last common ancestor.
"""

from itertools import product

from kadaru.engine.notation.normalize import normalize
from kadaru.engine.notation.parse import parse
from kadaru.engine.notation.shape import shape_of


def relations(shape):
    """The wedges, and the relation of each ordered pair of their positions."""
    wedges, between = [], {}

    def walk(node):
        if not node.children:
            wedges.append(node)
            return [len(wedges) - 1]
        earlier = []
        for child in node.children:
            inside = walk(child)
            for a, b in product(earlier, inside):
                between[a, b] = node.kind
                between[b, a] = node.kind if node.kind == "(" else "after " + node.kind
            earlier += inside
        return earlier

    walk(shape)
    return wedges, between


def spelled_out(code):
    """The code with each ⟦ ⟧ as a row and as a column."""
    start = code.rfind("⟦")
    if start < 0:
        return [code]
    before, (inside, after) = code[:start], code[start + 1 :].split("⟧", 1)
    return [c for a, b in ("[]", "{}") for c in spelled_out(before + a + inside + b + after)]


def prepared(code, mode="standard"):
    written = [shape_of(parse(each).root, mode) for each in spelled_out(code)]
    shapes = {shape.code: shape for shape in (*written, *map(normalize, written)) if shape.kind}
    return [relations(shape) for shape in shapes.values()]


def embeds(query, form, chosen=(), among=None):
    (ours, our_relations), (theirs, their_relations) = query, form
    n = len(chosen)
    return n == len(ours) or any(
        embeds(query, form, (*chosen, candidate), among)
        for candidate, wedge in enumerate(theirs)
        if candidate not in chosen
        and ours[n].kind in (wedge.kind, "*")
        and (among is None or wedge.wedge in among)
        and all(our_relations[i, n] == their_relations[j, candidate] for i, j in enumerate(chosen))
    )


def encompasses(form, query, among=None):
    """For two `prepared` codes. With `among`, only the form's wedges of those numbers count."""
    return any(embeds(ours, theirs, among=among) for ours in query for theirs in form)
