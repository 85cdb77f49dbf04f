"""Unicode cuneiform -> signs.

Some signs are runs of characters, so a run may be read in more than one way: 𒈨𒌍 is MEŠ or me-eš.
The counts of the list decide, and the user is told where they leave real doubt.
"""

from __future__ import annotations

from collections.abc import Iterator
from math import fsum, log

from ....spelling import is_cuneiform
from ..problems import Problems
from ..written import Written
from .lexicon import Lexicon, Signs
from .unicode_names import atf_name

GLOSS_WEDGE, SINGLE_GLOSS_WEDGE = ":", "𒀹"
LONGEST_SIGN = 6  # characters

_DOUBTFUL_ODDS = 10  # a reading is mentioned unless the one that is set is this much likelier
_UNCOUNTED = 2  # the count assumed for a sign that is too rare to have one
# Characters that Unicode's names do not explain. The private ones are those of the Ullikummi fonts.
_NAMES = {
    **dict.fromkeys(f"{SINGLE_GLOSS_WEDGE}𒑱𒑲𒑳", GLOSS_WEDGE),
    "𒄟": "ÍLDAG",
    "\U00100000": "SI×SÁ",
    "\U00100007": "KISIM₅×(Ú.MAŠ)",
    "\U0010000a": "LUL",
}


def is_characters(text: str) -> bool:
    return is_cuneiform(text) or text[:1] >= "\U00100000"


def signs_of_characters(lexicon: Lexicon, run: str) -> Signs:
    """Empty if any of them is unknown."""
    found = [_signs(lexicon, run[start:end]) for start, end in _likeliest(lexicon, run)]
    return sum(found, ()) if all(found) else ()


def sign_by_sign(lexicon: Lexicon, name: Written, problems: Problems) -> Iterator[Written]:
    run = name.name
    spans = _likeliest(lexicon, run)
    ends = {end: n for n, (_, end) in enumerate(spans)}
    for n, (start, end) in enumerate(spans):
        part = name.part(start, end)
        part.signs = _signs(lexicon, part.name)
        if part.signs:
            # Each sign that could begin here and end where one of those that are set ends.
            for last in range(end, start + LONGEST_SIGN + 1):
                if last in ends and run[start:last] in lexicon.characters:
                    taken = [_signs(lexicon, run[a:b]) for a, b in spans[n : ends[last] + 1]]
                    alone = len(spans) == 1
                    if cause := _doubt(lexicon, run[start:last], sum(taken, ()), alone):
                        problems.warn(part, cause)
        yield part


def _likeliest(lexicon: Lexicon, run: str) -> list[tuple[int, int]]:
    """Where each sign starts and ends. A run that stands alone and is one sign is that sign."""
    if run in lexicon.characters:
        return [(0, len(run))]
    best = [(0.0, len(run))] * (
        len(run) + 1
    )  # from each place: the score, and the first sign's end
    for start in reversed(range(len(run))):
        best[start] = max(
            (_score(lexicon, _signs(lexicon, run[start:end])[:1]) + best[end][0], end)
            for end in range(start + 1, min(start + LONGEST_SIGN, len(run)) + 1)
            if end == start + 1 or run[start:end] in lexicon.characters
        )
    spans = [(0, best[0][1])]
    while (start := spans[-1][1]) < len(run):
        spans.append((start, best[start][1]))
    return spans


def _score(lexicon: Lexicon, signs: Signs) -> float:
    """The logarithm of their likelihood. An unknown character is rarer than any sign."""
    counts = [max(lexicon.signs[sign].frequency, _UNCOUNTED) for sign in signs] or [1]
    return fsum(log(count / (lexicon.corpus_size + len(lexicon.signs) + 2)) for count in counts)


def _doubt(lexicon: Lexicon, run: str, taken: Signs, alone: bool) -> str:
    others: list[Signs] = [(sign,) for sign in lexicon.characters[run]]
    apart = [_signs(lexicon, char) for char in run]
    if all(apart) and not alone and lexicon.corpus_size:
        others.append(sum(apart, ()))
    if len(run) > 1 and not run.strip("𒁹𒌋"):  # the wedges of a number, however they are grouped
        return ""
    least = _score(lexicon, taken) - log(_DOUBTFUL_ODDS)
    for other in others:
        shares_character = len(other) == len(taken)
        if other != taken and (shares_character or _score(lexicon, other) > least):
            return f"{run} is set as {lexicon.spelled(taken)}, but may be {lexicon.spelled(other)}"
    return ""


def _signs(lexicon: Lexicon, characters: str) -> Signs:
    if found := lexicon.characters.get(characters):
        return (max(found, key=lambda sign: lexicon.signs[sign].frequency),)
    name = _NAMES.get(characters) or atf_name(characters)
    # One character that Unicode calls A.B is not the two signs A and B.
    return lexicon.signs_of(name) if "." not in name or characters in _NAMES else ()
