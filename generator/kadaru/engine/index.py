"""All that search needs of a list. The slow parts can be worked out once and shipped as JSON."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any, NamedTuple

from .drawing.layout import lay_out
from .drawing.placed import Layout
from .frequency import rarities
from .names import Names
from .notation.gottstein import Gottstein, gottstein
from .notation.parse import parse
from .notation.shape import MODES, STANDARD, shape_of
from .notation.tree import DOWNWARD, Tree
from .search import exact
from .search.bitsets import members, sets_by_feature
from .search.near import grid
from .search.near.costs import DRAWN, TYPED
from .search.near.shortlist import Shortlister, lanes_of_costs
from .search.near.sketch import Mark, Sketch, sketch_of_layout
from .signs import Compound, Form, Kind, Reading, Sign, SignList

_SCALE = 1000  # sketches have three decimals


class Priors(NamedTuple):
    """What each form costs before any wedge is compared, and the same for the shortlist."""

    costs: list[float]
    lanes: int


class Index:
    """Forms are numbered through the whole list. Whatever is derived from one is made on demand."""

    def __init__(self, sign_list: SignList) -> None:
        self.sign_list = sign_list
        self.signs = sign_list.signs
        self.names = Names(sign_list)
        self.forms = [form for sign in self.signs for form in sign.forms]
        self.sign_of: list[int] = []
        self.forms_of: list[range] = []
        for position, sign in enumerate(self.signs):
            self.forms_of.append(range(len(self.sign_of), len(self.sign_of) + len(sign.forms)))
            self.sign_of += [position] * len(sign.forms)
        self._trees: dict[str, Tree] = {}
        self._layouts: dict[str, Layout] = {}
        self._views: dict[tuple[str, str], exact.Views] = {}
        self._sketches: dict[int, Sketch] = {}
        self._packed: list[list[int]] = []
        self._priors: dict[tuple[float, float], Priors] = {}
        self._sets: dict[str, dict[str, int]] = {}

    def tree(self, form: int) -> Tree:
        code = self.forms[form].code
        if code not in self._trees:
            self._trees[code] = parse(code)
        return self._trees[code]

    def layout(self, form: int) -> Layout:
        code = self.forms[form].code
        if code not in self._layouts:
            self._layouts[code] = lay_out(self.tree(form))
        return self._layouts[code]

    def views(self, form: int, mode: str) -> exact.Views:
        code = self.forms[form].code
        if DOWNWARD not in code and "T" not in code:
            mode = STANDARD  # the modes differ only in downward diagonals
        if (code, mode) not in self._views:
            self._views[code, mode] = exact.views(self.tree(form).root, mode)
        return self._views[code, mode]

    def sketch(self, form: int) -> Sketch:
        if form not in self._sketches:
            self._sketches[form] = (
                _unpack(self._packed[form]) if self._packed else sketch_of_layout(self.layout(form))
            )
        return self._sketches[form]

    @cached_property
    def counts(self) -> list[Gottstein]:
        return [gottstein(shape_of(self.tree(form).root)) for form in range(len(self.forms))]

    @cached_property
    def sizes(self) -> bytes:
        """The number of wedges in each form."""
        return bytes([count.category for count in self.counts])

    @cached_property
    def aspects(self) -> list[float]:
        return [self.sketch(form).aspect for form in range(len(self.forms))]

    @cached_property
    def places(self) -> list[list[int]]:
        return [grid.places(self.sketch(form)) for form in range(len(self.forms))]

    @cached_property
    def shortlister(self) -> Shortlister:
        return Shortlister(grid.Grid(self.places), self.sizes, self.aspects)

    def priors(self, variant: float, rarity: float) -> Priors:
        """With these costs for a form that is not its sign's first, and for a rare sign."""
        if (variant, rarity) not in self._priors:
            of_forms = [
                rarity * rare + (0.0 if form == forms[0] else variant)
                for rare, forms in zip(rarities(self.signs), self.forms_of, strict=True)
                for form in forms
            ]
            self._priors[variant, rarity] = Priors(of_forms, lanes_of_costs(of_forms))
        return self._priors[variant, rarity]

    def _sets_for(self, mode: str) -> dict[str, int]:
        if mode not in self._sets:
            self._sets[mode] = sets_by_feature(
                self.views(form, mode).features for form in range(len(self.forms))
            )
        return self._sets[mode]

    def may_encompass(self, query: exact.Views, mode: str) -> int:
        """A set that holds every form that encompasses the query, and few that do not."""
        sets = self._sets_for(mode)
        found = 0
        for shape in query.shapes:
            forms = (1 << len(self.forms)) - 1
            for feature in exact.features(shape):
                forms &= sets.get(feature, 0)
            found |= forms
        return found

    def smallest_first(self, forms: int) -> list[int]:
        return sorted(members(forms), key=self.sizes.__getitem__)

    def warm_up(self) -> Iterator[None]:
        """Work ahead in small steps, for a browser to take while the user is thinking."""
        for costs in (DRAWN, TYPED):
            self.priors(costs.variant, costs.rarity)
            yield from self.shortlister.warm_up(costs)
        yield from self.names.warm_up()
        for form in range(len(self.forms)):
            self.sketch(form)
            self.views(form, STANDARD)
            yield
        self._sets_for(STANDARD)

    def to_json(self) -> dict[str, Any]:
        return {
            "list": self.sign_list._replace(
                signs=tuple(sign._replace(notes=()) for sign in self.signs), credits=()
            ),
            "counts": self.counts,
            "sketches": [_pack(self.sketch(form)) for form in range(len(self.forms))],
            "places": self.places,
            "sets": {
                mode: {name: f"{forms:x}" for name, forms in self._sets_for(mode).items()}
                for mode in MODES
            },
        }

    @classmethod
    def from_json(cls, data: dict[str, Any]) -> Index:
        signs, title, numbering, kinds, _ = data["list"]
        index = cls(
            SignList(tuple(map(_sign, signs)), title, numbering, tuple(Kind(*k) for k in kinds))
        )
        index.counts = [Gottstein(*counts) for counts in data["counts"]]
        index._packed = data["sketches"]
        index.aspects = [packed[0] / _SCALE for packed in index._packed]
        index.places = data["places"]
        index._sets = {
            mode: {name: int(forms, 16) for name, forms in sets.items()}
            for mode, sets in data["sets"].items()
        }
        return index


