"""The signs that a user has chosen in a picture -> a transliteration and Unicode cuneiform.

The page keeps the line as a list of entries. An entry has a `sign` (an id, or null for a sign that
cannot be read), perhaps the `value` and `kind` of its reading, and the `end` that follows it: "",
"word" or "line". The transliteration is written as the typesetter reads it: `{d}IM-aš LUGAL.GAL`.
"""

from __future__ import annotations

from typing import NamedTuple

from ..drawing.svg import svg
from ..frequency import readings_by_use
from ..prose import plain
from ..signs import DETERMINATIVE, LOGOGRAM, OTHER, Sign, SignList
from ..spelling import spellings
from . import Json, Service, look_of

UNREADABLE = "x"
_AFTER_END = {"word": " ", "line": "\n"}


class Choice(NamedTuple):
    """One way to transliterate a sign. `label` names the kind of reading."""

    value: str
    kind: str = ""
    role: str = OTHER
    label: str = ""
    meaning: str = ""


def line(service: Service, asked: Json) -> Json:
    """`about` describes each sign of the line, apart from those whose ids the page `has`."""
    sign_list, entries = service.index.sign_list, asked["entries"]
    ids = {entry["sign"] for entry in entries} & service.positions.keys()
    signs = {name: service.index.signs[service.positions[name]] for name in ids}
    choices = {name: _choices(sign_list, sign) for name, sign in signs.items()}
    chosen = [_chosen(choices.get(entry["sign"], []), entry) for entry in entries]
    ends = [_AFTER_END.get(entry.get("end"), "") for entry in entries]
    joiners = [
        end or _joiner(*pair) for end, *pair in zip(ends, chosen, chosen[1:], strict=False)
    ] + [""]
    written = (_written(choice) + joiner for choice, joiner in zip(chosen, joiners, strict=False))
    characters = (_characters(signs.get(entry["sign"])) for entry in entries)
    return {
        "readings": [
            choice._asdict() | {"joiner": joiner.strip()}
            for choice, joiner in zip(chosen, joiners, strict=False)
        ],
        "transliteration": "".join(written),
        "cuneiform": "".join(map(str.__add__, characters, ends)).rstrip(),
        "about": {
            name: {
                "name": signs[name].name,
                "svg": svg(service.index.layout(_main_form(service, name)), look_of(asked)),
                "choices": [choice._asdict() for choice in choices[name]],
            }
            for name in sorted(ids.difference(asked.get("has", ())))
        },
    }


def _main_form(service: Service, sign_id: str) -> int:
    return service.index.forms_of[service.positions[sign_id]][0]


def _choices(sign_list: SignList, sign: Sign) -> list[Choice]:
    """The commonest first. A sign without readings is written by its name."""
    in_hittite = any(kind.id == "hittite" for kind in sign_list.kinds) and any(
        reading.kind == "hittite" for other in sign_list.signs for reading in other.readings
    )
    found: dict[tuple[str, str], Choice] = {}
    for reading in readings_by_use(sign):
        kind = sign_list.kind(reading.kind)
        meaning = "; ".join(map(plain, reading.meanings))
        for value in spellings(reading.value):
            if kind.role == DETERMINATIVE and "." in value:
                continue  # a run of signs, such as ḪI.A, that this one only begins
            # Akkadian words in a Hittite text are written in capitals.
            shown = value.upper() if in_hittite and kind.id == "akkadian" else value
            found.setdefault(
                (shown, kind.id), Choice(shown, kind.id, kind.role, kind.label, meaning)
            )
    return list(found.values()) or [Choice(sign.name, role=LOGOGRAM)]


def _chosen(choices: list[Choice], entry: Json) -> Choice:
    """The reading that the entry names, or else the sign's commonest."""
    value = entry.get("value") or ""

    def misfit(choice: Choice) -> tuple[bool, bool, bool]:
        same = choice.value == value
        other_kind = not same or choice.kind != entry.get("kind")
        return (choice.value.lower() != value.lower(), not same, other_kind)

    return min(choices, key=misfit, default=Choice(UNREADABLE))


def _joiner(before: Choice, after: Choice) -> str:
    """What stands between two signs of one word."""
    if DETERMINATIVE in (before.role, after.role) or before.kind == "mark":
        return ""
    return "." if before.role == after.role == LOGOGRAM else "-"


def _written(choice: Choice) -> str:
    return f"{{{choice.value}}}" if choice.role == DETERMINATIVE else choice.value


def _characters(sign: Sign | None) -> str:
    return (sign.unicode or f"({sign.name})") if sign else UNREADABLE
