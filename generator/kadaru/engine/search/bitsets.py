"""Sets of forms as integers, so that one operation asks a question of the whole list.

In a *set*, bit n stands for form n. In *lanes*, form n has sixteen bits, and adding two integers
adds a score for every form at once.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from itertools import compress, count

_BITS = bytes.maketrans(b"01", b"\0\1")


def sets_by_feature(features_of_forms: Iterable[Iterable[str]]) -> dict[str, int]:
    having: dict[str, list[int]] = defaultdict(list)
    for form, features in enumerate(features_of_forms):
        for feature in features:
            having[feature].append(form)
    return {feature: set_of(having[feature]) for feature in sorted(having)}


def set_of(forms: list[int]) -> int:
    digits = bytearray(b"0" * (max(forms, default=0) + 1))
    for form in forms:
        digits[form] = ord("1")
    return int(digits[::-1], 2)


def members(forms: int) -> list[int]:
    return list(compress(count(), flags(forms)))


def flags(forms: int) -> bytes:
    """A byte a form: 1 for those in the set."""
    return f"{forms:b}"[::-1].encode().translate(_BITS)


def lanes(values: bytes | bytearray) -> int:
    wide = bytearray(2 * len(values))
    wide[::2] = values
    return int.from_bytes(wide, "little")


class Lanes:
    """The arithmetic that needs to know how many lanes there are. Values stay below 2**15."""

    def __init__(self, count: int) -> None:
        self.count = count
        self.ones = lanes(b"\1" * count)
        self._tops = self.ones << 15
        self._past_byte = self.ones * 0x7F00

    def excess(self, values: int, over: int) -> int:
        """By how much each value is over its own in `over`, or 0."""
        rest = (values | self._tops) - over
        tops = rest & self._tops
        return rest & (tops - (tops >> 15))

    def to_bytes(self, values: int, halvings: int) -> bytes:
        """A byte a lane, with 255 for anything that is still higher after the halvings."""
        if halvings:
            values = (values >> halvings) & (self.ones * (0xFFFF >> halvings))
        tops = (values + self._past_byte) & self._tops
        return (values | (tops - (tops >> 15))).to_bytes(2 * self.count, "little")[::2]
