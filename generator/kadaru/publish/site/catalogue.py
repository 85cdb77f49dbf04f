"""The signs as pages show them: drawn once, with their addresses and their relatives."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property

from markupsafe import Markup

from ...engine import prose
from ...engine.drawing.svg import Look, svg
from ...engine.frequency import common_ids, known_as
from ...engine.index import Index
from ...engine.makeup import made_of
from ...engine.names import names_of
from ...engine.notation.gottstein import Gottstein, gottstein
from ...engine.notation.shape import GOTTSTEIN, shape_of
from ...engine.search.alike import look_alikes
from ...engine.search.bitsets import members
from ...engine.search.coding.short import short_code
from ...engine.signs import DETERMINATIVE, PERIOD_LABELS, SYLLABLE, Form, Kind, Reading, Sign
from ...engine.spelling import key, spellings
from ..addresses import slugs
from ..font.characters import characters
from ..indexes import CompoundEntry, compound_index, compounds_by_sign, periods_of, readings_by_kind

GLOSS_VALUES, GLOSS_MEANINGS, GLOSS_LENGTH = 3, 2, 48


@dataclass(frozen=True, eq=False)
class Drawn:
    """A form: its `number` in the Index, and its `variant` within the sign, counted from 1."""

    card: Card
    number: int
    variant: int
    form: Form
    catalogue: Catalogue

    @cached_property
    def svg(self) -> Markup:
        card, catalogue = self.card, self.catalogue
        which = f", form {self.variant}" if len(card.forms) > 1 else ""
        title = f"{card.sign.name}, {card.label}{which}"
        return Markup(svg(catalogue.index.layout(self.number), catalogue.look, title=title))

    @cached_property
    def counts(self) -> Gottstein:
        return gottstein(shape_of(self.catalogue.index.tree(self.number).root))

    @property
    def short_code(self) -> str:
        """What one would type to find the form."""
        return short_code(self.catalogue.index.tree(self.number))

    @property
    def periods(self) -> list[str]:
        return [PERIOD_LABELS[period] for period in periods_of(self.form)]

    @property
    def other_tags(self) -> list[str]:
        return [tag for tag in self.form.tags if tag not in PERIOD_LABELS]

    @property
    def file(self) -> str:
        return f"{self.card.page}{self.variant}.svg"

    @property
    def link(self) -> str:
        return self.card.page + (f"#form-{self.variant}" if self.variant > 1 else "")


@dataclass(eq=False)
class Card:
    """All that is said of one sign. Its commonest readings come first."""

    sign: Sign
    label: str
    slug: str
    readings: list[tuple[Kind, list[Reading]]]
    common: bool = False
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
        parts = [values[:GLOSS_VALUES], list(dict.fromkeys(meanings))[:GLOSS_MEANINGS]]
        if self.sign.frequency and self.readings and self.readings[0][0].role != SYLLABLE:
            parts.reverse()  # it is mostly read as a word
        gloss = " · ".join(", ".join(part) for part in parts if part)
        return gloss if len(gloss) <= GLOSS_LENGTH else gloss[: GLOSS_LENGTH - 1] + "…"


class Catalogue:
    """`cards` and `forms` run in step with the Index's `signs` and `forms`."""

    def __init__(self, index: Index, look: Look) -> None:
        self.index = index
        self.look = look
        self.sign_list = index.sign_list
        folders = slugs(sign.id for sign in index.signs)
        common, label = common_ids(index.signs), self.sign_list.label
        self.cards = [
            Card(
                sign,
                label(sign),
                folders[sign.id],
                readings_by_kind(self.sign_list, sign),
                sign.id in common,
            )
            for sign in index.signs
        ]
        self.by_id = {card.sign.id: card for card in self.cards}
        for card, forms in zip(self.cards, index.forms_of, strict=True):
            card.forms += [Drawn(card, n, v, index.forms[n], self) for v, n in enumerate(forms, 1)]
            card.made_of += [self.cards[part] for part in made_of(index.names, card.sign)]
            for part in card.made_of:
                part.inside.append(card)
        self.forms = [drawn for card in self.cards for drawn in card.forms]

    @cached_property
    def compounds(self) -> dict[str, list[CompoundEntry]]:
        return compounds_by_sign(self.index)

    @cached_property
    def in_compounds(self) -> dict[str, list[CompoundEntry]]:
        """By a sign's id, the compounds that have it and that only other signs list."""
        found: dict[str, list[CompoundEntry]] = {card.sign.id: [] for card in self.cards}
        own = {sign: {e.compound for e in listed} for sign, listed in self.compounds.items()}
        for entry in (e for initial in compound_index(self.index) for e in initial.entries):
            for sign in dict.fromkeys(sign.id for sign in entry.run):
                if not entry.by_name and entry.compound not in own[sign]:
                    found[sign].append(entry)
        return found

    @cached_property
    def characters(self) -> dict[str, str]:
        """What stands for each sign in the site's font, by its id."""
        return characters(self.sign_list)

    @cached_property
    def common(self) -> list[Card]:
        return [card for card in self.cards if card.common]

    def may_be_inside_others(self, position: int) -> bool:
        """False where a search for the signs that contain this one is sure to find none."""
        own = self.index.forms_of[position]
        forms = self.index.may_encompass(self.index.views(own[0], GOTTSTEIN), GOTTSTEIN)
        return bool(self.cards[position].inside) or any(form not in own for form in members(forms))

    @cached_property
    def _look_alikes(self) -> list[list[Drawn]]:
        forms = [drawn for card in self.cards for drawn in card.forms]
        return [[forms[form] for form in found] for found in look_alikes(self.index)]

    def look_alikes(self, position: int) -> list[Drawn]:
        return self._look_alikes[position]
