"""Seeded look-ups made from forms: traced unsteadily, broken, or described with slips."""

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.notation.parse import parse
from kadaru.engine.notation.shape import compose, leaves, shape_of
from kadaru.engine.search.query import Query

CONFUSIONS = {"h": "d", "v": "d", "d": "c", "u": "h", "c": "d"}


def strokes_of(wedges):
    return tuple(
        (((w.head + w.tail) / 2).real, ((w.head + w.tail) / 2).imag, w.width)
        if w.kind == "c"
        else (w.head.real, w.head.imag, w.tail.real, w.tail.imag)
        for w in wedges
    )


def surviving(wedges, side, rng):
    """The wedges whose heads are left when 30 to 50% of the sign breaks off on one side."""
    if not side:
        return list(wedges)
    place = {
        "left": lambda w: -w.head.real,
        "right": lambda w: w.head.real,
        "top": lambda w: -w.head.imag,
        "bottom": lambda w: w.head.imag,
    }[side]
    kept = sorted(wedges, key=place)[: max(2, round(len(wedges) * rng.uniform(0.5, 0.7)))]
    return [w for w in wedges if w in kept]


def traced(code, rng, side=""):
    wedges = surviving(lay_out(parse(code)).wedges, side, rng)
    if len(wedges) > 4 and rng.random() < 0.3:
        wedges.remove(rng.choice(wedges))
    stretch, slant = rng.uniform(0.8, 1.3), rng.gauss(0, 0.06)

    def shaky(point, shift):
        point += shift + complex(rng.gauss(0, 0.025), rng.gauss(0, 0.025))
        return complex(point.real * stretch + point.imag * slant, point.imag)

    moved = []
    for wedge in wedges:
        shift = complex(rng.gauss(0, 0.05), rng.gauss(0, 0.04))
        if wedge.kind == "d" and abs(wedge.tail - wedge.head) < 0.5 and rng.random() < 0.5:
            wedge = wedge._replace(kind="c", width=0.4)
        moved.append(wedge._replace(head=shaky(wedge.head, shift), tail=shaky(wedge.tail, shift)))
    return Query(strokes=strokes_of(moved), broken=(side,) if side else (), limit=10)


def described(code, rng, side="", told=True):
    """The bare shape, with one wedge missed, doubled or mistaken in six cases of ten."""
    tree = parse(code)
    kept = {w.number for w in surviving(lay_out(tree).wedges, side, rng)}
    shape = shape_of(tree.root)
    victim = rng.choice([leaf for leaf in leaves(shape) if leaf.wedge in kept])
    slip = rng.choice(["miss", "double", "mistake", "", ""]) if len(kept) > 3 else ""

    def retell(part, parent):
        if part.children:
            return compose(part.kind, [retell(child, part.kind) for child in part.children])
        if part.wedge not in kept or (part is victim and slip == "miss"):
            return compose("[", [])
        if part is victim and slip == "double":
            return compose(parent, [part, part])
        if part is victim and slip == "mistake":
            return part._replace(code=CONFUSIONS[part.kind], kind=CONFUSIONS[part.kind])
        return part

    return Query(code=retell(shape, "[").code, broken=(side,) if side and told else (), limit=10)


def look_ups(forms, rng):
    """For (sign id, code) pairs: the queries of each kind, each with its right answer."""

    def side():
        return rng.choice(["left", "right", "left", "right", "top", "bottom"])

    makers = {
        "typed whole": lambda code: described(code, rng),
        "typed, broken": lambda code: described(code, rng, side()),
        "typed part": lambda code: described(code, rng, side(), told=False),
        "drawn whole": lambda code: traced(code, rng),
        "drawn, broken": lambda code: traced(code, rng, side()),
    }
    return {name: [(sign, make(code)) for sign, code in forms] for name, make in makers.items()}
