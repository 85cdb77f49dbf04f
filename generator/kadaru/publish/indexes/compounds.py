"""The compounds in alphabetical order, for one sign's entry and for the index of them all."""

from __future__ import annotations

from typing import NamedTuple

from ...engine import prose
from ...engine.compounds import signs_in, written_as
from ...engine.index import Index
from ...engine.signs import Compound, Sign
from ...engine.spelling import alphabetical, initial
from .initials import OTHERS, Initial, by_initial


class CompoundEntry(NamedTuple):
    """`sign` lists the compound. `run` is empty if the list lacks one of its signs.

    The index has a named compound twice: under its spelling, and `by_name`.
    """

    compound: Compound
    sign: Sign
    run: tuple[Sign, ...]
    by_name: bool = False

    @property
    def heading(self) -> str:
        """What the entry is filed under, as prose."""
        return self.compound.name if self.by_name else self.compound.spelling

    @property
    def also(self) -> str:
        """The name after a spelling, or the spelling after a name, as prose; often empty."""
        return self.compound.spelling if self.by_name else self.compound.name


def compounds_by_sign(index: Index) -> dict[str, list[CompoundEntry]]:
    """Each sign's compounds by their spelling. Every sign's id is a key."""
    found: dict[str, list[CompoundEntry]] = {sign.id: [] for sign in index.signs}
    for compound, under, run in index.names.words.listed:
        signs = tuple(index.signs[position] for position in run)
        for position in under:
            sign = index.signs[position]
            found[sign.id].append(CompoundEntry(compound, sign, signs))
    return {sign_id: sorted(listed, key=_place) for sign_id, listed in found.items()}


def compound_index(index: Index) -> tuple[Initial[CompoundEntry], ...]:
    """Sign by sign, so that all of `A.…` comes before `AB.…`."""
    found = []
    for compound, under, run in index.names.words.listed:
        entry = CompoundEntry(compound, index.signs[under[0]], tuple(index.signs[n] for n in run))
        found += [entry, entry._replace(by_name=True)] if compound.name else [entry]
    return by_initial(sorted(found, key=_place), _letter)


def _signs(entry: CompoundEntry) -> list[str]:
    spellings, names = written_as(entry.compound)
    written = names if entry.by_name else spellings
    return signs_in(written[0] if written else prose.plain(entry.heading))


def _place(entry: CompoundEntry) -> tuple[object, ...]:
    return [alphabetical(name)[:2] for name in _signs(entry)], entry.heading, entry.also


def _letter(entry: CompoundEntry) -> str:
    return next(map(initial, _signs(entry)), OTHERS)
