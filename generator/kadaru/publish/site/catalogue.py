"""The signs as pages show them: drawn once, with their addresses and their relatives."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby

from markupsafe import Markup

from ...engine import prose
from ...engine.drawing.svg import Look, svg
from ...engine.frequency import known_as
from ...engine.index import Index
from ...engine.makeup import made_of
from ...engine.names import names_of
from ...engine.notation.gottstein import Gottstein
from ...engine.notation.shape import GOTTSTEIN
from ...engine.search.bitsets import members
from ...engine.search.run import look_alikes
from ...engine.signs import DETERMINATIVE, SYLLABLE, Form, Kind, Reading, Sign
from ...engine.spelling import key, spellings
from ..addresses import slugs

LOOK_ALIKES = 6
LOOK_ALIKE_COST = 1.2
GLOSS_VALUES, GLOSS_MEANINGS, GLOSS_LENGTH = 3, 2, 48


@dataclass(frozen=True, eq=False)
class Drawn:
    """A form: its `number` in the Index, and its `variant` within the sign, counted from 1."""

    card: Card
    number: int
    variant: int
    form: Form
    counts: Gottstein
    svg: Markup

    @property
    def file(self) -> str:
        return f"{self.card.page}{self.variant}.svg"

    @property
    def link(self) -> str:
        return self.card.page + (f"#form-{self.variant}" if self.variant > 1 else "")


@dataclass(eq=False)
class Card:
    """All that is said of one sign."""

    sign: Sign
    label: str
    slug: str
    readings: list[tuple[Kind, list[Reading]]]
    forms: list[Drawn] = field(default_factory=list)
    made_of: list[Card] = field(default_factory=list)
    inside: list[Card] = field(default_factory=list)

    @property
    def page(self) -> str:
        return f"signs/{self.slug}/"

    @cached_property
    def known(self) -> str:
        """The value by which readers know the sign, if that is not its name."""
        return known_as(self.sign)

    @property
    def other_names(self) -> list[str]:
        """The aliases that are more than another spelling of a reading."""
        known = set(map(key, names_of(self.sign._replace(aliases=()))))
        distinct = {key(alias): alias for alias in reversed(self.sign.aliases)}
        return [alias for folded, alias in reversed(distinct.items()) if folded not in known]

    @cached_property
    def gloss(self) -> str:
        """A few values and meanings, enough to tell whether this is the sign one had in mind."""
        syllabic = next((found for kind, found in self.readings if kind.role == SYLLABLE), [])
        values = [value for reading in syllabic for value in spellings(reading.value)]
        words = (r for kind, found in self.readings if kind.role != DETERMINATIVE for r in found)
        meanings = [prose.plain(reading.meanings[0]) for reading in words if reading.meanings]
        parts = (values[:GLOSS_VALUES], list(dict.fromkeys(meanings))[:GLOSS_MEANINGS])
        gloss = " · ".join(", ".join(part) for part in parts if part)
        return gloss if len(gloss) <= GLOSS_LENGTH else gloss[: GLOSS_LENGTH - 1] + "…"


class Catalogue:
    """`cards` and `forms` run in step with the Index's `signs` and `forms`."""

    def __init__(self, index: Index, look: Look) -> None:
        self.index = index
        self.look = look
        self.sign_list = index.sign_list
        folders = slugs(sign.id for sign in index.signs)
        self.cards = [self._card(sign, folders[sign.id]) for sign in index.signs]
        self.by_id = {card.sign.id: card for card in self.cards}
        for card, forms in zip(self.cards, index.forms_of, strict=True):
            card.forms += self._drawn(card, forms)
            card.made_of += [self.cards[part] for part in made_of(index.names, card.sign)]
            for part in card.made_of:
                part.inside.append(card)
        self.forms = [drawn for card in self.cards for drawn in card.forms]

    def _card(self, sign: Sign, slug: str) -> Card:
        by_kind = groupby(sign.readings, key=lambda reading: reading.kind)
        readings = [(self.sign_list.kind(kind), list(found)) for kind, found in by_kind]
        return Card(sign, self.sign_list.label(sign), slug, readings)

    def _drawn(self, card: Card, forms: range) -> Iterator[Drawn]:
        for variant, form in enumerate(forms, 1):
            title = f"{card.sign.name}, {card.label}" + f", form {variant}" * (len(forms) > 1)
            drawing = Markup(svg(self.index.layout(form), self.look, title=title))
            written, counts = self.index.forms[form], self.index.counts[form]
            yield Drawn(card, form, variant, written, counts, drawing)

    def may_be_inside_others(self, position: int) -> bool:
        """False where a search for the signs that contain this one is sure to find none."""
        own = self.index.forms_of[position]
        forms = self.index.may_encompass(self.index.views(own[0], GOTTSTEIN), GOTTSTEIN)
        return bool(self.cards[position].inside) or any(form not in own for form in members(forms))

    def look_alikes(self, position: int) -> list[Drawn]:
        found = look_alikes(self.index, position, LOOK_ALIKES, LOOK_ALIKE_COST)
        return [self.by_id[result.sign].forms[result.form - 1] for result in found]
