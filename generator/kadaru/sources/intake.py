"""What every format's reader checks in the same way, and what it notes for later checks."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from ..engine import prose
from ..engine.errors import MAX_FORMS, KadaruError, NotationError
from ..engine.notation.parse import parse, straighten
from ..engine.signs import PERIODS, Form, Kind, Sign
from .report import Report, quoted

_PADDING = re.compile(r"^0+(?=[0-9])")


def unpadded(sign_id: str) -> str:
    """What two ways of writing one id share: `008` and `8` are both `8`."""
    return _PADDING.sub("", sign_id)


class Intake:
    """One run through the sources. Its tables of ids hold them `unpadded`."""

    def __init__(self, report: Report) -> None:
        self.report = report
        self.origins: dict[str, object] = {}  # where each sign was first defined
        self.places: dict[str, object] = {}  # the same, within the source being read
        self.references: list[tuple[object, str]] = []  # where a text cites which id
        self.earlier_ids: frozenset[str] = frozenset()
        self.earlier_kinds: tuple[Kind, ...] = ()
        self._written: dict[str, object] = {}
        self._repeats: Counter[str] = Counter()
        self._forms = 0

    def begin_source(self) -> None:
        """Ids may repeat from source to source, which is how sources merge."""
        self.earlier_ids = frozenset(self.origins)
        self.places, self._written = {}, {}
        self._repeats.clear()

    def count_forms(self, where: object, more: int) -> None:
        """Called before the forms are parsed, so that too long a list is refused at once."""
        self._forms += more
        if self._forms > MAX_FORMS:
            raise KadaruError(f"{where}: a list may have at most {MAX_FORMS:,} forms")

    def form(self, where: object, code: str, tags: Iterable[str] = (), source: str = "") -> Form:
        """A form, with its code checked."""
        code = straighten(code.strip())
        if mistake := _mistake_in(code):
            self.report.error(where, mistake)
        return Form(code, tidy_tags(tags), source)

    def prose(self, where: object, text: str) -> str:
        """A meaning, spelling or note, with its references noted."""
        if "#" in text:
            runs = prose.runs(text)
            self.references += [(where, part) for kind, part in runs if kind == prose.REFERENCE]
        return text

    def unused_id(self, where: object, sign_id: str) -> str:
        """The id, or a stand-in if it is taken. One of Stelzer's published lists repeats one."""
        free = sign_id
        while free in self._written:
            self._repeats[sign_id] += 1
            free = f"{sign_id}-{self._repeats[sign_id] + 1}"
        if free != sign_id:
            self.report.fault(where, f"{self._duplicate(sign_id)}; kept as {quoted(free)}")
        return free

    def sign(self, where: object, sign: Sign) -> Sign:
        """A sign, checked for what every format must give."""
        plain = unpadded(sign.id)
        if not sign.id:
            self.report.error(where, "a sign needs an id")
        elif sign.id in self._written:
            self.report.error(where, self._duplicate(sign.id))
        elif plain in self.places:
            cause = f"{quoted(sign.id)} is also the id at {self.places[plain]}"
            self.report.warn(where, f"{cause}, so the two are merged")
        if not sign.forms:
            subject = f"sign {quoted(sign.id)}" if sign.id else "the sign"
            cause = f"{subject} has no form; give it at least one code"
            if plain in self.earlier_ids:
                cause += ", or amend the earlier sign with amend = true at the top of a sign file"
            self.report.error(where, cause)
        self._written.setdefault(sign.id, where)
        self.places.setdefault(plain, where)
        self.origins.setdefault(plain, where)
        return sign

    def broken_references(self) -> list[str]:
        return [
            f"{where}: broken reference #{sign_id}: no sign has this id"
            for where, sign_id in self.references
            if unpadded(sign_id) not in self.origins
        ]

    def _duplicate(self, sign_id: str) -> str:
        return f"duplicate id {quoted(sign_id)}, first used at {self._written[sign_id]}"


def tidy_tags(tags: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(tag.lower() if tag.lower() in PERIODS else tag for tag in tags))


@lru_cache(maxsize=1 << 14)  # `kadaru serve` reads the same codes after every edit
def _mistake_in(code: str) -> str:
    try:
        parse(code)
    except NotationError as error:
        return f"bad code at {error}" if code else "the code is missing"
    return ""
