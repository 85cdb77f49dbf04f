"""Exact match: does a form contain the query's wedges, standing to each other as in the query?

Any two wedges stand in the relation of their last common ancestor: left of, above or crossing.
A form encompasses a query if the query's wedges can be given different wedges of the form with
the same kinds and relations. Stacks are matched greedily in polynomial time; only crossings need
a search, and a budget bounds that.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from ..errors import Budget
from ..notation.normalize import normalize
from ..notation.shape import Shape, compose, shape_of
from ..notation.tree import COLUMN, CROSS, EITHER, ROW, WEDGE_KINDS, WILDCARD, Node

MOST_STEPS = 300_000
STEPS_A_FORM = 100  # so that an ordinary code never runs out on a long list
MOST_CHOICES = 4  # so many ⟦ ⟧ stacks are tried both ways; further ones copy their choices

# Wedge counts are packed in one integer, ten bits a kind and the total first. With the top bit
# of each field set, one subtraction shows whether a node has enough of every kind.
_ONE = {kind: 1 + (1 << 10 * n) for n, kind in enumerate(WEDGE_KINDS, 1)} | {WILDCARD: 1}
_SPARE = sum(1 << 10 * n + 9 for n in range(len(WEDGE_KINDS) + 1))
_TOTAL = 511

Wedges = tuple[int, ...]


class Counted(NamedTuple):
    """A shape that knows how many wedges of each kind it holds."""

    kind: str
    children: tuple[Counted, ...]
    counts: int
    wedge: int


class Views:
    """The shapes under which a code is compared: as written, and normalized.

    A part can normalize differently from the whole, so normal forms alone would lose signs.
    """

    def __init__(self, shapes: tuple[Counted, ...], normal: frozenset[str]) -> None:
        self.shapes = shapes
        self.normal = normal

    @cached_property
    def features(self) -> tuple[str, ...]:
        return tuple(set().union(*map(features, self.shapes)))


def views(node: Node, mode: str) -> Views:
    written = _readings(shape_of(node, mode))
    normal = [normalize(shape) for shape in written]
    distinct = {shape.code: shape for shape in (*normal, *written) if shape.kind}
    return Views(tuple(map(_count, distinct.values())), frozenset(s.code for s in normal))


def size(code: Views) -> int:
    """The number of wedges, with wildcards."""
    return code.shapes[0].counts & _TOTAL


def _readings(shape: Shape) -> list[Shape]:
    """The shape with each ⟦ ⟧ read as a row and as a column."""
    choices = min(shape.code.count(EITHER), MOST_CHOICES)
    if not choices:
        return [shape]

    def turned(part: Shape, bits: int, seen: list[Shape]) -> Shape:
        if not part.children:
            return part
        kind = part.kind
        if kind == EITHER:
            kind = COLUMN if bits >> len(seen) % choices & 1 else ROW
            seen.append(part)
        return compose(kind, [turned(child, bits, seen) for child in part.children])

    return [turned(shape, bits, []) for bits in range(1 << choices)]


def _count(shape: Shape) -> Counted:
    if not shape.children:
        return Counted(shape.kind, (), _ONE[shape.kind], shape.wedge)
    return _group(shape.kind, [_count(child) for child in shape.children])


def _group(kind: str, children: Sequence[Counted]) -> Counted:
    return Counted(kind, tuple(children), sum([child.counts for child in children]), -1)


def new_budget(forms: int = 0) -> Budget:
    message = "this search was cut short: the code has too many crossing wedges"
    return Budget(MOST_STEPS + STEPS_A_FORM * forms, message)


def encompass(form: Views, query: Views, budget: Budget | None = None) -> Wedges | None:
    """The numbers of the form's wedges that match the query, or None."""
    matcher = _Matcher(budget or new_budget())
    for wanted in query.shapes:
        for shape in form.shapes:
            found = matcher.embed(wanted, shape)
            if found:
                return tuple(sorted(set(matcher.tightened(wanted, shape, found))))
    return None


