import pytest

from kadaru.engine.errors import KadaruError
from kadaru.engine.search.query import Query, query_from_json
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
