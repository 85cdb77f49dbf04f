import json
import random

import pytest
from hypothesis import given, settings

from kadaru.engine.errors import KadaruError
from kadaru.engine.index import Index
from kadaru.engine.notation.normalize import normal_form
from kadaru.engine.notation.parse import parse
from kadaru.engine.search.near.sketch import strokes_of
from kadaru.engine.search.query import Query, query_from_json
from kadaru.engine.search.run import DEFAULT_LIMIT, search
from kadaru.engine.signs import Form, Reading, Sign, SignList
from tests.engine.search import plain
from tests.engine.search.codes import found, index_of, random_codes, tablet_cases

# A vertical between two horizontals and a hook.
DRAWING = ((0, 30, 50, 30), (0, 70, 50, 70), (60, 0, 60, 100), (90, 50, 60))
SOME_FORMS = 80


def tablet_queries():
    for case in tablet_cases()[::5]:
        yield Query(case["whole"], broken=tuple(case["broken"]))
        yield query_from_json(case)


def test_results_are_marked_exact_or_near_and_name_their_wedges():
    first, second = search(index_of("[{hh}vd]", "[{hh}vc]"), Query("[{hh}vc]"))
    assert first == ("2", 1, True, (0, 1, 2, 3))
    assert second == ("1", 1, False, (0, 1, 2, 3))


@pytest.mark.parametrize("slip", ["[{hhh}cv{hh}v]", "[{hh}cv{hh}]", "[{hh}dv{hh}v]"])
def test_an_extra_missing_or_mistaken_wedge_does_not_lose_the_sign(slip):
    index = index_of("[vvv]", "[{cc}{cc}v]", "[{hh}cv{hh}v]", "({hh}[vv])", "[v{hhhh}v]")
    assert found(index, slip)[0] == "3"


def test_a_broken_side_says_where_the_rest_of_the_sign_is():
    index = index_of("L[{cc}c{hh}v]", "L[{hh}v{cc}c]")
    assert found(index, "[{hh}v]", broken=("left",)) == ["1", "2"]
    assert found(index, "[{hh}v]", broken=("right",)) == ["2", "1"]
    assert found(index, strokes=DRAWING[:3], broken=("left",)) == ["1", "2"]
    assert found(index, strokes=DRAWING[:3], broken=("right",)) == ["2", "1"]


def test_an_estimate_of_the_wedges_favours_signs_of_that_size():
    index = index_of("[{hh}v]", "L[{hh}v{ccc}{ccc}]")
    assert found(index, "[{hh}v]") == ["1", "2"]
    assert found(index, "[{hh}v]", wedges=9) == ["2", "1"]


def test_of_equal_shapes_a_main_form_and_a_much_used_sign_come_first():
    assert found(index_of(("c", "[hvv]"), "[hvv]"), "[hv]") == ["2", "1"]
    readings = tuple(Reading("hittite", value) for value in ("ba", "pa"))
    signs = Sign("1", "A", (Form("[hvv]"),)), Sign("2", "B", (Form("[hvv]"),), readings)
    assert found(Index(SignList(signs)), "[hv]") == ["2", "1"]


def test_where_a_list_has_counts_they_outweigh_the_number_of_readings():
    readings = tuple(Reading("hittite", value) for value in ("ba", "pa", "be"))
    rare = Sign("1", "A", (Form("[hvv]"),), readings, frequency=3)
    index = Index(SignList((rare, Sign("2", "B", rare.forms, frequency=900))))
    assert found(index, "[hv]") == found(index, strokes=DRAWING) == ["2", "1"]


