"""Seeded look-ups made from forms: traced unsteadily, broken, or described with slips."""

from math import ceil

from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.notation.parse import parse
from kadaru.engine.notation.shape import NOTHING, compose, leaves, shape_of
from kadaru.engine.search.near.sketch import strokes_of
from kadaru.engine.search.query import Query

CONFUSIONS = {"h": "ddu", "v": "dc", "d": "cchv", "u": "hhc", "c": "dddv"}
# How far towards each side a point lies, on a canvas squared to 1 by 1.
DEPTHS = {
    "left": lambda x, y: 1 - x,
    "right": lambda x, y: x,
    "top": lambda x, y: 1 - y,
    "bottom": lambda x, y: y,
    "middle": lambda x, y: 1 - 2 * abs(x - 0.5),
}
WORN = "worn"  # no side: wedges are lost here and there
SIDES = ("left",) * 3 + ("right",) * 3 + ("top", "bottom", "bottom", "middle")


def surviving(layout, sides, rng):
    """The wedges that are left when the sides break off and take 10 to 55% of them."""
    wedges = list(layout.wedges)
    if not sides:
        return wedges
    if WORN in sides:
        kept = rng.sample(wedges, ceil(len(wedges) * rng.uniform(0.6, 0.9)))
        return [wedge for wedge in wedges if wedge in kept]

    def depth(wedge):
        point = wedge.head + (wedge.tail - wedge.head) / 4
        deepest = max(DEPTHS[side](point.real / layout.width, point.imag) for side in sides)
        return deepest + rng.gauss(0, 0.04)

    kept = sorted(wedges, key=depth)[: max(2, round(len(wedges) * rng.uniform(0.45, 0.9)))]
    return [wedge for wedge in wedges if wedge in kept]


def cut_short(wedge, edge):
    """The wedge without the part of its tail that lies in a break on the right."""
    run = wedge.tail - wedge.head
    if wedge.kind == "c" or wedge.tail.real <= edge:
        return wedge
    return wedge._replace(tail=wedge.head + run * (edge - wedge.head.real) / run.real)


def traced(code, rng, sides=()):
    """Strokes in an unsteady hand. In half of the tracings a wedge is missed or added."""
    layout = lay_out(parse(code))
    wedges = surviving(layout, sides, rng)
    if "right" in sides and rng.random() < 0.7:
        wedges = [cut_short(wedge, max(w.head.real for w in wedges) + 0.25) for wedge in wedges]
    slip = rng.choice(["miss", "miss", "double", "stray", "", "", "", ""])
    victim = rng.choice(wedges)
    if slip == "miss" and len(wedges) > 4:
        wedges.remove(victim)
    elif slip in ("double", "stray") and len(wedges) > 3:
        step = (0.15j if victim.kind == "h" else 0.15) * rng.choice([-1, 1])
        if slip == "stray":
            step = complex(rng.uniform(0, layout.width), rng.uniform(0, 0.8)) - victim.head
        wedges.append(victim._replace(head=victim.head + step, tail=victim.tail + step))
    stretch, slant, tilt = rng.uniform(0.8, 1.4), rng.gauss(0.04, 0.07), rng.gauss(0, 0.04)
    bulge = rng.gauss(0, 0.25)

    def shaky(point):
        x, y = point.real + rng.gauss(0, 0.025), point.imag + rng.gauss(0, 0.025)
        x += bulge * x * (1 - x / layout.width)
        return complex(x * stretch + y * slant, y + x * tilt)

    moved = []
    for wedge in wedges:
        shift = complex(rng.gauss(0, 0.05), rng.gauss(0, 0.04))
        head, run = wedge.head + shift, wedge.tail - wedge.head
        if wedge.kind == "d" and abs(run) < 0.5 and rng.random() < 0.5:
            wedge = wedge._replace(kind="c", width=0.4)
        elif wedge.kind in "du":
            run = complex(run.real, run.imag * rng.uniform(0.4, 1.1))
        tail = head + run * rng.uniform(0.75, 1.15)
        moved.append(wedge._replace(head=shaky(head), tail=shaky(tail)))
    return Query(strokes=strokes_of(moved), limit=10)


def described(code, rng, sides=()):
    """The bare shape. In two cases of three a wedge is missed, added, mistaken or misplaced."""
    tree = parse(code)
    kept = {wedge.number for wedge in surviving(lay_out(tree), sides, rng)}
    shape = shape_of(tree.root)
    victim = rng.choice([leaf for leaf in leaves(shape) if leaf.wedge in kept])
    slips = ["miss", "double", "mistake", "misplace", "", ""]
    slip = rng.choice(slips) if len(kept) > 3 else ""

    def retell(part, parent):
        if part.children:
            told = [retell(child, part.kind) for child in part.children]
            if slip == "misplace" and any(child is victim for child in part.children):
                # It is taken to stand beside its group, or over it, and not in it.
                n = next(n for n, child in enumerate(part.children) if child is victim)
                pair = [told.pop(n), compose(part.kind, told)]
                return compose("{" if part.kind == "[" else "[", pair[:: -1 if n else 1])
            return compose(part.kind, told)
        if part.wedge not in kept or (part is victim and slip == "miss"):
            return NOTHING
        if part is victim and slip == "double":
            return compose("[" if parent == "(" else parent, [part, part])
        if part is victim and slip == "mistake":
            kind = rng.choice(CONFUSIONS[part.kind])
            return part._replace(code=kind, kind=kind)
        return part

    return Query(code=retell(shape, "[").code, limit=10)


def look_ups(forms, rng):
    """For (sign id, code) pairs: the queries of each kind, each with its right answer."""

    def sides():
        return tuple(sorted(set(rng.choices(SIDES, k=rng.choice([1, 1, 2])))))

    def whole(make, code):
        # A break often runs beside a sign and takes nothing of it.
        return make(code, rng)._replace(broken=sides() if rng.random() < 0.3 else ())

    def broken(make, code):
        lost = sides()
        return make(code, rng, lost)._replace(broken=lost)

    makers = {
        "typed, whole": lambda code: whole(described, code),
        "typed, broken": lambda code: broken(described, code),
        "typed, break not given": lambda code: described(code, rng, sides()),
        "typed, worn": lambda code: described(code, rng, (WORN,)),
        "drawn, whole": lambda code: whole(traced, code),
        "drawn, broken": lambda code: broken(traced, code),
        "drawn, break not given": lambda code: traced(code, rng, sides()),
        "drawn, worn": lambda code: traced(code, rng, (WORN,)),
    }
    return {name: [(sign, make(code)) for sign, code in forms] for name, make in makers.items()}
