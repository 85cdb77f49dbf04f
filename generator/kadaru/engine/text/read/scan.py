"""One line of transliteration -> words of written names, before any list is consulted.

Nothing is an error here: whatever is no convention becomes a name, which may prove unknown.
"""

from __future__ import annotations

import re
import unicodedata

from ...errors import Budget
from ...notation.tree import CLOSERS
from .. import limits
from ..pieces import CODE, FILL, ILLEGIBLE, LOST, SIGN, Run, Word
from . import tokens
from .tokens import HALF_CLOSE, HALF_OPEN
from .written import BROKEN, DAMAGED, INTACT, ON_THE_LINE, RAISED, RAISED_LETTERS, Written

# The half brackets that book faces have; few have ⸢ and ⸣.
_PRINTED_OPEN, _PRINTED_CLOSE = "˹˺"
_MOST_FORM_CHOICES = 4


def scan(text: str, offset: int, work: Budget) -> list[Word[Written]]:
    """`offset` is the number of characters of the source line that come before `text`."""
    return _Scanner(text, offset).read(work)


class _Scanner:
    def __init__(self, text: str, offset: int) -> None:
        self.offset = offset + len(text) - len(text.lstrip())
        self.text = text.strip()
        self.position = self.start = 0
        self.words: list[Word[Written]] = []
        self.word: Word[Written] = Word([], [])
        self.open: Written | None = None  # the name that further letters belong to
        self.last: Written | None = None
        self.broken = tokens.opens_inside(self.text, "[", "]")
        self.damaged = tokens.opens_inside(self.text, HALF_OPEN, HALF_CLOSE)
        self.empty_break = self.broken
        self.raised = ON_THE_LINE
        self.caption_start = 0  # of the last name
        self.joiner = self.marks = ""
        self.count = limits.budget(limits.MAX_LINES, "names in a line")

    def read(self, work: Budget) -> list[Word[Written]]:
        while token := tokens.TOKEN.match(self.text, self.position):
            work.spend()
            self.start, self.position = token.span()
            getattr(self, f"take_{token.lastgroup}")(token[0])
        if self.broken and self.empty_break:  # `nu [`: the rest of the line is lost
            self.whole(FILL, "")
            self.show("…")
        self.end_word()
        if self.words:
            self.words[-1].caption.extend(self.word.caption)
        return self.words

    @property
    def state(self) -> int:
        return BROKEN if self.broken else DAMAGED if self.damaged else INTACT

    def begin(self, kind: str) -> Written:
        self.count.spend()
        self.open = self.last = Written(kind, self.offset + self.start + 1, self.raised)
        self.open.joiner, self.joiner = self.joiner, ""
        self.word.pieces.append(self.open)
        self.caption_start = len(self.word.caption)
        return self.open

    def add(self, name: Written, letters: str) -> None:
        if len(name.name) <= limits.MAX_NAME:  # beyond that it is unknown in any case
            name.name += letters
            count = min(sum(map(str.isalpha, letters)), limits.MAX_NAME)
            name.states += [self.state] * (count or not name.states)
        if self.marks:
            name.mark(before=self.marks)
            self.marks = ""
        self.empty_break = False

    def whole(self, kind: str, letters: str) -> Written:
        """Something that no letter can continue."""
        name = self.begin(kind)
        self.add(name, letters)
        self.open = None
        return name

    def show(self, text: str, italic: bool = False) -> None:
        self.word.caption.append(Run(text, italic, self.raised != ON_THE_LINE))

    def end_word(self) -> None:
        for name in self.word.pieces:
            if name.kind == SIGN and name.name in ("x", "X", "×"):
                name.kind = ILLEGIBLE
        if self.word.pieces:  # else a lone bracket waits for the next word
            self.words.append(self.word)
            self.word = Word([], [])
        self.open, self.raised, self.joiner = None, ON_THE_LINE, ""

    def take_letters(self, letters: str) -> None:
        if letters[-1] == "×" and (group := tokens.INSCRIBED.match(self.text, self.position)):
            letters, self.position = letters + group[0], group.end()  # KISIM₅×(Ú.MAŠ)
        if not self.open and not self.raised:
            if tokens.DETERMINATIVE.match(self.text, self.start):
                self.take_determinative(letters, RAISED)
                self.joiner, self.position = self.text[self.position], self.position + 1
                return
            close = tokens.CLOSE_UP.match(letters)
            if close and letters[close.end()].isupper():
                self.take_determinative(close[0], RAISED)
                letters, self.start = letters[close.end() :], self.start + close.end()
            elif unread := tokens.UNREAD.match(letters):  # xx, x+1
                for _ in unread[0]:
                    self.whole(ILLEGIBLE, "x")
                self.show(unread[0] + "+" * letters.startswith("x+"))
                rest = letters[unread.end() :].removeprefix("+")
                letters, self.start = rest, self.position - len(rest)
        if letters := letters.strip("_"):
            self.add(self.open or self.begin(SIGN), letters)
            self.show(letters, italic=not self.raised and letters.upper() != letters != "x")

    def take_determinative(self, letters: str, raised: int) -> None:
        before, self.raised = self.raised, raised
        self.whole(SIGN, letters)
        self.show(letters)
        self.raised = before

    def take_raised(self, letters: str) -> None:
        self.take_determinative(unicodedata.normalize("NFKC", letters), RAISED_LETTERS)

    def take_raise(self, _: str) -> None:
        self.open, self.raised = None, RAISED

    def take_lower(self, _: str) -> None:
        self.open, self.raised = None, ON_THE_LINE

    def take_toggle(self, _: str) -> None:
        self.open, self.raised = None, ON_THE_LINE if self.raised else RAISED

    def take_joiner(self, joiner: str) -> None:
        self.open, self.joiner = None, "." if joiner in ".·" else "-"
        self.show(self.joiner)

    def take_divider(self, stop: str) -> None:
        self.whole(SIGN, stop)
        self.show(stop)

    def take_clitic(self, _: str) -> None:
        self.open, self.joiner = None, "="
        self.show("=")

    def take_space(self, space: str) -> None:
        wide_break = self.broken and len(space) > 2
        if wide_break or (self.empty_break and self.text.startswith("]", self.position)):
            self.take_lost(space)
        self.end_word()

    def take_lost(self, _: str) -> None:
        self.whole(LOST, "…")
        self.show("…")

    def take_bracket(self, bracket: str) -> None:
        if bracket in "[]":
            if bracket == "]" and self.broken and self.empty_break:
                self.take_lost("")
            self.broken = self.empty_break = bracket == "["
        elif bracket in HALF_OPEN + HALF_CLOSE:
            self.damaged = bracket in HALF_OPEN
            bracket = _PRINTED_OPEN if self.damaged else _PRINTED_CLOSE
        elif (bracket := tokens.ANGLES[bracket]) in "⟨«":
            self.marks = bracket
        elif self.last and not self.marks:
            self.last.mark(after=bracket)
        else:
            self.marks = ""
        if bracket in "]⟩»" + _PRINTED_CLOSE and self.words and not self.word.caption:
            self.words[-1].caption.append(Run(bracket))
        else:
            self.show(bracket)

    def take_flag(self, flag: str) -> None:
        if self.last:
            self.last.mark(after=flag.strip("()"))
        self.word.caption.append(Run(flag, raised=True))

    def take_aside(self, aside: str) -> None:
        name, previous = self.open, self.text[self.start - 1 : self.start]
        if name and (previous == "!" or (previous in "xₓ" and len(name.name) > 1)):
            name.actual = aside[1:-1]
            self.show(aside)
            return
        if name and not name.aside:
            name.aside = aside
        self.position = self.start + 1  # else it is what a duplicate preserves, and is read on
        self.show("(")

    def take_number(self, number: str) -> None:
        if self.open:
            self.position = self.start + 1
            self.take_other("#")
        else:
            self.add(self.begin(SIGN), number)
            self.show(number)

    def take_cuneiform(self, characters: str) -> None:
        self.whole(SIGN, characters)
        self.show(characters)

    def take_form(self, form: str) -> None:
        name = self.word.pieces[-1] if self.word.pieces and not self.joiner else None
        if name and len(name.form) < _MOST_FORM_CHOICES:
            name.form.append(form[1:])
            if (name.name + form) in ("1/2", "1/3", "2/3", "5/6"):
                self.show(form)
        else:
            self.whole(SIGN, form)
            self.show(form)

    def take_code(self, code: str) -> None:
        depth = 0
        for length, char in enumerate(code):
            depth += (char in CLOSERS) - (char in CLOSERS.values())
            if depth < 0 and char == "]":  # it closes a break
                code, self.position = code[:length], self.start + length
                break
        self.whole(CODE, code[1:])
        self.show("x" if re.search("[hvducw]", code) else "…")

    def take_fill(self, fill: str) -> None:
        name = self.whole(FILL, "")
        if fill == "`F":
            name.states = [DAMAGED]

    def take_silent(self, _: str) -> None:
        pass

    def take_other(self, text: str) -> None:
        if text == "#" and self.word.pieces:
            name = self.word.pieces[-1]
            if INTACT in name.states:
                name.states = [max(state, DAMAGED) for state in name.states]
                self.word.caption.insert(self.caption_start, Run(_PRINTED_OPEN))
                self.show(_PRINTED_CLOSE)
            return
        if text not in "()":
            self.whole(SIGN, text)
        self.show(text)
