import pytest

from kadaru.engine.notation.gottstein import gottstein
from kadaru.engine.notation.normalize import normal_form
from kadaru.engine.notation.parse import parse
from tests.engine.notation.codes import CASES


def count(code):
    return gottstein(normal_form(parse(code).root))


@pytest.mark.parametrize("case", CASES["gottstein"], ids=lambda case: case["code"])
def test_published_codes(case):
    assert count(case["code"]).code == case["gottstein"]


@pytest.mark.parametrize(
    ("code", "facts"),
    [
        ("W[{0[hc]h}v{h[vh]Mh}v]", ("a3b5c1", "a3b5w1", 9, "ABC")),
        ("[v3hdcu]", ("a3b1c2d1", "a3b1c1d1w1", 7, "ABCD")),
        ("[u*0]", ("d1", "d1", 1, "D")),
        ("0", ("", "", 0, "")),
    ],
)
def test_code_extended_code_category_and_designation(code, facts):
    found = count(code)
    assert (found.code, found.extended, found.category, found.designation) == facts


def test_the_list_runs_by_category_then_by_descending_counts():
    codes = ["[uuu]", "[vvc]", "[vhh]", "[vvv]", "[uu]", "[vvh]", "[vvu]"]
    ordered = sorted(map(count, codes), key=lambda found: found.order)
    assert " ".join(found.code for found in ordered) == "d2 a3 a2b1 a2c1 a2d1 a1b2 d3"
