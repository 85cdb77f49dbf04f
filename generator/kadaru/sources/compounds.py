"""When two compounds are the same one, and how a sign's compounds are united."""

from __future__ import annotations

import re
from collections.abc import Iterable

from ..engine import prose
from ..engine.signs import Compound
from ..engine.spelling import key

# Stelzer prints a compound's name after its spelling: `UD.KA.BAR (ZABAR)`.
_NAMED = re.compile(r"(\S+) \(([^\s()]+)\)")


def unite(first: Iterable[Compound], second: Iterable[Compound]) -> tuple[Compound, ...]:
    """A compound of `second` completes the one with its name, else one with its spelling."""
    compounds = list(first)
    named: dict[str, int] = {}
    spelled: dict[str, int] = {}
    for n, compound in enumerate(compounds):
        names, spelling = _keys(compound)
        spelled.setdefault(spelling, n)
        for name in names:
            named.setdefault(name, n)
    for compound in second:
        names, spelling = _keys(compound)
        twin = next((named[name] for name in names or [spelling] if name in named), None)
        if twin is None and spelling in spelled:
            # One spelling can be read as two words, as BURANUN and ZIMBIR are.
            has_name = _keys(compounds[spelled[spelling]])[0]
            twin = None if names and has_name else spelled[spelling]
        if twin is not None and compound.name and _respells(compounds[twin], spelling):
            compound = compound._replace(meanings=compound.meanings or compounds[twin].meanings)
            twin = None
        if twin is None:
            twin = len(compounds)
            compounds.append(compound)
        else:
            compounds[twin] = _completed(compounds[twin], compound)
        named |= dict.fromkeys(names, twin)
    return tuple(compounds)


def _parted(compound: Compound) -> Compound:
    printed = None if compound.name else _NAMED.fullmatch(compound.spelling)
    return Compound(printed[1], compound.meanings, printed[2]) if printed else compound


def _keys(compound: Compound) -> tuple[list[str], str]:
    """Of each spelling of its name, as in `KARAŠ, GÁRAŠ`, and of its run of signs."""
    compound = _parted(compound)
    names = prose.plain(compound.name).split(", ") if compound.name else []
    return list(map(key, names)), key(prose.plain(compound.spelling))


def _respells(kept: Compound, spelling: str) -> bool:
    """A name that is only printed cannot be looked up, so another spelling of it must be kept."""
    names, own_spelling = _keys(kept)
    return bool(names) and not kept.name and own_spelling != spelling


def _completed(kept: Compound, other: Compound) -> Compound:
    meanings = kept.meanings or other.meanings
    if other.name and not kept.name:
        return Compound(_parted(kept).spelling, meanings, other.name)
    spelling = other.spelling if _keys(other)[0] and not _keys(kept)[0] else kept.spelling
    return Compound(spelling, meanings, kept.name)
