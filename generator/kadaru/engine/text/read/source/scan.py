"""A line of transliteration -> words of written names. Each kind of token has a method here.

Nothing is an error: whatever is no convention becomes a name, which may prove unknown.
"""

from __future__ import annotations

import re
import unicodedata

from ....errors import Budget
from ....notation.tree import CLOSERS
from ...pieces import CODE, FILL, MARK, NOTE, SIGN, VERSE_POINT, Word
from ..dialect import Dialect
from ..written import CLITIC, COLON, DAMAGED, SOFT_HYPHEN, Written, lowered
from . import remarks, tokens
from .enclosures import Enclosures
from .words import Words


def scan_line(
    text: str, place: tuple[int, int], dialect: Dialect, work: Budget
) -> list[Word[Written]]:
    """`place` is the line and column at which `text` begins."""
    words = Words()
    words.broken = words.empty_break = tokens.opens_inside(text, "[", "]")
    words.damaged = tokens.opens_inside(text, tokens.HALF_OPEN, tokens.HALF_CLOSE)
    indent = len(text) - len(text.lstrip())
    Scanner(text.strip(), (place[0], place[1] + indent), words, dialect).read(work)
    return words.finish()


class Scanner(Enclosures):
    def read(self, work: Budget) -> None:
        line, column = self.place
        while token := tokens.TOKEN.match(self.text, self.position):
            work.spend()
            self.start, self.position = token.span()
            self.words.place = (line, column + self.start)
            getattr(self, f"take_{token.lastgroup}")(token[0])

    def take_letters(self, letters: str) -> None:
        words = self.words
        if letters[-1] == "×" and (group := tokens.INSCRIBED.match(self.text, self.position)):
            letters, self.position = letters + group[0], group.end()  # KISIM₅×(Ú.MAŠ)
        if letters[0] == "+" != letters and self.before() == "}":  # {d}+EN is a ligature
            letters = letters[1:]
        unread = letters == "X" or not letters.strip("x") or (letters == "×" and not words.open)
        if unread and self.before() != "/" and not self.text.startswith("/", self.position):
            for letter in letters:
                words.illegible(letter)
            return
        fresh = not (words.open or words.raised or self.dialect.alphabet)
        if fresh and tokens.DETERMINATIVE.match(self.text, self.start):
            words.whole(SIGN, letters).raised = True
            words.join(self.text[self.position], shown="")
            self.position += 1
        else:
            words.letters(letters)

    def take_index(self, index: str) -> None:
        """`GUR_4`, `GUR_{4}` and `GUR<sub>4</sub>`."""
        self.words.letters(lowered(re.sub("</?sub>|[_{}]", "", index)))

    def take_lifted(self, letters: str) -> None:
        self.words.letters(unicodedata.normalize("NFKC", letters), lifted=True)

    def take_lost_letter(self, marks: str) -> None:
        self.words.letters(marks)

    def take_half(self, _: str) -> None:
        self.words.letters("½")

    def take_cuneiform(self, characters: str) -> None:
        self.words.whole(SIGN, characters)

    def take_illegible(self, _: str) -> None:
        self.words.illegible()

    def take_number(self, number: str) -> None:
        if self.words.open:
            self.position = self.start + 1
            self.take_other("#")
        else:
            self.words.letters(number)

    def take_slash(self, slash: str) -> None:
        """It stays in the name: only the list can tell `URU/old` from `ša/ta`."""
        words = self.words
        if words.names and not words.joiner and words.names[-1].kind == SIGN:
            words.open = words.names[-1]
        words.letters(slash)

    def take_joiner(self, joiner: str) -> None:
        words = self.words
        alone = not words.names and self.stands_alone()
        if joiner not in tokens.STOPS:
            words.join("-")
        elif self.dialect.alphabet:
            words.whole(SIGN, ".")
        elif alone and words.broken:
            words.gap(1, ".")
        elif alone:
            words.whole(SIGN, ".")
        else:
            words.join(".")

    def take_clitic(self, _: str) -> None:
        self.words.join(CLITIC)

    def take_space(self, space: str) -> None:
        words = self.words
        wide = words.broken and len(space) > 2
        if wide or (words.empty_break and self.text.startswith("]", self.position)):
            words.spaces(len(space))
        words.end_word()
        words.raised = False

    def take_lost(self, _: str) -> None:
        self.words.gap()

    def take_gap(self, gap: str) -> None:
        self.words.gap(remarks.gap_length(gap), gap)

    def take_dashes(self, dashes: str) -> None:
        """`[---]` is three lost signs, and in an alphabet `[-]` is one."""
        count = len(dashes.replace(" ", ""))
        if count > 1 or self.dialect.alphabet or not self.words.names:
            self.words.gap(count, dashes)
        else:
            self.take_joiner("-")

    def take_underscore(self, marks: str) -> None:
        """On its own it is room for a sign, and ATF puts it round logograms."""
        words = self.words
        if marks == "○" or (self.stands_alone() and not self.dialect.atf):
            words.gap(len(marks), marks)
        elif words.italic is not None or "_" in self.text[self.position : self.position + 500]:
            words.italic = False if words.italic is None else None

    def take_remark(self, remark: str) -> None:
        self.words.remark(re.sub(r"^\([$#]\s*(.*?)\s*[$#]\)$|^\{\w:(.*)\}$", r"\1\2", remark))

    def take_inner_label(self, label: str) -> None:
        if self.words.broken and label[1:-1].isdecimal():  # a numeral from a duplicate
            self.position = self.start + 1
            self.words.show("(")
        else:
            self.words.whole(NOTE, label, "")

    def take_footnote(self, mark: str) -> None:
        self.words.open = None
        self.words.flag("", unicodedata.normalize("NFKC", mark))

    def take_flag(self, flag: str) -> None:
        self.words.flag(flag.strip("()⁽⁾"), unicodedata.normalize("NFKC", flag))
        self.end_letter()

    def take_sic(self, _: str) -> None:
        self.words.flag("!", "sic")

    def take_colon(self, colon: str) -> None:
        words = self.words
        if colon == ":r:":
            words.whole(MARK, VERSE_POINT, VERSE_POINT)
        elif words.open and self.dialect.atf and not self.ends_word():
            words.join(COLON)
        else:
            words.whole(SIGN, "𒀹" if colon == ":'" else ":")

    def take_bar(self, bar: str) -> None:
        if self.dialect.alphabet:
            self.position = self.start + 1
            self.words.whole(SIGN, ".", bar[0])
        elif len(bar) > 1 and not re.search(r"[-\[\]⸢⸣#?{]", bar):  # |KA×A|, |PA.LU|
            self.words.open = None
            self.words.letters(bar)
        else:
            self.position = self.start + 1

    def take_language(self, _: str) -> None:
        if words := tokens.NO_SIGNS.match(self.text, self.start):
            self.position = words.end()
            self.words.remark(words[1])
            self.words.end_word()

    def take_code(self, code: str) -> None:
        if self.dialect.atf and code in ("%h", "%u"):  # Hittite and Udgalnun
            return
        depth = 0
        for length, char in enumerate(code):
            depth += (char in CLOSERS) - (char in CLOSERS.values())
            if depth < 0 and char == "]":  # it closes a break
                code, self.position = code[:length], self.start + length
                break
        self.words.whole(CODE, code[1:], "x" if re.search("[hvducw]", code) else "…")

    def take_fill(self, fill: str) -> None:
        name = self.words.whole(FILL, "", "")
        if fill == "`F":
            name.states = [DAMAGED]

    def take_layout(self, _: str) -> None:
        """Where an edition says how a line stands on the tablet, which takes no sign."""

    def take_silent(self, char: str) -> None:
        if char == SOFT_HYPHEN and self.words.open:
            self.words.join(SOFT_HYPHEN, shown="")

    def take_other(self, text: str) -> None:
        if text == "#" and self.words.names:
            self.words.damage_last()
        elif text == ")":
            self.close_round()
        else:
            self.words.whole(SIGN, text)
