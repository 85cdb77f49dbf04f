"""What keeps the work on any text in bounds."""

from __future__ import annotations

from ..errors import MAX_TEXT_SIGNS, Budget

# Besides the signs, so that a text of nothing but rulings, fills or codes cannot run away.
MAX_CHARACTERS = 50 * MAX_TEXT_SIGNS
MAX_XML_CHARACTERS = 500 * MAX_TEXT_SIGNS  # most of TLHdig's XML is annotation
MAX_LINES = 2 * MAX_TEXT_SIGNS
MAX_TOKENS = 10 * MAX_TEXT_SIGNS
MAX_CODE_CHARACTERS = 5 * MAX_TEXT_SIGNS  # in codes that differ
MAX_FILL_WIDTH = 2 * MAX_TEXT_SIGNS  # of hatched fills and gaps, in sign heights
MAX_GAP = 30  # signs; a longer gap is drawn no wider
MAX_SPLITTING = 6 * MAX_TEXT_SIGNS  # look-ups in search of determinatives
MAX_NAME = 200  # characters
MAX_SUGGESTED = 40  # unknown names that get suggestions, which are slow to find

TOO_LONG = f"a text may have at most {MAX_TEXT_SIGNS:,} signs and {MAX_CHARACTERS:,} characters"
XML_TOO_LONG = (
    f"a text may have at most {MAX_TEXT_SIGNS:,} signs, and XML {MAX_XML_CHARACTERS:,} characters"
)


def sign_budget() -> Budget:
    return Budget(MAX_TEXT_SIGNS, f"a text may have at most {MAX_TEXT_SIGNS:,} signs")


def budget(steps: int, what: str) -> Budget:
    """A lesser limit, named along with the one that users know."""
    return Budget(steps, f"a text may have at most {MAX_TEXT_SIGNS:,} signs and {steps:,} {what}")
