"""One line of transliteration -> words of written names, before any list is consulted.

Nothing is an error here: whatever is no convention becomes a name, which may prove unknown.
"""

from __future__ import annotations

import re
import unicodedata

from ..notation.tree import CLOSERS
from . import limits
from .pieces import CODE, FILL, ILLEGIBLE, LOST, SIGN, Run, Word

INTACT, DAMAGED, BROKEN = range(3)
# Unicode's raised letters have no š and no accents, so such a name may be spelled loosely.
ON_THE_LINE, RAISED, RAISED_LETTERS = range(3)

_RAISED = "ʰ-ʸˠ-ˤᴬ-ᵡᵸᶛ-ᶿⁱⁿ¹²³⁰⁴-⁹"
_CUNEIFORM = "\U00012000-\U0001254f"
_JOINERS = "\\-.·‐‑‒–—−"
_CLITICS = "=⸗꞊"
_UNSEEN = "\xad\u200b-\u200f\u2060\ufeff"
_ANGLES = {"<": "⟨", "‹": "⟨", "〈": "⟨", "<<": "«", ">": "⟩", "›": "⟩", "〉": "⟩", ">>": "»"}
_HALF_OPEN, _HALF_CLOSE = "⸢⌈˹⌜", "⸣⌉˺⌝"
_BRACKETS = f"\\[\\]{_HALF_OPEN}{_HALF_CLOSE}<>‹›〈〉⟨⟩«»"
_SPECIAL = f"\\s{_JOINERS}{_CLITICS}{_BRACKETS}{_RAISED}{_CUNEIFORM}{_UNSEEN}(){{}}^°|*#?!%`/:…"
_TOKEN = re.compile(
    "|".join(
        f"(?P<{name}>{pattern})"
        for name, pattern in (
            ("letters", f"[^{_SPECIAL}]+"),
            ("lost", r"…+|\.(?: ?\.){2,}"),
            ("joiner", f"[{_JOINERS}]"),
            ("space", r"\s+|`w"),
            ("clitic", f"[{_CLITICS}]"),
            ("raise", r"\^?\{\+?|<sup>"),
            ("lower", r"\}|</sup>"),
            ("toggle", r"[\^°]"),
            ("bracket", f"<<|>>|[{_BRACKETS}]"),
            ("raised", f"[{_RAISED}][{_RAISED}\u0300-\u036f]*"),
            ("cuneiform", f"[{_CUNEIFORM}]+"),
            ("flag", r"\([?!]{1,2}\)|[?!]"),
            ("aside", r"\([^()\s\[\]]{1,40}\)"),
            ("number", r"#\d\w*"),
            ("form", r"/\w+"),
            ("code", f"%[^\\s{_JOINERS}{_CLITICS}{_HALF_OPEN}{_HALF_CLOSE}<>`…]*"),
            ("fill", "`[fF]"),
            ("silent", f"[|*{_UNSEEN}]"),
            ("other", "`?."),
        )
    ),
    re.S,
)
_GROUP = re.compile(r"\([^()\s]{1,40}\)")
# `d-UTU`, but not the letters of an alphabet, as in `m-l-k`.
_JOINED_ON = re.compile(r"[mf]?[dmf][-.](?=\[?(?:[^\W_]{2}|[A-ZÀ-Ý\d]|[aeiuú]-\w\w|d[-.]\w\w))")
_CLOSE_UP = re.compile(r"[dmf]{1,2}(?=[^\W\d])")


class Written:
    """A name as it stands in the text, with all that the editor says about it."""

    def __init__(self, kind: str, column: int, raised: int = ON_THE_LINE) -> None:
        self.kind = kind
        self.column = column
        self.raised = raised
        self.name = ""
        self.states: list[int] = []  # one for each letter
        self.aside = ""  # in round brackets, as in wa(a) and 3(diš)
        self.actual = ""  # the sign on the tablet, as in ki!(DI)
        self.form: list[str] = []
        self.before = self.after = ""  # marks
        self.joiner = ""  # to the name before: - . or =


def scan(text: str, offset: int = 0) -> list[Word[Written]]:
    """`offset` is the number of characters of the source line that come before `text`."""
    return _Scanner(text, offset).read()


