"""Compares a box in a picture with every form of a list."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from functools import lru_cache
from itertools import chain
from math import fsum, hypot
from operator import mul

from ..index import Index
from . import line
from .features import box_features, form_features
from .grey import Bounds, Picture, check_picture, checked_box
from .ink import sign_ink
from .network import read_networks

TRUST = 0.8  # the networks are surer of a real copy than they have a right to be
_REMEMBERED = 8  # boxes


class Recogniser:
    """Keep one: it remembers the vectors of the forms, and what it saw in the last few boxes."""

    def __init__(self, weights: bytes) -> None:
        self._networks = read_networks(weights)
        self._forms: dict[str, list[float]] = {}
        self._seen = lru_cache(_REMEMBERED)(self._look)

    def costs(
        self,
        index: Index,
        picture: Picture,
        box: Bounds | None = None,
        broken: Collection[str] = (),
    ) -> list[float]:
        """For each form, how much less likely than the best it is to look like this, in nats."""
        ink, aspect = sign_ink(picture, checked_box(picture, box))
        vector = self.picture_vector(ink, aspect, broken)
        forms = (self._form(index, form) for form in range(len(index.forms)))
        scores = [fsum(map(mul, vector, form)) for form in forms]
        best = max(scores, default=0.0)
        return [(best - score) * TRUST for score in scores]

    def next_box(self, picture: Picture, box: Bounds) -> Bounds | None:
        """A box round the next sign in the line, if there is one."""
        return line.next_box(self._networks["line"], picture, checked_box(picture, box))

    def box_at(
        self, picture: Picture, x: float, y: float, height: float | None = None
    ) -> Bounds | None:
        """A box round the sign at a point, if there is one. `height` is a guess at its height."""
        check_picture(picture)
        return line.box_at(self._networks["line"], picture, x, y, height)

    def warm_up(self, index: Index) -> Iterator[None]:
        """Work ahead in small steps, for a browser to take while the user draws a box."""
        for network in self._networks.values():
            for layer in network.layers:
                _ = layer.weights
                yield
        for form in range(len(index.forms)):
            self._form(index, form)
            yield

    def picture_vector(
        self, ink: list[list[float]], aspect: float, broken: Collection[str]
    ) -> list[float]:
        told = box_features(aspect, broken)
        return self._networks["picture"]([self._seen(tuple(map(tuple, ink))) + told])[0]

    def form_vector(self, features: list[float]) -> list[float]:
        vector = self._networks["form"]([features])[0]
        length = hypot(*vector)
        return [value / length for value in vector]

    def _look(self, ink: tuple[tuple[float, ...], ...]) -> list[float]:
        return list(chain.from_iterable(self._networks["eye"](list(map(list, ink)))))

    def _form(self, index: Index, form: int) -> list[float]:
        code = index.forms[form].code
        if code not in self._forms:
            self._forms[code] = self.form_vector(form_features(index.layout(form).wedges))
        return self._forms[code]
