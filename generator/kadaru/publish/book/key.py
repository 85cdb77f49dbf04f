"""The book's abbreviations and marks, each beside what it stands for."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator
from typing import Any

from ...engine.index import Index
from ...engine.signs import LOGOGRAM, PERIOD_LABELS, SYLLABLE, Form, Kind, Sign, SignList
from ..indexes import periods_of
from .runs import Writer, breakable, directed

PERIOD_MARKS = {"old": "OS", "middle": "MS", "new": "NS", "late": "LNS", "neoassyrian": "NA"}
SIGN_LISTS = {
    "HZL": "Christel Rüster and Erich Neu, *Hethitisches Zeichenlexikon* (1989)",
    "MZL": "Rykle Borger, *Mesopotamisches Zeichenlexikon* (2003)",
}
# What may stand in the name of a sign or compound, with an example and its sense.
NAME_MARKS = (
    (".", "A.B", "One sign after the other"),
    ("×", "A×B", "B written inside A"),
    ("+", "A+B", "A ligature: the two joined as one"),
    ("&", "A&B", "A written over B"),
    ("%", "A%B", "A and B crossing"),
    ("=", "A.B = C", "Written A.B, and read C"),
    ("tenû", "tenû", "The sign slanted"),
    ("gunû", "gunû", "The sign with added wedges"),
    ("šeššig", "šeššig", "The sign with added hooks"),
)


def kind_marks(sign_list: SignList) -> dict[Kind, str]:
    """An abbreviation for each kind of reading that its type alone does not give away."""
    plain = [next((k for k in sign_list.kinds if k.role == r), None) for r in (SYLLABLE, LOGOGRAM)]
    used = {reading.kind for sign in sign_list.signs for reading in sign.readings}
    marked = [kind for kind in sign_list.kinds if kind not in plain and kind.id in used]
    starts = Counter(kind.label[:3] for kind in marked)
    short = (k for k in marked if len(k.label) > len("Abbr.") and starts[k.label[:3]] == 1)
    return {kind: kind.label for kind in marked} | {kind: f"{kind.label[:3]}." for kind in short}


def source_marks(forms: Iterable[Form]) -> dict[str, str]:
    """Sources are numbered, commonest first. One that most forms share goes without a mark."""
    counts = Counter(form.source for form in forms)
    (usual, most), *_ = ranked = counts.most_common()
    unmarked = usual if "" not in counts and 2 * most > counts.total() else ""
    marked = (source for source, _ in ranked if source and source != unmarked)
    return {unmarked: ""} | {source: f"[{n}]" for n, source in enumerate(marked, 1)}


def period_marks(form: Form) -> list[str]:
    return [PERIOD_MARKS.get(period, period) for period in periods_of(form)]


def key(index: Index, writer: Writer, common: int) -> dict[str, Any]:
    """Only what this book uses. `common` is how many signs of the whole list count as common."""
    sign_list, signs = index.sign_list, index.signs
    periods = {period for form in index.forms for period in periods_of(form)}
    schemes = [sign_list.numbering, *(scheme for sign in signs for scheme, _ in sign.numbers)]
    spelled = " ".join(text for sign in signs for text in _spellings(sign))
    return {
        "schemes": [
            (scheme, writer.prose(SIGN_LISTS.get(scheme, "")))
            for scheme in dict.fromkeys(filter(None, schemes))
        ],
        "periods": [(m, PERIOD_LABELS[p]) for p, m in PERIOD_MARKS.items() if p in periods],
        "sources": [
            (mark, directed(breakable(source)))
            for source, mark in source_marks(index.forms).items()
            if source
        ],
        "kinds": [(m, kind.label) for kind, m in kind_marks(sign_list).items() if m != kind.label],
        "roles": sorted({sign_list.kind(r.kind).role for sign in signs for r in sign.readings}),
        "common": common,
        "doubt": any(reading.doubtful for sign in signs for reading in sign.readings),
        "unicode": any(sign.unicode for sign in signs),
        "joined": any(sign.compounds for sign in signs),
        "joints": [(example, sense) for mark, example, sense in NAME_MARKS if mark in spelled],
    }


def _spellings(sign: Sign) -> Iterator[str]:
    yield from (sign.name, *sign.makeup)
    for compound in sign.compounds:
        yield f"{compound.spelling} = {compound.name}" if compound.name else compound.spelling
