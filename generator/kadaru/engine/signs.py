"""A sign list as plain data: what every source produces and every output reads."""

from __future__ import annotations

from collections.abc import Iterable
from typing import NamedTuple

# How a kind of reading is printed and filtered, whatever a list calls it.
SYLLABLE, LOGOGRAM, DETERMINATIVE, OTHER = ROLES = (
    "syllable",
    "logogram",
    "determinative",
    "other",
)


class Kind(NamedTuple):
    """A kind of reading, such as Hittite syllabic values."""

    id: str
    label: str
    role: str


STANDARD_KINDS = (
    Kind("hittite", "Hittite", SYLLABLE),
    Kind("foreign", "Foreign", SYLLABLE),
    Kind("akkadian", "Akkadian", SYLLABLE),
    Kind("syllable", "Syllable", SYLLABLE),
    Kind("letter", "Letter", SYLLABLE),
    Kind("logogram", "Logogram", LOGOGRAM),
    Kind("determinative", "Determinative", DETERMINATIVE),
    Kind("numeral", "Numeral", OTHER),
    Kind("mark", "Mark", OTHER),
)

# The tags that date a form rather than describe it.
PERIOD_LABELS = {
    "old": "Old Script",
    "middle": "Middle Script",
    "new": "New Script",
    "late": "Late New Script",
    "lapidary": "Lapidary",
    "cursive": "Cursive",
    "neoassyrian": "Neo-Assyrian",
}
PERIODS = tuple(PERIOD_LABELS)
# Middle Script kept most old forms, and Late New Script is a phase of New Script.
_ALSO_IN_USE = {"middle": "old", "late": "new", "new": "late"}


def period_tags(period: str) -> tuple[str, ...]:
    """The tags of the forms that were in use in a period, the best first."""
    return (period, _ALSO_IN_USE[period]) if period in _ALSO_IN_USE else (period,)


class Form(NamedTuple):
    code: str
    tags: tuple[str, ...] = ()
    source: str = ""


class Reading(NamedTuple):
    """`value` is as the list prints it and may hold several spellings: `KUD, KU₅`."""

    kind: str
    value: str
    meanings: tuple[str, ...] = ()
    frequency: int = 0  # its count in a corpus; 0 if rare or not counted
    doubtful: bool = False


class Compound(NamedTuple):
    """A run of signs. It has a `name` where it is read as another word: ZABAR for UD.KA.BAR."""

    spelling: str
    meanings: tuple[str, ...] = ()
    name: str = ""


class Sign(NamedTuple):
    """The first form is the main one. Meanings, compounds and notes are `prose`."""

    id: str
    name: str
    forms: tuple[Form, ...]
    readings: tuple[Reading, ...] = ()
    aliases: tuple[str, ...] = ()
    numbers: tuple[tuple[str, str], ...] = ()  # in other lists: (("MZL", "10"),)
    unicode: str = ""  # the characters themselves
    makeup: tuple[str, ...] = ()
    compounds: tuple[Compound, ...] = ()
    notes: tuple[str, ...] = ()
    frequency: int = 0  # its count in a corpus, in any reading; 0 if rare or not counted

    @property
    def code_points(self) -> str:
        return " ".join(f"U+{ord(char):04X}" for char in self.unicode)


class Credit(NamedTuple):
    """Who made a source. `summary` is one sentence; `licence` is a notice to print in full."""

    title: str
    summary: str
    text: tuple[str, ...] = ()
    licence: str = ""


class SignList(NamedTuple):
    """`numbering` names the ids, as in "HZL 302", and is empty if they have no name."""

    signs: tuple[Sign, ...]
    title: str = ""
    numbering: str = ""
    kinds: tuple[Kind, ...] = STANDARD_KINDS
    credits: tuple[Credit, ...] = ()

    def label(self, sign: Sign) -> str:
        """A sign's number as it is cited."""
        return f"{self.numbering or 'No.'} {sign.id}" if sign.id[0].isdigit() else sign.id

    def kind(self, kind_id: str) -> Kind:
        return next(kind for kind in self.kinds if kind.id == kind_id)


def in_list_order(signs: Iterable[Sign]) -> tuple[Sign, ...]:
    """By number, 92B after 92. Ids that are words follow, in the order in which they came."""

    def place(sign: Sign) -> tuple[bool, int, str, str]:
        suffix = sign.id.lstrip("0123456789")
        digits = sign.id[: len(sign.id) - len(suffix)]
        number = digits.lstrip("0")
        return (False, len(number), number, suffix) if digits else (True, 0, "", "")

    return tuple(sorted(signs, key=place))
