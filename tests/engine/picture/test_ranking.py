"""What else is known of a sign changes the order that its picture gives."""

from types import SimpleNamespace

import pytest

from kadaru.engine.index import Index
from kadaru.engine.picture.grey import Picture
from kadaru.engine.search.query import Query, query_from_json
from kadaru.engine.search.run import search
from kadaru.engine.signs import Form, Sign, SignList

CODES = {"A": "[{hh}v]", "B": "[{hh}vc]", "C": "[{hhh}vvv{cc}]"}
HOOK_AFTER_A_VERTICAL = [["line", 0, 0, 0, 100], ["hook", 50, 50, 50]]


def ranked(seen, query=None, counts=(1, 1, 1)):
    """The order of the three signs, if the recogniser gives them the costs in `seen`."""
    signs = (
        Sign(name, name, (Form(code),), frequency=count)
        for (name, code), count in zip(CODES.items(), counts, strict=True)
    )
    query = (query or Query())._replace(picture=Picture(1, 1, b"x"))
    recogniser = SimpleNamespace(costs=lambda *_: seen)
    results = search(Index(SignList(tuple(signs))), query, recogniser=recogniser)
    return "".join(result.sign for result in results)


def test_the_picture_alone_gives_the_order():
    assert ranked([2, 4, 0]) == "CAB"


def test_a_common_sign_wins_a_close_call_but_not_a_clear_one():
    assert ranked([0, 0.5, 9], counts=(10, 10_000, 10)) == "BAC"
    assert ranked([0, 6, 9], counts=(10, 10_000, 10)) == "ABC"


@pytest.mark.parametrize(
    "query", [query_from_json({"strokes": HOOK_AFTER_A_VERTICAL}), Query(code="[vc]")]
)
def test_a_few_wedges_decide_a_close_call_but_not_a_clear_one(query):
    assert ranked([0, 0.5, 9], query) == "BAC"
    assert ranked([0, 20, 30], query) == "ABC"


def test_a_count_of_wedges_decides_a_close_call():
    assert ranked([0, 0.5, 1], Query(wedges=8))[0] == "C"


def test_a_filter_leaves_the_other_signs_in_order():
    assert ranked([0, 2, 1], Query(gottstein="c1+")) == "CB"
