"""Builds the words of one line from what is found in it: letters, joiners, brackets and flags."""

from __future__ import annotations

from ... import limits
from ...pieces import ERASURE, FILL, ILLEGIBLE, LOST, NOTE, SIGN, Word
from ..written import BROKEN, DAMAGED, INTACT, Shown, Written
from . import remarks

# The half brackets that book faces have; few have ⸢ and ⸣.
PRINTED_OPEN, PRINTED_CLOSE = "˹˺"
SPACES_TO_A_SIGN = 5  # in a break that the editor has left empty
_USUAL_GAP = 2  # signs
_MOST_SHOWN = 100  # brackets and flags in the caption of one name


class Words:
    """`place` is the line and column of what is being read."""

    def __init__(self) -> None:
        self.place = (1, 1)
        self.words: list[Word[Written]] = []
        self.names: list[Written] = []  # of the word being read
        self.open: Written | None = None  # the name that further letters belong to
        self.last: Written | None = None
        self.broken = self.damaged = self.erased = self.raised = False
        self.italic: bool | None = None
        self.empty_break = self._empty_erasure = False
        self.joiner = ""
        self._marks = ""  # for the next name
        self._pending: list[Shown] = []
        self._count = limits.budget(limits.MAX_LINES, "names in a line")

    def finish(self) -> list[Word[Written]]:
        if self.broken and self.empty_break:  # `nu [`: the rest of the line is lost
            self.whole(FILL, "", "…")
        self.end_word()
        if self.last:
            self._caption(self.last, self._pending)
        return self.words

    def end_word(self) -> None:
        if self.names:  # else a lone bracket waits for the next word
            self._caption(self.names[-1], self._pending)
            self.words.append(Word(self.names))
            self.names, self._pending = [], []
        self.open, self.joiner = None, ""

    def letters(self, letters: str, lifted: bool = False) -> Written:
        name = self.open or self._begin(SIGN)
        letters = letters[: limits.MAX_NAME + 1 - len(name.name)]  # it is unknown in any case
        name.name += letters
        name.states += [self._state] * len(letters)
        name.lifted += [lifted] * len(letters)
        self._settle(name, Shown(letters, letters=True))
        return name

    def whole(self, kind: str, text: str, shown: str | None = None) -> Written:
        """Something that no letter can continue. Its caption is its text, unless `shown`."""
        name = self._begin(kind)
        name.name = text
        name.states, name.lifted = [self._state] * (len(text) or 1), [False] * len(text)
        self._settle(name, Shown(text, letters=True) if shown is None else Shown(shown))
        self.open = None
        return name

    def illegible(self, letter: str = "x") -> None:
        self.whole(ILLEGIBLE, "X" if letter == "X" else "x", letter)

    def gap(self, length: float = 0.0, shown: str = "…") -> None:
        self.whole(LOST, "…", shown).length = min(length, limits.MAX_GAP)

    def spaces(self, count: int) -> None:
        """Room that an editor has left for what is broken away."""
        length = count / SPACES_TO_A_SIGN
        self.gap(length if length > _USUAL_GAP else 0.0)

    def remark(self, text: str) -> None:
        text = " ".join(text.split())
        if remarks.is_erasure(text):
            self.whole(ERASURE, "", text).erased = True
        elif text:
            self.whole(NOTE, text, "")

    def show(self, text: str, raised: bool = False) -> None:
        """Put something in the caption that is no part of a name."""
        self._pending.append(Shown(text, raised=raised))

    def join(self, joiner: str, shown: str | None = None) -> None:
        self.open, self.joiner = None, joiner
        self.show(joiner if shown is None else shown)

    def set_raised(self, raised: bool) -> None:
        self.open, self.raised = None, raised

    def set_broken(self, broken: bool) -> None:
        only_joiner = [shown.text for shown in self._pending[-2:]] == ["[", self.joiner]  # ḫa[-]an
        if not broken and self.broken and self.empty_break and not only_joiner:
            self.gap()
        self.broken = self.empty_break = broken
        self._bracket("[" if broken else "]", closes=not broken)

    def set_damaged(self, damaged: bool) -> None:
        self.damaged = damaged
        self.seam()
        self._bracket(PRINTED_OPEN if damaged else PRINTED_CLOSE, closes=not damaged)

    def set_erased(self, erased: bool) -> None:
        if not erased and self._empty_erasure:
            self.whole(ERASURE, "", "")
        self.erased = self._empty_erasure = erased
        self._bracket("*", closes=not erased)

    def angle(self, bracket: str) -> None:
        opens = bracket in "⟨«"
        if self.last and not opens and not self._marks:
            self.last.mark(after=bracket)
        self._marks = bracket if opens else ""
        self._bracket(bracket, closes=not opens)

    def flag(self, mark: str, shown: str) -> None:
        if self.last:
            self.last.mark(after=mark)
        self._bracket(shown, closes=True, raised=True)

    def damage_last(self) -> None:
        """As ATF's # does."""
        name = self.names[-1]
        if INTACT in name.states:
            name.states = [max(state, DAMAGED) for state in name.states]
            first = next((n for n, shown in enumerate(name.shown) if shown.letters), 0)
            name.shown.insert(first, Shown(PRINTED_OPEN))
            self.show(PRINTED_CLOSE)

    def seam(self) -> None:
        if self.open and len(self.open.name) not in self.open.seams:
            self.open.seams.append(len(self.open.name))

    @property
    def _state(self) -> int:
        return BROKEN if self.broken else DAMAGED if self.damaged else INTACT

    def _begin(self, kind: str) -> Written:
        self._count.spend()
        name = self.open = self.last = Written(kind, *self.place)
        name.raised, name.italic = self.raised, self.italic
        name.joiner, self.joiner = self.joiner, ""
        self.names.append(name)
        return name

    def _settle(self, name: Written, shown: Shown) -> None:
        self._caption(name, self._pending)
        if shown.text:
            name.shown.append(shown)
        name.erased |= self.erased
        if self._marks:
            name.mark(before=self._marks)
        self._pending, self._marks = [], ""
        self.empty_break = self._empty_erasure = False

    def _caption(self, name: Written, marks: list[Shown]) -> None:
        name.shown += marks[: max(0, _MOST_SHOWN - len(name.shown))]

    def _bracket(self, bracket: str, closes: bool, raised: bool = False) -> None:
        if closes and self.last and not self._pending:
            self._caption(self.last, [Shown(bracket, raised=raised)])
        else:
            self.show(bracket, raised)
