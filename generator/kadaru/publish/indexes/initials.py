"""An alphabetical index, divided by its letters."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Generic, NamedTuple, TypeVar

T = TypeVar("T")
OTHERS = "…"


class Initial(NamedTuple, Generic[T]):
    """The entries under one letter. Numerals and marks come last, under `…`."""

    letter: str
    entries: tuple[T, ...]


def by_initial(ordered: Iterable[T], letter_of: Callable[[T], str]) -> tuple[Initial[T], ...]:
    found: dict[str, list[T]] = {}
    for entry in ordered:
        found.setdefault(letter_of(entry), []).append(entry)
    letters = sorted(found, key=lambda letter: letter == OTHERS)
    return tuple(Initial(letter, tuple(found[letter])) for letter in letters)
