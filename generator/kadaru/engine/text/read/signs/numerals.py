"""Numbers that no single sign stands for, written as the scribes wrote them."""

from __future__ import annotations

import re
from collections.abc import Callable

from ....spelling import key

# Counted like nouns: 600 is 6 ME.
_POWERS = (10_000, 1000, 100)
# For a list that does not give its signs' values as numbers.
_USUAL_NAMES = {
    "1": "DIŠ",
    "10": "U",
    "60": "DIŠ",
    "100": "ME",
    "1000": "LIM",
    "10000": "SIG₇",
    "½": "MAŠ",
    "⅓": "ŠUŠANA",
    "⅔": "ŠANABI",
    "⅚": "KINGUSILA",
}
FRACTIONS = {"1/2": "½", "1/3": "⅓", "2/3": "⅔", "5/6": "⅚"}
_NUMBER = re.compile("([1-9][0-9]{0,5})?([½⅓⅔⅚])?")
_ROMAN = re.compile("(C?)(XC|XL|L?X{0,3})(IX|IV|V?I{0,4})")
_ROMAN_DIGITS = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100}
# ATF names the wedge that is counted, as in 3(diš) and 2(u). These are no plain numbers.
_MEASURES = {"2(aš)": "ḪAL", "1(ban2)": "BÁN", "1(šar2)": "ŠÁR", "1(bur3)": "U"}

SignFor = Callable[[str], int | None]


def number_signs(name: str, sign_for: SignFor) -> list[int] | None:
    """The signs of `15`, `2½`, `XII` or `3(diš)`. `sign_for` gives the sign of a reading."""

    def numeral(number: object) -> int | None:
        text = str(number)
        spelled = [text, *(a for a, b in FRACTIONS.items() if b == text), _USUAL_NAMES.get(text)]
        return next((sign for n in spelled if n and (sign := sign_for(n)) is not None), None)

    def whole(number: int) -> list[int] | None:
        return _compose(number, numeral) if (sign := numeral(number)) is None else [sign]

    if numeral(1) is None:  # in a list that cannot write 1, U is not known to be 10
        return None
    if counted := re.fullmatch(r"([^()]+)\(([^()@]+)(?:@[cv])?\)", name):
        count, unit = counted[1], key(counted[2])
        if measure := _MEASURES.get(f"{count}({unit})"):
            return None if (sign := sign_for(measure)) is None else [sign]
        if unit in ("u", "aš") and count in tuple("123456789"):
            if unit == "u" and int(count) <= 5:
                return whole(10 * int(count))
            return None if (sign := sign_for(unit.upper())) is None else [sign] * int(count)
        if unit not in ("diš", "geš2") or len(FRACTIONS.get(count, count)) > 1:
            return None
        name = count
    if roman := roman_value(name):
        return whole(roman)
    found = _NUMBER.fullmatch(FRACTIONS.get(name.replace("⁄", "/"), name))
    if not found:
        return None
    signs = whole(int(found[1])) if found[1] else []
    if signs is None or not found[2]:
        return signs
    return None if (fraction := numeral(found[2])) is None else [*signs, fraction]


def roman_value(name: str) -> int:
    """0 for what is no Roman numeral."""
    if not _ROMAN.fullmatch(name):
        return 0
    digits = [_ROMAN_DIGITS[letter] for letter in name]
    return sum(-a if a < b else a for a, b in zip(digits, [*digits[1:], 0], strict=False))


def _compose(number: int, sign_for: Callable[[int], int | None]) -> list[int] | None:
    """The signs of a number, largest first, or None if the list lacks one of them."""
    signs: list[int] = []
    for power in _POWERS:
        count, number = divmod(number, power)
        if count:
            counted, unit = _compose(count, sign_for), sign_for(power)
            if counted is None or unit is None:
                return None
            signs += [*counted, unit]
    for value in (number, *range(90, 0, -10), *range(9, 0, -1)):
        while 0 < value <= number and (sign := sign_for(value)) is not None:
            signs.append(sign)
            number -= value
    return None if number else signs
