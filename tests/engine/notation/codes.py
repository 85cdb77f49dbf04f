"""Codes to test with: the published cases, and random ones."""

import json

from hypothesis import strategies as st

from kadaru.engine.notation.normalize import normal_form
from kadaru.engine.notation.parse import parse
from tests.support import ROOT

CASES = json.loads((ROOT / "tests/cases/notation.json").read_text(encoding="utf-8"))


def normal(code, mode="standard"):
    return normal_form(parse(code).root, mode).code


def _groups(nodes):
    return st.builds(
        lambda brackets, children, letters: brackets[0] + "".join(children) + brackets[1] + letters,
        st.sampled_from(["[]", "{}", "[]", "{}", "()", "⟦⟧"]),
        st.lists(nodes, max_size=4),
        st.sampled_from(["", "", "", "", "T", "EE", "MA", "RK"]),
    )


# Mostly h, v and c, which the rules of normalization are about.
_strokes = st.sampled_from([*"hhhvvvccdu0*", "h2", "v2", "d3", "h'", 'v"#', "u?!", "0'", "vT"])
valid_codes = st.recursive(_strokes, _groups, max_leaves=25)
scrambled_codes = st.text("hvducw0*|[]{}()⟦⟧'\"23#!?TEMRAKLS, \nx“", max_size=20) | st.text()
