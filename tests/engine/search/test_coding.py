import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kadaru import normalize
from kadaru.engine.drawing.layout import lay_out
from kadaru.engine.notation.parse import parse
from kadaru.engine.search.coding.short import short_code
from kadaru.engine.search.coding.write import code_of_strokes
from kadaru.engine.search.near.sketch import strokes_of
from kadaru.engine.search.query import Query
from kadaru.engine.search.run import search
from tests.bench.hands import Hand, redrawn


def tracing(code):
    return strokes_of(lay_out(parse(code)).wedges)


@pytest.mark.parametrize(
    "code",
    [
        *("h", "v", "d", "u", "c", "h2", "v2", "h3", "[hh]", "[vvv]", "{cc}", "{du}", "[vh]"),
        *("[{hh}v]", "[{hh}cv2]", "{[vvv]h}", "[{cc}{cc}h]", "{[vvv]v}T", "[{hh}{[vv]v}Tv]"),
    ],
)
def test_the_tracing_of_a_plain_code_gives_that_code(code):
    assert code_of_strokes(tracing(code)) == code


@pytest.mark.parametrize(
    ("strokes", "normal"),
    [
        ((), ""),
        (((0, 52, 100, 47), (45, 0, 52, 100)), "(hv)"),
        (((0, 33, 90, 30), (2, 70, 95, 74), (50, 0, 56, 100)), "(v{hh})"),
        (((0, 30, 60, 34), (3, 72, 62, 68), (90, 50, 55), (130, 0, 136, 100)), "[{hh}cv]"),
    ],
)
def test_an_unsteady_drawing_gives_its_arrangement(strokes, normal):
    code = code_of_strokes(strokes)
    assert (code and normalize(code)) == normal


def test_order_direction_size_and_heads_do_not_matter():
    rng, strokes = random.Random(1), tracing("[{hh}c{[vvv]h}v]")
    turned = [s if len(s) == 3 else s[2:] + s[:2] for s in rng.sample(strokes, len(strokes))]
    large = [tuple(256 * n for n in stroke) for stroke in strokes]
    with_heads = redrawn(strokes, Hand("triangle", shake=0.002), rng)
    assert {code_of_strokes(s) for s in (strokes, turned, large, with_heads)} == {
        "[{hh}c{[vvv]h}v]"
    }


_LINES = st.tuples(*[st.integers(0, 9)] * 4) | st.tuples(*[st.integers(0, 9)] * 3)


@settings(max_examples=150)
@given(st.lists(_LINES, min_size=1, max_size=14))
def test_any_drawing_gives_a_code_with_a_wedge_for_each_stroke(strokes):
    assert sum(map(str.isalpha, normalize(code_of_strokes(strokes)))) == len(strokes)


def test_a_drawing_that_nests_deeper_than_a_code_may_still_gives_a_valid_one():
    steps = [n * 10 for n in range(40)]
    stairs = [s for n in steps for s in ((n, n, n, 400), (n + 5, n + 5, 400, n + 5))]
    assert sum(map(str.isalpha, normalize(code_of_strokes(stairs)))) == len(stairs)


def test_the_short_code_of_a_form_is_plain_and_finds_it(hittite_index):
    assert short_code(parse("L[{0hh'}EA0'v]")) == "[{hh}v]"
    for form in range(0, len(hittite_index.forms), 12):
        code = short_code(hittite_index.tree(form))
        first = search(hittite_index, Query(code, limit=1))[0]
        found = next(sign for sign in hittite_index.signs if sign.id == first.sign)
        assert normalize(found.forms[first.form - 1].code) == normalize(
            hittite_index.forms[form].code
        )
