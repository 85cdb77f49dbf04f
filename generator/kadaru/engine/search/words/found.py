"""What a look-up by text gives back."""

from __future__ import annotations

from typing import NamedTuple

# The tiers: how well a text names a word, best first.
(
    AS_TYPED,
    SAME_READING,
    NUMBER,
    IN_RUN,
    COUNTED,
    HOMOPHONE,
    WHOLE_MEANING,
    KIND,
    LOOSE,
    MEANING,
    COMPOUND_MEANING,
    BEGINNING,
    GUESSED,
) = range(13)
EXACT_TIERS = (AS_TYPED, SAME_READING, NUMBER, COUNTED, WHOLE_MEANING, KIND)


class Matched(NamedTuple):
    """The reading or compound that a text search found, in plain text.

    A compound has `signs`, the ids of its run, and may have a `name`: ZABAR for UD.KA.BAR.
    `others` are the spellings of further compounds of the same sign that match as well.
    """

    spelling: str
    meanings: tuple[str, ...] = ()
    signs: tuple[str, ...] = ()
    name: str = ""
    others: tuple[str, ...] = ()


class Found(NamedTuple):
    tier: int
    matched: Matched
