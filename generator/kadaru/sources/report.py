"""Collects what is wrong with a list, so that one run reports all of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from difflib import get_close_matches

from ..engine import prose
from ..engine.errors import MAX_FORMS, KadaruError, NotationError
from ..engine.notation.parse import parse, straighten
from ..engine.signs import PERIODS, Form, Sign

MOST_SHOWN = 200
_LONGEST_QUOTE = 60


class Report:
    """`where` prints as `file:line`, or as a file alone when no line is to blame."""

    def __init__(self) -> None:
        self.errors: list[str] = []
        self.warnings: list[str] = []
        self.faults: list[str] = []  # warnings that `kadaru check` fails on
        self.origins: dict[str, object] = {}  # where each sign id was first defined
        self.references: list[tuple[object, str]] = []  # where a text cites which sign id
        self.complete = True  # no file was given up, so `origins` has every id
        self._ids: dict[str, object] = {}
        self._repeats: Counter[str] = Counter()
        self._forms = 0

    def error(self, where: object, cause: str) -> None:
        self.errors.append(f"{where}: {cause}")

    def warn(self, where: object, cause: str) -> None:
        self.warnings.append(f"{where}: {cause}")

    def give_up(self, message: str) -> None:
        """An error after which the rest of a file cannot be read."""
        self.errors.append(message)
        self.complete = False

    def begin_source(self) -> None:
        """Ids may repeat from source to source, which is how sources merge."""
        self._ids = {}
        self._repeats.clear()

    def count_forms(self, where: object, more: int) -> None:
        """Called before the forms are parsed, so that too long a list is refused at once."""
        self._forms += more
        if self._forms > MAX_FORMS:
            raise KadaruError(f"{where}: a list may have at most {MAX_FORMS:,} forms")

    def form(self, where: object, code: str, tags: Iterable[str] = (), source: str = "") -> Form:
        """A form, with its code checked."""
        code = straighten(code.strip())
        try:
            parse(code)
        except NotationError as error:
            self.error(where, f"bad code at {error}" if code else "the code is missing")
        levelled = (tag.lower() if tag.lower() in PERIODS else tag for tag in tags)
        return Form(code, tuple(dict.fromkeys(levelled)), source)

    def prose(self, where: object, text: str) -> str:
        """A meaning, spelling or note, with its references noted."""
        if "#" in text:
            runs = prose.runs(text)
            self.references += [(where, part) for kind, part in runs if kind == prose.REFERENCE]
        return text

    def unused_id(self, where: object, sign_id: str) -> str:
        """The id, or a stand-in if it is taken. One of Stelzer's published lists repeats one."""
        free = sign_id
        while free in self._ids:
            self._repeats[sign_id] += 1
            free = f"{sign_id}-{self._repeats[sign_id] + 1}"
        if free != sign_id:
            self.faults.append(f"{where}: {self._duplicate(sign_id)}; kept as {quoted(free)}")
        return free

    def _duplicate(self, sign_id: str) -> str:
        return f"duplicate id {quoted(sign_id)}, first used at {self._ids[sign_id]}"

    def sign(self, where: object, sign: Sign) -> Sign:
        """A sign, checked for what every format must give."""
        if not sign.id:
            self.error(where, "a sign needs an id")
        elif sign.id in self._ids:
            self.error(where, self._duplicate(sign.id))
        if not sign.forms:
            subject = f"sign {quoted(sign.id)}" if sign.id else "the sign"
            self.error(where, f"{subject} has no form; give it at least one code")
        self._ids.setdefault(sign.id, where)
        self.origins.setdefault(sign.id, where)
        return sign

    def raise_errors(self) -> None:
        if not self.errors:
            return
        errors = list(dict.fromkeys(self.errors))
        lines = errors[:MOST_SHOWN]
        if len(errors) > 1:
            hidden = f" (the first {MOST_SHOWN} are shown)" * (len(errors) > MOST_SHOWN)
            lines.insert(0, f"{len(errors):,} problems{hidden}")
        raise KadaruError("\n".join(lines))


def quoted(text: str) -> str:
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")


def unknown(what: str, name: str, valid: Iterable[str]) -> str:
    """The message for a name that is not one of the valid ones, with the nearest that is."""
    by_folded = {choice.lower(): choice for choice in valid}
    nearest = get_close_matches(name.lower()[:_LONGEST_QUOTE], by_folded, 1, 0.5)
    if nearest:
        return f"unknown {what} {quoted(name)}; did you mean {by_folded[nearest[0]]!r}?"
    return f"unknown {what} {quoted(name)}; expected one of: {', '.join(by_folded.values())}"
