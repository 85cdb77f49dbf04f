"""Takes determinatives out of the names that they have run into, and says where that was a choice.

A known reading stays whole, unless the way it is written shows two signs: `dU`, `⸢D⸣IM`.
"""

from __future__ import annotations

import re
from collections.abc import Iterator

from ....spelling import VOWELS, key
from ... import limits
from ...pieces import ILLEGIBLE, SIGN
from ..dialect import Dialect
from ..problems import Problems, quoted
from ..written import Written
from . import oracc
from .determinatives import determinatives_of
from .lexicon import Lexicon, Signs
from .splits import (
    BEFORE,
    COMPLEMENT,
    CORE,
    Context,
    Split,
    as_typed,
    cost_of,
    is_regular,
    signs_in,
    splits_of,
)

_LONGEST_NAME = 40
# A reading such as `di` is mentioned if it is less than this much likelier than ᵈi.
_DOUBTFUL_ODDS = 50
_STORM_GOD = ("DU", "DIM")  # ᴰU and ᴰIM, far commoner as words than the two signs


class Unflattener:
    def __init__(self, lexicon: Lexicon, dialect: Dialect, problems: Problems) -> None:
        self.lexicon = lexicon
        self.known = determinatives_of(lexicon)
        self.dialect = dialect
        self.problems = problems
        self._work = limits.budget(limits.MAX_SPLITTING, "tries at splitting names")
        self._splits: dict[Context, list[Split]] = {}
        self._lost: set[str] = set()  # which of d, D, m and so on the text has run into names
        self._running = False  # the text is more than the name of one sign

    def survey(self, words: list[list[Written]]) -> None:
        """Once a text has `dza-li`, its `di-na` is in doubt too."""
        self._running = sum(map(len, words)) > 1
        for names in words:
            for n, name in enumerate(names):
                text = name.name
                candidate = self.known.is_letter(text[:1]) and not any(name.lifted)
                if (
                    candidate
                    and not self.lexicon.signs_of(text)
                    and not re.match("[dmf]+[A-Z]", text)
                ):
                    splits = self._splits_of(names, n)
                    if splits and splits[0][0].end == 1 and self._is_plain(name, splits[0]):
                        self._lost.add(text[0])

    def apart(self, names: list[Written]) -> Iterator[Written]:
        for n, name in enumerate(names):
            split = self._chosen(names, n)
            if not split:
                yield name
                continue
            for part in split:
                written = name.part(part.start, part.end)
                written.raised, written.signs = name.raised or part.role != CORE, part.signs
                if written.name == "x" and not written.raised:
                    written.kind = ILLEGIBLE
                yield written
            # The rest of ḪUR.SAG, LÚ.MEŠ or ḪI.A is raised with it.
            first, last = name.name[: split[0].end], name.name[split[-1].start :]
            if split[0].role != CORE and name.joiner == "." and n:
                previous = key(names[n - 1].name)
                plural = previous in self.known.before and key(first) in self.known.after
                names[n - 1].raised |= plural or (previous, key(first)) in self.known.pairs
            if split[-1].role != CORE and n + 1 < len(names) and names[n + 1].joiner == ".":
                names[n + 1].raised |= (key(last), key(names[n + 1].name)) in self.known.pairs

    def _chosen(self, names: list[Written], n: int) -> Split:
        name = names[n]
        text, whole = name.name, self.lexicon.signs_of(name.name)
        if any(name.lifted):
            return self._best(name, self._splits_of(names, n))
        if name.raised or (is_regular(text) and (self.dialect.atf or self.dialect.xml)):
            return ()
        if whole and is_regular(text):
            in_doubt = self._in_doubt(names, n)
            return self._despite(name, whole, self._splits_of(names, n)) if in_doubt else ()
        splits = self._splits_of(names, n)
        if not splits or (whole and cost_of(splits[0])):
            return ()
        if self._is_plain(name, splits[0]):
            return self._best(name, splits)
        # `dam2` on its own is a reading that the list lacks, and no god Am.
        alone = len(names) == 1 and _syllables(text) < 2 and not text[0].isdigit()
        if alone or (
            oracc.characters_of(text) and text.isupper() | text.islower() and not self._lost
        ):
            return ()
        self.problems.warn(
            name, f"{quoted(text)} is unknown, and is read as {as_typed(text, splits[0])}"
        )
        return splits[0]

    def _in_doubt(self, names: list[Written], n: int) -> bool:
        """Whether a known reading may be a determinative and another reading."""
        text = names[n].name
        if text.islower() and (n or (len(names) > 1 and names[1].name == text[1:])):
            return False  # no name begins within a word, and da-a-i is no ᵈa-a-i
        in_context = self._running or any(names[n].states)
        storm_god = text in _STORM_GOD and in_context and not self.dialect.raises
        return bool(names[n].seams) or (not n and (storm_god or text[0] in self._lost))

    def _despite(self, name: Written, whole: Signs, splits: list[Split]) -> Split:
        """The split, if any, of what is also a reading."""
        text = name.name
        for split in splits:
            if cost_of(split) or split[0].role != BEFORE:
                continue
            mark, rest = text[: split[0].end], text[split[0].end :]
            storm_god, lost = text in _STORM_GOD, mark in self._lost
            likely = storm_god or self._is_likely(mark, rest)
            seam = split[0].end in name.seams or (storm_god and name.states[0] != name.states[1])
            bracketed = seam and (not self.dialect.raises if text.islower() else likely)
            if bracketed or (lost and mark.isupper() and rest.islower()):
                self.problems.warn(
                    name,
                    f"{quoted(text)} is read as {as_typed(text, split)}, "
                    f"but may be the one sign {self.lexicon.spelled(whole)}",
                )
                return split
            if likely and (lost or storm_god):
                self.problems.warn(
                    name,
                    f"{quoted(text)} is set as the one sign {self.lexicon.spelled(whole)}; "
                    f"if {mark} is a determinative here, write {as_typed(text, split)}",
                )
                break
        return ()

    def _is_likely(self, mark: str, rest: str) -> bool:
        count = self.lexicon.frequency
        apart = count(mark.lower()) * (count(rest.lower()) + count(rest.upper()))
        return apart * _DOUBTFUL_ODDS >= count(mark + rest) * self.lexicon.corpus_size

    def _best(self, name: Written, splits: list[Split]) -> Split:
        if not splits:
            return ()
        best, text = splits[0], name.name
        ends = {part.end for part in best}
        for other in splits[1:]:
            # What only cuts up a reading of the best is no rival: ÉRIN.MEŠ is not É.RIN.MEŠ.
            # But mDU may well be ᵐᴰU.
            cuts = ends <= {part.end for part in other} and not re.fullmatch("[mfMF]D[^a-z]+", text)
            differs = not cuts and signs_in(other) != signs_in(best)
            if differs and cost_of(other) == cost_of(best) and all(part.signs for part in other):
                cause = f"is read as {as_typed(text, best)}, but may be {as_typed(text, other)}"
                self.problems.warn(name, f"{quoted(text)} {cause}")
                break
        return best

    def _is_plain(self, name: Written, split: Split) -> bool:
        """Whether the name could hardly be one reading that the list lacks, or a slip."""
        text = name.name
        if any(part.cost == COMPLEMENT for part in split):
            return False
        if not is_regular(text) or any(part.start in name.seams for part in split):
            return True
        first, second = text[: split[0].end], key(text[split[0].end :])
        if first[-1].isdigit() or second[0].isdigit() or first in "fFx":
            return True
        if self.known.is_letter(first) and second[0] not in VOWELS:
            return True
        if not text.isupper() or oracc.characters_of(text):
            return text.istitle() and not self.known.is_letter(first)
        if _syllables(text) < 2:
            return False
        core = next((text[part.start : part.end] for part in split if part.role == CORE), "")
        marks = (text[part.start : part.end] for part in split if part.role != CORE)
        if any(len(mark) < 3 and mark.isascii() for mark in marks):  # many words begin GI- or SI-
            return self.lexicon.is_logogram(core) and len(core) > 2
        return self.lexicon.is_logogram(core) or self.lexicon.frequency(core) > 0

    def _splits_of(self, names: list[Written], n: int) -> list[Split]:
        name = names[n]
        if name.kind != SIGN or name.signs or name.actual or len(name.name) > _LONGEST_NAME:
            return []
        following = names[n + 1] if n + 1 < len(names) else None
        context = Context(
            name.name,
            tuple(name.lifted),
            tuple(name.seams),
            not n,
            key(names[n - 1].name) if n and name.joiner == "." else "",
            key(following.name) if following and following.joiner == "." else "",
        )
        if context not in self._splits:
            self._splits[context] = splits_of(context, self.known, self._work)
        return self._splits[context]


def _syllables(text: str) -> int:
    return sum(char in VOWELS for char in key(text))
