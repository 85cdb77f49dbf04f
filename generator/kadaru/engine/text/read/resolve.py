"""Written names -> pieces: the signs of a list, each in one of its forms, and what is unknown."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from ...errors import NotationError
from ...index import Index
from ...notation.parse import parse
from ...signs import PERIODS, Sign
from ...spelling import VOWELS, key
from .. import limits
from ..pieces import CODE, FILL, MARK, SIGN, UNKNOWN, WHOLE, Line, Piece, Problem, Run, Word
from .lexicon import Lexicon
from .written import BROKEN, RAISED_LETTERS, Written

_LONGEST_SHOWN = 40
_LONGEST_DOTTED = 4


class Resolver:
    """Collects `unknown`, which is left as a gap, and `warnings`, which are set all the same."""

    def __init__(self, index: Index, period: str = "") -> None:
        self.index = index
        self.lexicon = Lexicon(index)
        self.period = period
        self.unknown: list[Problem] = []
        self.warnings: list[Problem] = []
        self._line = 0
        self._signs = limits.sign_budget()
        self._fills = limits.budget(limits.MAX_LINES, "fills")
        self._code_characters = limits.budget(limits.MAX_CODE_CHARACTERS, "characters of codes")
        self._faults: dict[str, str] = {}
        self._nearest: dict[str, tuple[str, ...]] = {}

    def resolve(self, lines: Iterable[Line[Written]]) -> list[Line[Piece]]:
        resolved = []
        for line in lines:
            self._line = line.number
            words = [self._word(word) for word in line.words]
            resolved.append(Line(line.kind, line.number, words, line.label))
        # Last, so that a text over the limit is refused without this work.
        self.unknown = [self._with_nearest(problem) for problem in self.unknown]
        return resolved

    def _word(self, word: Word[Written]) -> Word[Piece]:
        names = self._dotted(self._across_clitics(word.pieces))
        pieces = [piece for name in self._apart(names) for piece in self._marked(name)]
        return Word(pieces, [self._readable(run) for run in word.caption])

    def _apart(self, names: list[Written]) -> Iterator[Written]:
        """Pasted cuneiform sign by sign, and in an alphabet each stop as the word divider."""
        for name in names:
            if self.lexicon.alphabet and name.joiner == ".":
                divider = Written(SIGN, name.column - 1)
                divider.name, divider.states = ".", name.states[:1]
                yield divider
            if name.kind == SIGN and _is_cuneiform(name.name):
                yield from (name.part(*span) for span in self.lexicon.characters(name.name))
            else:
                yield name

    def _readable(self, run: Run) -> Run:
        """Names in place of pasted cuneiform."""
        if not _is_cuneiform(run.text):
            return run
        found = (self.lexicon.signs_of(run.text[a:b]) for a, b in self.lexicon.characters(run.text))
        return Run(".".join(self.index.signs[signs[0]].name if signs else "x" for signs in found))

    def _across_clitics(self, names: list[Written]) -> list[Written]:
        """`n=a` is one sign, and `ta=an` two: a part that is no syllable joins its neighbour."""
        joined: list[Written] = []
        for n, name in enumerate(names):
            if name.joiner == "=" and joined and self._is_one(joined[-1], name, names[n + 1 :][:1]):
                joined[-1].absorb(name)
            else:
                joined.append(name)
        return joined

    def _is_one(self, left: Written, right: Written, then: list[Written]) -> bool:
        if not left.kind == right.kind == SIGN or left.raised or right.raised:
            return False
        known = self.lexicon.signs_of
        if not _has_vowel(right.name) and then and then[0].joiner == "=":
            onward = right.name + then[0].name  # wa=r=a-an
            if _has_vowel(then[0].name[:1]) and known(onward):
                return False
        consonant = any(name.isalpha() and not _has_vowel(name) for name in (left.name, right.name))
        apart = known(left.name) and known(right.name)
        if known(left.name + right.name):
            return consonant or not apart
        return consonant and not apart and len(left.name) < _LONGEST_SHOWN

    def _dotted(self, names: list[Written]) -> list[Written]:
        """A compound whose own name has stops is needed only where its parts are no signs."""
        compounds, known = self.index.names.compounds, self.lexicon.signs_of
        if all(name.kind != SIGN or known(name.name) for name in names):
            return names
        joined, start = [], 0
        while start < len(names):
            run = names[start : start + _LONGEST_DOTTED]
            while len(run) > 1 and key(".".join(name.name for name in run)) not in compounds:
                run.pop()
            for name in run[1:]:
                run[0].absorb(name, ".")
            joined.append(run[0])
            start += len(run)
        return joined

    def _marked(self, name: Written) -> Iterator[Piece]:
        pieces = self._pieces(name)
        (self._fills if name.kind == FILL else self._signs).spend(len(pieces))
        if any(name.states):
            restored, count = min(name.states) == BROKEN, len(pieces)
            pieces = [
                piece._replace(hatched=piece.hatched or name.hatched(n, count), restored=restored)
                for n, piece in enumerate(pieces)
            ]
        for mark in name.before:
            yield Piece(MARK, mark, hatched=WHOLE if name.states[0] else ())
        yield from pieces
        for mark in name.after:
            yield Piece(MARK, mark, hatched=WHOLE if name.states[-1] else ())

    def _pieces(self, name: Written) -> list[Piece]:
        if name.kind == CODE:
            return [self._code(name)]
        if name.kind != SIGN:
            return [Piece(name.kind, name.name, hatched=() if name.kind == FILL else WHOLE)]
        signs, choice = self._signs_of(name), name.form
        if choice and name.name.isdecimal():
            fraction = self.lexicon.signs_of("/".join([name.name, *choice]))
            signs, choice = (fraction, []) if fraction else (signs, choice)
        if not signs:
            return [self._gap(name, name.actual or name.name)]
        return [self._sign(name, position, choice) for position in signs]

    def _signs_of(self, name: Written) -> tuple[int, ...]:
        known = self.lexicon.signs_of
        if name.actual:
            found = [known(part) for part in name.actual.strip("|").split(".")]
            return sum(found, ()) if all(found) else ()
        if name.raised:
            return self.lexicon.determinative(name.name, name.raised == RAISED_LETTERS)
        stem = name.name.removesuffix(name.aside[1:-1])
        return (known(stem + name.aside) if name.aside else ()) or known(name.name)

    def _sign(self, name: Written, position: int, choice: list[str]) -> Piece:
        sign = self.index.signs[position]
        if not sign.forms:
            return self._gap(name, name.name, f"the list has no form of {sign.name}")
        forms = list(sign.forms)
        for wanted in choice:
            if re.fullmatch("[0-9]{1,6}", wanted):
                chosen = forms[int(wanted) - 1 : int(wanted)] if int(wanted) else []
            else:
                chosen = [form for form in forms if wanted.lower() in map(str.lower, form.tags)]
            if not chosen:
                cause = f"{_shown(name.name)} has no form {_shown(wanted)}: {_forms(sign)}"
                if wanted.lower() not in PERIODS:
                    return self._gap(name, "/".join([name.name, *choice]), cause)
                self.warnings.append(Problem(self._line, name.column, name.name, (), cause))
            forms = chosen or forms
        form = next((form for form in forms if self.period in form.tags), forms[0])
        return Piece(SIGN, sign.name, position, form.code)

    def _code(self, name: Written) -> Piece:
        code = name.name
        if code not in self._faults:
            try:
                parse(code)
                self._faults[code] = ""
                self._code_characters.spend(len(code))
            except NotationError as error:
                self._faults[code] = f"in the code {_shown(code)}, {error.summary}"
        fault = self._faults[code]
        return self._gap(name, "%" + code, fault) if fault else Piece(CODE, "%" + code, code=code)

    def _gap(self, name: Written, text: str, cause: str = "") -> Piece:
        self.unknown.append(Problem(self._line, name.column, text, (), cause))
        return Piece(UNKNOWN, text)

    def _with_nearest(self, problem: Problem) -> Problem:
        if problem.cause:
            return problem
        name = problem.name
        if name not in self._nearest and len(self._nearest) < limits.MAX_SUGGESTED:
            self._nearest[name] = tuple(self.index.names.nearest(name[:_LONGEST_SHOWN]))
        nearest = self._nearest.get(name, ())
        hint = f"; nearest: {', '.join(nearest)}" if nearest else ""
        return problem._replace(nearest=nearest, cause=f"unknown sign {_shown(name)}{hint}")


def _has_vowel(name: str) -> bool:
    return not VOWELS.isdisjoint(key(name))


def _is_cuneiform(text: str) -> bool:
    return "\U00012000" <= text[:1] <= "\U0001254f"


def _forms(sign: Sign) -> str:
    tags = dict.fromkeys(tag for form in sign.forms for tag in form.tags)
    count = "only form 1" if len(sign.forms) == 1 else f"forms 1 to {len(sign.forms)}"
    return f"the list has {count}" + (f", tagged {', '.join(tags)}" if tags else "")


def _shown(text: str) -> str:
    """Quoted, short, and safe to print on a terminal."""
    short = text if len(text) <= _LONGEST_SHOWN else text[:_LONGEST_SHOWN] + "…"
    return "'" + "".join(c if c.isprintable() else f"<U+{ord(c):04X}>" for c in short) + "'"
