"""Lines of written names -> lines of pieces."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ... import limits
from ...pieces import FILL, MARK, NOTE, SIGN, WHOLE, Line, Piece, Problem, Styled, Word
from ..dialect import Dialect
from ..problems import LONGEST_QUOTED, Problems, quoted
from ..written import BROKEN, Written
from . import joins, numbers
from .alphabet import letter_by_letter
from .captions import caption
from .characters import LONGEST_SIGN, is_characters, sign_by_sign
from .flattened import Unflattener
from .intrusions import Intrusions
from .lexicon import Lexicon
from .naming import Namer


class Resolver:
    def __init__(self, lexicon: Lexicon, dialect: Dialect, period: str, problems: Problems) -> None:
        self.lexicon = lexicon
        self.dialect = dialect
        self.problems = problems
        self.intrusions = Intrusions(lexicon, dialect, problems)
        self.unflattener = Unflattener(lexicon, dialect, problems)
        self.namer = Namer(lexicon, dialect, period, problems)
        self._names = limits.sign_budget()
        self._signs = limits.sign_budget()
        self._fills = limits.budget(limits.MAX_LINES, "fills and remarks")
        self._among_roman = False
        self._nearest: dict[str, tuple[str, ...]] = {}

    def resolve(self, lines: Iterable[Line[Written]]) -> list[Line[Piece]]:
        read = [(line, [self._cleared(word.pieces) for word in line.words]) for line in lines]
        every_word = [names for _, words in read for names in words]
        self.unflattener.survey(every_word)
        self._among_roman = numbers.has_roman_numerals(self.lexicon, every_word)
        resolved = [
            Line(line.kind, line.number, self._words(words), line.label) for line, words in read
        ]
        # Last, so that a text over the limit is refused without this work.
        self.problems.unknown = [self._with_nearest(gap) for gap in self.problems.unknown]
        self.problems.warnings.sort(key=lambda warning: (warning.line, warning.column))
        return resolved

    def _cleared(self, names: list[Written]) -> list[Written]:
        names = joins.across_soft_hyphens(self.lexicon, names, self.problems)
        names = joins.across_brackets(self.lexicon, names)
        return [part for name in self.intrusions.cleared(names) for part in self._apart(name)]

    def _apart(self, name: Written) -> Iterable[Written]:
        """Pasted cuneiform and the words of an alphabet have no joiners."""
        if name.kind != SIGN or name.signs:
            return [name]
        if is_characters(name.name):
            self._names.spend(len(name.name) // LONGEST_SIGN)
            parts = list(sign_by_sign(self.lexicon, name, self.problems))
        elif self.lexicon.alphabet:
            parts = letter_by_letter(self.lexicon, name, self.problems)
        else:
            return joins.at_a_tag(self.lexicon, name, self.problems) if self.dialect.xml else [name]
        self._names.spend(len(parts) - len(name.name) // LONGEST_SIGN)
        return parts

    def _words(self, words: list[list[Written]]) -> list[Word[Piece]]:
        lexicon = self.lexicon
        if not lexicon.alphabet:
            words = [list(self.unflattener.apart(names)) for names in words]
            words = [joins.across_stops(lexicon, joins.across_clitics(lexicon, w)) for w in words]
            if not (self.dialect.atf or self.dialect.xml):
                numbers.roman_letters(lexicon, words, self._among_roman, self.problems)
        done: list[Word[Piece]] = []
        waiting: list[Styled] = []  # the caption of a footnote mark that stands alone
        for word in words:
            names = list(numbers.placeholders(lexicon, word))
            pieces = [piece for name in names for piece in self._marked(name)]
            waiting += caption(lexicon, names, self.dialect.atf)
            if pieces:
                done.append(Word(pieces, waiting))
                waiting = []
        return done

    def _marked(self, name: Written) -> Iterator[Piece]:
        pieces = self.namer.pieces(name)
        (self._fills if name.kind in (FILL, NOTE, MARK) else self._signs).spend(len(pieces))
        if any(name.states) or name.erased:
            restored, count = min(name.states) == BROKEN, len(pieces)
            pieces = [
                piece._replace(
                    hatched=piece.hatched or name.hatched(n, count),
                    restored=restored,
                    erased=name.erased,
                )
                for n, piece in enumerate(pieces)
            ]
        for mark in name.before:
            yield Piece(MARK, mark, hatched=WHOLE if name.states[0] else ())
        yield from pieces
        for mark in name.after:
            yield Piece(MARK, mark, hatched=WHOLE if name.states[-1] else ())

    def _with_nearest(self, problem: Problem) -> Problem:
        if problem.cause:
            return problem
        name = problem.name
        if name not in self._nearest and len(self._nearest) < limits.MAX_SUGGESTED:
            self._nearest[name] = tuple(self.lexicon.names.nearest(name[:LONGEST_QUOTED]))
        nearest = self._nearest.get(name, ())
        hint = f"; nearest: {', '.join(nearest)}" if nearest else ""
        return problem._replace(nearest=nearest, cause=f"unknown sign {quoted(name)}{hint}")
