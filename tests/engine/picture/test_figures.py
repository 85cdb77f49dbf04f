"""Floors under the figures of docs/measurements.md, on published hand copies."""

import pytest

from tests.bench.pictures import as_photographed, as_scanned, cases, found_within, moves
from tests.support import shared


@pytest.fixture(autouse=True)
def copies():
    shared("copies")


@pytest.mark.parametrize(
    ("name", "shown", "first", "first_ten"),
    [
        ("running", as_scanned, 80, 92),
        ("study", as_scanned, 25, 39),
        ("other hands", as_photographed, 60, 67),
    ],
)
def test_signs_are_named(hittite_index, name, shown, first, first_ten):
    counts = found_within(hittite_index, cases(name), shown)
    assert counts[0] >= first
    assert counts[-1] >= first_ten


def test_the_box_moves_on_through_running_text(recogniser):
    assert sum(moves(recogniser, cases("running"))) >= 66