def _sign(fields: list[Any]) -> Sign:
    sign_id, name, forms, readings, aliases, numbers, unicode, makeup, compounds, _, count = fields
    return Sign(
        sign_id,
        name,
        tuple([Form(code, tuple(tags), source) for code, tags, source in forms]),
        tuple([Reading(kind, value, tuple(said), *rest) for kind, value, said, *rest in readings]),
        tuple(aliases),
        tuple(map(tuple, numbers)),
        unicode,
        tuple(makeup),
        tuple([Compound(run, tuple(meanings), called) for run, meanings, called in compounds]),
        frequency=count,
    )


def _pack(sketch: Sketch) -> list[int]:
    packed = [round(sketch.aspect * _SCALE)]
    for mark in sketch.marks:
        places = (mark.head.real, mark.head.imag, mark.tail.real, mark.tail.imag)
        packed += [mark.kind, mark.number, *(round(place * _SCALE) for place in places)]
    return packed


def _unpack(packed: list[int]) -> Sketch:
    marks = []
    for start in range(1, len(packed), 6):
        kind, number, x, y, to_x, to_y = packed[start : start + 6]
        head, tail = complex(x / _SCALE, y / _SCALE), complex(to_x / _SCALE, to_y / _SCALE)
        marks.append(Mark(kind, head, tail, number))
    return Sketch(tuple(marks), packed[0] / _SCALE)
