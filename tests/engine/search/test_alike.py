import pytest

from kadaru.engine.index import Index
from kadaru.engine.search.alike import ROOM, look_alikes
from kadaru.engine.signs import Form, Sign, SignList
from tests.engine.search.codes import index_of


def by_name(index):
    return {
        sign.name: [index.signs[index.sign_of[form]].name for form in forms]
        for sign, forms in zip(index.signs, look_alikes(index), strict=True)
    }


@pytest.fixture(scope="module")
def bundled(hittite_index):
    return by_name(hittite_index)


def test_close_signs_are_listed_by_their_closest_form_and_never_for_themselves():
    index = index_of(("[{hh}cv]", "[{hh}dv]"), ("{[uuuu][uuuu]}", "[{hhh}cv]"), "[vvvvvv]")
    assert look_alikes(index) == [[3], [0], []]


def test_a_list_may_be_empty_or_have_a_form_without_wedges():
    assert look_alikes(index_of()) == []
    assert look_alikes(index_of("0", "h")) == [[], []]


def test_of_equally_close_signs_the_common_ones_get_the_room():
    signs = (Sign(str(n), str(n), (Form("[hv]"),), frequency=2**n) for n in range(1, 11))
    found = by_name(Index(SignList(tuple(signs))))
    assert found["10"][:ROOM] == ["9", "8", "7", "6", "5", "4"]


def test_each_sign_is_listed_by_those_that_it_lists(bundled):
    assert all(name in bundled[other] for name, others in bundled.items() for other in others)


@pytest.mark.parametrize(
    "pair", ["GIŠ PA", "GIŠ BAR", "LU KU", "ŠU KU", "NI IR", "BA MA", "KI DI", "ŠA TA", "LI TU"]
)
def test_the_classic_pairs_are_there(bundled, pair):
    one, other = pair.split()
    assert other in bundled[one]


def test_the_commonest_sign_is_not_taken_for_rare_ones(bundled, hittite):
    rare = {sign.name for sign in hittite.signs if sign.frequency < 1000}
    assert "RAD" in rare
    assert rare.isdisjoint(bundled["AN"])
