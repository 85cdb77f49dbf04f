"""Collects what is wrong with a list, so that one run reports all of it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from difflib import get_close_matches

from ..engine.errors import MAX_FORMS, KadaruError, NotationError
from ..engine.notation.parse import parse, straighten
from ..engine.signs import Form, Sign

MOST_SHOWN = 200


class Report:
    """`where` is always `file:line`, or a file alone when no line is to blame."""

    def __init__(self) -> None:
        self.errors: list[str] = []
        self.warnings: list[str] = []
        self.faults: list[str] = []  # warnings that `kadaru check` fails on
        self.origins: dict[str, str] = {}  # where each sign id was first defined
        self._ids: dict[str, str] = {}
        self._repeats: Counter[str] = Counter()
        self._forms = 0

    def error(self, where: object, cause: str) -> None:
        self.errors.append(f"{where}: {cause}")

    def warn(self, where: object, cause: str) -> None:
        self.warnings.append(f"{where}: {cause}")

    def begin_source(self) -> None:
        """Ids may repeat from source to source, which is how sources merge."""
        self._ids = {}
        self._repeats.clear()

    def form(self, where: str, code: str, tags: Iterable[str] = (), source: str = "") -> Form:
        """A form, with its code checked."""
        self._forms += 1
        if self._forms > MAX_FORMS:
            raise KadaruError(f"{where}: a list may have at most {MAX_FORMS:,} forms")
        code = straighten(code.strip())
        try:
            parse(code)
        except NotationError as error:
            self.error(where, f"bad code at {error}")
        return Form(code, tuple(dict.fromkeys(tags)), source)

    def unused_id(self, where: str, sign_id: str) -> str:
        """The id, or a stand-in if it is taken. One of Stelzer's published lists repeats one."""
        free = sign_id
        while free in self._ids:
            self._repeats[sign_id] += 1
            free = f"{sign_id}-{self._repeats[sign_id] + 1}"
        if free != sign_id:
            self.faults.append(f"{where}: {self._duplicate(sign_id)}; kept as {free!r}")
        return free

    def _duplicate(self, sign_id: str) -> str:
        return f"duplicate id {sign_id!r}, first used at {self._ids[sign_id]}"

    def sign(self, where: str, sign: Sign) -> Sign:
        """A sign, checked for what every format must give."""
        if not sign.id:
            self.error(where, "a sign needs an id")
        elif sign.id in self._ids:
            self.error(where, self._duplicate(sign.id))
        if not sign.forms:
            self.error(where, f"sign {sign.id!r} has no form; give it at least one code")
        self._ids.setdefault(sign.id, where)
        self.origins.setdefault(sign.id, where)
        return sign

    def raise_errors(self) -> None:
        if not self.errors:
            return
        lines = self.errors[:MOST_SHOWN]
        if len(self.errors) > 1:
            hidden = f" (the first {MOST_SHOWN} are shown)" * (len(self.errors) > MOST_SHOWN)
            lines.insert(0, f"{len(self.errors):,} problems{hidden}")
        raise KadaruError("\n".join(lines))


def unknown(what: str, name: str, valid: Iterable[str]) -> str:
    """The message for a name that is not one of the valid ones, with the nearest that is."""
    by_folded = {choice.lower(): choice for choice in valid}
    nearest = get_close_matches(name.lower()[:60], by_folded, 1, 0.5)
    if nearest:
        return f"unknown {what} {name!r}; did you mean {by_folded[nearest[0]]!r}?"
    return f"unknown {what} {name!r}; expected one of: {', '.join(by_folded.values())}"
