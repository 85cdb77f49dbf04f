"""Sets of forms as integers, so that one operation asks a question of the whole list.

In a *set*, bit n stands for form n. In *lanes*, form n has sixteen bits, and adding two integers
adds a score for every form at once.
"""

from __future__ import annotations

import sys
from collections import defaultdict
from collections.abc import Iterable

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
    return [form for form, bit in enumerate(f"{forms:b}"[::-1]) if bit == "1"]


def lanes_of_set(forms: int) -> int:
    return lanes(f"{forms:b}"[::-1].encode().translate(_BITS))


def lanes(values: bytes) -> int:
    wide = bytearray(2 * len(values))
    wide[::2] = values
    return int.from_bytes(wide, "little")


def read_lanes(packed: int, count: int) -> list[int]:
    values = memoryview(packed.to_bytes(2 * count, sys.byteorder)).cast("H").tolist()
    return values if sys.byteorder == "little" else values[::-1]
