"""The signs that a sign is made of: KA and A for KA×A."""

from __future__ import annotations

from .names import Names
from .signs import Sign
from .spelling import parts


def made_of(names: Names, sign: Sign) -> list[int]:
    """The signs that a sign's make-up names."""
    found = (named(names, part) for makeup in sign.makeup for part in parts(makeup))
    return list(dict.fromkeys(n for n in found if n is not None and names.signs[n] is not sign))


def named(names: Names, part: str) -> int | None:
    """The sign meant by a part of a make-up. A bare number there is a count, as in 3×AN."""
    return None if part.isdigit() else next(iter(names.exactly(part)), None)