@pytest.mark.parametrize("name", ["hittite_index", "stelzer_index"])
def test_a_whole_form_typed_or_traced_is_behind_nothing_but_its_own_shape(request, name):
    index = request.getfixturevalue(name)
    signs = {sign.id: sign for sign in index.signs}
    for number in range(0, len(index.forms), len(index.forms) // SOME_FORMS):
        code, own = index.forms[number].code, index.signs[index.sign_of[number]].id
        if not index.sizes[number] or "⟦" in code:
            continue
        for query in (Query(code), Query(strokes=strokes_of(index.layout(number).wedges))):
            results = search(index, query)
            for ahead in results[: [result.sign for result in results].index(own)]:
                other = signs[ahead.sign].forms[ahead.form - 1].code
                assert normal_form(parse(other).root).code == normal_form(parse(code).root).code


def test_stroke_order_size_and_position_do_not_matter(hittite_index):
    rng = random.Random(1)
    for case in tablet_cases()[::5]:
        strokes = query_from_json(case).strokes
        moved = [
            (s[0] / 4 - 900, s[1] / 4 + 35, s[2] / 4)
            if len(s) == 3
            else (s[0] / 4 - 900, s[1] / 4 + 35, s[2] / 4 - 900, s[3] / 4 + 35)
            for s in rng.sample(strokes, len(strokes))
        ]
        assert found(hittite_index, strokes=tuple(moved)) == found(hittite_index, strokes=strokes)


def test_a_line_may_be_drawn_from_either_end(hittite_index):
    backwards = tuple(stroke if len(stroke) == 3 else stroke[2:] + stroke[:2] for stroke in DRAWING)
    assert found(hittite_index, strokes=backwards) == found(hittite_index, strokes=DRAWING)


@settings(max_examples=25)
@given(code=random_codes(["h", "v", "d", "u", "c", "*", "u3", "c2"], 30))
def test_any_code_gets_candidates(hittite_index, code):
    assert len(set(found(hittite_index, code))) == DEFAULT_LIMIT


@pytest.mark.parametrize(
    "query",
    [
        Query("[" + "u" * 200 + "]"),
        Query("(" + "c" * 200 + ")"),
        Query("[" * 32 + "h" + "]" * 32),
        Query(strokes=((5, 5, 5, 5),)),
        Query(strokes=((5, 5, 0),) * 200),
        Query(strokes=((-1e9, 0, 1e9, 1e-9), (0, 0, 1e-300))),
    ],
    ids=["row", "pile", "deep", "dot", "dots", "vast"],
)
def test_so_do_queries_at_the_limits(hittite_index, query):
    assert len(search(hittite_index, query)) == DEFAULT_LIMIT


def test_a_list_may_be_empty_or_have_a_form_without_wedges():
    assert found(index_of(), "h") == []
    assert found(index_of("0", "h"), "h") == ["2", "1"]


def test_a_short_list_is_the_start_of_a_long_one(hittite_index):
    for query in tablet_queries():
        every = search(hittite_index, query._replace(limit=1000))
        assert len({result.sign for result in every}) == len(hittite_index.signs)
        for limit in (3, 60):
            assert search(hittite_index, query._replace(limit=limit)) == every[:limit]


def test_a_result_is_marked_exact_just_if_its_form_encompasses_the_code(hittite_index):
    forms = {sign.id: sign.forms for sign in hittite_index.signs}
    query = plain.prepared("[{hh}cv]")
    for result in search(hittite_index, Query("[{hh}cv]", limit=1000)):
        form = plain.prepared(forms[result.sign][result.form - 1].code)
        assert result.exact == plain.encompasses(form, query)


def test_other_orders_rearrange_the_same_results():
    logogram, syllable = Reading("logogram", "É"), Reading("hittite", "e")
    signs = (
        Sign("1", "A", (Form("[hvvv]"),)),
        Sign("2", "B", (Form("[hv]"),), (logogram,)),
        Sign("3", "C", (Form("[hvv]"),), (syllable,)),
    )
    index = Index(SignList(signs))
    orders = {o: "".join(found(index, "[hvv]", order=o)) for o in ("number", "usage", "wedges")}
    assert orders == {"number": "123", "usage": "321", "wedges": "231"}


def test_an_index_from_json_ranks_alike_before_and_after_it_is_warm(hittite_index):
    shipped = Index.from_json(json.loads(json.dumps(hittite_index.to_json())))
    queries = [*tablet_queries(), Query(text="ku"), Query("[dv]", mode="gottstein", exact=True)]
    expected = [search(hittite_index, query) for query in queries]
    assert [search(shipped, query) for query in queries] == expected
    assert list(shipped.warm_up())
    assert [search(shipped, query) for query in queries] == expected


@pytest.mark.parametrize(
    ("query", "message"),
    [(Query(), "nothing to search for"), (Query("[00]"), "no wedge"), (Query("[h"), "expected ]")],
)
def test_a_query_that_asks_nothing_is_refused(query, message):
    with pytest.raises(KadaruError, match=message):
        search(index_of("h"), query)
