"""Regular expressions over names, refused when they could take too long.

A running match cannot be interrupted in the browser, so the worst case is bounded beforehand:
every choice in the pattern multiplies the ways in which a name can be tried.
"""

from __future__ import annotations

import re
import unicodedata
import warnings
from collections import Counter
from math import comb

from ..errors import KadaruError

MOST_STEPS = 3e7
MOST_REPEATS = 100

_TOKEN = re.compile(
    r"(?P<repeat>(?:[*+?]|\{(?P<least>\d*),?(?P<most>\d*)\})[?+]?)"
    r"|\((?:\?(?:P?<\w+>|<?[=!]|[:>]|[a-zA-Z-]+:)?)?|\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|.",
    re.DOTALL,
)


def looks_like_pattern(text: str) -> bool:
    slashed = len(text) > 2 and text[0] == text[-1] == "/"
    return slashed or ".+" in text or any(char in "^$*[]|\\?{" for char in text)


def compile_pattern(text: str, name_lengths: list[int]) -> re.Pattern[str]:
    source = unicodedata.normalize("NFC", text[1:-1] if text[0] == text[-1] == "/" else text)
    try:
        with warnings.catch_warnings(action="ignore"):
            pattern = re.compile(source, re.IGNORECASE)
    except (re.error, OverflowError, RecursionError) as error:
        raise KadaruError(f"{text!r} is not a regular expression: {error}") from None
    tokens = list(_TOKEN.finditer(source))
    try:
        steps = sum(
            n * (size + 1) * _ways(tokens, size) for size, n in Counter(name_lengths).items()
        )
    except OverflowError:
        steps = MOST_STEPS + 1
    # Spaces and comments would hide a pattern's structure from the count.
    if steps > MOST_STEPS or re.search(r"\(\?(#|[a-zA-Z]*x)", source):
        raise KadaruError(
            f"the regular expression {text!r} could take too long: "
            "use fewer repeats, and none inside another"
        )
    return pattern


def _ways(tokens: list[re.Match[str]], length: int) -> float:
    """An upper bound on the ways to try the pattern at one place of a name."""
    # For each open group: the ways of its closed branches, and the ways and stars of the open one.
    stack: list[tuple[float, float, int]] = []
    closed, ways, stars, last = 0.0, 1.0, 0, 1.0
    grouped = False
    for token in tokens:
        text = token[0]
        if token["repeat"]:
            count = max(int(token["least"] or 0), int(token["most"] or 0))
            if count > MOST_REPEATS:
                raise OverflowError
            if text[0] == "?":
                ways *= 2
            else:
                ways *= last ** max(length, count) * (max(count, 1) if grouped else 1)
                stars += 1
            continue
        last, grouped = 1.0, text == ")"
        if text[0] == "(":
            stack.append((closed, ways, stars))
            closed, ways, stars = 0.0, 1.0, 0
        elif text == "|":
            closed, ways, stars = closed + ways * comb(length + stars, stars), 1.0, 0
        elif text == ")" and stack:
            last = closed + ways * comb(length + stars, stars)
            closed, ways, stars = stack.pop()
            ways *= last
    return closed + ways * comb(length + stars, stars)
