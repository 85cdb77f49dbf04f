"""What kind of sign a sign is, judged by its readings: CV, logogram and so on."""

from __future__ import annotations

from .signs import DETERMINATIVE, LOGOGRAM, SYLLABLE, Sign, SignList
from .spelling import spellings, syllable_pattern

PATTERNS = ("V", "CV", "VC", "CVC")
SIGN_KINDS = (*PATTERNS, LOGOGRAM, DETERMINATIVE)


def kinds_of(sign_list: SignList, sign: Sign) -> set[str]:
    """Which of SIGN_KINDS a sign is, and the ids of its kinds of reading."""
    found = set()
    for reading in sign.readings:
        role = sign_list.kind(reading.kind).role
        found |= {role, reading.kind}
        if role == SYLLABLE:
            values = (value for value in spellings(reading.value) if value.islower())
            found.update(map(syllable_pattern, values))
    return found
