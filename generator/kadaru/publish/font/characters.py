"""What is typed for each sign: its Unicode, or else a private code point made from its id."""

from __future__ import annotations

import hashlib
import re

from ...engine.frequency import commonest_first
from ...engine.signs import SignList

# Plane 15 has a row of 32 code points for each number: one for 92, then 92A, 92B and so on.
NUMBERED_START, ROW, ROWS = 0xF0000, 32, 2047
# Any other id is hashed into plane 16.
HASHED_START, HASHED_COUNT = 0x100000, 0xFFFE

_NUMBER = re.compile(r"(0|[1-9][0-9]{0,3})([A-Z]?)")


def characters(sign_list: SignList) -> dict[str, str]:
    """By id. Where signs share their Unicode, the commonest has it and the rest are private."""
    owners = {s.unicode: s.id for s in reversed(commonest_first(sign_list.signs))}
    private = private_characters(sign_list)
    return {
        sign.id: sign.unicode
        if sign.unicode and owners[sign.unicode] == sign.id
        else private[sign.id]
        for sign in sign_list.signs
    }


def private_characters(sign_list: SignList) -> dict[str, str]:
    """Every sign has one, so that a document stays legible when its sign is given a Unicode.

    It depends on the sign's id alone, unless two hashed ids meet: then the later one steps on.
    """
    taken = {ord(character) for sign in sign_list.signs for character in sign.unicode}
    found = {}
    for sign_id in sorted(sign.id for sign in sign_list.signs):
        point = _numbered(sign_id)
        if point is None or point in taken:
            point = _hashed(sign_id, taken)
        taken.add(point)
        found[sign_id] = chr(point)
    return found


def _numbered(sign_id: str) -> int | None:
    number = _NUMBER.fullmatch(sign_id)
    if not number or int(number[1]) >= ROWS:
        return None
    letter = ord(number[2]) - ord("A") + 1 if number[2] else 0
    return NUMBERED_START + int(number[1]) * ROW + letter


def _hashed(sign_id: str, taken: set[int]) -> int:
    place = int.from_bytes(hashlib.sha256(sign_id.encode()).digest()[:4])
    while HASHED_START + place % HASHED_COUNT in taken:
        place += 1
    return HASHED_START + place % HASHED_COUNT
