"""One written name -> its pieces: signs in their forms, a gap, or a marked gap with a cause."""

from __future__ import annotations

from ....errors import NotationError
from ....notation.parse import parse
from ....signs import PERIODS
from ....spelling import key
from ... import limits
from ...pieces import CODE, ILLEGIBLE, LOST, NOTE, SIGN, WHOLE, Piece
from ..dialect import Dialect
from ..problems import Problems, quoted
from ..written import COLON, FOOTNOTE, Written
from . import forms, oracc
from .characters import SINGLE_GLOSS_WEDGE, signs_of_characters
from .determinatives import determinatives_of
from .intrusions import restored
from .lexicon import Lexicon, Signs

_SAVE_AGAIN = "a file saved as ANSI loses ḫ, ṣ, ṭ and subscripts, so save the original as UTF-8"


class Namer:
    def __init__(self, lexicon: Lexicon, dialect: Dialect, period: str, problems: Problems) -> None:
        self.lexicon = lexicon
        self.dialect = dialect
        self.period = period
        self.problems = problems
        self._code_characters = limits.budget(limits.MAX_CODE_CHARACTERS, "characters of codes")
        self._faults: dict[str, str] = {}

    def pieces(self, name: Written) -> list[Piece]:
        if name.kind == CODE:
            return [self._code(name)]
        if name.kind == FOOTNOTE:
            return []
        if name.kind == NOTE and name.name.strip("()").isdecimal():
            self.problems.warn(name, f"{name.name} is taken for a line number, and not a numeral")
        if name.kind != SIGN:
            hatched = WHOLE if name.kind in (LOST, ILLEGIBLE) and not name.erased else ()
            return [Piece(name.kind, name.name, hatched=hatched, length=name.length)]
        if lost := self._lost_letter(name):
            return [lost]
        if name.joiner == COLON:
            cause = (
                "a colon says that the tablet has these signs in another order than they are set"
            )
            self.problems.warn(name, cause)
        signs = self._signs_of(name)
        if not signs:
            counted = f"{name.name.removesuffix(name.aside)}({name.aside})" if name.aside else ""
            return [self.problems.gap(name, name.actual or counted or name.name)]
        return [self._sign(name, position) for position in signs]

    def _lost_letter(self, name: Written) -> Piece | None:
        """A `?` that may be all that is left of a letter or an index."""
        text = name.name
        if "?" not in text:
            if "?" not in name.after or not self.dialect.western:
                return None
            text += "?"
        readings = " or ".join(restored(self.lexicon, text))
        if "?" in name.name or (readings and self.dialect.lost_letters):
            name.after = name.after.replace("?", "")
            meant = f"may be {readings}" if readings else "has a ? in place of a letter"
            return self.problems.gap(name, text, f"{quoted(text)} {meant}: {_SAVE_AGAIN}")
        if readings or self.dialect.lost_letters:
            meant = f"may be {readings}" if readings else "may have lost an index"
            cause = f"is set as a doubtful {name.name}, but {meant}: {_SAVE_AGAIN}"
            self.problems.warn(name, f"{quoted(text)} {cause}")
        return None

    def _signs_of(self, name: Written) -> Signs:
        known, text = self.lexicon.signs_of, name.actual or name.name
        if name.aside and not name.actual:
            return known(f"{text.removesuffix(name.aside)}({name.aside})")
        if self.dialect.oracc_values and key(text) in ("ya", "ye"):
            return known("wa")
        if name.signs and not name.actual:
            return name.signs
        if name.raised and not name.actual:
            signs = determinatives_of(self.lexicon).signs_of(text)
        else:
            signs = known(text)
        return signs or self._from_elsewhere(name, text)

    def _from_elsewhere(self, name: Written, text: str) -> Signs:
        """A reading that the list lacks, for a sign that it has."""
        if self.lexicon.alphabet or len(text) > limits.MAX_NAME:
            return ()
        characters = oracc.characters_of(text)
        signs = signs_of_characters(self.lexicon, characters) if characters else ()
        if signs and not self.dialect.assyriological:
            cause = f"is not in this list; the ORACC Sign List gives {self.lexicon.spelled(signs)}"
            self.problems.warn(name, f"{quoted(text)} {cause}, which is set")
        return signs

    def _sign(self, name: Written, position: int) -> Piece:
        sign = self.lexicon.signs[position]
        if not sign.forms:
            return self.problems.gap(name, name.name, f"the list has no form of {sign.name}")
        choices, period = list(sign.forms), self.period
        if name.name == SINGLE_GLOSS_WEDGE and not name.form:
            choices = forms.of_one_wedge(choices) or choices
        for wanted in name.form:
            chosen = forms.matching(choices, wanted)
            if not chosen:
                cause = f"{quoted(name.name)} has no form {quoted(wanted)}: {forms.described(sign)}"
                if wanted.lower() not in PERIODS:
                    return self.problems.gap(name, "/".join([name.name, *name.form]), cause)
                self.problems.warn(name, cause)
                period = wanted.lower()
            choices = chosen or choices
        form = forms.for_period(choices, period)
        return Piece(SIGN, sign.name, position, form.code)

    def _code(self, name: Written) -> Piece:
        code = name.name
        if code not in self._faults:
            try:
                parse(code)
                self._faults[code] = ""
                self._code_characters.spend(len(code))
            except NotationError as error:
                self._faults[code] = f"in the code {quoted(code)}, {error.summary}"
        if fault := self._faults[code]:
            return self.problems.gap(name, "%" + code, fault)
        return Piece(CODE, "%" + code, code=code)
