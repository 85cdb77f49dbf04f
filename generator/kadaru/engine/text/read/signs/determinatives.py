"""The determinatives of a list, and on which side of its word each stands."""

from __future__ import annotations

import re
from functools import lru_cache

from ....signs import DETERMINATIVE, LOGOGRAM
from ....spelling import key, loose_key, spellings
from .lexicon import Lexicon, Signs

# For a list that does not say on which side they stand, or has them only as logograms.
_USUALLY_AFTER = "MEŠ ḪI.A ḪÁ DIDLI KI KAM KÁM MUŠEN KU₆ SAR"
_LETTERS = "d m f"
# Akkadian endings, which older editions raise after a logogram or a number: DINGIRᴸᴵᴹ, 1ᴱᴺ.
COMPLEMENTS = frozenset(map(key, ("LIM", "LUM", "LAM", "TIM", "TUM", "TAM", "TI", "ŠI", "EN")))
_OLD_MARKS_OF_A_MAN = ("I", "p", "1")


@lru_cache(maxsize=2)
def determinatives_of(lexicon: Lexicon) -> Determinatives:
    return Determinatives(lexicon)


class Determinatives:
    """`before` and `after` hold keys. One of two signs, as ḪUR.SAG, is in `pairs` as well."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.before: set[str] = set()
        self.after = {key(name) for name in _USUALLY_AFTER.split() if lexicon.signs_of(name)}
        synonyms = [(n, spellings(reading.value)) for n, reading in lexicon.readings(LOGOGRAM)]
        for sign, reading in lexicon.readings(DETERMINATIVE):
            names = set(spellings(reading.value))
            # SAL for MUNUS, GADA for GAD
            names.update(*(same for n, same in synonyms if n == sign and names & set(same)))
            keys = {key(name) for name in names if not name.isdecimal()}
            side = reading.meanings[0].partition(" ")[0] if reading.meanings else ""
            if side == "after":
                self.after |= keys
            else:
                self.before |= keys if side == "before" else keys - self.after
        self.before = {name for name in self.before if len(name) > 1 or name in _LETTERS}
        self.before |= {name for name in _LETTERS.split() if lexicon.signs_of(name)}
        self.pairs = {tuple(n.split(".")) for n in self.before | self.after if n.count(".") == 1}
        self._loose: dict[str, list[str]] = {}
        for name in sorted(self.before | self.after):
            self._loose.setdefault(loose_key(name), []).append(name)

    def is_letter(self, name: str) -> bool:
        return name.lower() in _LETTERS.split() and name.lower() in self.before

    def resembling(self, name: str) -> str:
        """The one that superscript letters stand for, which have no š and no accents."""
        alike = self._loose.get(loose_key(name), []) if name.isalpha() else []
        return alike[0] if len(alike) == 1 else ""

    def signs_of(self, name: str) -> Signs:
        """The signs of a raised name, which may also be a phonetic complement."""
        if re.fullmatch("[mfIp1][dD]|[MF]D", name) and name != "ID":
            parts = [self.signs_of(letter) for letter in name]
            return parts[0] + parts[1] if all(parts) else ()
        of_a_man = self.lexicon.signs_of("m") if name in _OLD_MARKS_OF_A_MAN else ()
        return of_a_man or self.lexicon.signs_of(name)
