import json
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kadaru.engine.errors import KadaruError
from kadaru.engine.notation.parse import parse
from kadaru.engine.notation.shape import MODES
from kadaru.engine.search import exact
from kadaru.engine.search.query import Query
from kadaru.engine.search.run import search
from tests.engine.search import plain
from tests.engine.search.codes import CASES, found, index_of, random_codes, struck, tablet_cases

NOTATION = json.loads((CASES / "notation.json").read_text("utf-8"))
WEDGES = ["h", "h", "v", "v", "d", "u", "c", "h2", "v2", "d2"]
modes = st.sampled_from(MODES)


def match(form, query, mode="standard"):
    return exact.encompass(*(exact.views(parse(code).root, mode) for code in (form, query)))


@pytest.mark.parametrize("case", NOTATION["encompass"], ids=lambda c: f"{c['sign']} {c['query']}")
def test_the_listed_matches_hold(case):
    assert bool(found(index_of(case["sign"]), case["query"], exact=True)) == case["match"]
    form, query = plain.prepared(case["sign"]), plain.prepared(case["query"])
    assert plain.encompasses(form, query) == case["match"]


@pytest.mark.parametrize("case", NOTATION["hzl"], ids=lambda case: case["finds"])
def test_the_searches_of_the_paper_find_their_signs(stelzer_index, case):
    assert case["finds"] in found(stelzer_index, case["query"], exact=True)


def test_a_match_names_its_wedges_in_written_order():
    assert match("[{0[hc]h}v{0dh}]", "[cd]") == (1, 4)
    assert match("[vh2v2]", "{vv}") == (2,)


def test_gottstein_mode_takes_a_diagonal_for_a_hook():
    index = index_of("[dv]", "[cv]", "[vv]T")
    assert found(index, "[cv]", exact=True) == ["2"]
    assert found(index, "[cv]", exact=True, mode="gottstein") == ["2", "1"]
    assert found(index, "[cc]", exact=True, mode="gottstein") == ["3"]


def test_an_either_way_stack_matches_as_row_and_as_column():
    assert [bool(match("⟦hv⟧", query)) for query in ("[hv]", "{hv}", "(hv)")] == [True, True, False]


def test_exact_results_have_the_fewest_other_wedges_first():
    index = index_of("[hhvv]", ("[hvv]", "[hv]"), "[vh]", "[hcv]")
    results = search(index, Query("[hv]", exact=True))
    assert [(result.sign, result.form) for result in results] == [("2", 2), ("4", 1), ("1", 1)]


@settings(max_examples=300)
@given(random_codes(WEDGES, 14), modes, st.integers(0, 1000))
def test_damage_never_loses_a_random_form(code, mode, seed):
    assert found(index_of(code), struck(code, random.Random(seed)), exact=True, mode=mode) == ["1"]


@pytest.mark.parametrize("name", ["hittite_index", "stelzer_index"])
def test_damage_never_loses_a_real_form(request, name):
    index, rng = request.getfixturevalue(name), random.Random(1)
    for number, form in enumerate(index.forms):
        for mode in MODES if index.sizes[number] else ():
            left = struck(form.code, rng)
            views = exact.views(parse(left).root, mode)
            assert index.may_encompass(views, mode) >> number & 1, (form.code, left)
            assert exact.encompass(index.views(number, mode), views), (form.code, left)


@settings(max_examples=500)
@given(
    random_codes(["h", "v", "c", "d", "v2"], 9, ("[]", "{}", "()") * 3 + ("⟦⟧",)),
    random_codes(["h", "v", "c", "*"], 4),
    modes,
)
def test_the_fast_matcher_agrees_with_the_plain_one(form, query, mode):
    results = search(index_of(form), Query(query, exact=True, mode=mode))
    prepared = plain.prepared(form, mode), plain.prepared(query, mode)
    assert bool(results) == plain.encompasses(*prepared)
    if results:
        assert plain.encompasses(*prepared, among=results[0].wedges)


def test_the_two_matchers_find_the_same_real_signs(hittite_index):
    signs = {s.id: [plain.prepared(form.code) for form in s.forms] for s in hittite_index.signs}
    for code in sorted({case["part"] for case in tablet_cases()}):
        query = plain.prepared(code)
        expected = {
            sign for sign, forms in signs.items() if any(plain.encompasses(f, query) for f in forms)
        }
        assert set(found(hittite_index, code, exact=True)) == expected, code


def test_a_search_of_exponential_length_is_cut_short():
    # Thirteen rows cannot cross each other inside twelve.
    with pytest.raises(KadaruError, match="cut short"):
        found(index_of(f"({'[hvhv]' * 12})"), f"({'[hv]' * 13})", exact=True)


def test_long_stacks_need_no_search():
    form = "[" + "{hv}" * 100 + "]"
    assert len(match(form, "[" + "hv" * 50 + "]")) == 100
    assert match(form, "[" + "hv" * 50 + "h]") is None
