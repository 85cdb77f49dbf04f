"""Small lists, random codes and damaged codes, for the tests of search."""

import json
import re

from hypothesis import strategies as st

from kadaru.engine.index import Index
from kadaru.engine.search.query import Query
from kadaru.engine.search.run import search
from kadaru.engine.signs import Form, Sign, SignList
from tests.support import ROOT

CASES = ROOT / "tests" / "cases"
_WEDGE = re.compile(r"[hvducw][23'\"#!?]*")


def tablet_cases():
    lines = (CASES / "tablet-queries.jsonl").read_text("utf-8").splitlines()
    return [json.loads(line) for line in lines]


def index_of(*codes):
    """Signs numbered from 1, each with one form or a tuple of them."""
    forms = [[code] if isinstance(code, str) else code for code in codes]
    signs = (Sign(str(n), f"S{n}", tuple(map(Form, each))) for n, each in enumerate(forms, 1))
    return Index(SignList(tuple(signs)))


def found(index, code="", **fields):
    return [result.sign for result in search(index, Query(code, **fields))]


def random_codes(wedges, most, brackets=("[]", "{}", "()")):
    def group(children):
        return st.builds(
            lambda pair, parts, tenu: pair[0] + "".join(parts) + pair[1] + tenu,
            st.sampled_from(brackets),
            st.lists(children, min_size=2, max_size=4),
            st.sampled_from([""] * 9 + ["T"]),
        )

    return st.recursive(st.sampled_from(wedges), group, max_leaves=most)


def struck(code, rng):
    """The code with random wedges struck out, and at least one left. A double may lose a head."""
    spared = rng.choice([wedge.start() for wedge in _WEDGE.finditer(code)])
    share = rng.random()

    def strike(wedge):
        if rng.random() > share:
            return wedge[0]
        return wedge[0][0] if wedge.start() == spared or rng.random() < 0.2 else "0"

    return _WEDGE.sub(strike, code)
