"""A name -> the signs that write it. A name that is not clearly a reading is never guessed at."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from functools import cached_property, lru_cache

from .... import prose
from ....index import Index
from ....names import names_of
from ....signs import LOGOGRAM, SYLLABLE, Reading, Sign
from ....spelling import is_cuneiform, key, respellings, spellings
from ... import limits
from . import numerals
from .unicode_names import atf_name

Signs = tuple[int, ...]  # positions in the list

_DEEPEST_COMPOUND = 3
_LONGEST_COMPOUND = 24
_REMEMBERED_NAMES = 1 << 15
_MODIFIER = re.compile(r"(?:@[cv]|~\w{1,2})+$")  # ATF's marks for another form of the same sign
_TIMES = re.compile(r"(?<=[^\W_x])[xX](?=[^\W\d_]|\()")
_OPERATOR = re.compile(r"([×.+&%()])")


@lru_cache(maxsize=2)  # a live preview sets its text again at every key
def lexicon_of(index: Index) -> Lexicon:
    return Lexicon(index)


class Lexicon:
    def __init__(self, index: Index) -> None:
        self.names = index.names
        self.signs = index.signs
        self.sign_list = index.sign_list
        self.alphabet = {kind.id for kind in self.sign_list.kinds} - {"mark"} == {"letter"}
        self.corpus_size = sum(sign.frequency for sign in self.signs)
        self._found: dict[str, Signs] = {}

    def signs_of(self, name: str) -> Signs:
        """Empty if the name is unknown."""
        if name not in self._found:
            if len(self._found) > _REMEMBERED_NAMES:
                self._found.clear()
            self._found[name] = self._find(name, _DEEPEST_COMPOUND)
        return self._found[name]

    def single(self, name: str) -> int | None:
        """The sign that has this very reading. Of several, the one that has it as its name."""
        found = self.names.written.get(name) or self.names.exactly(name)
        return min(found, key=lambda n: not _is_called(self.signs[n], name), default=None)

    def spelled(self, signs: Signs) -> str:
        return ".".join(self.signs[position].name for position in signs)

    def frequency(self, name: str) -> int:
        """A reading's count in the corpus, in capitals or in small letters as it is written."""
        return self._frequencies[key(name), name.isupper()]

    def is_logogram(self, name: str) -> bool:
        """Whether it stands for a word. Many a sign's name is listed as a logogram with none."""
        return key(name) in self._words or key(name) in self.compounds

    def is_syllable(self, name: str) -> bool:
        return key(name) in self._syllables

    def readings(self, role: str) -> list[tuple[int, Reading]]:
        kinds = {kind.id for kind in self.sign_list.kinds if kind.role == role}
        return [(n, r) for n, s in enumerate(self.signs) for r in s.readings if r.kind in kinds]

    def _find(self, name: str, depth: int) -> Signs:
        if not name or len(name) > limits.MAX_NAME or depth < 0:
            return ()
        if name[0] == "#":
            return tuple(self.names.numbered(name)[:1])
        if name[0] == name[-1] == "|":
            return self._made_up(name[1:-1], depth)
        if re.fullmatch("[jJ][aeiuAEIU]", name) and not self.alphabet:
            name = "y" + name[1]  # as German editions spell it; no sign reads ŋa
        # ḪUR.SAG is listed as a determinative under its first sign.
        if (sign := self.single(name)) is not None and not self._runs_on(name, sign):
            return (sign,)
        if self.alphabet:
            return ()
        if signs := numerals.number_signs(name, self.single):
            return tuple(signs)
        if spelling := self.compounds.get(key(name)):
            return self._run(re.split(r"[-.\s]+(?![^()]*\))", spelling), depth)
        if not re.search("y(?![aeiu])", key(name)):  # `by` is English, and no spelling of bi
            for respelled in respellings(name):
                if (sign := self.single(respelled)) is not None:
                    return (sign,)
        if (sign := self._with_small_letters.get(_flat(name))) is not None:
            return (sign,)
        if (plain := _MODIFIER.sub("", name)) != name:
            return self._find(plain, depth - 1)
        return self._made_up(name, depth)

    def _runs_on(self, name: str, sign: int) -> bool:
        return "." in name[1:] and not _is_called(self.signs[sign], name)

    def _made_up(self, makeup: str, depth: int) -> Signs:
        """`KA×A` and `KA×GAR` by their parts; `I+NA` as its parts, if it is no one sign."""
        makeup = _TIMES.sub("×", makeup)
        if (sign := self._makeups.get(self._makeup_key(makeup))) is not None:
            return (sign,)
        parts = re.split(r"[.+](?![^()]*\))", makeup)
        if len(parts) > 1:
            return self._run(parts, depth)
        return () if (sign := self.single(makeup)) is None else (sign,)

    def _makeup_key(self, makeup: str) -> tuple[object, ...]:
        parts = [part for part in _OPERATOR.split(makeup.replace("+", ".")) if part not in "()"]
        return tuple(key(part) if (sign := self.single(part)) is None else sign for part in parts)

    def _run(self, names: list[str], depth: int) -> Signs:
        if len(names) > _LONGEST_COMPOUND:
            return ()
        found = [self._find(name, depth - 1) for name in names]
        return tuple(sign for signs in found for sign in signs) if all(found) else ()

    @cached_property
    def compounds(self) -> dict[str, str]:
        """The spelling of each compound that has a name, by the name's key."""
        return {
            key(name): prose.plain(compound.spelling)
            for sign in self.signs
            for compound in sign.compounds
            if compound.name
            for name in spellings(compound.name)
        }

    @cached_property
    def characters(self) -> dict[str, list[int]]:
        """The signs that each character, or run of characters, may stand for."""
        table: dict[str, list[int]] = {}
        for position, sign in enumerate(self.signs):
            for characters in filter(is_cuneiform, (sign.unicode, *sign.aliases)):
                table.setdefault(characters, []).append(position)
        return table

    @cached_property
    def tags(self) -> set[str]:
        return {tag.lower() for sign in self.signs for form in sign.forms for tag in form.tags}

    @cached_property
    def akkadograms(self) -> set[tuple[str, ...]]:
        """The keys of each word that the list prints in italic capitals."""
        italic = [
            text
            for sign in self.signs
            for compound in sign.compounds
            for kind, text in prose.runs(compound.spelling)
            if kind == prose.ITALIC
        ]
        italic += [r.value for _, r in self.readings(SYLLABLE) if r.meanings]
        words = (word.strip("-,") for text in italic for word in text.split())
        return {tuple(map(key, re.split("[-+]", word))) for word in words if word.isupper()}

    @cached_property
    def _makeups(self) -> dict[tuple[object, ...], int]:
        """By the list's own make-ups, and else by the names of its characters, as ATF has them."""
        named = {
            self._makeup_key(name): signs[0]
            for character, signs in self.characters.items()
            if len(character) == 1 and (name := atf_name(character))
        }
        return named | {
            self._makeup_key(makeup): position
            for position in reversed(range(len(self.signs)))
            for makeup in self.signs[position].makeup
            if _OPERATOR.search(makeup)
        }

    @cached_property
    def _frequencies(self) -> Counter[tuple[str, bool]]:
        counts: Counter[tuple[str, bool]] = Counter()
        for sign in self.signs:
            for reading in sign.readings:
                for name in spellings(reading.value) if reading.frequency else ():
                    counts[key(name), name.isupper()] += reading.frequency
        return counts

    @cached_property
    def _words(self) -> set[str]:
        readings = self.readings(LOGOGRAM)
        return {key(name) for _, r in readings if r.meanings for name in spellings(r.value)}

    @cached_property
    def _syllables(self) -> set[str]:
        return {key(name) for _, r in self.readings(SYLLABLE) for name in spellings(r.value)}

    @cached_property
    def _with_small_letters(self) -> dict[str, int]:
        """Readings such as waₐ, which are also typed wa(a), wa_a and waa."""
        return {
            _flat(name): position
            for position in reversed(range(len(self.signs)))
            for name in names_of(self.signs[position])
            if re.search("[ₐ-ₒₔ-ₜᵢ-ᵥ]", name)
        }


def _is_called(sign: Sign, name: str) -> bool:
    return key(name) in map(key, (sign.name, *sign.aliases))


def _flat(name: str) -> str:
    return key(re.sub("[_()]", "", unicodedata.normalize("NFKC", name)))