def _opens_inside(text: str, openers: str, closers: str) -> bool:
    """Whether a bracket closes that was never opened, so that the line begins within it."""
    first = re.search(f"[{re.escape(openers + closers)}]", re.sub(r"%[^\s.=-]*", "", text))
    return first is not None and first[0] in closers


class _Scanner:
    def __init__(self, text: str, offset: int) -> None:
        self.offset = offset + len(text) - len(text.lstrip())
        self.text = text.strip()
        self.position = self.start = 0
        self.words: list[Word[Written]] = []
        self.word: Word[Written] = Word([], [])
        self.open: Written | None = None  # the name that further letters belong to
        self.last: Written | None = None
        self.broken = _opens_inside(self.text, "[", "]")
        self.damaged = _opens_inside(self.text, _HALF_OPEN, _HALF_CLOSE)
        self.empty_break = self.broken
        self.raised = ON_THE_LINE
        self.joiner = self.marks = ""
        self.count = limits.budget(limits.MAX_LINES, "names in a line")

    def read(self) -> list[Word[Written]]:
        while token := _TOKEN.match(self.text, self.position):
            self.start, self.position = token.span()
            getattr(self, f"take_{token.lastgroup}")(token[0])
        if self.broken and self.empty_break:  # `nu [`: the rest of the line is lost
            self.whole(FILL, "")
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
        return self.open

    def add(self, name: Written, letters: str) -> None:
        name.name += letters
        name.states += [self.state] * (sum(map(str.isalpha, letters)) or not name.states)
        name.before, self.marks = name.before + self.marks, ""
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
        if letters[-1] == "×" and (group := _GROUP.match(self.text, self.position)):
            letters, self.position = letters + group[0], group.end()  # KISIM₅×(Ú.MAŠ)
        if not self.open and not self.raised:
            if _JOINED_ON.match(self.text, self.start):
                self.position += 1
                self.take_determinative(letters, RAISED)
                return
            # A raised letter that was pasted as plain text: dUTU.
            close = _CLOSE_UP.match(letters)
            if close and letters[close.end()].isupper():
                self.take_determinative(close[0], RAISED)
                letters, self.start = letters[close.end() :], self.start + close.end()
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

    def take_clitic(self, _: str) -> None:
        self.open, self.joiner = None, "="
        self.show("=")

    def take_space(self, space: str) -> None:
        wide_break = self.broken and len(space) > 2
        if wide_break or (self.empty_break and self.text.startswith("]", self.position)):
            self.take_lost(space)
        if not self.text.startswith("]", self.position):
            self.end_word()

    def take_lost(self, _: str) -> None:
        self.whole(LOST, "…")
        self.show("…")

    def take_bracket(self, bracket: str) -> None:
        if bracket in "[]":
            if bracket == "]" and self.broken and self.empty_break:
                self.take_lost("")
            self.broken = self.empty_break = bracket == "["
        elif bracket in _HALF_OPEN + _HALF_CLOSE:
            self.damaged = bracket in _HALF_OPEN
            bracket = "⸢" if self.damaged else "⸣"
        elif (bracket := _ANGLES.get(bracket, bracket)) in "⟨«":
            self.marks = bracket
        elif self.last and not self.marks:
            self.mark(self.last, bracket)
        else:
            self.marks = ""
        self.show(bracket)

    def mark(self, name: Written, marks: str) -> None:
        name.after = "".join(dict.fromkeys(name.after + marks))

    def take_flag(self, flag: str) -> None:
        if self.last:
            self.mark(self.last, flag.strip("()"))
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

    def take_form(self, form: str) -> None:
        if self.word.pieces and not self.joiner:
            self.word.pieces[-1].form.append(form[1:])
            if form[1:].isdecimal() and self.word.pieces[-1].name in ("1", "2", "5"):
                self.show(form)  # a fraction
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
            name.states = [max(state, DAMAGED) for state in name.states[:40]]
            self.word.caption.append(Run(text, raised=True))
            return
        if text not in "()":
            self.whole(SIGN, text)
        self.show(text)
