"""A floor under each accuracy figure that the docs give. `tests.bench.accuracy` prints them."""

import pytest

from kadaru.engine.search.near import ranking
from tests.bench import accuracy
from tests.bench.hands import HANDS

HITTITE, STELZER = "hittite_index", "stelzer_index"
TYPED_FLOOR, TRACED_FLOOR = 43, 44
LOST_BY_REDRAWING = 4


def in_first_ten(index, asked):
    return accuracy.found_within(index, asked)[-1]


@pytest.mark.parametrize(
    ("name", "field", "with_broken", "floor"),
    [
        (HITTITE, "whole", False, TYPED_FLOOR),
        (HITTITE, "whole", True, 43),
        (HITTITE, "strokes", False, TRACED_FLOOR),
        (HITTITE, "strokes", True, 44),
        (HITTITE, "part", True, 30),
        (STELZER, "whole", False, 44),
        (STELZER, "strokes", False, 45),
        (STELZER, "part", True, 33),
    ],
)
def test_signs_on_tablets_are_found(request, name, field, with_broken, floor):
    asked = accuracy.tablet_look_ups(field, with_broken)
    assert in_first_ten(request.getfixturevalue(name), asked) >= floor


def test_the_floor_notices_a_shortlist_that_is_too_short(hittite_index, monkeypatch):
    monkeypatch.setattr(ranking, "SHORTLIST", 5)
    assert in_first_ten(hittite_index, accuracy.tablet_look_ups("whole", False)) < TYPED_FLOOR


@pytest.mark.parametrize(
    "hand",
    [
        "hook: one stroke",
        "crossbars, hooks of two strokes",
        "head: triangle",
        "head: triangle and tail",
    ],
)
def test_they_are_found_when_drawn_as_people_draw(hittite_index, hand):
    asked = accuracy.redrawn_look_ups(HANDS[hand])
    assert in_first_ten(hittite_index, asked) >= TRACED_FLOOR - LOST_BY_REDRAWING


def test_a_tracing_of_a_bundled_form_gives_back_its_normal_form(hittite_index):
    assert accuracy.share_given_back(hittite_index) >= 0.9


@pytest.mark.parametrize("name", [HITTITE, STELZER])
def test_the_codes_written_for_tablet_tracings_find_their_signs(request, name):
    assert in_first_ten(request.getfixturevalue(name), accuracy.coded_look_ups()) >= 40


def test_the_bundled_list_agrees_with_stelzers(hittite_index, stelzer_index):
    assert accuracy.share_counted_alike(stelzer_index, hittite_index) >= 0.95
    asked = accuracy.main_forms_of(stelzer_index, hittite_index)
    assert accuracy.found_within(hittite_index, asked)[1] >= 0.97 * len(asked)
