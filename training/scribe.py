"""A form's placed wedges -> the wedges as one scribe happened to press them."""

from __future__ import annotations

from cmath import rect
from collections.abc import Callable
from itertools import pairwise, permutations
from math import exp
from random import Random

from kadaru.engine.drawing.placed import Wedge
from kadaru.engine.notation.tree import DOWNWARD, HOOK, HORIZONTAL, UPWARD, VERTICAL
from kadaru.engine.picture.features import extent

from .forms import Model, Wedges

SLIP_CHANCE = 0.35
LOST_WEDGE_CHANCE = 0.1
SPREAD_CHANCE = 0.55
USUAL_HEAD = 0.3
CLOSEST = 0.12  # parallel wedges


def written(random: Random, model: Model, stretch: float) -> list[Wedge]:
    """`stretch` is how much wider than the list this scribe writes."""
    slipped = model.slips and random.random() < SLIP_CHANCE
    wedges = list(random.choice(model.slips) if slipped else model.wedges)
    if len(wedges) > 6 and random.random() < LOST_WEDGE_CHANCE:
        wedges.remove(min(random.sample(wedges, 3), key=lambda w: abs(w.tail - w.head)))
    wedges = _other_kinds(random, warped(random, tuple(wedges), stretch))
    return _disturbed(random, _doubles_moved(random, wedges))


def warped(random: Random, wedges: Wedges, stretch: float, force: float = 1.0) -> list[Wedge]:
    """Gives the parts of a sign other shares of its room. Wedges that met still meet."""
    wedges = _bunched(random, wedges, force)
    corner, width, _ = extent(wedges)
    new_width = width * stretch * exp(random.gauss(0, 0.12 * force))
    across = _uneven(random, 2 + round(width * 1.5), 0.3 * force)
    down = _uneven(random, 3, 0.22 * force)
    lift, squeeze = _body(random, wedges, force)
    slope = random.gauss(0, 0.05 * force)

    def move(point: complex, kind: str) -> complex:
        x, y = across((point - corner).real / width), down(point.imag)
        if kind != VERTICAL or 0.2 < point.imag < 0.9:
            y = y * squeeze + lift
        return complex(x * new_width, y + slope * (x - 0.5))

    return [w._replace(head=move(w.head, w.kind), tail=move(w.tail, w.kind)) for w in wedges]


def _body(random: Random, wedges: Wedges, force: float) -> tuple[float, float]:
    """A shift and a scale for the heights of all but the ends of the verticals.

    Print keeps horizontals clear of the verticals' heads. Many scribes spread them over the line.
    """
    levels = [w.head.imag for w in wedges if w.kind == HORIZONTAL]
    top, bottom = min(levels, default=0.0), max(levels, default=0.0)
    if bottom - top > 0.2 and random.random() < SPREAD_CHANCE * force:
        reach = max(random.uniform(0.3, 0.6), (bottom - top) * random.uniform(0.8, 1.1))
        scale = min(reach / (bottom - top), 1.4)
        middle = (top + bottom) / 2
        return middle + (0.53 - middle) * random.uniform(0.4, 1.1) - middle * scale, scale
    has_vertical = any(wedge.kind == VERTICAL for wedge in wedges)
    scale = 1 - random.uniform(0, 0.3 if has_vertical else 0.2) * force
    return random.uniform(0.35, 0.75) * (1 - scale), scale


def _bunched(random: Random, wedges: Wedges, force: float) -> Wedges:
    """Verticals side by side, and hooks in a row, stand closer on clay than in print."""
    closeness = random.uniform(0, 0.5) * force
    places = sorted((w.head.real, w.kind) for w in wedges)
    # From where, over what length, and how much of that is taken out.
    cuts = [
        (x, next_x - x, min(closeness * random.uniform(0.7, 1.3), 1 - CLOSEST / (next_x - x)))
        for (x, kind), (next_x, next_kind) in pairwise(places)
        if kind == next_kind != HORIZONTAL and CLOSEST < next_x - x < 0.7
    ]
    # Short horizontals need more room than print gives them.
    room = random.uniform(0, 0.25) * force
    for (x, kind), (next_x, next_kind) in pairwise(places):
        if (kind, next_kind) == (HORIZONTAL, VERTICAL) and 0.1 < next_x - x < 0.55:
            cuts.append((x, next_x - x, -room / (next_x - x)))

    def move(point: complex) -> complex:
        return point - sum(min(max(point.real - x, 0), run) * cut for x, run, cut in cuts)

    def moved(wedge: Wedge) -> Wedge:
        head = move(wedge.head)
        keeps_size = wedge.kind == HOOK or (
            wedge.kind == DOWNWARD and abs(wedge.tail - wedge.head) < 0.6
        )
        tail = wedge.tail + head - wedge.head if keeps_size else move(wedge.tail)
        return wedge._replace(head=head, tail=tail)

    return tuple(map(moved, wedges))


