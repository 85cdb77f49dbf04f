"""Collects what is wrong with a user's files, so that one run reports all of it."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches

from ..engine.errors import KadaruError

MOST_SHOWN = 200
_LONGEST_QUOTE = 60


class ReportedError(KadaruError):
    """All the errors of a report. Its warnings come along, as one may explain an error."""

    errors: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


class Report:
    """`where` prints as `file:line`, or as a file alone when no line is to blame."""

    def __init__(self) -> None:
        self.errors: list[str] = []
        self.warnings: list[str] = []
        self.faults: list[str] = []
        self.complete = True  # no file was given up

    def error(self, where: object, cause: str) -> None:
        self.errors.append(f"{where}: {cause}")

    def warn(self, where: object, cause: str) -> None:
        self.warnings.append(f"{where}: {cause}")

    def fault(self, where: object, cause: str) -> None:
        """A warning that `kadaru check` fails on."""
        self.faults.append(f"{where}: {cause}")

    def give_up(self, message: str) -> None:
        """An error after which the rest of a file cannot be read."""
        self.errors.append(message)
        self.complete = False

    def raise_errors(self) -> None:
        if not self.errors:
            return
        errors = list(dict.fromkeys(self.errors))
        lines = errors[:MOST_SHOWN]
        if len(errors) > 1:
            hidden = f" (the first {MOST_SHOWN} are shown)" if len(errors) > MOST_SHOWN else ""
            lines.insert(0, f"{len(errors):,} problems{hidden}")
        refusal = ReportedError("\n".join(lines))
        refusal.errors, refusal.warnings = tuple(errors), tuple(dict.fromkeys(self.warnings))
        raise refusal


def quoted(text: str) -> str:
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…")


def counted(number: int, noun: str) -> str:
    """`no signs`, `1 sign`, `1,321 signs`."""
    return f"1 {noun}" if number == 1 else f"{f'{number:,}' if number else 'no'} {noun}s"


def unknown(what: str, name: str, valid: Iterable[str]) -> str:
    """The message for a name that is not one of the valid ones, with the nearest that is."""
    by_folded = {choice.lower(): choice for choice in valid}
    nearest = get_close_matches(name.lower()[:_LONGEST_QUOTE], by_folded, 1, 0.5)
    if nearest:
        return f"unknown {what} {quoted(name)}; did you mean {by_folded[nearest[0]]!r}?"
    return f"unknown {what} {quoted(name)}; expected one of: {', '.join(by_folded.values())}"
