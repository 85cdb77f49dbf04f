"""Names that the text writes apart and are one sign, and names in XML that are two."""

from __future__ import annotations

import unicodedata
from itertools import pairwise

from ....spelling import VOWELS, key
from ...pieces import SIGN
from ..problems import LONGEST_QUOTED, Problems, quoted
from ..written import CLITIC, SOFT_HYPHEN, Shown, Written
from .determinatives import Determinatives, determinatives_of
from .lexicon import Lexicon

_LONGEST_DOTTED = 4
_MOST_RAISED_PARTS = 3


def across_soft_hyphens(
    lexicon: Lexicon, names: list[Written], problems: Problems
) -> list[Written]:
    """A PDF may give a soft hyphen for a true one, and a word processor may put one anywhere."""
    known = lexicon.signs_of
    joined: list[Written] = []
    for name in names:
        if name.joiner == SOFT_HYPHEN and joined and name.kind == SIGN:
            left, whole = joined[-1].name, joined[-1].name + name.name
            apart = known(left) and known(name.name) and has_vowel(left) and has_vowel(name.name)
            one = lexicon.alphabet or not apart or (known(whole) and whole.isupper())
            if apart and known(whole) and whole.isupper():
                cause = f"is set as one sign, but has a soft hyphen and may be {left}-{name.name}"
                problems.warn(joined[-1], f"{quoted(whole)} {cause}")
            if one and len(left) < LONGEST_QUOTED:
                joined[-1].absorb(name)
                continue
            name.joiner = "-"
            name.shown.insert(0, Shown("-"))
        joined.append(name)
    return joined


def across_brackets(lexicon: Lexicon, names: list[Written]) -> list[Written]:
    """A determinative may be raised in parts, with the bracket on the line: `{U}[{RU}`."""
    if sum(name.raised for name in names) < 2:
        return names
    known, joined, start = determinatives_of(lexicon), [], 0
    while start < len(names):
        run = names[start : start + _MOST_RAISED_PARTS]
        while len(run) > 1 and not _is_cut_up(known, run):
            run.pop()
        for name in run[1:]:
            run[0].absorb(name)
        joined.append(run[0])
        start += len(run)
    return joined


def _is_cut_up(known: Determinatives, run: list[Written]) -> bool:
    if not all(name.raised and name.kind == SIGN for name in run):
        return False
    if any(right.joiner or left.states[-1] == right.states[0] for left, right in pairwise(run)):
        return False
    whole = key("".join(name.name for name in run))
    return any(whole in names for names in (known.before, known.after, *known.pairs))


def across_clitics(lexicon: Lexicon, names: list[Written]) -> list[Written]:
    """`n=a` is one sign, and `ta=an` two: a part that is no syllable joins its neighbour."""
    joined: list[Written] = []
    for n, name in enumerate(names):
        if (
            name.joiner == CLITIC
            and joined
            and _is_one(lexicon, joined[-1], name, names[n + 1 : n + 2])
        ):
            joined[-1].absorb(name)
        else:
            joined.append(name)
    return joined


def _is_one(lexicon: Lexicon, left: Written, right: Written, then: list[Written]) -> bool:
    if not left.kind == right.kind == SIGN or left.raised or right.raised:
        return False
    if left.signs and right.signs:
        return False
    known = lexicon.signs_of
    if not has_vowel(right.name) and then and then[0].joiner == CLITIC:
        onward = right.name + then[0].name  # wa=r=a-an
        if has_vowel(then[0].name[:1]) and known(onward):
            return False
    consonant = any(name.isalpha() and not has_vowel(name) for name in (left.name, right.name))
    apart = known(left.name) and known(right.name)
    if known(left.name + right.name):
        return consonant or not apart
    return consonant and not apart and len(left.name) < LONGEST_QUOTED


def across_stops(lexicon: Lexicon, names: list[Written]) -> list[Written]:
    """A compound whose own name has stops is needed only where its parts are no signs."""
    if all(name.kind != SIGN or name.signs or lexicon.signs_of(name.name) for name in names):
        return names
    joined, start = [], 0
    while start < len(names):
        run = names[start : start + _LONGEST_DOTTED]
        while len(run) > 1 and key(".".join(name.name for name in run)) not in lexicon.compounds:
            run.pop()
        for name in run[1:]:
            run[0].absorb(name, ".")
        joined.append(run[0])
        start += len(run)
    return joined


def at_a_tag(lexicon: Lexicon, name: Written, problems: Problems) -> list[Written]:
    """An unknown name in XML may be two that only a tag divides: `<sGr>DINGIR</sGr>aš`."""
    for seam in () if lexicon.signs_of(name.name) else name.seams:
        parts = [name.part(0, seam), name.part(seam, len(name.name))]
        first, second = (unicodedata.normalize("NFKC", part.name) for part in parts)
        parts[0].signs, parts[1].signs = lexicon.signs_of(first), lexicon.signs_of(second)
        if parts[0].signs and parts[1].signs and has_vowel(first) and has_vowel(second):
            cause = f"is unknown, and is read as {quoted(f'{first}-{second}')}"
            problems.warn(name, f"{quoted(name.name)} {cause}")
            return parts
    return [name]


def has_vowel(name: str) -> bool:
    return not VOWELS.isdisjoint(key(name))
