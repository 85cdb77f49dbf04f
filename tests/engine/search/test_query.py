import pytest

from kadaru.engine.errors import KadaruError
from kadaru.engine.search.query import Query, Result, label, query_from_json
from kadaru.engine.search.run import search
from tests.engine.search.codes import index_of


def test_json_may_carry_labels_and_nulls():
    data = {"hzl": "4", "code": None, "strokes": [["hook", 1, 2, 3]], "broken": "left", "limit": 3}
    assert query_from_json(data) == Query(strokes=((1, 2, 3),), broken=("left",), limit=3)


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ([], "expected a JSON object"),
        ({"code": 5}, "code must be a string"),
        ({"code": "h", "exact": "yes"}, "exact must be true or false"),
        ({"code": "h", "limit": True}, "limit must be a whole number"),
        ({"code": "h", "limit": 0}, "limit must be from 1"),
        ({"code": "h", "mode": "loose"}, "unknown mode 'loose'"),
        ({"code": "h", "broken": ["up"]}, "unknown broken side 'up'"),
        ({"code": "h", "broken": [1]}, "broken must be a list of strings"),
        ({"strokes": "h"}, "strokes must be a list"),
        ({"strokes": [["line", 1, 2, 3]]}, "stroke 1: expected"),
        ({"strokes": [["hook", 1, 2, 3], ["hook", 1, 2, float("nan")]]}, "stroke 2: expected"),
        ({"strokes": [["hook", 1, 2, 3]], "code": "h"}, "cannot be combined"),
        ({"strokes": [["hook", 1, 2, 3]] * 201}, "at most 200 strokes"),
        ({"code": "h" + " " * 1000}, "at most 1,000 characters"),
        ({"code": "[" * 33 + "h" + "]" * 33}, "at most 32 levels"),
        ({"code": "[" + "h" * 201 + "]"}, "at most 200 wedges"),
        ({"text": "a" * 201}, "at most 200 characters"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_query_is_refused_with_its_cause(data, message):
    with pytest.raises(KadaruError, match=message):
        search(index_of("h"), query_from_json(data))


@pytest.mark.parametrize(
    "strokes",
    [
        5,
        "hv",
        (5,),
        (None,),
        ((),),
        ((1, 2),),
        ((1, 2, -3),),
        ((1, 2, 3, 4, 5),),
        (("a", "b", "c"),),
        ((1, 2, None),),
        ((1, 2, 3j),),
        ((1, 2, True),),
        ((0, 0, 1, float("inf")),),
        ((0, 0, 1, 10**400),),
        (("path",),),
        (("path", 1, 2, 3),),
        (("curve", 1, 2, 3, 4),),
    ],
    ids=lambda strokes: repr(strokes)[:30],
)
def test_bad_strokes_from_python_are_refused(strokes):
    with pytest.raises(KadaruError, match="stroke"):
        search(index_of("h"), Query(strokes=strokes))


def test_a_path_may_have_2000_points_and_no_more():
    track = ("path", *(n for x in range(2000) for n in (x, 0)))
    assert search(index_of("v", "h"), Query(strokes=(track,)))[0].sign == "2"
    with pytest.raises(KadaruError, match="stroke 1: a path may have at most 2,000 points"):
        search(index_of("h"), Query(strokes=((*track, 0, 0),)))


@pytest.mark.parametrize(
    ("query", "labels"),
    [
        (Query("h"), ("exact", "near")),
        (Query(text="ku"), ("", "near")),
        (Query("h", exact=True), ("", "")),
        (Query(strokes=((0, 0, 9, 0),)), ("", "")),
        (Query(picture="copy.png"), ("", "")),
    ],
)
def test_a_result_is_labelled_only_where_that_tells_something(query, labels):
    assert tuple(label(query, Result("1", 1, exact)) for exact in (True, False)) == labels
