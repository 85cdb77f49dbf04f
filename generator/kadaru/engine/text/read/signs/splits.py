"""The ways in which one name can be a reading with determinatives run into it.

`LÚSANGA` has lost its superscript, and `ᴳᴵŠBANŠUR` has kept as much of it as Unicode can raise.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import fsum, log
from typing import NamedTuple

from ....errors import Budget
from ....spelling import key
from ..problems import quoted
from .determinatives import COMPLEMENTS, Determinatives
from .lexicon import Signs

BEFORE, CORE, AFTER = "before", "core", "after"
# What a part counts against its split.
LISTED, RESEMBLING, COMPLEMENT, UNKNOWN = 0, 1, 2, 10

_MOST_PARTS = 6
_LONGEST_PART = 16
_CAN_BE_RAISED = frozenset("ABDEGHIJKLMNOPRTUVWabcdefghijklmnoprstuvwxyz")


class Part(NamedTuple):
    start: int
    end: int
    role: str
    signs: Signs
    cost: int = LISTED


Split = tuple[Part, ...]


class Context(NamedTuple):
    """A name, and the keys of the names that stops join to it."""

    text: str
    lifted: tuple[bool, ...]
    seams: tuple[int, ...]
    opens_word: bool
    previous: str
    following: str


def splits_of(context: Context, known: Determinatives, work: Budget) -> list[Split]:
    """The best first: by cost, by the fewest parts, by brackets, and by the counts of the list."""

    def rank(split: Split) -> tuple[int, int, int, float, int]:
        counts = (known.lexicon.frequency(context.text[part.start : part.end]) for part in split)
        return (
            cost_of(split),
            len(split),
            -sum(part.start in context.seams for part in split),
            -fsum(log(count + 1) for count in counts),
            sum(part.role == BEFORE for part in split),  # in LÚMEŠ, it is MEŠ that is raised
        )

    return sorted(_Splitter(context, known, work).onward(()), key=rank)


def cost_of(split: Split) -> int:
    return sum(part.cost for part in split)


def signs_in(split: Split) -> Signs:
    return tuple(sign for part in split for sign in part.signs)


def as_typed(text: str, split: Split) -> str:
    """As it could be typed: {GIŠ}U."""
    names = ((text[part.start : part.end], part.role) for part in split)
    return quoted("".join(name if role == CORE else f"{{{name}}}" for name, role in names))


def is_regular(name: str) -> bool:
    """Whether it is in capitals, in small letters or capitalized, as one reading would be."""
    letters = [char for char in name if char.isalpha() and char.lower() != char.upper()]
    return not any(map(str.isupper, letters[1:])) or not any(
        char.islower() and char != "x" for char in letters
    )


class _Splitter:
    def __init__(self, context: Context, known: Determinatives, work: Budget) -> None:
        self.context = context
        self.text = context.text
        self.known = known
        self.lexicon = known.lexicon
        self.work = work
        self.has_lifted = any(context.lifted)

    def onward(self, parts: Split) -> Iterator[Split]:
        text, start = self.text, parts[-1].end if parts else 0
        if start == len(text):
            if self.has_lifted or (len(parts) > 1 and parts[-1].role != BEFORE):
                yield parts
        elif len(parts) < _MOST_PARTS:
            for end in sorted(
                {*range(start + 1, min(start + _LONGEST_PART, len(text))), len(text)}
            ):
                if not (end < len(text) and text[end - 1 : end + 1].isdigit()):
                    self.work.spend()
                    lifted = any(self.context.lifted[start:end])
                    for part in (self.raised if lifted else self.on_the_line)(parts, start, end):
                        yield from self.onward((*parts, part))

    def raised(self, parts: Split, start: int, end: int) -> Iterator[Part]:
        """Superscript letters, with those among and beside them that have no superscript."""
        name, lifted = self.text[start:end], self.context.lifted
        if any(self.text[n] in _CAN_BE_RAISED and not lifted[n] for n in range(start, end)):
            return
        ends = end == len(self.text)
        role = AFTER if ends and parts and parts[-1].role == CORE else BEFORE
        alike = self.known.resembling(name)
        # ᴷᵁ is no fish where it opens a word, and ᴸᵁ no man where it ends one.
        if alike in self.known.after:
            fits = bool(parts) or ends
        else:
            fits = (
                not ends or bool(self.context.following) or (not parts and self.context.opens_word)
            )
        of_a_man = name in ("I", "p", "1") and not parts and self.context.opens_word
        if of_a_man or self.side(name, start, end):
            yield Part(start, end, role, self.known.signs_of(name))
        elif alike and fits:
            yield Part(start, end, role, self.lexicon.signs_of(alike), RESEMBLING)
        elif signs := self.lexicon.signs_of(name):
            yield Part(start, end, role, signs, COMPLEMENT)
        elif all(lifted[start:end]) and (ends or not lifted[end]):
            yield Part(start, end, role, (), UNKNOWN)

    def on_the_line(self, parts: Split, start: int, end: int) -> Iterator[Part]:
        name, last = self.text[start:end], parts[-1] if parts else None
        after_lifted = last is not None and any(self.context.lifted[last.start : last.end])
        cores = [part for part in parts if part.role == CORE]
        side = self.side(name, start, end) if name.isupper() or name.islower() else ""
        of_a_man = name in ("I", "p", "1") and not parts and self.text[1:3].istitle()
        if (side == BEFORE or of_a_man) and not cores:
            yield Part(start, end, BEFORE, self.known.signs_of(name))
        if side == AFTER and (parts or self.context.previous in self.known.before):
            yield Part(start, end, AFTER, self.lexicon.signs_of(name))
        elif last and last.role == CORE and name.isupper():
            stem, ending = self.text[last.start : last.end], key(name)
            counted = stem.isdecimal() and (ending in COMPLEMENTS or ending in ("šu", "nu"))
            if counted or (stem.isupper() and ending in COMPLEMENTS and ending != "en"):
                yield Part(start, end, AFTER, self.lexicon.signs_of(name), COMPLEMENT)
        if cores and not after_lifted:
            return
        signs = self.lexicon.signs_of(name) if is_regular(name) or after_lifted else ()
        if (signs or name == "x") and self.may_follow(last, name, after_lifted):
            yield Part(start, end, CORE, signs)
        elif end == len(self.text) or self.context.lifted[end]:
            # An unknown name is told from its determinative only where the writing shows it.
            mark = self.text[:start]
            if self.has_lifted or (mark in ("d", "m", "f", "md", "fd") and name[0].isupper()):
                yield Part(start, end, CORE, (), UNKNOWN)

    def may_follow(self, last: Part | None, name: str, after_lifted: bool) -> bool:
        if last is None or after_lifted:
            return True
        mark = self.text[last.start : last.end]
        if name[0].isnumeric():  # ᵈ10, but URU2 has an index
            return self.known.is_letter(mark) and len(name) > 1 and name.isdecimal()
        if mark.islower() and name.islower() and last.end not in self.context.seams:
            if self.known.is_letter(mark):
                return self.context.opens_word or self.context.previous in self.known.before
            return len(mark) > 2 or not mark.isascii()
        return True

    def side(self, name: str, start: int, end: int) -> str:
        """BEFORE or AFTER for a determinative, and for the SAG of ḪUR.SAG or the ḪI of ḪI.A."""
        known, folded = self.known, key(name)
        if folded in known.after or folded in known.before:
            return AFTER if folded in known.after else BEFORE
        if not start and (self.context.previous, folded) in known.pairs:
            return BEFORE
        if end == len(self.text):
            following = self.context.following
            for first, second in known.pairs:
                # The second sign may be broken away, or run into the next word.
                if first == folded and f"{first}.{second}" in known.after:
                    return AFTER if following.startswith(second) or not following else ""
        return ""
