from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kadaru.engine.errors import KadaruError
from kadaru.engine.notation.normalize import normal_form
from kadaru.engine.notation.parse import parse
from kadaru.engine.notation.shape import MODES, leaves, shape_of
from tests.engine.notation.codes import CASES, normal, valid_codes


@pytest.mark.parametrize("case", CASES["normal"], ids=lambda case: case["code"])
def test_published_normal_forms(case):
    assert normal(case["code"], case.get("mode", "standard")) == case["normal"]


@pytest.mark.parametrize("codes", CASES["same_normal_form"], ids=lambda codes: codes[0])
def test_published_codes_that_share_a_normal_form(codes):
    assert len({normal(code) for code in codes}) == 1


RULES = {
    "a triple is three wedges": ("v3", "{vvv}"),
    "voids and cursors go": ("[0h|0'v]", "[hv]"),
    "modifiers go": ("[h'\"#!?v]", "[hv]"),
    "adjustments go": ("[hEE{vc}MRAK]", "[h{vc}]"),
    "a wildcard stays": ("[h*]", "[h*]"),
    "tenû turns straight wedges": ("[hv]T", "[ud]"),
    "tenû leaves the others": ("[duc]T", "[duc]"),
    "a double under tenû keeps its stack": ("[h2v2]T", "[uu{dd}]"),
    "a crossing is sorted": ("(vhc)", "(chv)"),
    "nested crossings are one": ("(v(hc))", "(chv)"),
    "an empty composition is nothing": ("[h{0}()v]", "[hv]"),
    "only voids are nothing at all": ("{00}", ""),
    "nesting that a void hid": ("[h{0[vv]}]", "[hvv]"),
    "a grid is a row of columns": ("{[hv][du]}", "[{hd}{vu}]"),
    "a grid of doubles": ("{h2h2}", "[{hh}{hh}]"),
    "a grid in a column is rows": ("{c[{hd}{vu}]}", "{c[hv][du]}"),
    "uneven rows are no grid": ("{[vvv][vv]}", "{[vvv][vv]}"),
    "hooks leave on both sides": ("{[chc][ch]h}", "[{cc}{hhh}c]"),
    "hooks leave one after another": ("{[hcc]h}", "[{hh}cc]"),
    "a hook in the middle stays": ("{[hch]h}", "{[hch]h}"),
    "a hook without a horizontal stays": ("{[vc]h}", "{[vc]h}"),
    "horizontals enter a crossing": ("{h(hv)h2}", "(v{hh[hh]})"),
    "verticals enter a crossing": ("[v2(hv)]", "([{vv}v]h)"),
    "other wedges keep them out": ("{h(hv)c}", "{h(hv)c}"),
    "the crossing must be mixed": ("{h(hd)}", "{h(dh)}"),
    "one rule makes room for another": ("[{h(hv)}v]", "([vv]{hh})"),
    "a stack of either direction stays": ("[h⟦vv⟧]", "[h⟦vv⟧]"),
}


@pytest.mark.parametrize(("code", "expected"), RULES.values(), ids=RULES)
def test_rules(code, expected):
    assert normal(code) == expected


@pytest.mark.parametrize(("code", "expected"), [("vT", "c"), ("u", "u"), ("{[hd]h}", "[{hh}c]")])
def test_in_gottstein_mode_every_downward_diagonal_is_a_hook(code, expected):
    assert normal(code, "gottstein") == expected


def test_an_unknown_mode_is_refused():
    with pytest.raises(KadaruError, match="expected standard or gottstein"):
        normal("h", "loose")


def test_wedges_keep_their_written_numbers():
    shape = normal_form(parse("{[hc]0h3}").root)
    assert shape.code == "[{h[hhh]}c]"
    assert [leaf.wedge for leaf in leaves(shape)] == [0, 2, 2, 2, 1]


def test_the_longest_chain_of_rewrites_ends():
    assert normal("{[h" + "c" * 198 + "]h}") == "[{hh}" + "c" * 198 + "]"


@settings(max_examples=300)
@given(valid_codes, st.sampled_from(MODES))
def test_normalizing_keeps_every_wedge_and_twice_changes_nothing(code, mode):
    root = parse(code).root
    once = normal_form(root, mode)
    assert Counter(leaves(once)) == Counter(leaves(shape_of(root, mode)))
    assert normal(once.code or "0", mode) == once.code


@pytest.mark.parametrize("sign_list", ["hittite", "stelzer"])
def test_normalizing_a_real_form_twice_changes_nothing(sign_list, request):
    codes = [form.code for sign in request.getfixturevalue(sign_list).signs for form in sign.forms]
    for mode in MODES:
        once = [normal(code, mode) for code in codes]
        assert [normal(code, mode) for code in once] == once
