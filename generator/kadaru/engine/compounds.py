"""The compounds of a list, each once, with the run of signs that writes it.

A compound's spelling is printed text. It may hold alternatives (`BA.ÚŠ, BA.UŠ`), optional signs
(`É.GI₄(.A)`) and, in Stelzer's list, its name (`KUG.SIG₁₇ (GUŠKIN)`).
"""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from . import prose
from .signs import Compound, Sign
from .spelling import key, spellings

MOST_OPTIONAL = 3  # each optional part doubles the spellings
MOST_NESTING = 3  # a compound may be spelled with the name of another

_REMARK = re.compile(r"\s*\[[^\[\]]*\]|\s\((?:or |[!?])[^()]*\)")
_PRINTED_NAME = re.compile(r"(.+?) \(((?:[^()]|\([^()]*\))+)\)")
_OPTIONAL = re.compile(r"(?<!×)\(([^()]*)\)")
_PART = re.compile(r"(?:×\([^()]*\)|[^\s.\-^{}=:()?!\"])+")


class Listed(NamedTuple):
    """A compound, the signs whose entries list it, and its `run`, all by position in the list.

    The run is empty if the list lacks one of its signs.
    """

    compound: Compound
    under: tuple[int, ...]
    run: tuple[int, ...]


def written_as(compound: Compound) -> tuple[list[str], list[str]]:
    """The plain spellings of a compound, the fullest first, and those of its name."""
    text, name = _REMARK.sub("", prose.plain(compound.spelling)), prose.plain(compound.name)
    if printed := None if name else _PRINTED_NAME.fullmatch(text):
        text, name = printed[1], printed[2]
    return _spelled_out(text), _spelled_out(name.replace("/", ", "))


def _spelled_out(text: str) -> list[str]:
    found = [spelling.strip() for spelling in text.split(", ")]
    for _ in range(MOST_OPTIONAL):
        found = [_OPTIONAL.sub(kept, each, count=1) for each in found for kept in (r"\1", "")]
    return [each for each in dict.fromkeys(map(str.strip, found)) if each]


def signs_in(spelling: str) -> list[str]:
    """The name of each sign in a word. `KA×A` is one sign, and `GIŠ^TUKUL-ti` has three."""
    return _PART.findall(spelling)


def word_key(spelling: str) -> str:
    """What all ways to join a word's signs share: `NU.GÁL` and `nu gal2` are `nu.gal2`."""
    return ".".join(map(key, signs_in(spelling)))


class Compounds:
    """`named` gives the positions of the signs that have a name or reading, the likeliest first."""

    def __init__(self, signs: Sequence[Sign], named: Callable[[str], list[int]]) -> None:
        self._named = named
        self._spelling_of: dict[str, str] = {}
        under: dict[Compound, list[int]] = {}
        for position, sign in enumerate(signs):
            for compound in sign.compounds:
                under.setdefault(compound, []).append(position)
        self.written = [written_as(compound) for compound in under]
        for runs, names in self.written:
            for name in names if runs else ():
                self._spelling_of.setdefault(key(name), runs[0])
        self.listed = [
            Listed(compound, tuple(dict.fromkeys(positions)), self._first_run(runs, positions))
            for (compound, positions), (runs, _) in zip(under.items(), self.written, strict=True)
        ]

    def _first_run(self, runs: list[str], own: Sequence[int]) -> tuple[int, ...]:
        return next(filter(None, (self.run(spelling, own) for spelling in runs)), ())

    def run(self, word: str, own: Sequence[int] = (), nesting: int = 0) -> tuple[int, ...]:
        """The signs of a word, or none if one is unknown. `own` signs win a shared reading."""
        run: list[int] = []
        for name in signs_in(word):
            found = self._named(name) or [n for s in spellings(name) for n in self._named(s)]
            if found:
                signs: tuple[int, ...] = (next((n for n in found if n in own), found[0]),)
            elif key(name) in self._spelling_of and nesting < MOST_NESTING:
                signs = self.run(self._spelling_of[key(name)], own, nesting + 1)
            else:
                signs = self.run(name.replace("+", "."), own, nesting) if "+" in name else ()
            if not signs:
                return ()
            run += signs
        return tuple(run)
