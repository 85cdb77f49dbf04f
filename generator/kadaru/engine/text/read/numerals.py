"""Numbers that no single sign stands for, written as the scribes wrote them."""

from __future__ import annotations

from collections.abc import Callable

# Counted like nouns: 600 is 6 ME.
_POWERS = (10_000, 1000, 100)
# For a list that does not give its signs' values as numbers.
USUAL_NAMES = {
    "1": "DIŠ",
    "10": "U",
    "60": "DIŠ",
    "100": "ME",
    "1000": "LIM",
    "10000": "SIG₇",
    "½": "MAŠ",
    "1/2": "MAŠ",
    "⅓": "ŠUŠANA",
    "1/3": "ŠUŠANA",
}
MAX_DIGITS = 6


def compose(number: int, sign_for: Callable[[int], int | None]) -> list[int] | None:
    """The signs of a number, largest first, or None if the list lacks one of them."""
    signs: list[int] = []
    for power in _POWERS:
        count, number = divmod(number, power)
        if count:
            counted, unit = compose(count, sign_for), sign_for(power)
            if counted is None or unit is None:
                return None
            signs += [*counted, unit]
    for value in (number, *range(90, 0, -10), *range(9, 0, -1)):
        while 0 < value <= number and (sign := sign_for(value)) is not None:
            signs.append(sign)
            number -= value
    return None if number else signs
