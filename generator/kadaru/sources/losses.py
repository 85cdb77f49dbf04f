"""What a later source says of a sign and merging does not keep."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..engine import prose
from ..engine.signs import Sign
from ..engine.spelling import makeup_key
from .report import Report, counted, quoted

MEANING, FORM, VALUE = "meaning", "form", "value"
MOST_WARNINGS = 10  # for one source; a published list may differ in hundreds of places

_ADVICE = {
    MEANING: "to make yours win, use amend = true, or a table without codes",
    FORM: "to keep both, use amend = true",
    VALUE: "to make yours win, use amend = true, or a table without codes",
}


class Loss(NamedTuple):
    """`what` is MEANING, FORM or VALUE. `source` and `where` tell where the later sign stands."""

    what: str
    id: str
    detail: str
    source: str = ""
    where: object = ""


def lost_in(merged: Sign, later: Sign) -> Iterator[Loss]:
    """The meanings and single values of `later` that `merged` lacks."""
    kept = {_folded(meaning) for _, meanings in _meanings(merged) for meaning in meanings}
    for subject, meanings in _meanings(later):
        for meaning in meanings:
            if _folded(meaning) not in kept:
                detail = f"the meaning {quoted(meaning)} of {subject} gives way to the earlier ones"
                yield Loss(MEANING, later.id, detail)
    numbers = dict(merged.numbers)
    values = [(f"{name} {n}", numbers[name]) for name, n in later.numbers if numbers[name] != n]
    if later.unicode not in ("", merged.unicode):
        values.append((later.code_points, merged.code_points))
    if later.frequency not in (0, merged.frequency):
        values.append((f"the frequency {later.frequency}", str(merged.frequency)))
    makeups = set(map(makeup_key, merged.makeup))
    values += [(m, ", ".join(merged.makeup)) for m in later.makeup if makeup_key(m) not in makeups]
    for value, earlier in values:
        yield Loss(VALUE, later.id, f"{value} gives way to {earlier}")


def _meanings(sign: Sign) -> Iterator[tuple[str, tuple[str, ...]]]:
    yield from ((reading.value, reading.meanings) for reading in sign.readings)
    yield from ((compound.spelling, compound.meanings) for compound in sign.compounds)


def _folded(meaning: str) -> str:
    return prose.plain(meaning).casefold()


def warn_of_losses(losses: Iterable[Loss], report: Report) -> None:
    by_source: dict[str, list[Loss]] = defaultdict(list)
    for loss in losses:
        by_source[loss.source].append(loss)
    for source, own in by_source.items():
        if len(own) <= MOST_WARNINGS:
            for loss in own:
                report.warn(loss.where, f"{loss.detail}; {_ADVICE[loss.what]}")
            continue
        totals = Counter(loss.what for loss in own)
        listed = ", ".join(counted(total, what) for what, total in sorted(totals.items()))
        report.warn(
            source, f"in merging, {listed} gave way to earlier ones; kadaru check lists them"
        )
