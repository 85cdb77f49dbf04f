"""The names that Unicode gives to cuneiform characters. ORACC's names of signs follow them."""

from __future__ import annotations

import re
import unicodedata

_COUNTS = ("ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX", "SEVEN", "EIGHT", "NINE")
_NUMERIC = re.compile(r"CUNEIFORM NUMERIC SIGN (\w+) (?:VARIANT FORM )?(\w+)(?: [AB])?")
_SIGN = "CUNEIFORM SIGN "
_IN_ATF = {
    " THREE TIMES": "×3",
    " TIMES ": "×",
    " PLUS ": "+",
    " OVER ": "&",
    " CROSSING ": "%",
    " GUNU": "@g",
    " ZIDA TENU": "@z",
    " TENU": "@t",
    " ŠEŠIG": "@s",
    " ": ".",
}


def atf_name(character: str) -> str:
    """𒂉 is DUR2, 𒐉 is 4(DIŠ), 𒌌 is U.GUD and 𒄫 is HA@g. Empty for what is no cuneiform."""
    name = unicodedata.name(character, "").replace("SH", "Š")
    counted = _NUMERIC.fullmatch(name)
    if counted and counted[1] in _COUNTS:
        unit = counted[2] if counted[2] in ("U", "AŠ") or counted[2][-1].isdigit() else "DIŠ"
        plain = "VARIANT" in name or unit == counted[2]
        return f"{_COUNTS.index(counted[1]) + 1}({unit})" if plain else ""
    if not name.startswith(_SIGN):
        return ""
    name = name.removeprefix(_SIGN)
    for words, operator in _IN_ATF.items():
        name = name.replace(words, operator)
    return f"3×{name.removesuffix('×3')}" if name.endswith("×3") else name
