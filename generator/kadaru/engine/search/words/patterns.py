r"""Regular expressions over names, in a time that no pattern can blow up.

`re` backtracks, and in the browser nothing can interrupt it. So it only checks the syntax and
tests single characters here. The names stand in one text, a set of places in it is an integer, and
each part of a pattern moves all the places at once. That cannot follow a back-reference such as
`\1`, so a pattern with one goes to `re` if it is simple enough.
"""

from __future__ import annotations

import re
import unicodedata
import warnings
from collections.abc import Callable, Iterable
from functools import partial

from ...errors import Budget, KadaruError

MOST_MOVES = 20_000
MOST_BACKTRACKING = 3e7

_TOKEN = re.compile(
    r"""(?P<repeat>(?:[*+?]|\{(?=[\d,])(?P<least>\d*)(?P<comma>,?)(?P<most>\d*)\})\??)
      | (?P<open>\((?!\?)|\(\?(?::|P<\w+>|<?[=!]))
      | (?P<anchor>[$^]|\\[AbBZ])
      | (?P<character>\[\^?+\]?+(?:\\.|[^\]\\])*\]|\\(?:x..|u.{4}|U.{8}|N\{.*?\}|\D)|[^\\()|])
      | .""",
    re.DOTALL | re.VERBOSE,
)
_SHORT_REPEATS = {"*": (0, MOST_MOVES), "+": (1, MOST_MOVES), "?": (0, 1)}

# From a set of places to the places that a part of a pattern leads to, forwards or backwards.
_Move = Callable[[int, bool], int]


class _NeedsBacktracking(Exception):
    pass


def looks_like_pattern(text: str) -> bool:
    if len(text) > 2 and text[0] == text[-1] and text[0] in "/|":
        return text[0] == "/"  # |KA×A| is how catalogues write a make-up
    return ".+" in text or any(char in "^$*[]|\\?{" for char in text)


def matching(text: str, names: Iterable[str]) -> list[str]:
    """The names in which the pattern is found, whatever their case."""
    slashed = len(text) > 2 and text[0] == text[-1] == "/"
    source = unicodedata.normalize("NFC", text[1:-1] if slashed else text).removeprefix("(?i)")
    names = [name for name in names if "\n" not in name]
    too_costly = (
        f"the regular expression {text!r} would take too long: "
        "use fewer repeats, and none inside another"
    )
    with warnings.catch_warnings(action="ignore"):
        try:
            pattern = re.compile(source, re.IGNORECASE)
        except (re.error, ValueError, OverflowError, RecursionError) as error:
            raise KadaruError(f"{text!r} is not a regular expression: {error}") from None
        try:
            return _Scan(source, names, Budget(MOST_MOVES, too_costly)).found()
        except _NeedsBacktracking:
            if not _is_simple(source, names):
                raise KadaruError(too_costly) from None
            return list(filter(pattern.search, names))


def _is_simple(source: str, names: list[str]) -> bool:
    """Whether backtracking is sure to end soon. Comments could hide a repeated group."""
    if re.search(r"\)[*+{]|\(\?(#|[a-zA-Z]*x)", source):
        return False
    repeats, choices = sum(map(source.count, "*+{")), sum(map(source.count, "|?"))
    tries: int = sum([(len(name) + 1) ** (repeats + 1) for name in names]) << choices
    return tries <= MOST_BACKTRACKING


class _Scan:
    """The place before the text's last character is bit 0, so forwards is a shift to the right."""

    def __init__(self, source: str, names: list[str], budget: Budget) -> None:
        self.names = names
        self.text = "\n".join(names) + "\n"
        self.everywhere = (1 << len(self.text)) - 1
        self.budget = budget
        self.tokens = list(_TOKEN.finditer(source))[::-1]

    def found(self) -> list[str]:
        starts = f"{self.choice()(self.everywhere, False):0{len(self.text)}b}"
        found, start = [], 0
        for name in self.names:
            end = start + len(name) + 1
            if starts.find("1", start, end) >= 0:
                found.append(name)
            start = end
        return found

    def choice(self) -> _Move:
        """Reads up to the end of the group."""
        branches: list[list[_Move]] = [[]]
        repeated = False
        while self.tokens and (token := self.tokens.pop())[0] != ")":
            if token[0] == "|":
                branches.append([])
            elif not token["repeat"]:
                branches[-1].append(self.atom(token))
            elif repeated:
                raise _NeedsBacktracking  # a possessive repeat, such as a*+
            else:
                branches[-1][-1] = partial(self.repeat, branches[-1][-1], *_counts(token))
            repeated = bool(token["repeat"])
        return partial(self.either, branches)

    def atom(self, token: re.Match[str]) -> _Move:
        text = token[0]
        if token["character"]:
            test = re.compile(text, re.IGNORECASE).fullmatch
            bits = {ord(c): "1" if c != "\n" and test(c) else "0" for c in set(self.text)}
            fits = int(self.text.translate(bits), 2)
            return lambda at, forwards: (at & fits) >> 1 if forwards else (at << 1) & fits
        if token["anchor"]:
            marked = bytearray(b"0" * len(self.text))
            anchor = {r"\A": "^", r"\Z": "$"}.get(text, text)
            for place in re.finditer(anchor, self.text[:-1], re.MULTILINE):
                marked[place.start()] = ord("1")
            allowed = int(marked, 2)
        elif not token["open"]:
            raise _NeedsBacktracking
        elif text[-1] not in "=!":
            return self.choice()
        else:  # a look-ahead holds where its matches start, a look-behind where they end
            allowed = self.choice()(self.everywhere, "<" in text)
            allowed ^= self.everywhere if text[-1] == "!" else 0
        return lambda at, _: at & allowed

    def either(self, branches: list[list[_Move]], at: int, forwards: bool) -> int:
        reached = 0
        for branch in branches:
            self.budget.spend(len(branch) + 1)
            places = at
            for move in branch if forwards else reversed(branch):
                places = move(places, forwards)
            reached |= places
        return reached

    def repeat(self, move: _Move, least: int, most: int, at: int, forwards: bool) -> int:
        reached = 0
        for count in range(most + 1):
            self.budget.spend()
            if count >= least:
                at &= ~reached
                reached |= at
            if not at or count == most:
                break
            at = move(at, forwards)
        return reached


def _counts(repeat: re.Match[str]) -> tuple[int, int]:
    if repeat[0][0] in _SHORT_REPEATS:
        return _SHORT_REPEATS[repeat[0][0]]
    least = int(repeat["least"] or 0)
    return least, int(repeat["most"] or least + MOST_MOVES) if repeat["comma"] else least