class _Matcher:
    def __init__(self, budget: Budget) -> None:
        self.budget = budget
        self.known: dict[tuple[int, int, int], tuple[int, Wedges]] = {}

    def embed(self, query: Counted, form: Counted) -> Wedges:
        """The whole query anywhere in the form; empty if it is not there."""
        if (form.counts | _SPARE) - query.counts & _SPARE != _SPARE:
            return ()
        if not query.children:
            while form.children:
                for form in form.children:  # noqa: B020 (descends to the first such wedge)
                    if (form.counts | _SPARE) - query.counts & _SPARE == _SPARE:
                        break
            return (form.wedge,)
        if query.kind != CROSS:
            end, wedges = self.advance(query, 0, form)
            return wedges if end == len(query.children) else ()
        self.budget.spend()
        if form.kind == CROSS:
            return self.distribute(query.children, form.children)
        for child in form.children:
            if found := self.embed(query, child):
                return found
        return ()

    def tightened(self, query: Counted, form: Counted, found: Wedges) -> Wedges:
        """A match within one part of the form shows better than one that is spread over it."""
        for child in form.children:
            if child.children and (inner := self.embed(query, child)):
                return self.tightened(query, child, inner)
        return found

    def advance(self, stack: Counted, start: int, form: Counted) -> tuple[int, Wedges]:
        """Fits as many of a stack's parts from `start` on as the form can take.

        Returns the position of the first part that is left, and the form's wedges that were used.
        Taking the most is always right, since what is left can only become easier to place.
        """
        parts = stack.children
        if form.kind == stack.kind:
            wedges: Wedges = ()
            for child in form.children:
                start, more = self.advance(stack, start, child)
                wedges += more
                if start == len(parts):
                    break
            return start, wedges
        if (form.counts | _SPARE) - parts[start].counts & _SPARE != _SPARE:
            return start, ()
        if not form.children:
            return start + 1, (form.wedge,)
        memo = (id(stack), start, id(form))
        if memo not in self.known:
            first = self.embed(parts[start], form)
            best = (start + 1, first) if first else (start, ())
            for child in form.children if first else ():
                if child.children and best[0] < len(parts):
                    further = self.advance(stack, start, child)
                    best = further if further[0] > best[0] else best
            self.known[memo] = best
        return self.known[memo]

    def distribute(self, parts: tuple[Counted, ...], hosts: tuple[Counted, ...]) -> Wedges:
        """Seats each part of the query's crossing in a part of the form's, which is its host.

        Parts that share a host must cross inside it.
        """
        parts = tuple(sorted(parts, key=lambda part: -(part.counts & _TOTAL)))
        guests: list[list[Counted]] = [[] for _ in hosts]
        found: list[Wedges] = [() for _ in hosts]

        def seat(n: int, previous: int) -> bool:
            if n == len(parts):
                return True
            # Like wedges are interchangeable, so they are seated in one order only.
            alike = n and not parts[n].children and parts[n].kind == parts[n - 1].kind
            for host in range(previous if alike else 0, len(hosts)):
                self.budget.spend()
                party = [*guests[host], parts[n]]
                wedges = self.embed(_group(CROSS, party) if guests[host] else parts[n], hosts[host])
                if wedges:
                    before = guests[host], found[host]
                    guests[host], found[host] = party, wedges
                    if seat(n + 1, host):
                        return True
                    guests[host], found[host] = before
            return False

        return sum(found, ()) if seat(0, 0) else ()


def features(shape: Counted) -> set[str]:
    """Facts that hold of every form that encompasses this shape, to narrow a search at once.

    `h3` is three horizontals, `{h3` three of them one above another, `[hv` a horizontal left of
    a vertical.
    """
    found: set[str] = set()

    def chains(node: Counted) -> dict[str, int]:
        if not node.children:
            kind = node.kind
            return {} if kind == WILDCARD else {kind: 1, ROW + kind: 1, COLUMN + kind: 1}
        longest: dict[str, int] = {}
        for child in node.children:
            inner = chains(child)
            for a in WEDGE_KINDS:
                if a in longest:
                    found.update([node.kind + a + b for b in inner if len(b) == 1])
                    if node.kind == CROSS:
                        found.update([CROSS + b + a for b in inner if len(b) == 1])
            for name, n in inner.items():
                if len(name) == 1 or name[0] == node.kind:
                    longest[name] = longest.get(name, 0) + n
                elif n > longest.get(name, 0):
                    longest[name] = n
        return longest

    for name, most in chains(shape).items():
        found.update([f"{name}{n}" for n in range(len(name), most + 1)])
    return found