def _doubles_moved(random: Random, wedges: list[Wedge]) -> list[Wedge]:
    """Where one wedge ends in the head of the next, that head may be anywhere along the two."""
    wanted = {VERTICAL: random.uniform(0.2, 0.5), HORIZONTAL: random.uniform(0.2, 0.5)}
    if random.random() < 0.4:
        return wedges
    for n, m in permutations(range(len(wedges)), 2):
        first, second = wedges[n], wedges[m]
        if first.kind == second.kind in wanted and abs(first.tail - second.head) < 0.02:
            joint = first.head + (second.tail - first.head) * wanted[first.kind]
            if abs(joint - second.head) < 0.22 and abs(joint - first.head) > CLOSEST:
                wedges[n], wedges[m] = first._replace(tail=joint), second._replace(head=joint)
    return wedges


def _uneven(random: Random, pieces: int, spread: float) -> Callable[[float], float]:
    """A rising line from (0, 0) to (1, 1), in pieces of different slope."""
    slopes = [exp(random.gauss(0, spread)) for _ in range(pieces)]
    total = sum(slopes)
    starts = [sum(slopes[:n]) for n in range(pieces)]

    def bend(share: float) -> float:
        n = min(max(int(share * pieces), 0), pieces - 1)
        return (starts[n] + slopes[n] * (share * pieces - n)) / total

    return bend


def _other_kinds(random: Random, wedges: list[Wedge]) -> list[Wedge]:
    """A hook and a short diagonal are the same impression, and copyists draw either."""
    to_hook = random.choice((0, 0, 0.3, 1))
    to_diagonal = random.choice((0, 0, 0, 0.3, 1))
    flatten = random.random() < 0.25
    changed = []
    for wedge in wedges:
        run = wedge.tail - wedge.head
        if wedge.kind == DOWNWARD and abs(run) < 0.55 and random.random() < to_hook:
            head, size = wedge.head + complex(-0.08, 0.07), random.uniform(0.3, 0.5)
            wedge = wedge._replace(kind=HOOK, head=head, tail=head + size * 0.7, width=size)
        elif wedge.kind == HOOK and wedge.width < 0.6 and random.random() < to_diagonal:
            head = wedge.head + run * 0.3 - 0.15j * wedge.width
            tail = head + rect(max(wedge.width * 0.8, 0.3), random.uniform(0.45, 0.9))
            wedge = wedge._replace(kind=DOWNWARD, head=head, tail=tail, width=USUAL_HEAD)
        elif wedge.kind in (DOWNWARD, UPWARD) and flatten and abs(run) > 0.5:
            wedge = wedge._replace(tail=wedge.tail - 1j * run.imag * random.uniform(0, 0.5))
        changed.append(wedge)
    return changed


def _disturbed(random: Random, wedges: list[Wedge]) -> list[Wedge]:
    """Each wedge is a little out of place, and the wedges of one kind are so together."""
    gauss = random.gauss
    care = random.uniform(0.008, 0.032)
    drift = {kind: complex(gauss(0, 0.035), gauss(0, 0.025)) for kind in "hvduc"}
    longer = {kind: gauss(0, 0.06) for kind in "hvduc"}
    stagger = gauss(-0.02, 0.13)
    right = max(max(wedge.tail.real, wedge.head.real) for wedge in wedges)
    last_stem = max((w.head.real for w in wedges if w.kind == VERTICAL), default=0.0)
    overshoot = random.uniform(0.1, 1.1) if 0 < right - last_stem < 0.7 and last_stem else 1.0
    heads = {wedge.head for wedge in wedges}
    drift[HOOK] += random.uniform(0, 0.08)  # their arms reach across what follows
    # A horizontal that runs into a hook often ends at its point.
    points = [w.head for w in wedges if w.kind == HOOK] if random.random() < 0.4 else []
    moved = []
    for wedge in wedges:
        kind, head, tail = wedge.kind, wedge.head, wedge.tail
        along = (tail - head) / (abs(tail - head) or 1)
        shift = drift[kind] + complex(gauss(0, care), gauss(0, care * 0.7))
        if kind == HORIZONTAL:
            if head.real < last_stem < tail.real:
                tail -= (tail.real - last_stem) * (1 - overshoot)
            for point in points:
                if abs(
                    point.imag - tail.imag
                ) < 0.15 and head.real + 0.3 < point.real < tail.real < min(
                    point.real + 0.45, last_stem + 0.05
                ):
                    tail = complex(point.real + 0.05, tail.imag)
            if abs(tail - head) > 0.3:
                head += stagger * (head.imag - 0.5) + gauss(0, care * 1.3)
        if kind != HOOK and wedge.tail not in heads:
            more = longer[kind] + gauss(0, care * 1.3)
            tail += along * complex(max(more, -0.3 * abs(tail - head)), gauss(0, care * 0.6))
        moved.append(wedge._replace(head=head + shift, tail=tail + shift))
    return moved
